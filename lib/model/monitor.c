#include "model/monitor.h"

#include "base/error.h"

mp_status mpx_notify(const mpx_monitor *monitor, mp_progress progress, mp_error *error)
{
    if (monitor->function == NULL) {
        return MP_OK;
    }
    if (monitor->searching) {
        progress = (mp_progress){.event = MP_EVENT_SEARCH};
    }
    progress.size = sizeof progress;
    if (monitor->function(&progress, monitor->user) != 0 || monitor->abandoned) {
        return MPX_FAIL(error, MP_ERROR_CANCELLED,
                        "cancelled on request; what had converged is kept");
    }
    return MP_OK;
}

mp_status mpx_notify_search(const mpx_monitor *monitor, mp_error *error)
{
    return mpx_notify(monitor, (mp_progress){.event = MP_EVENT_SEARCH}, error);
}
