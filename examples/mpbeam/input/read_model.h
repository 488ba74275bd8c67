/* SPDX-License-Identifier: MIT */
/* From a YAML document to a model. */
#ifndef MPBEAM_INPUT_READ_MODEL_H
#define MPBEAM_INPUT_READ_MODEL_H

#include "model/model.h"
#include "yaml/document.h"

/* With MODEL_CORE the other blocks may be missing; those that are there are still checked. */
enum model_scope { MODEL_CORE, MODEL_WHOLE };

bool model_read(struct model *model, struct document *document, enum model_scope scope,
                struct problem *problem);

/* Leaves the model with only the combination of that name, or with only that case under the
 * top-level limits. A null name changes nothing. */
bool model_select(struct model *model, const char *name, struct problem *problem);

#endif
