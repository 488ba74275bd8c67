/* SPDX-License-Identifier: MIT */
/* `mpbeam compare`: the homogenized model against the full one. */
#ifndef MPBEAM_COMMANDS_COMPARE_H
#define MPBEAM_COMMANDS_COMPARE_H

#include "commands/options.h"
#include "model/model.h"

bool command_compare(const struct options *options, struct model *model, struct problem *problem);

#endif
