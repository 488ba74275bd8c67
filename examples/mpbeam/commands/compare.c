/* SPDX-License-Identifier: MIT */
#include "commands/compare.h"

#include "input/apply_case.h"
#include "output/csv.h"
#include "output/json/results.h"
#include "output/report/report.h"
#include "output/terminal/comparison.h"
#include "output/terminal/messages.h"
#include "warnings/unused_settings.h"

static bool write_comparison_files(const struct options *options,
                                   const struct comparison *comparison, struct problem *problem)
{
    return (!options->report || report_write_comparison(options->report, comparison, problem)) &&
           (!options->csv || csv_write_file(options->csv, comparison_table(comparison),
                                            comparison->model->title, problem));
}

bool command_compare(const struct options *options, struct model *model, struct problem *problem)
{
    if (!model_apply_case(model, options->case_name, options->position, LOADS_NEEDED, problem)) {
        return false;
    }
    warn_before_comparison(model);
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
