/* SPDX-License-Identifier: MIT */
#include "commands/core.h"

#include "output/json/results.h"
#include "output/terminal/summary.h"
#include "run/build.h"
#include "warnings/unused_settings.h"

bool command_core(const struct options *options, struct model *model, struct problem *problem)
{
    warn_before_core_properties(model);
    mp_core *core = NULL;
    if (!core_create(&model->core, &core, problem)) {
        return false;
    }
    if (options->json) {
        print_core_json(model, core);
    } else {
        print_core_summary(model, core);
    }
    mp_core_destroy(core);
    return true;
}
