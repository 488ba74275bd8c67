/* LDL' of a chain of 4 x 4 blocks. */
#ifndef MPX_LINALG_TRIDIAGONAL_H
#define MPX_LINALG_TRIDIAGONAL_H

#include "linalg/matrix.h"
#include "linalg/pattern.h"

bool mpx_is_block_tridiagonal(const mpx_pattern *pattern);

/* On failure, *matrix may hold a part-built matrix for the caller to destroy. */
mp_status mpx_tridiagonal_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error);

#endif
