/* SPDX-License-Identifier: MIT */
#include "check/combination.h"

#include "check/moving_case.h"

#include <math.h>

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
        (combination->limits.values[LIMIT_FREQUENCY] > 0 && !examine_lowest_frequency(&self))) {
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
