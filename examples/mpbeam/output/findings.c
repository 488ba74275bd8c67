/* SPDX-License-Identifier: MIT */
#include "output/findings.h"

#include "base/tuning.h"
#include "output/shares.h"
#include "output/verdict.h"

#include <math.h>
#include <string.h>

enum { MOST_NAMED_COMBINATIONS = 4 };

bool names_combinations(const struct model *model)
{
    return model->case_count > 0;
}

/* Such as " under 'strength'". */
static struct phrase under(const struct assessment *assessment,
                           const struct combination_result *result)
{
    struct phrase phrase = {""};
    if (names_combinations(assessment->model)) {
        snprintf(phrase.text, sizeof phrase.text, " under '%.200s'", result->combination->name);
    }
    return phrase;
}

/* Such as " in 2 of 3 combinations". */
static struct phrase how_widely(const struct assessment *assessment)
{
    struct phrase phrase;
    size_t count = 0;
    for (size_t i = 0; i < assessment->count; i++) {
        count += assessment->results[i].verdict == assessment->verdict;
    }
    if (count == 1) {
        return under(assessment, assessment->governing);
    }
    if (count == assessment->count) {
        /* The sentence for an unsolved design has a "not". */
        return assessment->verdict == VERDICT_UNSOLVED ? (struct phrase){" in any combination"}
                                                       : (struct phrase){" in every combination"};
    }
    snprintf(phrase.text, sizeof phrase.text, " in %zu of %zu combinations", count,
             assessment->count);
    return phrase;
}

struct paragraph describe_verdict(const struct assessment *assessment)
{
    struct paragraph words = {""};
    const size_t size = sizeof words.text;
    switch (assessment->verdict) {
    case VERDICT_PASSED:
        snprintf(words.text, size, "The design keeps to its limits%s.",
                 how_widely(assessment).text);
        break;
    case VERDICT_IN_DOUBT:
        snprintf(words.text, size,
                 "No limit is exceeded, but%s a warning says that the figures may not hold.",
                 how_widely(assessment).text);
        break;
    case VERDICT_UNSOLVED:
        snprintf(words.text, size,
                 "The analysis did not finish%s, so it is not known whether the design passes.",
                 how_widely(assessment).text);
        break;
    case VERDICT_FAILED:
        snprintf(words.text, size, "A limit is exceeded%s.", how_widely(assessment).text);
        break;
    }
    return words;
}

struct paragraph describe_governing(const struct assessment *assessment)
{
    static const char *const subjects[LIMIT_COUNT] = {"deflection", "utilisation",
                                                      "buckling margin", "lowest frequency"};
    const struct combination_result *result = assessment->governing;
    const enum limit limit = result->governing;
    struct paragraph words = {""};
    if (limit == LIMIT_COUNT || result->verdict == VERDICT_UNSOLVED) {
        return words;
    }
    const struct shown allowed = show_limit(limit, result->combination->limits.values[limit]);
    if (isnan(result->limits[limit].value)) {
        snprintf(words.text, sizeof words.text,
                 "The lattice does not carry the full load%s. The first limit that it reaches is "
                 "that on the %s, which must be %s %s.",
                 under(assessment, result).text, subjects[limit], limit_sense(limit), allowed.text);
    } else {
        snprintf(words.text, sizeof words.text,
                 "The %s%s is %s, and must be %s %s; that uses %s of the limit.", subjects[limit],
                 under(assessment, result).text, show_reached(result, limit).text,
                 limit_sense(limit), allowed.text, show_share(result->limits[limit].share).text);
    }
    if (limit == LIMIT_BUCKLING &&
        1 / result->capacity > result->limits[limit].share + NOTABLE_SHARE &&
        result->capacity >= 1) {
        append_text(words.text, sizeof words.text,
                    " But the path is nearer to buckling than the margin shows.");
    }
    return words;
}

struct phrase describe_member_place(const struct model *model, struct place place)
{
    struct phrase phrase = {""};
    if (!isnan(place.at.x)) {
        snprintf(phrase.text, sizeof phrase.text, "%.120s (cell %zu, member %zu)",
                 describe_place(model, place.at).text, place.cell, place.cell_member);
    }
    return phrase;
}

struct phrase describe_position(const struct combination_result *result)
{
    struct phrase phrase = {""};
    if (result->combination->moving && !isnan(result->position) &&
        result->verdict != VERDICT_UNSOLVED) {
        snprintf(phrase.text, sizeof phrase.text, "'%.200s' is worst with its left end at x = %s",
                 result->combination->moving->name, show_m(result->position).text);
    }
    return phrase;
}

struct paragraph describe_capacity(const struct assessment *assessment)
{
    struct paragraph words = {""};
    const struct combination_result *least = assessment->governing;
    for (size_t i = 0; i < assessment->count; i++) {
        least = assessment->results[i].capacity < least->capacity ? &assessment->results[i] : least;
    }
    if (isinf(assessment->capacity)) {
        append_text(words.text, sizeof words.text, "No factor on the loads reaches a limit.");
    } else if (!isnan(assessment->capacity)) {
        snprintf(words.text, sizeof words.text, "%s %s times the loads%s.",
                 least->governing == LIMIT_COUNT ? "No limit is reached up to"
                                                 : "A limit is reached at",
                 show_capacity(assessment->capacity).text, under(assessment, least).text);
    }
    if (*words.text && assessment->governing->governing == LIMIT_FREQUENCY) {
        append_text(words.text, sizeof words.text, " The frequency does not count in this.");
    }
    return words;
}

struct paragraph describe_factors(const struct model *model,
                                  const struct model_combination *combination)
{
    struct paragraph words = {""};
    for (size_t i = 0; i < model->case_count; i++) {
        const double factor = combination->factors[i];
        const char *sign = *words.text ? (factor < 0 ? " - " : " + ") : (factor < 0 ? "-" : "");
        struct phrase term;
        if (fabs(factor) == 1) {
            snprintf(term.text, sizeof term.text, "%s%.200s", sign, model->cases[i].name);
        } else {
            snprintf(term.text, sizeof term.text, "%s%g x %.200s", sign, fabs(factor),
                     model->cases[i].name);
        }
        if (strlen(words.text) + strlen(term.text) + sizeof " ..." > sizeof words.text) {
            append_text(words.text, sizeof words.text, " ...");
            break;
        }
        append_text(words.text, sizeof words.text, factor != 0 ? term.text : "");
    }
    return words;
}

static void merge_result(struct merged_warnings *merged, const struct assessment *assessment,
                         const struct combination_result *result, enum warning_match match,
                         struct arena *arena)
{
    for (size_t i = 0; i < result->warning_count; i++) {
        const struct assessed_warning *warning = &result->warnings[i];
        struct merged_warning *item = merged->items;
        while (item->warning &&
               (strcmp(item->warning->code, warning->code) != 0 ||
                item->warning->casts_doubt != warning->casts_doubt ||
                (match == SAME_MESSAGE && strcmp(item->warning->message, warning->message) != 0))) {
            item++;
        }
        if (!item->warning) {
            item->warning = warning;
            item->names = arena_allocate(arena, assessment->count, sizeof(const char *));
            merged->count++;
        }
        item->names[item->name_count++] = result->combination->name;
        if (warning->casts_doubt && !merged->doubt) {
            merged->doubt = warning->code;
        }
    }
}

struct merged_warnings merge_warnings(const struct assessment *assessment, enum warning_match match,
                                      struct arena *arena)
{
    size_t total = 0;
    for (size_t i = 0; i < assessment->count; i++) {
        total += assessment->results[i].warning_count;
    }
    struct merged_warnings merged = {.items =
                                         arena_allocate(arena, total + 1, sizeof *merged.items)};
    merge_result(&merged, assessment, assessment->governing, match, arena);
    for (size_t i = 0; i < assessment->count; i++) {
        if (&assessment->results[i] != assessment->governing) {
            merge_result(&merged, assessment, &assessment->results[i], match, arena);
        }
    }
    return merged;
}

struct phrase describe_warning_source(const struct assessment *assessment,
                                      const struct merged_warning *merged)
{
    const bool doubt = merged->warning->casts_doubt;
    const size_t count = assessment->count > 1 ? merged->name_count : 0;
    struct phrase phrase;
    const size_t size = sizeof phrase.text;
    snprintf(phrase.text, size, "%s%s%s%s", merged->warning->code, doubt || count > 0 ? " (" : "",
             doubt ? "CASTS DOUBT" : "", doubt && count > 0 ? "; " : "");
    for (size_t i = 0; i < count && i < MOST_NAMED_COMBINATIONS; i++) {
        append_text(phrase.text, size, i == 0 ? "in " : i == 1 ? ", and also in " : ", ");
        append_text(phrase.text, size, merged->names[i]);
    }
    append_text(phrase.text, size, count > MOST_NAMED_COMBINATIONS ? " and others" : "");
    append_text(phrase.text, size, doubt || count > 0 ? ")" : "");
    return phrase;
}
