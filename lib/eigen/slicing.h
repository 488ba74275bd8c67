/* The lowest positive eigenvalues of a pencil, by spectrum slicing. */
#ifndef MPX_EIGEN_SLICING_H
#define MPX_EIGEN_SLICING_H

#include "eigen/modes.h"
#include "eigen/pencil.h"

/* Finds `wanted` modes, or as many as lie below the pencil's ceiling. `modes` must be empty. Call
 * mpx_modes_free even on failure. */
mp_status mpx_find_modes(mpx_pencil *pencil, size_t wanted, mpx_modes *modes, mp_error *error);

#endif
