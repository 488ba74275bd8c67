/* What recovery finds from a static state, on a plane lattice. */
#ifndef MPX_CHECK_RECOVERED_H
#define MPX_CHECK_RECOVERED_H

#include "check/differences.h"
#include "check/lattice_mesh.h"
#include "check/margin.h"

typedef struct mpx_recovered {
    mp_recovery summary;
    mpx_lattice_state members; /* where the member forces are read */
    bool follows_buckling;     /* the model's own state stays valid after members have buckled */
    mpx_coarse_lattice coarse;
    mpx_margin margin;

    /* Of a beam only. */
    mpx_lattice_mesh lattice_mesh;
    mpx_lattice *refined; /* with divided members, for second-order forces; or null */
    mpx_state refined_state;
    mpx_reaction_difference reaction;

    mpx_deflection_difference deflection; /* its error is NaN if the lattice was not solved */
    double cells_in_span;
    double stress_without_bulkhead; /* the worst of any support, and its x */
    double bulkhead_x;
    size_t unknown_stresses;
    size_t unknown_utilisations; /* of members whose stress is known */
} mpx_recovered;

/* Accepts null, and one that is partly built. */
void mpx_recovered_destroy(mpx_recovered *recovered);

#endif
