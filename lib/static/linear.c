/* The condition number of K grows as the fourth power of the span, so the factor of a long model is
 * wrong in its softest modes. Forces computed from element deformations are not. Conjugate
 * gradients on those forces, with the factor as preconditioner, therefore restore the answer. */
#include "static/linear.h"

#include "base/error.h"
#include "base/tuning.h"
#include "linalg/vector.h"
#include "model/norms.h"
#include "model/restraints.h"
#include "static/convergence.h"

#include <math.h>
#include <stdlib.h>

typedef struct linear {
    mpx_method method;
    double *direction;       /* p, along which conjugate gradients search */
    double *direction_force; /* K p */
    double vectors[];
} linear;

static mp_status fail_on_precision(const mpx_driver *driver)
{
    return MPX_FAIL(driver->error, MP_ERROR_PRECISION,
                    "rounding or overflow spoils the linear solution; check the units of the loads "
                    "and springs, or use fewer elements or a shorter span");
}

static mp_status solve(const linear *self, double load_factor, const double *extra_load)
{
    mpx_driver *driver = self->method.driver;
    const mpx_model *model = driver->model;
    const size_t size = model->size;
    double *residual = driver->residual;
    double *preconditioned = driver->correction;
    double *direction = self->direction;

    MPX_TRY(mpx_linearise(driver, load_factor));
    if (driver->factored == NULL) {
        return fail_on_precision(driver);
    }
    if (extra_load != NULL) {
        mpx_add_scaled(size, 1, extra_load, residual);
    }
    double last_product = 1;
    for (int refinement = 0; refinement < MPX_MAX_REFINEMENTS; refinement++) {
        /* z = K^-1 r, by the factor. */
        mpx_copy(size, residual, preconditioned);
        MPX_TRY(mpx_matrix_solve(driver->factored, preconditioned, driver->error));
        const double product = mpx_dot(size, residual, preconditioned);
        if (!isfinite(product)) {
            break;
        }
        if (fabs(product) < 1e-280 ||
            mpx_scaled_max(model, preconditioned) <=
                MPX_LINEAR_ACCURACY * mpx_scaled_max(model, driver->trial)) {
            mpx_add_scaled(size, 1, preconditioned, driver->trial);
            return MP_OK;
        }
        /* p = z + (r' z / last r' z) p */
        for (size_t i = 0; i < size; i++) {
            direction[i] = preconditioned[i] + product / last_product * direction[i];
        }
        last_product = product;
        /* U += a p and r -= a K p, with a = r' z / p' K p. */
        const double length = product / (2 * mpx_model_internal_force(model, direction, 0, false,
                                                                      self->direction_force, NULL));
        mpx_add_scaled(size, length, direction, driver->trial);
        mpx_add_scaled(size, -length, self->direction_force, residual);
    }
    return fail_on_precision(driver);
}

/* Linear theory ignores buckling. The negative pivots of K + Kg tell whether its answer is
 * stable. */
static mp_status count_unstable_modes(mpx_driver *driver, size_t *count)
{
    const mpx_model *model = driver->model;
    const int unloaded = driver->pivots.negative; /* from rounding, in a very slender model */
    mpx_evaluate(driver, 1, driver->symmetric);
    *count = 0;
    if (model->ops->geometric_stiffness(model, driver->trial, mpx_force_noise(driver, 1),
                                        driver->symmetric) > 0) {
        mpx_pivots pivots;
        MPX_TRY(mpx_matrix_factor(driver->symmetric, &pivots, driver->error));
        *count =
            (size_t)(pivots.negative > unloaded ? pivots.negative - unloaded : pivots.singular);
    }
    return MP_OK;
}

static mp_status run(mpx_method *method)
{
    mpx_driver *driver = method->driver;
    const mpx_model *model = driver->model;
    mpx_model_prescribe(model, 1, driver->trial);
    MPX_TRY(solve((linear *)method, 1, NULL));
    if (driver->inspect != NULL) {
        MPX_TRY(driver->inspect(driver, driver->context));
    }
    size_t unstable_modes = 0;
    MPX_TRY(count_unstable_modes(driver, &unstable_modes));
    if (!isfinite(driver->energy)) {
        return fail_on_precision(driver);
    }
    driver->iteration = 1;
    driver->state->iterations = 1;
    MPX_TRY(mpx_notify(driver->monitor,
                       (mp_progress){.event = MP_EVENT_ITERATION, .iteration = 1, .load_factor = 1},
                       driver->error));
    return mpx_commit(driver, 1, unstable_modes);
}

mpx_method *mpx_linear_method(mpx_driver *driver)
{
    linear *self = mpx_method_allocate(driver, run, sizeof *self, 2);
    if (self == NULL) {
        return NULL;
    }
    self->direction = self->vectors;
    self->direction_force = self->vectors + driver->model->size;
    return &self->method;
}

mp_status mpx_solve_linear_system(mpx_driver *driver, double load_factor, const double *extra_load)
{
    mpx_method *method = mpx_linear_method(driver);
    if (method == NULL) {
        return MPX_OUT_OF_MEMORY(driver->error);
    }
    const mp_status status = solve((linear *)method, load_factor, extra_load);
    free(method);
    return status;
}

mp_status mpx_solve_linear_state(const mpx_model *model, const mpx_settings *settings,
                                 const mpx_monitor *monitor, mpx_state *state, mp_error *error)
{
    MPX_TRY(mpx_state_init(state, model, error));
    mpx_driver driver;
    mp_status status = mpx_driver_init(&driver, model, settings, monitor, state, error);
    if (status == MP_OK) {
        status = mpx_method_run(mpx_linear_method(&driver), error);
    }
    mpx_driver_free(&driver);
    return status;
}
