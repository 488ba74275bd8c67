/* SPDX-License-Identifier: MIT */
/* The ways to choose among whole numbers and stock sizes that the search considers, each with the
 * lightest design that the constraints have allowed it so far. */
#ifndef MPBEAM_OPTIMIZE_CANDIDATES_H
#define MPBEAM_OPTIMIZE_CANDIDATES_H

#include "optimize/descent.h"

struct candidate {
    /* Before its first start the excess is infinite, and the mass is the least that it can have. */
    struct trial best;
    size_t starts; /* so many have been made */
    bool settled;  /* it has been checked, or is no valid model */
};

struct candidates {
    const struct space *space;
    struct candidate *items;
    size_t count, capacity;
    size_t unstarted; /* the index of the first that may be; from there on the mass rises */
    bool are_all;     /* every way to choose is among them */
};

/* All of them if they are few enough, and otherwise some that are spread evenly. */
void candidates_create(struct candidates *candidates, const struct space *space);
void candidates_free(struct candidates *candidates);

/* Adds those near the best few. False if there is none to add. */
bool candidates_add_neighbours(struct candidates *candidates);

/* The lightest that is not settled and is within the constraints, or nearly so. Null if none is. */
struct candidate *lightest_candidate(const struct candidates *candidates);

#endif
