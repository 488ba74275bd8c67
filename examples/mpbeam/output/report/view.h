/* SPDX-License-Identifier: MIT */
/* Drawings of the lattice in a displaced state: all of it, and a close-up. */
#ifndef MPBEAM_VIEW_H
#define MPBEAM_VIEW_H

#include "output/report/axis.h"
#include "run/run.h"

struct view {
    const struct run *run;
    int state;
    const struct axis *stress_bands; /* null draws all members alike */
    size_t focus;                    /* the member that the close-up is about */
    bool marked;
    double focus_share; /* how far along it the marker goes */
};

/* What was drawn, for the caption. */
struct view_facts {
    double magnification;
    bool simplified;   /* the whole beam is a band, since its members would be too small */
    bool has_close_up; /* of first_cell to last_cell */
    size_t first_cell, last_cell;
};

struct view_facts draw_view(FILE *out, const struct view *view);

#endif
