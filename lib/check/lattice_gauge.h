/* SPDX-License-Identifier: MIT */
/* Measuring a plane lattice for the search for its capacity, as recovery measures it. */
#ifndef MPX_CHECK_LATTICE_GAUGE_H
#define MPX_CHECK_LATTICE_GAUGE_H

#include "check/coarse_lattice.h"
#include "static/gauge.h"

typedef struct mpx_lattice_gauge {
    const mpx_lattice *lattice; /* whose states are measured */
    mpx_coarse_lattice *coarse; /* of the same mesh; it is left with the forces of the last one */
    double margin_limit;        /* above which the margin of a nonlinear state is not sought */
} mpx_lattice_gauge;

/* For mpx_gauge, with one of the above as its context. */
mp_status mpx_measure_lattice(void *context, const mpx_state *state, mpx_response *response);

/* Whether some member has both a stress and a yield stress. */
bool mpx_lattice_can_yield(const mpx_lattice *lattice);

#endif
