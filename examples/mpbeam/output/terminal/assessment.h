/* SPDX-License-Identifier: MIT */
/* What `check` and `optimize` print for people. */
#ifndef MPBEAM_OUTPUT_TERMINAL_ASSESSMENT_H
#define MPBEAM_OUTPUT_TERMINAL_ASSESSMENT_H

#include "optimize/optimum.h"
#include "output/terminal/solve_command.h"

void print_check_summary(const struct assessment *assessment, const struct model_origin *origin);

/* `written` is the file that now holds the design, or null. */
void print_optimum_summary(const struct optimum *optimum, const struct model_origin *origin,
                           const char *written);

/* The library's warnings on standard error, for when no summary is printed. */
void tell_assessed_warnings(const struct assessment *assessment);

#endif
