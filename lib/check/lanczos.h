/* SPDX-License-Identifier: MIT */
/* Lanczos's method for the largest t in D x = t K x, with K a factorised, positive definite matrix
 * and D a softening. It is meant for a few steps, so it does not orthogonalise its basis again. */
#ifndef MPX_CHECK_LANCZOS_H
#define MPX_CHECK_LANCZOS_H

#include "base/tuning.h"
#include "check/softening.h"

typedef struct mpx_lanczos {
    size_t size, steps;
    double largest; /* t, from the steps so far; it grows towards the true one */
    bool exhausted; /* no further step can be taken */

    double *basis;  /* orthonormal in K, until rounding spoils that */
    double *forces; /* K times each of those, and then times the next one before it is scaled */
    /* D in that basis is tridiagonal. coupling[i] joins the vectors i - 1 and i. */
    double diagonal[MPX_MARGIN_LANCZOS_STEPS], coupling[MPX_MARGIN_LANCZOS_STEPS];
} mpx_lanczos;

/* Call mpx_lanczos_free even on failure. */
mp_status mpx_lanczos_init(mpx_lanczos *self, size_t size, mp_error *error);
void mpx_lanczos_free(mpx_lanczos *self);

/* Begins again. Returns room that the caller must fill with the force to start from. */
double *mpx_lanczos_restart(mpx_lanczos *self);

/* Takes one solution with K. */
mp_status mpx_lanczos_step(mpx_lanczos *self, mpx_matrix *factored, const mpx_softening *softening,
                           mp_error *error);

/* Sets x to the mode of `largest`, with x' K x = 1; or to zero, if no step could be taken. */
void mpx_lanczos_mode(const mpx_lanczos *self, double *x);

#endif
