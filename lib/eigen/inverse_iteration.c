#include "eigen/inverse_iteration.h"

#include "base/error.h"
#include "base/tuning.h"
#include "linalg/vector.h"
#include "model/norms.h"

#include <math.h>
#include <stdlib.h>

typedef struct iteration {
    mpx_pencil *pencil;
    const mpx_bracket *brackets;
    const mpx_modes *earlier;
    double *product; /* K x, B x or an internal force */
    double *other;   /* x before the last pass, or a state displaced along x */
} iteration;

bool mpx_is_cluster(mpx_bracket bracket)
{
    return bracket.high - bracket.low <= MPX_CLUSTER_WIDTH * bracket.low;
}

static void divide(size_t size, double divisor, double *x)
{
    for (size_t i = 0; i < size; i++) {
        x[i] /= divisor;
    }
}

/* The number of earlier modes whose brackets lie within `distance` of the new one's. */
static size_t count_neighbours(const iteration *self, double distance)
{
    const size_t index = self->earlier->count;
    size_t first = index;
    while (first > 0 && self->brackets[first - 1].high >= self->brackets[index].low - distance) {
        first--;
    }
    return index - first;
}

/* Makes x K-orthogonal to the last `neighbours` shapes. Returns the x' K x that this removes. */
static double orthogonalise(const iteration *self, size_t neighbours, double *x)
{
    if (neighbours == 0) {
        return 0;
    }
    const mpx_pencil *pencil = self->pencil;
    const size_t size = pencil->model->size;
    double *kx = self->product;
    double removed = 0;
    mpx_matrix_multiply(pencil->matrix, pencil->k, x, kx);
    for (size_t j = self->earlier->count - neighbours; j < self->earlier->count; j++) {
        const double *shape = self->earlier->shapes + j * size;
        const double component = mpx_dot(size, shape, kx);
        mpx_add_scaled(size, -component, shape, x);
        removed += component * component;
    }
    return removed;
}

/* Scales x so that x' K x = 1, and returns what that was before. */
static double normalise(const iteration *self, double *x)
{
    const mpx_pencil *pencil = self->pencil;
    const size_t size = pencil->model->size;
    mpx_matrix_multiply(pencil->matrix, pencil->k, x, self->product);
    const double square = fabs(mpx_dot(size, x, self->product));
    divide(size, sqrt(square), x);
    return square;
}

/* Repeats x = (K - shift B)^-1 B x, with the pencil's factor, until the shape settles. */
static mp_status iterate(const iteration *self, size_t neighbours, double *x, mp_error *error)
{
    const mpx_pencil *pencil = self->pencil;
    const mpx_model *model = pencil->model;
    const bool cluster = mpx_is_cluster(self->brackets[self->earlier->count]);
    double *before = self->other;
    double last_change = HUGE_VAL;
    for (int pass = 1; pass <= MPX_MAX_INVERSE_ITERATIONS; pass++) {
        mpx_copy(model->size, x, before);
        mpx_matrix_multiply(pencil->matrix, pencil->b, before, x);
        MPX_TRY(mpx_matrix_solve(pencil->matrix, x, error));
        divide(model->size, mpx_scaled_max(model, x), x);
        if (orthogonalise(self, neighbours, x) > 0) {
            divide(model->size, mpx_scaled_max(model, x), x);
        }
        /* x may change its sign in each pass, which is no change of shape. */
        mpx_add_scaled(model->size, -copysign(1, mpx_scaled_dot(model, x, before)), x, before);
        const double change = mpx_scaled_max(model, before);
        const bool stalled = pass >= MPX_LEAST_STALLED_PASS && change > last_change / 2 &&
                             (cluster || change <= MPX_LARGEST_MODE_NOISE);
        if (change <= MPX_MODE_ACCURACY || stalled) {
            break;
        }
        last_change = change;
    }
    return MP_OK;
}

/* Modes with distant eigenvalues are orthogonal by themselves, and making each orthogonal to all
 * the others would take time as the square of their number. So each pass removes only the modes
 * that the shift damps too slowly, and those that rounding can mix in are removed once. */
static mp_status find_shape(const iteration *self, double *x, mp_error *error)
{
    const size_t index = self->earlier->count;
    const mpx_bracket own = self->brackets[index];
    double shift = (own.low + own.high) / 2;
    size_t below = 0;
    MPX_TRY(mpx_pencil_count(self->pencil, &shift, &below, error));
    mpx_fill_random(self->pencil->model, (unsigned)index, x);

    const double width = fmax(own.high - own.low, MPX_CLUSTER_WIDTH * own.low);
    MPX_TRY(iterate(self, count_neighbours(self, MPX_EIGEN_SEPARATION * width), x, error));

    const size_t close = count_neighbours(self, MPX_NEIGHBOUR_GAP * own.low);
    const size_t least = index < MPX_LEAST_NEIGHBOURS ? index : MPX_LEAST_NEIGHBOURS;
    const size_t neighbours = close > least ? close : least;
    const double removed = orthogonalise(self, neighbours, x);
    if (removed > MPX_LARGEST_MODE_OVERLAP * normalise(self, x)) {
        /* Rounding had parted the brackets of a multiple eigenvalue. */
        MPX_TRY(iterate(self, neighbours, x, error));
        normalise(self, x);
    }
    return MP_OK;
}

/* x' K x from the elements' deformations, free of the rounding in the assembled K. Under a preload,
 * K x is a central difference of the internal force. */
static double modal_stiffness(const iteration *self, const double *x)
{
    const mpx_model *model = self->pencil->model;
    const mpx_state *preload = self->pencil->preload;
    double *force = self->product;
    if (preload == NULL) {
        return 2 * mpx_model_internal_force(model, x, 0, false, force, NULL);
    }
    double *moved = self->other;
    const double step = 1e-6 * model->characteristic_length / mpx_scaled_max(model, x);
    double sum = 0;
    for (int side = -1; side <= 1; side += 2) {
        mpx_copy(model->size, preload->u, moved);
        mpx_add_scaled(model->size, side * step, x, moved);
        mpx_model_internal_force(model, moved, preload->load_factor, true, force, NULL);
        mpx_model_add_eccentric_loads(model, moved, preload->load_factor, force, NULL);
        sum += side * mpx_dot(model->size, x, force);
    }
    return sum / (2 * step);
}

static mp_status add_mode(const iteration *self, mpx_modes *modes, mp_error *error)
{
    const mpx_bracket within = self->brackets[modes->count];
    const mpx_pencil *pencil = self->pencil;
    const size_t size = pencil->model->size;
    double *x = modes->shapes + modes->count * size;
    MPX_TRY(find_shape(self, x, error));
    /* The Rayleigh quotient, x' K x / x' B x. By the assembled K, the numerator is 1. */
    const double stiffness = modal_stiffness(self, x);
    mpx_matrix_multiply(pencil->matrix, pencil->b, x, self->product);
    const double value = stiffness / mpx_dot(size, x, self->product);
    if (!(fabs(stiffness - 1) <= MPX_MODE_CONSISTENCY &&
          value >= within.low * (1 - MPX_MODE_CONSISTENCY) &&
          value <= within.high * (1 + MPX_MODE_CONSISTENCY))) {
        return mpx_fail_to_resolve_modes(error);
    }
    const double last = modes->count > 0 ? modes->values[modes->count - 1] : 0;
    modes->values[modes->count++] = fmax(value, last); /* rounding may swap a double eigenvalue */
    return MP_OK;
}

mp_status mpx_add_mode(mpx_pencil *pencil, const mpx_bracket *brackets, mpx_modes *modes,
                       mp_error *error)
{
    const size_t size = pencil->model->size;
    double *vectors = MPX_NEW(double, 2 * size);
    if (vectors == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    const iteration self = {pencil, brackets, modes, vectors, vectors + size};
    const mp_status status = add_mode(&self, modes, error);
    free(vectors);
    return status;
}
