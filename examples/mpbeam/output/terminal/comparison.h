/* SPDX-License-Identifier: MIT */
/* What `compare` prints for people. */
#ifndef MPBEAM_OUTPUT_TERMINAL_COMPARISON_H
#define MPBEAM_OUTPUT_TERMINAL_COMPARISON_H

#include "run/comparison.h"

void print_comparison_summary(const struct comparison *comparison, bool timing);

#endif
