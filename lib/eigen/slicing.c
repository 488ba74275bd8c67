/* Spectrum slicing. The negative pivots of K - s B count the eigenvalues between 0 and s, so
 * bisection brackets the i-th one and none can be skipped, however tight the cluster. Inverse
 * iteration inside the bracket, K-orthogonal to the modes below, gives its shape and last digits.
 */
#include "eigen/slicing.h"

#include <math.h>
#include <stdlib.h>

typedef struct bracket {
    double low, high;
} bracket;

void mpx_modes_free(mpx_modes *modes)
{
    free(modes->values);
    free(modes->shapes);
    *modes = (mpx_modes){0};
}

mp_status mpx_pencil_init(mpx_pencil *pencil, const mpx_model *model, const mpx_state *about,
                          mpx_backend backend, const mpx_monitor *monitor, mp_error *error)
{
    *pencil = (mpx_pencil){.model = model, .about = about, .monitor = monitor};
    MPX_TRY(mpx_matrix_create(&model->pattern, backend, &pencil->matrix, error));
    const size_t count = pencil->matrix->value_count;
    pencil->k = MPX_NEW(double, count);
    pencil->b = MPX_NEW(double, count);
    pencil->work = MPX_NEW(double, 3 * model->size);
    if (pencil->k == NULL || pencil->b == NULL || pencil->work == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    mpx_model_respond(model, about != NULL ? about->u : pencil->work, about != NULL,
                      pencil->work + model->size, pencil->matrix);
    if (about != NULL) {
        mpx_model_add_lever_loads(model, about->u, about->load_factor, NULL, pencil->matrix);
    }
    mpx_copy(count, pencil->matrix->values, pencil->k);
    mpx_matrix_clear(pencil->matrix);
    return MP_OK;
}

void mpx_pencil_free(mpx_pencil *pencil)
{
    mpx_matrix_destroy(pencil->matrix);
    free(pencil->k);
    free(pencil->b);
    free(pencil->work);
}

void mpx_pencil_take_b(mpx_pencil *pencil, double sign)
{
    for (size_t i = 0; i < pencil->matrix->value_count; i++) {
        pencil->b[i] = sign * pencil->matrix->values[i];
    }
}

static mp_status fail_on_precision(mp_error *error)
{
    return MPX_FAIL(error, MP_ERROR_PRECISION,
                    "rounding hides the modes of this model; use fewer elements or a shorter span, "
                    "and check the units of its springs and loads");
}

mp_status mpx_pencil_count(mpx_pencil *pencil, double *shift, size_t *count, mp_error *error)
{
    MPX_TRY(mpx_notify_search(pencil->monitor, error));
    for (int attempt = 0; attempt < 12; attempt++) {
        for (size_t i = 0; i < pencil->matrix->value_count; i++) {
            pencil->matrix->values[i] = pencil->k[i] - *shift * pencil->b[i];
        }
        mpx_pivots pivots;
        MPX_TRY(mpx_matrix_factor(pencil->matrix, &pivots, error));
        if (!pivots.singular) {
            *count = (size_t)pivots.negative;
            return MP_OK;
        }
        *shift *= 1 + ldexp(1e-12, 2 * attempt);
    }
    return fail_on_precision(error);
}

/* Every count narrows every bracket. */
static mp_status probe(mpx_pencil *pencil, double shift, bracket *brackets, size_t count,
                       mp_error *error)
{
    size_t below = 0;
    MPX_TRY(mpx_pencil_count(pencil, &shift, &below, error));
    for (size_t i = 0; i < count; i++) {
        if (i < below) {
            brackets[i].high = fmin(brackets[i].high, shift);
        } else {
            brackets[i].low = fmax(brackets[i].low, shift);
        }
    }
    return MP_OK;
}

/* K_ii / B_ii is a Rayleigh quotient, so the least is above the first eigenvalue. Far above the
 * greatest there is nothing that the mesh can represent. */
static bracket diagonal_quotients(const mpx_pencil *pencil)
{
    bracket range = {HUGE_VAL, 0};
    for (int i = 0; i < pencil->matrix->size; i++) {
        const size_t slot = pencil->matrix->ops->diagonal_slot(pencil->matrix, i);
        if (!pencil->model->held[i] && pencil->b[slot] > 0) {
            range.low = fmin(range.low, pencil->k[slot] / pencil->b[slot]);
            range.high = fmax(range.high, pencil->k[slot] / pencil->b[slot]);
        }
    }
    return range;
}

static mp_status bound_from_above(mpx_pencil *pencil, bracket *brackets, size_t wanted,
                                  double ceiling, mp_error *error)
{
    const bracket quotients = diagonal_quotients(pencil);
    ceiling = isfinite(ceiling) ? ceiling : MPX_SPECTRUM_HEADROOM * quotients.high;
    double shift = fmin(1.01 * quotients.low, ceiling);
    while (shift > 0 && isfinite(shift) && isinf(brackets[wanted - 1].high)) {
        MPX_TRY(probe(pencil, shift, brackets, wanted + 1, error));
        shift = shift < ceiling ? fmin(4 * shift, ceiling) : 0;
    }
    return MP_OK;
}

static mp_status isolate(mpx_pencil *pencil, bracket *brackets, size_t index, size_t count,
                         mp_error *error)
{
    const bracket *own = &brackets[index];
    for (int pass = 0; pass < 200; pass++) {
        const double width = own->high - own->low;
        const double gap = fmin(own[1].low - own->high, own->low);
        if (width <= MPX_CLUSTER_WIDTH * own->low || MPX_EIGEN_SEPARATION * width <= gap) {
            return MP_OK;
        }
        const double shift = own->low > 0 ? sqrt(own->low) * sqrt(own->high) : own->high / 16;
        MPX_TRY(probe(pencil, shift, brackets, count, error));
    }
    return fail_on_precision(error);
}

/* Makes x K-orthogonal to the earlier shapes and of unit K-norm, as they are. */
static void orthonormalise(const mpx_pencil *pencil, const double *earlier, size_t count, double *x)
{
    const size_t size = pencil->model->size;
    double *kx = pencil->work;
    const double largest = mpx_motion_max(pencil->model, x);
    for (size_t i = 0; i < size; i++) {
        x[i] /= largest;
    }
    mpx_matrix_multiply(pencil->matrix, pencil->k, x, kx);
    for (size_t j = 0; j < count; j++) {
        mpx_add_scaled(size, -mpx_dot(size, earlier + j * size, kx), earlier + j * size, x);
    }
    mpx_matrix_multiply(pencil->matrix, pencil->k, x, kx);
    const double norm = sqrt(fabs(mpx_dot(size, x, kx)));
    for (size_t i = 0; i < size; i++) {
        x[i] /= norm;
    }
}

static mp_status find_shape(mpx_pencil *pencil, double shift, mpx_modes *modes, mp_error *error)
{
    const mpx_model *model = pencil->model;
    double *x = modes->shapes + modes->count * model->size;
    double *before = pencil->work + model->size;
    size_t below = 0;
    MPX_TRY(mpx_pencil_count(pencil, &shift, &below, error));
    mpx_fill_irregular(model, (unsigned)modes->count, x);
    double change = 1;
    for (int pass = 0; pass < MPX_MAX_INVERSE_ITERATIONS && change > MPX_MODE_ACCURACY; pass++) {
        mpx_copy(model->size, x, before);
        mpx_matrix_multiply(pencil->matrix, pencil->b, before, x);
        MPX_TRY(mpx_matrix_solve(pencil->matrix, x, error));
        orthonormalise(pencil, modes->shapes, modes->count, x);
        mpx_add_scaled(model->size, -copysign(1, mpx_motion_dot(model, x, before)), x, before);
        change = mpx_motion_max(model, before) / mpx_motion_max(model, x);
    }
    return MP_OK;
}

/* x' K x from the elements' deformations, free of the rounding in the assembled K. */
static double modal_stiffness(const mpx_pencil *pencil, const double *x)
{
    const mpx_model *model = pencil->model;
    double *force = pencil->work;
    if (pencil->about == NULL) {
        return 2 * mpx_model_respond(model, x, false, force, NULL);
    }
    double *moved = pencil->work + model->size;
    const double step = 1e-6 * model->lever / mpx_motion_max(model, x);
    double sum = 0;
    for (int side = -1; side <= 1; side += 2) {
        mpx_copy(model->size, pencil->about->u, moved);
        mpx_add_scaled(model->size, side * step, x, moved);
        mpx_model_respond(model, moved, true, force, NULL);
        mpx_model_add_lever_loads(model, moved, pencil->about->load_factor, force, NULL);
        sum += side * mpx_dot(model->size, x, force);
    }
    return sum / (2 * step);
}

static mp_status add_mode(mpx_pencil *pencil, bracket within, mpx_modes *modes, mp_error *error)
{
    const size_t size = pencil->model->size;
    MPX_TRY(find_shape(pencil, (within.low + within.high) / 2, modes, error));
    const double *x = modes->shapes + modes->count * size;
    double *bx = pencil->work + 2 * size;
    mpx_matrix_multiply(pencil->matrix, pencil->b, x, bx);
    const double stiffness = modal_stiffness(pencil, x);
    const double value = stiffness / mpx_dot(size, x, bx);
    if (!(fabs(stiffness - 1) <= MPX_MODE_CONSISTENCY &&
          value >= within.low * (1 - MPX_MODE_CONSISTENCY) &&
          value <= within.high * (1 + MPX_MODE_CONSISTENCY))) {
        return fail_on_precision(error);
    }
    const double last = modes->count > 0 ? modes->values[modes->count - 1] : 0;
    modes->values[modes->count++] = fmax(value, last); /* rounding may swap a double eigenvalue */
    return MP_OK;
}

static mp_status slice(mpx_pencil *pencil, bracket *brackets, size_t wanted, double ceiling,
                       mpx_modes *modes, mp_error *error)
{
    for (size_t i = 0; i <= wanted; i++) {
        brackets[i] = (bracket){0, HUGE_VAL};
    }
    MPX_TRY(bound_from_above(pencil, brackets, wanted, ceiling, error));
    size_t found = 0;
    while (found < wanted && isfinite(brackets[found].high)) {
        found++;
    }
    modes->values = MPX_NEW(double, found);
    modes->shapes = mpx_allocate(found, pencil->model->size * sizeof(double));
    if (modes->values == NULL || modes->shapes == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < found; i++) {
        MPX_TRY(isolate(pencil, brackets, i, wanted + 1, error));
        MPX_TRY(add_mode(pencil, brackets[i], modes, error));
    }
    for (size_t i = 0; i < found; i++) {
        mpx_normalise_shape(pencil->model, modes->shapes + i * pencil->model->size);
    }
    return MP_OK;
}

mp_status mpx_pencil_solve(mpx_pencil *pencil, size_t wanted, double ceiling, mpx_modes *modes,
                           mp_error *error)
{
    bracket *brackets = MPX_NEW(bracket, wanted + 1);
    const mp_status status = brackets != NULL
                                 ? slice(pencil, brackets, wanted, ceiling, modes, error)
                                 : MPX_OUT_OF_MEMORY(error);
    free(brackets);
    return status;
}

void mpx_normalise_shape(const mpx_model *model, double *shape)
{
    const double peak = model->ops->peak(model, shape);
    for (size_t i = 0; peak != 0 && i < model->size; i++) {
        shape[i] = shape[i] / peak + 0; /* adding zero turns -0 into 0 */
    }
}
