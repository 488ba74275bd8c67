/* SPDX-License-Identifier: MIT */
#include "run/comparison.h"

#include "model/names.h"
#include "run/analyses.h"
#include "run/build.h"
#include "run/results.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static mp_geometry nth_geometry(size_t index)
{
    return index < ROLE_COUNT ? MP_GEOMETRY_LINEAR : MP_GEOMETRY_NONLINEAR;
}

static enum role nth_role(size_t index)
{
    return (enum role)(index % ROLE_COUNT);
}

const struct run *comparison_nth_run(const struct comparison *comparison, size_t index)
{
    return &comparison->runs[nth_geometry(index)][nth_role(index)];
}

/* Copies a run's deflections to the load factors that it passed through. */
static void collect(struct comparison *comparison, mp_geometry geometry, enum role role)
{
    const struct run *run = &comparison->runs[geometry][role];
    const size_t history = run_count(run, MP_STEPS);
    size_t next = 0;
    for (size_t i = 0; i < comparison->step_count; i++) {
        struct comparison_step *step = &comparison->steps[i];
        double deflection = (double)NAN;
        if (geometry == MP_GEOMETRY_LINEAR && run->summary.load_factor == 1) {
            deflection = step->load_factor * run->summary.max_deflection;
        }
        /* After a jump to a stable branch a load factor can appear twice; the later state holds. */
        for (; geometry == MP_GEOMETRY_NONLINEAR && next < history; next++) {
            const mp_step reached = run_step(run, next);
            if (reached.load_factor > step->load_factor) {
                break;
            }
            if (reached.load_factor == step->load_factor) {
                deflection = reached.max_deflection;
            }
        }
        step->deflection[geometry][role] = deflection;
    }
}

static void tabulate(struct comparison *comparison)
{
    comparison->step_count = comparison->model->analysis.steps;
    comparison->steps = allocate(comparison->step_count, sizeof *comparison->steps);
    for (size_t i = 0; i < comparison->step_count; i++) {
        comparison->steps[i].load_factor = (double)(i + 1) / (double)comparison->step_count;
    }
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        collect(comparison, nth_geometry(i), nth_role(i));
    }
    for (size_t i = 0; i < comparison->step_count; i++) {
        struct comparison_step *step = &comparison->steps[i];
        for (size_t geometry = 0; geometry < GEOMETRY_COUNT; geometry++) {
            const double homogenized = step->deflection[geometry][HOMOGENIZED];
            const double full = step->deflection[geometry][FULL];
            /* Signs are ignored: given equal peaks up and down, the models may pick either. */
            step->error_percent[geometry] = fabs(full) > deflection_rounding(comparison->model)
                                                ? 100 * (fabs(homogenized / full) - 1)
                                                : (double)NAN;
        }
    }
}

bool comparison_run(struct comparison *comparison, const struct model *model,
                    struct problem *problem)
{
    const struct model_kind *kind = model->analysis.kind;
    *comparison = (struct comparison){
        .model = model, .kinds = {[HOMOGENIZED] = kind->homogenized, [FULL] = kind->full}};
    /* Build all four first, so that no time is spent solving before one is refused. */
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        struct model_analysis analysis = model->analysis;
        analysis.geometry = nth_geometry(i);
        analysis.kind = comparison->kinds[nth_role(i)];
        /* Arc length does not stop at equal load steps. */
        if (analysis.method == MP_METHOD_ARC_LENGTH ||
            (analysis.method == MP_METHOD_PICARD && !analysis.kind->has_direct_iteration)) {
            analysis.method = MP_METHOD_NEWTON;
        }
        if (!run_create(&comparison->runs[analysis.geometry][nth_role(i)], model, &analysis,
                        problem)) {
            return false;
        }
    }
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        struct run *run = &comparison->runs[nth_geometry(i)][nth_role(i)];
        char label[32];
        snprintf(label, sizeof label, "%s %s", geometry_name(run->analysis.geometry),
                 run->analysis.kind->name);
        if (!run_static(run, label, problem)) {
            return false;
        }
    }
    tabulate(comparison);
    return true;
}

const struct run *comparison_first_failure(const struct comparison *comparison)
{
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        if (comparison_nth_run(comparison, i)->failure.status != MP_OK) {
            return comparison_nth_run(comparison, i);
        }
    }
    return NULL;
}

const char *comparison_status_name(const struct comparison *comparison)
{
    const struct run *failed = comparison_first_failure(comparison);
    return run_status_name(failed ? failed : comparison_nth_run(comparison, 0));
}

void comparison_free(struct comparison *comparison)
{
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        run_free(&comparison->runs[nth_geometry(i)][nth_role(i)]);
    }
    free(comparison->steps);
    *comparison = (struct comparison){0};
}
