/* SPDX-License-Identifier: MIT */
/* The check against the lattice in words, for the terminal and the report. */
#ifndef MPBEAM_OUTPUT_VERDICT_H
#define MPBEAM_OUTPUT_VERDICT_H

#include "output/phrases.h"
#include "run/checked.h"

/* What became of the lattice, and what to do if the results do not hold. */
struct paragraph describe_check(const struct run *run, const struct checked *checked);

/* What must be said beside a deflection or a stress, such as "at only 45 % of the load". It is
 * empty if nothing need be. */
struct phrase describe_caveat(const struct checked *checked);

/* The same for the reactions that are shown first. */
struct phrase describe_reaction_caveat(const struct checked *checked);

/* The same for the buckling margin, which is a factor on the load that the run reached. */
struct phrase describe_margin_caveat(const struct checked *checked);

/* In millimetres, with rounding error as 0. */
struct shown show_deflection(const struct model *model, double uy);

/* The lattice's figures for a table. Where there are none, they say "not checked". */
struct lattice_figures {
    struct shown load, deflection, stress, margin;
};
struct lattice_figures show_lattice_figures(const struct run *run, const struct checked *checked);

/* The beam model's deflection and its error, for a run that has both a beam and a lattice. */
struct phrase describe_beam_deflection(const struct run *run, const struct checked *checked);

/* Such as "+1.95 %". */
struct shown show_error(double percent);

/* Such as "x = 1.2 m, y = 21.5 mm". */
struct phrase describe_place(const struct model *model, mp_point at);

/* Such as "2.998" or "0.45: BUCKLED", for a run that was recovered. */
struct shown describe_margin(const struct run *run, const struct checked *checked);

/* True if a member can be named as the one that buckles. */
bool has_buckling_member(const struct run *run, const struct checked *checked);

#endif
