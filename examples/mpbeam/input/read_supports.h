/* SPDX-License-Identifier: MIT */
/* The `supports` block. The beam must have been read. */
#ifndef MPBEAM_INPUT_READ_SUPPORTS_H
#define MPBEAM_INPUT_READ_SUPPORTS_H

#include "input/reader.h"

void read_supports(struct reader *reader, const struct node *list);

#endif
