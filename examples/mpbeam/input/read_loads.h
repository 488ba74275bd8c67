/* SPDX-License-Identifier: MIT */
/* A list of `loads`, at the top level or in a case. The beam must have been read. */
#ifndef MPBEAM_INPUT_READ_LOADS_H
#define MPBEAM_INPUT_READ_LOADS_H

#include "input/reader.h"

struct model_load *read_loads(struct reader *reader, const struct node *list, size_t *count);

#endif
