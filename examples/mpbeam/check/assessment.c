/* SPDX-License-Identifier: MIT */
#include "check/assessment.h"

#include "check/combination.h"
#include "check/doubts.h"
#include "run/build.h"
#include "run/interrupts.h"

#include <math.h>

static bool has_something_to_check(const struct model *model)
{
    bool found = false;
    for (size_t i = 0; !found && i < model->combination_count; i++) {
        const struct model_combination *combination = &model->combinations[i];
        struct arena arena = {0};
        struct model loaded;
        model_combine(&loaded, model, (struct loading){combination, (double)NAN, 1}, &arena);
        found = is_loaded(&loaded) || combination->limits.values[LIMIT_FREQUENCY] > 0;
        arena_free(&arena);
    }
    return found;
}

bool check_assessable(const struct model *model, struct problem *problem)
{
    if (!model->has_limits) {
        return problem_at(problem, node_nearest(model->source, "limits", NULL),
                          "there is nothing to check against; add limits, such as 'limits: "
                          "{deflection: span/300, utilisation: 1, buckling: 1.5}'");
    }
    for (size_t i = 0; i < model->segment_count; i++) {
        const struct model_core *core = model->segments[i].core;
        if (core->type == CORE_MATRIX) {
            return problem_at(problem, node_get(core->source, "type"),
                              "limits are checked on the members, and a matrix has none; describe "
                              "the cell with 'type: custom'");
        }
    }
    return has_something_to_check(model) ||
           problem_at(problem, node_nearest(model->source, "loads", NULL),
                      "there are no loads, so any design would pass; add one, such as {type: "
                      "pressure, p: 5 kPa}");
}

double nearness_to_limit(const struct combination_result *result)
{
    return fmax(1 / result->capacity, result->limits[LIMIT_FREQUENCY].share);
}

double binding_share(const struct combination_result *result, enum limit limit)
{
    const double utilisation = utilisation_to_keep(&result->combination->limits);
    const double share =
        limit == LIMIT_UTILISATION && utilisation > 0
            ? fmax(result->limits[limit].share, result->limits[limit].value / utilisation)
            : result->limits[limit].share;
    return limit == result->governing && limit != LIMIT_FREQUENCY
               ? fmax(share, 1 / result->capacity)
               : share;
}

static void summarise(struct assessment *assessment)
{
    const struct combination_result *worst = assessment->results;
    assessment->capacity = HUGE_VAL;
    for (size_t i = 0; i < assessment->count; i++) {
        const struct combination_result *result = &assessment->results[i];
        if (isnan(result->capacity) || result->capacity < assessment->capacity) {
            assessment->capacity = result->capacity;
        }
        if (result->verdict == worst->verdict ? nearness_to_limit(result) > nearness_to_limit(worst)
                                              : result->verdict > worst->verdict) {
            worst = result;
        }
    }
    assessment->governing = worst;
    assessment->verdict = worst->verdict;
}

bool assess(struct assessment *assessment, const struct model *model,
            struct assessment_options options, struct problem *problem)
{
    const size_t count = model->combination_count;
    *assessment = (struct assessment){.model = model, .count = count};
    if (!check_assessable(model, problem) || !find_mass(model, &assessment->mass, problem)) {
        return false;
    }
    assessment->results = arena_allocate(&assessment->arena, count, sizeof *assessment->results);
    struct progress_bar bar = progress_begin(options.label);
    bool accepted = true;
    defer_interrupts();
    for (size_t i = 0; accepted && i < count; i++) {
        const struct position_search search = {
            .model = model,
            .request = {.loading = {&model->combinations[i], (double)NAN, 1},
                        .finishes = options.finishes},
            .jobs = options.jobs,
            .bar = &bar,
            .bar_from = (double)i / (double)count,
            .bar_to = (double)(i + 1) / (double)count};
        progress_show(&bar, search.bar_from);
        accepted =
            assess_combination(&assessment->results[i], &search, &assessment->arena, problem);
    }
    resume_interrupts();
    progress_end(&bar);
    if (accepted) {
        summarise(assessment);
    }
    return accepted;
}

void assessment_free(struct assessment *assessment)
{
    arena_free(&assessment->arena);
    *assessment = (struct assessment){0};
}

const char *verdict_name(enum verdict verdict)
{
    static const char *const names[] = {[VERDICT_PASSED] = "passed",
                                        [VERDICT_IN_DOUBT] = "in_doubt",
                                        [VERDICT_UNSOLVED] = "unsolved",
                                        [VERDICT_FAILED] = "failed"};
    return names[verdict];
}

struct loading governing_loading(const struct combination_result *result)
{
    return (struct loading){result->combination, result->position, 1};
}
