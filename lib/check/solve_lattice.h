/* Solving the lattice that a beam stands for, under the load of the beam's state. */
#ifndef MPX_CHECK_SOLVE_LATTICE_H
#define MPX_CHECK_SOLVE_LATTICE_H

#include "check/recovered.h"

typedef struct mpx_recovery_options {
    size_t least_divisions; /* of each member, in a nonlinear state */
    bool stops_at_buckling; /* goes no further than the first critical load */
} mpx_recovery_options;

/* `recovered` must have its coarse lattice. This sets its `state`, `members` and `margin`. The
 * state is at a lower load if the lattice could not carry the beam's, which is no error. */
mp_status mpx_solve_lattice(mpx_recovered *recovered, const mpx_beam *beam,
                            const mpx_state *beam_state, mpx_recovery_options options);

#endif
