/* SPDX-License-Identifier: MIT */
#include "optimize/candidates.h"

#include "run/interrupts.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

static void add_candidate(struct candidates *candidates, const struct point *point)
{
    if (candidates->count == candidates->capacity) {
        candidates->items =
            enlarge(candidates->items, &candidates->capacity, sizeof *candidates->items);
    }
    struct candidate *added = &candidates->items[candidates->count++];
    *added = (struct candidate){.best = {*point, 0, HUGE_VAL}};
    if (candidates->space->continuous_count == 0) {
        struct design design;
        struct problem ignored;
        added->settled = !design_read(&design, candidates->space, point, DBL_DIG, &ignored);
        added->best.mass = added->settled ? HUGE_VAL : design.mass;
        document_free(&design.document);
    }
}

static void add_if_new(struct candidates *candidates, const struct point *point)
{
    for (size_t i = 0; i < candidates->count; i++) {
        if (same_choices(candidates->space, &candidates->items[i].best.point, point)) {
            return;
        }
    }
    add_candidate(candidates, point);
}

/* Equal masses are ordered by their choices, so that no library's qsort can change the result. */
static int by_mass(const void *a, const void *b)
{
    const struct trial *left = &((const struct candidate *)a)->best;
    const struct trial *right = &((const struct candidate *)b)->best;
    double difference = left->mass == right->mass ? 0 : left->mass - right->mass;
    for (size_t i = 0; difference == 0 && i < MAX_VARIABLES; i++) {
        difference = left->point.at[i] - right->point.at[i];
    }
    return (difference > 0) - (difference < 0);
}

static void sort_from(struct candidates *candidates, size_t first)
{
    candidates->unstarted = first;
    if (candidates->count > first) {
        qsort(candidates->items + first, candidates->count - first, sizeof *candidates->items,
              by_mass);
    }
}

void candidates_create(struct candidates *candidates, const struct space *space)
{
    const double most = space->continuous_count > 0 ? MOST_DESCENDED_CHOICES : MOST_LISTED_DESIGNS;
    *candidates = (struct candidates){.space = space, .are_all = space->choices <= most};
    const size_t count = candidates->are_all ? (size_t)space->choices : SPREAD_CHOICES;
    for (size_t i = 0; i < count && !interrupted(); i++) {
        const struct point point = space_choices(space, i, !candidates->are_all);
        (candidates->are_all ? add_candidate : add_if_new)(candidates, &point);
    }
    sort_from(candidates, 0);
}

void candidates_free(struct candidates *candidates)
{
    free(candidates->items);
    *candidates = (struct candidates){0};
}

static bool move_choice(const struct space *space, struct point *point, size_t variable,
                        double step)
{
    point->at[variable] += step;
    return point->at[variable] >= 0 &&
           point->at[variable] < (double)space->variables[variable].count;
}

/* A size can seldom shrink unless another grows, so they are also moved in pairs. */
static void add_moves_of(struct candidates *candidates, struct point centre, size_t variable)
{
    static const double steps[] = {-1, 1, -2, 2, -4, 4, -8, 8};
    const size_t paired_steps = candidates->space->continuous_count > 0 ? 2 : COUNT_OF(steps);
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        struct point moved = centre;
        if (!move_choice(candidates->space, &moved, variable, steps[i])) {
            continue;
        }
        add_if_new(candidates, &moved);
        for (size_t other = 0; i < paired_steps && other < variable; other++) {
            for (size_t j = 0; j < paired_steps; j++) {
                struct point both = moved;
                if (move_choice(candidates->space, &both, other, steps[j])) {
                    add_if_new(candidates, &both);
                }
            }
        }
    }
}

bool candidates_add_neighbours(struct candidates *candidates)
{
    const size_t known = candidates->count;
    if (candidates->are_all) {
        return false;
    }
    struct trial last = {.excess = -1};
    for (int rank = 0; rank < NEIGHBOURED_CANDIDATES; rank++) {
        struct trial next = {.mass = HUGE_VAL, .excess = HUGE_VAL};
        for (size_t i = 0; i < known; i++) {
            const struct trial *trial = &candidates->items[i].best;
            if (is_better_trial(&last, trial) && is_better_trial(trial, &next)) {
                next = *trial;
            }
        }
        for (size_t i = 0; isfinite(next.excess) && i < candidates->space->count; i++) {
            add_moves_of(candidates, next.point, i);
        }
        last = next;
    }
    sort_from(candidates, known);
    return candidates->count > known;
}

struct candidate *lightest_candidate(const struct candidates *candidates)
{
    struct candidate *lightest = NULL;
    for (size_t i = 0; i < candidates->count; i++) {
        struct candidate *candidate = &candidates->items[i];
        if (!candidate->settled && candidate->best.excess <= NEARLY_FEASIBLE &&
            (!lightest || candidate->best.mass < lightest->best.mass)) {
            lightest = candidate;
        }
    }
    return lightest;
}
