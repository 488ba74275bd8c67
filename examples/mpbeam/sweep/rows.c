/* SPDX-License-Identifier: MIT */
#include "sweep/rows.h"

#include "output/csv.h"
#include "output/json/assessment.h"
#include "output/shares.h"

#include <math.h>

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

void put_design_header(FILE *out, const struct study_plan *plan)
{
    const struct grid *grid = plan->grid;
    fputs("design,", out);
    for (size_t i = 0; i < grid->variable_count; i++) {
        csv_put_text(out, grid->variables[i].key);
        fputc(',', out);
    }
    fputs("status,", out);
    for (size_t i = 0; i < FIGURE_COUNT; i++) {
        fprintf(out, "%s%s,", i == FIRST_LATE_FIGURE ? "recovery,warnings," : "", figure_names[i]);
    }
    fprintf(out, "outcome,checked,%smessage,title\n",
            plan->judges ? "passed,verdict,capacity,governing,governing_combination," : "");
}

static void put_figures(FILE *out, const struct design_result *result, size_t first, size_t end)
{
    for (size_t i = first; i < end; i++) {
        csv_put_number(out, result->figures[i]);
        fputc(',', out);
    }
}

static void put_value(FILE *out, struct value_text value)
{
    const double number = value_in_si(&value);
    if (isnan(number)) {
        csv_put_text(out, value.text);
    } else {
        csv_put_number(out, number);
    }
    fputc(',', out);
}

static void put_verdict(FILE *out, const struct design_result *result)
{
    const char *governing = governing_name(result->governing);
    fprintf(out, "%s,%s,", design_passed(result) ? "true" : "false",
            result->judged ? verdict_name(result->verdict) : "");
    csv_put_number(out, result->capacity);
    fprintf(out, ",%s,", governing ? governing : "");
    csv_put_text(out, result->judged ? result->governing_combination : "");
    fputc(',', out);
}

void put_design_row(FILE *out, const struct study_plan *plan, const struct design_result *result,
                    const char *title)
{
    fprintf(out, "%zu,", result->design);
    for (size_t i = 0; i < plan->grid->variable_count; i++) {
        put_value(out, grid_value(plan->grid, result->design, i));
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
    if (plan->judges) {
        put_verdict(out, result);
    }
    csv_put_text(out, result->message);
    fputc(',', out);
    csv_put_text(out, title);
    fputc('\n', out);
}

static void add_verdict(json_t *row, const struct design_result *result)
{
    json_object_set_new(row, "passed", json_boolean(design_passed(result)));
    json_object_set_new(row, "verdict",
                        optional_text_json(result->judged ? verdict_name(result->verdict) : NULL));
    json_object_set_new(row, "capacity", number_json(result->capacity));
    json_object_set_new(row, "governing", optional_text_json(governing_name(result->governing)));
    json_object_set_new(row, "governing_combination",
                        optional_text_json(result->governing_combination));
}

json_t *design_json(const struct study_plan *plan, const struct design_result *result)
{
    const struct grid *grid = plan->grid;
    json_t *values = json_object();
    for (size_t i = 0; i < grid->variable_count; i++) {
        const struct value_text value = grid_value(grid, result->design, i);
        json_object_set_new(values, grid->variables[i].key, varied_value_json(&value));
    }
    json_t *row = json_pack("{s:o, s:o, s:s, s:o, s:s}", "design", count_json(result->design),
                            "values", values, "status", result->status, "message",
                            optional_text_json(result->message), "recovery", result->recovery);
    for (size_t i = 0; i < FIGURE_COUNT; i++) {
        json_object_set_new(row, figure_names[i], number_json(result->figures[i]));
    }
    json_object_set_new(row, "outcome", optional_text_json(result->outcome));
    json_object_set_new(row, "checked", json_boolean(result->checked));
    if (plan->judges) {
        add_verdict(row, result);
    }
    json_t *warnings = json_array();
    for (size_t i = 0; i < result->warning_count; i++) {
        json_array_append_new(warnings, json_pack("{s:s}", "code", result->warnings[i]));
    }
    json_object_set_new(row, "warnings", warnings);
    return row;
}
