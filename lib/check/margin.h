/* The buckling margin: the least s > 0 at which the lattice loses its stability when its members
 * carry s times their axial forces. */
#ifndef MPX_CHECK_MARGIN_H
#define MPX_CHECK_MARGIN_H

#include "check/coarse_lattice.h"

typedef struct mpx_margin {
    double value;  /* infinity if above the limit */
    size_t member; /* whose compression drives the mode most */
    double *mode;  /* on the coarse lattice; null if the value is infinite */
} mpx_margin;

/* Also sets coarse->too_slender. Call mpx_margin_free even on failure. */
mp_status mpx_find_margin(mpx_coarse_lattice *coarse, double limit, mpx_margin *margin);
void mpx_margin_free(mpx_margin *margin);

#endif
