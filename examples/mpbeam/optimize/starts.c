/* SPDX-License-Identifier: MIT */
#include "optimize/starts.h"

#include "run/interrupts.h"
#include "run/ordered_pool.h"

#include <math.h>

struct task {
    struct candidate *candidate;
    size_t start;
    struct point choices;
    struct trial found;
};

struct batch {
    struct search *search;
    struct task tasks[CANDIDATES_IN_BATCH * FIRST_STARTS + STARTS];
    size_t count;
};

/* The thinnest faces may pass as membranes, although thicker ones fail in bending. */
static void try_least_values(const struct descent *descent, struct task *task)
{
    struct point least = task->choices;
    for (size_t j = 0; j < descent->space->continuous_count; j++) {
        least.at[descent->space->continuous[j]] = 0;
    }
    const struct trial found = descend_if_feasible(descent, &least);
    if (is_better_trial(&found, &task->found)) {
        task->found = found;
    }
}

/* A start that is no valid model is replaced by a later one. */
static void *run_task(size_t index, void *user)
{
    struct batch *batch = user;
    struct search *search = batch->search;
    struct task *task = &batch->tasks[index];
    const struct descent descent = descent_with(search, &search->constraints, FIRST_CLEARANCE);
    const size_t attempts = search->space.continuous_count > 0 ? ATTEMPTS_AT_A_START : 1;
    task->found = (struct trial){task->choices, HUGE_VAL, HUGE_VAL};
    for (size_t i = 0; i < attempts && isinf(task->found.excess) && !interrupted(); i++) {
        struct point start = task->choices;
        space_start(&search->space, task->start + i * STARTS, &start);
        task->found = descend(&descent, &start);
    }
    if (task->start == 0 && search->space.continuous_count > 0 && !interrupted()) {
        try_least_values(&descent, task);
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

static void add_starts(struct batch *batch, struct candidate *candidate, size_t starts)
{
    starts = batch->search->space.continuous_count > 0 ? starts : 1;
    for (; candidate->starts < starts; candidate->starts++) {
        batch->tasks[batch->count++] = (struct task){
            .candidate = candidate, .start = candidate->starts, .choices = candidate->best.point};
    }
}

static void run_batch(struct batch *batch)
{
    run_in_order(&(struct ordered_work){batch->count, run_task, keep_task, batch},
                 batch->search->space.request->jobs);
}

bool start_next_batch(struct search *search)
{
    struct candidates *candidates = &search->candidates;
    struct batch batch = {.search = search};
    size_t taken = 0;
    for (; taken < CANDIDATES_IN_BATCH && candidates->unstarted < candidates->count &&
           candidates->items[candidates->unstarted].best.mass < mass_to_beat(search);
         taken++) {
        add_starts(&batch, &candidates->items[candidates->unstarted++], FIRST_STARTS);
    }
    run_batch(&batch);
    if (candidates->are_all && candidates->count > CANDIDATES_IN_BATCH) {
        search->progress = (double)candidates->unstarted / (double)candidates->count;
    }
    return taken > 0;
}

void start_spread_batch(struct search *search)
{
    const struct candidates *candidates = &search->candidates;
    struct batch batch = {.search = search};
    for (size_t i = 1; i <= CANDIDATES_IN_BATCH && candidates->count > 0; i++) {
        add_starts(&batch, &candidates->items[(candidates->count - 1) * i / CANDIDATES_IN_BATCH],
                   FIRST_STARTS);
    }
    run_batch(&batch);
}

void make_all_starts(struct search *search, struct candidate *candidate)
{
    struct batch batch = {.search = search};
    add_starts(&batch, candidate, STARTS);
    run_batch(&batch);
}
