/* Creating a matrix with the factoriser that suits its pattern. */
#ifndef MPX_LINALG_BACKEND_H
#define MPX_LINALG_BACKEND_H

#include "linalg/matrix.h"
#include "linalg/pattern.h"

typedef enum mpx_backend {
    MPX_FASTEST_SYMMETRIC, /* our own LDL' if the pattern suits one, else CHOLMOD */
    MPX_CHOLMOD,           /* LDL' without pivoting */
    MPX_UMFPACK            /* LU with pivoting; unsymmetric matrices too, but no inertia */
} mpx_backend;

mp_status mpx_matrix_create(const mpx_pattern *pattern, mpx_backend backend, mpx_matrix **matrix,
                            mp_error *error);

#endif
