/* SPDX-License-Identifier: MIT */
/* What a search for the lightest design found, in words, for the terminal and the report. */
#ifndef MPBEAM_OUTPUT_SEARCH_H
#define MPBEAM_OUTPUT_SEARCH_H

#include "optimize/optimum.h"
#include "output/phrases.h"

/* False if the design is only the nearest to passing. */
bool is_feasible(const struct optimum *optimum);

/* What the design is, and how far it can be relied on. */
struct paragraph describe_search(const struct optimum *optimum);

/* Such as "30 mm to 90 mm" or "2 mm, 3 mm, 4 mm". */
struct paragraph describe_range(const struct variable *variable);

/* One of its choices: in full if it has a list, and otherwise to so many digits. */
struct value_text show_choice(const struct variable *variable, size_t index, int digits);

/* "lower" or "upper"; null for BOUND_NONE. */
const char *bound_name(enum bound bound);

/* Whether some combination uses nearly all of the limit, or more. */
bool is_active(const struct assessment *assessment, enum limit limit);

struct limit_phrases {
    struct phrase items[LIMIT_COUNT];
    size_t count;
};

/* The active limits, or else the nearest. For a design that failed, those that it exceeds. */
struct limit_phrases describe_active_limits(const struct assessment *assessment);

/* Empty unless a lighter design was in doubt. */
struct paragraph describe_doubtful_design(const struct optimum *optimum);

#endif
