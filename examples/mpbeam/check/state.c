/* SPDX-License-Identifier: MIT */
#include "check/state.h"

#include "run/analyses.h"
#include "run/build.h"
#include "run/checked.h"

static bool state_create(struct state *state, const struct model *model, struct loading loading,
                         const struct model_analysis *analysis, struct problem *problem)
{
    *state = (struct state){0};
    model_combine(&state->model, model, loading, &state->arena);
    return run_create(&state->run, &state->model, analysis, problem);
}

bool state_create_full(struct state *state, const struct model *model, struct loading loading,
                       struct model_analysis analysis, struct problem *problem)
{
    const struct model_kind *given = analysis.kind;
    analysis.kind = given->full;
    analysis.method = MP_METHOD_NEWTON;
    if (state_create(state, model, loading, &analysis, problem)) {
        return true;
    }
    if (given == analysis.kind) {
        return false;
    }
    state_free(state);
    analysis.kind = given;
    return state_create(state, model, loading, &analysis, problem);
}

static bool needs_full_model(const struct run *run)
{
    const struct checked checked = run_checked(run);
    return checked.has_beam && run->failure.status != MP_ERROR_CANCELLED &&
           (checked.stopped_short || checked.imperfection_differs);
}

static bool solve(struct state *state, bool finishes, struct problem *problem)
{
    state->run.ignores_interrupts = finishes;
    return run_static(&state->run, NULL, problem);
}

bool state_solve(struct state *state, const struct model *model, struct loading loading,
                 bool finishes, struct problem *problem)
{
    struct model_analysis analysis = model->analysis;
    analysis.recovery = true;
    if (!state_create(state, model, loading, &analysis, problem) ||
        !solve(state, finishes, problem)) {
        return false;
    }
    if (!needs_full_model(&state->run)) {
        return true;
    }
    state_free(state);
    return state_create_full(state, model, loading, analysis, problem) &&
           solve(state, finishes, problem);
}

bool state_vibrate(struct state *state, const struct model *model, struct loading loading,
                   bool finishes, struct problem *problem)
{
    if (!state_create_full(state, model, loading, model->analysis, problem)) {
        return false;
    }
    state->run.ignores_interrupts = finishes;
    return run_frequencies(&state->run, MP_PRELOAD_NONE, 1, NULL, problem);
}

void state_free(struct state *state)
{
    run_free(&state->run);
    arena_free(&state->arena);
}
