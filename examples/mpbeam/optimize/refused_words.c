/* SPDX-License-Identifier: MIT */
#include "optimize/refused_words.h"

#include "input/read_model.h"
#include "run/build.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool is_valid(const struct optimum *optimum, const struct document *base,
                     const struct value_text *values, struct problem *problem)
{
    struct document document;
    struct model model;
    double mass = 0;
    const bool valid = set_variables(&document, base, optimum->variables, values,
                                     optimum->variable_count, problem) &&
                       model_read(&model, &document, MODEL_WHOLE, problem) &&
                       check_assessable(&model, problem) && find_mass(&model, &mass, problem);
    document_free(&document);
    return valid;
}

void warn_of_refused_words(struct optimum *optimum, const struct document *base)
{
    struct value_text *values = allocate(optimum->variable_count, sizeof *values);
    for (size_t i = 0; i < optimum->variable_count; i++) {
        const struct variable *variable = &optimum->variables[i];
        const struct node option = {.file = "--vary"};
        memcpy(values, optimum->values, optimum->variable_count * sizeof *values);
        for (size_t j = 0; variable->items && j < variable->count; j++) {
            struct problem cause;
            values[i] = variable_choice(variable, j);
            if (isnan(value_in_si(&values[i])) && !is_valid(optimum, base, values, &cause)) {
                const char *reason = cause.message;
                skip_prefix(&reason, "--vary: ");
                model_warn(&optimum->model, &option, "value_left_out",
                           "'%.60s' was passed over, since with this design's other values it is "
                           "refused: %s",
                           values[i].text, reason);
            }
        }
    }
    free(values);
}
