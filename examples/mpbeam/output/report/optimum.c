/* SPDX-License-Identifier: MIT */
#include "output/report/optimum.h"

#include "output/report/page.h"
#include "output/search.h"

#include <math.h>

/* From 0 at the least value that the variable allows to 1 at the most; NaN for a word. */
static double share_of_range(const struct variable *variable, const struct value_text *value)
{
    double low = (double)INFINITY;
    double high = -low;
    for (size_t i = 0; i < (variable->items ? variable->count : 2); i++) {
        const struct value_text end =
            variable->items ? variable_choice(variable, i)
                            : variable_number(variable, i ? variable->to : variable->from, DBL_DIG);
        low = fmin(low, value_in_si(&end));
        high = fmax(high, value_in_si(&end));
    }
    return high > low ? (value_in_si(value) - low) / (high - low) : (double)NAN;
}

static void put_variables(FILE *out, const struct optimum *optimum)
{
    fputs("<div id=\"variables\" class=\"words\">\n", out);
    table_begin(out, (const char *const[]){"Variable", "Value", "Range", "Place in the range",
                                           "Active bound", NULL});
    for (size_t i = 0; table_row(out, i, optimum->variable_count); i++) {
        const struct variable *variable = &optimum->variables[i];
        const double share = share_of_range(variable, &optimum->values[i]);
        const char *bound = bound_name(optimum->bounds[i]);
        put_tagged(out, "td", "%s", variable->key);
        fputs("<td>", out);
        put_tagged(out, "b", "%s", optimum->values[i].text);
        fputs("</td>", out);
        put_tagged(out, "td", "%s", describe_range(variable).text);
        fputs("<td>", out);
        if (!isnan(share)) {
            put_bar(out, "range", share);
        }
        fputs("</td>", out);
        put_tagged(out, "td", "%s", bound ? bound : "-");
    }
    fputs("</div>\n", out);
}

static void put_active_limits(FILE *out, const struct assessment *assessment)
{
    const struct limit_phrases limits = describe_active_limits(assessment);
    struct paragraph words = {""};
    for (size_t i = 0; i < limits.count; i++) {
        append_text(words.text, sizeof words.text, i > 0 ? "; " : "");
        append_text(words.text, sizeof words.text, limits.items[i].text);
    }
    if (limits.count > 0) {
        put_tagged(out, "p id=\"active\"", "%s: %s.",
                   assessment->verdict == VERDICT_FAILED ? "It misses" : "Active limits",
                   words.text);
    }
}

void put_optimum(FILE *out, const struct optimum *optimum)
{
    const struct assessment *assessment = &optimum->assessment;
    const bool feasible = is_feasible(optimum);
    const struct paragraph doubtful = describe_doubtful_design(optimum);
    const char *style = optimum->cancelled ? "warning" : "success";
    put_alert(out, feasible ? style : "failure",
              feasible ? show_plain(assessment->mass, "k", "g").text : "No answer",
              describe_search(optimum).text);
    if (*doubtful.text) {
        put_alert(out, "warning", "In doubt", doubtful.text);
    }
    chapter_begin(out, "design",
                  feasible ? "The design" : "The nearest design, which has not passed");
    put_variables(out, optimum);
    put_active_limits(out, assessment);
    chapter_end(out);
    put_tagged(out, "h2", "Its check");
}
