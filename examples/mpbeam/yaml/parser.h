/* SPDX-License-Identifier: MIT */
/* The only use of libyaml: from text to a tree of bounded size. */
#ifndef MPBEAM_YAML_PARSER_H
#define MPBEAM_YAML_PARSER_H

#include "yaml/node.h"

/* Returns the root, NODE_BLANK for an empty text, or null with the problem set. Without
 * `numbered`, nodes and messages have no line. `key` is the one whose value the text is, or null
 * for a whole file. */
struct node *parse_yaml(struct arena *arena, const char *name, bool numbered, const char *key,
                        const char *text, struct problem *problem);

#endif
