/* SPDX-License-Identifier: MIT */
/* The designs that the variables allow, and the model of each. */
#ifndef MPBEAM_OPTIMIZE_SPACE_H
#define MPBEAM_OPTIMIZE_SPACE_H

#include "base/limits.h"
#include "optimize/optimum.h"

struct space {
    const struct optimum_request *request;
    const struct variable *variables;
    size_t count;
    size_t continuous[MAX_VARIABLES]; /* the indices of the variables without choices */
    size_t continuous_count;
    double choices; /* the number of ways to choose among the others */
};

/* For a variable with choices, the index of one. For any other, from 0 at its least value to 1 at
 * its greatest. */
struct point {
    double at[MAX_VARIABLES];
};

/* The model lives in the document, so a design must not be moved. */
struct design {
    struct document document;
    struct model model;
    double mass;
};

bool space_parse(struct space *space, const struct optimum_request *request,
                 struct optimum *optimum, struct problem *problem);

/* A continuous value is rounded to so many significant digits. */
struct value_text space_value(const struct space *space, const struct point *point, size_t variable,
                              int digits);

enum bound space_bound(const struct space *space, const struct point *point, size_t variable);

/* Sets the continuous variables to the start with that number, counted from zero. */
void space_start(const struct space *space, size_t start, struct point *point);

/* The choices with that number: in order if `spread` is false, and else spread evenly over all. */
struct point space_choices(const struct space *space, size_t number, bool spread);

bool same_choices(const struct space *space, const struct point *a, const struct point *b);

/* Call document_free afterwards in any case. */
bool design_read(struct design *design, const struct space *space, const struct point *point,
                 int digits, struct problem *problem);

#endif
