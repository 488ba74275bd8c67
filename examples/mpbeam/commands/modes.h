/* SPDX-License-Identifier: MIT */
/* `mpbeam buckle` and `mpbeam modes`: the eigenvalue analyses. */
#ifndef MPBEAM_COMMANDS_MODES_H
#define MPBEAM_COMMANDS_MODES_H

#include "commands/options.h"
#include "model/model.h"

bool command_modes(const struct options *options, struct model *model, struct problem *problem);

#endif
