/* SPDX-License-Identifier: MIT */
/* Results as named columns, so that JSON and CSV agree on names and values. */
#ifndef MPBEAM_TABLE_H
#define MPBEAM_TABLE_H

#include "run/comparison.h"

enum { MOST_COLUMNS = 16 };

struct column {
    char name[48];
    double *values; /* NaN where there is none */
    bool whole;     /* counts and indices */
};

struct table {
    size_t row_count, column_count;
    struct column columns[MOST_COLUMNS];
};

/* `state` is MP_STATE_STATIC or a mode. */
struct table nodes_table(const struct run *run, int state);
struct table joints_table(const struct run *run, int state);
struct table elements_table(const struct run *run);
struct table members_table(const struct run *run);
/* Points along each member in the mode of the buckling margin; its joints may hardly move. */
struct table buckling_shape_table(const struct run *run);
struct table reactions_table(const struct run *run);
struct table lattice_reactions_table(const struct run *run); /* NaN where it has none */
struct table steps_table(const struct run *run);
struct table comparison_table(const struct comparison *comparison);

/* Appends a column that has one value in every row. */
void table_add_constant(struct table *table, const char *name, double value);

void table_free(struct table *table);

#endif
