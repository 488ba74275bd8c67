/* SPDX-License-Identifier: MIT */
#include "model/model.h"

#include "base/text.h"
#include "base/tuning.h"

#include <stdlib.h>
#include <string.h>

void model_warn(struct model *model, const struct node *source, const char *code,
                const char *format, ...)
{
    struct model_warning **end = &model->warnings;
    size_t alike = 0;
    for (; *end; end = &(*end)->next) {
        alike += strcmp((*end)->code, code) == 0;
    }
    if (alike == MOST_WARNINGS_OF_A_CODE) {
        return;
    }
    struct problem text;
    va_list arguments;
    va_start(arguments, format);
    problem_at_list(&text, source, format, arguments);
    va_end(arguments);
    char *message = printable_copy(text.message);
    *end = arena_allocate(model->arena, 1, sizeof **end);
    (*end)->code = code;
    (*end)->message = arena_copy_text(model->arena, message, strlen(message));
    free(message);
}

bool has_matrix_core(const struct model *model)
{
    for (size_t i = 0; i < model->segment_count; i++) {
        if (model->segments[i].core->type == CORE_MATRIX) {
            return true;
        }
    }
    return false;
}

bool is_mass(const struct model_load *load)
{
    return load->type == LOAD_POINT_MASS || load->type == LOAD_DISTRIBUTED_MASS;
}

bool has_load(const struct model *model, enum load_type type)
{
    bool found = false;
    for (size_t i = 0; i < model->load_count; i++) {
        found = found || model->loads[i].type == type;
    }
    return found;
}

bool is_loaded(const struct model *model)
{
    bool loaded = false;
    for (size_t i = 0; i < model->load_count; i++) {
        loaded = loaded || !is_mass(&model->loads[i]);
    }
    for (size_t i = 0; i < model->support_count; i++) {
        loaded = loaded || model->supports[i].moved;
    }
    return loaded;
}

const struct node *source_of_loads(const struct model *model)
{
    if (!model->applied) {
        return node_nearest(model->source, "loads", NULL);
    }
    const struct node *list = model->load_count > 0 ? model->loads[0].source->parent : NULL;
    for (size_t i = 1; i < model->load_count; i++) {
        list = model->loads[i].source->parent == list ? list : NULL;
    }
    return list ? list : model->applied->source;
}
