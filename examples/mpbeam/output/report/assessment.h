/* SPDX-License-Identifier: MIT */
/* A check against the limits. */
#ifndef MPBEAM_OUTPUT_REPORT_ASSESSMENT_H
#define MPBEAM_OUTPUT_REPORT_ASSESSMENT_H

#include "check/assessment.h"

#include <stdio.h>

/* The verdict, the warnings, the share of each limit, and the limits and loads themselves. */
void put_assessment(FILE *out, const struct assessment *assessment);

/* Introduces the drawings of `run`, which is the governing state, or null if there is none. */
void put_governing_chapter(FILE *out, const struct assessment *assessment, const struct run *run);

#endif
