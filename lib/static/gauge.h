/* SPDX-License-Identifier: MIT */
/* What the search for a capacity needs to know of a state, whatever the model. */
#ifndef MPX_STATIC_GAUGE_H
#define MPX_STATIC_GAUGE_H

#include "model/state.h"

/* The largest size of a quantity, with its place as in mp_capacity. */
typedef struct mpx_extreme {
    double value;
    mp_point at;
    size_t cell, cell_member;
} mpx_extreme;

/* In a linear state each is proportional to the load. */
typedef struct mpx_response {
    mpx_extreme deflection, utilisation;
    mpx_extreme inverse_margin; /* 1 / the buckling margin */
    double strain;              /* the largest elastic one, roughly */
} mpx_response;

typedef struct mpx_gauge {
    mp_status (*measure)(void *context, const mpx_state *state, mpx_response *response);
    void *context;
} mpx_gauge;

#endif
