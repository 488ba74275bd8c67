/* SPDX-License-Identifier: MIT */
/* The deformed members coloured by stress, and the buckling shape. */
#ifndef MPBEAM_OUTPUT_REPORT_DEFORMATION_H
#define MPBEAM_OUTPUT_REPORT_DEFORMATION_H

#include "run/run.h"

#include <stdio.h>

void put_stress_chapter(FILE *out, const struct run *run);

/* Puts nothing, and returns false, unless the run warns of buckling. */
bool put_buckling_chapter(FILE *out, const struct run *run);

#endif
