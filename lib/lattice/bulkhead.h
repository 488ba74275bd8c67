/* The stress that a support's rigid section may hide. Even where the support leaves uy free, the
 * section acts as a bulkhead and carries load from one face to the other. The real structure may
 * have no bulkhead there. */
#ifndef MPX_LATTICE_BULKHEAD_H
#define MPX_LATTICE_BULKHEAD_H

#include "lattice/lattice.h"

/* An estimate of the largest stress at a boundary without the bulkhead. Zero if there is none, if
 * uy is held there, or if it carries less than `noise`. */
double mpx_stress_without_bulkhead(const mpx_lattice_state *state, size_t boundary, double noise);

#endif
