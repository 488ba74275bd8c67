/* Simplicial LDL' by CHOLMOD. The unknowns are permuted once, by AMD, and CHOLMOD is given the
 * upper triangle in natural order: only then does a refactorisation copy and allocate nothing. */
#include "linalg/cholmod.h"

#include "base/array.h"
#include "base/error.h"
#include "linalg/ordering.h"

#include <stdlib.h>

#if MPX_SUITESPARSE_SUBFOLDER
#include <suitesparse/cholmod.h>
#else
#include <cholmod.h>
#endif

typedef struct cholmod_matrix {
    mpx_matrix base;
    mpx_columns columns;
    int *unknown_at; /* of each permuted position; the inverse follows it */
    double *permuted;
    cholmod_common common;
    cholmod_factor *factor;
    cholmod_dense *solution, *work_y, *work_e;
} cholmod_matrix;

static mp_status failure(const cholmod_matrix *self, mp_error *error)
{
    if (self->common.status == CHOLMOD_TOO_LARGE) {
        return MPX_FAIL(error, MP_ERROR_TOO_LARGE,
                        "the factor overflows CHOLMOD's indices; use fewer elements");
    }
    if (self->common.status == CHOLMOD_OUT_OF_MEMORY) {
        return MPX_OUT_OF_MEMORY(error);
    }
    return MPX_FAIL(error, MP_ERROR_UNAVAILABLE,
                    "CHOLMOD failed with status %d; check that its headers match its library",
                    self->common.status);
}

static cholmod_sparse as_sparse(const cholmod_matrix *self)
{
    return (cholmod_sparse){.nrow = (size_t)self->base.size,
                            .ncol = (size_t)self->base.size,
                            .nzmax = self->base.value_count,
                            .p = self->columns.start,
                            .i = self->columns.row,
                            .x = self->base.values,
                            .stype = 1,
                            .itype = CHOLMOD_INT,
                            .xtype = CHOLMOD_REAL,
                            .dtype = CHOLMOD_DOUBLE,
                            .sorted = 1,
                            .packed = 1};
}

static void add(mpx_matrix *matrix, size_t element, const double *block)
{
    mpx_columns_add_upper(&((cholmod_matrix *)matrix)->columns, element, block, matrix->values);
}

static size_t diagonal_slot(const mpx_matrix *matrix, int unknown)
{
    return (size_t)((const cholmod_matrix *)matrix)->columns.diagonal[unknown];
}

static void multiply(const mpx_matrix *matrix, const double *values, const double *x, double *y)
{
    const cholmod_matrix *self = (const cholmod_matrix *)matrix;
    for (int column = 0; column < matrix->size; column++) {
        const int j = self->unknown_at[column];
        const int diagonal = self->columns.start[column + 1] - 1;
        double sum = values[diagonal] * x[j];
        for (int slot = self->columns.start[column]; slot < diagonal; slot++) {
            const int i = self->unknown_at[self->columns.row[slot]];
            y[i] += values[slot] * x[j];
            sum += values[slot] * x[i];
        }
        y[j] += sum;
    }
}

static mp_status factor(mpx_matrix *matrix, mpx_pivots *pivots, mp_error *error)
{
    cholmod_matrix *self = (cholmod_matrix *)matrix;
    for (int unknown = 0; unknown < matrix->size; unknown++) {
        if (matrix->held[unknown]) {
            matrix->values[self->columns.diagonal[unknown]] = 1;
        }
    }
    cholmod_sparse sparse = as_sparse(self);
    if (!cholmod_factorize(&sparse, self->factor, &self->common) ||
        self->common.status < CHOLMOD_OK) {
        return failure(self, error);
    }
    if (self->factor->minor < self->factor->n) {
        pivots->singular = true;
        pivots->weakest_ratio = 0;
        pivots->weakest_unknown = self->unknown_at[self->factor->minor];
        return MP_OK;
    }
    /* D heads each column of L. CHOLMOD accepts NaN there, so it is checked here. */
    const int *first = self->factor->p;
    const double *entries = self->factor->x;
    for (int column = 0; column < matrix->size; column++) {
        mpx_note_pivot(pivots, self->unknown_at[column], entries[first[column]],
                       matrix->values[self->columns.start[column + 1] - 1]);
    }
    return MP_OK;
}

static mp_status solve(mpx_matrix *matrix, double *x, mp_error *error)
{
    cholmod_matrix *self = (cholmod_matrix *)matrix;
    const size_t size = (size_t)matrix->size;
    for (size_t i = 0; i < size; i++) {
        self->permuted[i] = x[self->unknown_at[i]];
    }
    cholmod_dense right_side = {.nrow = size,
                                .ncol = 1,
                                .nzmax = size,
                                .d = size,
                                .x = self->permuted,
                                .xtype = CHOLMOD_REAL,
                                .dtype = CHOLMOD_DOUBLE};
    if (!cholmod_solve2(CHOLMOD_LDLt, self->factor, &right_side, NULL, &self->solution, NULL,
                        &self->work_y, &self->work_e, &self->common)) {
        return failure(self, error);
    }
    const double *solution = self->solution->x;
    for (size_t i = 0; i < size; i++) {
        x[self->unknown_at[i]] = solution[i];
    }
    return MP_OK;
}

static void destroy(mpx_matrix *matrix)
{
    cholmod_matrix *self = (cholmod_matrix *)matrix;
    cholmod_free_dense(&self->solution, &self->common);
    cholmod_free_dense(&self->work_y, &self->common);
    cholmod_free_dense(&self->work_e, &self->common);
    cholmod_free_factor(&self->factor, &self->common);
    cholmod_finish(&self->common);
    mpx_columns_free(&self->columns);
    free(self->unknown_at);
    free(self->permuted);
}

mp_status mpx_cholmod_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error)
{
    static const mpx_matrix_ops ops = {add, diagonal_slot, multiply, factor, solve, destroy};
    cholmod_matrix *self = MPX_NEW(cholmod_matrix, 1);
    if (self == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    self->base = (mpx_matrix){.ops = &ops,
                              .size = pattern->unknown_count,
                              .held = pattern->held,
                              .upper = &self->columns};
    *matrix = &self->base;

    cholmod_start(&self->common);
    self->common.print = 0;
    self->common.supernodal = CHOLMOD_SIMPLICIAL; /* the supernodal form refuses indefiniteness */
    self->common.nmethods = 1;                    /* never METIS, which touches rand and signals */
    self->common.method[0].ordering = CHOLMOD_NATURAL;
    self->common.postorder = 0;
    self->common.grow2 = 0; /* no room for updates */

    self->unknown_at = MPX_NEW(int, 2 * (size_t)pattern->unknown_count);
    self->permuted = MPX_NEW(double, (size_t)pattern->unknown_count);
    if (self->unknown_at == NULL || self->permuted == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    MPX_TRY(mpx_columns_build_ordered(pattern, self->unknown_at,
                                      self->unknown_at + pattern->unknown_count, &self->columns,
                                      error));
    self->base.value_count = (size_t)self->columns.start[pattern->unknown_count] + 1;
    self->base.values = MPX_NEW(double, self->base.value_count);
    if (self->base.values == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    cholmod_sparse sparse = as_sparse(self);
    self->factor = cholmod_analyze(&sparse, &self->common);
    return self->factor != NULL ? MP_OK : failure(self, error);
}
