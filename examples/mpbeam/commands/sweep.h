/* SPDX-License-Identifier: MIT */
/* `mpbeam sweep`: a grid of designs. */
#ifndef MPBEAM_COMMANDS_SWEEP_H
#define MPBEAM_COMMANDS_SWEEP_H

#include "commands/options.h"
#include "yaml/document.h"

bool command_sweep(const struct options *options, const struct document *document,
                   struct problem *problem);

#endif
