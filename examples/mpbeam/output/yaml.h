/* SPDX-License-Identifier: MIT */
/* Writing a document as YAML. */
#ifndef MPBEAM_OUTPUT_YAML_H
#define MPBEAM_OUTPUT_YAML_H

#include "yaml/document.h"

/* What is printed reads back as the same model. A key keeps the comment that ends its line of
 * `source`, the text that the document was parsed from, which may be null. Other comments are lost.
 * model_read copies into each segment what it inherits, so print a document that was not read. */
void print_yaml(FILE *out, const struct document *document, const char *source);

#endif
