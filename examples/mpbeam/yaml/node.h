/* SPDX-License-Identifier: MIT */
/* The tree of a YAML file. Each node remembers where it was written, for messages. */
#ifndef MPBEAM_YAML_NODE_H
#define MPBEAM_YAML_NODE_H

#include "base/memory.h"
#include "base/problem.h"
#include "base/text.h"

#include <stdarg.h>

enum node_kind {
    NODE_BLANK, /* a key with nothing after it */
    NODE_NULL,  /* null or ~, which stands for leaving the key out */
    NODE_TEXT,
    NODE_LIST,
    NODE_MAP
};

struct node {
    enum node_kind kind;
    const char *key;    /* as typed; null unless the parent is a map */
    struct folded name; /* the key folded, with a synonym replaced by the usual word */
    const char *text;   /* "" unless NODE_TEXT */
    const char *file;   /* or the option that gave the value */
    size_t line;        /* from 1; zero for an option */
    size_t index;       /* among its siblings */
    size_t count;       /* of its children */
    struct node *parent, *first, *last, *next;
};

struct node *node_create(struct arena *arena, enum node_kind kind, const char *file, size_t line);
struct node *node_copy(struct arena *arena, const struct node *node);
void node_append(struct node *parent, struct node *child);
void node_remove(struct node *child);

/* Copies into `map` those entries of `defaults` that it lacks. */
void node_inherit(struct arena *arena, struct node *map, const struct node *defaults);

void node_set_key(struct node *node, const char *key);

/* True if the node's key means `key`, however either is spelled. */
bool node_is(const struct node *node, const char *key);

/* The entry of a map under `key`, of any kind. Null if there is none, or no map. In a map
 * of `factors` the key must be exactly as typed. */
struct node *node_entry(const struct node *map, const char *key);

/* The same, but an entry that is NODE_NULL counts as missing. */
const struct node *node_get(const struct node *map, const char *key);

/* Null if there is no such item, or no list. */
struct node *node_item(const struct node *list, size_t index);
/* The deepest node that exists along root.block.key; `key` may be null. */
const struct node *node_nearest(const struct node *root, const char *block, const char *key);

/* True if --set or --vary gave the node; for the second, the node or anything in it. */
bool is_from_option(const struct node *node);
bool has_part_from_option(const struct node *node);

/* Sets the message "file:line: key.path: ...". Both return false. */
bool problem_at(struct problem *problem, const struct node *node, const char *format, ...)
    PRINTF_LIKE(3, 4);
bool problem_at_list(struct problem *problem, const struct node *node, const char *format,
                     va_list arguments) PRINTF_LIKE(3, 0);

#endif
