/* The lowest positive eigenvalues of K x = value B x, for a positive definite K and a symmetric B
 * that may be singular or indefinite. */
#ifndef MPX_EIGEN_H
#define MPX_EIGEN_H

#include "static/driver.h"

typedef struct mpx_modes {
    size_t count;
    double *values;
    double *shapes; /* one after another */
} mpx_modes;

void mpx_modes_free(mpx_modes *modes);

typedef struct mpx_pencil {
    const mpx_model *model;
    const mpx_state *about; /* the nonlinear state at which K is taken; null if unloaded */
    const mpx_monitor *monitor;
    mpx_matrix *matrix;
    double *k, *b;
    double *work; /* three vectors */
} mpx_pencil;

/* Assembles K, and leaves `matrix` clear for B. Call mpx_pencil_free even on failure. */
mp_status mpx_pencil_init(mpx_pencil *pencil, const mpx_model *model, const mpx_state *about,
                          mpx_backend backend, const mpx_monitor *monitor, mp_error *error);
void mpx_pencil_free(mpx_pencil *pencil);

/* Takes B as `sign` times what has been assembled into `matrix`. */
void mpx_pencil_take_b(mpx_pencil *pencil, double sign);

/* How many eigenvalues lie between 0 and *shift, which it nudges if it is one of them. */
mp_status mpx_pencil_count(mpx_pencil *pencil, double *shift, size_t *count, mp_error *error);

/* Up to `wanted` of those below `ceiling`. Call mpx_modes_free even on failure. */
mp_status mpx_pencil_solve(mpx_pencil *pencil, size_t wanted, double ceiling, mpx_modes *modes,
                           mp_error *error);

/* Scales a shape so that its largest translation is +1. */
void mpx_normalise_shape(const mpx_model *model, double *shape);

#endif
