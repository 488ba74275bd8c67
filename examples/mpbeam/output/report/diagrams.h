/* SPDX-License-Identifier: MIT */
/* Deflection and section forces along the beam, for one or two runs of one model. */
#ifndef MPBEAM_OUTPUT_REPORT_DIAGRAMS_H
#define MPBEAM_OUTPUT_REPORT_DIAGRAMS_H

#include "run/run.h"

#include <stdio.h>

void put_diagram_chapter(FILE *out, const struct run *const *runs, size_t count);

#endif
