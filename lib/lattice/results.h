/* Reading the lattice as a whole. `model` is a lattice. */
#ifndef MPX_LATTICE_RESULTS_H
#define MPX_LATTICE_RESULTS_H

#include "lattice/lattice.h"

const mpx_lattice *mpx_lattice_members(const mpx_model *model);
const mpx_axis *mpx_lattice_axis(const mpx_model *model);

/* For mpx_axis: those of a rigid section, or else found from the two faces. */
void mpx_lattice_fields(const void *model, const double *u, bool nonlinear, size_t node,
                        double fields[MP_FIELD_COUNT]);

/* For mpx_model_ops. */
double mpx_lattice_max_deflection(const mpx_model *model, const double *u, double *x);
double mpx_lattice_max_translation(const mpx_model *model, const double *u);

#endif
