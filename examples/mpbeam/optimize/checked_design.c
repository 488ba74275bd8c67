/* SPDX-License-Identifier: MIT */
#include "optimize/checked_design.h"

#include "base/tuning.h"

#include <stdlib.h>

struct checked_design *check_design(const struct space *space, const struct point *point,
                                    bool finishes, struct problem *problem)
{
    struct checked_design *checked = allocate(1, sizeof *checked);
    const struct assessment_options options = {"checking", space->request->jobs, finishes};
    checked->point = *point;
    if (design_read(&checked->design, space, point, DESIGN_DIGITS, problem) &&
        assess(&checked->assessment, &checked->design.model, options, problem)) {
        return checked;
    }
    checked_design_free(checked);
    return NULL;
}

void checked_design_free(struct checked_design *checked)
{
    if (checked) {
        assessment_free(&checked->assessment);
        document_free(&checked->design.document);
        free(checked);
    }
}

bool has_passed(const struct checked_design *checked)
{
    return checked->assessment.verdict == VERDICT_PASSED;
}

/* A design that is known to fail says more than one of which nothing is known. */
static int rank_of(const struct checked_design *checked)
{
    const enum verdict verdict = checked->assessment.verdict;
    return verdict == VERDICT_UNSOLVED ? VERDICT_FAILED + 1 : (int)verdict;
}

bool is_better_design(const struct checked_design *a, const struct checked_design *b)
{
    if (rank_of(a) != rank_of(b)) {
        return rank_of(a) < rank_of(b);
    }
    return a->assessment.verdict == VERDICT_FAILED ? nearness_to_limit(a->assessment.governing) <
                                                         nearness_to_limit(b->assessment.governing)
                                                   : a->design.mass < b->design.mass;
}

void checked_design_hand_over(struct checked_design *checked, const struct space *space,
                              struct optimum *optimum)
{
    optimum->values = arena_allocate(&optimum->arena, space->count, sizeof *optimum->values);
    optimum->bounds = arena_allocate(&optimum->arena, space->count, sizeof *optimum->bounds);
    for (size_t i = 0; i < space->count; i++) {
        optimum->values[i] = space_value(space, &checked->point, i, DESIGN_DIGITS);
        optimum->bounds[i] = space_bound(space, &checked->point, i);
    }
    optimum->document = checked->design.document;
    optimum->model = checked->design.model;
    optimum->model.arena = &optimum->document.arena;
    for (size_t i = 0; i < optimum->model.segment_count; i++) {
        if (optimum->model.segments[i].core == &checked->design.model.core) {
            optimum->model.segments[i].core = &optimum->model.core;
        }
    }
    optimum->assessment = checked->assessment;
    optimum->assessment.model = &optimum->model;
    free(checked);
}
