/* SPDX-License-Identifier: MIT */
#include "sweep/survey.h"

#include "output/search.h"

#include <math.h>
#include <stdlib.h>

struct survey survey_begin(const struct grid *grid, size_t first, size_t planned)
{
    return (struct survey){.grid = grid, .first = first, .planned = planned};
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
        survey->designs = enlarge(survey->designs, &survey->room, sizeof *survey->designs);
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

static void append_lightest(struct paragraph *words, const struct survey *survey)
{
    const struct grid *grid = survey->grid;
    const size_t design = survey->first + survey->lightest[0];
    struct phrase phrase;
    snprintf(phrase.text, sizeof phrase.text, "; the lightest that passed (%.5g kg) is design %zu",
             survey->designs[survey->lightest[0]].mass, design);
    append_text(words->text, sizeof words->text, phrase.text);
    for (size_t i = 0; i < grid->variable_count; i++) {
        const struct variable *variable = &grid->variables[i];
        snprintf(phrase.text, sizeof phrase.text, "%s %.100s = %.100s", i == 0 ? ":" : ",",
                 variable->key, show_choice(variable, grid_choice(grid, design, i), 6).text);
        append_text(words->text, sizeof words->text, phrase.text);
    }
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
        append_lightest(&words, survey);
    }
    return words;
}
