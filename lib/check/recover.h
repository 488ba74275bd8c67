/* Recovery: the member stresses and the buckling margin of a static state. */
#ifndef MPX_CHECK_RECOVER_H
#define MPX_CHECK_RECOVER_H

#include "check/recovered.h"

/* For the table of kinds. A beam's first-order member forces give the margin. Unless that shows the
 * lattice to have buckled, second-order forces then give the stresses of a nonlinear state. */
mp_status mpx_recover_beam(const mpx_model *model, const mpx_state *state, mpx_backend backend,
                           const mpx_monitor *monitor, mpx_recovered **recovered, mp_error *error);

/* For the table of kinds. The result refers to the model and to state->u. */
mp_status mpx_recover_lattice(const mpx_model *model, const mpx_state *state, mpx_backend backend,
                              const mpx_monitor *monitor, mpx_recovered **recovered,
                              mp_error *error);

/* mpx_recover_beam, with at least `divisions` elements a member for second-order forces. */
mp_status mpx_recover_divided(const mpx_beam *beam, const mpx_state *state, size_t divisions,
                              mpx_backend backend, const mpx_monitor *monitor,
                              mpx_recovered **recovered, mp_error *error);

#endif
