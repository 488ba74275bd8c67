/* SPDX-License-Identifier: MIT */
/* D = K(low) - K(high): the stiffness that the coarse lattice loses as the factor on its axial
 * forces rises from `low` to `high`. It is applied member by member, without a matrix. */
#ifndef MPX_CHECK_SOFTENING_H
#define MPX_CHECK_SOFTENING_H

#include "check/coarse_lattice.h"

typedef struct mpx_softening {
    const mpx_coarse_lattice *coarse;
    double low, high;
    struct mpx_softened_element *elements;
} mpx_softening;

/* For the forces and the shape that the coarse lattice holds. Call mpx_softening_free even on
 * failure. */
mp_status mpx_softening_init(mpx_softening *self, const mpx_coarse_lattice *coarse);
void mpx_softening_free(mpx_softening *self);

void mpx_set_softening(mpx_softening *self, double low, double high);

/* force = D x. */
void mpx_softening_force(const mpx_softening *self, const double *x, double *force);

/* The same, but mostly from the elements that are nearest to their clamped load, and not at all
 * from those in tension. `bound` is the factor at which the first of them reaches that load. */
void mpx_softening_force_of_weakest(const mpx_softening *self, double bound, const double *x,
                                    double *force);

/* x' D x. */
double mpx_softening_work(const mpx_softening *self, const double *x);

/* The member with the largest part of mode' D mode, or one beside the section that has it. */
size_t mpx_driving_member(const mpx_softening *self, const double *mode);

#endif
