/* SPDX-License-Identifier: MIT */
#include "yaml/dialect.h"

#include "base/memory.h"
#include "base/text.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* The value of the escape \uXXXX at `text`, or zero. */
static unsigned long utf16_escape(const char *text)
{
    char digits[5] = "";
    if (!skip_prefix(&text, "\\u") || strnlen(text, 4) < 4) {
        return 0;
    }
    memcpy(digits, text, 4);
    return strspn(digits, "0123456789abcdefABCDEF") == 4 ? strtoul(digits, NULL, 16) : 0;
}

/* JSON writes characters past U+FFFF as two escapes; libyaml knows only YAML's single one. */
static void join_surrogate_escapes(char *text)
{
    char *out = text;
    for (const char *in = text; *in;) {
        const unsigned long high = utf16_escape(in);
        const unsigned long low = high >> 10 == 0x36 ? utf16_escape(in + 6) : 0;
        if (low >> 10 == 0x37) {
            out += snprintf(out, 11, "\\U%08lX", 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF)));
            in += 12;
            continue;
        }
        if (in[0] == '\\' && in[1] == '\\') {
            *out++ = *in++;
        }
        *out++ = *in++;
    }
    *out = '\0';
}

static const char *next_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

static bool is_comment_or_blank(const char *line)
{
    line += strspn(line, " \t");
    return *line == '\n' || *line == '#' || skip_prefix(&line, "//") || skip_prefix(&line, "```");
}

/* Where tabs and spaces both start lines, the depth of a line depends on the editor. */
static bool is_indented_with_spaces(const char *text)
{
    while (*text && (*text != ' ' || is_comment_or_blank(text))) {
        text = next_line(text);
    }
    return *text != '\0';
}

static bool is_json(const char *text)
{
    while (is_comment_or_blank(text)) {
        text = next_line(text);
    }
    return text[strspn(text, " \t")] == '{';
}

/* True for a line such as "title: >". What is indented under it is text, even if it looks like a
 * comment. */
static bool opens_block_text(const char *line)
{
    const char *value = line + strcspn(line, ":\n");
    value += *value == ':' ? 1 + strspn(value + 1, " ") : 0;
    return *value == '>' || *value == '|';
}

char *as_plain_yaml(const char *text)
{
    const bool json = is_json(text);
    const bool expand_tabs = json || !is_indented_with_spaces(text);
    char *plain = allocate(2 * strlen(text) + 1, 1);
    char *out = plain;
    size_t block_indent = SIZE_MAX;
    for (const char *line = text; *line;) {
        const char *end = next_line(line);
        const size_t indent = strspn(line, " \t");
        const bool in_block = indent > block_indent;
        const bool comment = !in_block && is_comment_or_blank(line);
        if (!in_block && line[indent] != '\n') {
            block_indent = !comment && opens_block_text(line) ? indent : SIZE_MAX;
        }
        for (; *line == ' ' || (*line == '\t' && (expand_tabs || comment)); line++) {
            out = stpcpy(out, *line == '\t' ? "  " : " ");
        }
        if (comment && (*line == '/' || *line == '`')) {
            *out++ = '#';
            line++;
        }
        while (line < end) {
            *out++ = *line++;
        }
    }
    if (json) {
        join_surrogate_escapes(plain);
    }
    return plain;
}
