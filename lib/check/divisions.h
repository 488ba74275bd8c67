/* How finely recovery divides each member of a nonlinear lattice. */
#ifndef MPX_CHECK_DIVISIONS_H
#define MPX_CHECK_DIVISIONS_H

#include "check/coarse_lattice.h"

/* These take the axial forces and the load from the coarse lattice, and have an entry in
 * `divisions` for each member. */

/* Raises them to what those need, and to at least `least`. A compressed element gets a k L below
 * `compression_wave`. */
void mpx_raise_divisions(const mpx_coarse_lattice *coarse, double compression_wave, size_t least,
                         unsigned short *divisions);

/* Once they have been raised: whether some member needs many more for its axial force, and may have
 * more. */
bool mpx_needs_more_divisions(const mpx_coarse_lattice *coarse, const unsigned short *divisions);

/* Whether some member has more than in the coarse lattice. */
bool mpx_divides_further(const mpx_coarse_lattice *coarse, const unsigned short *divisions);

#endif
