/* SPDX-License-Identifier: MIT */
#include "commands/modes.h"

#include "input/apply_case.h"
#include "output/json/results.h"
#include "output/terminal/messages.h"
#include "output/terminal/summary.h"
#include "run/analyses.h"
#include "run/build.h"
#include "warnings/unused_settings.h"

bool command_modes(const struct options *options, struct model *model, struct problem *problem)
{
    const enum mode_type type =
        options->command == COMMAND_BUCKLE ? BUCKLING_MODES : VIBRATION_MODES;
    const mp_preload preload = options->loaded ? MP_PRELOAD_STATIC : MP_PRELOAD_NONE;
    const enum load_need need =
        type == BUCKLING_MODES || options->loaded ? LOADS_NEEDED : LOADS_OPTIONAL;
    if (!model_apply_case(model, options->case_name, options->position, need, problem)) {
        return false;
    }
    if (type == BUCKLING_MODES) {
        warn_before_buckling(model);
    } else {
        warn_before_frequencies(model, preload);
    }
    struct model_analysis analysis = model->analysis;
    analysis.allows_rigid_motion = type == VIBRATION_MODES && preload == MP_PRELOAD_NONE;
    struct run run;
    bool done = run_create(&run, model, &analysis, problem) &&
                (type == BUCKLING_MODES
                     ? run_buckling(&run, options->count, "buckling", problem)
                     : run_frequencies(&run, preload, options->count, "vibration", problem));
    if (done) {
        if (options->json) {
            print_modes_json(&run, type, options->timing);
            tell_library_warnings(&run, false);
        } else {
            print_modes_summary(&run, type, options->timing);
        }
        done = check_converged(&run, problem);
    }
    run_free(&run);
    return done;
}
