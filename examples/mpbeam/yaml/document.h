/* SPDX-License-Identifier: MIT */
/* A YAML file in memory: loading it, and changing it from the command line. */
#ifndef MPBEAM_DOCUMENT_H
#define MPBEAM_DOCUMENT_H

#include "yaml/node.h"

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

#endif
