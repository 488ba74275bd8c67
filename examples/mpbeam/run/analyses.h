/* SPDX-License-Identifier: MIT */
/* Running the analyses, with a progress bar and a clock. */
#ifndef MPBEAM_RUN_ANALYSES_H
#define MPBEAM_RUN_ANALYSES_H

#include "run/run.h"

/* These return false only if the model cannot be analysed at all. A failure on the way, Ctrl-C
 * included, goes to run.failure. `label` names the progress bar; null shows none. */
bool run_static(struct run *run, const char *label, struct problem *problem); /* and recovery */
bool run_buckling(struct run *run, size_t count, const char *label, struct problem *problem);
/* With MP_PRELOAD_STATIC this calls run_static first, and finds nothing if that fails. */
bool run_frequencies(struct run *run, mp_preload preload, size_t count, const char *label,
                     struct problem *problem);

/* It leaves the run's own results alone, so a failure goes to *failure, which is otherwise MP_OK.
 */
bool run_capacity(struct run *run, const struct model_limits *limits, mp_capacity *capacity,
                  mp_error *failure, struct problem *problem);

/* True if every core has the mass that frequencies need. Otherwise sets the problem. */
bool check_mass(const struct run *run, struct problem *problem);

#endif
