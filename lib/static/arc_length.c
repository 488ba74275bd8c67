/* Arc-length continuation: a step along the tangent, corrected on the plane normal to it.
 *
 * Length is measured as ds^2 = |dU|^2 / scale^2 + d(load factor)^2. The scale starts as the linear
 * solution and grows with the motion, so that a soft branch takes no more steps than a stiff one.
 * Limit points are passed. At a bifurcation the path leaves for the stable branch. */
#include "static/driver.h"

#include <math.h>

typedef struct path {
    mpx_driver *driver;
    double *rate;     /* dU / d(load factor) at the converged state */
    double *new_rate; /* and at the trial state */
    double *travel;   /* from the one to the other */
    double heading;   /* +1 while the load rises, -1 while it falls */
    double scale;
    double length;
    bool just_cut;
} path;

/* The length of the tangent (rate, 1). */
static double speed(const path *way, const double *rate)
{
    return hypot(mpx_motion_norm(way->driver->model, rate) / way->scale, 1);
}

static double tangent_dot(const path *way, const double *rate, const double *motion, double rise)
{
    return mpx_motion_dot(way->driver->model, rate, motion) / way->scale / way->scale + rise;
}

static mp_status correct(path *way, double *load_factor, bool *converged)
{
    mpx_driver *driver = way->driver;
    const size_t size = driver->model->size;
    const size_t limit = driver->settings->max_iterations;
    double *balancing = way->travel;
    driver->iteration = 0;
    *converged = false;
    while (!*converged &&
           (size_t)driver->iteration < (limit ? limit : MPX_DEFAULT_NEWTON_ITERATIONS)) {
        MPX_TRY(mpx_linearise(driver, *load_factor));
        if (driver->factored == NULL) {
            break;
        }
        mpx_copy(size, driver->residual, balancing);
        MPX_TRY(mpx_matrix_solve(driver->factored, balancing, driver->error));
        MPX_TRY(mpx_load_rate(driver, way->new_rate));
        const double rise = -tangent_dot(way, way->rate, balancing, 0) /
                            tangent_dot(way, way->rate, way->new_rate, 1);
        mpx_copy(size, balancing, driver->correction);
        mpx_add_scaled(size, rise, way->new_rate, driver->correction);
        mpx_add_scaled(size, 1, driver->correction, driver->trial);
        *load_factor += rise;
        mpx_model_prescribe(driver->model, *load_factor, driver->trial);
        MPX_TRY(mpx_check_convergence(driver, *load_factor, 1, converged));
    }
    return MP_OK;
}

/* The step that would pass the full load ends on it instead. */
static mp_status attempt(path *way, double *load_factor, bool *converged)
{
    mpx_driver *driver = way->driver;
    const mpx_state *state = driver->state;
    const double rise = way->heading * way->length / speed(way, way->rate);
    const bool lands = state->load_factor + rise >= 1 - 1e-9;
    *load_factor = lands ? 1 : state->load_factor + rise;
    mpx_copy(driver->model->size, state->u, driver->trial);
    mpx_add_scaled(driver->model->size, *load_factor - state->load_factor, way->rate,
                   driver->trial);
    mpx_model_prescribe(driver->model, *load_factor, driver->trial);
    if (!lands) {
        MPX_TRY(correct(way, load_factor, converged));
        *converged = *converged && *load_factor < 1;
        return MP_OK;
    }
    MPX_TRY(mpx_newton_correct(driver, 1, HUGE_VAL, converged));
    if (*converged) {
        MPX_TRY(mpx_load_rate(driver, way->new_rate));
        mpx_evaluate(driver, 1, NULL);
    }
    return MP_OK;
}

/* Sets the heading at the trial state, and tells whether the step followed the curve. */
static bool follows_curve(path *way, double load_factor, double *heading)
{
    const mpx_driver *driver = way->driver;
    const double rise = load_factor - driver->state->load_factor;
    mpx_copy(driver->model->size, driver->trial, way->travel);
    mpx_add_scaled(driver->model->size, -1, driver->state->u, way->travel);
    const double length = hypot(mpx_motion_norm(driver->model, way->travel) / way->scale, rise);
    const double at_start = tangent_dot(way, way->rate, way->travel, rise) / speed(way, way->rate);
    const double at_end =
        tangent_dot(way, way->new_rate, way->travel, rise) / speed(way, way->new_rate);
    *heading = copysign(1, at_end);
    return fmin(way->heading * at_start, fabs(at_end)) >= MPX_ARC_COSINE * length;
}

static mp_status accept(path *way, double load_factor, double heading)
{
    mpx_driver *driver = way->driver;
    double *old_rate = way->rate;
    way->rate = way->new_rate;
    way->new_rate = old_rate;
    way->heading = heading;
    way->scale = fmax(way->scale, mpx_motion_norm(driver->model, driver->trial));
    const double longest = sqrt(2) / (double)driver->settings->steps;
    way->length = fmin(longest, way->just_cut ? way->length : 2 * way->length);
    way->just_cut = false;
    mpx_watch_for_knee(driver, load_factor, way->rate);
    return mpx_commit(driver, load_factor, (size_t)driver->pivots.negative);
}

static mp_status advance(path *way)
{
    mpx_driver *driver = way->driver;
    mpx_state *state = driver->state;
    double load_factor = 0;
    double heading = way->heading;
    bool converged = false;
    MPX_TRY(attempt(way, &load_factor, &converged));
    const bool follows = converged && follows_curve(way, load_factor, &heading);
    const bool was_stable = state->unstable_modes == 0;
    const bool loses_stability = was_stable && driver->pivots.negative > 0;
    const double reached =
        hypot(mpx_motion_norm(driver->model, state->u) / way->scale, state->load_factor);
    const bool strayed =
        was_stable && driver->met_instability && way->length > MPX_SAFE_STEP * reached;
    /* Two limit points in one step would look like none, or like a bifurcation. */
    const bool consistent =
        heading == way->heading || (size_t)driver->pivots.negative != state->unstable_modes;
    if (follows && consistent && !loses_stability && !strayed) {
        return accept(way, load_factor, heading);
    }
    if (way->length > fmax(MPX_SMALLEST_STEP * reached, 1e-14)) {
        way->length /= 2;
        way->just_cut = true;
        return MP_OK;
    }
    if (follows && heading != way->heading) {
        mpx_record_critical_load(state, state->load_factor);
        return accept(way, load_factor, heading);
    }
    if (!was_stable || state->load_factor < 0) {
        return mpx_fail_to_converge(driver, "the path branches past its limit load: Newton's "
                                            "method jumps to a stable state instead");
    }
    const bool critical = driver->met_instability || mpx_nears_critical_load(driver);
    if (state->load_factor == 0 || (!converged && !critical)) {
        return mpx_fail_to_converge(driver, "check the size and units of the loads, or allow more "
                                            "iterations or a looser tolerance");
    }
    MPX_TRY(mpx_pass_critical_point(driver, 1));
    way->heading = 1;
    way->scale = fmax(way->scale, mpx_motion_norm(driver->model, state->u));
    return mpx_load_rate(driver, way->rate);
}

mp_status mpx_run_arc_length(mpx_driver *driver)
{
    const mpx_state *state = driver->state;
    const size_t steps = driver->settings->steps;
    path way = {.driver = driver,
                .rate = driver->spare[0],
                .new_rate = driver->spare[1],
                .travel = driver->spare[2],
                .heading = 1,
                .length = sqrt(2) / (double)steps};
    MPX_TRY(mpx_start_path(driver));
    way.scale = mpx_motion_norm(driver->model, way.rate);
    way.scale = way.scale > 1e-140 ? way.scale : driver->model->lever; /* no load */
    while (state->load_factor < 1) {
        const bool runs_away = state->steps.count > 0 &&
                               fabs(state->steps.items[state->steps.count - 1].max_deflection) >
                                   MPX_RUNAWAY_DEFLECTION * driver->model->extent;
        if (runs_away ||
            state->steps.count >=
                MPX_ARC_STEPS_PER_STEP * (steps > MPX_DEFAULT_STEPS ? steps : MPX_DEFAULT_STEPS)) {
            return mpx_fail_to_converge(driver,
                                        "the path does not come to the full load: reduce it");
        }
        driver->met_instability = false;
        MPX_TRY(advance(&way));
    }
    if (state->unstable_modes > 0) {
        return MPX_FAIL(driver->error, MP_ERROR_UNSTABLE,
                        "the path reaches the full load in an unstable state, which is kept; "
                        "Newton's method finds the stable one");
    }
    return MP_OK;
}
