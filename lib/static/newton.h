/* Newton's method in load steps, on the stable path. */
#ifndef MPX_STATIC_NEWTON_H
#define MPX_STATIC_NEWTON_H

#include "static/method.h"

mpx_method *mpx_newton_method(mpx_driver *driver, double final_load_factor);

/* Newton's iteration from `trial` at a fixed load. If `correction_limit` is finite, it gives up at
 * an indefinite tangent, or once the norms of its corrections add up to more than that. */
mp_status mpx_newton_correct(mpx_driver *driver, double load_factor, double correction_limit,
                             bool *converged);

#endif
