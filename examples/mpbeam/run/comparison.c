/* SPDX-License-Identifier: MIT */
#include "run/comparison.h"

#include "run/results.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static mp_geometry nth_geometry(size_t index)
{
    return index < MESH_KIND_COUNT ? MP_GEOMETRY_LINEAR : MP_GEOMETRY_NONLINEAR;
}

const struct run *comparison_nth_run(const struct comparison *comparison, size_t index)
{
    return &comparison->runs[nth_geometry(index)][index % MESH_KIND_COUNT];
}

/* Copies a run's deflections to the load factors that it passed through. */
static void collect(struct comparison *comparison, const struct run *run)
{
    const mp_geometry geometry = run->analysis.geometry;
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
        step->deflection[geometry][run->analysis.kind] = deflection;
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
        collect(comparison, comparison_nth_run(comparison, i));
    }
    for (size_t i = 0; i < comparison->step_count; i++) {
        struct comparison_step *step = &comparison->steps[i];
        for (size_t geometry = 0; geometry < GEOMETRY_COUNT; geometry++) {
            const double beam = step->deflection[geometry][MP_MESH_BEAM];
            const double lattice = step->deflection[geometry][MP_MESH_LATTICE];
            /* By size: of two like peaks, up and down, the models may pick different ones. */
            step->error_percent[geometry] = fabs(lattice) > deflection_noise(comparison->model)
                                                ? 100 * (fabs(beam / lattice) - 1)
                                                : (double)NAN;
        }
    }
}

bool comparison_run(struct comparison *comparison, const struct model *model,
                    struct problem *problem)
{
    *comparison = (struct comparison){.model = model};
    /* Build all four first, so that what the lattice refuses is said at once. */
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        struct model_analysis analysis = model->analysis;
        analysis.geometry = nth_geometry(i);
        analysis.kind = (mp_mesh_kind)(i % MESH_KIND_COUNT);
        /* Arc length does not stop at equal load steps, and direct iteration is for the beam. */
        if (analysis.method == MP_METHOD_ARC_LENGTH || analysis.kind == MP_MESH_LATTICE) {
            analysis.method = MP_METHOD_NEWTON;
        }
        if (!run_create(&comparison->runs[analysis.geometry][analysis.kind], model, &analysis,
                        problem)) {
            return false;
        }
    }
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        struct run *run = &comparison->runs[nth_geometry(i)][i % MESH_KIND_COUNT];
        char label[32];
        snprintf(label, sizeof label, "%s %s", geometry_name(run->analysis.geometry),
                 mesh_kind_name(run->analysis.kind));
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
        run_free(&comparison->runs[nth_geometry(i)][i % MESH_KIND_COUNT]);
    }
    free(comparison->steps);
    *comparison = (struct comparison){0};
}
