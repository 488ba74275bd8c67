/* SPDX-License-Identifier: MIT */
/* Results as one HTML page that needs no other file. */
#ifndef MPBEAM_REPORT_H
#define MPBEAM_REPORT_H

#include "run/comparison.h"

/* For a nonlinear run this also makes the linear one, to draw both curves. */
bool report_write_solve(const char *path, const struct run *run, struct problem *problem);

bool report_write_comparison(const char *path, const struct comparison *comparison,
                             struct problem *problem);

#endif
