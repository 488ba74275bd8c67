/* Direct iteration: K(W) U = F, with W = beta U(r-2) + (1 - beta) U(r-1). It is solved for the
 * change in U, which keeps the prescribed values and the digits. */
#include "static/driver.h"

#include <math.h>
#include <string.h>

static mp_status iterate(mpx_driver *driver, double load_factor, bool *singular)
{
    const mpx_model *model = driver->model;
    const double beta = driver->settings->beta;
    double *before = driver->spare[0];
    double *blend = driver->spare[1];
    for (size_t i = 0; i < model->size; i++) {
        blend[i] = beta * before[i] + (1 - beta) * driver->trial[i];
        before[i] = driver->trial[i];
    }
    mpx_model_prescribe(model, load_factor, driver->trial);
    mpx_matrix_clear(driver->pivoting);
    memset(driver->residual, 0, model->size * sizeof *driver->residual);
    model->ops->secant(model, blend, driver->trial, driver->residual, driver->pivoting);
    mpx_model_add_springs(model, driver->trial, driver->residual, driver->pivoting);
    for (size_t i = 0; i < model->size; i++) {
        driver->residual[i] = load_factor * model->load[i] - driver->residual[i];
    }
    mpx_pivots pivots;
    MPX_TRY(mpx_matrix_factor(driver->pivoting, &pivots, driver->error));
    *singular = pivots.singular;
    if (*singular) {
        return MP_OK;
    }
    mpx_copy(model->size, driver->residual, driver->correction);
    MPX_TRY(mpx_matrix_solve(driver->pivoting, driver->correction, driver->error));
    mpx_add_scaled(model->size, 1, driver->correction, driver->trial);
    return MP_OK;
}

static mp_status take_step(mpx_driver *driver, double load_factor)
{
    const size_t given = driver->settings->max_iterations;
    mpx_copy(driver->model->size, driver->trial, driver->spare[0]);
    driver->iteration = 0;
    bool converged = false;
    while (!converged) {
        bool failed = (size_t)driver->iteration == (given ? given : MPX_DEFAULT_PICARD_ITERATIONS);
        if (!failed) {
            MPX_TRY(iterate(driver, load_factor, &failed));
        }
        if (failed) {
            return mpx_fail_to_converge(driver, "raise beta towards 0.5, or use Newton's method");
        }
        const double slack =
            fmin(MPX_PICARD_RESIDUAL_FACTOR, MPX_LOOSEST_TOLERANCE / driver->settings->tolerance);
        MPX_TRY(mpx_check_convergence(driver, load_factor, slack, &converged));
    }
    mpx_evaluate(driver, load_factor, driver->symmetric);
    MPX_TRY(mpx_matrix_factor(driver->symmetric, &driver->pivots, driver->error));
    if (!mpx_positive_definite(&driver->pivots)) {
        mpx_record_critical_load(driver->state, (double)NAN);
        return MPX_FAIL(driver->error, MP_ERROR_UNSTABLE,
                        "the structure buckles between load factors %.6g, whose state is kept, and "
                        "%.6g; Newton's method locates the critical load",
                        driver->state->load_factor, load_factor);
    }
    return mpx_commit(driver, load_factor, 0);
}

mp_status mpx_run_picard(mpx_driver *driver)
{
    MPX_TRY(mpx_start_path(driver));
    if (driver->pivoting == NULL) {
        MPX_TRY(mpx_matrix_create(&driver->model->pattern, MPX_UMFPACK, &driver->pivoting,
                                  driver->error));
    }
    const size_t steps = driver->settings->steps;
    for (size_t i = 1; i <= steps; i++) {
        MPX_TRY(take_step(driver, (double)i / (double)steps));
    }
    return MP_OK;
}
