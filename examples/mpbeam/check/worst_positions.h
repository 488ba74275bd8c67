/* SPDX-License-Identifier: MIT */
/* Where a moving case does most harm. */
#ifndef MPBEAM_CHECK_WORST_POSITIONS_H
#define MPBEAM_CHECK_WORST_POSITIONS_H

#include "check/shares.h"
#include "run/progress.h"

enum { MOST_DOUBTS = 64 }; /* the bits of shares.doubts */

struct worst_positions {
    double of_limit[LIMIT_COUNT]; /* NaN where no position uses any of that limit */
    double share[LIMIT_COUNT];    /* as estimated there */
    double in_doubt[MOST_DOUBTS]; /* one for each warning that casts doubt at some position */
    size_t doubt_count;
};

struct position_search {
    const struct model *model;
    struct share_request request; /* but for its position */
    size_t jobs;
    struct progress_bar *bar;
    double bar_from, bar_to; /* the part of the bar that this search fills */
};

bool find_worst_positions(struct worst_positions *worst, const struct position_search *search,
                          struct problem *problem);

#endif
