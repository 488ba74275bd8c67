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
                       mp_geometry geometry, struct problem *problem)
{
    struct model_analysis analysis = model->analysis;
    analysis.geometry = geometry;
    analysis.steps = 1; /* Newton's method takes more where the path needs them */
    analysis.recovery = true;
    if (!state_create_full(state, model, request.loading, analysis, problem)) {
        return false;
    }
    state->run.ignores_interrupts = request.finishes;
    state->run.stops_at_buckling = true;
    return run_static(&state->run, NULL, problem);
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
    bool solved = solve_once(&state, model, request, model->analysis.geometry, problem);
    if (solved && run->failure.status != MP_OK && run->analysis.geometry != MP_GEOMETRY_LINEAR &&
        (request.finishes || !interrupted())) {
        critical = run->summary.critical_load_factor;
        state_free(&state);
        solved = solve_once(&state, model, request, MP_GEOMETRY_LINEAR, problem);
    }
    solved = solved && check_converged(run, problem);
    if (solved) {
        take_static_state(shares, run, limits);
        const double margin = isfinite(critical) ? critical : run->recovery.buckling_margin;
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

bool estimate_shares(struct shares *shares, const struct model *model, struct share_request request,
                     struct problem *problem)
{
    *shares = (struct shares){0};
    return (!request.statics || estimate_statics(shares, model, request, problem)) &&
           (!request.frequency || estimate_frequency(shares, model, request, problem));
}
