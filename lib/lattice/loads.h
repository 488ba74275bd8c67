/* Applying the mesh's loads to the faces of the lattice. */
#ifndef MPX_LATTICE_LOADS_H
#define MPX_LATTICE_LOADS_H

#include "lattice/lattice.h"

/* Fills in the load vector, joint_load, element_loads and the eccentric loads. */
mp_status mpx_lattice_apply_loads(mpx_lattice *lattice, mp_error *error);

#endif
