/* SPDX-License-Identifier: MIT */
/* Descents from several starts, on threads. They are given out in batches of a fixed size, so the
 * number of threads changes nothing but the time. */
#ifndef MPBEAM_OPTIMIZE_STARTS_H
#define MPBEAM_OPTIMIZE_STARTS_H

#include "optimize/search.h"

/* The first starts of the next candidates. False if none is left that could beat the best. */
bool start_next_batch(struct search *search);

/* The same for candidates of all masses, from the lightest to the heaviest. */
void start_spread_batch(struct search *search);

/* Those that the candidate has not had yet. */
void make_all_starts(struct search *search, struct candidate *candidate);

#endif
