/* SPDX-License-Identifier: MIT */
/* The lightest design within a model's limits. */
#ifndef MPBEAM_OPTIMIZE_OPTIMUM_H
#define MPBEAM_OPTIMIZE_OPTIMUM_H

#include "check/assessment.h"
#include "input/variables.h"

struct optimum_request {
    const struct document *base;
    const char *const *varies; /* the texts of --vary */
    size_t vary_count;
    const char *case_name; /* of --case, or null */
    size_t jobs;           /* zero means one for each CPU */
};

enum bound { BOUND_NONE, BOUND_LOWER, BOUND_UPPER };

/* It points into itself, so it must not be moved. */
struct optimum {
    struct arena arena;
    struct variable *variables;
    size_t variable_count;

    /* The lightest design that passed. If none did, the one that came nearest, and
     * assessment.verdict then says what is wrong with it. */
    struct value_text *values;
    enum bound *bounds; /* whether each value is the least or the most that its variable allows */
    struct document document; /* the base with those values */
    struct model model;
    struct assessment assessment;

    /* The mass of the lightest design that kept to the limits but was in doubt, if that is lighter
     * than this one, and the code of its warning. Otherwise NaN and null. */
    double doubtful_mass;
    const char *doubt;

    size_t designs; /* how many were analysed */
    bool cancelled; /* by an interrupt, so a lighter design may exist */
};

/* False only if the request is refused, as when no design in the ranges is a valid model. Shows a
 * progress bar. Call optimum_free afterwards in any case. */
bool optimum_find(struct optimum *optimum, const struct optimum_request *request,
                  struct problem *problem);
void optimum_free(struct optimum *optimum);

#endif
