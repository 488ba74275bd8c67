/* SPDX-License-Identifier: MIT */
/* From a design that the quick constraints allow to one that has passed the full check. */
#ifndef MPBEAM_OPTIMIZE_SETTLE_H
#define MPBEAM_OPTIMIZE_SETTLE_H

#include "optimize/search.h"

/* Checks the candidate's design, corrects the constraints by the result, and descends again, until
 * the two agree or it cannot beat the best. */
void settle(struct search *search, struct candidate *candidate);

/* The same without descents, and so in a few checks, which an interrupt does not cancel. */
void settle_in_haste(struct search *search, const struct candidate *candidate);

#endif
