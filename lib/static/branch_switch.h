/* Branch switching: finding the stable state just past a critical point. */
#ifndef MPX_STATIC_BRANCH_SWITCH_H
#define MPX_STATIC_BRANCH_SWITCH_H

#include "static/driver.h"

/* Call it when the committed state is the last stable one on its branch. Records the critical load,
 * and commits a stable state at a load a little higher, but not above `limit`. Gives
 * MP_ERROR_UNSTABLE if there is none. */
mp_status mpx_switch_branch(mpx_driver *driver, double limit);

#endif
