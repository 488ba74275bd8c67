/* SPDX-License-Identifier: MIT */
#include "base/accents.h"

#include "base/problem.h"
#include "base/text.h"

/* Unicode's canonical compositions for the alphabets of Europe. */
static const struct accent {
    uint32_t mark;
    const char *plain, *accented; /* letter for letter */
} accents[] = {
    {0x300, "AEIOUaeiou", "ÀÈÌÒÙàèìòù"},
    {0x301, "AEIOUYaeiouyCcLlNnRrSsZzαεηιουωΑΕΗΙΟΥΩ", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźάέήίόύώΆΈΉΊΌΎΏ"},
    {0x302, "AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"},
    {0x303, "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"},
    {0x304, "AaEeIiOoUu", "ĀāĒēĪīŌōŪū"},
    {0x306, "AaEeGgIiOoUuИУиу", "ĂăĔĕĞğĬĭŎŏŬŭЙЎйў"},
    {0x307, "CcEeGgIZz", "ĊċĖėĠġİŻż"},
    {0x308, "AEIOUaeiouyYЕІеі", "ÄËÏÖÜäëïöüÿŸЁЇёї"},
    {0x30A, "AaUu", "ÅåŮů"},
    {0x30B, "OoUu", "ŐőŰű"},
    {0x30C, "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"},
    {0x326, "SsTt", "ȘșȚț"},
    {0x327, "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"},
    {0x328, "AaEeIiUu", "ĄąĘęĮįŲų"},
};

/* Zero if the two make no single character. */
static uint32_t composed(uint32_t letter, uint32_t mark)
{
    for (const struct accent *accent = accents; accent < accents + COUNT_OF(accents); accent++) {
        const char *plain = accent->plain;
        const char *accented = accent->accented;
        while (accent->mark == mark && *plain) {
            const uint32_t result = next_character(&accented);
            if (next_character(&plain) == letter) {
                return result;
            }
        }
    }
    return 0;
}

static uint32_t next_accented_letter(const char **text)
{
    const uint32_t letter = next_character(text);
    const char *after = *text;
    const uint32_t both =
        (unsigned char)*after > 0x7F ? composed(letter, next_character(&after)) : 0;
    if (both == 0) {
        return letter;
    }
    *text = after;
    return both;
}

bool same_text(const char *a, const char *b)
{
    while (*a && *b) {
        if (next_accented_letter(&a) != next_accented_letter(&b)) {
            return false;
        }
    }
    return *a == *b;
}
