/* A static method, ready to take a driver from the unloaded state to its final load.
 *
 * Each method puts an mpx_method first in a struct of its own, with its work vectors at the end.
 * Creating it comes before running it, so that a lack of memory for them leaves earlier results
 * alone. */
#ifndef MPX_STATIC_METHOD_H
#define MPX_STATIC_METHOD_H

#include "static/driver.h"

typedef struct mpx_method {
    mpx_driver *driver;
    mp_status (*run)(struct mpx_method *method);
} mpx_method;

/* For the methods: a zeroed struct of `size` bytes, followed by room for `vectors` vectors of
 * unknowns. Null if memory is short. */
void *mpx_method_allocate(mpx_driver *driver, mp_status (*run)(mpx_method *), size_t size,
                          size_t vectors);

/* Runs the method, whose driver's state must be unloaded, and frees it. A null method gives
 * MP_ERROR_MEMORY. */
mp_status mpx_method_run(mpx_method *method, mp_error *error);

#endif
