/* SPDX-License-Identifier: MIT */
#include "check/moving_case.h"

#include "base/limits.h"
#include "run/interrupts.h"

#include <math.h>
#include <stdio.h>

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

bool examine_moving_case(struct examination *self)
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

bool examine_lowest_frequency(const struct examination *self)
{
    if (!has_moving_mass(self->result->combination->moving)) {
        return examine_frequency(self, (double)NAN);
    }
    struct share_request request = self->search->request;
    struct worst_positions worst;
    request.frequency = true;
    return search_positions(self, request, &worst) &&
           examine_frequency(self, worst.of_limit[LIMIT_FREQUENCY]);
}
