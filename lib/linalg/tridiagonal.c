/* LDL' of a block tridiagonal matrix, in place. The block size is a constant so that the compiler
 * unrolls every inner loop, and carries each block's result to the next in registers. The band
 * factoriser cannot, and takes twice as long to solve this shape. */
#include "linalg/tridiagonal.h"

#include "base/array.h"
#include "base/error.h"
#include "base/lanes.h"

#define BLOCK 4

#define UNROLLED MPX_UNROLL(BLOCK)

/* Factorising leaves 1/D on the diagonal of `own`, L' above it, and D^-1 L^-1 next in `next`. */
typedef struct block_row {
    double own[BLOCK][BLOCK];
    double next[BLOCK][BLOCK];
} block_row;

bool mpx_is_block_tridiagonal(const mpx_pattern *pattern)
{
    if ((size_t)pattern->unknown_count != BLOCK * (pattern->element_count + 1)) {
        return false;
    }
    for (size_t element = 0; element < pattern->element_count; element++) {
        int unknowns[2 * BLOCK];
        if (mpx_element_unknowns(pattern, element, unknowns, 2 * BLOCK) != 2 * BLOCK) {
            return false;
        }
        for (int i = 0; i < 2 * BLOCK; i++) {
            if (unknowns[i] != BLOCK * (int)element + i) {
                return false;
            }
        }
    }
    return true;
}

static void add(mpx_matrix *matrix, size_t element, const double *restrict block)
{
    block_row *restrict row = (block_row *)matrix->values + element;
    UNROLLED
    for (int i = 0; i < BLOCK; i++) {
        UNROLLED
        for (int j = 0; j < BLOCK; j++) {
            row[0].own[i][j] += block[2 * BLOCK * i + j];
            row[0].next[i][j] += block[2 * BLOCK * i + BLOCK + j];
            row[1].own[i][j] += block[2 * BLOCK * (BLOCK + i) + BLOCK + j];
        }
    }
}

static size_t diagonal_slot(const mpx_matrix *matrix, int unknown)
{
    (void)matrix;
    const size_t index = (size_t)unknown;
    return index / BLOCK * 2 * BLOCK * BLOCK + index % BLOCK * (BLOCK + 1);
}

static void multiply(const mpx_matrix *matrix, const double *values, const double *x, double *y)
{
    const block_row *row = (const block_row *)values;
    for (int first = 0; first < matrix->size; first += BLOCK, row++) {
        const bool has_next = first + BLOCK < matrix->size;
        for (int i = 0; i < BLOCK; i++) {
            for (int j = 0; j < BLOCK; j++) {
                y[first + i] += row->own[i][j] * x[first + j];
                if (has_next) {
                    y[first + i] += row->next[i][j] * x[first + BLOCK + j];
                    y[first + BLOCK + j] += row->next[i][j] * x[first + i];
                }
            }
        }
    }
}

static void decouple_held(mpx_matrix *matrix)
{
    for (int unknown = mpx_next_held(matrix, 0); unknown < matrix->size;
         unknown = mpx_next_held(matrix, unknown + 1)) {
        const int i = unknown % BLOCK;
        block_row *row = (block_row *)matrix->values + unknown / BLOCK;
        for (int j = 0; j < BLOCK; j++) {
            row->own[i][j] = row->own[j][i] = row->next[i][j] = 0;
            if (unknown >= BLOCK) {
                row[-1].next[j][i] = 0;
            }
        }
        row->own[i][i] = 1;
    }
}

/* own - update = L D L', and the update for the row below is W' D^-1 W with W = L^-1 next. */
static inline void eliminate(block_row *restrict row, double update[restrict BLOCK][BLOCK],
                             double pivot[restrict BLOCK])
{
    block_row work = *row;
    UNROLLED
    for (int i = 0; i < BLOCK; i++) {
        UNROLLED
        for (int j = 0; j < BLOCK; j++) {
            work.own[i][j] -= update[i][j];
            update[i][j] = 0;
        }
    }
    UNROLLED
    for (int k = 0; k < BLOCK; k++) {
        pivot[k] = work.own[k][k];
        const double inverse = 1 / pivot[k];
        row->own[k][k] = inverse;
        UNROLLED
        for (int i = k + 1; i < BLOCK; i++) {
            const double multiplier = work.own[k][i] * inverse;
            row->own[k][i] = multiplier;
            UNROLLED
            for (int j = 0; j < BLOCK; j++) {
                work.own[i][j] -= multiplier * work.own[k][j];
                work.next[i][j] -= multiplier * work.next[k][j];
            }
        }
        UNROLLED
        for (int i = 0; i < BLOCK; i++) {
            const double multiplier = work.next[k][i] * inverse;
            row->next[k][i] = multiplier;
            UNROLLED
            for (int j = 0; j < BLOCK; j++) {
                update[i][j] += multiplier * work.next[k][j];
            }
        }
    }
}

static mp_status factor(mpx_matrix *matrix, mpx_pivots *pivots, mp_error *error)
{
    (void)error;
    decouple_held(matrix);
    mpx_pivots seen = *pivots;
    double update[BLOCK][BLOCK] = {{0}};
    block_row *row = (block_row *)matrix->values;
    for (int first = 0; first < matrix->size; first += BLOCK, row++) {
        double diagonal[BLOCK];
        double pivot[BLOCK];
        for (int i = 0; i < BLOCK; i++) {
            diagonal[i] = row->own[i][i];
        }
        eliminate(row, update, pivot);
        for (int i = 0; i < BLOCK; i++) {
            mpx_note_pivot(&seen, first + i, pivot[i], diagonal[i]);
        }
    }
    *pivots = seen;
    return MP_OK;
}

static void solve_forward(const block_row *restrict row, int size, double *restrict x)
{
    double carried[BLOCK] = {0};
    for (int first = 0; first < size; first += BLOCK, row++) {
        double y[BLOCK];
        UNROLLED
        for (int i = 0; i < BLOCK; i++) {
            y[i] = x[first + i] - carried[i];
            carried[i] = 0;
        }
        UNROLLED
        for (int k = 0; k < BLOCK; k++) {
            UNROLLED
            for (int i = k + 1; i < BLOCK; i++) {
                y[i] -= row->own[k][i] * y[k];
            }
            UNROLLED
            for (int i = 0; i < BLOCK; i++) {
                carried[i] += row->next[k][i] * y[k];
            }
            x[first + k] = y[k] * row->own[k][k];
        }
    }
}

static void solve_backward(const block_row *restrict rows, int size, double *restrict x)
{
    double below[BLOCK] = {0};
    for (int first = size - BLOCK; first >= 0; first -= BLOCK) {
        const block_row *row = rows + first / BLOCK;
        double y[BLOCK];
        UNROLLED
        for (int k = BLOCK - 1; k >= 0; k--) {
            y[k] = x[first + k];
            UNROLLED
            for (int i = BLOCK - 1; i >= 0; i--) {
                y[k] -= row->next[k][i] * below[i];
            }
            UNROLLED
            for (int i = BLOCK - 1; i > k; i--) {
                y[k] -= row->own[k][i] * y[i];
            }
        }
        UNROLLED
        for (int i = 0; i < BLOCK; i++) {
            x[first + i] = below[i] = y[i];
        }
    }
}

static mp_status solve(mpx_matrix *matrix, double *x, mp_error *error)
{
    (void)error;
    solve_forward((const block_row *)matrix->values, matrix->size, x);
    solve_backward((const block_row *)matrix->values, matrix->size, x);
    return MP_OK;
}

static void destroy(mpx_matrix *matrix)
{
    (void)matrix;
}

mp_status mpx_tridiagonal_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error)
{
    static const mpx_matrix_ops ops = {add, diagonal_slot, multiply, factor, solve, destroy};
    mpx_matrix *created = MPX_NEW(mpx_matrix, 1);
    if (created == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    const size_t count = (size_t)pattern->unknown_count * 2 * BLOCK;
    *created = (mpx_matrix){.ops = &ops,
                            .size = pattern->unknown_count,
                            .held = pattern->held,
                            .values = MPX_NEW(double, count),
                            .value_count = count};
    *matrix = created;
    return created->values != NULL ? MP_OK : MPX_OUT_OF_MEMORY(error);
}
