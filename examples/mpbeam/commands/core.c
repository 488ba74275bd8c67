/* SPDX-License-Identifier: MIT */
#include "commands/core.h"

#include "output/json/results.h"
#include "output/terminal/summary.h"
#include "run/build.h"
#include "run/results.h"
#include "warnings/unused_settings.h"

bool command_core(const struct options *options, struct model *model, struct problem *problem)
{
    warn_before_core_properties(model);
    mp_core *core = NULL;
    if (!core_create(&model->core, &core, problem)) {
        return false;
    }
    if (core_info(core).needs_tie) {
        model_warn(model, model->core.source, "edges_tied",
                   "the cell is a mechanism, or too near one, unless its edges are tied, so C and "
                   "GAs may be far too stiff; replace a hinge by a spring, or add a member");
    }
    if (options->json) {
        print_core_json(model, core);
    } else {
        print_core_summary(model, core);
    }
    mp_core_destroy(core);
    return true;
}
