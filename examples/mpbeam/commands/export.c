/* SPDX-License-Identifier: MIT */
#include "commands/export.h"

#include "input/apply_case.h"
#include "output/inp/inp.h"
#include "warnings/unused_settings.h"

/* A model with neither supports nor loads has no static analysis, and can only be a modal test. */
static bool hangs_free(const struct model *model)
{
    bool free_of_all = model->support_count == 0;
    for (size_t i = 0; i < model->load_count; i++) {
        free_of_all &= is_mass(&model->loads[i]);
    }
    return free_of_all;
}

bool command_export(const struct options *options, struct model *model, struct problem *problem)
{
    const enum load_need need =
        options->modes || model->support_count == 0 ? LOADS_OPTIONAL : LOADS_NEEDED;
    if (!model_apply_case(model, options->case_name, options->position, need, problem)) {
        return false;
    }
    const bool vibrates = options->modes || hangs_free(model);
    model->analysis.kind = model->analysis.kind->full;
    if (vibrates) {
        warn_before_frequencies(model, MP_PRELOAD_NONE);
    } else {
        warn_before_static(model, model->analysis.kind);
    }
    return inp_write_file(options->inp, model, vibrates ? options->count : 0, problem);
}
