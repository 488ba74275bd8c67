/* SPDX-License-Identifier: MIT */
/* Following the stable path from zero, as far as the next load at which a share reaches 1. */
#ifndef MPX_STATIC_PATH_TO_LIMIT_H
#define MPX_STATIC_PATH_TO_LIMIT_H

#include "static/critical.h"
#include "static/load_step.h"

#define MPX_PATH_SHARES 5

/* Sets each share for the equilibrium in the driver's `trial`. Without load they are all zero. */
typedef mp_status mpx_share_function(void *context, double load_factor,
                                     double shares[MPX_PATH_SHARES]);

typedef struct mpx_share {
    bool watched;    /* the caller may clear this at any stop */
    double accuracy; /* it has reached 1 if it is this close */
    double slope; /* with the load factor: that of a linear analysis, and then of the last step */
    double value; /* at the committed state */
} mpx_share;

typedef struct mpx_path {
    /* The caller sets these. Some watched share must have a positive slope. */
    mpx_share_function *measure;
    void *context;
    mpx_share shares[MPX_PATH_SHARES];

    mpx_load_step stepper;
    double *vectors;
    double step; /* the longest to try next */
    bool just_cut;
    mpx_compliance_history compliance;
} mpx_path;

/* The driver's state must be unloaded and nonlinear. Call mpx_path_free even on failure. */
mp_status mpx_path_start(mpx_path *path, mpx_driver *driver);
void mpx_path_free(mpx_path *path);

/* Commits states until a watched share reaches 1, which gives its index in *reached. That is -1 if
 * the load factor reaches `end` first, or the state has a critical load. The path goes beyond `end`
 * only to see whether it has passed an imperfect bifurcation, and never past a point at which it
 * loses its stability. */
mp_status mpx_follow_to_limit(mpx_path *path, double end, int *reached);

#endif
