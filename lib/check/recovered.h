/* What recovery finds from a static state, on a plane lattice. */
#ifndef MPX_CHECK_RECOVERED_H
#define MPX_CHECK_RECOVERED_H

#include "check/bearing_stress.h"
#include "check/differences.h"
#include "check/lattice_mesh.h"
#include "check/margin.h"
#include "check/reactions.h"

typedef struct mpx_recovered {
    mp_recovery summary;
    const mpx_state *state;    /* of the lattice: the solver's own, or one of those below */
    mpx_lattice_state members; /* the same, with its lattice */
    mpx_coarse_lattice coarse;
    mpx_margin margin;

    /* Of a beam only. */
    mpx_lattice_mesh lattice_mesh;
    mpx_lattice *divided; /* null if the coarse lattice serves */
    mpx_state divided_state;
    mpx_deflection_difference deflection;
    mpx_reaction_difference reaction;
    double zone_effect; /* on a sagging face; zero if none sags */

    bool has_reactions;          /* the lattice has the model's supports and load */
    double rise_lost;            /* by the lattice; see arch.h */
    mpx_pulling_bearing pulling; /* in the lattice */
    double cells_in_span;
    double stress_without_bulkhead; /* the worst of any support, and its x */
    double bulkhead_x;
    mpx_bearing_stress on_bearings;
    size_t unknown_stresses;
    size_t unknown_utilisations; /* of members whose stress is known */
} mpx_recovered;

/* Sets `state` and `members`. */
void mpx_recovered_use(mpx_recovered *recovered, const mpx_lattice *lattice,
                       const mpx_state *state);

/* At a row of MP_REACTIONS. NaN if `recovered` is null or has no reactions. */
double mpx_lattice_reaction(const mpx_recovered *recovered, size_t row, mp_field field);

void mpx_recovered_free_divided(mpx_recovered *recovered);

/* Accepts null, and one that is partly built. */
void mpx_recovered_destroy(mpx_recovered *recovered);

#endif
