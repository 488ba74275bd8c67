/* SPDX-License-Identifier: MIT */
#include "commands/sweep.h"

#include "base/atomic_file.h"
#include "base/tuning.h"
#include "output/terminal/messages.h"
#include "run/build.h"
#include "run/interrupts.h"
#include "run/ordered_pool.h"
#include "run/progress.h"
#include "sweep/design.h"

#include <stdint.h>
#include <unistd.h>

struct study {
    const struct options *options;
    const struct grid *grid;
    const struct model *sample; /* any one design that is accepted, for the title */
    size_t first, count;        /* this shard's designs */
};

struct study_output {
    const struct study *study;
    FILE *out;
    struct json_stream json;
    struct progress_bar bar;
    size_t written, failed;
};

static bool is_accepted(const struct model *model, struct problem *problem)
{
    struct run run;
    const bool created = run_create(&run, model, &model->analysis, problem);
    run_free(&run);
    return created || problem->exit_status != EXIT_BAD_INPUT;
}

/* Looks for one design that is accepted. If there is none, the command is at fault, as with a
 * misspelt key, and is refused. Otherwise a design that is refused only gets a row that says so. */
static bool read_sample(const struct grid *grid, struct document *document, struct model *model,
                        struct problem *problem)
{
    const uint64_t stride = 2147483647; /* a prime above MAX_DESIGNS, so no design comes twice */
    for (size_t trial = 0; trial < grid->design_count && trial < MOST_TRIAL_DESIGNS; trial++) {
        struct problem later;
        struct problem *cause = trial == 0 ? problem : &later;
        document_free(document);
        if (read_design(grid, (size_t)(trial * stride % grid->design_count), document, model,
                        cause) &&
            is_accepted(model, cause)) {
            return true;
        }
    }
    return false;
}

static void *produce_row(size_t index, void *user)
{
    const struct study *study = ((const struct study_output *)user)->study;
    return run_design(study->grid, study->first + index);
}

static bool consume_row(void *produced, void *user)
{
    struct design_result *result = produced;
    struct study_output *output = user;
    const struct study *study = output->study;
    if (study->options->json) {
        stream_put(&output->json, NULL, design_json(study->grid, result));
    } else {
        put_design_row(output->out, study->grid, result, study->sample->title);
    }
    output->written++;
    output->failed += !result->converged && !result->cancelled;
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
        put_design_header(out, study->grid);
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

bool command_sweep(const struct options *options, const struct document *document,
                   struct problem *problem)
{
    struct grid grid;
    struct document sample_document = {0};
    struct model sample;
    bool done =
        grid_parse(&grid, document, options->varies.items, options->varies.count, problem) &&
        read_sample(&grid, &sample_document, &sample, problem);
    if (done) {
        tell_file_warnings(&sample);
        const size_t first = shard_start(&grid, options->shard_index - 1, options->shard_count);
        const size_t end = shard_start(&grid, options->shard_index, options->shard_count);
        const struct study study = {options, &grid, &sample, first, end - first};
        done = replace_file(options->csv ? options->csv : "-", write_study, &study, problem);
    }
    document_free(&sample_document);
    grid_free(&grid);
    return done;
}
