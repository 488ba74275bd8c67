/* SPDX-License-Identifier: MIT */
/* One loading of a model, solved and checked as `solve` would. */
#ifndef MPBEAM_CHECK_STATE_H
#define MPBEAM_CHECK_STATE_H

#include "model/combinations.h"
#include "run/run.h"

/* The run points to the model, so a state must not be moved. */
struct state {
    struct arena arena;
    struct model model;
    struct run run;
};

/* Builds an unloaded solver of the full model, for Newton's method. A bulkhead inside a cell has no
 * full model, and gets the kind that `analysis` names. Call state_free afterwards in any case. */
bool state_create_full(struct state *state, const struct model *model, struct loading loading,
                       struct model_analysis analysis, struct problem *problem);

/* Builds, solves and recovers. Where the homogenized model cannot lead the check to the real
 * structure under the full load, the full model is solved in its place. With `finishes`, an
 * interrupt does not cancel it. Call state_free afterwards in any case. */
bool state_solve(struct state *state, const struct model *model, struct loading loading,
                 bool finishes, struct problem *problem);

/* The same for the lowest frequency of the full model, unloaded but with the loading's masses. */
bool state_vibrate(struct state *state, const struct model *model, struct loading loading,
                   bool finishes, struct problem *problem);

void state_free(struct state *state);

#endif
