/* SPDX-License-Identifier: MIT */
#include "output/report/assessment.h"

#include "output/findings.h"
#include "output/report/key_results.h"
#include "output/report/page.h"
#include "output/shares.h"

#include <math.h>

/* Where the page's style marks the limit on a bar. */
static const double limit_on_bar = 0.8;

enum { MOST_LOADS_OF_CASE = 8 };

static void put_verdict(FILE *out, const struct assessment *assessment)
{
    const enum verdict verdict = assessment->verdict;
    const bool passed = verdict == VERDICT_PASSED;
    fputs("<div id=\"verdict\">\n", out);
    put_alert(out, passed ? "success" : "failure", passed ? "PASSED" : verdict_word(verdict),
              describe_verdict(assessment).text);
    put_tagged(out, "p", "%s %s", describe_governing(assessment).text,
               describe_capacity(assessment).text);
    fputs("</div>\n", out);
}

static void put_figures(FILE *out, const struct assessment *assessment)
{
    const struct combination_result *result = assessment->governing;
    fputs("<dl id=\"figures\">\n", out);
    figure_begin(out, "Capacity", show_capacity(assessment->capacity).text, "");
    put_tagged(out, DETAIL, "times the loads");
    figure_end(out);
    if (result->governing != LIMIT_COUNT && result->verdict != VERDICT_UNSOLVED) {
        figure_begin(out, "Governing limit", governing_name(result->governing), "");
        put_tagged(out, DETAIL, "%s", describe_member_place(assessment->model, result->place).text);
        figure_end(out);
    }
    if (names_combinations(assessment->model)) {
        figure_begin(out, "Governing combination", result->combination->name, "");
        put_tagged(out, DETAIL, "%s", describe_position(result).text);
        figure_end(out);
    }
    if (!isnan(assessment->mass)) {
        figure_begin(out, "Mass", show_plain(assessment->mass, "k", "g").text, "");
        figure_end(out);
    }
    fputs("</dl>\n", out);
}

static void put_alerts(FILE *out, const struct assessment *assessment)
{
    for (size_t i = 0; i < assessment->count; i++) {
        const struct combination_result *result = &assessment->results[i];
        if (result->failure.status != MP_OK) {
            put_alert(out, "failure", result->combination->name, result->failure.message);
        }
    }
    struct arena arena = {0};
    const struct merged_warnings merged = merge_warnings(assessment, SAME_CODE, &arena);
    for (size_t i = 0; i < merged.count; i++) {
        put_alert(out, "warning", describe_warning_source(assessment, &merged.items[i]).text,
                  merged.items[i].warning->message);
    }
    put_file_alerts(out, assessment->model);
    if (merged.doubt) {
        put_tagged(out, "p class=\"note\"", ACCEPT_HINT, merged.doubt);
    }
    arena_free(&arena);
}

static void put_share(FILE *out, const struct combination_result *result, enum limit limit)
{
    const double share = result->limits[limit].share;
    if (!has_limit(result, limit) || isnan(share)) {
        put_tagged(out, "td", "%s", has_limit(result, limit) ? "?" : "-");
        return;
    }
    fputs("<td>", out);
    put_tagged(out, share > 1 ? "b class=\"caveat\"" : "span", "%s", show_share(share).text);
    put_bar(out, share > 1 ? "bar over" : "bar", limit_on_bar * share);
    put_tagged(out, "span class=\"note\"", "%s", show_reached(result, limit).text);
    fputs("</td>\n", out);
}

/* Starts a table whose middle columns are the limits that some combination has. */
static void limit_table_begin(FILE *out, const struct assessment *assessment,
                              const char *const *before, const char *const *after)
{
    const char *headings[2 * LIMIT_COUNT + 1] = {0};
    size_t count = 0;
    while (*before) {
        headings[count++] = *before++;
    }
    for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
        if (any_has_limit(assessment, limit)) {
            headings[count++] = limit_heading(limit);
        }
    }
    while (*after) {
        headings[count++] = *after++;
    }
    table_begin(out, headings);
}

static void put_share_chapter(FILE *out, const struct assessment *assessment)
{
    chapter_begin(out, "shares", "Share of each limit");
    limit_table_begin(out, assessment, (const char *const[]){"Combination", NULL},
                      (const char *const[]){"Governs", "Capacity", "Result", NULL});
    /* Unlike other tables this one is never cut, since any row may be one that fails. */
    for (size_t i = 0; i < assessment->count; i++) {
        const struct combination_result *result = &assessment->results[i];
        fputs("</tr>\n<tr>", out);
        put_tagged(out, "td", "%s", result->combination->name);
        for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
            if (any_has_limit(assessment, limit)) {
                put_share(out, result, limit);
            }
        }
        const char *governing = governing_name(result->governing);
        put_tagged(out, "td", "%s", governing ? governing : "-");
        put_tagged(out, "td", "%s", show_capacity(result->capacity).text);
        put_tagged(out, result->verdict == VERDICT_PASSED ? "td" : "td class=\"caveat\"", "%s",
                   verdict_word(result->verdict));
    }
    fputs("</tr>\n</table>\n", out);
    put_tagged(out, "p class=\"note\"",
               "The mark on a bar is the limit, and below the bar is the value that was reached, "
               "with any moving case at its worst for that limit. The capacity is the least factor "
               "on the loads that reaches a limit.");
    chapter_end(out);
}

static void put_limits(FILE *out, const struct assessment *assessment)
{
    const bool named = names_combinations(assessment->model);
    limit_table_begin(out, assessment,
                      (const char *const[]){"Combination", named ? "Load cases" : NULL, NULL},
                      (const char *const[]){NULL});
    for (size_t i = 0; table_row(out, i, assessment->count); i++) {
        const struct combination_result *result = &assessment->results[i];
        const struct model_combination *combination = result->combination;
        put_tagged(out, "td", "%s", combination->name);
        if (named) {
            put_tagged(out, "td", "%s", describe_factors(assessment->model, combination).text);
        }
        for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
            if (has_limit(result, limit)) {
                put_tagged(out, "td", "%s %s", limit_sense(limit),
                           show_limit(limit, combination->limits.values[limit]).text);
            } else if (any_has_limit(assessment, limit)) {
                put_tagged(out, "td", "-");
            }
        }
    }
}

static void put_loads(FILE *out, const struct model_load *loads, size_t count)
{
    fputs("<td>", out);
    for (size_t i = 0; i < count && i < MOST_LOADS_OF_CASE; i++) {
        put_tagged(out, "div", "%s", describe_placed_load(&loads[i]).text);
    }
    if (count > MOST_LOADS_OF_CASE) {
        put_tagged(out, "div", "and %zu more", count - MOST_LOADS_OF_CASE);
    }
    fputs("</td>\n", out);
}

/* The top-level loads, if there are any, come after the cases. */
static void put_cases(FILE *out, const struct model *model)
{
    table_begin(out, (const char *const[]){"Load case", "Loads", NULL});
    for (size_t i = 0; table_row(out, i, model->case_count + (model->load_count > 0)); i++) {
        if (i == model->case_count) {
            put_tagged(out, "td", "(in every combination)");
            put_loads(out, model->loads, model->load_count);
        } else {
            const struct model_case *load_case = &model->cases[i];
            put_tagged(out, "td", "%s%s", load_case->name, load_case->moving ? " (moving)" : "");
            put_loads(out, load_case->loads, load_case->load_count);
        }
    }
}

void put_assessment(FILE *out, const struct assessment *assessment)
{
    put_verdict(out, assessment);
    put_figures(out, assessment);
    put_alerts(out, assessment);
    put_share_chapter(out, assessment);
    chapter_begin(out, "limits", "Limits and loads");
    fputs("<div class=\"words\">\n", out);
    put_limits(out, assessment);
    if (names_combinations(assessment->model)) {
        put_cases(out, assessment->model);
    }
    fputs("</div>\n", out);
    chapter_end(out);
}

void put_governing_chapter(FILE *out, const struct assessment *assessment, const struct run *run)
{
    const struct combination_result *result = assessment->governing;
    const struct phrase position = describe_position(result);
    chapter_begin(out, "governing", "The governing state");
    if (!run) {
        put_tagged(out, "p", "It was not solved, so there are no drawings.");
    } else {
        if (names_combinations(assessment->model)) {
            put_tagged(out, "p", "The rest of this page is about '%s' under its full load%s%s.",
                       result->combination->name, *position.text ? "; " : "", position.text);
        }
        if (run->failure.status != MP_OK) {
            put_alert(out, "failure", "Not solved to the end", run->failure.message);
        }
        put_key_figures(out, run);
    }
    chapter_end(out);
}
