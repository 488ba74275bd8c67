/* SPDX-License-Identifier: MIT */
/* What the search takes the limits to be: the quick shares of a few loadings. A full check is too
 * slow for every step, so each one that is made corrects these. */
#ifndef MPBEAM_OPTIMIZE_CONSTRAINTS_H
#define MPBEAM_OPTIMIZE_CONSTRAINTS_H

#include "check/shares.h"
#include "optimize/cutting_plane.h"

struct constraint {
    size_t combination;
    double position;
    bool is_frequency; /* or else the other three limits */
};

/* On the quick share of one limit, to make it agree with the full check. */
struct share_factor {
    double value;
    double too_low, enough; /* the last with which a design exceeded the limit, and kept to it */
};

struct constraints {
    struct constraint *items;
    size_t count;
    struct share_factor (*factors)[LIMIT_COUNT]; /* for each combination */
    size_t combination_count;
    struct cutting_plane planes[MOST_CORRECTIONS];
    size_t plane_count;
};

/* Those at the worst positions of a design that has been checked, without corrections. */
void constraints_create(struct constraints *constraints, const struct assessment *assessment);

/* Without the planes, which hold for one way to choose. */
void constraints_copy(struct constraints *copy, const struct constraints *original);
void constraints_free(struct constraints *constraints);

/* How far a full check disagrees with the constraints. */
struct correction {
    bool exceeded; /* it finds a limit exceeded */
    double eased;  /* the largest share by which a constraint that bound the design was eased */
};

/* Adds the worst positions of a checked design, and makes the shares agree with its own. It may be
 * called MOST_CORRECTIONS times. */
struct correction constraints_correct(struct constraints *constraints,
                                      const struct assessment *assessment);

/* How many shares the constraints have in all. */
size_t constraints_size(const struct constraints *constraints);

/* `model` is that of `point`. False if it cannot be solved. */
bool constraints_evaluate(const struct constraints *constraints, const struct point *point,
                          const struct model *model, double *shares);

#endif
