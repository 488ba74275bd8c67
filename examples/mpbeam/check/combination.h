/* SPDX-License-Identifier: MIT */
/* The result of one combination. */
#ifndef MPBEAM_CHECK_COMBINATION_H
#define MPBEAM_CHECK_COMBINATION_H

#include "check/assessment.h"
#include "check/worst_positions.h"

/* `search` names the model and the combination. Texts and lists go in `arena`. False only if the
 * model is refused. */
bool assess_combination(struct combination_result *result, const struct position_search *search,
                        struct arena *arena, struct problem *problem);

#endif
