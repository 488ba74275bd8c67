/* SPDX-License-Identifier: MIT */
/* A share may rise and fall again, so the steps must not pass over a peak. Each ends no later than
 * where the last chord of any share would reach 1. Around a peak the share is concave and lies
 * below that chord, so the steps close in on its first crossing from below. A convex share
 * overshoots instead. That state is not committed, and brackets the load for regula falsi in its
 * Illinois form. */
#include "static/path_to_limit.h"

#include "base/error.h"
#include "base/tuning.h"
#include "linalg/vector.h"
#include "static/convergence.h"

#include <math.h>
#include <stdlib.h>

/* From the committed state to one that has passed a limit. */
typedef struct bracket {
    double load_factor; /* of the latter; infinite until there is one */
    double shares[MPX_PATH_SHARES];
    double weight; /* of its excess, against the shortfall of the committed state */
    bool overshot; /* the last state that was measured is that one */
} bracket;

mp_status mpx_path_start(mpx_path *path, mpx_driver *driver)
{
    path->vectors = MPX_NEW(double, MPX_LOAD_STEP_VECTORS * driver->model->size);
    if (path->vectors == NULL) {
        return MPX_OUT_OF_MEMORY(driver->error);
    }
    path->stepper = mpx_load_step_of(driver, path->vectors);
    path->step = HUGE_VAL;
    MPX_TRY(mpx_start_path(driver));
    MPX_TRY(mpx_load_rate(driver, path->stepper.rate));
    /* The first step is long, and the structure may soften much within it. */
    path->compliance.least_compliance = mpx_compliance(driver->model, path->stepper.rate);
    return MP_OK;
}

void mpx_path_free(mpx_path *path)
{
    free(path->vectors);
}

static double committed_load(const mpx_path *path)
{
    return path->stepper.driver->state->load_factor;
}

static bool exceeds(const mpx_share *share, double value)
{
    return share->watched && value > 1 + share->accuracy;
}

/* A share that jumps, or is very steep, is reached when its bracket has closed. */
static int reached_share(const mpx_path *path, const bracket *above)
{
    const bool closed = above->load_factor <= committed_load(path) * (1 + MPX_CAPACITY_ACCURACY);
    for (int i = 0; i < MPX_PATH_SHARES; i++) {
        const mpx_share *share = &path->shares[i];
        if ((share->watched && share->value >= 1 - share->accuracy) ||
            (closed && exceeds(share, above->shares[i]))) {
            return i;
        }
    }
    return -1;
}

/* The sharpest point of an imperfect bifurcation is found only to half a step. */
static double longest_step_at(double sharpness, double load_factor)
{
    return sharpness > MPX_RESOLVED_SHARPNESS
               ? load_factor * fmax(MPX_SHARP_STEP, MPX_COMPLIANCE_PER_STEP / sharpness)
               : HUGE_VAL;
}

static double next_step(const mpx_path *path, const bracket *above)
{
    const double load = committed_load(path);
    double step = fmin(path->step, load > 0 ? load : HUGE_VAL);
    step = fmin(step, longest_step_at(path->compliance.last_sharpness, load));
    for (int i = 0; i < MPX_PATH_SHARES; i++) {
        const mpx_share *share = &path->shares[i];
        const double shortfall = 1 - share->value;
        if (share->watched && share->slope > 0) {
            step = fmin(step, fmin(shortfall, MPX_SHARE_PER_STEP) / share->slope);
        }
        if (exceeds(share, above->shares[i])) {
            const double excess = above->weight * (above->shares[i] - 1);
            step = fmin(step, (above->load_factor - load) * shortfall / (shortfall + excess));
        }
    }
    return fmax(step, load * MPX_CAPACITY_ACCURACY / 2);
}

static void sample_compliance(mpx_path *path, double load_factor)
{
    const mpx_driver *driver = path->stepper.driver;
    mpx_compliance_history *history = &path->compliance;
    const double compliance = mpx_compliance(driver->model, path->stepper.rate);
    if (load_factor >= history->last_load_factor * (1 + MPX_COMPLIANCE_LOAD_STEP) ||
        fabs(compliance - history->compliance) >= MPX_COMPLIANCE_CHANGE * history->compliance) {
        mpx_detect_imperfect_bifurcation(driver, history, load_factor, path->stepper.rate);
    }
}

static mp_status accept(mpx_path *path, double load_factor, const double *values)
{
    const double step = load_factor - committed_load(path);
    for (int i = 0; i < MPX_PATH_SHARES; i++) {
        mpx_share *share = &path->shares[i];
        if (step >= MPX_SHORTEST_SLOPE_STEP * load_factor) {
            share->slope = (values[i] - share->value) / step;
        }
        share->value = values[i];
    }
    path->step *= path->just_cut ? 1 : 2;
    path->just_cut = false;
    mpx_accept_step(&path->stepper, load_factor);
    sample_compliance(path, load_factor);
    return mpx_commit(path->stepper.driver, load_factor, 0);
}

static mp_status judge(mpx_path *path, double load_factor, bracket *above)
{
    double values[MPX_PATH_SHARES];
    MPX_TRY(path->measure(path->context, load_factor, values));
    bool overshot = false;
    for (int i = 0; i < MPX_PATH_SHARES; i++) {
        overshot |= exceeds(&path->shares[i], values[i]);
    }
    const bool repeated = overshot == above->overshot && isfinite(above->load_factor);
    above->weight = repeated ? above->weight * (overshot ? 2 : 0.5) : 1;
    above->overshot = overshot;
    if (overshot) {
        above->load_factor = load_factor;
        mpx_copy(MPX_PATH_SHARES, values, above->shares);
        return MP_OK;
    }
    if (load_factor >= above->load_factor) {
        *above = (bracket){.load_factor = HUGE_VAL}; /* its excess was noise */
    }
    return accept(path, load_factor, values);
}

static mp_status fail_to_follow(const mpx_path *path)
{
    return MPX_FAIL(
        path->stepper.driver->error, MP_ERROR_NO_CONVERGENCE,
        "no convergence beyond load factor %.6g, so the capacity is unknown; allow more "
        "iterations or a looser tolerance, or use a linear analysis",
        committed_load(path));
}

/* Where even the smallest step fails, the path has a critical point. */
static mp_status cut_step(mpx_path *path, double step, double first_step, mpx_step_outcome outcome)
{
    mpx_driver *driver = path->stepper.driver;
    const double load = committed_load(path);
    if (step > (load > 0 ? MPX_SMALLEST_STEP * load : MPX_SMALLEST_FIRST_STEP * first_step)) {
        path->step = step / 2;
        path->just_cut = true;
        return MP_OK;
    }
    if (load > 0 && outcome == MPX_STEP_DIVERGED && !mpx_nears_critical_load(driver)) {
        /* Steps that aim right at a bifurcation diverge without showing the instability beyond. */
        mpx_step_outcome beyond = MPX_STEP_DIVERGED;
        MPX_TRY(mpx_attempt_step(&path->stepper, load * (1 + MPX_NEAR_CRITICAL / 2), &beyond));
    }
    if (load == 0 || (outcome == MPX_STEP_DIVERGED && !mpx_nears_critical_load(driver))) {
        return fail_to_follow(path);
    }
    mpx_record_critical_load(driver->state, load);
    return MP_OK;
}

static mp_status try_step(mpx_path *path, double load_factor, double first_step, bracket *above)
{
    const double step = load_factor - committed_load(path);
    mpx_step_outcome outcome = MPX_STEP_DIVERGED;
    MPX_TRY(mpx_attempt_step(&path->stepper, load_factor, &outcome));
    if (outcome != MPX_STEP_SMOOTH) {
        return cut_step(path, step, first_step, outcome);
    }
    const double compliance = mpx_compliance(path->stepper.driver->model, path->stepper.other_rate);
    const double sharpness = mpx_sharpness_since(&path->compliance, load_factor, compliance);
    return step > 2 * longest_step_at(sharpness, load_factor)
               ? cut_step(path, step, first_step, outcome)
               : judge(path, load_factor, above);
}

/* An imperfect bifurcation is known only once the compliance has fallen again. */
static bool may_have_buckled_by(const mpx_path *path, double end)
{
    const mpx_compliance_history *history = &path->compliance;
    return history->load_factor < end &&
           (history->is_buckling || history->sharpness > MPX_RESOLVED_SHARPNESS);
}

mp_status mpx_follow_to_limit(mpx_path *path, double end, int *reached)
{
    const mpx_state *state = path->stepper.driver->state;
    bracket above = {.load_factor = HUGE_VAL};
    const double first_step = next_step(path, &above);
    for (int attempt = 0; attempt < MPX_MAX_EXTRA_STEPS; attempt++) {
        *reached = reached_share(path, &above);
        const double load = state->load_factor;
        if (*reached >= 0 || isfinite(state->critical_load_factor) ||
            (load >= end && !may_have_buckled_by(path, end))) {
            return MP_OK;
        }
        const double next = load + next_step(path, &above);
        MPX_TRY(try_step(path, load < end ? fmin(next, end) : next, first_step, &above));
    }
    return fail_to_follow(path);
}
