/* An estimate of the lattice's nonlinear state from a beam's, for Newton's method to start from. */
#ifndef MPX_CHECK_ESTIMATE_H
#define MPX_CHECK_ESTIMATE_H

#include "beam/beam.h"
#include "check/coarse_lattice.h"

/* Sets the coarse lattice's displacements and axial forces from the beam's nonlinear `state`. */
mp_status mpx_estimate_from_beam(mpx_coarse_lattice *coarse, const mpx_beam *beam,
                                 const mpx_state *state);

/* Sets u to that estimate, on a lattice of the same mesh with other divisions. */
void mpx_interpolate_estimate(const mpx_coarse_lattice *coarse, const mpx_lattice *lattice,
                              double *u);

#endif
