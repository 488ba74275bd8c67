/* SPDX-License-Identifier: MIT */
#include "check/examination.h"

#include "check/doubts.h"
#include "check/state.h"
#include "run/analyses.h"
#include "run/checked.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct place nowhere(void)
{
    return (struct place){.at = {(double)NAN, (double)NAN}};
}

static struct place place_on(const struct run *run, size_t member, mp_point at)
{
    mp_member_place place;
    run_member(run, member, &place);
    return (struct place){at, place.cell, place.cell_member};
}

static struct place place_of_deflection(const struct run *run)
{
    size_t member = 0;
    double largest = 0;
    for (size_t i = 0; i < run_count(run, MP_MEMBERS); i++) {
        const double deflection = fabs(run_member_forces(run, i).deflection);
        if (deflection > (1 + RESULT_ROUNDING) * largest) {
            largest = deflection;
            member = i;
        }
    }
    return place_on(run, member, run_member_forces(run, member).deflection_at);
}

static struct place place_of_buckling(const struct run *run)
{
    if (!isfinite(run->recovery.buckling_margin)) {
        return nowhere();
    }
    const mp_member member = run_member(run, run->recovery.buckling_member, NULL);
    double *x = run_joints(run, MP_STATE_STATIC, MP_JOINT_X);
    double *y = run_joints(run, MP_STATE_STATIC, MP_JOINT_Y);
    const mp_point middle = {(x[member.start] + x[member.end]) / 2,
                             (y[member.start] + y[member.end]) / 2};
    free(x);
    free(y);
    return place_on(run, run->recovery.buckling_member, middle);
}

static void keep_if_worse(const struct examination *self, enum limit limit, double value,
                          double position, struct place place)
{
    struct limit_result *worst = &self->result->limits[limit];
    const double given = self->limits->values[limit];
    if (!isnan(value) && !(share_of_limit(limit, 1, value) <=
                           (1 + EQUAL_SHARES) * share_of_limit(limit, 1, worst->value))) {
        *worst = (struct limit_result){
            value, given > 0 ? share_of_limit(limit, given, value) : (double)NAN, position, place};
    }
}

void keep_failure(const struct examination *self, const mp_error *failure)
{
    if (self->result->failure.status == MP_OK || failure->status == MP_ERROR_CANCELLED) {
        self->result->failure = *failure;
    }
}

static void keep_warnings(const struct examination *self, const struct run *run, double position)
{
    struct combination_result *result = self->result;
    for (size_t i = 0; i < run_count(run, MP_WARNINGS); i++) {
        const mp_warning warning = library_warning(run, i);
        const enum warning_weight weight = weigh_warning(run, self->limits, warning.code);
        const char *code = mp_warning_name(warning.code);
        size_t at = 0;
        while (at < result->warning_count && strcmp(result->warnings[at].code, code) != 0) {
            at++;
        }
        const bool is_new = at == result->warning_count;
        const bool casts_doubt = weight == WARNING_CASTS_DOUBT;
        if (weight != WARNING_IRRELEVANT &&
            (is_new || (casts_doubt && !result->warnings[at].casts_doubt))) {
            result->warnings[at] = (struct assessed_warning){
                code,
                arena_copy_text(self->arena, warning.message, strlen(warning.message)),
                warning.value,
                casts_doubt,
                warning.code,
                position};
            result->warning_count += is_new;
        }
    }
}

static void keep_state(const struct examination *self, const struct run *run, double position)
{
    const struct checked checked = run_checked(run);
    const mp_recovery *recovery = &run->recovery;
    keep_failure(self, &run->failure);
    keep_warnings(self, run, position);
    if (checked.outcome == MP_RECOVERY_UNSOLVED) {
        mp_error unsolved = {.status = MP_ERROR_NO_CONVERGENCE};
        snprintf(unsolved.message, sizeof unsolved.message,
                 "the lattice could not be solved beyond load factor %.4g; check the units of the "
                 "stiffnesses, or run a linear analysis",
                 checked.load_factor);
        keep_failure(self, &unsolved);
        return;
    }
    if (!checked.recovered) {
        return;
    }
    if (checked.reaches_load && !checked.stopped_short) {
        const size_t member = recovery->max_utilisation_member;
        keep_if_worse(self, LIMIT_DEFLECTION, fabs(checked.largest.uy), position,
                      place_of_deflection(run));
        keep_if_worse(self, LIMIT_UTILISATION, recovery->max_utilisation, position,
                      place_on(run, member, run_member_forces(run, member).stress_at));
    }
    keep_if_worse(self, LIMIT_BUCKLING,
                  fmin(checked.first_buckling, recovery->buckling_margin * checked.run_load_factor),
                  position, place_of_buckling(run));
}

static bool keep_capacity(const struct examination *self, struct run *run, double position)
{
    static const enum limit limits[] = {[MP_LIMIT_NONE] = LIMIT_COUNT,
                                        [MP_LIMIT_DEFLECTION] = LIMIT_DEFLECTION,
                                        [MP_LIMIT_UTILISATION] = LIMIT_UTILISATION,
                                        [MP_LIMIT_BUCKLING] = LIMIT_BUCKLING};
    struct combination_result *result = self->result;
    mp_capacity found;
    mp_error failure;
    if (!run_capacity(run, self->limits, &found, &failure, self->problem)) {
        return false;
    }
    keep_failure(self, &failure);
    if (failure.status != MP_OK) {
        result->capacity = (double)NAN;
    } else if (found.load_factor < (1 - EQUAL_SHARES) * result->capacity) {
        result->capacity = found.load_factor;
        result->governing = limits[found.limit];
        result->position = position;
        result->place = found.limit == MP_LIMIT_NONE
                            ? nowhere()
                            : (struct place){found.at, found.cell, found.cell_member};
    }
    return true;
}

static struct loading loading_at(const struct examination *self, double position)
{
    return (struct loading){self->result->combination, position, 1};
}

bool examine_position(struct examination *self, double position)
{
    for (size_t i = 0; i < self->position_count; i++) {
        if (self->positions[i] == position) {
            return true;
        }
    }
    self->positions[self->position_count++] = position;
    struct state state;
    bool accepted = state_solve(&state, self->search->model, loading_at(self, position),
                                self->search->request.finishes, self->problem);
    if (accepted) {
        keep_state(self, &state.run, position);
        accepted = keep_capacity(self, &state.run, position);
    }
    state_free(&state);
    return accepted;
}

bool examine_frequency(const struct examination *self, double position)
{
    struct state state;
    const bool accepted = state_vibrate(&state, self->search->model, loading_at(self, position),
                                        self->search->request.finishes, self->problem);
    if (accepted) {
        keep_failure(self, &state.run.failure);
        keep_warnings(self, &state.run, position);
    }
    if (accepted && state.run.failure.status == MP_OK) {
        keep_if_worse(self, LIMIT_FREQUENCY, lowest_mode_value(&state.run), position, nowhere());
    }
    state_free(&state);
    return accepted;
}
