/* The caller's progress callback, through which an analysis is also cancelled. */
#ifndef MPX_MODEL_MONITOR_H
#define MPX_MODEL_MONITOR_H

#include <micropolar/solve.h>
#include <stdbool.h>

typedef struct mpx_monitor {
    mp_progress_function function; /* may be null */
    void *user;
    bool searching; /* report every event as MP_EVENT_SEARCH */
    bool abandoned; /* the callback has destroyed the solver */
} mpx_monitor;

/* Both give MP_ERROR_CANCELLED if the callback asks to stop. */
mp_status mpx_notify(const mpx_monitor *monitor, mp_progress progress, mp_error *error);
mp_status mpx_notify_search(const mpx_monitor *monitor, mp_error *error);

#endif
