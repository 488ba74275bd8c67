/* SPDX-License-Identifier: MIT */
/* A warning that casts doubt is either there or not, so it has no share whose gradient a descent
 * could follow. A plane that touches the edge of the designs in doubt stands in for one. */
#ifndef MPBEAM_OPTIMIZE_FENCE_H
#define MPBEAM_OPTIMIZE_FENCE_H

#include "optimize/space.h"

struct fence {
    struct point through;
    double normal[MAX_VARIABLES]; /* a unit vector that points into the doubt */
};

/* The fence nearest to a design that has this doubt under that combination. False if the quick
 * shares do not have the doubt, or if no one continuous value leads out of it. */
bool find_fence(struct fence *fence, const struct space *space, const struct point *doubtful,
                size_t combination, const struct assessed_warning *doubt);

/* Negative on the side that is free of the doubt. */
double distance_beyond(const struct fence *fence, const struct point *point);

#endif
