/* SPDX-License-Identifier: MIT */
/* A bubble function: a quintic along an element that is zero at both of its ends. It is what a
 * displacement adds to the straight line between the ends, under a load that is linear. */
#ifndef MPX_LATTICE_BUBBLE_H
#define MPX_LATTICE_BUBBLE_H

#include <math.h>

/* With t from 0 to 1, h = t (1 - t) and s = 2 t - 1, it is
 *     h (even[0] + odd[0] s) + h^2 (even[1] + odd[1] s). */
typedef struct mpx_bubble {
    double even[2], odd[2];
} mpx_bubble;

static inline double mpx_bubble_at(const mpx_bubble *bubble, double at)
{
    const double h = at * (1 - at);
    const double s = 2 * at - 1;
    return h * (bubble->even[0] + bubble->odd[0] * s + h * (bubble->even[1] + bubble->odd[1] * s));
}

/* Its slope is nowhere larger than this, and its value nowhere larger than a quarter of it. */
static inline double mpx_bubble_bound(const mpx_bubble *bubble)
{
    return fabs(bubble->even[0]) + fabs(bubble->odd[0]) +
           (fabs(bubble->even[1]) + fabs(bubble->odd[1])) / 4;
}

#endif
