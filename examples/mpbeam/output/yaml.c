/* SPDX-License-Identifier: MIT */
#include "output/yaml.h"

#include "yaml/encoding.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { INDENT = 2, LINE_WIDTH = 100 };

static bool needs_no_quotes(const char *text)
{
    bool plain = isalnum((unsigned char)text[text[0] == '-']) && !same_word(text, "null");
    for (const char *at = text; *at; at++) {
        plain = plain && (isalnum((unsigned char)*at) || strchr("./_+-%", *at) ||
                          (*at == ' ' && at[1] != '\0'));
    }
    return plain;
}

static bool needs_escape(uint32_t character)
{
    return character == REPLACEMENT_CHARACTER || is_terminal_control(character) ||
           !is_read_unchanged(character);
}

static bool has_escapes(const char *text)
{
    bool found = false;
    while (*text && !found) {
        found = needs_escape(next_character(&text));
    }
    return found;
}

static void print_text(FILE *out, const char *text)
{
    if (needs_no_quotes(text)) {
        fputs(text, out);
        return;
    }
    const char quote = has_escapes(text) ? '"' : '\'';
    const char escape = quote == '"' ? '\\' : '\'';
    fputc(quote, out);
    while (*text) {
        const char *start = text;
        const uint32_t character = next_character(&text);
        if (needs_escape(character)) {
            fprintf(out, "\\u%04X", (unsigned)character);
            continue;
        }
        if (*start == quote || *start == escape) {
            fputc(escape, out);
        }
        fwrite(start, 1, (size_t)(text - start), out);
    }
    fputc(quote, out);
}

static void print_on_one_line(FILE *out, const struct node *node)
{
    if (node->kind == NODE_TEXT) {
        print_text(out, node->text);
    } else if (node->kind == NODE_LIST || node->kind == NODE_MAP) {
        fputc(node->kind == NODE_LIST ? '[' : '{', out);
        for (const struct node *child = node->first; child; child = child->next) {
            if (child->key) {
                print_text(out, child->key);
                fputs(": ", out);
            }
            print_on_one_line(out, child);
            fputs(child->next ? ", " : "", out);
        }
        fputc(node->kind == NODE_LIST ? ']' : '}', out);
    } else if (node->kind == NODE_NULL || !node->key) {
        fputs("null", out);
    }
}

/* Without quotation marks, which is near enough to choose a layout. */
static size_t width_on_one_line(const struct node *node)
{
    size_t width = node->kind == NODE_NULL ? strlen("null") : strlen(node->text);
    width += node->key ? strlen(node->key) + strlen(": ") : 0;
    for (const struct node *child = node->first; child; child = child->next) {
        width += width_on_one_line(child) + strlen(", ");
    }
    return width;
}

/* True if there is a list of maps or of lists in it, such as the loads of a case. */
static bool holds_table(const struct node *node)
{
    bool found = false;
    for (const struct node *child = node->first; child && !found; child = child->next) {
        found = (node->kind == NODE_LIST && child->first) || holds_table(child);
    }
    return found;
}

static bool takes_several_lines(const struct node *node, int depth)
{
    return node->first && (depth == 0 || holds_table(node) ||
                           (size_t)(INDENT * (depth + 1)) + width_on_one_line(node) > LINE_WIDTH);
}

/* Deeper down a null has a meaning: it removes what a segment or a combination would inherit. */
static bool is_left_out(const struct node *node, int depth)
{
    return node->key && node->kind == NODE_NULL && depth <= 1;
}

/* The # that starts a comment on this line, or null. */
static const char *find_comment(const char *line)
{
    char quote = '\0';
    for (char before = ' '; *line && *line != '\n'; before = *line++) {
        if (quote) {
            quote = (char)(*line == quote && before != '\\' ? '\0' : quote);
        } else if (strchr("'\"", *line) && strchr(" [{,'", before)) {
            quote = *line;
        } else if (*line == '#' && before == ' ') {
            return line;
        }
    }
    return NULL;
}

struct printer {
    FILE *out;
    const char *source;
    size_t commented_line; /* so that keys that shared a line do not each repeat its comment */
};

static void end_line(struct printer *printer, const struct node *node)
{
    const char *line =
        node->line > 0 && node->line != printer->commented_line ? printer->source : NULL;
    for (size_t number = 1; line && number < node->line; number++) {
        line = strchr(line, '\n');
        line = line ? line + 1 : NULL;
    }
    const char *comment = line ? find_comment(line) : NULL;
    if (comment) {
        printer->commented_line = node->line;
        fputs("  ", printer->out);
    }
    while (comment && *comment && !strchr("\r\n", *comment)) {
        const char *start = comment;
        if (needs_escape(next_character(&comment))) {
            fputc(' ', printer->out);
        } else {
            fwrite(start, 1, (size_t)(comment - start), printer->out);
        }
    }
    fputc('\n', printer->out);
}

/* With `after_dash` the first entry goes on the line that its parent has begun. */
static void print_entries(struct printer *printer, const struct node *parent, int depth,
                          bool after_dash)
{
    FILE *out = printer->out;
    bool is_first = true;
    bool follows_block = false;
    for (const struct node *node = parent->first; node; node = node->next) {
        if (is_left_out(node, depth)) {
            continue;
        }
        const bool opens = takes_several_lines(node, depth);
        fputs(depth == 0 && !is_first && (opens || follows_block) ? "\n" : "", out);
        fprintf(out, "%*s", is_first && after_dash ? 0 : INDENT * depth, "");
        if (node->key) {
            print_text(out, node->key);
        }
        fputs(node->key ? ":" : "- ", out);
        if (!opens) {
            fputs(node->key && node->kind != NODE_BLANK ? " " : "", out);
            print_on_one_line(out, node);
        }
        if (!opens || node->key) {
            end_line(printer, node);
        }
        if (opens) {
            print_entries(printer, node, depth + 1, !node->key);
        }
        is_first = false;
        follows_block = opens;
    }
}

void print_yaml(FILE *out, const struct document *document, const char *source)
{
    struct printer printer = {out, source, 0};
    print_entries(&printer, document->root, 0, false);
}
