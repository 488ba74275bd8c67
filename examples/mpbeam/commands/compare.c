/* SPDX-License-Identifier: MIT */
/* `core`, `compare`, `buckle` and `modes`. */
#include "commands/commands.h"

#include "output/csv.h"
#include "output/report/report.h"
#include "output/terminal/summary.h"

bool shows_summary(const struct options *options)
{
    return !options->json && !options->file_on_stdout;
}

bool check_converged(const struct run *run, struct problem *problem)
{
    if (run->failure.status == MP_OK) {
        return true;
    }
    problem_set(problem, "%s model, %s: %s%s", mesh_kind_name(run->analysis.kind),
                run_status_name(run), run->failure.message,
                run->recovery_state == RECOVERY_FAILED && run->summary.status == MP_OK
                    ? " (only stress and buckling are missing; --no-recovery skips them)"
                    : "");
    problem->exit_status = EXIT_ANALYSIS_FAILED;
    return false;
}

bool command_core(const struct options *options, const struct model *model, struct problem *problem)
{
    mp_core *core = NULL;
    if (!core_create(&model->core, &core, problem)) {
        return false;
    }
    if (options->json) {
        print_core_json(model, core);
    } else {
        print_core_summary(model, core);
    }
    mp_core_destroy(core);
    return true;
}

static bool write_comparison_files(const struct options *options,
                                   const struct comparison *comparison, struct problem *problem)
{
    return (!options->report || report_write_comparison(options->report, comparison, problem)) &&
           (!options->csv || csv_write_file(options->csv, comparison_table(comparison),
                                            comparison->model->title, problem));
}

bool command_compare(const struct options *options, const struct model *model,
                     struct problem *problem)
{
    struct comparison comparison;
    bool done = comparison_run(&comparison, model, problem);
    if (done) {
        done = write_comparison_files(options, &comparison, problem);
        if (options->json) {
            print_comparison_json(&comparison, options->timing);
        } else if (shows_summary(options)) {
            print_comparison_summary(&comparison, options->timing);
        }
        for (size_t i = 0; i < COMPARISON_RUN_COUNT && !shows_summary(options); i++) {
            tell_library_warnings(comparison_nth_run(&comparison, i), true);
        }
        const struct run *failed = comparison_first_failure(&comparison);
        done = done && (!failed || check_converged(failed, problem));
    }
    comparison_free(&comparison);
    return done;
}

bool command_modes(const struct options *options, const struct model *model,
                   struct problem *problem)
{
    const enum mode_kind kind =
        options->command == COMMAND_BUCKLE ? BUCKLING_MODES : VIBRATION_MODES;
    const mp_preload preload = options->loaded ? MP_PRELOAD_STATIC : MP_PRELOAD_NONE;
    struct run run;
    bool done = run_create(&run, model, &model->analysis, problem) &&
                (kind == BUCKLING_MODES
                     ? run_buckling(&run, options->count, "buckling", problem)
                     : run_frequencies(&run, preload, options->count, "vibration", problem));
    if (done) {
        if (options->json) {
            print_modes_json(&run, kind, options->timing);
            tell_library_warnings(&run, false);
        } else {
            print_modes_summary(&run, kind, options->timing);
        }
        done = check_converged(&run, problem);
    }
    run_free(&run);
    return done;
}
