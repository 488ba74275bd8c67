/* Linear analysis: K U = F.
 *
 * The condition of K grows as the fourth power of the span, and a long model's factor is wrong in
 * its softest modes. Forces computed from element deformations are not, so conjugate gradients on
 * those, with the factor as preconditioner, restore the answer. Most models need one step. */
#include "static/driver.h"

#include <math.h>
#include <string.h>

static mp_status fail_on_precision(const mpx_driver *driver)
{
    return MPX_FAIL(driver->error, MP_ERROR_PRECISION,
                    "rounding or overflow spoils the linear solution; check the units of the loads "
                    "and springs, or use fewer elements or a shorter span");
}

mp_status mpx_solve_linear_system(mpx_driver *driver, const double *load)
{
    const mpx_model *model = driver->model;
    const size_t size = model->size;
    double *residual = driver->residual;
    double *preconditioned = driver->correction;
    double *direction = driver->spare[0];
    double *resistance = driver->spare[1];

    MPX_TRY(mpx_linearise(driver, 0));
    if (driver->factored == NULL) {
        return fail_on_precision(driver);
    }
    mpx_add_scaled(size, 1, load, residual);
    memset(direction, 0, size * sizeof *direction);
    double last_product = 1;
    for (int refinement = 0; refinement < MPX_MAX_REFINEMENTS; refinement++) {
        mpx_copy(size, residual, preconditioned);
        MPX_TRY(mpx_matrix_solve(driver->factored, preconditioned, driver->error));
        const double product = mpx_dot(size, residual, preconditioned);
        if (!isfinite(product)) {
            break;
        }
        if (fabs(product) < 1e-280 ||
            mpx_motion_max(model, preconditioned) <=
                MPX_LINEAR_ACCURACY * mpx_motion_max(model, driver->trial)) {
            mpx_add_scaled(size, 1, preconditioned, driver->trial);
            return MP_OK;
        }
        for (size_t i = 0; i < size; i++) {
            direction[i] = preconditioned[i] + product / last_product * direction[i];
        }
        last_product = product;
        const double length =
            product / (2 * mpx_model_respond(model, direction, false, resistance, NULL));
        mpx_add_scaled(size, length, direction, driver->trial);
        mpx_add_scaled(size, -length, resistance, residual);
    }
    return fail_on_precision(driver);
}

/* Linear theory ignores buckling, so K + Kg is asked whether the answer could stand. */
static mp_status count_unstable_modes(mpx_driver *driver, size_t *count)
{
    const mpx_model *model = driver->model;
    const int unloaded = driver->pivots.negative; /* from rounding, in a very slender model */
    mpx_evaluate(driver, 1, driver->symmetric);
    *count = 0;
    if (model->ops->geometric(model, driver->trial, mpx_force_noise(driver, 1), driver->symmetric) >
        0) {
        mpx_pivots pivots;
        MPX_TRY(mpx_matrix_factor(driver->symmetric, &pivots, driver->error));
        *count =
            (size_t)(pivots.negative > unloaded ? pivots.negative - unloaded : pivots.singular);
    }
    return MP_OK;
}

mp_status mpx_run_linear(mpx_driver *driver)
{
    const mpx_model *model = driver->model;
    mpx_model_prescribe(model, 1, driver->trial);
    MPX_TRY(mpx_solve_linear_system(driver, model->load));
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
