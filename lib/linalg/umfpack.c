/* LU with pivoting by UMFPACK, analysed at the first factorisation. */
#include "linalg/umfpack.h"

#include "base/array.h"
#include "base/error.h"
#include "linalg/columns.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#if MPX_SUITESPARSE_SUBFOLDER
#include <suitesparse/umfpack.h>
#else
#include <umfpack.h>
#endif

typedef struct umfpack_matrix {
    mpx_matrix base;
    mpx_columns columns;
    void *symbolic, *numeric;
    double control[UMFPACK_CONTROL];
    double *right_side, *work;
    int *index_work;
} umfpack_matrix;

static mp_status failure(int outcome, mp_error *error)
{
    /* The ordering is AMD, which fails only for want of memory. */
    if (outcome == UMFPACK_ERROR_out_of_memory || outcome == UMFPACK_ERROR_ordering_failed) {
        return MPX_FAIL(error, MP_ERROR_MEMORY,
                        "out of memory in UMFPACK, which can use at most 2 GB; free some, or use "
                        "Newton's method with CHOLMOD");
    }
    return MPX_FAIL(error, MP_ERROR_UNAVAILABLE,
                    "UMFPACK failed with status %d; choose another method or linear solver",
                    outcome);
}

static void add(mpx_matrix *matrix, size_t element, const double *block)
{
    const mpx_columns *columns = &((umfpack_matrix *)matrix)->columns;
    const int *slot = columns->slot + columns->first_slot[element];
    const int size = columns->block_size[element];
    for (int i = 0; i < size * size; i++) {
        matrix->values[slot[i]] += block[i];
    }
}

static size_t diagonal_slot(const mpx_matrix *matrix, int unknown)
{
    return (size_t)((const umfpack_matrix *)matrix)->columns.diagonal[unknown];
}

static mp_status factor(mpx_matrix *matrix, mpx_pivots *pivots, mp_error *error)
{
    umfpack_matrix *self = (umfpack_matrix *)matrix;
    const mpx_columns *columns = &self->columns;
    for (int unknown = 0; unknown < matrix->size; unknown++) {
        if (matrix->held[unknown]) {
            matrix->values[columns->diagonal[unknown]] = 1;
        }
    }
    for (int slot = 0; slot < columns->start[matrix->size]; slot++) {
        if (!isfinite(matrix->values[slot])) {
            pivots->singular = true;
            return MP_OK;
        }
    }
    if (self->symbolic == NULL) {
        const int outcome =
            umfpack_di_symbolic(matrix->size, matrix->size, columns->start, columns->row,
                                matrix->values, &self->symbolic, self->control, NULL);
        if (outcome < UMFPACK_OK) {
            return failure(outcome, error);
        }
    }
    umfpack_di_free_numeric(&self->numeric);
    const int outcome = umfpack_di_numeric(columns->start, columns->row, matrix->values,
                                           self->symbolic, &self->numeric, self->control, NULL);
    pivots->singular = outcome == UMFPACK_WARNING_singular_matrix;
    return outcome >= UMFPACK_OK ? MP_OK : failure(outcome, error);
}

static mp_status solve(mpx_matrix *matrix, double *x, mp_error *error)
{
    umfpack_matrix *self = (umfpack_matrix *)matrix;
    memcpy(self->right_side, x, (size_t)matrix->size * sizeof *x);
    const int outcome = umfpack_di_wsolve(UMFPACK_A, self->columns.start, self->columns.row,
                                          matrix->values, x, self->right_side, self->numeric,
                                          self->control, NULL, self->index_work, self->work);
    return outcome >= UMFPACK_OK ? MP_OK : failure(outcome, error);
}

static void destroy(mpx_matrix *matrix)
{
    umfpack_matrix *self = (umfpack_matrix *)matrix;
    umfpack_di_free_numeric(&self->numeric);
    umfpack_di_free_symbolic(&self->symbolic);
    mpx_columns_free(&self->columns);
    free(self->right_side);
    free(self->work);
    free(self->index_work);
}

mp_status mpx_umfpack_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error)
{
    static const mpx_matrix_ops ops = {add, diagonal_slot, NULL, factor, solve, destroy};
    umfpack_matrix *self = MPX_NEW(umfpack_matrix, 1);
    if (self == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    self->base = (mpx_matrix){.ops = &ops, .size = pattern->unknown_count, .held = pattern->held};
    *matrix = &self->base;

    umfpack_di_defaults(self->control);
    self->control[UMFPACK_ORDERING] = UMFPACK_ORDERING_AMD;
    self->control[UMFPACK_STRATEGY] = UMFPACK_STRATEGY_SYMMETRIC;
    self->control[UMFPACK_IRSTEP] = 0; /* every caller iterates on its own residual */

    MPX_TRY(mpx_columns_build(pattern, NULL, false, &self->columns, error));
    const size_t size = (size_t)pattern->unknown_count;
    self->base.value_count = (size_t)self->columns.start[size] + 1;
    self->base.values = MPX_NEW(double, self->base.value_count);
    self->right_side = MPX_NEW(double, size);
    self->work = MPX_NEW(double, size);
    self->index_work = MPX_NEW(int, size);
    if (self->base.values == NULL || self->right_side == NULL || self->work == NULL ||
        self->index_work == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    return MP_OK;
}
