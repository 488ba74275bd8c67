#include "linalg/matrix.h"

#include "base/error.h"

#include <stdlib.h>
#include <string.h>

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

int mpx_next_held(const mpx_matrix *matrix, int from)
{
    const bool *found = memchr(matrix->held + from, true, (size_t)(matrix->size - from));
    return found != NULL ? (int)(found - matrix->held) : matrix->size;
}

static void zero_held(const mpx_matrix *matrix, double *x)
{
    for (int i = mpx_next_held(matrix, 0); i < matrix->size; i = mpx_next_held(matrix, i + 1)) {
        x[i] = 0;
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
    MPX_TRY(mpx_call_poll(matrix->poll, error));
    MPX_TRY(matrix->ops->factor(matrix, pivots, error));
    return mpx_call_poll(matrix->poll, error);
}

mp_status mpx_matrix_solve(mpx_matrix *matrix, double *x, mp_error *error)
{
    MPX_TRY(mpx_call_poll(matrix->poll, error));
    zero_held(matrix, x);
    return matrix->ops->solve(matrix, x, error);
}
