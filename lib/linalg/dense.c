/* SPDX-License-Identifier: MIT */
/* The whole upper triangle of the free unknowns is stored, so there is no symbolic stage. Each row
 * is searched for its nonzeros when it is eliminated, and only those take part. */
#include "linalg/dense.h"

#include "base/array.h"
#include "base/error.h"
#include "base/tuning.h"

#include <stdlib.h>

#define HELD (-1)

typedef struct dense_matrix {
    mpx_matrix base;
    int rows;
    int unknown_at[MPX_MOST_DENSE_UNKNOWNS];
    int origin[MPX_MOST_DENSE_UNKNOWNS]; /* entry (i, j) is values[origin[i] + j] */
    /* Factorising leaves 1/D on the diagonal, and straight after it the row's `count` nonzeros of
     * L'. Each has its unknown at the same place in `unknown_of`. */
    int count[MPX_MOST_DENSE_UNKNOWNS];
    int *unknown_of;
    int *row_of;     /* each unknown, or HELD */
    int *first_item; /* of each element, and the number of items */
    int *items;      /* the rows of the elements' unknowns */
} dense_matrix;

static int count_free(const mpx_pattern *pattern)
{
    int count = 0;
    for (int i = 0; i < pattern->unknown_count; i++) {
        count += !pattern->held[i];
    }
    return count;
}

bool mpx_suits_dense(const mpx_pattern *pattern)
{
    return count_free(pattern) <= MPX_MOST_DENSE_UNKNOWNS;
}

static void add(mpx_matrix *matrix, size_t element, const double *block)
{
    const dense_matrix *self = (const dense_matrix *)matrix;
    const int *rows = self->items + self->first_item[element];
    const int size = self->first_item[element + 1] - self->first_item[element];
    for (int i = 0; i < size; i++) {
        for (int j = i; j < size; j++) {
            const int upper = rows[i] < rows[j] ? rows[i] : rows[j];
            if (upper != HELD) {
                matrix->values[self->origin[upper] + rows[i] + rows[j] - upper] +=
                    block[size * i + j];
            }
        }
    }
}

/* The held unknowns share a last slot, which is never read. */
static size_t diagonal_slot(const mpx_matrix *matrix, int unknown)
{
    const dense_matrix *self = (const dense_matrix *)matrix;
    const int row = self->row_of[unknown];
    return row != HELD ? (size_t)(self->origin[row] + row) : matrix->value_count - 1;
}

static void multiply(const mpx_matrix *matrix, const double *values, const double *x, double *y)
{
    const dense_matrix *self = (const dense_matrix *)matrix;
    for (int i = 0; i < self->rows; i++) {
        const double *row = values + self->origin[i];
        const int own = self->unknown_at[i];
        y[own] += row[i] * x[own];
        for (int j = i + 1; j < self->rows; j++) {
            y[own] += row[j] * x[self->unknown_at[j]];
            y[self->unknown_at[j]] += row[j] * x[own];
        }
    }
}

static void eliminate(dense_matrix *self, int k)
{
    double *row = self->base.values + self->origin[k];
    int columns[MPX_MOST_DENSE_UNKNOWNS];
    double entries[MPX_MOST_DENSE_UNKNOWNS];
    int count = 0;
    for (int j = k + 1; j < self->rows; j++) {
        if (row[j] != 0) {
            columns[count] = j;
            entries[count++] = row[j];
        }
    }
    const double inverse = row[k] = 1 / row[k];
    for (int i = 0; i < count; i++) {
        const double multiplier = row[k + 1 + i] = entries[i] * inverse;
        self->unknown_of[self->origin[k] + k + 1 + i] = self->unknown_at[columns[i]];
        double *below = self->base.values + self->origin[columns[i]];
        for (int j = i; j < count; j++) {
            below[columns[j]] -= multiplier * entries[j];
        }
    }
    self->count[k] = count;
}

static mp_status factor(mpx_matrix *matrix, mpx_pivots *pivots, mp_error *error)
{
    (void)error;
    dense_matrix *self = (dense_matrix *)matrix;
    const int rows = self->rows;
    double diagonal[MPX_MOST_DENSE_UNKNOWNS];
    for (int k = 0; k < rows; k++) {
        diagonal[k] = matrix->values[self->origin[k] + k];
    }
    for (int k = 0; k < rows; k++) {
        const double pivot = matrix->values[self->origin[k] + k];
        mpx_note_pivot(pivots, self->unknown_at[k], pivot, diagonal[k]);
        if (pivots->singular) {
            pivots->weakest_ratio = 0;
            pivots->weakest_unknown = self->unknown_at[k];
            break;
        }
        eliminate(self, k);
    }
    return MP_OK;
}

/* x has `width` numbers, at most five, for each unknown. */
static inline void substitute(const dense_matrix *self, ptrdiff_t width, double *x)
{
    for (int k = 0; k < self->rows; k++) {
        const double *row = self->base.values + self->origin[k] + k;
        const int *unknown = self->unknown_of + self->origin[k] + k;
        double *own = x + width * self->unknown_at[k];
        double y[5];
        for (int side = 0; side < width; side++) {
            y[side] = own[side];
            own[side] *= row[0];
        }
        for (int j = 1; j <= self->count[k]; j++) {
            const double multiplier = row[j];
            double *other = x + width * unknown[j];
            for (int side = 0; side < width; side++) {
                other[side] -= multiplier * y[side];
            }
        }
    }
    for (int k = self->rows - 1; k >= 0; k--) {
        const double *row = self->base.values + self->origin[k] + k;
        const int *unknown = self->unknown_of + self->origin[k] + k;
        double *own = x + width * self->unknown_at[k];
        for (int j = self->count[k]; j > 0; j--) {
            const double *other = x + width * unknown[j];
            double change[5];
            for (int side = 0; side < width; side++) {
                change[side] = row[j] * other[side];
            }
            for (int side = 0; side < width; side++) {
                own[side] -= change[side];
            }
        }
    }
}

static mp_status solve(mpx_matrix *matrix, double *x, mp_error *error)
{
    (void)error;
    substitute((const dense_matrix *)matrix, 1, x);
    return MP_OK;
}

void mpx_dense_solve_five(const mpx_matrix *matrix, double (*x)[5])
{
    substitute((const dense_matrix *)matrix, 5, (double *)x);
}

static void destroy(mpx_matrix *matrix)
{
    free(((dense_matrix *)matrix)->unknown_of);
}

/* The unknowns with the fewest neighbours go first, which keeps the factor sparse. */
static void order_rows(dense_matrix *self, const mpx_pattern *pattern, int item_count)
{
    int *neighbours = self->row_of;
    for (size_t element = 0; element < pattern->element_count; element++) {
        const int first = self->first_item[element];
        const int size =
            mpx_element_unknowns(pattern, element, self->items + first, item_count - first);
        self->first_item[element + 1] = first + size;
        for (int i = first; i < first + size; i++) {
            neighbours[self->items[i]] += size;
        }
    }
    for (int unknown = 0; unknown < pattern->unknown_count; unknown++) {
        if (pattern->held[unknown]) {
            self->row_of[unknown] = HELD;
            continue;
        }
        int at = self->rows++;
        for (; at > 0 && neighbours[self->unknown_at[at - 1]] > neighbours[unknown]; at--) {
            self->unknown_at[at] = self->unknown_at[at - 1];
        }
        self->unknown_at[at] = unknown;
    }
    for (int row = 0; row < self->rows; row++) {
        self->row_of[self->unknown_at[row]] = row;
        self->origin[row] = row * self->rows - row * (row + 1) / 2;
    }
    for (int i = 0; i < item_count; i++) {
        self->items[i] = self->row_of[self->items[i]];
    }
}

mp_status mpx_dense_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error)
{
    static const mpx_matrix_ops ops = {add, diagonal_slot, multiply, factor, solve, destroy};
    dense_matrix *self = MPX_NEW(dense_matrix, 1);
    if (self == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    *matrix = &self->base;
    int item_count = 0;
    for (size_t element = 0; element < pattern->element_count; element++) {
        item_count += mpx_element_unknowns(pattern, element, NULL, 0);
    }
    const size_t rows = (size_t)count_free(pattern);
    const size_t value_count = rows * (rows + 1) / 2 + 1;
    self->base = (mpx_matrix){.ops = &ops,
                              .size = pattern->unknown_count,
                              .held = pattern->held,
                              .values = MPX_NEW(double, value_count),
                              .value_count = value_count,
                              .poll = pattern->poll};
    self->unknown_of = MPX_NEW(int, value_count + (size_t)pattern->unknown_count +
                                        pattern->element_count + 1 + (size_t)item_count);
    if (self->base.values == NULL || self->unknown_of == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    self->row_of = self->unknown_of + value_count;
    self->first_item = self->row_of + pattern->unknown_count;
    self->items = self->first_item + pattern->element_count + 1;
    order_rows(self, pattern, item_count);
    return MP_OK;
}
