/* SPDX-License-Identifier: MIT */
/* The `beam` block: cells or segments, and the imperfection. The core must have been read. */
#ifndef MPBEAM_INPUT_READ_BEAM_H
#define MPBEAM_INPUT_READ_BEAM_H

#include "input/reader.h"

void read_beam(struct reader *reader, const struct node *map);

#endif
