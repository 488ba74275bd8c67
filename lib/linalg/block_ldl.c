/* Sparse LDL' in 3 x 3 blocks, in place. CHOLMOD's simplicial code follows an index for every
 * entry, and its supernodal code gives no inertia; this follows one for nine. The order eliminates
 * the nodes inside members first, which condenses them.
 *
 * Factorising leaves 1/D on the diagonal, L' above it within a diagonal block, and D^-1 L^-1 times
 * each other block in its place. */
#include "linalg/block_ldl.h"

#include "base/array.h"
#include "base/error.h"
#include "base/tuning.h"
#include "linalg/triples.h"

#include <stdlib.h>

#define N MPX_TRIPLE

typedef struct block {
    double at[N][N];
} block;

typedef struct block_matrix {
    mpx_matrix base;
    mpx_triples layout;
    double *work; /* N for each row of blocks */
} block_matrix;

static void add(mpx_matrix *matrix, size_t element, const double *values)
{
    mpx_columns_add_upper(&((block_matrix *)matrix)->layout.scatter, element, values,
                          matrix->values);
}

static size_t diagonal_slot(const mpx_matrix *matrix, int unknown)
{
    return (size_t)((const block_matrix *)matrix)->layout.scatter.diagonal[unknown];
}

static void multiply(const mpx_matrix *matrix, const double *values, const double *x, double *y)
{
    const mpx_triples *layout = &((const block_matrix *)matrix)->layout;
    const block *blocks = (const block *)values;
    for (int row = 0; row < layout->count; row++) {
        const int *own = layout->unknown_at + N * row;
        for (int b = layout->first[row]; b < layout->first[row + 1]; b++) {
            const int *other = layout->unknown_at + N * layout->column[b];
            for (int i = 0; i < N; i++) {
                for (int j = 0; j < N; j++) {
                    /* Most blocks are fill, and half of a diagonal one is unused. */
                    const double entry = blocks[b].at[i][j];
                    if (entry != 0 && own[i] >= 0 && other[j] >= 0) {
                        y[own[i]] += entry * x[other[j]];
                        y[other[j]] += own[i] != other[j] ? entry * x[own[i]] : 0;
                    }
                }
            }
        }
    }
}

static void factor_row(block *row, int count, double pivot[N])
{
    double(*own)[N] = row->at;
    pivot[0] = own[0][0];
    own[0][0] = 1 / pivot[0];
    const double l01 = own[0][1] * own[0][0];
    const double l02 = own[0][2] * own[0][0];
    const double coupling = own[1][2] - l01 * own[0][2];
    pivot[1] = own[1][1] - l01 * own[0][1];
    own[1][1] = 1 / pivot[1];
    const double l12 = coupling * own[1][1];
    pivot[2] = own[2][2] - l02 * own[0][2] - l12 * coupling;
    own[2][2] = 1 / pivot[2];
    own[0][1] = l01;
    own[0][2] = l02;
    own[1][2] = l12;
    const double inverse[N] = {own[0][0], own[1][1], own[2][2]};
    for (int b = 1; b < count; b++) {
        for (int j = 0; j < N; j++) {
            const double first = row[b].at[0][j];
            const double second = row[b].at[1][j] - l01 * first;
            row[b].at[0][j] = first * inverse[0];
            row[b].at[1][j] = second * inverse[1];
            row[b].at[2][j] = (row[b].at[2][j] - l02 * first - l12 * second) * inverse[2];
        }
    }
}

/* Each pair of blocks G, H in a factorised row takes G' D H from the block where they cross. */
static void update_below(const mpx_triples *layout, block *blocks, int row, const double pivot[N])
{
    const int end = layout->first[row + 1];
    for (int g = layout->first[row] + 1; g < end; g++) {
        double scaled[N][N];
        for (int k = 0; k < N; k++) {
            for (int i = 0; i < N; i++) {
                scaled[i][k] = blocks[g].at[k][i] * pivot[k];
            }
        }
        int target = layout->first[layout->column[g]];
        for (int h = g; h < end; h++) {
            while (layout->column[target] != layout->column[h]) {
                target++;
            }
            const block right = blocks[h];
            for (int i = 0; i < N; i++) {
                for (int j = 0; j < N; j++) {
                    blocks[target].at[i][j] -= scaled[i][0] * right.at[0][j] +
                                               scaled[i][1] * right.at[1][j] +
                                               scaled[i][2] * right.at[2][j];
                }
            }
        }
    }
}

static mp_status factor(mpx_matrix *matrix, mpx_pivots *pivots, mp_error *error)
{
    block_matrix *self = (block_matrix *)matrix;
    const mpx_triples *layout = &self->layout;
    block *blocks = (block *)matrix->values;
    double *diagonal = self->work;
    for (int row = 0; row < layout->count; row++) {
        for (int i = 0; i < N; i++) {
            double *entry = &blocks[layout->first[row]].at[i][i];
            diagonal[N * row + i] = *entry = layout->unknown_at[N * row + i] < 0 ? 1 : *entry;
        }
    }
    mpx_pivots seen = *pivots;
    double products = 0;
    for (int row = 0; row < layout->count; row++) {
        const int count = layout->first[row + 1] - layout->first[row];
        products += count * (count + 1.0) / 2;
        if (products > MPX_BLOCK_PRODUCTS_PER_POLL) {
            products = 0;
            MPX_TRY(mpx_call_poll(matrix->poll, error));
        }
        double pivot[N];
        factor_row(blocks + layout->first[row], count, pivot);
        update_below(layout, blocks, row, pivot);
        for (int i = 0; i < N; i++) {
            mpx_note_pivot(&seen, layout->unknown_at[N * row + i], pivot[i], diagonal[N * row + i]);
        }
    }
    *pivots = seen;
    return MP_OK;
}

static void solve_forward(const mpx_triples *layout, const block *blocks, double *y)
{
    for (int row = 0; row < layout->count; row++) {
        const block *own = &blocks[layout->first[row]];
        double z[N] = {y[N * row], y[N * row + 1], y[N * row + 2]};
        z[1] -= own->at[0][1] * z[0];
        z[2] -= own->at[0][2] * z[0] + own->at[1][2] * z[1];
        for (int b = layout->first[row] + 1; b < layout->first[row + 1]; b++) {
            for (int j = 0; j < N; j++) {
                y[N * layout->column[b] + j] -= blocks[b].at[0][j] * z[0] +
                                                blocks[b].at[1][j] * z[1] +
                                                blocks[b].at[2][j] * z[2];
            }
        }
        for (int i = 0; i < N; i++) {
            y[N * row + i] = z[i] * own->at[i][i];
        }
    }
}

static void solve_backward(const mpx_triples *layout, const block *blocks, double *y)
{
    for (int row = layout->count - 1; row >= 0; row--) {
        const block *own = &blocks[layout->first[row]];
        double z[N] = {y[N * row], y[N * row + 1], y[N * row + 2]};
        for (int b = layout->first[row] + 1; b < layout->first[row + 1]; b++) {
            const double *known = y + N * layout->column[b];
            for (int i = 0; i < N; i++) {
                z[i] -= blocks[b].at[i][0] * known[0] + blocks[b].at[i][1] * known[1] +
                        blocks[b].at[i][2] * known[2];
            }
        }
        y[N * row + 2] = z[2];
        y[N * row + 1] = z[1] - own->at[1][2] * z[2];
        y[N * row] = z[0] - own->at[0][1] * y[N * row + 1] - own->at[0][2] * z[2];
    }
}

static mp_status solve(mpx_matrix *matrix, double *x, mp_error *error)
{
    (void)error;
    block_matrix *self = (block_matrix *)matrix;
    const mpx_triples *layout = &self->layout;
    for (int i = 0; i < N * layout->count; i++) {
        self->work[i] = layout->unknown_at[i] >= 0 ? x[layout->unknown_at[i]] : 0;
    }
    solve_forward(layout, (const block *)matrix->values, self->work);
    solve_backward(layout, (const block *)matrix->values, self->work);
    for (int i = 0; i < N * layout->count; i++) {
        if (layout->unknown_at[i] >= 0) {
            x[layout->unknown_at[i]] = self->work[i];
        }
    }
    return MP_OK;
}

static void destroy(mpx_matrix *matrix)
{
    block_matrix *self = (block_matrix *)matrix;
    mpx_triples_free(&self->layout);
    free(self->work);
}

mp_status mpx_block_ldl_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error)
{
    static const mpx_matrix_ops ops = {add, diagonal_slot, multiply, factor, solve, destroy};
    block_matrix *self = MPX_NEW(block_matrix, 1);
    if (self == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    self->base = (mpx_matrix){.ops = &ops,
                              .size = pattern->unknown_count,
                              .held = pattern->held,
                              .upper = &self->layout.scatter};
    *matrix = &self->base;
    MPX_TRY(mpx_triples_build(pattern, &self->layout, error));
    const size_t rows = (size_t)self->layout.count;
    if (rows == 0) {
        mpx_matrix_destroy(*matrix);
        *matrix = NULL;
        return MP_OK;
    }
    self->base.value_count = N * N * (size_t)self->layout.first[rows] + 1;
    self->base.values = MPX_NEW(double, self->base.value_count);
    self->work = MPX_NEW(double, N *rows);
    return self->base.values != NULL && self->work != NULL ? MP_OK : MPX_OUT_OF_MEMORY(error);
}
