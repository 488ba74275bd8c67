/* A matrix that is assembled from element blocks straight into a factoriser's storage. */
#ifndef MPX_MATRIX_H
#define MPX_MATRIX_H

#include "base/base.h"

#define MPX_MAX_ELEMENT_UNKNOWNS 32

/* Which unknowns each element couples. Held unknowns keep their place, as rows of the identity. */
typedef struct mpx_pattern {
    int unknown_count;
    size_t element_count;
    const bool *held; /* must outlive the matrix */
    const void *context;
    /* Writes the element's unknowns, all different, and returns how many. */
    int (*element_unknowns)(const void *context, size_t element, int *unknowns);
} mpx_pattern;

typedef enum mpx_backend {
    MPX_FASTEST_SYMMETRIC, /* LDL' in blocks if the pattern has them, else CHOLMOD */
    MPX_CHOLMOD,           /* LDL' without pivoting */
    MPX_UMFPACK            /* LU with pivoting; unsymmetric matrices too, but no inertia */
} mpx_backend;

/* What a factorisation saw. Ratios are |pivot / diagonal entry|, so units do not matter. */
typedef struct mpx_pivots {
    bool singular; /* a pivot was zero or not finite; the factor is useless */
    int negative;  /* by Sylvester's law, the number of negative eigenvalues */
    int weakest_unknown;
    double weakest_ratio, largest_ratio;
} mpx_pivots;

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
};

mp_status mpx_matrix_create(const mpx_pattern *pattern, mpx_backend backend, mpx_matrix **matrix,
                            mp_error *error);
void mpx_matrix_destroy(mpx_matrix *matrix);
void mpx_matrix_clear(mpx_matrix *matrix);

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

static inline bool mpx_positive_definite(const mpx_pivots *pivots)
{
    return !pivots->singular && pivots->negative == 0;
}

#endif
