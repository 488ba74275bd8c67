/* SPDX-License-Identifier: MIT */
/* `mpbeam new`: commented models to start from. */
#ifndef MPBEAM_COMMANDS_NEW_H
#define MPBEAM_COMMANDS_NEW_H

#include "commands/options.h"

bool command_new(const struct options *options, struct problem *problem);

#endif
