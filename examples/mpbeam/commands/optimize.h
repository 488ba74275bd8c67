/* SPDX-License-Identifier: MIT */
/* `mpbeam optimize`: the lightest design within the limits. */
#ifndef MPBEAM_COMMANDS_OPTIMIZE_H
#define MPBEAM_COMMANDS_OPTIMIZE_H

#include "commands/options.h"
#include "yaml/document.h"

/* In a build without NLopt it only says so. */
bool command_optimize(const struct options *options, const struct document *document,
                      struct problem *problem);

#endif
