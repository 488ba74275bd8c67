/* SPDX-License-Identifier: MIT */
/* Solving single states of a combination in full, and keeping the worst that they show. */
#ifndef MPBEAM_CHECK_EXAMINATION_H
#define MPBEAM_CHECK_EXAMINATION_H

#include "check/assessment.h"
#include "check/worst_positions.h"

enum { MOST_POSITIONS = MOST_DOUBTS + MOST_POSITION_SEARCHES * LIMIT_COUNT + 1 };

struct examination {
    struct combination_result *result;
    const struct position_search *search;
    const struct model_limits *limits;
    struct arena *arena;
    struct problem *problem;
    double positions[MOST_POSITIONS]; /* those that have been solved */
    size_t position_count;
};

struct place nowhere(void);

/* Keeps the first failure, or a cancellation. */
void keep_failure(const struct examination *self, const mp_error *failure);

/* These two are false only if the model is refused. A position is NaN without a moving case. */
bool examine_position(struct examination *self, double position); /* its state and its capacity */
bool examine_frequency(const struct examination *self, double position);

#endif
