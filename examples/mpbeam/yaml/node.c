/* SPDX-License-Identifier: MIT */
#include "yaml/node.h"

#include "base/accents.h"

#include <string.h>

struct node *node_create(struct arena *arena, enum node_kind kind, const char *file, size_t line)
{
    struct node *node = arena_allocate(arena, 1, sizeof *node);
    *node = (struct node){.kind = kind, .text = "", .file = file, .line = line};
    return node;
}

void node_append(struct node *parent, struct node *child)
{
    child->parent = parent;
    child->index = parent->count++;
    *(parent->last ? &parent->last->next : &parent->first) = child;
    parent->last = child;
}

void node_remove(struct node *child)
{
    struct node *parent = child->parent;
    struct node *sibling = parent->first;
    parent->first = parent->last = NULL;
    parent->count = 0;
    for (struct node *next; sibling; sibling = next) {
        next = sibling->next;
        sibling->next = NULL;
        if (sibling != child) {
            node_append(parent, sibling);
        }
    }
}

struct node *node_copy(struct arena *arena, const struct node *node)
{
    struct node *copy = node_create(arena, node->kind, node->file, node->line);
    copy->key = node->key;
    copy->name = node->name;
    copy->text = node->text;
    for (const struct node *child = node->first; child; child = child->next) {
        node_append(copy, node_copy(arena, child));
    }
    return copy;
}

static struct folded meaning_of(const char *key)
{
    static const struct folded synonyms[][2] = {{{"name"}, {"title"}},
                                                {{"support"}, {"supports"}},
                                                {{"load"}, {"loads"}},
                                                {{"spring"}, {"springs"}},
                                                {{"displacement"}, {"displacements"}},
                                                {{"youngsmodulus"}, {"modulus"}},
                                                {{"poissonsratio"}, {"poissonratio"}},
                                                {{"qstart"}, {"q"}},
                                                {{"utilization"}, {"utilisation"}},
                                                {{"yieldstrength"}, {"yieldstress"}}};
    const struct folded folded = fold_word(key);
    for (size_t i = 0; i < COUNT_OF(synonyms); i++) {
        if (strcmp(folded.letters, synonyms[i][0].letters) == 0) {
            return synonyms[i][1];
        }
    }
    return folded;
}

void node_set_key(struct node *node, const char *key)
{
    node->key = key;
    node->name = meaning_of(key);
}

bool node_is(const struct node *node, const char *key)
{
    return strcmp(node->name.letters, meaning_of(key).letters) == 0;
}

static struct node *entry_named(const struct node *map, const char *key, struct folded name)
{
    struct node *entry = map && map->kind == NODE_MAP ? map->first : NULL;
    /* The keys of `factors` are the user's own names, which have no other spellings. */
    const bool as_typed = entry && strcmp(map->name.letters, "factors") == 0;
    while (entry && !(as_typed ? same_text(entry->key, key)
                               : strcmp(entry->name.letters, name.letters) == 0)) {
        entry = entry->next;
    }
    return entry;
}

void node_inherit(struct arena *arena, struct node *map, const struct node *defaults)
{
    for (const struct node *entry = defaults->first; entry; entry = entry->next) {
        if (!entry_named(map, entry->key, entry->name)) {
            node_append(map, node_copy(arena, entry));
        }
    }
}

struct node *node_entry(const struct node *map, const char *key)
{
    return entry_named(map, key, meaning_of(key));
}

const struct node *node_get(const struct node *map, const char *key)
{
    const struct node *entry = node_entry(map, key);
    return entry && entry->kind != NODE_NULL ? entry : NULL;
}

struct node *node_item(const struct node *list, size_t index)
{
    struct node *item = list->kind == NODE_LIST ? list->first : NULL;
    while (item && item->index != index) {
        item = item->next;
    }
    return item;
}

const struct node *node_nearest(const struct node *root, const char *block, const char *key)
{
    const struct node *outer = node_get(root, block);
    const struct node *inner = key ? node_get(outer, key) : NULL;
    return inner ? inner : outer ? outer : root;
}

bool is_from_option(const struct node *node)
{
    return node->line == 0;
}

bool has_part_from_option(const struct node *node)
{
    bool found = is_from_option(node);
    for (const struct node *child = node->first; child && !found; child = child->next) {
        found = has_part_from_option(child);
    }
    return found;
}

static void append_path(const struct node *node, char *path, size_t size)
{
    if (!node->parent) {
        return;
    }
    append_path(node->parent, path, size);
    char part[64];
    if (node->key) {
        snprintf(part, sizeof part, "%s%.60s", *path ? "." : "", node->key);
    } else {
        snprintf(part, sizeof part, "[%zu]", node->index);
    }
    append_text(path, size, part);
}

bool problem_at_list(struct problem *problem, const struct node *node, const char *format,
                     va_list arguments)
{
    char what[768];
    char line[24] = "";
    char path[160] = "";
    vsnprintf(what, sizeof what, format, arguments);
    if (node->line > 0) {
        snprintf(line, sizeof line, ":%zu", node->line);
    }
    append_path(node, path, sizeof path);
    return problem_set(problem, "%s%s: %s%s%s", node->file, line, path, *path ? ": " : "", what);
}

bool problem_at(struct problem *problem, const struct node *node, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    problem_at_list(problem, node, format, arguments);
    va_end(arguments);
    return false;
}
