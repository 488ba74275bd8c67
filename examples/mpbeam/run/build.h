/* SPDX-License-Identifier: MIT */
/* From a model to the library's handles. */
#ifndef MPBEAM_BUILD_H
#define MPBEAM_BUILD_H

#include "run/refusals.h"
#include "run/run.h"

/* The caller destroys the core. Errors name the place in the file. */
bool core_create(const struct model_core *description, mp_core **core, struct problem *problem);

/* The same as run.mass, from the cores alone. */
bool find_mass(const struct model *model, double *mass, struct problem *problem);

/* Builds cores, mesh and an unloaded solver, whose joints, members and loads can be read at once.
 * Call run_free afterwards, whether or not it succeeds. */
bool run_create(struct run *run, const struct model *model, const struct model_analysis *analysis,
                struct problem *problem);

#endif
