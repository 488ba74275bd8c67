/* Homogenization: from a cell to its stiffness C. */
#ifndef MPX_CORE_CONDENSE_H
#define MPX_CORE_CONDENSE_H

#include "core/cell.h"

/* Refuses a mechanism. */
mp_status mpx_cell_condense(const mpx_cell *cell, double stiffness[25], mp_error *error);

#endif
