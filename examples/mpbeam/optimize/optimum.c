/* SPDX-License-Identifier: MIT */
/* Each candidate is first made as light as the quick constraints allow. They hold a moving case at
 * only a few positions, so a full check can make a candidate heavier, but hardly lighter. The
 * lightest is therefore checked, and corrected until it passes, and then the next, until none is
 * left that could beat the best. Work is given out in batches of a fixed size, so the number of
 * threads changes nothing but the time. */
#include "optimize/optimum.h"

#include "optimize/candidates.h"
#include "optimize/checked_design.h"
#include "run/interrupts.h"
#include "run/ordered_pool.h"
#include "run/progress.h"

#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

struct task {
    struct candidate *candidate;
    size_t start;
    struct point choices;
    struct trial found;
};

struct search {
    struct space space;
    struct optimum *optimum;
    struct candidates candidates;
    struct constraints constraints;
    struct checked_design *best;
    struct task tasks[CANDIDATES_IN_BATCH * STARTS];
    size_t task_count;

    pthread_mutex_t lock; /* on the bar, and on the count of designs */
    struct progress_bar bar;
    char label[40];
    double progress;
};

static void count_design(void *user)
{
    struct search *search = user;
    pthread_mutex_lock(&search->lock);
    search->optimum->designs++;
    progress_show(&search->bar, search->progress);
    pthread_mutex_unlock(&search->lock);
}

static double mass_to_beat(const struct search *search)
{
    return has_passed(search->best) ? search->best->design.mass : HUGE_VAL;
}

static void note_doubt(struct optimum *optimum, const struct checked_design *checked)
{
    const struct combination_result *result = checked->assessment.governing;
    if (result->verdict != VERDICT_IN_DOUBT || optimum->doubtful_mass <= checked->design.mass) {
        return;
    }
    for (size_t i = 0; i < result->warning_count; i++) {
        if (result->warnings[i].casts_doubt) {
            optimum->doubtful_mass = checked->design.mass;
            optimum->doubt = result->warnings[i].code;
        }
    }
}

/* Takes over `checked`, which may be null. */
static void keep_if_best(struct search *search, struct checked_design *checked)
{
    if (checked && (!search->best || is_better_design(checked, search->best))) {
        checked_design_free(search->best);
        search->best = checked;
        snprintf(search->label, sizeof search->label,
                 has_passed(checked) ? "best so far %.4g kg" : "none passes yet",
                 checked->design.mass);
    } else {
        checked_design_free(checked);
    }
}

static struct checked_design *check_point(struct search *search, const struct point *point,
                                          bool finishes, struct problem *problem)
{
    progress_end(&search->bar);
    search->optimum->designs++;
    return check_design(&search->space, point, finishes, problem);
}

/* The first valid design shows whether the request makes sense, and where a moving case matters. */
static bool check_first_design(struct search *search, struct problem *problem)
{
    for (size_t i = 0; i < MOST_TRIAL_DESIGNS && !search->best; i++) {
        struct problem later;
        struct point point = space_choices(&search->space, i, true);
        space_start(&search->space, i, &point);
        keep_if_best(search, check_point(search, &point, false, i == 0 ? problem : &later));
    }
    return search->best != NULL;
}

static struct descent descent_with(struct search *search, const struct constraints *constraints,
                                   double clearance)
{
    const bool moves = search->space.continuous_count > 0;
    return (struct descent){&search->space, constraints, moves ? clearance : 0, count_design,
                            search};
}

/* A start that is no valid model is replaced by a later one. */
static void *run_task(size_t index, void *user)
{
    struct search *search = user;
    struct task *task = &search->tasks[index];
    const struct descent descent = descent_with(search, &search->constraints, FIRST_CLEARANCE);
    const size_t attempts = search->space.continuous_count > 0 ? ATTEMPTS_AT_A_START : 1;
    task->found = (struct trial){task->choices, HUGE_VAL, HUGE_VAL};
    for (size_t i = 0; i < attempts && isinf(task->found.excess) && !interrupted(); i++) {
        struct point start = task->choices;
        space_start(&search->space, task->start + i * STARTS, &start);
        task->found = descend(&descent, &start);
    }
    return task;
}

static bool keep_task(void *done, void *user)
{
    const struct task *task = done;
    (void)user;
    if (is_better_trial(&task->found, &task->candidate->best)) {
        task->candidate->best = task->found;
    }
    return true;
}

static void add_starts(struct search *search, struct candidate *candidate, size_t starts)
{
    starts = search->space.continuous_count > 0 ? starts : 1;
    for (; candidate->starts < starts; candidate->starts++) {
        search->tasks[search->task_count++] = (struct task){
            .candidate = candidate, .start = candidate->starts, .choices = candidate->best.point};
    }
}

static void run_tasks(struct search *search)
{
    run_in_order(&(struct ordered_work){search->task_count, run_task, keep_task, search},
                 search->space.request->jobs);
    search->task_count = 0;
}

/* False if no candidate that is left can be lighter than `mass`. */
static bool start_next_batch(struct search *search, double mass)
{
    struct candidates *candidates = &search->candidates;
    size_t taken = 0;
    for (; taken < CANDIDATES_IN_BATCH && candidates->unstarted < candidates->count &&
           candidates->items[candidates->unstarted].best.mass < mass;
         taken++) {
        add_starts(search, &candidates->items[candidates->unstarted++], FIRST_STARTS);
    }
    run_tasks(search);
    if (candidates->are_all && candidates->count > CANDIDATES_IN_BATCH) {
        search->progress = (double)candidates->unstarted / (double)candidates->count;
    }
    return taken > 0;
}

/* With only choices, the first design to pass is the answer. This finds one to keep meanwhile. */
static void start_spread_batch(struct search *search)
{
    const struct candidates *candidates = &search->candidates;
    for (size_t i = 1; i <= CANDIDATES_IN_BATCH && candidates->count > 0; i++) {
        add_starts(search, &candidates->items[(candidates->count - 1) * i / CANDIDATES_IN_BATCH],
                   1);
    }
    run_tasks(search);
}

/* Checks a design, corrects the constraints by the result, and descends again. */
static void settle(struct search *search, struct candidate *candidate)
{
    const bool moves = search->space.continuous_count > 0;
    struct constraints own;
    constraints_copy(&own, &search->constraints);
    double clearance = FIRST_CLEARANCE;
    struct trial *trial = &candidate->best;
    for (int round = 0; round < MOST_CORRECTIONS && !interrupted(); round++) {
        const struct descent descent = descent_with(search, &own, clearance);
        *trial = descend(&descent, &trial->point);
        if (trial->excess > NEARLY_FEASIBLE || trial->mass >= mass_to_beat(search) ||
            interrupted()) {
            break;
        }
        struct problem ignored;
        struct checked_design *checked = check_point(search, &trial->point, false, &ignored);
        if (!checked || checked->assessment.verdict == VERDICT_UNSOLVED) {
            checked_design_free(checked);
            break;
        }
        constraints_free(&search->constraints);
        constraints_create(&search->constraints, &checked->assessment);
        const struct correction correction = constraints_correct(&own, &checked->assessment);
        note_doubt(search->optimum, checked);
        keep_if_best(search, checked);
        if (!moves || !(correction.exceeded || correction.unused > NOTABLE_SAVING + clearance)) {
            break;
        }
        clearance *= correction.exceeded && round > 0 ? CLEARANCE_GROWTH : 1;
    }
    constraints_free(&own);
    candidate->settled = !interrupted();
}

static bool settle_lightest(struct search *search, double mass)
{
    struct candidate *lightest = lightest_candidate(&search->candidates);
    if (!lightest || lightest->best.mass >= mass) {
        return false;
    }
    add_starts(search, lightest, STARTS);
    run_tasks(search);
    settle(search, lightest);
    return true;
}

static void search_candidates(struct search *search)
{
    if (search->space.continuous_count == 0) {
        start_spread_batch(search);
    }
    /* A large saving is checked at once, so that there is a good design to keep at any time. */
    for (bool found_work = true; found_work && !interrupted();) {
        found_work =
            settle_lightest(search, (1 - SAVING_TO_CHECK_AT_ONCE) * mass_to_beat(search)) ||
            start_next_batch(search, mass_to_beat(search)) ||
            settle_lightest(search, mass_to_beat(search)) ||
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
        add_starts(search, nearest, STARTS);
        run_tasks(search);
        if (nearest->best.excess <= NEARLY_FEASIBLE && !nearest->settled) {
            settle(search, nearest);
        }
        keep_if_best(search, check_point(search, &nearest->best.point, false, &ignored));
    }
}

/* The lightest design of the search has not been checked, and may just fail. One a little nearer to
 * the best that has passed is then tried too. */
static void check_after_interrupt(struct search *search)
{
    const struct candidate *lightest = lightest_candidate(&search->candidates);
    if (!lightest || lightest->best.mass >= mass_to_beat(search)) {
        return;
    }
    struct problem ignored;
    struct point point = lightest->best.point;
    const struct checked_design *before = search->best;
    keep_if_best(search, check_point(search, &point, true, &ignored));
    if (search->best == before && has_passed(before) && search->space.continuous_count > 0) {
        for (size_t i = 0; i < search->space.continuous_count; i++) {
            const size_t variable = search->space.continuous[i];
            point.at[variable] += RETREAT * (before->point.at[variable] - point.at[variable]);
        }
        keep_if_best(search, check_point(search, &point, true, &ignored));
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
    if (interrupted()) {
        check_after_interrupt(search);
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
