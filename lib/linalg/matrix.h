/* A matrix that is assembled from element blocks straight into a factoriser's storage. */
#ifndef MPX_LINALG_MATRIX_H
#define MPX_LINALG_MATRIX_H

#include "linalg/columns.h"
#include "linalg/pivots.h"
#include "linalg/poll.h"

#include <micropolar/status.h>
#include <stddef.h>

typedef struct mpx_matrix mpx_matrix;

typedef struct mpx_matrix_ops {
    void (*add)(mpx_matrix *matrix, size_t element, const double *block);
    size_t (*diagonal_slot)(const mpx_matrix *matrix, int unknown);
    void (*multiply)(const mpx_matrix *matrix, const double *values, const double *x, double *y);
    mp_status (*factor)(mpx_matrix *matrix, mpx_pivots *pivots, mp_error *error);
    mp_status (*solve)(mpx_matrix *matrix, double *x, mp_error *error);
    void (*destroy)(mpx_matrix *matrix);
} mpx_matrix_ops;

struct mpx_matrix {
    const mpx_matrix_ops *ops;
    int size;
    const bool *held;
    /* In the backend's own order. Copies of it may be scaled, added and put back. */
    double *values;
    size_t value_count;
    /* If not null, the upper triangle of a block may be added straight to these slots. */
    const mpx_columns *upper;
    mpx_poll poll; /* the pattern's */
};

void mpx_matrix_destroy(mpx_matrix *matrix);
void mpx_matrix_clear(mpx_matrix *matrix);

/* The first held unknown that is not before `from`, or else the size. */
int mpx_next_held(const mpx_matrix *matrix, int from);

/* `block` is square, row by row, in the order of the element's unknowns. */
static inline void mpx_matrix_add(mpx_matrix *matrix, size_t element, const double *block)
{
    matrix->ops->add(matrix, element, block);
}

static inline double *mpx_matrix_diagonal(mpx_matrix *matrix, int unknown)
{
    return &matrix->values[matrix->ops->diagonal_slot(matrix, unknown)];
}

/* y = A x for a copy of `values`; x must be zero where held, and y is. Symmetric backends only. */
void mpx_matrix_multiply(const mpx_matrix *matrix, const double *values, const double *x,
                         double *y);

/* May overwrite `values`. A singular matrix is reported in `pivots`, not as a failure. */
mp_status mpx_matrix_factor(mpx_matrix *matrix, mpx_pivots *pivots, mp_error *error);

/* x = A^-1 x, with zeros where held. */
mp_status mpx_matrix_solve(mpx_matrix *matrix, double *x, mp_error *error);

#endif
