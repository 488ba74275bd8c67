/* Tiling the cells. */
#ifndef MPX_LATTICE_TILE_H
#define MPX_LATTICE_TILE_H

#include "lattice/lattice.h"

/* Creates the boundaries, the members, and the joints at their ends with their unknowns. */
mp_status mpx_lattice_tile(mpx_lattice *lattice, mp_error *error);

#endif
