/* SPDX-License-Identifier: MIT */
/* One step of Newton's method along the stable path, from the driver's committed state. */
#ifndef MPX_STATIC_LOAD_STEP_H
#define MPX_STATIC_LOAD_STEP_H

#include "static/driver.h"

/* A rate is dU / d(load factor). */
typedef struct mpx_load_step {
    mpx_driver *driver;
    double *rate;       /* at the committed state; the caller sets the first with mpx_load_rate */
    double *previous_u; /* the state before that one */
    /* At previous_u until a step has been predicted, and then at the step's end. */
    double *other_rate;
    double previous_step; /* from previous_u; zero if the predictor is not to use that state */
    double deviation;     /* of the last attempt */
} mpx_load_step;

typedef enum mpx_step_outcome {
    MPX_STEP_SMOOTH,
    MPX_STEP_JUMPED,
    MPX_STEP_UNSTABLE,
    MPX_STEP_DIVERGED
} mpx_step_outcome;

#define MPX_LOAD_STEP_VECTORS 3

/* Borrows `vectors`, which has room for that many vectors of unknowns. */
mpx_load_step mpx_load_step_of(mpx_driver *driver, double *vectors);

/* A smooth step leaves its equilibrium in `trial`. It need not be accepted. */
mp_status mpx_attempt_step(mpx_load_step *self, double load_factor, mpx_step_outcome *result);

/* Call it after a smooth attempt, and before mpx_commit. `rate` is then the one at `trial`. */
void mpx_accept_step(mpx_load_step *self, double load_factor);

/* Newton's iteration from `trial` at a fixed load. If `correction_limit` is finite, it gives up at
 * an indefinite tangent, or once the norms of its corrections add up to more than that. */
mp_status mpx_newton_correct(mpx_driver *driver, double load_factor, double correction_limit,
                             bool *converged);

#endif
