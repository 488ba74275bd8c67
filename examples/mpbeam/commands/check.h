/* SPDX-License-Identifier: MIT */
/* `mpbeam check`: every combination of loads against the limits. */
#ifndef MPBEAM_COMMANDS_CHECK_H
#define MPBEAM_COMMANDS_CHECK_H

#include "commands/options.h"
#include "model/model.h"

bool command_check(const struct options *options, struct model *model, struct problem *problem);

#endif
