/* SPDX-License-Identifier: MIT */
/* The design that a search found, with each variable in its range. */
#ifndef MPBEAM_OUTPUT_REPORT_OPTIMUM_H
#define MPBEAM_OUTPUT_REPORT_OPTIMUM_H

#include "optimize/optimum.h"

#include <stdio.h>

/* It ends with the heading under which the design's check goes. */
void put_optimum(FILE *out, const struct optimum *optimum);

#endif
