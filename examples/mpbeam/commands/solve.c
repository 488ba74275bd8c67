/* SPDX-License-Identifier: MIT */
#include "commands/solve.h"

#include "input/apply_case.h"
#include "output/csv.h"
#include "output/json/results.h"
#include "output/report/report.h"
#include "output/terminal/messages.h"
#include "output/terminal/summary.h"
#include "output/vtk.h"
#include "run/analyses.h"
#include "run/build.h"
#include "run/checked.h"
#include "run/results.h"
#include "warnings/unused_settings.h"

/* Refuses beforehand a table that the run cannot have. */
static bool check_table(const struct options *options, const struct run *run,
                        struct problem *problem)
{
    const struct model_kind *kind = run->analysis.kind;
    const bool of_lattice = options->table >= TABLE_LATTICE_REACTIONS;
    if (options->table == TABLE_ELEMENTS && !kind->has_element_resultants) {
        return problem_set(problem, "a %s has no table of elements; use --table members",
                           kind->name);
    }
    if (options->table == TABLE_BUCKLING_SHAPE || (of_lattice && !kind->has_frame_results)) {
        if (has_matrix_core(run->model)) {
            return problem_set(problem, "that --table is of the lattice, and a matrix core has "
                                        "none; describe the cell as a custom core, with members");
        }
        return run->analysis.recovery ||
               problem_set(problem, "that --table needs recovery; leave it on");
    }
    return true;
}

static bool write_csv(const struct options *options, const struct run *run, struct problem *problem)
{
    const enum csv_table wanted = options->table;
    const bool of_lattice = wanted >= TABLE_LATTICE_REACTIONS;
    const struct checked checked = run_checked(run);
    if (wanted == TABLE_BUCKLING_SHAPE ? !checked.recovered : of_lattice && !checked.has_lattice) {
        problem_set(problem, "%s was not written: recovery did not finish", options->csv);
        problem->exit_status = EXIT_ANALYSIS_FAILED;
        return false;
    }
    struct table table = wanted == TABLE_NODES               ? nodes_table(run, MP_STATE_STATIC)
                         : wanted == TABLE_ELEMENTS          ? elements_table(run)
                         : wanted == TABLE_REACTIONS         ? reactions_table(run)
                         : wanted == TABLE_STEPS             ? steps_table(run)
                         : wanted == TABLE_LATTICE_REACTIONS ? lattice_reactions_table(run)
                         : wanted == TABLE_MEMBERS           ? members_table(run)
                         : wanted == TABLE_JOINTS            ? joints_table(run, MP_STATE_STATIC)
                                                             : buckling_shape_table(run);
    if (wanted == TABLE_BUCKLING_SHAPE && table.row_count == 0) {
        tell_user("a buckling margin over 100 has no shape, so that table has no rows");
    }
    if (wanted != TABLE_STEPS) { /* so that a failed run's file cannot pass for the full load */
        table_add_constant(&table, "load_factor",
                           of_lattice ? checked.load_factor : run->summary.load_factor);
    }
    if (wanted == TABLE_REACTIONS || wanted == TABLE_LATTICE_REACTIONS) {
        /* y goes last, so that the columns of release 1.0 keep their places. */
        struct column *last = &table.columns[table.column_count - 1];
        const struct column y = last[-1];
        last[-1] = *last;
        *last = y;
    }
    return csv_write_file(options->csv, table, run->model->title, problem);
}

static bool write_files(const struct options *options, const struct run *run,
                        struct problem *problem)
{
    /* The CSV file comes last, so that a missing table does not cost the other files. */
    return (!options->report || report_write_solve(options->report, run, problem)) &&
           (!options->vtk || vtk_write_file(options->vtk, run, problem)) &&
           (!options->csv || write_csv(options, run, problem));
}

bool command_solve(const struct options *options, struct model *model, struct problem *problem)
{
    if (!model_apply_case(model, options->case_name, options->position, LOADS_NEEDED, problem)) {
        return false;
    }
    warn_before_static(model, model->analysis.kind);
    if (options->vtk && !vtk_check_name(options->vtk, problem)) {
        return false;
    }
    struct run run;
    bool done = run_create(&run, model, &model->analysis, problem) &&
                check_table(options, &run, problem) && run_static(&run, "solving", problem);
    if (done) {
        done = write_files(options, &run, problem);
        if (options->json) {
            print_solve_json(&run, options->timing);
        }
        if (shows_summary(options)) {
            print_solve_summary(&run, options->timing);
        } else {
            tell_library_warnings(&run, false);
        }
        done = done && check_converged(&run, problem);
    }
    run_free(&run);
    return done;
}
