/* LDL' of any symmetric pattern, by CHOLMOD. */
#ifndef MPX_LINALG_CHOLMOD_H
#define MPX_LINALG_CHOLMOD_H

#include "linalg/matrix.h"
#include "linalg/pattern.h"

/* On failure, *matrix may hold a part-built matrix for the caller to destroy. */
mp_status mpx_cholmod_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error);

#endif
