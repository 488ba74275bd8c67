/* SPDX-License-Identifier: MIT */
/* The `loads` block. The beam must have been read. */
#ifndef MPBEAM_INPUT_READ_LOADS_H
#define MPBEAM_INPUT_READ_LOADS_H

#include "input/reader.h"

void read_loads(struct reader *reader, const struct node *list);

#endif
