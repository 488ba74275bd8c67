/* SPDX-License-Identifier: MIT */
/* Warnings about a custom core that is valid, but unlikely to be what was meant. */
#ifndef MPBEAM_WARNINGS_CUSTOM_CORE_H
#define MPBEAM_WARNINGS_CUSTOM_CORE_H

#include "model/model.h"

void warn_of_custom_core(struct model *model, const struct model_core *core);

#endif
