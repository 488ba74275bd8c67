/* Direct (Picard) iteration in equal load steps. */
#ifndef MPX_STATIC_PICARD_H
#define MPX_STATIC_PICARD_H

#include "static/method.h"

/* The model must have a secant_stiffness, and the build UMFPACK. */
mpx_method *mpx_picard_method(mpx_driver *driver);

#endif
