/* The converged state, and telling the caller about progress. */
#include "static/driver.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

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

mp_status mpx_state_init(mpx_state *state, const mpx_model *model, mp_error *error)
{
    *state = (mpx_state){.u = MPX_NEW(double, model->size),
                         .reactions = MPX_NEW(double, model->restraint_count),
                         .critical_load_factor = HUGE_VAL};
    return state->u != NULL && state->reactions != NULL ? MP_OK : MPX_OUT_OF_MEMORY(error);
}

void mpx_state_reset(mpx_state *state, const mpx_model *model, bool nonlinear)
{
    memset(state->u, 0, model->size * sizeof *state->u);
    memset(state->reactions, 0, model->restraint_count * sizeof *state->reactions);
    state->load_factor = state->force_noise = 0;
    state->critical_load_factor = HUGE_VAL;
    state->nonlinear = nonlinear;
    state->unstable_modes = state->iterations = state->steps.count = 0;
}

void mpx_state_free(mpx_state *state)
{
    free(state->u);
    free(state->reactions);
    free(state->steps.items);
}
