/* The shape and the last digits of an eigenvalue that has been bracketed. */
#ifndef MPX_EIGEN_INVERSE_ITERATION_H
#define MPX_EIGEN_INVERSE_ITERATION_H

#include "eigen/modes.h"
#include "eigen/pencil.h"

typedef struct mpx_bracket {
    double low, high;
} mpx_bracket;

/* Whether the bracket is so narrow that any mixture of the modes in it is a mode. */
bool mpx_is_cluster(mpx_bracket bracket);

/* Appends the next mode to `modes`, which must have room for it. `brackets` are those of the
 * earlier modes and of this one. Its shape has x' K x = 1, as the earlier ones must, and is
 * K-orthogonal to them. */
mp_status mpx_add_mode(mpx_pencil *pencil, const mpx_bracket *brackets, mpx_modes *modes,
                       mp_error *error);

#endif
