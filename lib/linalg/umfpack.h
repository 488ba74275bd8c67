/* LU with pivoting, by UMFPACK. Only a build with MPX_HAVE_UMFPACK defines it. */
#ifndef MPX_LINALG_UMFPACK_H
#define MPX_LINALG_UMFPACK_H

#include "linalg/matrix.h"
#include "linalg/pattern.h"

/* On failure, *matrix may hold a part-built matrix for the caller to destroy. */
mp_status mpx_umfpack_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error);

#endif
