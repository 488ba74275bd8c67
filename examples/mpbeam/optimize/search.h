/* SPDX-License-Identifier: MIT */
/* The state of a search for the lightest design. */
#ifndef MPBEAM_OPTIMIZE_SEARCH_H
#define MPBEAM_OPTIMIZE_SEARCH_H

#include "optimize/candidates.h"
#include "optimize/checked_design.h"
#include "run/progress.h"

#include <pthread.h>

struct search {
    struct space space;
    struct optimum *optimum;
    struct candidates candidates;
    struct constraints constraints; /* at the worst positions of the design that was checked last */
    struct checked_design *best;

    pthread_mutex_t lock; /* on the bar, and on the count of designs */
    struct progress_bar bar;
    char label[40];
    double progress;
};

/* That of the best design that has passed; infinite if none has. */
double mass_to_beat(const struct search *search);

/* check_design, with the progress bar out of its way. */
struct checked_design *check_point(struct search *search, const struct point *point, bool finishes,
                                   struct problem *problem);

/* Takes over `checked`, which may be null. */
void keep_if_best(struct search *search, struct checked_design *checked);

struct descent descent_with(struct search *search, const struct constraints *constraints,
                            double clearance);

#endif
