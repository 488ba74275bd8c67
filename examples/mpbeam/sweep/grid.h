/* SPDX-License-Identifier: MIT */
/* The designs of a study, numbered from zero with the last --vary changing fastest. */
#ifndef MPBEAM_GRID_H
#define MPBEAM_GRID_H

#include "input/quantity.h"
#include "yaml/document.h"

/* The values that one --vary gives its key. */
struct range {
    const char *key;
    double from, to; /* in `unit` */
    const char *unit;
    size_t count;
    size_t stride; /* designs between two of its values */
};

struct grid {
    struct arena arena;
    const struct document *base;
    struct range *ranges;
    size_t range_count, design_count;
};

/* Each text is "KEY=FROM:TO:N". Call grid_free afterwards in any case. */
bool grid_parse(struct grid *grid, const struct document *base, const char *const *texts,
                size_t count, struct problem *problem);

/* In SI. */
double grid_value(const struct grid *grid, size_t design, size_t range);

/* The base with the design's values set, as --set would. The caller frees it in any case. */
bool grid_design(const struct grid *grid, size_t design, struct document *document,
                 struct problem *problem);

void grid_free(struct grid *grid);

#endif
