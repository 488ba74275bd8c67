/* SPDX-License-Identifier: MIT */
/* The options --case and --position, for a command that analyses one set of loads. */
#ifndef MPBEAM_INPUT_APPLY_CASE_H
#define MPBEAM_INPUT_APPLY_CASE_H

#include "model/model.h"

enum load_need { LOADS_OPTIONAL, LOADS_NEEDED };

/* Puts the named case or combination into the model's `loads`. `name` and `position` are as typed,
 * or null. Without a name a model that has cases gets a warning, or is refused if it needs loads
 * and has none outside them. Call it before the functions of warnings/unused_settings.h. The model
 * cannot be combined again afterwards, so do not pass it to `assess`. */
bool model_apply_case(struct model *model, const char *name, const char *position,
                      enum load_need need, struct problem *problem);

#endif
