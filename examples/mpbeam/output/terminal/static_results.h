/* SPDX-License-Identifier: MIT */
/* The results of a static run in a summary: the lattice's first, and the beam model's beside them.
 */
#ifndef MPBEAM_OUTPUT_TERMINAL_STATIC_RESULTS_H
#define MPBEAM_OUTPUT_TERMINAL_STATIC_RESULTS_H

#include "run/run.h"

/* The status, the check and the deflection. */
void print_static_state(const struct run *run);

/* The reactions, the stress and the buckling margin. */
void print_static_forces(const struct run *run);

#endif
