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

enum mode_type { BUCKLING_MODES, VIBRATION_MODES };

/* A deflection, and where it is before loading. */
struct deflection {
    double uy;
    mp_point at;
};

struct run {
    const struct model *model;
    struct model_analysis analysis; /* the model's, or the variation of it that was run */
    mp_core **cores;                /* one for each of the model's segments */
    mp_solve *solve;
    double mass; /* of the whole beam; NaN unless every core has one */

    /* If not null, run_static calls it at each step that converges, while the getters show it. */
    void (*on_step)(const struct run *run, void *user);
    void *on_step_user;
    bool ignores_interrupts;
    bool stops_at_buckling; /* run_static is cancelled at the first critical load */

    /* The first failure of an analysis, else MP_OK. Results are then the last converged ones. */
    mp_error failure;
    bool has_state; /* run_static was called, so `summary` and the static getters are valid */
    mp_summary summary;
    enum recovery_state recovery_state;
    mp_recovery recovery;                  /* only with RECOVERY_DONE */
    struct deflection unrecovered_largest; /* of a lattice without that; it is slow to find */
    bool modes_unchecked; /* modes were sought, but a matrix core has no full model to check them */

    double solve_seconds; /* from creating the core to the last converged step */
    double recovery_seconds, modes_seconds;
};

/* Accepts a zeroed run. */
void run_free(struct run *run);

/* True if the run converged. Otherwise sets the problem, with exit status 1. */
bool check_converged(const struct run *run, struct problem *problem);

/* "converged", or the name of the failure. */
const char *run_status_name(const struct run *run);
const char *recovery_state_name(enum recovery_state state);

#endif
