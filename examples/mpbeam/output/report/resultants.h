/* SPDX-License-Identifier: MIT */
/* The forces that a whole section carries, for either kind of mesh. */
#ifndef MPBEAM_RESULTANTS_H
#define MPBEAM_RESULTANTS_H

#include "run/run.h"

/* N along x, V along y, and the whole moment M - P, with the signs of mp_element_column. */
enum resultant { AXIAL_FORCE, TRANSVERSE_FORCE, WHOLE_MOMENT, RESULTANT_COUNT };

struct resultants {
    size_t count;
    double *x, *values[RESULTANT_COUNT];
};

/* At the middle of each beam element, or at both ends of each cell of a lattice. */
struct resultants find_resultants(const struct run *run);
void resultants_free(struct resultants *resultants);

#endif
