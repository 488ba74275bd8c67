/* SPDX-License-Identifier: MIT */
#include "commands/check.h"

#include "input/read_model.h"
#include "output/findings.h"
#include "output/json/assessment.h"
#include "output/report/report.h"
#include "output/terminal/assessment.h"
#include "run/interrupts.h"
#include "warnings/unused_settings.h"

#include <ctype.h>

static bool check_passed(const struct assessment *assessment, struct problem *problem)
{
    if (interrupted()) {
        problem_set(problem, "cancelled; the results so far have been written");
        problem->exit_status = EXIT_ANALYSIS_FAILED;
        return false;
    }
    if (assessment->verdict == VERDICT_PASSED) {
        return true;
    }
    const bool unsolved = assessment->verdict == VERDICT_UNSOLVED;
    struct paragraph words = describe_verdict(assessment);
    words.text[0] = (char)tolower(words.text[0]);
    problem_set(problem, "not passed: %s%s%s", words.text, unsolved ? " Cause: " : "",
                unsolved ? assessment->governing->failure.message : "");
    problem->exit_status = unsolved ? EXIT_ANALYSIS_FAILED : EXIT_NOT_PASSED;
    return false;
}

bool command_check(const struct options *options, struct model *model, struct problem *problem)
{
    if (!model_select(model, options->case_name, problem)) {
        return false;
    }
    warn_before_check(model);
    struct assessment assessment;
    bool done =
        assess(&assessment, model,
               (struct assessment_options){.label = "checking", .jobs = options->jobs}, problem);
    if (done) {
        done = !options->report || report_write_check(options->report, &assessment, problem);
        if (options->json) {
            print_check_json(&assessment);
        }
        if (shows_summary(options)) {
            print_check_summary(&assessment,
                                &(struct model_origin){.file = options->operand,
                                                       .sets = options->sets.items,
                                                       .set_count = options->sets.count});
        } else {
            tell_assessed_warnings(&assessment);
        }
        done = done && check_passed(&assessment, problem);
    }
    assessment_free(&assessment);
    return done;
}
