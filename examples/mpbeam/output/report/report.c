/* SPDX-License-Identifier: MIT */
/* What each kind of report holds, in order. */
#include "output/report/report.h"

#include "base/atomic_file.h"
#include "check/state.h"
#include "output/phrases.h"
#include "output/report/assessment.h"
#include "output/report/beam.h"
#include "output/report/cell.h"
#include "output/report/curves.h"
#include "output/report/deformation.h"
#include "output/report/diagrams.h"
#include "output/report/key_results.h"
#include "output/report/optimum.h"
#include "output/report/page.h"
#include "output/report/reaction_tables.h"
#include "run/analyses.h"
#include "run/build.h"
#include "run/interrupts.h"
#include "run/results.h"

/* The run itself, and then its linear counterpart if that was made. */
struct solved {
    const struct run *runs[GEOMETRY_COUNT];
    size_t count;
};

static void put_state_chapters(FILE *out, const struct solved *solved)
{
    const struct run *run = solved->runs[0];
    put_cell_chapter(out, run);
    put_beam_chapter(out, run);
    put_stress_chapter(out, run);
    put_buckling_chapter(out, run);
    put_path_chapter(out, solved->runs, solved->count, run);
    put_diagram_chapter(out, &run, 1);
    put_reaction_chapter(out, run);
}

static void begin_page_with_case(FILE *out, const struct model *model, const char *analysis)
{
    const struct phrase name = describe_case(model);
    char subtitle[2 * sizeof name];
    snprintf(subtitle, sizeof subtitle, "%s%s%s", analysis, *name.text ? ". Load case: " : "",
             name.text);
    page_begin(out, model, subtitle);
}

static bool write_solve(FILE *out, const void *subject, struct problem *problem)
{
    (void)problem;
    const struct solved *solved = subject;
    const struct run *run = solved->runs[0];
    const size_t steps = run_count(run, MP_STEPS);
    char subtitle[192];
    snprintf(subtitle, sizeof subtitle, "Static analysis: %s, %zu unknowns, %zu step%s; %s",
             run_name(run).text, run->summary.unknowns, steps, plural(steps), run_status_name(run));
    begin_page_with_case(out, run->model, subtitle);
    put_failures_and_warnings(out, &run, 1);
    put_key_figures(out, run);
    put_state_chapters(out, solved);
    page_end(out);
    return true;
}

/* The caller frees `linear`, which starts zeroed. */
static struct solved with_linear_run(const struct run *run, struct run *linear)
{
    struct solved solved = {{run}, 1};
    if (run->analysis.geometry == MP_GEOMETRY_NONLINEAR &&
        run->failure.status != MP_ERROR_CANCELLED && !interrupted()) {
        struct model_analysis analysis = run->analysis;
        analysis.geometry = MP_GEOMETRY_LINEAR;
        analysis.recovery = false;
        /* The run's own results are worth a report even if this one cannot be had. */
        struct problem refusal;
        if (run_create(linear, run->model, &analysis, &refusal) &&
            run_static(linear, "linear curve", &refusal)) {
            solved.runs[solved.count++] = linear;
        } else {
            tell_user("the report has no linear curve: %s", refusal.message);
        }
    }
    return solved;
}

bool report_write_solve(const char *path, const struct run *run, struct problem *problem)
{
    struct run linear = {0};
    const struct solved solved = with_linear_run(run, &linear);
    const bool written = replace_file(path, write_solve, &solved, problem);
    run_free(&linear);
    return written;
}

static bool write_comparison(FILE *out, const void *subject, struct problem *problem)
{
    (void)problem;
    const struct comparison *comparison = subject;
    const struct run *runs[COMPARISON_RUN_COUNT];
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        runs[i] = comparison_nth_run(comparison, i);
    }
    const struct run *homogenized = &comparison->runs[MP_GEOMETRY_NONLINEAR][HOMOGENIZED];
    const struct run *full = &comparison->runs[MP_GEOMETRY_NONLINEAR][FULL];
    char subtitle[96];
    snprintf(subtitle, sizeof subtitle, "The %s model against the full %s",
             comparison->kinds[HOMOGENIZED]->name, comparison->kinds[FULL]->name);
    begin_page_with_case(out, comparison->model, subtitle);
    put_run_table(out, runs, COMPARISON_RUN_COUNT);
    put_failures_and_warnings(out, runs, COMPARISON_RUN_COUNT);
    put_path_chapter(out, runs, COMPARISON_RUN_COUNT, full);
    put_error_chapter(out, comparison);
    put_cell_chapter(out, full);
    put_beam_chapter(out, full);
    put_stress_chapter(out, full);
    /* One shape is enough. The nonlinear full model may have buckled already and would show its
     * next mode, so the homogenized one is tried first. */
    const struct run *const candidates[] = {homogenized, full, runs[1], runs[0]};
    size_t tried = 0;
    while (tried < COUNT_OF(candidates) && !put_buckling_chapter(out, candidates[tried])) {
        tried++;
    }
    put_diagram_chapter(out, (const struct run *const[]){homogenized, full}, ROLE_COUNT);
    put_reaction_chapter(out, full);
    page_end(out);
    return true;
}

bool report_write_comparison(const char *path, const struct comparison *comparison,
                             struct problem *problem)
{
    return replace_file(path, write_comparison, comparison, problem);
}

struct assessed {
    const struct assessment *assessment;
    const struct optimum *optimum; /* null for `check` */
    struct solved state;           /* the governing one; it has no runs if it could not be had */
};

static bool write_assessed(FILE *out, const void *subject, struct problem *problem)
{
    (void)problem;
    const struct assessed *assessed = subject;
    const struct assessment *assessment = assessed->assessment;
    page_begin(out, assessment->model,
               assessed->optimum ? "Search for the lightest design within the limits"
                                 : "Check against the limits");
    if (assessed->optimum) {
        put_optimum(out, assessed->optimum);
    }
    put_assessment(out, assessment);
    put_governing_chapter(out, assessment, assessed->state.runs[0]);
    if (assessed->state.count > 0) {
        put_state_chapters(out, &assessed->state);
    }
    page_end(out);
    return true;
}

static bool write_with_state(const char *path, struct assessed assessed, struct problem *problem)
{
    const struct assessment *assessment = assessed.assessment;
    struct state state = {0};
    struct run linear = {0};
    struct problem refusal;
    /* A search that was cancelled still has a design that is worth drawing. */
    const bool finishes = interrupted() && assessment->verdict != VERDICT_UNSOLVED;
    if (finishes || !interrupted()) {
        if (state_solve(&state, assessment->model, governing_loading(assessment->governing),
                        finishes, &refusal)) {
            assessed.state = with_linear_run(&state.run, &linear);
        } else {
            tell_user("the report does not draw the governing state: %s", refusal.message);
        }
    }
    const bool written = replace_file(path, write_assessed, &assessed, problem);
    run_free(&linear);
    state_free(&state);
    return written;
}

bool report_write_check(const char *path, const struct assessment *assessment,
                        struct problem *problem)
{
    return write_with_state(path, (struct assessed){.assessment = assessment}, problem);
}

bool report_write_optimum(const char *path, const struct optimum *optimum, struct problem *problem)
{
    return write_with_state(
        path, (struct assessed){.assessment = &optimum->assessment, .optimum = optimum}, problem);
}
