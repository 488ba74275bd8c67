/* Newton's iteration converges to an unstable state, or to one on a distant branch, as readily as
 * to the state that loading would reach. So a step is accepted only if the tangent stiffness at its
 * end is positive definite, and its displacement is close to what the tangents at both its ends
 * predict. Any other step is halved. Where even the smallest step fails, the path has a critical
 * point. */
#include "static/newton.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/tuning.h"
#include "linalg/vector.h"
#include "model/norms.h"
#include "model/restraints.h"
#include "static/branch_switch.h"
#include "static/convergence.h"
#include "static/critical.h"

#include <math.h>

/* A rate is dU / d(load factor). */
typedef struct newton {
    mpx_method method;
    double final_load_factor;
    double *rate;       /* at the committed state */
    double *previous_u; /* the state before that one */
    double
        *other_rate; /* at previous_u until a step has been predicted, and then at the step's end */
    double previous_step; /* from previous_u; zero if the predictor is not to use that state */
    double deviation;     /* of the last attempt */
    double step;          /* the next one to try */
    bool just_cut;
    mpx_compliance_history compliance;
    double vectors[];
} newton;

typedef enum outcome { SMOOTH, JUMPED, UNSTABLE, DIVERGED } outcome;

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
static void predict(const newton *self, double load_factor)
{
    mpx_driver *driver = self->method.driver;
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
static double deviation_of(const newton *self, double step, const double *end_rate)
{
    const mpx_driver *driver = self->method.driver;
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

static mp_status attempt(newton *self, double load_factor, outcome *result)
{
    mpx_driver *driver = self->method.driver;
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
        *result = converged || driver->met_instability ? UNSTABLE : DIVERGED;
        return MP_OK;
    }
    MPX_TRY(mpx_load_rate(driver, self->other_rate));
    self->deviation = deviation_of(self, step, self->other_rate);
    *result = self->deviation <= MPX_MAX_DEVIATION ? SMOOTH : JUMPED;
    return MP_OK;
}

static mp_status accept(newton *self, double load_factor)
{
    mpx_driver *driver = self->method.driver;
    double *new_rate = self->other_rate;
    self->other_rate = self->rate;
    self->rate = new_rate;
    mpx_copy(driver->model->size, driver->state->u, self->previous_u);
    self->previous_step =
        self->deviation <= MPX_CUBIC_DEVIATION ? load_factor - driver->state->load_factor : 0;
    mpx_detect_imperfect_bifurcation(driver, &self->compliance, load_factor, self->rate);
    return mpx_commit(driver, load_factor, 0);
}

static mp_status restart_past_critical_point(newton *self, double target)
{
    mpx_driver *driver = self->method.driver;
    const double critical = driver->state->load_factor;
    MPX_TRY(mpx_switch_branch(driver, target));
    self->step = fmax(driver->state->load_factor - critical, MPX_SMALLEST_STEP * critical);
    return mpx_load_rate(driver, self->rate);
}

static mp_status step_towards(newton *self, double target)
{
    mpx_driver *driver = self->method.driver;
    const double reached = driver->state->load_factor;
    const double next =
        reached + MPX_STEP_STRETCH * self->step >= target ? target : reached + self->step;
    outcome result = DIVERGED;
    MPX_TRY(attempt(self, next, &result));
    if (result == SMOOTH) {
        self->step = fmin(1, self->just_cut ? self->step : 2 * self->step);
        self->just_cut = false;
        return accept(self, next);
    }
    if (next - reached > fmax(MPX_SMALLEST_STEP * reached, MPX_SMALLEST_FIRST_STEP)) {
        self->step = (next - reached) / 2;
        self->just_cut = true;
        return MP_OK;
    }
    if ((result == DIVERGED && !mpx_nears_critical_load(driver)) || reached == 0) {
        return mpx_fail_to_converge(driver, "check the size and units of the loads, allow more "
                                            "iterations or a looser tolerance, or use arc length");
    }
    return restart_past_critical_point(self, target);
}

static mp_status run(mpx_method *method)
{
    newton *self = (newton *)method;
    mpx_driver *driver = method->driver;
    const size_t steps = driver->settings->steps;
    MPX_TRY(mpx_start_path(driver));
    MPX_TRY(mpx_load_rate(driver, self->rate));
    for (size_t i = 1; i <= steps; i++) {
        const double target = self->final_load_factor * ((double)i / (double)steps);
        while (driver->state->load_factor < target) {
            if (driver->state->steps.count > steps + MPX_MAX_EXTRA_STEPS) {
                return mpx_fail_to_converge(driver, "the steps have become too small: allow more "
                                                    "iterations, or use arc length");
            }
            MPX_TRY(step_towards(self, target));
        }
    }
    return MP_OK;
}

mpx_method *mpx_newton_method(mpx_driver *driver, double final_load_factor)
{
    newton *self = mpx_method_allocate(driver, run, sizeof *self, 3);
    if (self == NULL) {
        return NULL;
    }
    self->final_load_factor = final_load_factor;
    self->rate = self->vectors;
    self->other_rate = self->vectors + driver->model->size;
    self->previous_u = self->vectors + 2 * driver->model->size;
    self->step = 1;
    return &self->method;
}
