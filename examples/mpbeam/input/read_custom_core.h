/* SPDX-License-Identifier: MIT */
/* A core of `type: custom`, member by member. */
#ifndef MPBEAM_INPUT_READ_CUSTOM_CORE_H
#define MPBEAM_INPUT_READ_CUSTOM_CORE_H

#include "input/reader.h"

void read_custom_core(struct reader *reader, const struct node *map, struct model_core *core);

#endif
