/* SPDX-License-Identifier: MIT */
/* Writing a document as YAML. */
#ifndef MPBEAM_OUTPUT_YAML_H
#define MPBEAM_OUTPUT_YAML_H

#include "yaml/document.h"

/* A key keeps the comment that ends its line of `source`, the text that the document was parsed
 * from. Other comments are lost. */
void print_yaml(FILE *out, const struct document *document, const char *source);

#endif
