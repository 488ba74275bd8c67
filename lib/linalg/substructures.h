/* SPDX-License-Identifier: MIT */
/* LDL' of a row of substructures, of which many are alike. */
#ifndef MPX_LINALG_SUBSTRUCTURES_H
#define MPX_LINALG_SUBSTRUCTURES_H

#include "linalg/matrix.h"
#include "linalg/pattern.h"

/* The pattern must have substructures. Leaves *matrix null if they are too large.
 * On failure, *matrix may hold a part-built matrix for the caller to destroy. */
mp_status mpx_substructures_create(const mpx_pattern *pattern, mpx_matrix **matrix,
                                   mp_error *error);

#endif
