/* SPDX-License-Identifier: MIT */
/* Load against deflection, and the homogenized model's error. */
#ifndef MPBEAM_OUTPUT_REPORT_CURVES_H
#define MPBEAM_OUTPUT_REPORT_CURVES_H

#include "run/comparison.h"

#include <stdio.h>

/* The largest deflection in the lattice of `leading` is marked, unless a curve ends there. */
void put_path_chapter(FILE *out, const struct run *const *runs, size_t count,
                      const struct run *leading);
void put_error_chapter(FILE *out, const struct comparison *comparison);

#endif
