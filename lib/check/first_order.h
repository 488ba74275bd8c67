/* First-order member forces from a beam's solution. */
#ifndef MPX_CHECK_FIRST_ORDER_H
#define MPX_CHECK_FIRST_ORDER_H

#include "beam/beam.h"
#include "check/coarse_lattice.h"

/* Sets the coarse lattice's state, shortening and axial forces. For a linear `state` they are
 * exact. */
mp_status mpx_estimate_first_order(mpx_coarse_lattice *coarse, const mpx_beam *beam,
                                   const mpx_state *state);

#endif
