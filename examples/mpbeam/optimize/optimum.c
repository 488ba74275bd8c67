/* SPDX-License-Identifier: MIT */
/* Each candidate is first made as light as the quick constraints allow. They hold a moving case at
 * only a few positions, so a full check can make a candidate heavier, but hardly lighter. The
 * lightest is therefore checked, and corrected until it passes, and then the next, until none is
 * left that could beat the best. */
#include "optimize/optimum.h"

#include "optimize/settle.h"
#include "optimize/starts.h"
#include "run/interrupts.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool can_be_read(const struct space *space, const struct point *point,
                        struct problem *problem)
{
    struct design design;
    const bool read = design_read(&design, space, point, DESIGN_DIGITS, problem);
    document_free(&design.document);
    return read;
}

/* The first valid design shows whether the request makes sense, and where a moving case matters. A
 * check may be slow to refuse a design, so one refusal that keeps coming ends the attempts. */
static bool check_first_design(struct search *search, struct problem *problem)
{
    struct problem last = {0};
    int repeats = 0;
    for (size_t i = 0; i < MOST_TRIAL_DESIGNS && repeats < MOST_EQUAL_REFUSALS && !search->best;
         i++) {
        struct problem refusal = {0};
        struct point point = space_choices(&search->space, i, true);
        space_start(&search->space, i, &point);
        if (can_be_read(&search->space, &point, &refusal)) {
            keep_if_best(search, check_point(search, &point, false, &refusal));
            repeats = strcmp(refusal.message, last.message) == 0 ? repeats + 1 : 0;
            last = refusal;
        }
        if (!search->best && (i == 0 || repeats == MOST_EQUAL_REFUSALS)) {
            *problem = refusal;
        }
    }
    return search->best != NULL;
}

static bool settle_lightest(struct search *search, double mass)
{
    struct candidate *lightest = lightest_candidate(&search->candidates);
    if (!lightest || lightest->best.mass >= mass) {
        return false;
    }
    make_all_starts(search, lightest);
    settle(search, lightest);
    return true;
}

static void search_candidates(struct search *search)
{
    /* With only choices, the first design to pass is the answer. This finds one to keep meanwhile.
     */
    if (search->space.continuous_count == 0) {
        start_spread_batch(search);
    }
    /* A large saving is checked at once, so that there is a good design to keep at any time. */
    for (bool found_work = true; found_work && !interrupted();) {
        found_work =
            settle_lightest(search, (1 - SAVING_TO_CHECK_AT_ONCE) * mass_to_beat(search)) ||
            start_next_batch(search) || settle_lightest(search, mass_to_beat(search)) ||
            candidates_add_neighbours(&search->candidates);
    }
}

/* So that the user sees how near the ranges come. */
static void check_nearest_miss(struct search *search)
{
    struct candidate *nearest = NULL;
    for (size_t i = 0; i < search->candidates.count; i++) {
        struct candidate *candidate = &search->candidates.items[i];
        if (!nearest || is_better_trial(&candidate->best, &nearest->best)) {
            nearest = candidate;
        }
    }
    if (nearest && isfinite(nearest->best.excess)) {
        struct problem ignored;
        make_all_starts(search, nearest);
        if (nearest->best.excess <= NEARLY_FEASIBLE && !nearest->settled) {
            settle(search, nearest);
        }
        keep_if_best(search, check_point(search, &nearest->best.point, false, &ignored));
    }
}

static void search_space(struct search *search)
{
    constraints_create(&search->constraints, &search->best->assessment);
    candidates_create(&search->candidates, &search->space);
    search_candidates(search);
    if (!has_passed(search->best) && !interrupted()) {
        check_nearest_miss(search);
    }
    const struct candidate *lightest = lightest_candidate(&search->candidates);
    if (interrupted() && lightest && lightest->best.mass < mass_to_beat(search)) {
        settle_in_haste(search, lightest);
    }
    candidates_free(&search->candidates);
    constraints_free(&search->constraints);
}

bool optimum_find(struct optimum *optimum, const struct optimum_request *request,
                  struct problem *problem)
{
    *optimum = (struct optimum){.doubtful_mass = (double)NAN};
    struct search *search = allocate(1, sizeof *search);
    search->optimum = optimum;
    search->progress = -1;
    search->bar = progress_begin(search->label);
    pthread_mutex_init(&search->lock, NULL);
    defer_interrupts();
    const bool accepted = space_parse(&search->space, request, optimum, problem) &&
                          check_first_design(search, problem);
    if (accepted) {
        search_space(search);
        if (!(optimum->doubtful_mass < (1 - NOTABLE_SAVING) * search->best->design.mass)) {
            optimum->doubtful_mass = (double)NAN;
            optimum->doubt = NULL;
        }
        checked_design_hand_over(search->best, &search->space, optimum);
    }
    optimum->cancelled = interrupted();
    resume_interrupts();
    progress_end(&search->bar);
    pthread_mutex_destroy(&search->lock);
    free(search);
    return accepted;
}

void optimum_free(struct optimum *optimum)
{
    assessment_free(&optimum->assessment);
    document_free(&optimum->document);
    arena_free(&optimum->arena);
}
