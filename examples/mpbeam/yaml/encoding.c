/* SPDX-License-Identifier: MIT */
#include "yaml/encoding.h"

#include "base/memory.h"
#include "base/text.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

/* The encoding that a byte-order mark, or the zero bytes of an ASCII first letter, give away. */
static const char *evident_encoding(const unsigned char *bytes, size_t size)
{
    static const struct {
        const char *mark;
        size_t length;
        const char *encoding;
    } marks[] = {{"\xFF\xFE\0\0", 4, "UTF-32LE"},
                 {"\0\0\xFE\xFF", 4, "UTF-32BE"},
                 {"\xFF\xFE", 2, "UTF-16LE"},
                 {"\xFE\xFF", 2, "UTF-16BE"},
                 {"\xEF\xBB\xBF", 3, "UTF-8"}};
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (size >= marks[i].length && memcmp(bytes, marks[i].mark, marks[i].length) == 0) {
            return marks[i].encoding;
        }
    }
    if (size >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    }
    return NULL;
}

struct decoded {
    char *text; /* as far as it could be converted */
    size_t length;
    bool complete;
};

/* No encoding grows by more than this on its way to UTF-8. */
enum { MOST_GROWTH = 3 };

/* Appends, and returns whether all of it could be converted. */
static bool convert(iconv_t converter, char *bytes, size_t size, struct decoded *result)
{
    size_t room = MOST_GROWTH * size;
    char *out = result->text + result->length;
    const bool complete = iconv(converter, &bytes, &size, &out, &room) != (size_t)-1;
    result->length = (size_t)(out - result->text);
    return complete;
}

/* Bytes in the UTF-8 character at `text`; zero if there is none. */
static size_t utf8_length(const char *text)
{
    const char *end = text;
    const bool bad = next_character(&end) == REPLACEMENT_CHARACTER && end == text + 1;
    return bad ? 0 : (size_t)(end - text);
}

enum utf8_share { ALL_UTF8, MOSTLY_UTF8, NOT_UTF8 };

static enum utf8_share measure_utf8(const char *bytes, size_t size)
{
    size_t good = 0;
    size_t bad = 0;
    for (size_t i = 0; i < size;) {
        const size_t length = utf8_length(bytes + i);
        good += length > 1;
        bad += length == 0;
        i += length > 0 ? length : 1;
    }
    return bad == 0 ? ALL_UTF8 : good >= bad ? MOSTLY_UTF8 : NOT_UTF8;
}

/* With `keep_utf8`, only the bytes that are no UTF-8 are taken to be in `encoding`. */
static struct decoded decode(const char *encoding, bool keep_utf8, char *bytes, size_t size)
{
    struct decoded result = {allocate(MOST_GROWTH * size + 1, 1), 0, false};
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        return result;
    }
    result.complete = keep_utf8 || convert(converter, bytes, size, &result);
    for (size_t i = 0; keep_utf8 && result.complete && i < size;) {
        const size_t length = utf8_length(bytes + i);
        memcpy(result.text + result.length, bytes + i, length);
        result.length += length;
        result.complete = length > 0 || convert(converter, bytes + i, 1, &result);
        i += length > 0 ? length : 1;
    }
    iconv_close(converter);
    return result;
}

static bool is_space(uint32_t c)
{
    return c == ' ' || c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x205F ||
           c == 0x3000;
}

size_t space_length(const char *text)
{
    const char *end = text;
    return *text == '\t' ? 1 : is_space(next_character(&end)) ? (size_t)(end - text) : 0;
}

static bool is_invisible(uint32_t c)
{
    return c == 0xFEFF || c == 0xAD || c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060;
}

static bool is_line_end(uint32_t c)
{
    return c == '\n' || c == '\r' || c == '\f' || c == 0x85 || c == 0x2028 || c == 0x2029;
}

static bool is_forbidden(uint32_t c)
{
    return (c < 0x20 && c != '\t') || (c >= 0x7F && c <= 0x9F) || c == 0xFFFE || c == 0xFFFF;
}

bool is_read_unchanged(uint32_t c)
{
    return c == ' ' ||
           !(c == '\t' || is_space(c) || is_invisible(c) || is_line_end(c) || is_forbidden(c));
}

/* Word processors turn the hyphen of a list item into one of these. */
static bool is_bullet(uint32_t c)
{
    return (c >= 0x2010 && c <= 0x2014) || c == 0x2022 || c == 0x2212;
}

/* Rewrites in place, which never lengthens. Stops at a forbidden character and returns false. */
static bool tidy(char *text, size_t length, size_t *line)
{
    const char *in = text;
    const char *end = text + length;
    char *out = text;
    bool in_indent = true;
    if (length > 0 && end[-1] == '\x1A') { /* DOS end of file */
        end--;
    }
    while (in < end) {
        const char *start = in;
        const uint32_t c = next_character(&in);
        if (is_line_end(c)) {
            in += c == '\r' && *in == '\n';
            while (out > text && (out[-1] == ' ' || out[-1] == '\t')) {
                out--;
            }
            *out++ = '\n';
            in_indent = true;
            ++*line;
        } else if (is_forbidden(c)) {
            return false;
        } else if (c == '\t' || is_space(c)) {
            *out++ = c == '\t' && in_indent ? '\t' : ' ';
        } else if (in_indent && is_bullet(c) && space_length(in) > 0) {
            *out++ = '-';
            in_indent = false;
        } else if (!is_invisible(c)) {
            memmove(out, start, (size_t)(in - start));
            out += in - start;
            in_indent = false;
        }
    }
    while (out > text && (out[-1] == ' ' || out[-1] == '\t')) {
        out--;
    }
    *out = '\0';
    return true;
}

char *decode_text(const char *name, const char *bytes, size_t size, bool *assumed,
                  struct problem *problem)
{
    char *terminated = memcpy(allocate(size + 1, 1), bytes, size);
    const char *encoding = evident_encoding((const unsigned char *)bytes, size);
    const enum utf8_share share = encoding ? ALL_UTF8 : measure_utf8(terminated, size);
    *assumed = share != ALL_UTF8;
    struct decoded decoded = decode(*assumed   ? "WINDOWS-1252"
                                    : encoding ? encoding
                                               : "UTF-8",
                                    share == MOSTLY_UTF8, terminated, size);
    free(terminated);
    size_t line = 1;
    if (!tidy(decoded.text, decoded.length, &line)) {
        problem_set(problem,
                    "%s:%zu: there is a control character here; remove it, or save the model as "
                    "plain text",
                    name, line);
    } else if (!decoded.complete) {
        problem_set(problem, "%s:%zu: this is not %s text; save the file as UTF-8", name, line,
                    encoding ? encoding : "UTF-8, UTF-16 or Windows-1252");
    } else {
        return decoded.text;
    }
    free(decoded.text);
    return NULL;
}
