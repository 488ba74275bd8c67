/* SPDX-License-Identifier: MIT */
/* `mpbeam --help`. Keep it in step with mpbeam.1. */
#ifndef MPBEAM_COMMANDS_HELP_H
#define MPBEAM_COMMANDS_HELP_H

void print_help(void);

#endif
