/* SPDX-License-Identifier: MIT */
#include "run/analyses.h"

#include "run/build.h"
#include "run/checked.h"
#include "run/interrupts.h"
#include "run/progress.h"
#include "run/results.h"

#include <math.h>

/* One long call into the library. */
struct stage {
    struct run *run;
    struct progress_bar bar;
    double start;
    mp_error error;
};

static int watch_stage(const mp_progress *progress, void *user)
{
    struct stage *stage = user;
    if (progress->event == MP_EVENT_STEP && stage->run->on_step && !stage->run->has_state) {
        stage->run->on_step(stage->run, stage->run->on_step_user);
    }
    if (stage->run->stops_at_buckling && !stage->run->has_state &&
        isfinite(run_summary(stage->run).critical_load_factor)) {
        return 1;
    }
    return progress_callback(progress, &stage->bar) && !stage->run->ignores_interrupts;
}

static void stage_begin(struct stage *stage, struct run *run, const char *label)
{
    *stage = (struct stage){.run = run, .bar = progress_begin(label)};
    require_result(mp_solve_set_progress(run->solve, watch_stage, stage, &stage->error),
                   &stage->error);
    defer_interrupts();
    stage->start = monotonic_seconds();
}

/* Keeps the run's first failure, and returns the seconds taken. */
static double stage_end(struct stage *stage, mp_status status)
{
    const double seconds = monotonic_seconds() - stage->start;
    mp_error error;
    require_result(mp_solve_set_progress(stage->run->solve, NULL, NULL, &error), &error);
    progress_end(&stage->bar);
    resume_interrupts();
    if (status != MP_OK && stage->run->failure.status == MP_OK) {
        stage->run->failure = stage->error;
    }
    return seconds;
}

static enum recovery_state recover(struct run *run, const char *label)
{
    if (!run->analysis.recovery || run->failure.status == MP_ERROR_CANCELLED) {
        return RECOVERY_SKIPPED;
    }
    if (has_matrix_core(run->model)) {
        return RECOVERY_UNAVAILABLE;
    }
    struct stage stage;
    stage_begin(&stage, run, label ? "checking" : NULL);
    const mp_status status = mp_solve_recover(run->solve, &stage.error);
    run->recovery_seconds = stage_end(&stage, status);
    if (status != MP_OK) {
        return RECOVERY_FAILED;
    }
    run->recovery.size = sizeof run->recovery;
    require_result(mp_solve_get_recovery(run->solve, &run->recovery, &stage.error), &stage.error);
    return RECOVERY_DONE;
}

bool run_static(struct run *run, const char *label, struct problem *problem)
{
    struct stage stage;
    stage_begin(&stage, run, label);
    const mp_status status = mp_solve_run(run->solve, &stage.error);
    run->solve_seconds += stage_end(&stage, status);

    mp_error error;
    run->summary.size = sizeof run->summary;
    run->has_state = mp_solve_get_summary(run->solve, &run->summary, &error) == MP_OK;
    if (is_input_error(status) || !run->has_state) {
        const char *key = status == MP_ERROR_UNAVAILABLE ? "method" : NULL;
        return accepted(status, &stage.error, node_nearest(run->model->source, "analysis", key),
                        problem);
    }
    run->recovery_state = recover(run, label);
    if (run->recovery_state != RECOVERY_DONE && run->analysis.kind->has_frame_results) {
        run->unrecovered_largest = largest_member_deflection(run);
    }
    return true;
}

bool run_buckling(struct run *run, size_t count, const char *label, struct problem *problem)
{
    if (!is_loaded(run->model)) {
        return problem_at(problem, source_of_loads(run->model),
                          "buckling factors multiply the loads, and there are none; add one, such "
                          "as {type: point, x: end, fx: -1 kN}");
    }
    struct stage stage;
    stage_begin(&stage, run, label);
    const mp_status status = mp_solve_find_buckling(run->solve, count, &stage.error);
    run->modes_seconds = stage_end(&stage, status);
    run->modes_unchecked = has_matrix_core(run->model);
    return !is_input_error(status) ||
           accepted(status, &stage.error, source_of_loads(run->model), problem);
}

bool check_mass(const struct run *run, struct problem *problem)
{
    const struct model *model = run->model;
    for (size_t i = 0; i < model->segment_count; i++) {
        const struct model_core *core = model->segments[i].core;
        if (core_info(run->cores[i]).mass_per_length == 0) {
            return problem_at(problem, core->source, "frequencies need a mass; add the key '%s'",
                              core->type == CORE_MATRIX ? "mass_per_length" : "density");
        }
    }
    return true;
}

bool run_frequencies(struct run *run, mp_preload preload, size_t count, const char *label,
                     struct problem *problem)
{
    const struct model *model = run->model;
    if (!check_mass(run, problem)) {
        return false;
    }
    if (preload == MP_PRELOAD_STATIC && run->analysis.geometry == MP_GEOMETRY_LINEAR) {
        return problem_at(problem, node_nearest(model->source, "analysis", "geometry"),
                          "loads do not change the stiffness of a linear analysis; make it "
                          "nonlinear, or leave out --loaded");
    }
    if (preload == MP_PRELOAD_STATIC && !run_static(run, "static state", problem)) {
        return false;
    }
    if (run->failure.status != MP_OK) {
        return true;
    }
    struct stage stage;
    stage_begin(&stage, run, label);
    const mp_status status = mp_solve_find_frequencies(run->solve, preload, count, &stage.error);
    run->modes_seconds = stage_end(&stage, status);
    run->modes_unchecked = has_matrix_core(run->model);
    return !is_input_error(status) || accepted(status, &stage.error, model->core.source, problem);
}

bool run_capacity(struct run *run, const struct model_limits *limits, mp_capacity *capacity,
                  mp_error *failure, struct problem *problem)
{
    const mp_limits given = {.size = sizeof given,
                             .deflection = limits->values[LIMIT_DEFLECTION],
                             .utilisation = limits->values[LIMIT_UTILISATION],
                             .buckling = limits->values[LIMIT_BUCKLING]};
    const mp_error earlier = run->failure;
    *capacity = (mp_capacity){.size = sizeof *capacity};
    struct stage stage;
    stage_begin(&stage, run, NULL);
    const mp_status status = mp_solve_find_capacity(run->solve, &given, capacity, &stage.error);
    stage_end(&stage, status);
    run->failure = earlier;
    *failure = stage.error;
    if (status == MP_ERROR_UNAVAILABLE && given.utilisation > 0) {
        return problem_at(problem, limits->sources[LIMIT_UTILISATION],
                          "this is a share of the yield stress, and no member has one; give the "
                          "core a 'yield_stress'");
    }
    return !is_input_error(status) || accepted(status, failure, run->model->core.source, problem);
}
