/* SPDX-License-Identifier: MIT */
/* Blaming the library's refusals on a place in the model file. */
#ifndef MPBEAM_BUILD_H
#define MPBEAM_BUILD_H

#include "run/run.h"

/* True if the failure is cured by changing the model, not by luck or a larger machine. */
bool is_input_error(mp_status status);

/* True for MP_OK. Otherwise sets the problem, at `source`. */
bool accepted(mp_status status, const mp_error *error, const struct node *source,
              struct problem *problem);

#endif
