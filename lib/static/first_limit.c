/* SPDX-License-Identifier: MIT */
/* Each limit gives a share, which is 1 where it is reached. Buckling with a safety b has two more
 * conditions, because the margin alone misses a snap-through, and never falls to 1 in a member that
 * buckles gradually. The load times b must stay below the critical load of the path, and below the
 * load at which the margin is MPX_BUCKLED_MARGIN, times that margin. So the path is followed to b
 * times the least load found. A linear solution gives its scale. */
#include "static/first_limit.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/tuning.h"
#include "model/norms.h"
#include "model/restraints.h"
#include "static/convergence.h"
#include "static/linear.h"
#include "static/path_to_limit.h"

#include <math.h>

/* RANGE is the share of the strain or the motion at which the search ends. */
enum { DEFLECTION, UTILISATION, MARGIN, BUCKLED, RANGE, SHARES };
_Static_assert(SHARES == MPX_PATH_SHARES, "the path follows every share");

typedef struct search {
    mpx_driver *driver;
    mpx_gauge gauge;
    const mp_limits *limits;
    mpx_response response; /* of the last equilibrium, which is never far from the committed one */
    mp_capacity least;     /* so far */
} search;

static double share_of_range(const search *self, double load_factor)
{
    const mpx_model *model = self->driver->model;
    const double free_strain =
        load_factor * model->thermal_displacement / model->characteristic_length;
    return fmax(fmax(self->response.strain, free_strain) / MPX_CAPACITY_STRAIN,
                mpx_relative_size(model, self->driver->trial) / MPX_CAPACITY_MOTION);
}

static mp_status measure(void *context, double load_factor, double shares[MPX_PATH_SHARES])
{
    search *self = context;
    mpx_driver *driver = self->driver;
    mpx_keep_reactions(driver);
    mpx_state trial = *driver->state;
    trial.u = driver->trial;
    trial.load_factor = load_factor;
    trial.force_noise = mpx_force_noise(driver, load_factor);
    MPX_TRY(self->gauge.measure(self->gauge.context, &trial, &self->response));

    const mp_limits *limits = self->limits;
    const mpx_response *response = &self->response;
    shares[DEFLECTION] =
        limits->deflection > 0 ? response->deflection.value / limits->deflection : 0;
    shares[UTILISATION] =
        limits->utilisation > 0 ? response->utilisation.value / limits->utilisation : 0;
    shares[MARGIN] = limits->buckling * response->inverse_margin.value;
    shares[BUCKLED] = MPX_BUCKLED_MARGIN * response->inverse_margin.value;
    shares[RANGE] = share_of_range(self, load_factor);
    for (int i = 0; i < SHARES; i++) {
        if (!isfinite(shares[i])) {
            return MPX_FAIL(
                driver->error, MP_ERROR_PRECISION,
                "the share of a limit overflows; check the units of the loads and limits");
        }
    }
    return MP_OK;
}

static void keep_if_least(search *self, int share, double load_factor)
{
    if (!(load_factor < self->least.load_factor)) {
        return;
    }
    mp_limit limit = MP_LIMIT_BUCKLING;
    mpx_extreme place = self->response.inverse_margin;
    if (share == DEFLECTION) {
        limit = MP_LIMIT_DEFLECTION;
        place = self->response.deflection;
    } else if (share == UTILISATION) {
        limit = MP_LIMIT_UTILISATION;
        place = self->response.utilisation;
    } else if (share == RANGE) {
        limit = MP_LIMIT_NONE;
        place = (mpx_extreme){0};
    }
    self->least = (mp_capacity){.limit = limit,
                                .load_factor = load_factor,
                                .at = place.at,
                                .cell = place.cell,
                                .cell_member = place.cell_member};
}

static mp_status measure_linear_solution(search *self, double shares[MPX_PATH_SHARES])
{
    mpx_driver *driver = self->driver;
    mpx_model_prescribe(driver->model, 1, driver->trial);
    MPX_TRY(mpx_solve_linear_system(driver, 1, NULL));
    mpx_evaluate(driver, 1, NULL);
    MPX_TRY(mpx_commit(driver, 1, 0));
    return measure(self, 1, shares);
}

static void scale_linear_solution(search *self, const double shares[MPX_PATH_SHARES])
{
    for (int i = DEFLECTION; i <= MARGIN; i++) {
        if (shares[i] > shares[RANGE] / MPX_UNREACHABLE_LIMIT) {
            keep_if_least(self, i, 1 / shares[i]);
        }
    }
}

/* Returns what the load factor at which this share is 1 must be multiplied by. Where the search
 * ends without a limit, only so much of the load is known to have the safety against buckling. */
static double factor_on_load(const search *self, int share)
{
    if (share == BUCKLED) {
        return MPX_BUCKLED_MARGIN / self->limits->buckling;
    }
    return share == RANGE ? 1 / self->limits->buckling : 1;
}

static mp_status follow(search *self, mpx_path *path)
{
    const mpx_state *state = self->driver->state;
    const double safety = self->limits->buckling;
    MPX_TRY(mpx_path_start(path, self->driver));
    int reached = -1;
    MPX_TRY(mpx_follow_to_limit(path, HUGE_VAL, &reached));
    while (reached >= 0) {
        keep_if_least(self, reached, factor_on_load(self, reached) * state->load_factor);
        if (reached == RANGE) {
            return MP_OK;
        }
        path->shares[reached].watched = path->shares[RANGE].watched = false;
        for (int i = DEFLECTION; i <= MARGIN; i++) {
            path->shares[i].watched &= state->load_factor < self->least.load_factor;
        }
        MPX_TRY(mpx_follow_to_limit(path, safety * self->least.load_factor, &reached));
    }
    keep_if_least(self, BUCKLED, state->critical_load_factor / safety);
    return MP_OK;
}

static mp_status search_path(search *self, const double slopes[MPX_PATH_SHARES])
{
    mpx_path path = {.measure = measure, .context = self};
    for (int i = 0; i < SHARES; i++) {
        const bool of_margin = i == MARGIN || i == BUCKLED;
        path.shares[i] =
            (mpx_share){.watched = i != MARGIN || self->limits->buckling > MPX_BUCKLED_MARGIN,
                        .accuracy = of_margin ? MPX_CAPACITY_MARGIN_WIDTH : MPX_CAPACITY_ACCURACY,
                        .slope = slopes[i]};
    }
    mpx_state_reset(self->driver->state, self->driver->model, true);
    const mp_status status = follow(self, &path);
    mpx_path_free(&path);
    return status;
}

mp_status mpx_find_first_limit(mpx_driver *driver, mpx_gauge gauge, const mp_limits *limits,
                               mp_capacity *capacity)
{
    search self = {
        .driver = driver, .gauge = gauge, .limits = limits, .least = {.load_factor = HUGE_VAL}};
    double shares[MPX_PATH_SHARES];
    MPX_TRY(measure_linear_solution(&self, shares));
    if (driver->settings->geometry == MP_GEOMETRY_LINEAR) {
        scale_linear_solution(&self, shares);
    } else if (shares[RANGE] > 0) {
        MPX_TRY(search_path(&self, shares));
    }
    *capacity = self.least;
    return MP_OK;
}
