/* SPDX-License-Identifier: MIT */
/* `mpbeam solve`: the static analysis. */
#ifndef MPBEAM_COMMANDS_SOLVE_H
#define MPBEAM_COMMANDS_SOLVE_H

#include "commands/options.h"
#include "model/model.h"

bool command_solve(const struct options *options, struct model *model, struct problem *problem);

#endif
