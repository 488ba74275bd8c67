/* SPDX-License-Identifier: MIT */
#include "sweep/survey.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct survey survey_begin(const struct grid *grid, size_t first, size_t planned)
{
    return (struct survey){.grid = grid, .first = first, .planned = planned};
}

static void make_room(struct survey *survey)
{
    survey->room = 2 * survey->room + 1;
    struct surveyed *larger = allocate(survey->room, sizeof *larger);
    if (survey->count > 0) {
        memcpy(larger, survey->designs, survey->count * sizeof *larger);
    }
    free(survey->designs);
    survey->designs = larger;
}

static void rank(struct survey *survey, size_t index)
{
    const double mass = survey->designs[index].mass;
    size_t place = survey->ranked;
    for (; place > 0 && survey->designs[survey->lightest[place - 1]].mass > mass; place--) {
        if (place < MOST_RANKED) {
            survey->lightest[place] = survey->lightest[place - 1];
        }
    }
    if (place < MOST_RANKED) {
        survey->lightest[place] = index;
        survey->ranked += survey->ranked < MOST_RANKED;
    }
}

void survey_add(struct survey *survey, const struct design_result *result)
{
    survey->cancelled |= result->cancelled;
    if (survey->cancelled) {
        return;
    }
    if (survey->count == survey->room) {
        make_room(survey);
    }
    const struct surveyed design = {result->figures[FIGURE_MASS], result->capacity,
                                    result->judged ? result->verdict : VERDICT_UNSOLVED,
                                    result->governing};
    survey->designs[survey->count] = design;
    survey->tally[design.verdict]++;
    if (design.verdict == VERDICT_PASSED && !isnan(design.mass)) {
        rank(survey, survey->count);
    }
    survey->count++;
}

void survey_free(struct survey *survey)
{
    free(survey->designs);
}

static void append_tally(struct paragraph *words, size_t count, const char *what)
{
    struct phrase phrase;
    snprintf(phrase.text, sizeof phrase.text, ", %zu %s", count, what);
    append_text(words->text, sizeof words->text, count > 0 ? phrase.text : "");
}

struct paragraph describe_survey(const struct survey *survey)
{
    struct paragraph words;
    snprintf(words.text, sizeof words.text, "%zu of %zu design%s passed",
             survey->tally[VERDICT_PASSED], survey->count, plural(survey->count));
    append_tally(&words, survey->tally[VERDICT_FAILED], "exceeded a limit");
    append_tally(&words, survey->tally[VERDICT_IN_DOUBT], "had a warning that casts doubt");
    append_tally(&words, survey->tally[VERDICT_UNSOLVED], "could not be analysed");
    if (survey->ranked > 0) {
        struct phrase phrase;
        snprintf(phrase.text, sizeof phrase.text,
                 "; the lightest that passed (%.5g kg) is design %zu",
                 survey->designs[survey->lightest[0]].mass, survey->first + survey->lightest[0]);
        append_text(words.text, sizeof words.text, phrase.text);
    }
    return words;
}
