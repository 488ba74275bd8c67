#include "base/error.h"

#include "base/array.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void mpx_report(mp_error *error, mp_status status, const char *format, ...)
{
    if (error == NULL) {
        return;
    }
    error->status = status;
    error->input[0] = '\0';
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}

mp_status mpx_name_input(mp_status status, mp_error *error, const char *format, ...)
{
    if (error == NULL || status == MP_OK || status == MP_ERROR_MEMORY) {
        return status;
    }
    char inner[MP_INPUT_SIZE];
    memcpy(inner, error->input, sizeof inner);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(error->input, sizeof error->input, format, arguments);
    va_end(arguments);
    size_t used = strlen(error->input);
    const size_t added = strlen(inner);
    if (added > 0 && used + 1 + added < sizeof error->input) {
        if (used > 0) {
            error->input[used++] = '.';
        }
        memcpy(error->input + used, inner, added + 1);
    }
    return status;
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
