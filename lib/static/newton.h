/* Newton's method in load steps, on the stable path. */
#ifndef MPX_STATIC_NEWTON_H
#define MPX_STATIC_NEWTON_H

#include "static/method.h"

mpx_method *mpx_newton_method(mpx_driver *driver, double final_load_factor);

#endif
