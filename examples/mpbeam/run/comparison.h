/* SPDX-License-Identifier: MIT */
/* One model run four ways: homogenized and full, linear and nonlinear. */
#ifndef MPBEAM_COMPARISON_H
#define MPBEAM_COMPARISON_H

#include "run/run.h"

#define GEOMETRY_COUNT 2

/* The two kinds of model that are compared. */
enum role { HOMOGENIZED, FULL, ROLE_COUNT };

/* Values are NaN at a load that a run did not reach. */
struct comparison_step {
    double load_factor;                            /* i / steps, from i = 1 */
    double deflection[GEOMETRY_COUNT][ROLE_COUNT]; /* max_deflection, signed */
    double beam_peak_x[GEOMETRY_COUNT];            /* where the homogenized model has that */
    double error_percent[GEOMETRY_COUNT];          /* see beam_error_percent */
    double anywhere[GEOMETRY_COUNT]; /* the full model's largest deflection, along members too */
};

struct comparison {
    const struct model *model;
    const struct model_kind *kinds[ROLE_COUNT];
    struct run runs[GEOMETRY_COUNT][ROLE_COUNT]; /* by mp_geometry, then role */
    struct comparison_step *steps;
    size_t step_count;
};

/* On success all four runs have a state, though some may have failed on the way. Call
 * comparison_free afterwards in any case. */
bool comparison_run(struct comparison *comparison, const struct model *model,
                    struct problem *problem);

/* The runs in the order that they are made and shown: linear before nonlinear, then by role. */
#define COMPARISON_RUN_COUNT 4
const struct run *comparison_nth_run(const struct comparison *comparison, size_t index);

/* True if the homogenized model deflects the wrong way at any step. */
bool comparison_has_wrong_sign(const struct comparison *comparison);

/* Null if all four converged. */
const struct run *comparison_first_failure(const struct comparison *comparison);

/* "converged", or the name of the first failure. */
const char *comparison_status_name(const struct comparison *comparison);

void comparison_free(struct comparison *comparison);

#endif
