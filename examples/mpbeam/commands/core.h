/* SPDX-License-Identifier: MIT */
/* `mpbeam core`: the cell's stiffness and mass. */
#ifndef MPBEAM_COMMANDS_CORE_H
#define MPBEAM_COMMANDS_CORE_H

#include "commands/options.h"
#include "model/model.h"

bool command_core(const struct options *options, struct model *model, struct problem *problem);

#endif
