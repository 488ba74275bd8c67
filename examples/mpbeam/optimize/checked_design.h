/* SPDX-License-Identifier: MIT */
/* Checking a design in full, as `check` would, and keeping the best of those checked. */
#ifndef MPBEAM_OPTIMIZE_CHECKED_DESIGN_H
#define MPBEAM_OPTIMIZE_CHECKED_DESIGN_H

#include "optimize/space.h"

struct checked_design {
    struct point point;
    struct design design;
    struct assessment assessment;
};

/* With its values rounded as they will be written. Null, with the problem set, if the model is
 * refused. With `finishes`, an interrupt does not cancel it. */
struct checked_design *check_design(const struct space *space, const struct point *point,
                                    bool finishes, struct problem *problem);

/* Accepts null. */
void checked_design_free(struct checked_design *checked);

bool has_passed(const struct checked_design *checked);

/* The better verdict comes first. Then it is the lesser mass or, if both failed, the nearer miss.
 */
bool is_better_design(const struct checked_design *a, const struct checked_design *b);

/* Moves the design into `optimum`, and frees the rest. */
void checked_design_hand_over(struct checked_design *checked, const struct space *space,
                              struct optimum *optimum);

#endif
