/* SPDX-License-Identifier: MIT */
/* The commands. Each prints its results; false, with the problem set, means a failure that main
 * reports. Results may have been printed even then. */
#ifndef MPBEAM_COMMANDS_H
#define MPBEAM_COMMANDS_H

#include "commands/options.h"
#include "run/run.h"

bool command_core(const struct options *options, const struct model *model,
                  struct problem *problem);
bool command_solve(const struct options *options, const struct model *model,
                   struct problem *problem);
bool command_compare(const struct options *options, const struct model *model,
                     struct problem *problem);

/* `buckle` and `modes`. */
bool command_modes(const struct options *options, const struct model *model,
                   struct problem *problem);

bool command_sweep(const struct options *options, const struct document *document,
                   struct problem *problem);
bool command_new(const struct options *options, struct problem *problem);
void print_help(void);

/* True if standard output is free for a summary, which then carries the warnings too. */
bool shows_summary(const struct options *options);

/* True if the run converged. Otherwise sets the problem, with exit status 1. */
bool check_converged(const struct run *run, struct problem *problem);

#endif
