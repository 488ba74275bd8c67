/* SPDX-License-Identifier: MIT */
#include "sweep/design.h"

#include "check/state.h"
#include "input/apply_case.h"
#include "input/read_model.h"
#include "run/analyses.h"
#include "run/build.h"
#include "run/checked.h"
#include "run/results.h"
#include "warnings/unused_settings.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *keep(struct design_result *result, const char *text)
{
    return arena_copy_text(&result->arena, text, strlen(text));
}

static void record_warning(struct design_result *result, const char *code)
{
    for (size_t i = 0; i < result->warning_count; i++) {
        if (strcmp(result->warnings[i], code) == 0) {
            return;
        }
    }
    result->warnings[result->warning_count++] = code;
}

/* Those of every combination, since any of them may be what puts the design in doubt. */
static void record_warnings(struct design_result *result, const struct run *run,
                            const struct assessment *assessment)
{
    size_t count = run_warning_count(run);
    for (size_t i = 0; i < assessment->count; i++) {
        count += assessment->results[i].warning_count;
    }
    result->warnings = arena_allocate(&result->arena, count, sizeof(const char *));
    for (size_t i = 0; i < run_warning_count(run); i++) {
        record_warning(result, run_warning(run, i).code);
    }
    for (size_t i = 0; i < assessment->count; i++) {
        for (size_t j = 0; j < assessment->results[i].warning_count; j++) {
            record_warning(result, keep(result, assessment->results[i].warnings[j].code));
        }
    }
}

static void record_run(struct design_result *result, const struct run *run)
{
    result->converged = run->failure.status == MP_OK;
    result->cancelled = run->failure.status == MP_ERROR_CANCELLED;
    result->status = run_status_name(run);
    result->recovery = recovery_state_name(run->recovery_state);
    result->figures[FIGURE_LOAD_FACTOR] = run->summary.load_factor;
    result->figures[FIGURE_MASS] = run->mass;
    const struct checked checked = run_checked(run);
    result->outcome = outcome_name(&checked);
    result->checked = checked.holds;
    result->figures[FIGURE_LATTICE_LOAD_FACTOR] = checked.load_factor;
    result->message = keep(result, run->failure.message);
    /* Figures at part of the load would make a failed design look good in a sorted table. */
    if (!result->converged) {
        return;
    }
    result->figures[FIGURE_DEFLECTION] = run->summary.max_deflection;
    if (checked.reaches_load) {
        result->figures[FIGURE_LARGEST_DEFLECTION] = checked.largest.uy;
    }
    if (checked.recovered) {
        result->figures[FIGURE_MARGIN] = run->recovery.buckling_margin;
    }
    if (checked.recovered && checked.reaches_load) {
        result->figures[FIGURE_LATTICE_DEFLECTION] = checked.at_sections;
        result->figures[FIGURE_STRESS] = run->recovery.max_stress;
        result->figures[FIGURE_UTILISATION] = run->recovery.max_utilisation;
    }
}

static void record_assessment(struct design_result *result, const struct assessment *assessment)
{
    const struct combination_result *governing = assessment->governing;
    result->figures[FIGURE_MASS] = assessment->mass;
    result->judged = true;
    result->verdict = assessment->verdict;
    result->capacity = assessment->capacity;
    result->governing = governing->governing;
    result->governing_combination = keep(result, governing->combination->name);
    for (size_t i = 0; i < assessment->count; i++) {
        result->cancelled |= assessment->results[i].failure.status == MP_ERROR_CANCELLED;
    }
    if (result->cancelled) {
        result->status = mp_status_name(MP_ERROR_CANCELLED);
    }
    if (!*result->message && governing->failure.status != MP_OK) {
        result->message = keep(result, governing->failure.message);
    }
}

bool read_design(const struct study_plan *plan, size_t design, struct document *document,
                 struct model *model, struct problem *problem)
{
    if (!grid_design(plan->grid, design, document, problem) ||
        !model_read(model, document, MODEL_WHOLE, problem)) {
        return false;
    }
    if (plan->judges) {
        const bool selected = model_select(model, plan->case_name, problem);
        warn_before_check(model);
        return selected;
    }
    if (!model_apply_case(model, plan->case_name, NULL, LOADS_NEEDED, problem)) {
        return false;
    }
    warn_before_static(model, model->analysis.kind);
    return true;
}

/* Without cases the figures are those of `solve`, whether or not there are limits. */
static bool solve_design(struct state *state, const struct model *model,
                         const struct assessment *assessment, struct problem *problem)
{
    if (assessment->governing && model->case_count > 0) {
        return state_solve(state, model, governing_loading(assessment->governing), false, problem);
    }
    return run_create(&state->run, model, &model->analysis, problem) &&
           run_static(&state->run, NULL, problem);
}

struct design_result *run_design(const struct study_plan *plan, size_t design)
{
    struct design_result *result = allocate(1, sizeof *result);
    *result =
        (struct design_result){.design = design, .capacity = (double)NAN, .governing = LIMIT_COUNT};
    for (size_t i = 0; i < FIGURE_COUNT; i++) {
        result->figures[i] = (double)NAN;
    }
    struct document document;
    struct model model;
    struct assessment assessment = {0};
    struct state state = {0};
    struct problem problem;
    const bool accepted =
        read_design(plan, design, &document, &model, &problem) &&
        (!plan->judges ||
         assess(&assessment, &model, (struct assessment_options){.jobs = 1}, &problem));
    if (accepted && solve_design(&state, &model, &assessment, &problem)) {
        record_run(result, &state.run);
        record_warnings(result, &state.run, &assessment);
    } else {
        result->status = problem.exit_status == EXIT_BAD_INPUT ? "bad_input" : "failed";
        result->recovery = recovery_state_name(RECOVERY_SKIPPED);
        result->message = keep(result, problem.message);
    }
    if (accepted && plan->judges) {
        record_assessment(result, &assessment);
    }
    state_free(&state);
    assessment_free(&assessment);
    document_free(&document);
    return result;
}

bool design_passed(const struct design_result *result)
{
    return result->judged && result->verdict == VERDICT_PASSED;
}

void design_result_free(struct design_result *result)
{
    arena_free(&result->arena);
    free(result);
}
