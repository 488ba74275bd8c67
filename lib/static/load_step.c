/* SPDX-License-Identifier: MIT */
/* Newton's iteration converges to an unstable state, or to one on a distant branch, as readily as
 * to the state that loading would reach. So a step is smooth only if the tangent stiffness at its
 * end is positive definite, and its displacement is close to what the tangents at both its ends
 * predict. */
#include "static/load_step.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/tuning.h"
#include "linalg/vector.h"
#include "model/norms.h"
#include "model/restraints.h"
#include "static/convergence.h"

#include <math.h>

mpx_load_step mpx_load_step_of(mpx_driver *driver, double *vectors)
{
    const size_t size = driver->model->size;
    return (mpx_load_step){.driver = driver,
                           .rate = vectors,
                           .other_rate = vectors + size,
                           .previous_u = vectors + 2 * size};
}

mp_status mpx_newton_correct(mpx_driver *driver, double load_factor, double correction_limit,
                             bool *converged)
{
    const size_t size = driver->model->size;
    const size_t limit = mpx_iteration_limit(driver->settings, MPX_DEFAULT_NEWTON_ITERATIONS);
    driver->iteration = 0;
    *converged = false;
    while (!*converged && (size_t)driver->iteration < limit) {
        MPX_TRY(mpx_linearise(driver, load_factor));
        if (driver->factored == NULL || (isfinite(correction_limit) && driver->met_instability)) {
            break;
        }
        /* U += K^-1 R */
        mpx_copy(size, driver->residual, driver->correction);
        MPX_TRY(mpx_matrix_solve(driver->factored, driver->correction, driver->error));
        mpx_add_scaled(size, 1, driver->correction, driver->trial);
        MPX_TRY(mpx_check_convergence(driver, load_factor, 1, converged));
        correction_limit -= *converged ? 0 : driver->correction_norm;
        if (!(correction_limit >= 0)) {
            break;
        }
    }
    return MP_OK;
}

/* Extrapolates the Hermite cubic through the last two states and their rates, or else the
 * tangent. */
static void predict(const mpx_load_step *self, double load_factor)
{
    mpx_driver *driver = self->driver;
    const double *u = driver->state->u;
    const double step = load_factor - driver->state->load_factor;
    const double back = self->previous_step;
    const double ratio = back > 0 && step <= MPX_CUBIC_REACH * back ? step / back : 0;
    const double u_weight = ratio * ratio * (3 + 2 * ratio);
    const double rate_weight = ratio * ratio * (1 + ratio) * back;
    for (size_t i = 0; i < driver->model->size; i++) {
        driver->trial[i] = u[i] + step * self->rate[i];
    }
    for (size_t i = 0; ratio > 0 && i < driver->model->size; i++) {
        driver->trial[i] += u_weight * (self->previous_u[i] - u[i] + back * self->rate[i]) +
                            rate_weight * (self->other_rate[i] - self->rate[i]);
    }
    mpx_model_prescribe(driver->model, load_factor, driver->trial);
}

/* The share of the step's displacement that the rates at its ends do not predict. The change in
 * each unknown should equal step times the end rate. It should also lie between zero and step times
 * the start rate, which allows for a path that stiffens. The largest entries are compared and not
 * the norms, so that one buckling member shows. */
static double deviation_of(const mpx_load_step *self, double step, const double *end_rate)
{
    const mpx_driver *driver = self->driver;
    const mpx_model *model = driver->model;
    double moved = 0;
    double missed = 0;
    for (size_t i = 0; i < model->size; i++) {
        const double scale = mpx_unknown_scale(model, i);
        const double change = (driver->trial[i] - driver->state->u[i]) * scale;
        const double half_start = step * self->rate[i] * scale / 2;
        const double start_miss = fabs(change - half_start) - fabs(half_start);
        const double end_miss = fabs(change - step * end_rate[i] * scale);
        moved = fabs(change) > moved ? fabs(change) : moved;
        missed = start_miss > missed ? start_miss : missed;
        missed = end_miss > missed ? end_miss : missed;
    }
    const double noise =
        MPX_DEVIATION_NOISE * driver->settings->tolerance * mpx_scaled_max(model, driver->trial);
    return missed > 0
               ? missed / (mpx_significant_size(model, moved, step) + noise / MPX_MAX_DEVIATION)
               : 0;
}

mp_status mpx_attempt_step(mpx_load_step *self, double load_factor, mpx_step_outcome *result)
{
    mpx_driver *driver = self->driver;
    predict(self, load_factor);
    self->previous_step = 0;
    driver->met_instability = false;
    bool converged = false;
    const double reached = driver->state->load_factor;
    const double step = load_factor - reached;
    const double correction_limit =
        step > MPX_SAFE_STEP * reached
            ? MPX_CORRECTION_LIMIT * step *
                  mpx_significant_size(driver->model, mpx_scaled_norm(driver->model, self->rate), 1)
            : HUGE_VAL;
    MPX_TRY(mpx_newton_correct(driver, load_factor, correction_limit, &converged));
    if (!converged || !mpx_positive_definite(&driver->pivots)) {
        *result = converged || driver->met_instability ? MPX_STEP_UNSTABLE : MPX_STEP_DIVERGED;
        return MP_OK;
    }
    MPX_TRY(mpx_load_rate(driver, self->other_rate));
    self->deviation = deviation_of(self, step, self->other_rate);
    *result = self->deviation <= MPX_MAX_DEVIATION ? MPX_STEP_SMOOTH : MPX_STEP_JUMPED;
    return MP_OK;
}

void mpx_accept_step(mpx_load_step *self, double load_factor)
{
    const mpx_driver *driver = self->driver;
    double *new_rate = self->other_rate;
    self->other_rate = self->rate;
    self->rate = new_rate;
    mpx_copy(driver->model->size, driver->state->u, self->previous_u);
    self->previous_step =
        self->deviation <= MPX_CUBIC_DEVIATION ? load_factor - driver->state->load_factor : 0;
}
