/* SPDX-License-Identifier: MIT */
#include "input/case_names.h"

#include "base/accents.h"
#include "base/limits.h"
#include "base/spelling.h"

#include <string.h>

/* In bytes. It leaves room in a message for the advice around the list. */
enum { LONGEST_LIST = 400 };

const struct model_case *case_named(const struct model *model, const char *name)
{
    for (size_t i = 0; i < model->case_count; i++) {
        if (same_text(model->cases[i].name, name)) {
            return &model->cases[i];
        }
    }
    return NULL;
}

struct model_combination *combination_named(const struct model *model, const char *name)
{
    for (size_t i = 0; i < model->combination_count; i++) {
        if (same_text(model->combinations[i].name, name)) {
            return &model->combinations[i];
        }
    }
    return NULL;
}

struct names {
    const char *items[MAX_CASES + MAX_COMBINATIONS + 1]; /* null-terminated */
    size_t count;
};

static void gather(struct names *names, const struct model *model, enum name_choice choice)
{
    names->count = 0;
    for (size_t i = 0; i < model->case_count; i++) {
        names->items[names->count++] = model->cases[i].name;
    }
    for (size_t i = 0; choice == CASES_AND_COMBINATIONS && i < model->combination_count; i++) {
        if (!case_named(model, model->combinations[i].name)) {
            names->items[names->count++] = model->combinations[i].name;
        }
    }
    names->items[names->count] = NULL;
}

struct advice list_of_names(const struct model *model, enum name_choice choice)
{
    struct names names;
    gather(&names, model, choice);
    struct advice list = {""};
    for (size_t i = 0; i < names.count; i++) {
        const size_t used = strlen(list.text);
        if (used + strlen(names.items[i]) > LONGEST_LIST) {
            snprintf(list.text + used, sizeof list.text - used, " and %zu more", names.count - i);
            break;
        }
        snprintf(list.text + used, sizeof list.text - used, "%s'%s'", i > 0 ? ", " : "",
                 names.items[i]);
    }
    return list;
}

struct advice advice_on_name(const struct model *model, const char *typed, enum name_choice choice)
{
    struct names names;
    gather(&names, model, choice);
    const char *nearest = nearest_word(typed, names.items);
    struct advice advice = {""};
    if (nearest) {
        snprintf(advice.text, sizeof advice.text, "did you mean '%s'?", nearest);
    } else if (model->case_count == 0 && !node_get(model->source, "combinations")) {
        append_text(advice.text, sizeof advice.text, "this model has no 'cases'");
    } else if (names.count == 0) {
        append_text(advice.text, sizeof advice.text, "list it under 'cases' at the top level");
    } else {
        append_text(advice.text, sizeof advice.text, "use one of: ");
        append_text(advice.text, sizeof advice.text, list_of_names(model, choice).text);
    }
    return advice;
}
