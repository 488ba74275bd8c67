/* The beam's forces and matrices, as mpx_model_ops describes them. */
#ifndef MPX_BEAM_ASSEMBLE_H
#define MPX_BEAM_ASSEMBLE_H

#include "beam/beam.h"

/* Adds the forces of a segment's elements, which are like `element`, and their tangents unless
 * `matrix` is null. Returns their energy. */
double mpx_beam_add_segment(const mpx_beam *beam, size_t segment, mpx_beam_element element,
                            const double *u, double *force, mpx_matrix *matrix);

double mpx_beam_internal_force(const mpx_model *model, const double *u, double load_factor,
                               bool nonlinear, double *force, mpx_matrix *tangent);
double mpx_beam_geometric_stiffness(const mpx_model *model, const double *u, double noise,
                                    mpx_matrix *matrix);
void mpx_beam_mass_matrix(const mpx_model *model, const double *u, mpx_matrix *matrix);
void mpx_beam_secant_stiffness(const mpx_model *model, const double *w, const double *u,
                               double load_factor, double *force, mpx_matrix *matrix);

#endif
