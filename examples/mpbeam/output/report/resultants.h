/* SPDX-License-Identifier: MIT */
/* The forces that a whole section carries. */
#ifndef MPBEAM_RESULTANTS_H
#define MPBEAM_RESULTANTS_H

#include "run/run.h"

/* N along x, V along y, and the whole moment M - P, with the signs of mp_element_column. */
enum resultant { AXIAL_FORCE, TRANSVERSE_FORCE, WHOLE_MOMENT, RESULTANT_COUNT };

struct resultants {
    size_t count;
    double *x, *values[RESULTANT_COUNT];
};

/* At the middle of each element if the kind has element resultants, or at both ends of each cell if
 * it has frame results. Empty if it has neither. */
struct resultants find_resultants(const struct run *run);
void resultants_free(struct resultants *resultants);

#endif
