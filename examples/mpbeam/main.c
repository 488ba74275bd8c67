/* SPDX-License-Identifier: MIT */
/* mpbeam: libmicropolar from the command line. It never calls setlocale, so numbers are read and
 * written the same everywhere. */
#include "base/atomic_file.h"
#include "base/paths.h"
#include "commands/check.h"
#include "commands/compare.h"
#include "commands/core.h"
#include "commands/export.h"
#include "commands/help.h"
#include "commands/modes.h"
#include "commands/new.h"
#include "commands/optimize.h"
#include "commands/solve.h"
#include "commands/sweep.h"
#include "input/read_model.h"
#include "output/json/stream.h"
#include "output/terminal/messages.h"
#include "run/interrupts.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool load_document(const struct options *options, struct document *document,
                          struct problem *problem)
{
    if (strcmp(options->operand, "-") != 0 && is_open_on(options->operand, STDOUT_FILENO)) {
        return problem_set(problem, "standard output is the model %s; send it to another file",
                           options->operand);
    }
    bool loaded = document_load(document, options->operand, problem);
    if (loaded) {
        tell_assumed_encoding(document);
    }
    for (size_t i = 0; loaded && i < options->sets.count; i++) {
        loaded = document_set(document, "--set", options->sets.items[i], problem) != NULL;
    }
    return loaded && (!options->no_recovery ||
                      document_set(document, "--no-recovery", "analysis.recovery=false", problem));
}

static bool run_on_model(const struct options *options, struct model *model,
                         struct problem *problem)
{
    switch (options->command) {
    case COMMAND_CORE:
        return command_core(options, model, problem);
    case COMMAND_SOLVE:
        return command_solve(options, model, problem);
    case COMMAND_COMPARE:
        return command_compare(options, model, problem);
    case COMMAND_BUCKLE:
    case COMMAND_MODES:
        return command_modes(options, model, problem);
    case COMMAND_CHECK:
        return command_check(options, model, problem);
    case COMMAND_EXPORT:
        return command_export(options, model, problem);
    default:
        return problem_set(problem, "this build has no such command");
    }
}

static bool run_on_document(const struct options *options, struct document *document,
                            struct problem *problem)
{
    if (options->command == COMMAND_SWEEP) {
        return command_sweep(options, document, problem);
    }
    if (options->command == COMMAND_OPTIMIZE) {
        return command_optimize(options, document, problem);
    }
    struct model model;
    if (!model_read(&model, document, options->command == COMMAND_CORE ? MODEL_CORE : MODEL_WHOLE,
                    problem)) {
        return false;
    }
    const bool done = run_on_model(options, &model, problem);
    /* A warning about the file may explain a failure, which may come without a summary. */
    if (!shows_summary(options) || (!done && problem->exit_status != EXIT_NOT_PASSED)) {
        tell_file_warnings(&model);
    }
    return done;
}

/* False, with the problem set, if the command failed. It may have printed results even then. */
static bool run_command(const struct options *options, struct problem *problem)
{
    if (options->command == COMMAND_HELP) {
        print_help();
        return true;
    }
    if (options->command == COMMAND_VERSION) {
        /* One line, since scripts cut the version out of it by its position. */
        printf("mpbeam %s (libmicropolar %s, %s UMFPACK) %s NLopt\n", MP_VERSION_STRING,
               mp_version(), mp_has_feature(MP_FEATURE_UMFPACK) ? "with" : "without",
               MPBEAM_HAS_NLOPT ? "with" : "without");
        return true;
    }
    if (options->command == COMMAND_NEW) {
        return command_new(options, problem);
    }
    struct document document = {0};
    bool done = load_document(options, &document, problem);
    if (done) {
        catch_interrupts(); /* until now a signal ends the program by itself, with nothing lost */
        done = run_on_document(options, &document, problem);
    }
    if (done && interrupted()) {
        done = problem_set(problem, "cancelled; the results so far have been written");
        problem->exit_status = EXIT_ANALYSIS_FAILED;
    }
    document_free(&document);
    return done;
}

int main(int argc, char **argv)
{
    use_checked_json_allocation();
    atexit(abandon_unfinished_file);
    signal(SIGXFSZ, SIG_IGN); /* makes a file size limit an ordinary failed write */

    struct options options;
    struct problem problem;
    const bool done =
        options_parse(&options, argc, argv, &problem) && run_command(&options, &problem);
    options_free(&options);

    struct problem lost_output;
    const bool flushed = flush_stream(stdout, "standard output", &lost_output);
    if (!done) {
        tell_user("%s", problem.message);
    }
    if (!flushed && (done || !strstr(problem.message, "standard output"))) {
        tell_user("%s", lost_output.message);
    }
    return !flushed ? EXIT_BAD_INPUT : done ? EXIT_DONE : (int)problem.exit_status;
}
