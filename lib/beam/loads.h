/* The beam's consistent nodal loads. */
#ifndef MPX_BEAM_LOADS_H
#define MPX_BEAM_LOADS_H

#include "beam/beam.h"

/* Adds all the mesh's loads to the load vector. */
void mpx_beam_apply_loads(mpx_beam *beam);

#endif
