/* SPDX-License-Identifier: MIT */
/* The verdicts on the designs of a study, kept for its summary and its report. */
#ifndef MPBEAM_SWEEP_SURVEY_H
#define MPBEAM_SWEEP_SURVEY_H

#include "output/phrases.h"
#include "sweep/design.h"

enum { MOST_RANKED = 10 };

struct surveyed {
    double mass, capacity; /* NaN where unknown */
    enum verdict verdict;  /* VERDICT_UNSOLVED also for a design that was refused */
    enum limit governing;
};

struct survey {
    const struct grid *grid;
    size_t first, planned;    /* this shard's designs */
    struct surveyed *designs; /* those that have run, from `first` on */
    size_t count, room;
    size_t tally[VERDICT_FAILED + 1];
    size_t lightest[MOST_RANKED]; /* of those that passed, in order; indices into `designs` */
    size_t ranked;
    bool cancelled;
};

struct survey survey_begin(const struct grid *grid, size_t first, size_t planned);

/* Results must come in order. One that was cancelled ends the survey. */
void survey_add(struct survey *survey, const struct design_result *result);
void survey_free(struct survey *survey);

/* How many passed, and the lightest of them. */
struct paragraph describe_survey(const struct survey *survey);

#endif
