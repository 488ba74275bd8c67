#include "linalg/backends.h"

#include <stdlib.h>
#include <string.h>

static mp_status create_backend(const mpx_pattern *pattern, mpx_backend backend,
                                mpx_matrix **matrix, mp_error *error)
{
    if (backend == MPX_UMFPACK) {
#if MPX_HAVE_UMFPACK
        return mpx_umfpack_create(pattern, matrix, error);
#else
        return MPX_FAIL(error, MP_ERROR_UNAVAILABLE,
                        "this build has no UMFPACK; rebuild with -Dumfpack=enabled");
#endif
    }
    if (backend == MPX_FASTEST_SYMMETRIC && mpx_is_block_tridiagonal(pattern)) {
        return mpx_tridiagonal_create(pattern, matrix, error);
    }
    if (backend == MPX_FASTEST_SYMMETRIC) {
        MPX_TRY(mpx_block_ldl_create(pattern, matrix, error));
    }
    return *matrix != NULL ? MP_OK : mpx_cholmod_create(pattern, matrix, error);
}

mp_status mpx_matrix_create(const mpx_pattern *pattern, mpx_backend backend, mpx_matrix **matrix,
                            mp_error *error)
{
    mpx_matrix *created = NULL;
    const mp_status status = create_backend(pattern, backend, &created, error);
    if (status != MP_OK) {
        mpx_matrix_destroy(created);
        return status;
    }
    *matrix = created;
    return MP_OK;
}

void mpx_matrix_destroy(mpx_matrix *matrix)
{
    if (matrix != NULL) {
        matrix->ops->destroy(matrix);
        free(matrix->values);
        free(matrix);
    }
}

void mpx_matrix_clear(mpx_matrix *matrix)
{
    memset(matrix->values, 0, matrix->value_count * sizeof *matrix->values);
}

static void zero_held(const mpx_matrix *matrix, double *x)
{
    for (int i = 0; i < matrix->size; i++) {
        x[i] = matrix->held[i] ? 0 : x[i];
    }
}

void mpx_matrix_multiply(const mpx_matrix *matrix, const double *values, const double *x, double *y)
{
    memset(y, 0, (size_t)matrix->size * sizeof *y);
    matrix->ops->multiply(matrix, values, x, y);
    zero_held(matrix, y);
}

mp_status mpx_matrix_factor(mpx_matrix *matrix, mpx_pivots *pivots, mp_error *error)
{
    *pivots = (mpx_pivots){.weakest_ratio = 1, .largest_ratio = 1};
    return matrix->ops->factor(matrix, pivots, error);
}

mp_status mpx_matrix_solve(mpx_matrix *matrix, double *x, mp_error *error)
{
    zero_held(matrix, x);
    return matrix->ops->solve(matrix, x, error);
}
