/* What the backends of matrix.h share. */
#ifndef MPX_BACKENDS_H
#define MPX_BACKENDS_H

#include "linalg/matrix.h"

#include <float.h>
#include <math.h>

bool mpx_is_block_tridiagonal(const mpx_pattern *pattern);

/* On failure these may leave a part-built matrix in *matrix, for the caller to destroy. */
mp_status mpx_tridiagonal_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error);
/* Leaves *matrix null if the unknowns do not come in triples. */
mp_status mpx_block_ldl_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error);
mp_status mpx_cholmod_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error);
mp_status mpx_umfpack_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error);

static inline void mpx_note_pivot(mpx_pivots *pivots, int unknown, double pivot, double diagonal)
{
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

#endif
