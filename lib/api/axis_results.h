/* Getters for the results along the beam: nodes, elements and reactions. */
#ifndef MPX_API_AXIS_RESULTS_H
#define MPX_API_AXIS_RESULTS_H

#include "mesh/axis.h"

#include <micropolar/solve.h>

/* Null if the solver's kind has none. */
const mpx_axis *mpx_solve_axis(const mp_solve *solve);

#endif
