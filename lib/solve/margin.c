/* The buckling margin: the least s > 0 at which the lattice, its members carrying s times their
 * axial force, stops being positive definite.
 *
 * Members have their exact beam-column stiffness, so one element each is enough. Below the load
 * that buckles some member with clamped ends, the signs of the pivots tell the whole truth
 * (Wittrick and Williams). Bisection on them costs the same whether few members are compressed or
 * many buckle together, where a Lanczos method would stall. */
#include "solve/eigen.h"
#include "solve/recovery.h"

#include <math.h>
#include <stdlib.h>

#define BRACKET_WIDTH 1e-3
#define MODE_ITERATIONS 6

static mp_status test_stability(mpx_skeleton *skeleton, double factor, bool *stable)
{
    mpx_driver *driver = &skeleton->driver;
    MPX_TRY(mpx_notify_search(driver->monitor, driver->error));
    mpx_lattice_beam_columns(skeleton->lattice, skeleton->axial_force, factor, driver->symmetric);
    MPX_TRY(mpx_matrix_factor(driver->symmetric, &driver->pivots, driver->error));
    *stable = mpx_positive_definite(&driver->pivots);
    return MP_OK;
}

static double clamped_bound(const mpx_skeleton *skeleton, size_t *member)
{
    double bound = HUGE_VAL;
    for (size_t i = 0; i < skeleton->lattice->member_count; i++) {
        const double compression = -skeleton->axial_force[i];
        const double load = mpx_frame_clamped_load(&skeleton->lattice->elements[i].frame);
        if (compression > 0 && load < bound * compression) {
            bound = load / compression;
            *member = i;
        }
    }
    return bound;
}

/* The member whose compression does most work in the mode. */
static size_t driving_member(const mpx_skeleton *skeleton, const double *mode)
{
    const mpx_lattice *lattice = skeleton->lattice;
    size_t member = 0;
    double most = 0;
    for (size_t i = 0; i < lattice->member_count; i++) {
        if (skeleton->axial_force[i] >= 0) {
            continue;
        }
        double motion[6];
        double geometric[36];
        mpx_element_motion(lattice, &lattice->elements[i], mode, false, motion);
        mpx_frame_geometric(&lattice->elements[i].frame, -skeleton->axial_force[i], geometric);
        double work = 0;
        for (int j = 0; j < 6; j++) {
            work += motion[j] * mpx_dot(6, geometric + 6 * j, motion);
        }
        if (mpx_exceeds(work, most)) {
            most = work;
            member = i;
        }
    }
    return member;
}

/* Inverse iteration on K(low) x = t (K(low) - K(high)) x, whose t places s within the bracket. */
static mp_status iterate_mode(mpx_skeleton *skeleton, double low, double high, double *softening,
                              mpx_margin *margin)
{
    mpx_driver *driver = &skeleton->driver;
    mpx_matrix *matrix = driver->symmetric;
    const mpx_model *model = driver->model;
    mpx_lattice_beam_columns(skeleton->lattice, skeleton->axial_force, high, matrix);
    mpx_copy(matrix->value_count, matrix->values, softening);
    mpx_lattice_beam_columns(skeleton->lattice, skeleton->axial_force, low, matrix);
    for (size_t i = 0; i < matrix->value_count; i++) {
        softening[i] = matrix->values[i] - softening[i];
    }
    MPX_TRY(mpx_matrix_factor(matrix, &driver->pivots, driver->error));

    double *x = margin->mode;
    double *push = driver->residual;
    double within = 0.5;
    mpx_fill_irregular(model, 0, x);
    mpx_matrix_multiply(matrix, softening, x, push);
    for (int pass = 0; pass < MODE_ITERATIONS; pass++) {
        mpx_copy(model->size, push, x);
        MPX_TRY(mpx_matrix_solve(matrix, x, driver->error));
        const double stiffness = mpx_dot(model->size, x, push);
        mpx_matrix_multiply(matrix, softening, x, push);
        within = stiffness / mpx_dot(model->size, x, push);
    }
    margin->value = low + fmin(fmax(within, 0), 1) * (high - low);
    margin->member = driving_member(skeleton, x);
    mpx_normalise_shape(model, x);
    return MP_OK;
}

static mp_status bisect(mpx_skeleton *skeleton, double high, mpx_margin *margin)
{
    mp_error *error = skeleton->driver.error;
    const double hopeless = 1e-30 * high;
    double low = 0;
    while (high - low > BRACKET_WIDTH * low) {
        const double factor = low > 0 ? sqrt(low) * sqrt(high) : high / 2.5;
        bool stable = false;
        MPX_TRY(test_stability(skeleton, factor, &stable));
        *(stable ? &low : &high) = factor;
        if (high <= hopeless) {
            return MPX_FAIL(error, MP_ERROR_PRECISION,
                            "the stiffness of the lattice is lost in rounding, so its buckling "
                            "margin is unknown; use a shorter span or stiffer springs");
        }
    }
    double *softening = MPX_NEW(double, skeleton->driver.symmetric->value_count);
    const mp_status status = softening != NULL
                                 ? iterate_mode(skeleton, low, high, softening, margin)
                                 : MPX_OUT_OF_MEMORY(error);
    free(softening);
    return status;
}

mp_status mpx_find_margin(mpx_skeleton *skeleton, double limit, mpx_margin *margin)
{
    *margin = (mpx_margin){.value = HUGE_VAL};
    const double bound = clamped_bound(skeleton, &margin->member);
    if (isinf(bound)) {
        return MP_OK;
    }
    const double high = fmin(limit, bound * (1 - 1e-6));
    bool stable = false;
    MPX_TRY(test_stability(skeleton, high, &stable));
    if (stable && bound > limit) {
        return MP_OK;
    }
    margin->mode = MPX_NEW(double, skeleton->lattice->model.size);
    if (margin->mode == NULL) {
        return MPX_OUT_OF_MEMORY(skeleton->driver.error);
    }
    if (stable) {
        margin->value = bound; /* a member between two clamps: no joint moves */
        return MP_OK;
    }
    return bisect(skeleton, high, margin);
}

void mpx_margin_free(mpx_margin *margin)
{
    free(margin->mode);
}
