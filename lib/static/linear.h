/* Linear analysis: K U = F. */
#ifndef MPX_STATIC_LINEAR_H
#define MPX_STATIC_LINEAR_H

#include "static/method.h"

/* One step to the full load, which also counts the unstable modes of K + Kg. */
mpx_method *mpx_linear_method(mpx_driver *driver);

/* Solves for `trial` at a load factor, with `extra_load` added unless that is null. `trial` must be
 * zero but for its prescribed values. */
mp_status mpx_solve_linear_system(mpx_driver *driver, double load_factor, const double *extra_load);

/* Creates `state`, and runs the method with a driver of its own. Call mpx_state_free even on
 * failure. */
mp_status mpx_solve_linear_state(const mpx_model *model, const mpx_settings *settings,
                                 const mpx_monitor *monitor, mpx_state *state, mp_error *error);

#endif
