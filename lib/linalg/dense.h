/* SPDX-License-Identifier: MIT */
/* LDL' for a matrix so small that ordering and analysing it would cost more than factorising it. */
#ifndef MPX_LINALG_DENSE_H
#define MPX_LINALG_DENSE_H

#include "linalg/matrix.h"
#include "linalg/pattern.h"

bool mpx_suits_dense(const mpx_pattern *pattern);

/* The pattern must suit it. Call mpx_matrix_destroy even on failure. */
mp_status mpx_dense_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error);

/* mpx_matrix_solve for five right-hand sides at once. The rows of held unknowns are left alone. */
void mpx_dense_solve_five(const mpx_matrix *matrix, double (*x)[5]);

#endif
