/* SPDX-License-Identifier: MIT */
/* A warning that casts doubt is either there or not, so it has no share whose gradient a descent
 * could follow. A plane that touches the edge of the designs in doubt stands in for one. */
#ifndef MPBEAM_OPTIMIZE_CUTTING_PLANE_H
#define MPBEAM_OPTIMIZE_CUTTING_PLANE_H

#include "optimize/space.h"

struct cutting_plane {
    struct point through;
    double normal[MAX_VARIABLES]; /* a unit vector that points into the doubt */
};

/* The plane nearest to a design that has this doubt under that combination. False if the quick
 * shares do not have the doubt, or if no one continuous value leads out of it. */
bool find_cutting_plane(struct cutting_plane *plane, const struct space *space,
                        const struct point *doubtful, size_t combination,
                        const struct assessed_warning *doubt);

/* Negative on the side that is free of the doubt. */
double distance_beyond(const struct cutting_plane *plane, const struct point *point);

#endif
