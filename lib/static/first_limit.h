/* SPDX-License-Identifier: MIT */
/* The load at which a model first reaches one of the limits. */
#ifndef MPX_STATIC_FIRST_LIMIT_H
#define MPX_STATIC_FIRST_LIMIT_H

#include "static/driver.h"
#include "static/gauge.h"

#include <micropolar/capacity.h>

/* Follows the geometry of the driver's settings. Its state must be unloaded, and is left at the
 * highest load that the answer depends on, or at the full load if it is linear. limits->buckling
 * must be at least 1. */
mp_status mpx_find_first_limit(mpx_driver *driver, mpx_gauge gauge, const mp_limits *limits,
                               mp_capacity *capacity);

#endif
