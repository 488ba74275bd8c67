/* SPDX-License-Identifier: MIT */
/* mpbeam: libmicropolar from the command line. It never calls setlocale, so numbers are read and
 * written the same everywhere. */
#include "base/atomic_file.h"
#include "commands/commands.h"
#include "output/inp/inp.h"
#include "output/json/stream.h"
#include "output/terminal/summary.h"
#include "run/progress.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Only the title can come out wrong, since keys and units are checked. */
static void mention_assumed_encoding(const struct document *document)
{
    const struct node *title = node_get(document->root, "title");
    for (const char *c = title ? title->text : ""; document->encoding_assumed && *c; c++) {
        if ((unsigned char)*c > 0x7F) {
            tell_user("%s is not UTF-8, and was read as Windows-1252; if the title '%s' looks "
                      "wrong, save the file as UTF-8",
                      title->file, title->text);
            return;
        }
    }
}

static bool load_document(const struct options *options, struct document *document,
                          struct problem *problem)
{
    if (strcmp(options->operand, "-") != 0 && is_open_on(options->operand, STDOUT_FILENO)) {
        return problem_set(problem, "standard output is the model %s; send it to another file",
                           options->operand);
    }
    bool loaded = document_load(document, options->operand, problem);
    if (loaded) {
        mention_assumed_encoding(document);
    }
    for (size_t i = 0; loaded && i < options->sets.count; i++) {
        loaded = document_set(document, "--set", options->sets.items[i], problem) != NULL;
    }
    return loaded && (!options->no_recovery ||
                      document_set(document, "--no-recovery", "analysis.recovery=false", problem));
}

static bool run_on_model(const struct options *options, const struct model *model,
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
    case COMMAND_EXPORT:
        return deck_write_file(options->inp, model, problem);
    default:
        return problem_set(problem, "this build has no such command");
    }
}

static void warn_of_idle_loads(struct model *model, struct document *document)
{
    const struct node *loads = node_get(model->source, "loads");
    if (loads && model->imperfection != MP_IMPERFECTION_MODE && has_part_from_option(loads)) {
        model_warn(model, document, loads, "unused_key",
                   "have no effect on frequencies without --loaded");
    }
}

static void warn_of_other_cores(struct model *model, struct document *document)
{
    for (size_t i = 0; i < model->segment_count; i++) {
        if (model->segments[i].core != &model->core) {
            model_warn(model, document, model->segments[i].core->source, "unused_key",
                       "these figures are for the top-level core only; for this one, give its "
                       "values as --set core.KEY=VALUE");
        }
    }
}

static void warn_of_unused_keys(const struct options *options, struct model *model,
                                struct document *document)
{
    const mp_mesh_kind kind = model->analysis.kind;
    const bool nonlinear = model->analysis.geometry == MP_GEOMETRY_NONLINEAR;
    switch (options->command) {
    case COMMAND_CORE:
        warn_of_other_cores(model, document);
        break;
    case COMMAND_SOLVE:
        warn_of_idle_settings(model, document, kind, nonlinear);
        break;
    case COMMAND_BUCKLE:
    case COMMAND_MODES:
        warn_of_idle_settings(model, document, kind, nonlinear && options->loaded);
        if (!options->loaded) {
            warn_of_static_settings(model, document);
        }
        if (options->command == COMMAND_MODES && !options->loaded) {
            warn_of_idle_loads(model, document);
        }
        break;
    case COMMAND_EXPORT:
        warn_of_idle_settings(model, document, MP_MESH_LATTICE, nonlinear);
        break;
    case COMMAND_COMPARE:
        if (model->analysis.method == MP_METHOD_ARC_LENGTH) {
            model_warn(model, document, node_nearest(model->source, "analysis", "method"),
                       "unused_key", "'compare' needs equal load steps, so it uses newton");
        }
        break;
    default:
        break;
    }
}

static bool run_on_document(const struct options *options, struct document *document,
                            struct problem *problem)
{
    if (options->command == COMMAND_SWEEP) {
        return command_sweep(options, document, problem);
    }
    struct model model;
    if (!model_read(&model, document, options->command == COMMAND_CORE ? MODEL_CORE : MODEL_WHOLE,
                    problem)) {
        return false;
    }
    warn_of_unused_keys(options, &model, document);
    const bool done = run_on_model(options, &model, problem);
    /* A doubt about the file may explain a refusal, which comes without a summary. */
    if (!shows_summary(options) || options->command == COMMAND_EXPORT || !done) {
        tell_file_warnings(&model);
    }
    return done;
}

static bool run_command(const struct options *options, struct problem *problem)
{
    if (options->command == COMMAND_HELP) {
        print_help();
        return true;
    }
    if (options->command == COMMAND_VERSION) {
        printf("mpbeam %s (libmicropolar %s, %s UMFPACK)\n", MP_VERSION_STRING, mp_version(),
               mp_has_feature(MP_FEATURE_UMFPACK) ? "with" : "without");
        return true;
    }
    if (options->command == COMMAND_NEW) {
        return command_new(options, problem);
    }
    struct document document = {0};
    bool done = load_document(options, &document, problem);
    if (done) {
        catch_interrupts(); /* not earlier: Ctrl-C must end a wait for standard input */
        done = run_on_document(options, &document, problem);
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
