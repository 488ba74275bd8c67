#include "model/state.h"

#include "base/error.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

mp_status mpx_state_init(mpx_state *state, const mpx_model *model, mp_error *error)
{
    *state = (mpx_state){.u = MPX_NEW(double, model->size),
                         .reactions = MPX_NEW(double, model->restraints.count),
                         .critical_load_factor = HUGE_VAL};
    return state->u != NULL && state->reactions != NULL ? MP_OK : MPX_OUT_OF_MEMORY(error);
}

void mpx_state_reset(mpx_state *state, const mpx_model *model, bool nonlinear)
{
    memset(state->u, 0, model->size * sizeof *state->u);
    memset(state->reactions, 0, model->restraints.count * sizeof *state->reactions);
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

double mpx_state_reaction(const mpx_state *state, const mpx_model *model, int unknown)
{
    const int number = model->restraint_number[unknown];
    return number > 0 ? state->reactions[number - 1] : 0;
}
