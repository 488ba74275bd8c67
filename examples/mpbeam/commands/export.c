/* SPDX-License-Identifier: MIT */
#include "commands/export.h"

#include "output/inp/inp.h"
#include "warnings/unused_settings.h"

bool command_export(const struct options *options, struct model *model, struct problem *problem)
{
    warn_before_static(model, model->analysis.kind->full);
    return inp_write_file(options->inp, model, problem);
}
