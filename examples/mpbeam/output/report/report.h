/* SPDX-License-Identifier: MIT */
/* Results as one HTML page that needs no other file. */
#ifndef MPBEAM_REPORT_H
#define MPBEAM_REPORT_H

#include "optimize/optimum.h"
#include "run/comparison.h"

/* For a nonlinear run this also makes the linear one, to draw both curves. */
bool report_write_solve(const char *path, const struct run *run, struct problem *problem);

bool report_write_comparison(const char *path, const struct comparison *comparison,
                             struct problem *problem);

/* These solve the governing state again, to draw it. */
bool report_write_check(const char *path, const struct assessment *assessment,
                        struct problem *problem);
bool report_write_optimum(const char *path, const struct optimum *optimum, struct problem *problem);

#endif
