/* The steps that every static method is made of. */
#include "static/driver.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

mpx_settings mpx_default_settings(void)
{
    return (mpx_settings){
        .steps = MPX_DEFAULT_STEPS, .tolerance = MPX_DEFAULT_TOLERANCE, .beta = MPX_DEFAULT_BETA};
}

mpx_backend mpx_symmetric_backend(const mpx_settings *settings)
{
    return settings->linear_solver == MP_LINEAR_SOLVER_AUTO ? MPX_FASTEST_SYMMETRIC : MPX_CHOLMOD;
}

mp_status mpx_driver_init(mpx_driver *driver, const mpx_model *model, const mpx_settings *settings,
                          const mpx_monitor *monitor, mpx_state *state, mp_error *error)
{
    const size_t size = model->size;
    *driver = (mpx_driver){.model = model,
                           .settings = settings,
                           .monitor = monitor,
                           .state = state,
                           .error = error,
                           .trial = MPX_NEW(double, (3 + MPX_COUNT_OF(driver->spare)) * size)};
    if (driver->trial == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    driver->residual = driver->trial + size;
    driver->correction = driver->trial + 2 * size;
    for (size_t i = 0; i < MPX_COUNT_OF(driver->spare); i++) {
        driver->spare[i] = driver->trial + (3 + i) * size;
    }
    return mpx_matrix_create(&model->pattern, mpx_symmetric_backend(settings), &driver->symmetric,
                             error);
}

void mpx_driver_free(mpx_driver *driver)
{
    mpx_matrix_destroy(driver->symmetric);
    mpx_matrix_destroy(driver->pivoting);
    free(driver->trial);
}

void mpx_evaluate(mpx_driver *driver, double load_factor, mpx_matrix *matrix)
{
    const mpx_model *model = driver->model;
    driver->energy =
        mpx_model_respond(model, driver->trial, driver->state->nonlinear, driver->residual, matrix);
    if (driver->state->nonlinear) {
        driver->energy +=
            mpx_model_add_lever_loads(model, driver->trial, load_factor, driver->residual, matrix);
    }
    for (size_t i = 0; i < model->size; i++) {
        driver->residual[i] = load_factor * model->load[i] - driver->residual[i];
    }
}

static void measure_stiffness(mpx_driver *driver)
{
    const mpx_model *model = driver->model;
    for (size_t i = 0; i < model->size; i++) {
        const double weight = mpx_weight(model, i);
        const double stiffness =
            *mpx_matrix_diagonal(driver->symmetric, (int)i) / (weight * weight);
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
            MPX_TRY(mpx_matrix_create(&driver->model->pattern, MPX_UMFPACK, &driver->pivoting,
                                      driver->error));
        }
        mpx_evaluate(driver, load_factor, driver->pivoting);
        mpx_pivots outcome;
        MPX_TRY(mpx_matrix_factor(driver->pivoting, &outcome, driver->error));
        driver->factored = outcome.singular ? NULL : driver->pivoting;
    }
    return MP_OK;
}

/* Compares the work that a spread load does by the factor with the work that the elements store. */
mp_status mpx_measure_factor_error(mpx_driver *driver, double *factor_error)
{
    const mpx_model *model = driver->model;
    *factor_error = HUGE_VAL;
    if (!mpx_positive_definite(&driver->pivots) || driver->factored == NULL) {
        return MP_OK;
    }
    double *motion = driver->spare[0];
    double *push = driver->correction;
    for (size_t i = 0; i < model->size; i++) {
        motion[i] = push[i] = model->is_rotation[i] ? 0 : driver->stiffness_scale;
    }
    MPX_TRY(mpx_matrix_solve(driver->factored, motion, driver->error));
    const double work = mpx_dot(model->size, motion, push);
    const double stored = 2 * mpx_model_respond(model, motion, false, driver->residual, NULL);
    *factor_error = work != 0 ? fabs(stored / work - 1) : 0;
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
                        "elements, a shorter span or stiffer springs, or a linear analysis");
    }
    return mpx_load_rate(driver, driver->spare[0]);
}

/* Subtracts K times the prescribed values, as a central difference of the internal force. It only
 * steers the next guess, so its eight digits are plenty. */
static void add_prescribed_rate(mpx_driver *driver, double *rate)
{
    const mpx_model *model = driver->model;
    double *shifted = rate;
    memset(shifted, 0, model->size * sizeof *shifted);
    mpx_model_prescribe(model, 1, shifted);
    const double step = 1e-7 * fmax(mpx_motion_max(model, driver->trial), 1e-3 * model->lever) /
                        mpx_motion_max(model, shifted);
    for (size_t i = 0; i < model->size; i++) {
        shifted[i] = driver->trial[i] + step * shifted[i];
    }
    mpx_model_respond(model, shifted, driver->state->nonlinear, driver->residual, NULL);
    for (size_t i = 0; i < model->size; i++) {
        shifted[i] = model->held[i] ? 2 * driver->trial[i] - shifted[i] : driver->trial[i];
    }
    mpx_model_respond(model, shifted, driver->state->nonlinear, driver->correction, NULL);
    for (size_t i = 0; i < model->size; i++) {
        rate[i] = model->load[i] - (driver->residual[i] - driver->correction[i]) / (2 * step);
    }
}

mp_status mpx_load_rate(mpx_driver *driver, double *rate)
{
    const mpx_model *model = driver->model;
    if (model->has_displacement) {
        add_prescribed_rate(driver, rate);
    } else {
        mpx_copy(model->size, model->load, rate);
    }
    mpx_model_add_lever_loads(model, driver->trial, -1, rate, NULL);
    MPX_TRY(mpx_matrix_solve(driver->factored, rate, driver->error));
    mpx_model_prescribe(model, 1, rate);
    return MP_OK;
}

typedef struct balance {
    double unbalanced; /* the largest free residual */
    double net;        /* the sum of the free residuals of translations */
    double scale;      /* the sum of loads and reactions */
} balance;

static balance weigh_residual(const mpx_driver *driver, double load_factor)
{
    const mpx_model *model = driver->model;
    const double per_weight[2] = {1, 1 / model->lever};
    balance result = {0};
    for (size_t i = 0; i < model->size; i++) {
        const double scale = per_weight[model->is_rotation[i]];
        const double force = fabs(driver->residual[i]) * scale;
        result.scale += fabs(load_factor * model->load[i]) * scale + (model->held[i] ? force : 0);
        result.net += model->held[i] || model->is_rotation[i] ? 0 : driver->residual[i];
        if (!model->held[i] && force > result.unbalanced) {
            result.unbalanced = force;
        }
    }
    return result;
}

/* What rounding unknowns of this size leaves unbalanced. */
static double rounding_force(const mpx_driver *driver, double motion)
{
    return MPX_ROUNDING_ULPS * DBL_EPSILON * driver->stiffness_scale * motion;
}

/* Supports may move a structure without straining it, and then all its forces are rounding. */
static double noise_in(const mpx_driver *driver, balance forces)
{
    const mpx_model *model = driver->model;
    double prescribed = 0;
    for (size_t i = 0; model->has_displacement && i < model->restraint_count; i++) {
        const int unknown = model->restraints[i].unknown;
        const double reach = model->is_rotation[unknown] ? model->extent : 1;
        prescribed =
            fmax(prescribed, model->held[unknown] ? reach * fabs(driver->trial[unknown]) : 0);
    }
    return MPX_FORCE_NOISE * forces.scale + rounding_force(driver, prescribed);
}

double mpx_force_noise(const mpx_driver *driver, double load_factor)
{
    return noise_in(driver, weigh_residual(driver, load_factor));
}

/* On a very soft spring the rigid motion swamps the strains, and reactions miss the loads. */
static mp_status check_balance(const mpx_driver *driver, balance forces)
{
    const double allowed = fmax(MPX_BALANCE_TOLERANCE, driver->settings->tolerance) * forces.scale +
                           noise_in(driver, forces);
    if (fabs(forces.net) > allowed &&
        rounding_force(driver, mpx_motion_max(driver->model, driver->trial)) >
            fabs(forces.net) / 100) {
        return MPX_FAIL(
            driver->error, MP_ERROR_PRECISION,
            "rounding leaves the reactions %g short of balancing the loads, because the "
            "model all but moves freely; stiffen its springs, or add a support",
            fabs(forces.net));
    }
    return MP_OK;
}

mp_status mpx_check_convergence(mpx_driver *driver, double load_factor, double slack,
                                bool *converged)
{
    const mpx_model *model = driver->model;
    const double tolerance = driver->settings->tolerance;
    const double moved = mpx_motion_norm(model, driver->correction);
    const double correction = moved == 0 ? 0 : moved / mpx_motion_norm(model, driver->trial);
    driver->iteration++;
    driver->state->iterations++;
    *converged = correction <= tolerance;
    if (*converged) {
        mpx_evaluate(driver, load_factor, NULL);
    } else if (driver->monitor->function == NULL) {
        return MP_OK;
    }
    const balance forces = weigh_residual(driver, load_factor);
    if (*converged) {
        const double rounding = rounding_force(driver, mpx_motion_max(model, driver->trial));
        *converged = isfinite(driver->energy) && isfinite(forces.scale) &&
                     forces.unbalanced <= slack * tolerance * forces.scale + rounding;
    }
    return mpx_notify(
        driver->monitor,
        (mp_progress){.event = MP_EVENT_ITERATION,
                      .iteration = driver->iteration,
                      .step = driver->state->steps.count,
                      .load_factor = load_factor,
                      .correction = correction,
                      .residual = forces.scale > 0 ? forces.unbalanced / forces.scale : 0},
        driver->error);
}

void mpx_keep_reactions(mpx_driver *driver)
{
    for (size_t i = 0; i < driver->model->restraint_count; i++) {
        const mpx_restraint *restraint = &driver->model->restraints[i];
        driver->state->reactions[i] = 0 -
                                      (restraint->held ? driver->residual[restraint->unknown] : 0) -
                                      restraint->stiffness * driver->trial[restraint->unknown];
    }
}

mp_status mpx_commit(mpx_driver *driver, double load_factor, size_t unstable_modes)
{
    const mpx_model *model = driver->model;
    mpx_state *state = driver->state;
    const balance forces = weigh_residual(driver, load_factor);
    MPX_TRY(check_balance(driver, forces));
    mp_step *grown =
        mpx_grow(state->steps.items, &state->steps.capacity, state->steps.count + 1, sizeof *grown);
    if (grown == NULL) {
        return MPX_OUT_OF_MEMORY(driver->error);
    }
    state->steps.items = grown;
    mpx_copy(model->size, driver->trial, state->u);
    state->load_factor = load_factor;
    state->unstable_modes = unstable_modes;
    state->force_noise = noise_in(driver, forces);
    mpx_keep_reactions(driver);
    double x = 0;
    grown[state->steps.count++] =
        (mp_step){.iterations = (size_t)driver->iteration,
                  .unstable_modes = unstable_modes,
                  .load_factor = load_factor,
                  .max_deflection = mpx_model_max_deflection(model, state->u, &x)};
    return mpx_notify(driver->monitor,
                      (mp_progress){.event = MP_EVENT_STEP,
                                    .iteration = driver->iteration,
                                    .step = state->steps.count - 1,
                                    .load_factor = load_factor},
                      driver->error);
}

mp_status mpx_fail_to_converge(const mpx_driver *driver, const char *cure)
{
    return MPX_FAIL(driver->error, MP_ERROR_NO_CONVERGENCE,
                    "no convergence beyond load factor %.6g, whose state is kept; %s",
                    driver->state->load_factor, cure);
}
