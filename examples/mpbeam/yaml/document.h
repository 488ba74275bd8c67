/* SPDX-License-Identifier: MIT */
/* A YAML file as a tree that remembers where each value was written. */
#ifndef MPBEAM_DOCUMENT_H
#define MPBEAM_DOCUMENT_H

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
    const char *key;     /* as typed; null unless the parent is a map */
    struct folded name;  /* what the key means */
    const char *text;    /* "" unless NODE_TEXT */
    const char *file;    /* or the option that gave the value */
    size_t line;         /* from 1; zero for an option */
    size_t index, count; /* among its siblings; of its children */
    struct node *parent, *first, *last, *next;
};

/* Starts zeroed. Aliases are expanded, so no node has two parents. */
struct document {
    struct arena arena;
    struct node *root;
    bool encoding_assumed; /* the file was not Unicode, so was taken for Windows-1252 */
};

/* Reads a file, or standard input for "-". `path` must outlive the document. */
bool document_load(struct document *document, const char *path, struct problem *problem);

/* Parses bytes in any supported encoding. `name` must outlive the document. */
bool document_parse(struct document *document, const char *name, const char *bytes, size_t size,
                    struct problem *problem);

/* Applies "core.height=50 mm" or "loads[0].q=-2 kN/m"; `option` names its origin in messages.
 * Returns the changed node, or null with the problem set. */
const struct node *document_set(struct document *document, const char *option,
                                const char *assignment, struct problem *problem);

/* The copy shares text with the original, which must outlive it. */
void document_copy(struct document *copy, const struct document *original);

void document_free(struct document *document);

/* Trees. */

struct node *node_create(struct arena *arena, enum node_kind kind, const char *file, size_t line);
struct node *node_copy(struct arena *arena, const struct node *node);
void node_append(struct node *parent, struct node *child);
void node_remove(struct node *child);

/* Copies into `map` those entries of `defaults` that it lacks. */
void node_inherit(struct arena *arena, struct node *map, const struct node *defaults);

void node_set_key(struct node *node, const char *key);

/* True if the node's key means `key`, however either is spelled. */
bool node_is(const struct node *node, const char *key);

/* The entry of a map under `key`, of any kind. Null if there is none, or no map. */
struct node *node_entry(const struct node *map, const char *key);

/* The same, but an entry that is NODE_NULL counts as missing. */
const struct node *node_get(const struct node *map, const char *key);

/* Null if there is no such item, or no list. */
struct node *node_item(const struct node *list, size_t index);
/* The deepest node that exists along root.section.key; `key` may be null. */
const struct node *node_nearest(const struct node *root, const char *section, const char *key);

/* True if --set or --vary gave the node or anything in it. */
bool has_part_from_option(const struct node *node);

/* Sets the message "file:line: key.path: ...". Both return false. */
bool problem_at(struct problem *problem, const struct node *node, const char *format, ...)
    PRINTF_LIKE(3, 4);
bool problem_at_list(struct problem *problem, const struct node *node, const char *format,
                     va_list arguments) PRINTF_LIKE(3, 0);

#endif
