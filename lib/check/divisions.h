/* How finely recovery divides each member of a nonlinear lattice. */
#ifndef MPX_CHECK_DIVISIONS_H
#define MPX_CHECK_DIVISIONS_H

#include "check/coarse_lattice.h"

/* Writes the divisions of each member, for the axial forces and the load of the coarse lattice.
 * They are at least `least`, and give a compressed element a k L below `compression_wave`. */
void mpx_choose_divisions(const mpx_coarse_lattice *coarse, double compression_wave, size_t least,
                          unsigned short *divisions);

#endif
