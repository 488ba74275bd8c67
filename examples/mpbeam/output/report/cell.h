/* SPDX-License-Identifier: MIT */
/* The cell, to scale, with its dimensions under the names that model files give them. */
#ifndef MPBEAM_OUTPUT_REPORT_CELL_H
#define MPBEAM_OUTPUT_REPORT_CELL_H

#include "run/run.h"

#include <stdio.h>

void put_cell_chapter(FILE *out, const struct run *run);

#endif
