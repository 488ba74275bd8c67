/* SPDX-License-Identifier: MIT */
#include "sweep/report.h"

#include "base/atomic_file.h"
#include "output/report/key_results.h"
#include "output/report/page.h"
#include "output/search.h"
#include "output/shares.h"
#include "sweep/limit_map.h"
#include "sweep/scatter.h"

#include <stdlib.h>

struct subject {
    const struct survey *survey;
    const struct model *sample;
};

static void put_summary(FILE *out, const struct survey *survey)
{
    struct phrase phrase;
    if (survey->count < survey->planned) {
        snprintf(phrase.text, sizeof phrase.text,
                 "Only %zu of %zu designs have run, so a lighter one may pass.", survey->count,
                 survey->planned);
        put_alert(out, "warning", "Cancelled", phrase.text);
    }
    if (survey->planned < survey->grid->design_count) {
        snprintf(phrase.text, sizeof phrase.text,
                 "This page has %zu of the grid's %zu designs, from number %zu on.",
                 survey->planned, survey->grid->design_count, survey->first);
        put_alert(out, "warning", "One shard", phrase.text);
    }
    put_alert(out, survey->tally[VERDICT_PASSED] > 0 ? "success" : "failure", "Result",
              describe_survey(survey).text);
}

static void put_variables(FILE *out, const struct grid *grid)
{
    fputs("<div class=\"words\">\n", out);
    table_begin(out, (const char *const[]){"Varied key", "Range", "Values", NULL});
    for (size_t i = 0; table_row(out, i, grid->variable_count); i++) {
        put_tagged(out, "td", "%s", grid->variables[i].key);
        put_tagged(out, "td", "%s", describe_range(&grid->variables[i]).text);
        put_tagged(out, "td", "%zu", grid->variables[i].count);
    }
    fputs("</div>\n", out);
}

static void put_lightest_chapter(FILE *out, const struct survey *survey)
{
    const struct grid *grid = survey->grid;
    const char **headings = allocate(grid->variable_count + 5, sizeof(const char *));
    size_t count = 0;
    headings[count++] = "Design";
    for (size_t i = 0; i < grid->variable_count; i++) {
        headings[count++] = grid->variables[i].key;
    }
    headings[count++] = "Mass";
    headings[count++] = "Capacity";
    headings[count] = "Governs";
    chapter_begin(out, "lightest", "The lightest designs that passed");
    table_begin(out, headings);
    free(headings);
    for (size_t row = 0; table_row(out, row, survey->ranked); row++) {
        const struct surveyed *design = &survey->designs[survey->lightest[row]];
        const size_t number = survey->first + survey->lightest[row];
        const char *governing = governing_name(design->governing);
        put_tagged(out, "td", "%zu", number);
        for (size_t i = 0; i < grid->variable_count; i++) {
            put_tagged(out, "td", "%s",
                       show_choice(&grid->variables[i], grid_choice(grid, number, i), 6).text);
        }
        put_tagged(out, "td", "%.5g kg", design->mass);
        put_tagged(out, "td", "%s", show_capacity(design->capacity).text);
        put_tagged(out, "td", "%s", governing ? governing : "-");
    }
    chapter_end(out);
}

static bool write_survey(FILE *out, const void *user, struct problem *problem)
{
    (void)problem;
    const struct subject *subject = user;
    const struct survey *survey = subject->survey;
    const struct model *sample = subject->sample;
    const bool one_case = sample->case_count > 0 && sample->combination_count == 1;
    struct phrase subtitle;
    snprintf(subtitle.text, sizeof subtitle.text, "A grid of designs against their limits%s%s",
             one_case ? ", under " : "", one_case ? sample->combinations->name : "");
    page_begin(out, sample, subtitle.text);
    put_summary(out, survey);
    put_file_alerts(out, sample);
    put_variables(out, survey->grid);
    put_scatter_chapter(out, survey);
    if (survey->grid->variable_count == 2) {
        put_map_chapter(out, survey);
    }
    if (survey->ranked > 0) {
        put_lightest_chapter(out, survey);
    }
    page_end(out);
    return true;
}

bool report_write_survey(const char *path, const struct survey *survey, const struct model *sample,
                         struct problem *problem)
{
    return replace_file(path, write_survey, &(struct subject){survey, sample}, problem);
}
