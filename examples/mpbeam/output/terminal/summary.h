/* SPDX-License-Identifier: MIT */
/* What the commands that make one run print for people. The wording may change; scripts use --json.
 */
#ifndef MPBEAM_SUMMARY_H
#define MPBEAM_SUMMARY_H

#include "run/run.h"

void print_core_summary(const struct model *model, const mp_core *core);
void print_solve_summary(const struct run *run, bool timing);
void print_modes_summary(const struct run *run, enum mode_type type, bool timing);

#endif
