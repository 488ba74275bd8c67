/* SPDX-License-Identifier: MIT */
/* The chart of mass against capacity, with a mark for each design. */
#ifndef MPBEAM_SWEEP_SCATTER_H
#define MPBEAM_SWEEP_SCATTER_H

#include "sweep/survey.h"

void put_scatter_chapter(FILE *out, const struct survey *survey);

/* The ring that marks the lightest design that passed. */
void draw_lightest_mark(FILE *out, mp_point at);

#endif
