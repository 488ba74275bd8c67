/* SPDX-License-Identifier: MIT */
#include "output/yaml.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static void print_text(FILE *out, const char *text)
{
    bool plain = isalnum((unsigned char)text[text[0] == '-']) && !same_word(text, "null");
    for (const char *at = text; *at; at++) {
        plain = plain && (isalnum((unsigned char)*at) || strchr(" ./_+-", *at));
    }
    if (plain) {
        fputs(text, out);
        return;
    }
    char *printable = printable_copy(text);
    fputc('\'', out);
    for (const char *at = printable; *at; at++) {
        fprintf(out, *at == '\'' ? "'%c" : "%c", *at);
    }
    fputc('\'', out);
    free(printable);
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
    } else {
        fputs("null", out);
    }
}

static void end_line(FILE *out, const struct node *node, const char *source)
{
    for (size_t line = 1; source && line < node->line; line++) {
        source = strchr(source, '\n');
        source = source ? source + 1 : NULL;
    }
    const char *comment = source && node->line > 0 ? source + strcspn(source, "#\n") : "";
    if (*comment == '#') {
        fprintf(out, "  %.*s", (int)strcspn(comment, "\n"), comment);
    }
    fputc('\n', out);
}

/* The top-level blocks, and the lists in them, get a line for each entry. */
static void print_entries(FILE *out, const struct node *parent, int depth, const char *source)
{
    for (const struct node *node = parent->first; node; node = node->next) {
        if (node->key && node->kind == NODE_NULL) {
            continue;
        }
        const bool opens = node->key && node->first && (depth == 0 || node->kind == NODE_LIST);
        fprintf(out, "%s%*s", opens && depth == 0 ? "\n" : "", 2 * depth, "");
        if (node->key) {
            print_text(out, node->key);
        }
        fputs(node->key ? ":" : "-", out);
        if (!opens) {
            fputc(' ', out);
            print_on_one_line(out, node);
        }
        end_line(out, node, source);
        if (opens) {
            print_entries(out, node, depth + 1, source);
        }
    }
}

void print_yaml(FILE *out, const struct document *document, const char *source)
{
    print_entries(out, document->root, 0, source);
}
