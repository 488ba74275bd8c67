/* SPDX-License-Identifier: MIT */
/* Turning a combination of load cases into the plain list of loads that is solved. */
#ifndef MPBEAM_MODEL_COMBINATIONS_H
#define MPBEAM_MODEL_COMBINATIONS_H

#include "model/model.h"

/* One set of loads that a combination gives. */
struct loading {
    const struct model_combination *combination;
    double position; /* the x of the left end of its moving case; NaN leaves it as written */
    double scale;    /* on every load, and on the displacements of supports */
};

/* The loads of a moving case lie from `from` to `to`, as they are written. */
struct extent {
    double from, to;
};
struct extent case_extent(const struct model_case *load_case);

/* Null if it is not among the loads. */
const struct model_load *find_self_weight(const struct model_load *loads, size_t count);

struct self_weight {
    const struct model_load *load; /* null if the combination has none */
    double factor;
};
struct self_weight combination_self_weight(const struct model *model,
                                           const struct model_combination *combination);

/* One case with the factor 1, under the top-level limits. */
struct model_combination case_alone(const struct model *model, size_t index);

/* `loaded` becomes a copy of the model whose `loads` are the top-level ones and the factored cases.
 * What a moving case has beyond an end of the beam is left out. Only `arena` is written to, so many
 * threads may share the model. `loaded` may be `model` itself, which must not be combined already.
 */
void model_combine(struct model *loaded, const struct model *model, struct loading loading,
                   struct arena *arena);

#endif
