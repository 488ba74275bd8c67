/* SPDX-License-Identifier: MIT */
/* From one start to the nearest lightest design, over the continuous variables. This is the only
 * use of NLopt. */
#ifndef MPBEAM_OPTIMIZE_DESCENT_H
#define MPBEAM_OPTIMIZE_DESCENT_H

#include "optimize/constraints.h"

/* A design as the constraints judge it. */
struct trial {
    struct point point;
    double mass;
    double excess; /* by which its largest share is above 1, or zero; infinite if it has none */
};

/* Within the limits comes first, and then the lesser mass. */
bool is_better_trial(const struct trial *a, const struct trial *b);

struct descent {
    const struct space *space;
    const struct constraints *constraints;
    double clearance;              /* the share of each limit that is to be left unused */
    void (*on_design)(void *user); /* called for each design that is analysed */
    void *user;
};

/* The best design that it meets on the way. An interrupt ends it early. Any thread may call it. */
struct trial descend(const struct descent *descent, const struct point *start);

/* The same, but it stays at a start that is clearly outside the constraints. */
struct trial descend_if_feasible(const struct descent *descent, const struct point *start);

#endif
