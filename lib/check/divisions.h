/* How finely each member of a beam's nonlinear lattice is divided. */
#ifndef MPX_CHECK_DIVISIONS_H
#define MPX_CHECK_DIVISIONS_H

#include "check/coarse_lattice.h"

typedef struct mpx_resolution {
    double compression_wave, tension_wave; /* the largest k L of an element */
    size_t most;                           /* divisions in a member */
} mpx_resolution;

/* That of recovery. */
mpx_resolution mpx_recovery_resolution(double compression_wave);

/* These take the axial forces and the load from the coarse lattice, and have an entry in
 * `divisions` for each member. */

/* Raises them to what those need, and to at least `least`. */
void mpx_raise_divisions(const mpx_coarse_lattice *coarse, mpx_resolution resolution, size_t least,
                         unsigned short *divisions);

/* Once they have been raised: whether some member needs many more for its axial force, and may have
 * more. */
bool mpx_needs_more_divisions(const mpx_coarse_lattice *coarse, mpx_resolution resolution,
                              const unsigned short *divisions);

/* Whether some member has more than in the coarse lattice. */
bool mpx_divides_further(const mpx_coarse_lattice *coarse, const unsigned short *divisions);

#endif
