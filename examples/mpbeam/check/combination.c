/* SPDX-License-Identifier: MIT */
#include "check/combination.h"

#include "base/limits.h"
#include "check/doubts.h"
#include "check/state.h"
#include "run/analyses.h"
#include "run/checked.h"
#include "run/interrupts.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_POSITIONS = MOST_DOUBTS + MOST_POSITION_SEARCHES * LIMIT_COUNT + 1 };

struct examination {
    struct combination_result *result;
    const struct position_search *search;
    const struct model_limits *limits;
    struct arena *arena;
    struct problem *problem;
    double positions[MOST_POSITIONS]; /* those that have been solved */
    size_t position_count;
};

static struct place nowhere(void)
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

static void keep_failure(const struct examination *self, const mp_error *failure)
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

static bool examine_position(struct examination *self, double position)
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

/* A search that fails leaves the combination unsolved, and has no positions. */
static bool search_positions(const struct examination *self, struct share_request request,
                             struct worst_positions *worst)
{
    struct position_search search = *self->search;
    search.request = request;
    if (request.loading.scale != 1 || request.frequency || request.capacity) {
        search.bar_from = search.bar_to;
    }
    if (find_worst_positions(worst, &search, self->problem)) {
        return true;
    }
    mp_error failure = {.status = interrupted() && !request.finishes ? MP_ERROR_CANCELLED
                                                                     : MP_ERROR_NO_CONVERGENCE};
    snprintf(failure.message, sizeof failure.message, "%.500s", self->problem->message);
    keep_failure(self, &failure);
    self->result->capacity = (double)NAN;
    *worst = (struct worst_positions){.doubt_count = 0};
    return self->problem->exit_status != EXIT_BAD_INPUT;
}

/* Examines the worst position for each limit of which more than `least` is used. */
static bool examine_worst(struct examination *self, struct share_request request, double least,
                          struct worst_positions *worst)
{
    bool accepted = search_positions(self, request, worst);
    for (enum limit limit = 0; accepted && limit < LIMIT_COUNT; limit++) {
        if (worst->share[limit] > least) {
            accepted = examine_position(self, worst->of_limit[limit]);
        }
    }
    return accepted;
}

static bool is_same_load(double factor, double other)
{
    return !(fabs(factor / other - 1) > SAME_LOAD_FOR_POSITION);
}

static bool stops_before_buckling(const struct combination_result *result)
{
    return result->governing == LIMIT_DEFLECTION || result->governing == LIMIT_UTILISATION;
}

/* On a nonlinear path the worst position changes with the load. `worst` is that of the full load,
 * and then of the last search. Unless buckling governs, that is at the load which the structure
 * must carry without buckling. */
static bool follow_worst_positions(struct examination *self, struct share_request request,
                                   struct worst_positions *worst)
{
    const struct combination_result *result = self->result;
    for (int round = 1; round < MOST_POSITION_SEARCHES && result->governing != LIMIT_COUNT &&
                        !is_same_load(result->capacity, request.loading.scale);
         round++) {
        request.loading.scale = result->capacity;
        if (!examine_worst(self, request, 1, worst)) {
            return false;
        }
    }
    const double unbuckled = self->limits->values[LIMIT_BUCKLING] * result->capacity;
    if (!stops_before_buckling(result) || is_same_load(unbuckled, request.loading.scale)) {
        return true;
    }
    request.loading.scale = unbuckled;
    return search_positions(self, request, worst);
}

/* The margin does not show where the path buckles first: an arch snaps through under a load at one
 * place, and has its least margin under a load at another. Nor is a large margin found at all. */
static bool may_buckle_elsewhere(const struct examination *self, bool linear, double share)
{
    const struct combination_result *result = self->result;
    const double safety = self->limits->values[LIMIT_BUCKLING];
    if (linear) {
        return share == 0 && safety * result->capacity > MAX_BUCKLING_LIMIT;
    }
    return !stops_before_buckling(result) || share > safety / MARGIN_CLEAR_OF_BUCKLING;
}

static bool examine_moving_case(struct examination *self)
{
    const struct combination_result *result = self->result;
    const bool linear = self->search->model->analysis.geometry == MP_GEOMETRY_LINEAR;
    struct share_request request = self->search->request;
    request.statics = true;
    struct worst_positions worst;
    bool accepted = examine_worst(self, request, 0, &worst);
    for (size_t i = 0; accepted && i < worst.doubt_count; i++) {
        accepted = examine_position(self, worst.in_doubt[i]);
    }
    if (accepted && self->position_count == 0 && result->failure.status == MP_OK) {
        accepted = examine_position(self, case_extent(result->combination->moving).from);
    }
    accepted = accepted && (linear || follow_worst_positions(self, request, &worst));
    if (!accepted || isnan(result->capacity) ||
        !may_buckle_elsewhere(self, linear, worst.share[LIMIT_BUCKLING])) {
        return accepted;
    }
    request.capacity = true;
    return examine_worst(self, request, 1 / result->capacity, &worst);
}

static bool has_moving_mass(const struct model_case *moving)
{
    bool found = false;
    for (size_t i = 0; moving && i < moving->load_count; i++) {
        found = found || is_mass(&moving->loads[i]);
    }
    return found;
}

static bool examine_frequency(const struct examination *self)
{
    double position = (double)NAN;
    struct share_request request = self->search->request;
    if (has_moving_mass(self->result->combination->moving)) {
        struct worst_positions worst;
        request.frequency = true;
        if (!search_positions(self, request, &worst)) {
            return false;
        }
        position = worst.of_limit[LIMIT_FREQUENCY];
    }
    struct state state;
    const bool accepted = state_vibrate(&state, self->search->model, loading_at(self, position),
                                        request.finishes, self->problem);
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

static void let_govern(struct combination_result *result, enum limit limit)
{
    result->governing = limit;
    result->position = result->limits[limit].position;
    result->place = result->limits[limit].place;
}

/* A limit may be exceeded on the way to the full load and not at it, and the path and the state
 * have their own rounding. The worse of the two counts, so that the capacity is below 1 exactly if
 * a share is above it. */
static void reconcile(const struct examination *self)
{
    struct combination_result *result = self->result;
    const enum limit reached = result->governing;
    if (result->capacity < 1 && reached != LIMIT_COUNT && result->limits[reached].share <= 1) {
        const double limit = self->limits->values[reached];
        result->limits[reached] = (struct limit_result){
            reached == LIMIT_BUCKLING ? limit * result->capacity : limit / result->capacity,
            1 / result->capacity, result->position, result->place};
    }
    for (enum limit limit = 0; limit < LIMIT_FREQUENCY; limit++) {
        const double share = result->limits[limit].share;
        if (share > 1 && !(result->capacity < 1)) {
            result->capacity = isnan(result->capacity) ? result->capacity : 1 / share;
            let_govern(result, limit);
        }
    }
    if (result->limits[LIMIT_FREQUENCY].share * result->capacity > 1) {
        let_govern(result, LIMIT_FREQUENCY);
    }
}

static enum verdict verdict_of(const struct combination_result *result)
{
    bool exceeded = result->capacity < 1 && result->governing != LIMIT_COUNT;
    bool in_doubt = false;
    for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
        exceeded = exceeded || result->limits[limit].share > 1;
    }
    for (size_t i = 0; i < result->warning_count; i++) {
        in_doubt = in_doubt || result->warnings[i].casts_doubt;
    }
    if (exceeded && result->failure.status != MP_ERROR_CANCELLED) {
        return VERDICT_FAILED;
    }
    if (result->failure.status != MP_OK) {
        return VERDICT_UNSOLVED;
    }
    return in_doubt ? VERDICT_IN_DOUBT : VERDICT_PASSED;
}

bool assess_combination(struct combination_result *result, const struct position_search *search,
                        struct arena *arena, struct problem *problem)
{
    const double unknown = (double)NAN;
    const struct model_combination *combination = search->request.loading.combination;
    *result = (struct combination_result){
        .combination = combination,
        .capacity = HUGE_VAL,
        .governing = LIMIT_COUNT,
        .position = unknown,
        .place = nowhere(),
        .warnings = arena_allocate(arena, MOST_DOUBTS, sizeof *result->warnings)};
    for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
        result->limits[limit] = (struct limit_result){unknown, unknown, unknown, nowhere()};
    }
    struct examination self = {.result = result,
                               .search = search,
                               .limits = &combination->limits,
                               .arena = arena,
                               .problem = problem};
    if (!(combination->moving ? examine_moving_case(&self) : examine_position(&self, unknown)) ||
        (combination->limits.values[LIMIT_FREQUENCY] > 0 && !examine_frequency(&self))) {
        return false;
    }
    if (result->capacity < 1 && result->governing == LIMIT_COUNT) {
        keep_failure(&self,
                     &(mp_error){.status = MP_ERROR_NO_CONVERGENCE,
                                 .message = "the strains grow too large for the model before "
                                            "any limit is reached; check the units"});
    }
    reconcile(&self);
    result->verdict = verdict_of(result);
    if (result->verdict == VERDICT_UNSOLVED) {
        result->capacity = unknown;
    }
    return true;
}
