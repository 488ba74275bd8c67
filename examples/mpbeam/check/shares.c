/* SPDX-License-Identifier: MIT */
#include "check/shares.h"

#include "check/doubts.h"
#include "check/state.h"
#include "run/analyses.h"
#include "run/interrupts.h"
#include "run/results.h"

#include <math.h>

enum limit limit_of_part(size_t part)
{
    if (part < BUCKLING_PART) {
        return part < FIRST_STRESS_PART ? LIMIT_DEFLECTION : LIMIT_UTILISATION;
    }
    return part == BUCKLING_PART ? LIMIT_BUCKLING : LIMIT_FREQUENCY;
}

double share_of_limit(enum limit limit, double given, double value)
{
    const bool is_least = limit == LIMIT_BUCKLING || limit == LIMIT_FREQUENCY;
    return is_least ? given / value : value / given;
}

/* fmax passes over the NaN of a member without a yield stress. */
static void raise_share(struct shares *shares, size_t part, double share)
{
    double *whole = &shares->of_limit[limit_of_part(part)];
    shares->of_part[part] = fmax(shares->of_part[part], share);
    *whole = fmax(*whole, share);
}

static void take_static_state(struct shares *shares, const struct run *run,
                              const struct model_limits *limits)
{
    const double deflection = limits->values[LIMIT_DEFLECTION];
    const double utilisation = utilisation_to_keep(limits);
    const size_t members = run_count(run, MP_MEMBERS);
    for (size_t i = 0; i < members; i++) {
        mp_member_place place;
        run_member(run, i, &place);
        const mp_member_forces forces = run_member_forces(run, i);
        const size_t stretch = place.cell * PART_STRETCHES / run->model->cells;
        if (deflection > 0) {
            raise_share(shares, FIRST_DEFLECTION_PART + stretch,
                        fabs(forces.deflection) / deflection);
        }
        if (utilisation > 0) {
            raise_share(shares,
                        FIRST_STRESS_PART + stretch * PART_MEMBERS +
                            place.cell_member % PART_MEMBERS,
                        forces.utilisation / utilisation);
        }
    }
    struct model_limits strict = *limits;
    strict.accepted = 0; /* such a warning is still to be shown */
    for (size_t i = 0; i < run_count(run, MP_WARNINGS); i++) {
        const mp_warning_code code = library_warning(run, i).code;
        shares->doubts |= (uint64_t)(weigh_warning(run, &strict, code) == WARNING_CASTS_DOUBT)
                          << code;
    }
}

static bool solve_once(struct state *state, const struct model *model, struct share_request request,
                       struct model_analysis analysis, struct problem *problem)
{
    analysis.steps = 1; /* Newton's method takes more where the path needs them */
    analysis.recovery = true;
    if (!state_create_full(state, model, request.loading, analysis, problem)) {
        return false;
    }
    state->run.ignores_interrupts = request.finishes;
    state->run.stops_at_buckling = true;
    return run_static(&state->run, NULL, problem);
}

/* The check of a beam divides a taut member as finely as it needs, and with fewer divisions the
 * stress is far too high. That of a lattice keeps to its own. */
static bool divide_taut_members(struct model_analysis *analysis, const struct run *run)
{
    for (size_t i = 0; analysis->kind != analysis->kind->full && i < run_count(run, MP_WARNINGS);
         i++) {
        const mp_warning warning = library_warning(run, i);
        if (warning.code == MP_WARNING_FEW_DIVISIONS &&
            analysis->member_divisions < MOST_QUICK_DIVISIONS) {
            analysis->member_divisions = (size_t)fmin(warning.value, MOST_QUICK_DIVISIONS);
            return true;
        }
    }
    return false;
}

/* Past buckling, a lattice is slow to solve and its figures jump. It has failed by then, so those
 * of a linear analysis serve to show a search the way back. */
static bool estimate_statics(struct shares *shares, const struct model *model,
                             struct share_request request, struct problem *problem)
{
    const struct model_limits *limits = &request.loading.combination->limits;
    struct state state;
    const struct run *run = &state.run;
    double critical = HUGE_VAL;
    struct model_analysis analysis = model->analysis;
    bool solved = solve_once(&state, model, request, analysis, problem);
    if (solved && run->failure.status == MP_OK && utilisation_to_keep(limits) > 0 &&
        divide_taut_members(&analysis, run)) {
        state_free(&state);
        solved = solve_once(&state, model, request, analysis, problem);
    }
    if (solved && run->failure.status != MP_OK && run->analysis.geometry != MP_GEOMETRY_LINEAR &&
        (request.finishes || !interrupted())) {
        critical = run->summary.critical_load_factor;
        state_free(&state);
        analysis.geometry = MP_GEOMETRY_LINEAR;
        solved = solve_once(&state, model, request, analysis, problem);
    }
    solved = solved && check_converged(run, problem);
    if (solved) {
        take_static_state(shares, run, limits);
        /* A critical load is only bracketed, so it changes in steps and has no gradient. */
        const double linear = run->recovery.buckling_margin;
        const double margin = isfinite(critical) && !(linear < 1) ? critical : linear;
        raise_share(shares, BUCKLING_PART,
                    share_of_limit(LIMIT_BUCKLING, limits->values[LIMIT_BUCKLING], margin));
    }
    state_free(&state);
    return solved;
}

static bool estimate_frequency(struct shares *shares, const struct model *model,
                               struct share_request request, struct problem *problem)
{
    struct state state;
    const bool found = state_vibrate(&state, model, request.loading, request.finishes, problem) &&
                       check_converged(&state.run, problem);
    if (found) {
        raise_share(shares, FREQUENCY_PART,
                    share_of_limit(LIMIT_FREQUENCY,
                                   request.loading.combination->limits.values[LIMIT_FREQUENCY],
                                   lowest_mode_value(&state.run)));
    }
    state_free(&state);
    return found;
}

static bool find_capacity(struct shares *shares, const struct model *model,
                          struct share_request request, struct problem *problem)
{
    struct state state;
    mp_capacity capacity;
    bool found = state_create_full(&state, model, request.loading, model->analysis, problem);
    if (found) {
        mp_error failure;
        state.run.ignores_interrupts = request.finishes;
        found = run_capacity(&state.run, &request.loading.combination->limits, &capacity, &failure,
                             problem);
        state.run.failure = failure;
    }
    found = found && check_converged(&state.run, problem);
    if (found && capacity.limit != MP_LIMIT_NONE) {
        raise_share(shares, BUCKLING_PART, 1 / capacity.load_factor);
    }
    state_free(&state);
    return found;
}

bool estimate_shares(struct shares *shares, const struct model *model, struct share_request request,
                     struct problem *problem)
{
    *shares = (struct shares){0};
    if (request.capacity) {
        return find_capacity(shares, model, request, problem);
    }
    return (!request.statics || estimate_statics(shares, model, request, problem)) &&
           (!request.frequency || estimate_frequency(shares, model, request, problem));
}
