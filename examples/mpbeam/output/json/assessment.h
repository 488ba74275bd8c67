/* SPDX-License-Identifier: MIT */
/* What --json prints for `check` and `optimize`. Scripts rely on these keys too. */
#ifndef MPBEAM_OUTPUT_JSON_ASSESSMENT_H
#define MPBEAM_OUTPUT_JSON_ASSESSMENT_H

#include "optimize/optimum.h"

#include <jansson.h>

void print_check_json(const struct assessment *assessment);
void print_optimum_json(const struct optimum *optimum);

/* A number in SI units, or a word. */
json_t *varied_value_json(const struct value_text *value);

#endif
