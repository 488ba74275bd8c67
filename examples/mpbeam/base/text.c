/* SPDX-License-Identifier: MIT */
#include "base/text.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

uint32_t next_character(const char **text)
{
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80) {
        return bytes[0];
    }
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4) {
        return REPLACEMENT_CHARACTER;
    }
    const unsigned following = bytes[0] >= 0xF0 ? 3 : bytes[0] >= 0xE0 ? 2 : 1;
    uint32_t character = bytes[0] & (0x3FU >> following);
    for (unsigned i = 1; i <= following; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return REPLACEMENT_CHARACTER;
        }
        character = character << 6 | (bytes[i] & 0x3FU);
    }
    if (character < smallest[following] || character > 0x10FFFF ||
        (character >= 0xD800 && character <= 0xDFFF)) {
        return REPLACEMENT_CHARACTER;
    }
    *text += following;
    return character;
}

bool is_terminal_control(uint32_t c)
{
    return c < 0x20 || (c >= 0x7F && c <= 0x9F) || (c >= 0x2028 && c <= 0x202E) ||
           (c >= 0x2066 && c <= 0x2069);
}

/* Steps over one character and returns the bytes that show it. */
static const char *next_printable(const char **text, size_t *length)
{
    const char *start = *text;
    const uint32_t character = next_character(text);
    if (character == REPLACEMENT_CHARACTER || is_terminal_control(character)) {
        *length = 1;
        return character == REPLACEMENT_CHARACTER ? "?" : " ";
    }
    *length = (size_t)(*text - start);
    return start;
}

/* Allocates nothing, so that it can report a lack of memory. */
void put_printable(FILE *out, const char *text)
{
    while (*text) {
        size_t length;
        const char *bytes = next_printable(&text, &length);
        fwrite(bytes, 1, length, out);
    }
}

char *printable_copy(const char *text)
{
    char *copy = allocate(strlen(text) + 1, 1);
    size_t length;
    for (char *end = copy; *text; end += length) {
        const char *bytes = next_printable(&text, &length);
        memcpy(end, bytes, length);
    }
    return copy;
}

bool skip_prefix(const char **text, const char *prefix)
{
    const size_t length = strlen(prefix);
    if (strncmp(*text, prefix, length) != 0) {
        return false;
    }
    *text += length;
    return true;
}

void append_text(char *buffer, size_t size, const char *text)
{
    const size_t used = strlen(buffer);
    snprintf(buffer + used, size - used, "%s", text);
}

/* The next character that tells words apart, in lower case; zero at the end. */
static uint32_t next_letter(const char **text)
{
    while (**text) {
        uint32_t c = next_character(text);
        if (c >= 0xFF01 && c <= 0xFF5E) { /* full-width, as East Asian keyboards type */
            c -= 0xFF01 - '!';
        }
        const bool dash = c == '-' || (c >= 0x2010 && c <= 0x2015) || c == 0x2212;
        const bool quotation_mark = c == '\'' || (c >= 0x2018 && c <= 0x201F);
        if (!dash && !quotation_mark && c != ' ' && c != '_') {
            return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
        }
    }
    return 0;
}

struct folded fold_word(const char *word)
{
    struct folded folded = {""};
    uint32_t letter;
    for (size_t i = 0; i + 1 < sizeof folded.letters && (letter = next_letter(&word)) != 0; i++) {
        folded.letters[i] = (char)(letter < 0x80 ? letter : 0x80 | letter % 0x7F);
    }
    return folded;
}

bool same_word(const char *a, const char *b)
{
    return strcmp(fold_word(a).letters, fold_word(b).letters) == 0;
}
