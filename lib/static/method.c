#include "static/method.h"

#include "base/error.h"

#include <stdlib.h>

void *mpx_method_allocate(mpx_driver *driver, mp_status (*run)(mpx_method *), size_t size,
                          size_t vectors)
{
    /* Counted in doubles, so that calloc sees any overflow. */
    mpx_method *method =
        mpx_allocate(size / sizeof(double) + 1 + vectors * driver->model->size, sizeof(double));
    if (method != NULL) {
        *method = (mpx_method){driver, run};
    }
    return method;
}

mp_status mpx_method_run(mpx_method *method, mp_error *error)
{
    if (method == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    const mp_status status = method->run(method);
    free(method);
    return status;
}
