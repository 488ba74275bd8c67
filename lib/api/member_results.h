/* Getters for the results in the lattice: joints, members and the recovery. */
#ifndef MPX_API_MEMBER_RESULTS_H
#define MPX_API_MEMBER_RESULTS_H

#include "lattice/lattice.h"

#include <micropolar/solve.h>

/* The lattice whose joints and members are reported, or null. */
const mpx_lattice *mpx_reported_lattice(const mp_solve *solve);

#endif
