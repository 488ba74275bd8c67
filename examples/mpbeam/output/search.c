/* SPDX-License-Identifier: MIT */
#include "output/search.h"

#include "base/tuning.h"
#include "model/names.h"
#include "output/findings.h"
#include "output/shares.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_LISTED_CHOICES = 8 };

bool is_feasible(const struct optimum *optimum)
{
    return optimum->assessment.verdict == VERDICT_PASSED;
}

struct paragraph describe_search(const struct optimum *optimum)
{
    const size_t count = optimum->designs;
    struct paragraph words;
    const size_t size = sizeof words.text;
    if (is_feasible(optimum) && optimum->cancelled) {
        snprintf(words.text, size,
                 "CANCELLED after %zu design%s. This is the best so far: it passes, but may not be "
                 "the lightest.",
                 count, plural(count));
    } else if (is_feasible(optimum)) {
        snprintf(words.text, size, "This is the lightest design that passed, of %zu analysed.",
                 count);
    } else if (optimum->cancelled) {
        snprintf(words.text, size,
                 "CANCELLED after %zu design%s, before any had passed. The nearest is shown, and "
                 "is NOT AN ANSWER.",
                 count, plural(count));
    } else {
        snprintf(words.text, size,
                 "NO FEASIBLE DESIGN was found: of %zu analysed, none passed. The nearest is "
                 "shown, and is NOT AN ANSWER.%s",
                 count,
                 optimum->assessment.verdict == VERDICT_FAILED
                     ? " Widen the ranges, vary other keys, or ease the limits."
                     : "");
    }
    return words;
}

struct paragraph describe_range(const struct variable *variable)
{
    struct paragraph words = {""};
    const size_t size = sizeof words.text;
    if (!variable->items) {
        snprintf(words.text, size, "%.100s to %.100s",
                 variable_number(variable, fmin(variable->from, variable->to), 6).text,
                 variable_number(variable, fmax(variable->from, variable->to), 6).text);
    } else if (variable->count > MOST_LISTED_CHOICES) {
        snprintf(words.text, size, "a list of %zu", variable->count);
    } else {
        for (size_t i = 0; i < variable->count; i++) {
            append_text(words.text, size, i > 0 ? ", " : "");
            append_text(words.text, size, variable->items[i]);
        }
    }
    return words;
}

struct value_text show_choice(const struct variable *variable, size_t index, int digits)
{
    const struct value_text value = variable_choice(variable, index);
    return variable->items ? value : variable_number(variable, strtod(value.text, NULL), digits);
}

const char *bound_name(enum bound bound)
{
    return bound == BOUND_LOWER ? "lower" : bound == BOUND_UPPER ? "upper" : NULL;
}

/* The combination that uses most of the limit, or null if none has a share of it. */
static const struct combination_result *worst_for(const struct assessment *assessment,
                                                  enum limit limit)
{
    const struct combination_result *worst = NULL;
    for (size_t i = 0; i < assessment->count; i++) {
        const double share = binding_share(&assessment->results[i], limit);
        if (!isnan(share) && (!worst || share > binding_share(worst, limit))) {
            worst = &assessment->results[i];
        }
    }
    return worst;
}

static double largest_share(const struct assessment *assessment, enum limit limit)
{
    const struct combination_result *worst = worst_for(assessment, limit);
    return worst ? binding_share(worst, limit) : -1;
}

bool is_active(const struct assessment *assessment, enum limit limit)
{
    return largest_share(assessment, limit) >= LEAST_ACTIVE_SHARE;
}

static struct phrase describe_limit(const char *prefix, const struct assessment *assessment,
                                    enum limit limit)
{
    const bool named = names_combinations(assessment->model) && limit != LIMIT_FREQUENCY;
    struct phrase phrase;
    snprintf(phrase.text, sizeof phrase.text, "%s%s, at %s%s%.120s%s", prefix, limit_names[limit],
             show_share(largest_share(assessment, limit)).text, named ? " under '" : "",
             named ? worst_for(assessment, limit)->combination->name : "", named ? "'" : "");
    return phrase;
}

struct limit_phrases describe_active_limits(const struct assessment *assessment)
{
    const bool failed = assessment->verdict == VERDICT_FAILED;
    struct limit_phrases list = {.count = 0};
    enum limit nearest = LIMIT_DEFLECTION;
    for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
        const double share = largest_share(assessment, limit);
        if (failed ? share > 1 : is_active(assessment, limit)) {
            list.items[list.count++] = describe_limit("", assessment, limit);
        }
        nearest = share > largest_share(assessment, nearest) ? limit : nearest;
    }
    if (list.count == 0 && failed) {
        list.items[list.count++] = (struct phrase){"the lattice does not carry the full load"};
    } else if (list.count == 0 && worst_for(assessment, nearest)) {
        list.items[list.count++] =
            largest_share(assessment, nearest) > 0
                ? describe_limit("none; the nearest is ", assessment, nearest)
                : (struct phrase){"none; the loads come near no limit"};
    }
    return list;
}

struct paragraph describe_doubtful_design(const struct optimum *optimum)
{
    struct paragraph words = {""};
    if (optimum->doubt) {
        snprintf(words.text, sizeof words.text,
                 "A design of %.5g kg kept to the limits, but the warning %s put it in doubt. To "
                 "allow such designs, list that code under limits.accept.",
                 optimum->doubtful_mass, optimum->doubt);
    }
    return words;
}
