/* SPDX-License-Identifier: MIT */
/* A `limits` block, at the top level or in a combination. The supports must have been read. */
#ifndef MPBEAM_INPUT_READ_LIMITS_H
#define MPBEAM_INPUT_READ_LIMITS_H

#include "input/reader.h"

/* The longest stretch between neighbouring supports that act on uy, or from one to an end of the
 * beam. Zero if there is no such support. */
double longest_span(const struct model *model);

/* Changes `limits` by the keys that the map has. One that is null removes its limit. */
void read_limits(struct reader *reader, const struct node *map, struct model_limits *limits);

#endif
