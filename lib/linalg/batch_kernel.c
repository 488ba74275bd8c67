/* SPDX-License-Identifier: MIT */
#include "linalg/batch.h"

#include "base/lanes.h"

#include <string.h>

#define WIDEST MPX_WIDEST_SUPERNODE

/* Calls a function with the supernode's width as a constant. */
#define WITH_WIDTH(node, function, ...)                                                            \
    ((node)->width == 3   ? function(3, __VA_ARGS__)                                               \
     : (node)->width == 2 ? function(2, __VA_ARGS__)                                               \
                          : function(1, __VA_ARGS__))

static MPX_INLINE mpx_lanes dot(int width, const mpx_lanes *a, const mpx_lanes *b)
{
    mpx_lanes sum = a[0] * b[0];
    for (int k = 1; k < width; k++) {
        sum += a[k] * b[k];
    }
    return sum;
}

/* The supernode's own block = L D L'. `l` receives L, with 1/D on its diagonal. */
static MPX_INLINE void factor_block(int width, mpx_lanes *own, mpx_lanes *pivots,
                                    mpx_lanes l[WIDEST][WIDEST])
{
    for (int k = 0; k < width; k++) {
        pivots[k] = own[width * k + k];
        own[width * k + k] = l[k][k] = 1.0 / mpx_lanes_nonzero(pivots[k]);
        for (int j = k + 1; j < width; j++) {
            l[j][k] = own[width * j + k] * l[k][k];
            for (int i = j; i < width; i++) {
                own[width * i + j] -= l[j][k] * own[width * i + k];
            }
        }
    }
}

/* Updates `count` neighbouring columns, for the rows from `w` up to `end`. Those begin with the
 * rows of the columns themselves. Returns the next targets. */
static MPX_INLINE const int *update_columns(int width, int count, const mpx_lanes *w,
                                            const mpx_lanes *end, mpx_lanes l[WIDEST][WIDEST],
                                            const int *target, mpx_lanes *updated)
{
    mpx_lanes scaled[WIDEST][WIDEST];
    for (int j = 0; j < count; j++) {
        for (int k = 0; k < width; k++) {
            scaled[j][k] = -l[k][k] * w[width * j + k];
        }
    }
    for (int i = 0; i < count; i++, w += width) {
        mpx_lanes *row = updated + *target++;
        for (int j = 0; j <= i; j++) {
            row[j] += dot(width, w, scaled[j]);
        }
    }
    for (; w < end; w += width) {
        mpx_lanes own[WIDEST];
        for (int k = 0; k < width; k++) {
            own[k] = w[k];
        }
        mpx_lanes *row = updated + *target++;
        for (int j = 0; j < count; j++) {
            row[j] += dot(width, own, scaled[j]);
        }
    }
    return target;
}

/* Returns the targets of the next supernode. */
static MPX_INLINE const int *eliminate(int width, const mpx_elimination *plan,
                                       const mpx_supernode *node, const int *target,
                                       mpx_lanes *entries, mpx_lanes *pivots, mpx_lanes *schur)
{
    mpx_lanes l[WIDEST][WIDEST];
    factor_block(width, entries + node->first_entry, pivots + node->first, l);
    mpx_lanes *below = entries + node->first_entry + width * width;
    const mpx_lanes *end = below + width * node->row_count;
    /* W = the rows below, times L'^-1. */
    for (mpx_lanes *w = below; width > 1 && w < end; w += width) {
        for (int j = 1; j < width; j++) {
            w[j] -= dot(j, l[j], w);
        }
    }
    /* What lies below and to the right loses W D^-1 W'. */
    const int *row = plan->rows + node->first_row;
    for (const mpx_lanes *w = below; w < end;) {
        const int count = *target++;
        mpx_lanes *updated = *row < plan->inner ? entries : schur;
        target = count == 3   ? update_columns(width, 3, w, end, l, target, updated)
                 : count == 2 ? update_columns(width, 2, w, end, l, target, updated)
                              : update_columns(width, 1, w, end, l, target, updated);
        row += count;
        w += width * count;
    }
    return target;
}

/* The rows go from the last up, so that an entry that two lanes share receives them in the order of
 * their substructures, as it does from narrower batches. A spare lane adds zeros. */
static void add_schur_complements(const mpx_batch *batch, const mpx_band *chain,
                                  const double *restrict schur, double *restrict values)
{
    const int edge = batch->elimination->edge;
    for (int i = edge - 1; i >= 0; i--) {
        const double *from = schur + MPX_LANES * (mpx_schur_row(i) + i);
        double *rows[MPX_LANES];
        for (int lane = 0; lane < MPX_LANES; lane++) {
            const int first = batch->first_of_edge[lane];
            rows[lane] = values + chain->row[first + i] + first;
        }
        for (ptrdiff_t j = i; j < edge; j++, from += MPX_LANES * j) {
            MPX_UNROLL(MPX_LANES)
            for (int lane = 0; lane < MPX_LANES; lane++) {
                rows[lane][j] += from[lane];
            }
        }
    }
}

static void factor(const mpx_batch *batch, const mpx_band *chain, double *values, double *pivots,
                   double *schur)
{
    const mpx_elimination *plan = batch->elimination;
    mpx_lanes *entries = (mpx_lanes *)(values + batch->first_value);
    for (int lane = batch->count; lane < MPX_LANES; lane++) {
        for (int i = 0; i < plan->inner; i++) {
            const mpx_supernode *node = &plan->supernodes[plan->supernode_at[i]];
            MPX_LANE(entries[node->first_entry + (i - node->first) * (node->width + 1)], lane) = 1;
        }
    }
    memset(schur, 0, (size_t)mpx_schur_row(plan->edge) * sizeof(mpx_lanes));
    const int *target = plan->targets;
    for (int i = 0; i < plan->supernode_count; i++) {
        const mpx_supernode *node = &plan->supernodes[i];
        target = WITH_WIDTH(node, eliminate, plan, node, target, entries,
                            (mpx_lanes *)(pivots + batch->first_place), (mpx_lanes *)schur);
    }
    add_schur_complements(batch, chain, schur, values);
}

static double *edge_of(const mpx_batch *batch, double *x)
{
    return x + batch->first_place + MPX_LANES * batch->elimination->inner;
}

static MPX_INLINE void read_from_chain(const mpx_batch *batch, double *x)
{
    double *edge = edge_of(batch, x);
    for (int lane = 0; lane < batch->count; lane++) {
        const double *chain = x + batch->first_of_edge[lane];
        for (int i = 0; i < batch->elimination->edge; i++) {
            edge[MPX_LANES * i + lane] = chain[i];
        }
    }
}

static MPX_INLINE void add_to_chain(const mpx_batch *batch, double *x)
{
    const double *edge = edge_of(batch, x);
    for (int lane = 0; lane < batch->count; lane++) {
        double *chain = x + batch->first_of_edge[lane];
        for (int i = 0; i < batch->elimination->edge; i++) {
            chain[i] += edge[MPX_LANES * i + lane];
        }
    }
}

/* y += the rows below the supernode's block, times z. */
static MPX_INLINE void add_columns(int width, const mpx_lanes *below, const int *rows, int count,
                                   const mpx_lanes *z, mpx_lanes *y)
{
    for (const int *end = rows + count; rows < end; rows++, below += width) {
        y[*rows] += dot(width, below, z);
    }
}

/* sum += the transpose of those rows, times x. */
static MPX_INLINE void add_rows(int width, const mpx_lanes *below, const int *rows, int count,
                                const mpx_lanes *x, mpx_lanes sum[WIDEST])
{
    for (const int *end = rows + count; rows < end; rows++, below += width) {
        for (int k = 0; k < width; k++) {
            sum[k] += below[k] * x[*rows];
        }
    }
}

/* x = D^-1 L^-1 x */
static MPX_INLINE void forward_at(int width, const mpx_supernode *node, const int *rows,
                                  const mpx_lanes *own, mpx_lanes *x)
{
    mpx_lanes negative[WIDEST];
    for (int i = 0; i < width; i++) {
        mpx_lanes z = x[node->first + i];
        for (int k = 0; k < i; k++) {
            z += own[width * i + k] * negative[k];
        }
        x[node->first + i] = z *= own[width * i + i];
        negative[i] = -z;
    }
    add_columns(width, own + width * width, rows, node->row_count, negative, x);
}

static void forward(const mpx_batch *batch, const double *values, double *x)
{
    const mpx_elimination *plan = batch->elimination;
    const mpx_lanes *entries = (const mpx_lanes *)(values + batch->first_value);
    memset(edge_of(batch, x), 0, (size_t)plan->edge * sizeof(mpx_lanes));
    for (int i = 0; i < plan->supernode_count; i++) {
        const mpx_supernode *node = &plan->supernodes[i];
        WITH_WIDTH(node, forward_at, node, plan->rows + node->first_row,
                   entries + node->first_entry, (mpx_lanes *)(x + batch->first_place));
    }
    add_to_chain(batch, x);
}

/* x = L'^-1 x */
static MPX_INLINE void backward_at(int width, const mpx_supernode *node, const int *rows,
                                   const mpx_lanes *own, mpx_lanes *x)
{
    mpx_lanes z[WIDEST] = {0};
    add_rows(width, own + width * width, rows, node->row_count, x, z);
    for (int k = width - 1; k >= 0; k--) {
        for (int i = width - 1; i > k; i--) {
            z[k] += own[width * i + k] * z[i];
        }
        x[node->first + k] = z[k] = x[node->first + k] - z[k] * own[width * k + k];
    }
}

static void backward(const mpx_batch *batch, const double *values, double *x)
{
    const mpx_elimination *plan = batch->elimination;
    const mpx_lanes *entries = (const mpx_lanes *)(values + batch->first_value);
    read_from_chain(batch, x);
    for (int i = plan->supernode_count - 1; i >= 0; i--) {
        const mpx_supernode *node = &plan->supernodes[i];
        WITH_WIDTH(node, backward_at, node, plan->rows + node->first_row,
                   entries + node->first_entry, (mpx_lanes *)(x + batch->first_place));
    }
}

static MPX_INLINE void multiply_at(int width, const mpx_supernode *node, const int *rows,
                                   const mpx_lanes *own, const mpx_lanes *x, mpx_lanes *y)
{
    mpx_lanes sum[WIDEST];
    for (int i = 0; i < width; i++) {
        sum[i] = y[node->first + i];
        for (int j = 0; j < width; j++) {
            sum[i] += own[j < i ? width * i + j : width * j + i] * x[node->first + j];
        }
    }
    add_rows(width, own + width * width, rows, node->row_count, x, sum);
    add_columns(width, own + width * width, rows, node->row_count, x + node->first, y);
    for (int i = 0; i < width; i++) {
        y[node->first + i] = sum[i];
    }
}

static void multiply(const mpx_batch *batch, const double *values, double *x, double *y)
{
    const mpx_elimination *plan = batch->elimination;
    const mpx_lanes *entries = (const mpx_lanes *)(values + batch->first_value);
    read_from_chain(batch, x);
    for (int i = 0; i < plan->supernode_count; i++) {
        const mpx_supernode *node = &plan->supernodes[i];
        WITH_WIDTH(node, multiply_at, node, plan->rows + node->first_row,
                   entries + node->first_entry, (const mpx_lanes *)(x + batch->first_place),
                   (mpx_lanes *)(y + batch->first_place));
    }
    add_to_chain(batch, y);
}

const mpx_batch_kernel MPX_WITH_LANES(mpx_batch_kernel) = {factor, forward, backward, multiply};
