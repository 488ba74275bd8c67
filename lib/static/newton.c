/* A step that is not smooth is halved. Where even the smallest step fails, the path has a critical
 * point. */
#include "static/newton.h"

#include "base/error.h"
#include "base/tuning.h"
#include "static/branch_switch.h"
#include "static/convergence.h"
#include "static/critical.h"
#include "static/load_step.h"

#include <math.h>

typedef struct newton {
    mpx_method method;
    double final_load_factor;
    mpx_load_step stepper;
    double step; /* the next one to try */
    bool just_cut;
    mpx_compliance_history compliance;
    double vectors[];
} newton;

static double longest_step(const newton *self)
{
    return fmax(1, self->final_load_factor);
}

static mp_status accept(newton *self, double load_factor)
{
    mpx_driver *driver = self->method.driver;
    mpx_accept_step(&self->stepper, load_factor);
    mpx_detect_imperfect_bifurcation(driver, &self->compliance, load_factor, self->stepper.rate);
    return mpx_commit(driver, load_factor, 0);
}

static mp_status restart_past_critical_point(newton *self, double target)
{
    mpx_driver *driver = self->method.driver;
    const double critical = driver->state->load_factor;
    MPX_TRY(mpx_switch_branch(driver, target));
    self->step = fmax(driver->state->load_factor - critical, MPX_SMALLEST_STEP * critical);
    return mpx_load_rate(driver, self->stepper.rate);
}

static mp_status step_towards(newton *self, double target)
{
    mpx_driver *driver = self->method.driver;
    const double reached = driver->state->load_factor;
    const double next =
        reached + MPX_STEP_STRETCH * self->step >= target ? target : reached + self->step;
    mpx_step_outcome result = MPX_STEP_DIVERGED;
    MPX_TRY(mpx_attempt_step(&self->stepper, next, &result));
    if (result == MPX_STEP_SMOOTH) {
        self->step = fmin(longest_step(self), self->just_cut ? self->step : 2 * self->step);
        self->just_cut = false;
        return accept(self, next);
    }
    if (next - reached > fmax(MPX_SMALLEST_STEP * reached, MPX_SMALLEST_FIRST_STEP)) {
        self->step = (next - reached) / 2;
        self->just_cut = true;
        return MP_OK;
    }
    if ((result == MPX_STEP_DIVERGED && !mpx_nears_critical_load(driver)) || reached == 0) {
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
    MPX_TRY(mpx_load_rate(driver, self->stepper.rate));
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
    newton *self = mpx_method_allocate(driver, run, sizeof *self, MPX_LOAD_STEP_VECTORS);
    if (self == NULL) {
        return NULL;
    }
    self->final_load_factor = final_load_factor;
    self->stepper = mpx_load_step_of(driver, self->vectors);
    self->step = longest_step(self);
    return &self->method;
}
