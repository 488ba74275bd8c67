/* SPDX-License-Identifier: MIT */
#include "sweep/design.h"

#include "input/read_model.h"
#include "output/csv.h"
#include "run/analyses.h"
#include "run/build.h"
#include "run/checked.h"
#include "run/results.h"
#include "warnings/unused_settings.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const figure_names[FIGURE_COUNT] = {
    [FIGURE_LOAD_FACTOR] = "load_factor",
    [FIGURE_MASS] = "mass",
    [FIGURE_DEFLECTION] = "max_deflection",
    [FIGURE_STRESS] = "max_stress",
    [FIGURE_UTILISATION] = "max_utilisation",
    [FIGURE_MARGIN] = "buckling_margin",
    [FIGURE_LARGEST_DEFLECTION] = "max_joint_deflection",
    [FIGURE_LATTICE_DEFLECTION] = "lattice_deflection",
    [FIGURE_LATTICE_LOAD_FACTOR] = "lattice_load_factor"};

/* In CSV the figures from this one on follow `warnings`, since scripts count the columns before. */
#define FIRST_LATE_FIGURE FIGURE_LARGEST_DEFLECTION

static void record_warnings(struct design_result *result, const struct run *run)
{
    const size_t count = run_warning_count(run);
    result->warnings = arena_allocate(&result->arena, count, sizeof(const char *));
    for (size_t i = 0; i < count; i++) {
        const char *code = run_warning(run, i).code;
        size_t known = 0;
        while (known < result->warning_count && strcmp(result->warnings[known], code) != 0) {
            known++;
        }
        if (known == result->warning_count) {
            result->warnings[result->warning_count++] = code;
        }
    }
}

static void record_run(struct design_result *result, const struct run *run)
{
    result->converged = run->failure.status == MP_OK;
    result->cancelled = run->failure.status == MP_ERROR_CANCELLED;
    result->status = run_status_name(run);
    result->recovery = recovery_state_name(run->recovery_state);
    result->figures[FIGURE_LOAD_FACTOR] = run->summary.load_factor;
    result->figures[FIGURE_MASS] = run->mass;
    const struct checked checked = run_checked(run);
    result->outcome = outcome_name(&checked);
    result->checked = checked.holds;
    result->figures[FIGURE_LATTICE_LOAD_FACTOR] = checked.load_factor;
    record_warnings(result, run);
    /* Figures at part of the load would make a failed design look good in a sorted table. */
    if (!result->converged) {
        return;
    }
    result->figures[FIGURE_DEFLECTION] = run->summary.max_deflection;
    if (checked.reaches_load) {
        result->figures[FIGURE_LARGEST_DEFLECTION] = checked.largest.uy;
    }
    if (checked.recovered) {
        result->figures[FIGURE_MARGIN] = run->recovery.buckling_margin;
    }
    if (checked.recovered && checked.reaches_load) {
        result->figures[FIGURE_LATTICE_DEFLECTION] = checked.at_sections;
        result->figures[FIGURE_STRESS] = run->recovery.max_stress;
        result->figures[FIGURE_UTILISATION] = run->recovery.max_utilisation;
    }
}

bool read_design(const struct grid *grid, size_t design, struct document *document,
                 struct model *model, struct problem *problem)
{
    if (!grid_design(grid, design, document, problem) ||
        !model_read(model, document, MODEL_WHOLE, problem)) {
        return false;
    }
    warn_before_static(model, model->analysis.kind);
    return true;
}

struct design_result *run_design(const struct grid *grid, size_t design)
{
    struct design_result *result = allocate(1, sizeof *result);
    result->design = design;
    for (size_t i = 0; i < FIGURE_COUNT; i++) {
        result->figures[i] = (double)NAN;
    }
    struct document document;
    struct model model;
    struct run run = {0};
    struct problem problem;
    const char *message = problem.message;
    if (read_design(grid, design, &document, &model, &problem) &&
        run_create(&run, &model, &model.analysis, &problem) && run_static(&run, NULL, &problem)) {
        record_run(result, &run);
        message = run.failure.message;
    } else {
        result->status = problem.exit_status == EXIT_BAD_INPUT ? "bad_input" : "failed";
        result->recovery = recovery_state_name(RECOVERY_SKIPPED);
    }
    result->message = arena_copy_text(&result->arena, message, strlen(message));
    run_free(&run);
    document_free(&document);
    return result;
}

void design_result_free(struct design_result *result)
{
    arena_free(&result->arena);
    free(result);
}

void put_design_header(FILE *out, const struct grid *grid)
{
    fputs("design,", out);
    for (size_t i = 0; i < grid->variable_count; i++) {
        csv_put_text(out, grid->variables[i].key);
        fputc(',', out);
    }
    fputs("status,", out);
    for (size_t i = 0; i < FIGURE_COUNT; i++) {
        fprintf(out, "%s%s,", i == FIRST_LATE_FIGURE ? "recovery,warnings," : "", figure_names[i]);
    }
    fputs("outcome,checked,message,title\n", out);
}

static void put_figures(FILE *out, const struct design_result *result, size_t first, size_t end)
{
    for (size_t i = first; i < end; i++) {
        csv_put_number(out, result->figures[i]);
        fputc(',', out);
    }
}

void put_design_row(FILE *out, const struct grid *grid, const struct design_result *result,
                    const char *title)
{
    fprintf(out, "%zu,", result->design);
    for (size_t i = 0; i < grid->variable_count; i++) {
        csv_put_number(out, grid_value(grid, result->design, i));
        fputc(',', out);
    }
    fprintf(out, "%s,", result->status);
    put_figures(out, result, 0, FIRST_LATE_FIGURE);
    fprintf(out, "%s,", result->recovery);
    for (size_t i = 0; i < result->warning_count; i++) {
        fprintf(out, "%s%s", i > 0 ? " " : "", result->warnings[i]);
    }
    fputc(',', out);
    put_figures(out, result, FIRST_LATE_FIGURE, FIGURE_COUNT);
    fprintf(out, "%s,%s,", result->outcome ? result->outcome : "",
            result->checked ? "true" : "false");
    csv_put_text(out, result->message);
    fputc(',', out);
    csv_put_text(out, title);
    fputc('\n', out);
}

json_t *design_json(const struct grid *grid, const struct design_result *result)
{
    json_t *values = json_object();
    for (size_t i = 0; i < grid->variable_count; i++) {
        json_object_set_new(values, grid->variables[i].key,
                            number_json(grid_value(grid, result->design, i)));
    }
    json_t *row = json_pack("{s:o, s:o, s:s, s:o, s:s}", "design", count_json(result->design),
                            "values", values, "status", result->status, "message",
                            optional_text_json(result->message), "recovery", result->recovery);
    for (size_t i = 0; i < FIGURE_COUNT; i++) {
        json_object_set_new(row, figure_names[i], number_json(result->figures[i]));
    }
    json_object_set_new(row, "outcome", optional_text_json(result->outcome));
    json_object_set_new(row, "checked", json_boolean(result->checked));
    json_t *warnings = json_array();
    for (size_t i = 0; i < result->warning_count; i++) {
        json_array_append_new(warnings, json_pack("{s:s}", "code", result->warnings[i]));
    }
    json_object_set_new(row, "warnings", warnings);
    return row;
}
