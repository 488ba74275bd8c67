/* Buckling factors and natural frequencies. */
#ifndef MPX_API_MODES_H
#define MPX_API_MODES_H

#include <micropolar/solve.h>

/* Gives the solver's model the shape of its first buckling mode. */
mp_status mpx_apply_mode_imperfection(mp_solve *solve, mp_error *error);

#endif
