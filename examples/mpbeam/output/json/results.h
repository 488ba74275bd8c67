/* SPDX-License-Identifier: MIT */
/* What --json prints. Scripts rely on these keys: add to them, but never rename or remove one. */
#ifndef MPBEAM_JSON_RESULTS_H
#define MPBEAM_JSON_RESULTS_H

#include "run/comparison.h"

void print_core_json(const struct model *model, const mp_core *core);
void print_solve_json(const struct run *run, bool timing);
void print_comparison_json(const struct comparison *comparison, bool timing);
void print_modes_json(const struct run *run, enum mode_type type, bool timing);

#endif
