/* SPDX-License-Identifier: MIT */
#include "commands/optimize.h"

#if MPBEAM_HAS_NLOPT

#include "base/atomic_file.h"
#include "optimize/refused_words.h"
#include "output/json/assessment.h"
#include "output/report/report.h"
#include "output/search.h"
#include "output/terminal/assessment.h"
#include "output/terminal/messages.h"
#include "output/yaml.h"
#include "warnings/unused_settings.h"

struct design_file {
    const struct optimum *optimum;
    const struct optimum_request *request;
};

static bool write_design(FILE *out, const void *subject, struct problem *problem)
{
    const struct design_file *file = subject;
    const struct optimum *optimum = file->optimum;
    fprintf(out, "# From mpbeam optimize: %.5g kg.%s\n", optimum->assessment.mass,
            optimum->cancelled ? " The search was cancelled, so this may not be the lightest."
                               : "");
    if (file->request->case_name) {
        fputs("# It was checked only under this case: ", out);
        put_printable(out, file->request->case_name);
        fputc('\n', out);
    }
    /* The optimum's own document has been read, which copied the core into each segment. */
    struct document document;
    const bool set = set_variables(&document, file->request->base, optimum->variables,
                                   optimum->values, optimum->variable_count, problem);
    if (set) {
        print_yaml(out, &document, NULL);
    }
    document_free(&document);
    return set;
}

static void print_results(const struct options *options, const struct optimum *optimum,
                          bool written)
{
    if (options->json) {
        print_optimum_json(optimum);
    }
    if (!shows_summary(options)) {
        const struct paragraph doubtful = describe_doubtful_design(optimum);
        tell_file_warnings(&optimum->model);
        tell_assessed_warnings(&optimum->assessment);
        if (*doubtful.text) {
            tell_user("%s", doubtful.text);
        }
    } else if (written) {
        print_optimum_summary(optimum, &(struct model_origin){.file = options->output},
                              options->output);
    } else {
        print_optimum_summary(optimum,
                              &(struct model_origin){options->operand, options->sets.items,
                                                     options->sets.count, optimum->variables,
                                                     optimum->values, optimum->variable_count},
                              NULL);
    }
}

static bool check_found(const struct options *options, const struct optimum *optimum,
                        struct problem *problem)
{
    const bool unsolved = optimum->assessment.verdict == VERDICT_UNSOLVED;
    if (is_feasible(optimum) && !optimum->cancelled) {
        return true;
    }
    if (is_feasible(optimum)) {
        problem_set(problem, "cancelled; the best design so far passes, but may not be the "
                             "lightest");
    } else {
        problem_set(problem, "%s%s",
                    optimum->cancelled ? "cancelled before any design had passed"
                    : unsolved         ? "no feasible design: none could be solved"
                                       : "no feasible design was found in these ranges",
                    options->output ? ", so --output has written nothing" : "");
    }
    problem->exit_status = optimum->cancelled || unsolved ? EXIT_ANALYSIS_FAILED : EXIT_NOT_PASSED;
    return false;
}

bool command_optimize(const struct options *options, const struct document *document,
                      struct problem *problem)
{
    const struct optimum_request request = {document, options->varies.items, options->varies.count,
                                            options->case_name, options->jobs};
    struct optimum optimum;
    bool done = optimum_find(&optimum, &request, problem);
    if (done) {
        warn_before_check(&optimum.model);
        warn_of_refused_words(&optimum, document);
        const struct design_file file = {&optimum, &request};
        const bool writes = options->output && is_feasible(&optimum);
        const bool written = writes && replace_file(options->output, write_design, &file, problem);
        /* The search may have been long, so one file that is lost does not stop the rest. */
        struct problem later;
        done = written == writes;
        if (options->report) {
            done = report_write_optimum(options->report, &optimum, done ? problem : &later) && done;
        }
        print_results(options, &optimum, written);
        done = done && check_found(options, &optimum, problem);
    }
    optimum_free(&optimum);
    return done;
}

#else

bool command_optimize(const struct options *options, const struct document *document,
                      struct problem *problem)
{
    (void)options;
    (void)document;
    return problem_set(problem,
                       "'optimize' needs NLopt, and this build lacks it; install NLopt (on Debian, "
                       "libnlopt-dev) and build mpbeam again with -Dnlopt=enabled. 'mpbeam sweep' "
                       "can search a grid without it");
}

#endif
