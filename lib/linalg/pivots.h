/* What the pivots of an LDL' factorisation tell about the matrix. */
#ifndef MPX_LINALG_PIVOTS_H
#define MPX_LINALG_PIVOTS_H

#include <float.h>
#include <math.h>
#include <stdbool.h>

/* Ratios are |pivot / diagonal entry|, so units do not matter. */
typedef struct mpx_pivots {
    bool singular; /* a pivot was zero or not finite; the factor is useless */
    int negative;  /* by Sylvester's law, the number of negative eigenvalues */
    int weakest_unknown;
    double weakest_ratio, largest_ratio;
} mpx_pivots;

static inline void mpx_note_pivot(mpx_pivots *pivots, int unknown, double pivot, double diagonal)
{
    /* Most are positive, and tell nothing new. */
    if (pivot > pivots->weakest_ratio * diagonal + DBL_MIN &&
        pivot <= pivots->largest_ratio * diagonal && pivot <= DBL_MAX) {
        return;
    }
    const double size = fabs(pivot);
    const double scale = fabs(diagonal);
    pivots->negative += pivot < 0;
    pivots->singular |= !(size >= DBL_MIN && size <= DBL_MAX);
    if (size < pivots->weakest_ratio * scale) {
        pivots->weakest_ratio = size / scale;
        pivots->weakest_unknown = unknown;
    }
    if (size > pivots->largest_ratio * scale) {
        pivots->largest_ratio = size / scale;
    }
}

static inline bool mpx_positive_definite(const mpx_pivots *pivots)
{
    return !pivots->singular && pivots->negative == 0;
}

#endif
