/* Newton's method in load steps, on the stable path.
 *
 * Newton converges to unstable states and to far branches as readily as to the right one. So a step
 * counts only if every tangent on the way was positive definite, and those at its ends point along
 * the step. Others are halved, and where halving ends the path has a critical point. */
#include "static/driver.h"

#include <math.h>

typedef struct path {
    mpx_driver *driver;
    double *rate; /* dU / d(load factor) at the converged state */
    double *earlier_u, *earlier_rate;
    double last_step; /* from the earlier state; zero if that is not to be used */
    double bend;      /* of the last attempt */
    double step;
    bool just_cut;
} path;

typedef enum outcome { SMOOTH, JUMPED, UNSTABLE, DIVERGED } outcome;

mp_status mpx_newton_correct(mpx_driver *driver, double load_factor, double leash, bool *converged)
{
    const size_t size = driver->model->size;
    const size_t limit = driver->settings->max_iterations;
    driver->iteration = 0;
    *converged = false;
    while (!*converged &&
           (size_t)driver->iteration < (limit ? limit : MPX_DEFAULT_NEWTON_ITERATIONS)) {
        MPX_TRY(mpx_linearise(driver, load_factor));
        if (driver->factored == NULL || (isfinite(leash) && driver->met_instability)) {
            break;
        }
        mpx_copy(size, driver->residual, driver->correction);
        MPX_TRY(mpx_matrix_solve(driver->factored, driver->correction, driver->error));
        mpx_add_scaled(size, 1, driver->correction, driver->trial);
        MPX_TRY(mpx_check_convergence(driver, load_factor, 1, converged));
        leash -= *converged ? 0 : mpx_motion_norm(driver->model, driver->correction);
        if (!(leash >= 0)) {
            break;
        }
    }
    return MP_OK;
}

/* The cubic through the last two states and their rates, or else the tangent. */
static void predict(const path *way, double load_factor)
{
    mpx_driver *driver = way->driver;
    const double *u = driver->state->u;
    const double step = load_factor - driver->state->load_factor;
    const double back = way->last_step;
    const double ratio = back > 0 && step <= MPX_CUBIC_REACH * back ? step / back : 0;
    const double on_gap = ratio * ratio * (3 + 2 * ratio);
    const double on_turn = ratio * ratio * (1 + ratio) * back;
    for (size_t i = 0; i < driver->model->size; i++) {
        driver->trial[i] = u[i] + step * way->rate[i];
    }
    for (size_t i = 0; ratio > 0 && i < driver->model->size; i++) {
        driver->trial[i] += on_gap * (way->earlier_u[i] - u[i] + back * way->rate[i]) +
                            on_turn * (way->earlier_rate[i] - way->rate[i]);
    }
    mpx_model_prescribe(driver->model, load_factor, driver->trial);
}

/* The share of the step that the tangents at its ends do not account for. The largest entries are
 * compared, so that one buckling member shows. A path that stiffens may fall well short of its
 * first tangent, but neither overrun it nor go against it. */
static double bend_of(const path *way, double step, const double *end_rate)
{
    const mpx_driver *driver = way->driver;
    const mpx_model *model = driver->model;
    double moved = 0;
    double missed = 0;
    for (size_t i = 0; i < model->size; i++) {
        const double weight = mpx_weight(model, i);
        const double change = (driver->trial[i] - driver->state->u[i]) * weight;
        const double half_start = step * way->rate[i] * weight / 2;
        const double start_miss = fabs(change - half_start) - fabs(half_start);
        const double end_miss = fabs(change - step * end_rate[i] * weight);
        moved = fabs(change) > moved ? fabs(change) : moved;
        missed = start_miss > missed ? start_miss : missed;
        missed = end_miss > missed ? end_miss : missed;
    }
    const double noise = 10 * driver->settings->tolerance * mpx_motion_max(model, driver->trial);
    return missed > 0 ? missed / (moved + noise / MPX_MAX_DEVIATION) : 0;
}

/* Leaves the new rate in earlier_rate, whose old value only the prediction needed. */
static mp_status attempt(path *way, double load_factor, outcome *result)
{
    mpx_driver *driver = way->driver;
    predict(way, load_factor);
    way->last_step = 0;
    driver->met_instability = false;
    bool converged = false;
    const double reached = driver->state->load_factor;
    const double step = load_factor - reached;
    const double leash =
        step > MPX_SAFE_STEP * reached
            ? MPX_CORRECTION_LIMIT * step * mpx_motion_norm(driver->model, way->rate)
            : HUGE_VAL;
    MPX_TRY(mpx_newton_correct(driver, load_factor, leash, &converged));
    if (!converged || !mpx_positive_definite(&driver->pivots)) {
        *result = converged || driver->met_instability ? UNSTABLE : DIVERGED;
        return MP_OK;
    }
    MPX_TRY(mpx_load_rate(driver, way->earlier_rate));
    if (driver->model->has_displacement) {
        mpx_evaluate(driver, load_factor, NULL); /* the rate used the residual's storage */
    }
    way->bend = bend_of(way, step, way->earlier_rate);
    *result = way->bend <= MPX_MAX_DEVIATION ? SMOOTH : JUMPED;
    return MP_OK;
}

static mp_status accept(path *way, double load_factor)
{
    mpx_driver *driver = way->driver;
    double *new_rate = way->earlier_rate;
    way->earlier_rate = way->rate;
    way->rate = new_rate;
    mpx_copy(driver->model->size, driver->state->u, way->earlier_u);
    way->last_step =
        way->bend <= MPX_CUBIC_DEVIATION ? load_factor - driver->state->load_factor : 0;
    mpx_watch_for_knee(driver, load_factor, way->rate);
    return mpx_commit(driver, load_factor, 0);
}

static mp_status restart_past_critical_point(path *way, double target)
{
    mpx_driver *driver = way->driver;
    const double critical = driver->state->load_factor;
    MPX_TRY(mpx_pass_critical_point(driver, target));
    way->rate = driver->spare[0];
    way->earlier_rate = driver->spare[1];
    way->step = fmax(driver->state->load_factor - critical, MPX_SMALLEST_STEP * critical);
    return mpx_load_rate(driver, way->rate);
}

static mp_status step_towards(path *way, double target)
{
    mpx_driver *driver = way->driver;
    const double reached = driver->state->load_factor;
    const double next =
        reached + MPX_STEP_STRETCH * way->step >= target ? target : reached + way->step;
    outcome result = DIVERGED;
    MPX_TRY(attempt(way, next, &result));
    if (result == SMOOTH) {
        way->step = fmin(1, way->just_cut ? way->step : 2 * way->step);
        way->just_cut = false;
        return accept(way, next);
    }
    if (next - reached > fmax(MPX_SMALLEST_STEP * reached, 1e-14)) {
        way->step = (next - reached) / 2;
        way->just_cut = true;
        return MP_OK;
    }
    if ((result == DIVERGED && !mpx_nears_critical_load(driver)) || reached == 0) {
        return mpx_fail_to_converge(driver, "check the size and units of the loads, allow more "
                                            "iterations or a looser tolerance, or use arc length");
    }
    return restart_past_critical_point(way, target);
}

mp_status mpx_run_newton(mpx_driver *driver, double final_load_factor)
{
    const size_t steps = driver->settings->steps;
    path way = {.driver = driver,
                .rate = driver->spare[0],
                .earlier_rate = driver->spare[1],
                .earlier_u = driver->spare[2],
                .step = 1};
    MPX_TRY(mpx_start_path(driver));
    for (size_t i = 1; i <= steps; i++) {
        const double target = final_load_factor * ((double)i / (double)steps);
        while (driver->state->load_factor < target) {
            if (driver->state->steps.count > steps + MPX_MAX_EXTRA_STEPS) {
                return mpx_fail_to_converge(driver, "the steps have become too small: allow more "
                                                    "iterations, or use arc length");
            }
            MPX_TRY(step_towards(&way, target));
        }
    }
    return MP_OK;
}
