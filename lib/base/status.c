#include "base/base.h"

#include <stdarg.h>
#include <stdio.h>

void mpx_report(mp_error *error, mp_status status, const char *format, ...)
{
    if (error == NULL) {
        return;
    }
    error->status = status;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}

const char *mp_status_name(mp_status status)
{
    static const char *const names[] = {
        [MP_OK] = "ok",
        [MP_ERROR_ARGUMENT] = "bad_argument",
        [MP_ERROR_MEMORY] = "out_of_memory",
        [MP_ERROR_TOO_LARGE] = "too_large",
        [MP_ERROR_CELL] = "bad_cell",
        [MP_ERROR_FREE_MOTION] = "free_motion",
        [MP_ERROR_NO_CONVERGENCE] = "no_convergence",
        [MP_ERROR_UNSTABLE] = "unstable",
        [MP_ERROR_CANCELLED] = "cancelled",
        [MP_ERROR_PRECISION] = "precision_lost",
        [MP_ERROR_CALL_ORDER] = "call_order",
        [MP_ERROR_UNAVAILABLE] = "unavailable",
    };
    return (size_t)status < MPX_COUNT_OF(names) ? names[status] : "unknown";
}
