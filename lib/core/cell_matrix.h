/* SPDX-License-Identifier: MIT */
/* One cell as a frame: its parts, their unknowns, and their factorised stiffness. */
#ifndef MPX_CORE_CELL_MATRIX_H
#define MPX_CORE_CELL_MATRIX_H

#include "core/unit_states.h"

/* Fills in the parts and the links, for which `work` must have room, and creates and factorises the
 * matrix. Refuses a mechanism if `unit_stiffness`, and otherwise a loss of precision. */
mp_status mpx_cell_matrix_init(mpx_unit_states *work, bool unit_stiffness, mpx_pivots *pivots,
                               mp_error *error);

/* Adds the parts, with their prestress, to the matrix, which must be clear, and factorises it. */
mp_status mpx_cell_matrix_factor(mpx_unit_states *work, mpx_pivots *pivots, mp_error *error);

#endif
