#include "static/driver.h"

#include "base/error.h"
#include "base/tuning.h"
#include "linalg/vector.h"
#include "model/norms.h"
#include "model/restraints.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

mp_status mpx_driver_init(mpx_driver *driver, const mpx_model *model, const mpx_settings *settings,
                          const mpx_monitor *monitor, mpx_state *state, mp_error *error)
{
    const size_t prescribed_size =
        model->has_displacement || model->thermal_displacement > 0 ? model->size : 0;
    *driver = (mpx_driver){.model = model,
                           .settings = settings,
                           .monitor = monitor,
                           .state = state,
                           .error = error,
                           .trial = MPX_NEW(double, model->size),
                           .residual = MPX_NEW(double, model->size),
                           .correction = MPX_NEW(double, model->size),
                           .force_ahead = MPX_NEW(double, prescribed_size),
                           .force_behind = MPX_NEW(double, prescribed_size)};
    if (driver->trial == NULL || driver->residual == NULL || driver->correction == NULL ||
        driver->force_ahead == NULL || driver->force_behind == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    return mpx_create_monitored_matrix(monitor, model->pattern, mpx_symmetric_backend(settings),
                                       &driver->symmetric, error);
}

void mpx_driver_free(mpx_driver *driver)
{
    mpx_matrix_destroy(driver->symmetric);
    mpx_matrix_destroy(driver->pivoting);
    free(driver->trial);
    free(driver->residual);
    free(driver->correction);
    free(driver->force_ahead);
    free(driver->force_behind);
}

void mpx_evaluate(mpx_driver *driver, double load_factor, mpx_matrix *matrix)
{
    const mpx_model *model = driver->model;
    driver->load_factor = load_factor;
    driver->energy = mpx_model_internal_force(model, driver->trial, load_factor,
                                              driver->state->nonlinear, driver->residual, matrix);
    if (driver->state->nonlinear) {
        driver->energy += mpx_model_add_eccentric_loads(model, driver->trial, load_factor,
                                                        driver->residual, matrix);
    }
    for (size_t i = 0; i < model->size; i++) {
        driver->residual[i] = load_factor * model->load[i] - driver->residual[i];
    }
}

static void measure_stiffness(mpx_driver *driver)
{
    const mpx_model *model = driver->model;
    for (size_t i = 0; i < model->size; i++) {
        const double scale = mpx_unknown_scale(model, i);
        const double stiffness = *mpx_matrix_diagonal(driver->symmetric, (int)i) / (scale * scale);
        if (!model->held[i] && stiffness > driver->stiffness_scale) {
            driver->stiffness_scale = stiffness;
        }
    }
}

mp_status mpx_linearise(mpx_driver *driver, double load_factor)
{
    mpx_evaluate(driver, load_factor, driver->symmetric);
    if (driver->stiffness_scale == 0) {
        measure_stiffness(driver);
    }
    mpx_pivots *pivots = &driver->pivots;
    MPX_TRY(mpx_matrix_factor(driver->symmetric, pivots, driver->error));
    if (pivots->negative > 0) {
        driver->met_instability = true;
        driver->unstable_load = load_factor;
    }
    driver->factored = pivots->singular ? NULL : driver->symmetric;

    const bool needs_pivoting = pivots->singular || pivots->largest_ratio > MPX_PIVOT_GROWTH_LIMIT;
    if (driver->settings->linear_solver == MP_LINEAR_SOLVER_UMFPACK ||
        (needs_pivoting && mp_has_feature(MP_FEATURE_UMFPACK) && isfinite(driver->energy))) {
        if (driver->pivoting == NULL) {
            MPX_TRY(mpx_create_monitored_matrix(driver->monitor, driver->model->pattern,
                                                MPX_UMFPACK, &driver->pivoting, driver->error));
        }
        mpx_evaluate(driver, load_factor, driver->pivoting);
        mpx_pivots outcome;
        MPX_TRY(mpx_matrix_factor(driver->pivoting, &outcome, driver->error));
        driver->factored = outcome.singular ? NULL : driver->pivoting;
    }
    return MP_OK;
}

/* An equal force on every translation bends the model in its softest modes. With x = K^-1 f from
 * the factor, x' f should equal twice the strain energy of x, which the elements give without
 * rounding. */
mp_status mpx_measure_factor_error(mpx_driver *driver, double *error_share)
{
    const mpx_model *model = driver->model;
    *error_share = HUGE_VAL;
    if (!mpx_positive_definite(&driver->pivots) || driver->factored == NULL) {
        return MP_OK;
    }
    double *x = driver->correction;
    double *force = driver->residual;
    for (size_t i = 0; i < model->size; i++) {
        x[i] = force[i] = model->is_rotation[i] ? 0 : driver->stiffness_scale;
    }
    MPX_TRY(mpx_matrix_solve(driver->factored, x, driver->error));
    const double work = mpx_dot(model->size, x, force);
    const double stored = 2 * mpx_model_internal_force(model, x, 0, false, force, NULL);
    *error_share = work != 0 ? fabs(stored / work - 1) : 0;
    return MP_OK;
}

/* rate = F - K times the prescribed values, with the product as a central difference of the
 * internal force. It only serves to predict the next state, so its eight digits are plenty. */
static void load_with_prescribed(mpx_driver *driver, double load_factor, double *rate)
{
    const mpx_model *model = driver->model;
    double *shifted = rate;
    memset(shifted, 0, model->size * sizeof *shifted);
    mpx_model_prescribe(model, 1, shifted);
    const double step =
        1e-7 * fmax(mpx_scaled_max(model, driver->trial), 1e-3 * model->characteristic_length) /
        mpx_scaled_max(model, shifted);
    for (size_t i = 0; i < model->size; i++) {
        shifted[i] = driver->trial[i] + step * shifted[i];
    }
    mpx_model_internal_force(model, shifted, load_factor, driver->state->nonlinear,
                             driver->force_ahead, NULL);
    for (size_t i = 0; i < model->size; i++) {
        shifted[i] = model->held[i] ? 2 * driver->trial[i] - shifted[i] : driver->trial[i];
    }
    mpx_model_internal_force(model, shifted, load_factor, driver->state->nonlinear,
                             driver->force_behind, NULL);
    for (size_t i = 0; i < model->size; i++) {
        rate[i] = model->load[i] - (driver->force_ahead[i] - driver->force_behind[i]) / (2 * step);
    }
}

/* rate -= d(internal force) / d(load factor). A growing bulkhead turns the elements beside it, the
 * more the shorter they are, so the difference is taken over a very small free strain. */
static void add_thermal_load(mpx_driver *driver, double load_factor, double *rate)
{
    const mpx_model *model = driver->model;
    const bool nonlinear = driver->state->nonlinear;
    const double step = 1e-7 * model->characteristic_length / model->thermal_displacement;
    mpx_model_internal_force(model, driver->trial, load_factor + step, nonlinear,
                             driver->force_ahead, NULL);
    mpx_model_internal_force(model, driver->trial, load_factor - step, nonlinear,
                             driver->force_behind, NULL);
    for (size_t i = 0; i < model->size; i++) {
        rate[i] -= (driver->force_ahead[i] - driver->force_behind[i]) / (2 * step);
    }
}

mp_status mpx_load_rate(mpx_driver *driver, double *rate)
{
    const mpx_model *model = driver->model;
    if (model->has_displacement) {
        load_with_prescribed(driver, driver->load_factor, rate);
    } else {
        mpx_copy(model->size, model->load, rate);
    }
    if (model->thermal_displacement > 0) {
        add_thermal_load(driver, driver->load_factor, rate);
    }
    mpx_model_add_eccentric_loads(model, driver->trial, -1, rate, NULL);
    MPX_TRY(mpx_matrix_solve(driver->factored, rate, driver->error));
    mpx_model_prescribe(model, 1, rate);
    return MP_OK;
}

mp_status mpx_start_path(mpx_driver *driver)
{
    memset(driver->trial, 0, driver->model->size * sizeof *driver->trial);
    MPX_TRY(mpx_linearise(driver, 0));
    double factor_error = 0;
    MPX_TRY(mpx_measure_factor_error(driver, &factor_error));
    if (!(factor_error <= MPX_FACTOR_ERROR_LIMIT)) {
        return MPX_FAIL(driver->error, MP_ERROR_PRECISION,
                        "rounding hides whether a model this slender is stable; use fewer "
                        "elements, a shorter span, springs nearer the stiffness of the members, or "
                        "a linear analysis");
    }
    return MP_OK;
}
