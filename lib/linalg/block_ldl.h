/* Sparse LDL' in 3 x 3 blocks. */
#ifndef MPX_LINALG_BLOCK_LDL_H
#define MPX_LINALG_BLOCK_LDL_H

#include "linalg/matrix.h"
#include "linalg/pattern.h"

/* Leaves *matrix null if the unknowns do not come in triples.
 * On failure, *matrix may hold a part-built matrix for the caller to destroy. */
mp_status mpx_block_ldl_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error);

#endif
