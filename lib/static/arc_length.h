/* Arc-length continuation. It passes limit points, and at a bifurcation takes the stable branch. */
#ifndef MPX_STATIC_ARC_LENGTH_H
#define MPX_STATIC_ARC_LENGTH_H

#include "static/method.h"

mpx_method *mpx_arc_length_method(mpx_driver *driver);

#endif
