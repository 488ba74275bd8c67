/* How far a beam's answer lies from that of its lattice. */
#ifndef MPX_CHECK_DIFFERENCES_H
#define MPX_CHECK_DIFFERENCES_H

#include "beam/beam.h"
#include "lattice/lattice.h"
#include "model/state.h"

typedef struct mpx_deflection_difference {
    double error;       /* in the size of the largest deflection, as a share of the lattice's */
    double shape_error; /* the worst at any cell boundary, over the largest deflection */
    double shape_error_x;
    bool lattice_is_still; /* its sections hardly deflect, so the errors are shares of that limit */
    double local_ratio; /* the largest deflection anywhere, over either model's at its sections */
} mpx_deflection_difference;

/* `anywhere` is the lattice's largest deflection along any member. The errors are zero where the
 * deflection is negligible beside the other displacements. */
mpx_deflection_difference mpx_compare_deflections(const mpx_axis *axis, const mpx_state *state,
                                                  const mpx_lattice_state *lattice,
                                                  double anywhere);

/* The reaction force that differs most; all zero if none does. */
typedef struct mpx_reaction_difference {
    double share; /* of the largest reaction */
    double x;
    mp_field field;
    double in_lattice;
} mpx_reaction_difference;

/* The lattice must have the beam's supports, none of them moved. */
mpx_reaction_difference mpx_compare_reactions(const mpx_beam *beam, const mpx_state *state,
                                              const mpx_lattice *lattice,
                                              const mpx_state *lattice_state);

#endif
