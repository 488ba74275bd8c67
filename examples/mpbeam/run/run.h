/* SPDX-License-Identifier: MIT */
/* One analysis of a model: the library's handles and what came of it. */
#ifndef MPBEAM_RUN_H
#define MPBEAM_RUN_H

#include "model/model.h"

enum recovery_state {
    RECOVERY_SKIPPED,     /* not asked for, or the run was cancelled before it */
    RECOVERY_UNAVAILABLE, /* a core is only a matrix */
    RECOVERY_FAILED,      /* see run.failure */
    RECOVERY_DONE
};

struct run {
    const struct model *model;
    struct model_analysis analysis; /* the model's, or the variation of it that was run */
    mp_core **cores;                /* one for each of the model's segments */
    mp_solve *solve;
    double mass; /* of the whole beam; NaN unless every core has one */

    /* The first failure of an analysis, else MP_OK. Results are then the last converged ones. */
    mp_error failure;
    bool has_state; /* run_static was called, so `summary` and the static getters are valid */
    mp_summary summary;
    enum recovery_state recovery_state;
    mp_recovery recovery; /* only with RECOVERY_DONE */
    bool modes_unchecked; /* modes were sought, and there is no lattice to check them on */

    double solve_seconds; /* from creating the core to the last converged step */
    double recovery_seconds, modes_seconds;
};

/* The caller destroys the core. Errors name the place in the file. */
bool core_create(const struct model_core *description, mp_core **core, struct problem *problem);

/* Builds cores, mesh and an unloaded solver, whose joints, members and loads can be read at once.
 * Call run_free afterwards, whether or not it succeeds. */
bool run_create(struct run *run, const struct model *model, const struct model_analysis *analysis,
                struct problem *problem);

/* These return false only if the model cannot be analysed at all. A failure on the way, Ctrl-C
 * included, goes to run.failure. `label` names the progress bar; null shows none. */
bool run_static(struct run *run, const char *label, struct problem *problem); /* and recovery */
bool run_buckling(struct run *run, size_t count, const char *label, struct problem *problem);
/* With MP_PRELOAD_STATIC this calls run_static first, and finds nothing if that fails. */
bool run_frequencies(struct run *run, mp_preload preload, size_t count, const char *label,
                     struct problem *problem);

/* Accepts a zeroed run. */
void run_free(struct run *run);

/* "converged", or the name of the failure. */
const char *run_status_name(const struct run *run);
const char *recovery_state_name(enum recovery_state state);

#endif
