/* Reading the beam's displacements and resultants. `model` is a beam. */
#ifndef MPX_BEAM_RESULTS_H
#define MPX_BEAM_RESULTS_H

#include "mesh/axis.h"
#include "model/state.h"

const mpx_axis *mpx_beam_axis(const mpx_model *model);

/* For mpx_axis. */
void mpx_beam_fields(const void *model, const double *u, bool nonlinear, size_t node,
                     double fields[MP_FIELD_COUNT]);

/* For mpx_model_ops. */
double mpx_beam_max_deflection(const mpx_model *model, const double *u, double *x);
double mpx_beam_max_translation(const mpx_model *model, const double *u);

/* At the middle of an element. */
double mpx_beam_element_value(const mpx_model *model, const mpx_state *state, size_t index,
                              mp_element_column column);

#endif
