/* SPDX-License-Identifier: MIT */
/* A quick estimate of how much of each limit a loading uses, for the searches that need hundreds.
 * It solves the full model with fixed divisions, so it changes smoothly with the design. */
#ifndef MPBEAM_CHECK_SHARES_H
#define MPBEAM_CHECK_SHARES_H

#include "base/tuning.h"
#include "model/combinations.h"

/* The largest stress has a kink wherever it passes from one member to another, and an optimum
 * usually lies on one. So stress and deflection also get a share for each part of the lattice. */
enum {
    FIRST_DEFLECTION_PART = 0,
    FIRST_STRESS_PART = PART_STRETCHES,
    BUCKLING_PART = FIRST_STRESS_PART + PART_STRETCHES * PART_MEMBERS,
    FREQUENCY_PART,
    SHARE_PART_COUNT
};

enum limit limit_of_part(size_t part);

/* A share is zero where there is no limit, or where it was not asked for. */
struct shares {
    double of_limit[LIMIT_COUNT];
    double of_part[SHARE_PART_COUNT];
    uint64_t doubts; /* has bit 1 << mp_warning_code for each warning that can cast doubt */
};

struct share_request {
    struct loading loading;
    bool statics, frequency; /* which limits are wanted */
    bool capacity; /* in place of those: 1 / capacity, as the share of the limit on buckling */
    bool finishes; /* an interrupt does not cancel it */
};

bool estimate_shares(struct shares *shares, const struct model *model, struct share_request request,
                     struct problem *problem);

/* The share that `value` uses of a limit that is set to `given`. */
double share_of_limit(enum limit limit, double given, double value);

#endif
