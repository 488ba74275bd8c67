/* An equilibrium of a model, and the steps that led to it. */
#ifndef MPX_MODEL_STATE_H
#define MPX_MODEL_STATE_H

#include "model/model.h"

#include <micropolar/results.h>

typedef struct mpx_state {
    double *u;
    double *reactions; /* for each of the model's restraints */
    double load_factor;
    double critical_load_factor; /* as in mp_summary */
    double force_noise;          /* a force below this is rounding */
    bool nonlinear;
    size_t unstable_modes, iterations;
    MPX_LIST(mp_step) steps;
} mpx_state;

/* Unloaded and linear. Call mpx_state_free even on failure. */
mp_status mpx_state_init(mpx_state *state, const mpx_model *model, mp_error *error);
void mpx_state_reset(mpx_state *state, const mpx_model *model, bool nonlinear);
void mpx_state_free(mpx_state *state);

/* Zero if no support acts on the unknown. */
double mpx_state_reaction(const mpx_state *state, const mpx_model *model, int unknown);

#endif
