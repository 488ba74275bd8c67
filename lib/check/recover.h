/* Recovery: the lattice's deflection, stresses and buckling margin in a static state. */
#ifndef MPX_CHECK_RECOVER_H
#define MPX_CHECK_RECOVER_H

#include "check/recovered.h"

/* For the table of kinds. Solves the beam's lattice under the same load, and compares the two. */
mp_status mpx_recover_beam(const mpx_model *model, const mpx_state *state, mpx_backend backend,
                           const mpx_monitor *monitor, mpx_recovered **recovered, mp_error *error);

/* For the table of kinds. The result refers to the model and to the state. */
mp_status mpx_recover_lattice(const mpx_model *model, const mpx_state *state, mpx_backend backend,
                              const mpx_monitor *monitor, mpx_recovered **recovered,
                              mp_error *error);

/* mpx_recover_beam, with at least `divisions` elements a member in a nonlinear state. */
mp_status mpx_recover_divided(const mpx_beam *beam, const mpx_state *state, size_t divisions,
                              mpx_backend backend, const mpx_monitor *monitor,
                              mpx_recovered **recovered, mp_error *error);

#endif
