/* SPDX-License-Identifier: MIT */
/* The inner unknowns of the substructures are eliminated in batches. That leaves a band matrix on
 * the chain of their edges. The inertia is the sum of those of the two parts (Haynsworth). */
#include "linalg/substructures.h"

#include "base/error.h"
#include "base/lanes.h"
#include "base/tuning.h"
#include "linalg/batch_layout.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef struct substructured {
    mpx_matrix base;
    mpx_batch_layout layout;
    const mpx_band_kernel *band_kernel;
    double *storage; /* of the values, and of the work space below */
    double *x, *y;   /* vectors in the order of the layout */
    double *schur;
    double *diagonal; /* of each unknown, before factorising */
} substructured;

static void add(mpx_matrix *matrix, size_t element, const double *block)
{
    mpx_columns_add_upper(matrix->upper, element, block, matrix->values);
}

static size_t diagonal_slot(const mpx_matrix *matrix, int unknown)
{
    return (size_t)matrix->upper->diagonal[unknown];
}

static void permute(const substructured *self, const double *x)
{
    const mpx_batch_layout *layout = &self->layout;
    MPX_UNROLL(4)
    for (int i = 0; i < self->base.size; i++) {
        self->x[layout->place[i]] = x[i];
    }
    for (int i = layout->chain_unknowns; i <= layout->chain.size; i++) {
        self->x[i] = 0;
    }
}

static void permute_back(const substructured *self, const double *permuted, double *x)
{
    MPX_UNROLL(4)
    for (int i = 0; i < self->base.size; i++) {
        x[i] = permuted[self->layout.place[i]];
    }
}

static void multiply(const mpx_matrix *matrix, const double *values, const double *x, double *y)
{
    const substructured *self = (const substructured *)matrix;
    const mpx_batch_layout *layout = &self->layout;
    permute(self, x);
    memset(self->y, 0, layout->place_count * sizeof *self->y);
    for (size_t i = 0; i < layout->batch_count; i++) {
        layout->batches[i].kernel->multiply(&layout->batches[i], values, self->x, self->y);
    }
    self->band_kernel->multiply(&layout->chain, values, self->x, self->y);
    permute_back(self, self->y, y);
}

static mp_status factor_batches(const substructured *self, double *pivots, mp_error *error)
{
    const mpx_batch_layout *layout = &self->layout;
    size_t updates = 0;
    for (size_t i = 0; i < layout->batch_count; i++) {
        const mpx_batch *batch = &layout->batches[i];
        batch->kernel->factor(batch, &layout->chain, self->base.values, pivots, self->schur);
        updates += batch->elimination->target_count;
        if (updates > MPX_UPDATES_PER_POLL) {
            updates = 0;
            MPX_TRY(mpx_call_poll(self->base.poll, error));
        }
    }
    return MP_OK;
}

static mp_status factor_chain(const substructured *self, double *pivots, mp_error *error)
{
    const mpx_band *chain = &self->layout.chain;
    for (int i = self->layout.chain_unknowns; i < chain->size; i++) {
        self->base.values[chain->row[i] + i] = 1;
    }
    for (int first = 0, end = 0; end < chain->size; first = end) {
        for (int updates = 0; end < chain->size && updates <= MPX_UPDATES_PER_POLL;
             end += MPX_PANEL) {
            updates += mpx_panel_length(chain, end) * mpx_panel_length(chain, end) / 8;
        }
        self->band_kernel->factor(chain, first, end, self->base.values, pivots + first);
        MPX_TRY(end < chain->size ? mpx_call_poll(self->base.poll, error) : MP_OK);
    }
    return MP_OK;
}

static mp_status factor(mpx_matrix *matrix, mpx_pivots *pivots, mp_error *error)
{
    const substructured *self = (const substructured *)matrix;
    const mpx_batch_layout *layout = &self->layout;
    double *found = self->x;
    matrix->values[layout->held_slot] = 1;
    double *diagonal = self->diagonal;
    MPX_UNROLL(4)
    for (int i = 0; i < matrix->size; i++) {
        diagonal[i] = matrix->values[layout->scatter.diagonal[i]];
    }
    found[layout->chain.size] = 1;
    MPX_TRY(factor_batches(self, found, error));
    MPX_TRY(factor_chain(self, found, error));
    mpx_pivots seen = *pivots;
    for (int i = 0; i < matrix->size; i++) {
        mpx_note_pivot(&seen, i, found[layout->place[i]], diagonal[i]);
    }
    *pivots = seen;
    return MP_OK;
}

static mp_status solve(mpx_matrix *matrix, double *x, mp_error *error)
{
    (void)error;
    const substructured *self = (const substructured *)matrix;
    const mpx_batch_layout *layout = &self->layout;
    permute(self, x);
    for (size_t i = 0; i < layout->batch_count; i++) {
        layout->batches[i].kernel->forward(&layout->batches[i], matrix->values, self->x);
    }
    self->band_kernel->solve(&layout->chain, matrix->values, self->x);
    for (size_t i = layout->batch_count; i > 0; i--) {
        layout->batches[i - 1].kernel->backward(&layout->batches[i - 1], matrix->values, self->x);
    }
    permute_back(self, self->x, x);
    return MP_OK;
}

static void destroy(mpx_matrix *matrix)
{
    substructured *self = (substructured *)matrix;
    mpx_batch_layout_free(&self->layout);
    free(self->storage);
    matrix->values = NULL;
}

/* A vector that crosses two cache lines is slower to load. */
static double *aligned(double *at)
{
    return at + (MPX_MOST_LANES - (uintptr_t)at / sizeof *at % MPX_MOST_LANES) % MPX_MOST_LANES;
}

mp_status mpx_substructures_create(const mpx_pattern *pattern, mpx_matrix **matrix, mp_error *error)
{
    static const mpx_matrix_ops ops = {add, diagonal_slot, multiply, factor, solve, destroy};
    substructured *self = MPX_NEW(substructured, 1);
    if (self == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    const mpx_batch_layout *layout = &self->layout;
    self->base = (mpx_matrix){.ops = &ops,
                              .size = pattern->unknown_count,
                              .held = pattern->held,
                              .upper = &layout->scatter};
    *matrix = &self->base;
    MPX_TRY(mpx_batch_layout_build(pattern, &self->layout, error));
    if (layout->batch_count == 0) {
        mpx_matrix_destroy(*matrix);
        *matrix = NULL;
        return MP_OK;
    }
    const uint64_t count = (uint64_t)layout->value_count + 2 * (uint64_t)layout->place_count +
                           (uint64_t)pattern->unknown_count + layout->schur_count +
                           4 * MPX_MOST_LANES;
    self->storage = count == (size_t)count ? MPX_NEW(double, (size_t)count) : NULL;
    if (self->storage == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    self->band_kernel = MPX_FOR_LANES(mpx_band_kernel, pattern->lanes);
    self->base.value_count = layout->value_count;
    self->base.values = aligned(self->storage);
    self->x = aligned(self->base.values + layout->value_count);
    self->y = aligned(self->x + layout->place_count);
    self->schur = aligned(self->y + layout->place_count);
    self->diagonal = self->schur + layout->schur_count;
    return MP_OK;
}
