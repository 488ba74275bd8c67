/* SPDX-License-Identifier: MIT */
#include "optimize/settle.h"

#include "run/interrupts.h"

#include <math.h>

/* The warning that keeps a design within its limits from passing; null if there is none. */
static const struct assessed_warning *doubt_of(const struct checked_design *checked)
{
    const struct combination_result *result = checked->assessment.governing;
    const struct assessed_warning *doubt = NULL;
    for (size_t i = 0; result->verdict == VERDICT_IN_DOUBT && i < result->warning_count; i++) {
        doubt = result->warnings[i].casts_doubt ? &result->warnings[i] : doubt;
    }
    return doubt;
}

static void note_doubt(struct optimum *optimum, const struct checked_design *checked)
{
    const struct assessed_warning *doubt = doubt_of(checked);
    if (doubt && !(optimum->doubtful_mass <= checked->design.mass)) {
        optimum->doubtful_mass = checked->design.mass;
        optimum->doubt = doubt->code;
    }
}

static bool cut_off_doubt(const struct search *search, struct constraints *constraints,
                          const struct checked_design *checked)
{
    const struct assessment *assessment = &checked->assessment;
    const bool found = find_cutting_plane(
        &constraints->planes[constraints->plane_count], &search->space, &checked->point,
        (size_t)(assessment->governing - assessment->results), doubt_of(checked));
    constraints->plane_count += found;
    return found;
}

/* Checks the trial's design, and sets its mass. */
static bool check_and_keep(struct search *search, struct trial *trial, bool finishes)
{
    struct problem ignored;
    struct checked_design *checked = check_point(search, &trial->point, finishes, &ignored);
    const bool passed = checked && has_passed(checked);
    trial->mass = checked ? checked->design.mass : trial->mass;
    keep_if_best(search, checked);
    return passed;
}

/* Seeks the first design that passes on the way from `failed` to the best, by bisection. */
static void retreat(struct search *search, struct trial failed, double share, int checks,
                    bool finishes)
{
    const struct space *space = &search->space;
    if (space->continuous_count == 0 || !has_passed(search->best)) {
        return;
    }
    struct point safe = search->best->point;
    for (int i = 0; i < checks && failed.mass < (1 - NOTABLE_SAVING) * mass_to_beat(search) &&
                    (finishes || !interrupted());
         i++) {
        struct trial between = failed;
        for (size_t j = 0; j < space->continuous_count; j++) {
            const size_t variable = space->continuous[j];
            between.point.at[variable] += share * (safe.at[variable] - failed.point.at[variable]);
        }
        if (check_and_keep(search, &between, finishes)) {
            safe = between.point;
        } else {
            failed = between;
        }
        share = 0.5;
    }
}

/* A correction can leave the last design where no step leads back within the constraints. */
static struct trial descend_again(struct search *search, const struct constraints *constraints,
                                  double clearance, struct point start)
{
    const struct descent descent = descent_with(search, constraints, clearance);
    const struct trial near = descend(&descent, &start);
    if (near.excess == 0 || search->space.continuous_count == 0) {
        return near;
    }
    space_start(&search->space, 0, &start);
    const struct trial afresh = descend(&descent, &start);
    return is_better_trial(&afresh, &near) ? afresh : near;
}

static void correct_until_passed(struct search *search, struct trial *trial)
{
    struct constraints own;
    constraints_copy(&own, &search->constraints);
    double clearance = FIRST_CLEARANCE;
    struct trial failed = *trial;
    bool has_failed = false; /* and nothing since has passed or come within the constraints */
    for (int round = 0; round < MOST_CORRECTIONS && !interrupted(); round++) {
        *trial = descend_again(search, &own, clearance, trial->point);
        if (trial->excess > NEARLY_FEASIBLE || interrupted()) {
            break;
        }
        if (trial->mass >= mass_to_beat(search)) {
            has_failed =
                has_failed && same_choices(&search->space, &failed.point, &search->best->point);
            break;
        }
        struct problem ignored;
        struct checked_design *checked = check_point(search, &trial->point, false, &ignored);
        if (!checked || checked->assessment.verdict == VERDICT_UNSOLVED) {
            checked_design_free(checked);
            failed = *trial;
            has_failed = true;
            break;
        }
        constraints_free(&search->constraints);
        constraints_create(&search->constraints, &checked->assessment);
        const struct correction correction = constraints_correct(&own, &checked->assessment);
        const bool in_doubt = !correction.exceeded && doubt_of(checked);
        const bool was_cut = in_doubt && cut_off_doubt(search, &own, checked);
        /* Where no size leads out of a doubt, it is most likely the choices that cause it. */
        has_failed =
            correction.exceeded || was_cut ||
            (in_doubt && same_choices(&search->space, &trial->point, &search->best->point));
        failed = *trial;
        note_doubt(search->optimum, checked);
        keep_if_best(search, checked);
        if (search->space.continuous_count == 0 ||
            !(correction.exceeded || was_cut || correction.eased > NOTABLE_SAVING)) {
            break;
        }
        clearance *= (correction.exceeded || was_cut) && round > 0 ? CLEARANCE_GROWTH : 1;
    }
    if (has_failed) {
        retreat(search, failed, 0.5, RETREAT_CHECKS, false);
    }
    constraints_free(&own);
}

static bool is_elsewhere(const struct space *space, const struct point *a, const struct point *b)
{
    bool differs = false;
    for (size_t i = 0; i < space->count; i++) {
        differs = differs || fabs(a->at[i] - b->at[i]) > SAME_OPTIMUM;
    }
    return differs;
}

static bool is_much_lighter(const struct search *search, const struct trial *trial)
{
    return trial->excess <= NEARLY_FEASIBLE &&
           trial->mass < (1 - SAVING_TO_CHECK_AT_ONCE) * mass_to_beat(search);
}

/* A correction holds near the design that was checked. A large one may stand for a way to fail that
 * the quick shares miss, and that another local optimum does not have. */
void settle(struct search *search, struct candidate *candidate)
{
    const struct trial quick = candidate->best;
    correct_until_passed(search, &candidate->best);
    if (search->space.continuous_count > 0 && is_much_lighter(search, &quick) && !interrupted()) {
        const struct descent descent = descent_with(search, &search->constraints, FIRST_CLEARANCE);
        struct point start = quick.point;
        space_start(&search->space, 0, &start);
        struct trial other = descend(&descent, &start);
        if (is_much_lighter(search, &other) &&
            is_elsewhere(&search->space, &other.point, &quick.point)) {
            correct_until_passed(search, &other);
        }
    }
    candidate->settled = !interrupted();
}

void settle_in_haste(struct search *search, const struct candidate *candidate)
{
    struct trial trial = candidate->best;
    if (!check_and_keep(search, &trial, true)) {
        retreat(search, trial, HASTY_RETREAT, HASTY_RETREAT_CHECKS, true);
    }
}
