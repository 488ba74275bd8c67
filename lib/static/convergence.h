/* Judging the driver's trial state, and keeping it once it is in equilibrium. */
#ifndef MPX_STATIC_CONVERGENCE_H
#define MPX_STATIC_CONVERGENCE_H

#include "static/driver.h"

/* Call it after each iteration, which it counts and reports. The iteration has converged if
 * |correction| / |trial| is within the tolerance, and the new residual over the loads is within
 * `residual_factor` times that. `residual` is then the one at `trial`. */
mp_status mpx_check_convergence(mpx_driver *driver, double load_factor, double residual_factor,
                                bool *converged);

/* The three below need `residual` to be the one at `trial`. */

/* The size below which a force is rounding. */
double mpx_force_noise(const mpx_driver *driver, double load_factor);

/* Stores the reactions in the driver's state. */
void mpx_keep_reactions(mpx_driver *driver);

/* Stores `trial` in the driver's state as a new step, and reports it. Fails if rounding has left
 * the reactions out of balance. */
mp_status mpx_commit(mpx_driver *driver, double load_factor, size_t unstable_modes);

/* MP_ERROR_NO_CONVERGENCE, with a message that ends in `cure`. */
mp_status mpx_fail_to_converge(const mpx_driver *driver, const char *cure);

#endif
