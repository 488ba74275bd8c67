/* The negative pivots of K - s B count the eigenvalues between 0 and s. Bisection on that count
 * brackets each eigenvalue in turn, so none can be skipped, however close they lie. */
#include "eigen/slicing.h"

#include "base/error.h"
#include "base/tuning.h"
#include "eigen/inverse_iteration.h"

#include <math.h>
#include <stdlib.h>

/* A count narrows every bracket that holds the shift. Their ends are in order, so those are next to
 * one another. */
static mp_status probe(mpx_pencil *pencil, double shift, mpx_bracket *brackets, size_t count,
                       mp_error *error)
{
    size_t below = 0;
    MPX_TRY(mpx_pencil_count(pencil, &shift, &below, error));
    for (size_t i = below < count ? below : count; i > 0 && brackets[i - 1].high > shift; i--) {
        brackets[i - 1].high = shift;
    }
    for (size_t i = below; i < count && brackets[i].low < shift; i++) {
        brackets[i].low = shift;
    }
    return MP_OK;
}

/* The least and the greatest K_ii / B_ii. Each is a Rayleigh quotient, so the least is an upper
 * bound on the first eigenvalue. */
static mpx_bracket diagonal_quotients(const mpx_pencil *pencil)
{
    mpx_bracket range = {HUGE_VAL, 0};
    for (int i = 0; i < pencil->matrix->size; i++) {
        const size_t slot = pencil->matrix->ops->diagonal_slot(pencil->matrix, i);
        if (!pencil->model->held[i] && pencil->b[slot] > 0) {
            range.low = fmin(range.low, pencil->k[slot] / pencil->b[slot]);
            range.high = fmax(range.high, pencil->k[slot] / pencil->b[slot]);
        }
    }
    return range;
}

/* Raises the shift until `wanted` eigenvalues lie below it, or it reaches the ceiling. */
static mp_status bound_from_above(mpx_pencil *pencil, mpx_bracket *brackets, size_t wanted,
                                  mp_error *error)
{
    const mpx_bracket quotients = diagonal_quotients(pencil);
    const double ceiling =
        isfinite(pencil->ceiling) ? pencil->ceiling : MPX_SPECTRUM_HEADROOM * quotients.high;
    double shift = fmin(1.01 * quotients.low, ceiling);
    while (shift > 0 && isfinite(shift) && isinf(brackets[wanted - 1].high)) {
        MPX_TRY(probe(pencil, shift, brackets, wanted + 1, error));
        shift = shift < ceiling ? fmin(4 * shift, ceiling) : 0;
    }
    return MP_OK;
}

/* Narrows one bracket until inverse iteration in it will converge quickly. */
static mp_status isolate(mpx_pencil *pencil, mpx_bracket *brackets, size_t index, size_t count,
                         mp_error *error)
{
    const mpx_bracket *own = &brackets[index];
    for (int pass = 0; pass < 200; pass++) {
        const double width = own->high - own->low;
        const double gap = fmin(own[1].low - own->high, own->low);
        if (mpx_is_cluster(*own) || MPX_EIGEN_SEPARATION * width <= gap) {
            return MP_OK;
        }
        const double shift = own->low > 0 ? sqrt(own->low) * sqrt(own->high) : own->high / 16;
        MPX_TRY(probe(pencil, shift, brackets, count, error));
    }
    return mpx_fail_to_resolve_modes(error);
}

/* A rigid mode that rounding had lifted among the others would make every count too low by one, and
 * so hide a mode. All of them must therefore be counted well below the first eigenvalue. */
static mp_status check_rigid_modes(mpx_pencil *pencil, double first, mp_error *error)
{
    double shift = first / MPX_RIGID_MODE_GAP;
    size_t below = 0;
    MPX_TRY(mpx_pencil_count(pencil, &shift, &below, error));
    return pencil->lost_rigid_mode ? mpx_fail_to_resolve_modes(error) : MP_OK;
}

static mp_status slice(mpx_pencil *pencil, mpx_bracket *brackets, size_t wanted, mpx_modes *modes,
                       mp_error *error)
{
    for (size_t i = 0; i <= wanted; i++) {
        brackets[i] = (mpx_bracket){0, HUGE_VAL};
    }
    MPX_TRY(bound_from_above(pencil, brackets, wanted, error));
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
        MPX_TRY(mpx_add_mode(pencil, brackets, modes, error));
    }
    if (found > 0 && pencil->model->rigid_motions > 0) {
        MPX_TRY(check_rigid_modes(pencil, modes->values[0], error));
    }
    for (size_t i = 0; i < found; i++) {
        mpx_normalise_shape(pencil->model, modes->shapes + i * pencil->model->size);
    }
    return MP_OK;
}

mp_status mpx_find_modes(mpx_pencil *pencil, size_t wanted, mpx_modes *modes, mp_error *error)
{
    mpx_bracket *brackets = MPX_NEW(mpx_bracket, wanted + 1);
    const mp_status status =
        brackets != NULL ? slice(pencil, brackets, wanted, modes, error) : MPX_OUT_OF_MEMORY(error);
    free(brackets);
    return status;
}
