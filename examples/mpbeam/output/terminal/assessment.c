/* SPDX-License-Identifier: MIT */
#include "output/terminal/assessment.h"

#include "output/findings.h"
#include "output/search.h"
#include "output/shares.h"
#include "output/terminal/screen.h"
#include "output/terminal/share_table.h"

#include <math.h>
#include <string.h>

static void print_failures(const struct assessment *assessment)
{
    const char *last = "";
    for (size_t i = 0; i < assessment->count; i++) {
        const struct combination_result *result = &assessment->results[i];
        const bool named = assessment->count > 1;
        if (result->failure.status != MP_OK && strcmp(result->failure.message, last) != 0) {
            last = result->failure.message;
            print_entry("Cause", "%s%s%s", named ? result->combination->name : "",
                        named ? ": " : "", last);
        }
    }
}

static void print_warnings(const struct assessment *assessment)
{
    struct arena arena = {0};
    const struct merged_warnings merged = merge_warnings(assessment, SAME_CODE, &arena);
    print_file_warnings(assessment->model);
    for (size_t i = 0; i < merged.count; i++) {
        print_entry("Warning", "%s: %s", describe_warning_source(assessment, &merged.items[i]).text,
                    merged.items[i].warning->message);
    }
    if (merged.doubt) {
        print_entry("Doubt", ACCEPT_HINT, merged.doubt);
    }
    if (merged.count == 0 && !assessment->model->warnings) {
        print_entry("Warnings", "none");
    }
    arena_free(&arena);
}

static void print_assessment(const struct assessment *assessment, const struct model_origin *origin)
{
    const struct combination_result *governing = assessment->governing;
    puts("\nThe share of each limit that is used");
    print_share_table(assessment);
    putchar('\n');
    print_entry("Verdict", "%s. %s",
                assessment->verdict == VERDICT_PASSED ? "PASSED"
                                                      : verdict_word(assessment->verdict),
                describe_verdict(assessment).text);
    print_failures(assessment);
    print_entry("Governs", "%s", describe_governing(assessment).text);
    if (assessment->verdict != VERDICT_UNSOLVED) {
        print_entry("Place", "%s", describe_member_place(assessment->model, governing->place).text);
    }
    print_entry("Moving", "%s", describe_position(governing).text);
    print_entry("Capacity", "%s", describe_capacity(assessment).text);
    print_solve_command("To see it", origin, assessment->model, governing);
    print_warnings(assessment);
}

void print_check_summary(const struct assessment *assessment, const struct model_origin *origin)
{
    print_structure_description(assessment->model, assessment->mass);
    print_assessment(assessment, origin);
}

static void print_values(const struct optimum *optimum)
{
    for (size_t i = 0; i < optimum->variable_count; i++) {
        const struct variable *variable = &optimum->variables[i];
        const char *bound = bound_name(optimum->bounds[i]);
        const char *label = is_feasible(optimum) ? "Design" : "Nearest";
        print_entry(i == 0 ? label : "", "%s = %s%s%s%s (%s)", variable->key,
                    optimum->values[i].text, bound ? ", at its " : "", bound ? bound : "",
                    bound ? " bound" : "", describe_range(variable).text);
    }
}

void print_optimum_summary(const struct optimum *optimum, const struct model_origin *origin,
                           const char *written)
{
    const struct assessment *assessment = &optimum->assessment;
    print_title(&optimum->model);
    print_entry("Search", "%s", describe_search(optimum).text);
    print_values(optimum);
    if (!isnan(assessment->mass)) {
        print_entry("Mass", "%.5g kg%s", assessment->mass,
                    is_feasible(optimum) ? "" : ", but it has NOT PASSED");
    }
    const struct limit_phrases limits = describe_active_limits(assessment);
    const char *label = assessment->verdict == VERDICT_FAILED ? "Misses" : "Active";
    for (size_t i = 0; i < limits.count; i++) {
        print_entry(i == 0 ? label : "", "%s", limits.items[i].text);
    }
    print_entry("In doubt", "%s", describe_doubtful_design(optimum).text);
    if (written) {
        print_entry("Written", "%s", written);
    } else if (is_feasible(optimum)) {
        print_entry("To keep it", "add --output FILE, which writes the design as a model file");
    }
    print_assessment(assessment, origin);
}

void tell_assessed_warnings(const struct assessment *assessment)
{
    struct arena arena = {0};
    const struct merged_warnings merged = merge_warnings(assessment, SAME_CODE, &arena);
    for (size_t i = 0; i < merged.count; i++) {
        const struct assessed_warning *warning = merged.items[i].warning;
        const bool named = assessment->count > 1;
        tell_user("warning (%s%s%s%s): %s", warning->code, named ? ", " : "",
                  named ? merged.items[i].names[0] : "",
                  warning->casts_doubt ? ", casts doubt" : "", warning->message);
    }
    arena_free(&arena);
}
