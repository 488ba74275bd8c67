/* The members that a cell with periodic edges shares with its neighbours. */
#ifndef MPX_CORE_SHARED_H
#define MPX_CORE_SHARED_H

#include "core/cell.h"

/* The r for which they add r (e2 + e5)^2 / 2 to the energy of a unit length of beam. With
 * `unit_stiffness` it is that of members of stiffness 1. */
double mpx_shared_turning_stiffness(const mpx_cell *cell, bool unit_stiffness);

#endif
