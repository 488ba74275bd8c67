/* Recovery: the lattice's deflection, stresses and buckling margin in a static state. */
#ifndef MPX_CHECK_RECOVER_H
#define MPX_CHECK_RECOVER_H

#include "check/solve_lattice.h"

/* For the table of kinds. Solves the beam's lattice under the same load, and compares the two. */
mp_status mpx_recover_beam(const mpx_model *model, const mpx_state *state, mpx_backend backend,
                           const mpx_monitor *monitor, mpx_recovered **recovered, mp_error *error);

/* For the table of kinds. The result refers to the model and to the state. */
mp_status mpx_recover_lattice(const mpx_model *model, const mpx_state *state, mpx_backend backend,
                              const mpx_monitor *monitor, mpx_recovered **recovered,
                              mp_error *error);

/* mpx_recover_beam, with options. */
mp_status mpx_recover_beam_with(const mpx_beam *beam, const mpx_state *state,
                                mpx_recovery_options options, mpx_backend backend,
                                const mpx_monitor *monitor, mpx_recovered **recovered,
                                mp_error *error);

#endif
