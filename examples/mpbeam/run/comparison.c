/* SPDX-License-Identifier: MIT */
#include "run/comparison.h"

#include "model/names.h"
#include "run/analyses.h"
#include "run/beam_error.h"
#include "run/build.h"
#include "run/checked.h"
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

static void create_steps(struct comparison *comparison)
{
    comparison->step_count = comparison->model->analysis.steps;
    comparison->steps = allocate(comparison->step_count, sizeof *comparison->steps);
    for (size_t i = 0; i < comparison->step_count; i++) {
        struct comparison_step *step = &comparison->steps[i];
        step->load_factor = (double)(i + 1) / (double)comparison->step_count;
        for (size_t geometry = 0; geometry < GEOMETRY_COUNT; geometry++) {
            step->deflection[geometry][HOMOGENIZED] = step->deflection[geometry][FULL] =
                (double)NAN;
            step->error_percent[geometry] = step->anywhere[geometry] = (double)NAN;
        }
    }
}

/* Null for a load between two rows, as after a step was cut. */
static struct comparison_step *step_at(const struct comparison *comparison, double load_factor)
{
    const double number = round(load_factor * (double)comparison->step_count);
    if (number < 1 || number > (double)comparison->step_count) {
        return NULL;
    }
    struct comparison_step *step = &comparison->steps[(size_t)number - 1];
    return step->load_factor == load_factor ? step : NULL;
}

/* The homogenized model has run before the full one. After a jump to a stable branch a load factor
 * can come twice; the later state holds. */
static void record_step(const struct run *run, void *user)
{
    const struct comparison *comparison = user;
    const mp_geometry geometry = run->analysis.geometry;
    const mp_summary summary = run_summary(run);
    struct comparison_step *step = step_at(comparison, summary.load_factor);
    if (!step) {
        return;
    }
    double *deflection = step->deflection[geometry];
    if (run->analysis.kind == comparison->kinds[HOMOGENIZED]) {
        deflection[HOMOGENIZED] = summary.max_deflection;
        step->beam_peak_x[geometry] = summary.max_deflection_x;
        return;
    }
    const struct beam_peak beam = {deflection[HOMOGENIZED], step->beam_peak_x[geometry]};
    deflection[FULL] = summary.max_deflection;
    step->error_percent[geometry] = beam_error_percent(beam, deflection[FULL], run);
    step->anywhere[geometry] = largest_member_deflection(run).uy;
}

/* A linear run takes the whole load in one step. */
static void scale_linear_steps(const struct comparison *comparison)
{
    const mp_geometry linear = MP_GEOMETRY_LINEAR;
    const struct comparison_step *last = &comparison->steps[comparison->step_count - 1];
    for (struct comparison_step *step = comparison->steps; step < last; step++) {
        for (size_t role = 0; role < ROLE_COUNT; role++) {
            step->deflection[linear][role] = step->load_factor * last->deflection[linear][role];
        }
        step->anywhere[linear] = step->load_factor * last->anywhere[linear];
        step->error_percent[linear] = last->error_percent[linear];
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
    create_steps(comparison);
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        struct run *run = &comparison->runs[nth_geometry(i)][nth_role(i)];
        char label[32];
        snprintf(label, sizeof label, "%s %s", geometry_name(run->analysis.geometry),
                 run->analysis.kind->name);
        run->on_step = record_step;
        run->on_step_user = comparison;
        if (!run_static(run, label, problem)) {
            return false;
        }
    }
    scale_linear_steps(comparison);
    return true;
}

bool comparison_has_wrong_sign(const struct comparison *comparison)
{
    bool wrong = false;
    for (size_t i = 0; i < comparison->step_count; i++) {
        for (size_t geometry = 0; geometry < GEOMETRY_COUNT; geometry++) {
            wrong = wrong || has_wrong_sign(comparison->steps[i].error_percent[geometry]);
        }
    }
    return wrong;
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
