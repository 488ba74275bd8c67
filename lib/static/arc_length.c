/* Each step goes along the tangent of the path, and is corrected on the plane normal to it (Riks).
 *
 * Length is measured as ds^2 = |dU|^2 / scale^2 + d(load factor)^2. The scale starts as the norm of
 * the linear solution and grows with |U|, so that a soft branch takes no more steps than a stiff
 * one. */
#include "static/arc_length.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/tuning.h"
#include "linalg/vector.h"
#include "model/norms.h"
#include "model/restraints.h"
#include "static/branch_switch.h"
#include "static/convergence.h"
#include "static/critical.h"
#include "static/load_step.h"

#include <math.h>

typedef struct arc_length {
    mpx_method method;
    double *rate;      /* dU / d(load factor) at the committed state */
    double *new_rate;  /* and at the trial state */
    double *increment; /* K^-1 R while correcting, and then the whole step's change in U */
    double direction;  /* +1 while the load rises, -1 while it falls */
    double scale;
    double length; /* of the next step */
    bool just_cut;
    mpx_compliance_history compliance;
    double vectors[];
} arc_length;

/* On a linear path, the full load is then reached in the number of steps that was asked for. */
static double longest_step(const mpx_driver *driver)
{
    return sqrt(2) / (double)driver->settings->steps;
}

/* The length of the tangent (rate, 1). */
static double tangent_length(const arc_length *self, const double *rate)
{
    return hypot(mpx_scaled_norm(self->method.driver->model, rate) / self->scale, 1);
}

/* (rate, 1) . (change, load_change) */
static double tangent_dot(const arc_length *self, const double *rate, const double *change,
                          double load_change)
{
    return mpx_scaled_dot(self->method.driver->model, rate, change) / self->scale / self->scale +
           load_change;
}

static mp_status correct(arc_length *self, double *load_factor, bool *converged)
{
    mpx_driver *driver = self->method.driver;
    const size_t size = driver->model->size;
    const size_t limit = mpx_iteration_limit(driver->settings, MPX_DEFAULT_NEWTON_ITERATIONS);
    driver->iteration = 0;
    *converged = false;
    while (!*converged && (size_t)driver->iteration < limit) {
        MPX_TRY(mpx_linearise(driver, *load_factor));
        if (driver->factored == NULL) {
            break;
        }
        /* dU = K^-1 R + load_change K^-1 F, with (dU, load_change) normal to the tangent at the
         * step's start. */
        mpx_copy(size, driver->residual, self->increment);
        MPX_TRY(mpx_matrix_solve(driver->factored, self->increment, driver->error));
        MPX_TRY(mpx_load_rate(driver, self->new_rate));
        const double load_change = -tangent_dot(self, self->rate, self->increment, 0) /
                                   tangent_dot(self, self->rate, self->new_rate, 1);
        mpx_copy(size, self->increment, driver->correction);
        mpx_add_scaled(size, load_change, self->new_rate, driver->correction);
        mpx_add_scaled(size, 1, driver->correction, driver->trial);
        *load_factor += load_change;
        mpx_model_prescribe(driver->model, *load_factor, driver->trial);
        MPX_TRY(mpx_check_convergence(driver, *load_factor, 1, converged));
    }
    return MP_OK;
}

/* The step that would pass the full load ends on it instead. */
static mp_status attempt(arc_length *self, double *load_factor, bool *converged)
{
    mpx_driver *driver = self->method.driver;
    const mpx_state *state = driver->state;
    const double load_change = self->direction * self->length / tangent_length(self, self->rate);
    const bool is_last = state->load_factor + load_change >= 1 - 1e-9;
    *load_factor = is_last ? 1 : state->load_factor + load_change;
    mpx_copy(driver->model->size, state->u, driver->trial);
    mpx_add_scaled(driver->model->size, *load_factor - state->load_factor, self->rate,
                   driver->trial);
    mpx_model_prescribe(driver->model, *load_factor, driver->trial);
    if (!is_last) {
        MPX_TRY(correct(self, load_factor, converged));
        *converged = *converged && *load_factor < 1;
        return MP_OK;
    }
    MPX_TRY(mpx_newton_correct(driver, 1, HUGE_VAL, converged));
    return *converged ? mpx_load_rate(driver, self->new_rate) : MP_OK;
}

/* Sets the direction at the trial state, and tells whether the step followed the curve. */
static bool follows_curve(arc_length *self, double load_factor, double *direction)
{
    const mpx_driver *driver = self->method.driver;
    const double load_change = load_factor - driver->state->load_factor;
    mpx_copy(driver->model->size, driver->trial, self->increment);
    mpx_add_scaled(driver->model->size, -1, driver->state->u, self->increment);
    const double length =
        hypot(mpx_scaled_norm(driver->model, self->increment) / self->scale, load_change);
    const double at_start = tangent_dot(self, self->rate, self->increment, load_change) /
                            tangent_length(self, self->rate);
    const double at_end = tangent_dot(self, self->new_rate, self->increment, load_change) /
                          tangent_length(self, self->new_rate);
    *direction = copysign(1, at_end);
    return fmin(self->direction * at_start, fabs(at_end)) >= MPX_ARC_COSINE * length;
}

static mp_status accept(arc_length *self, double load_factor, double direction)
{
    mpx_driver *driver = self->method.driver;
    double *old_rate = self->rate;
    self->rate = self->new_rate;
    self->new_rate = old_rate;
    self->direction = direction;
    self->scale = fmax(self->scale, mpx_scaled_norm(driver->model, driver->trial));
    self->length = fmin(longest_step(driver), self->just_cut ? self->length : 2 * self->length);
    self->just_cut = false;
    mpx_detect_imperfect_bifurcation(driver, &self->compliance, load_factor, self->rate);
    return mpx_commit(driver, load_factor, (size_t)driver->pivots.negative);
}

static mp_status advance(arc_length *self)
{
    mpx_driver *driver = self->method.driver;
    mpx_state *state = driver->state;
    double load_factor = 0;
    double direction = self->direction;
    bool converged = false;
    MPX_TRY(attempt(self, &load_factor, &converged));
    const bool follows = converged && follows_curve(self, load_factor, &direction);
    const bool was_stable = state->unstable_modes == 0;
    const bool loses_stability = was_stable && driver->pivots.negative > 0;
    const double reached =
        hypot(mpx_scaled_norm(driver->model, state->u) / self->scale, state->load_factor);
    const bool may_have_jumped =
        was_stable && driver->met_instability && self->length > MPX_SAFE_STEP * reached;
    /* At a limit point the load turns back and the count of unstable modes changes. A step that
     * shows the first without the second has passed more than one critical point. */
    const bool consistent =
        direction == self->direction || (size_t)driver->pivots.negative != state->unstable_modes;
    if (follows && consistent && !loses_stability && !may_have_jumped) {
        return accept(self, load_factor, direction);
    }
    if (self->length > fmax(MPX_SMALLEST_STEP * reached, MPX_SMALLEST_FIRST_STEP)) {
        self->length /= 2;
        self->just_cut = true;
        return MP_OK;
    }
    /* Even the smallest step fails, so the committed state is at a critical point. */
    if (follows && direction != self->direction) {
        mpx_record_critical_load(state, state->load_factor);
        return accept(self, load_factor, direction);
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
    MPX_TRY(mpx_switch_branch(driver, 1));
    self->direction = 1;
    self->scale = fmax(self->scale, mpx_scaled_norm(driver->model, state->u));
    return mpx_load_rate(driver, self->rate);
}

static mp_status run(mpx_method *method)
{
    arc_length *self = (arc_length *)method;
    mpx_driver *driver = method->driver;
    const mpx_state *state = driver->state;
    const size_t steps = driver->settings->steps;
    MPX_TRY(mpx_start_path(driver));
    MPX_TRY(mpx_load_rate(driver, self->rate));
    const double linear =
        mpx_significant_size(driver->model, mpx_scaled_norm(driver->model, self->rate), 1);
    /* Without a load, any scale whose square does not underflow will do. */
    self->scale = linear > 1e-140 ? linear : driver->model->characteristic_length;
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
        MPX_TRY(advance(self));
    }
    if (state->unstable_modes > 0) {
        return MPX_FAIL(driver->error, MP_ERROR_UNSTABLE,
                        "the path reaches the full load in an unstable state, which is kept; "
                        "Newton's method finds the stable one");
    }
    return MP_OK;
}

mpx_method *mpx_arc_length_method(mpx_driver *driver)
{
    arc_length *self = mpx_method_allocate(driver, run, sizeof *self, 3);
    if (self == NULL) {
        return NULL;
    }
    self->rate = self->vectors;
    self->new_rate = self->vectors + driver->model->size;
    self->increment = self->vectors + 2 * driver->model->size;
    self->direction = 1;
    self->length = longest_step(driver);
    return &self->method;
}
