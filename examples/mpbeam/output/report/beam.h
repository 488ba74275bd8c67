/* SPDX-License-Identifier: MIT */
/* The beam with its supports and loads. */
#ifndef MPBEAM_OUTPUT_REPORT_BEAM_H
#define MPBEAM_OUTPUT_REPORT_BEAM_H

#include "run/run.h"

#include <stdio.h>

void put_beam_chapter(FILE *out, const struct run *run);

#endif
