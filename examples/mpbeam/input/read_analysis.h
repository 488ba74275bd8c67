/* SPDX-License-Identifier: MIT */
/* The `analysis` block. The beam must have been read. */
#ifndef MPBEAM_INPUT_READ_ANALYSIS_H
#define MPBEAM_INPUT_READ_ANALYSIS_H

#include "input/reader.h"

void read_analysis(struct reader *reader, const struct node *map);

#endif
