/* SPDX-License-Identifier: MIT */
#include "commands/sweep.h"

#include "base/atomic_file.h"
#include "base/tuning.h"
#include "input/read_model.h"
#include "output/terminal/messages.h"
#include "run/build.h"
#include "run/interrupts.h"
#include "run/ordered_pool.h"
#include "run/progress.h"
#include "sweep/report.h"
#include "sweep/rows.h"

#include <stdint.h>
#include <string.h>
#include <unistd.h>

struct study {
    const struct options *options;
    const struct study_plan *plan;
    const struct model *sample; /* any one design that is accepted, for the title */
    size_t first, count;        /* this shard's designs */
    struct survey *survey;      /* gathers their verdicts, if they are judged */
};

struct study_output {
    const struct study *study;
    FILE *out;
    struct json_stream json;
    struct progress_bar bar;
    size_t written, failed;
};

static size_t trial_count(const struct grid *grid)
{
    return grid->design_count < MOST_TRIAL_DESIGNS ? grid->design_count : MOST_TRIAL_DESIGNS;
}

/* The trials are spread over the grid. */
static size_t trial_design(const struct grid *grid, size_t trial)
{
    const uint64_t stride = 2147483647; /* a prime above MAX_DESIGNS, so no design comes twice */
    return (size_t)(trial * stride % grid->design_count);
}

/* Any design that can be read shows whether the model has limits. */
static bool has_limits(const struct grid *grid)
{
    bool found = false;
    bool read = false;
    for (size_t trial = 0; !read && trial < trial_count(grid); trial++) {
        struct document document;
        struct model model;
        struct problem ignored;
        read = grid_design(grid, trial_design(grid, trial), &document, &ignored) &&
               model_read(&model, &document, MODEL_WHOLE, &ignored);
        found = read && model.has_limits;
        document_free(&document);
    }
    /* Unless a list takes them away from some, as in limits.deflection=null,10mm. */
    for (size_t i = 0; i < grid->variable_count; i++) {
        found = found || strcasestr(grid->variables[i].key, "limits");
    }
    return found;
}

static bool is_accepted(const struct study_plan *plan, const struct model *model,
                        struct problem *problem)
{
    if (plan->judges) {
        struct assessment assessment;
        const bool assessed =
            assess(&assessment, model, (struct assessment_options){.jobs = 1}, problem);
        assessment_free(&assessment);
        return assessed || problem->exit_status != EXIT_BAD_INPUT;
    }
    struct run run;
    const bool created = run_create(&run, model, &model->analysis, problem);
    run_free(&run);
    return created || problem->exit_status != EXIT_BAD_INPUT;
}

/* Looks for one design that is accepted. If there is none, the command is at fault, as with a
 * misspelt key, and is refused. Otherwise a design that is refused only gets a row that says so. */
static bool read_sample(const struct study_plan *plan, struct document *document,
                        struct model *model, struct problem *problem)
{
    for (size_t trial = 0; trial < trial_count(plan->grid); trial++) {
        struct problem later;
        struct problem *cause = trial == 0 ? problem : &later;
        document_free(document);
        if (read_design(plan, trial_design(plan->grid, trial), document, model, cause) &&
            is_accepted(plan, model, cause)) {
            return true;
        }
    }
    return false;
}

static void *produce_row(size_t index, void *user)
{
    const struct study *study = ((const struct study_output *)user)->study;
    return run_design(study->plan, study->first + index);
}

static bool consume_row(void *produced, void *user)
{
    struct design_result *result = produced;
    struct study_output *output = user;
    const struct study *study = output->study;
    if (study->options->json) {
        stream_put(&output->json, NULL, design_json(study->plan, result));
    } else {
        put_design_row(output->out, study->plan, result, study->sample->title);
    }
    output->written++;
    if (study->plan->judges) {
        survey_add(study->survey, result);
    } else {
        output->failed += !result->converged && !result->cancelled;
    }
    design_result_free(result);
    progress_show(&output->bar, (double)output->written / (double)study->count);
    return fflush(output->out) == 0 && !interrupted();
}

static bool write_study(FILE *out, const void *subject, struct problem *problem)
{
    const struct study *study = subject;
    const bool json = study->options->json;
    struct study_output output = {.study = study, .out = out};
    (void)problem;
    /* On a terminal the rows themselves show the progress. */
    output.bar = progress_begin(isatty(fileno(out)) ? NULL : "designs");
    if (json) {
        output.json = stream_begin(out, study->sample);
        stream_open(&output.json, "designs", '[');
    } else {
        put_design_header(out, study->plan);
    }
    defer_interrupts(); /* to the end, so that the rows so far reach their file */
    run_in_order(&(struct ordered_work){study->count, produce_row, consume_row, &output},
                 study->options->jobs);
    progress_end(&output.bar);
    if (json) {
        stream_close(&output.json, ']');
        stream_close(&output.json, '}');
    }
    if (output.failed > 0) {
        tell_user("%zu of %zu designs failed; their rows say why", output.failed, output.written);
    }
    return true;
}

/* Shards are consecutive runs of designs, so their rows join up in order. */
static size_t shard_start(const struct grid *grid, size_t shard, size_t shards)
{
    return (size_t)((uint64_t)grid->design_count * shard / shards);
}

static bool check_options(const struct options *options, bool judges, struct problem *problem)
{
    if (judges && options->no_recovery) {
        return problem_set(problem, "--no-recovery skips the lattice, on which the limits are "
                                    "checked; leave it out, or remove the limits, as with --set "
                                    "limits=null");
    }
    return judges || !options->report ||
           problem_set(problem, "a sweep's --report draws which designs pass, and this model has "
                                "no limits; add some, as with --set limits.deflection=span/300");
}

static bool run_study(const struct options *options, const struct study_plan *plan,
                      const struct model *sample, struct problem *problem)
{
    const size_t first = shard_start(plan->grid, options->shard_index - 1, options->shard_count);
    const size_t end = shard_start(plan->grid, options->shard_index, options->shard_count);
    struct survey survey = survey_begin(plan->grid, first, end - first);
    const struct study study = {options, plan, sample, first, end - first, &survey};
    bool done = replace_file(options->csv ? options->csv : "-", write_study, &study, problem);
    if (done && plan->judges) {
        tell_user("%s", describe_survey(&survey).text);
        done = !options->report || report_write_survey(options->report, &survey, sample, problem);
    }
    survey_free(&survey);
    return done;
}

bool command_sweep(const struct options *options, const struct document *document,
                   struct problem *problem)
{
    struct grid grid;
    struct document sample_document = {0};
    struct model sample;
    bool done = grid_parse(&grid, document, options->varies.items, options->varies.count, problem);
    const struct study_plan plan = {&grid, options->case_name, done && has_limits(&grid)};
    done = done && read_sample(&plan, &sample_document, &sample, problem) &&
           check_options(options, plan.judges, problem);
    if (done) {
        tell_file_warnings(&sample);
        done = run_study(options, &plan, &sample, problem);
    }
    document_free(&sample_document);
    grid_free(&grid);
    return done;
}
