/* SPDX-License-Identifier: MIT */
/* The designs of a study, numbered from zero with the last --vary changing fastest. */
#ifndef MPBEAM_GRID_H
#define MPBEAM_GRID_H

#include "input/variables.h"

struct grid {
    struct arena arena;
    const struct document *base;
    struct variable *variables;
    size_t variable_count, design_count;
};

/* Each text is that of one --vary. Call grid_free afterwards in any case. */
bool grid_parse(struct grid *grid, const struct document *base, const char *const *texts,
                size_t count, struct problem *problem);

/* Which of a variable's choices a design has. */
size_t grid_choice(const struct grid *grid, size_t design, size_t variable);

struct value_text grid_value(const struct grid *grid, size_t design, size_t variable);

/* The base with the design's values set, as --set would. The caller frees it in any case. */
bool grid_design(const struct grid *grid, size_t design, struct document *document,
                 struct problem *problem);

void grid_free(struct grid *grid);

#endif
