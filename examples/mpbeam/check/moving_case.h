/* SPDX-License-Identifier: MIT */
/* Which positions of a moving case are examined in full. */
#ifndef MPBEAM_CHECK_MOVING_CASE_H
#define MPBEAM_CHECK_MOVING_CASE_H

#include "check/examination.h"

/* Both are false only if the model is refused. */
bool examine_moving_case(struct examination *self);

/* With any moving mass at its worst position. */
bool examine_lowest_frequency(const struct examination *self);

#endif
