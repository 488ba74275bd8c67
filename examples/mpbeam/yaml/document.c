/* SPDX-License-Identifier: MIT */
#include "yaml/document.h"

#include "base/accents.h"
#include "base/limits.h"
#include "yaml/dialect.h"
#include "yaml/encoding.h"
#include "yaml/parser.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool document_parse(struct document *document, const char *name, const char *bytes, size_t size,
                    struct problem *problem)
{
    if (size > MAX_FILE_BYTES) {
        return problem_set(problem, "%s: the file is past the limit of %d MiB for a model", name,
                           MAX_FILE_BYTES >> 20);
    }
    char *decoded = decode_text(name, bytes, size, &document->encoding_assumed, problem);
    if (!decoded) {
        return false;
    }
    char *text = as_plain_yaml(decoded);
    free(decoded);
    document->root = parse_yaml(&document->arena, name, true, NULL, text, problem);
    free(text);
    if (document->root && document->root->kind != NODE_MAP) {
        return problem_at(problem, document->root,
                          "%s; a model has keys such as 'core:', and 'mpbeam new web' prints one",
                          document->root->kind == NODE_BLANK ? "the file is empty"
                                                             : "this is not a model");
    }
    return document->root != NULL;
}

bool document_load(struct document *document, const char *path, struct problem *problem)
{
    const bool from_stdin = strcmp(path, "-") == 0;
    const char *name = from_stdin ? "<stdin>" : path;
    FILE *in = from_stdin ? stdin : fopen(path, "rb");
    if (!in) {
        return problem_set(problem, "cannot read %s: %s", name, strerror(errno));
    }
    char *bytes = allocate(MAX_FILE_BYTES + 1, 1);
    const size_t size = fread(bytes, 1, MAX_FILE_BYTES + 1, in);
    const bool loaded = ferror(in)
                            ? problem_set(problem, "cannot read %s: %s", name, strerror(errno))
                            : document_parse(document, name, bytes, size, problem);
    free(bytes);
    if (!from_stdin) {
        fclose(in);
    }
    return loaded;
}

static struct node *item_named(const struct node *list, const char *name)
{
    for (struct node *item = list->first; item; item = item->next) {
        const struct node *own = node_get(item, "name");
        if (own && same_text(own->text, name)) {
            return item;
        }
    }
    return NULL;
}

/* The child that one part of a path names, created if it is a new key or the next list item. */
static struct node *step_into(struct arena *arena, struct node *parent, const char *part,
                              const char *option, struct problem *problem)
{
    const bool is_index = part[strspn(part, "0123456789")] == '\0';
    if (parent->kind == NODE_BLANK || parent->kind == NODE_NULL) {
        parent->kind = is_index ? NODE_LIST : NODE_MAP;
    }
    struct node place = *parent;
    place.file = option;
    place.line = 0;
    struct node *child = NULL;
    if (parent->kind == NODE_TEXT) {
        problem_at(problem, &place, "this is a single value, with no '%.60s' in it", part);
        return NULL;
    }
    if (parent->kind == NODE_LIST) {
        const unsigned long index = strtoul(part, NULL, 10);
        child = is_index ? node_item(parent, index) : item_named(parent, part);
        if (!child && !(is_index && index == parent->count)) {
            problem_at(
                problem, &place, "this list has %zu items, counted from [0], and no item %s'%.60s'",
                parent->count, !is_index && node_get(parent->first, "name") ? "named " : "", part);
            return NULL;
        }
    } else {
        child = node_entry(parent, part);
    }
    if (!child) {
        child = node_create(arena, NODE_BLANK, option, 0);
        if (parent->kind == NODE_MAP) {
            node_set_key(child, part);
        }
        node_append(parent, child);
    }
    return child;
}

static struct node *parse_assigned_value(struct arena *arena, const struct node *target,
                                         const char *option, const char *text,
                                         struct problem *problem)
{
    const bool is_title = node_is(target, "title");
    text += strspn(text, " ");
    if (!is_title && *text && strchr("[{'\"", *text)) {
        return parse_yaml(arena, option, false, target->key, text, problem);
    }
    /* Anything else is taken as it stands: a shell has already done the quoting. */
    const bool is_null = strcmp(text, "null") == 0 || strcmp(text, "~") == 0;
    struct node *value = node_create(arena,
                                     is_null ? NODE_NULL
                                     : *text ? NODE_TEXT
                                             : NODE_BLANK,
                                     option, 0);
    value->text = is_null ? "" : text;
    return value;
}

const struct node *document_set(struct document *document, const char *option,
                                const char *assignment, struct problem *problem)
{
    char *path = arena_copy_text(&document->arena, assignment, strlen(assignment));
    char *equals = strchr(path, '=');
    if (!equals || path + strspn(path, ".[] ") == equals) {
        problem_set(problem, "%s %.80s: write KEY=VALUE, such as core.height=50mm", option,
                    assignment);
        return NULL;
    }
    *equals = '\0';
    struct node *target = document->root;
    char *rest = NULL;
    size_t depth = 0;
    for (char *part = strtok_r(path, ".[]", &rest); part; part = strtok_r(NULL, ".[]", &rest)) {
        if (++depth > MAX_NESTING) {
            problem_set(problem, "%s: the key is past the limit of %d levels", option, MAX_NESTING);
            return NULL;
        }
        target = step_into(&document->arena, target, part, option, problem);
        if (!target) {
            return NULL;
        }
    }
    struct node *value =
        parse_assigned_value(&document->arena, target, option, equals + 1, problem);
    if (!value) {
        return NULL;
    }
    if (value->kind == NODE_NULL && target->parent && target->parent->kind == NODE_LIST) {
        const bool just_added = target->kind == NODE_BLANK && target->line == 0;
        if (just_added) {
            problem_at(problem, target, "there is no such item to remove; items count from 0");
        }
        node_remove(target);
        return just_added ? NULL : target;
    }
    value->key = target->key;
    value->name = target->name;
    value->index = target->index;
    value->parent = target->parent;
    value->next = target->next;
    *target = *value;
    for (struct node *child = target->first; child; child = child->next) {
        child->parent = target;
    }
    return target;
}

void document_copy(struct document *copy, const struct document *original)
{
    *copy = (struct document){0};
    copy->root = node_copy(&copy->arena, original->root);
}

void document_free(struct document *document)
{
    arena_free(&document->arena);
    document->root = NULL;
}
