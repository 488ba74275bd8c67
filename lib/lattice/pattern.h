/* SPDX-License-Identifier: MIT */
/* The pattern of the lattice's matrices. Its elements are those of the members, then the joint
 * springs and then the couplings. Its substructures are the cells. */
#ifndef MPX_LATTICE_PATTERN_H
#define MPX_LATTICE_PATTERN_H

#include "linalg/pattern.h"

/* Without its counts of unknowns and elements, `held` and `context`, which come with the model. */
mpx_pattern mpx_lattice_pattern(size_t cells);

#endif
