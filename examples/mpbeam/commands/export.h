/* SPDX-License-Identifier: MIT */
/* `mpbeam export`: the full model as an input file for CalculiX or Abaqus. */
#ifndef MPBEAM_COMMANDS_EXPORT_H
#define MPBEAM_COMMANDS_EXPORT_H

#include "commands/options.h"
#include "model/model.h"

bool command_export(const struct options *options, struct model *model, struct problem *problem);

#endif
