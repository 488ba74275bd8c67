/* SPDX-License-Identifier: MIT */
/* Text that has one clear meaning, but that libyaml would refuse. */
#ifndef MPBEAM_DIALECT_H
#define MPBEAM_DIALECT_H

/* Rewrites Markdown fences, "//" comment lines, indentation by tabs alone and JSON's surrogate
 * pairs. Every line keeps its number. The caller frees the result. */
char *as_plain_yaml(const char *text);

#endif
