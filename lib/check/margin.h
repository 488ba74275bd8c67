/* The buckling margin: the least s > 0 at which the lattice loses its stability when its members
 * carry s times their axial forces. */
#ifndef MPX_CHECK_MARGIN_H
#define MPX_CHECK_MARGIN_H

#include "check/coarse_lattice.h"

typedef struct mpx_margin {
    double value;  /* infinity if above the limit */
    size_t member; /* whose compression drives the mode most */
    double *mode;  /* on the coarse lattice; null if the value is infinite */
} mpx_margin;

/* For the forces that the coarse lattice holds. Call mpx_margin_free even on failure. */
mp_status mpx_find_margin(mpx_coarse_lattice *coarse, double limit, mpx_margin *margin);

/* The same once it has taken the forces of `members`. In a nonlinear arch the margin is sought in
 * their shape too. `state` supplies the reactions. */
mp_status mpx_find_margin_of_state(mpx_coarse_lattice *coarse, const mpx_lattice_state *members,
                                   const mpx_state *state, mpx_margin *margin);

/* The same up to another limit, which may be infinite, and to the relative accuracy `width`. */
mp_status mpx_find_margin_within(mpx_coarse_lattice *coarse, const mpx_lattice_state *members,
                                 const mpx_state *state, double limit, double width,
                                 mpx_margin *margin);

/* Whether the margin of a solved coarse lattice is above `factor`, from one factorisation. */
mp_status mpx_test_stability(mpx_coarse_lattice *coarse, double factor, bool *stable);

void mpx_margin_free(mpx_margin *margin);

#endif
