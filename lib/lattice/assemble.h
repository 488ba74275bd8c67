/* The lattice's forces and matrices, from its elements, joint springs and couplings. */
#ifndef MPX_LATTICE_ASSEMBLE_H
#define MPX_LATTICE_ASSEMBLE_H

#include "lattice/lattice.h"

/* For mpx_model_ops. */
double mpx_lattice_internal_force(const mpx_model *model, const double *u, double load_factor,
                                  bool nonlinear, double *force, mpx_matrix *tangent);
double mpx_lattice_geometric_stiffness(const mpx_model *model, const double *u, double noise,
                                       mpx_matrix *matrix);
void mpx_lattice_mass(const mpx_model *model, const double *u, mpx_matrix *matrix);

/* The element along its chord in the position u, or unloaded if that is null. */
mpx_frame_element mpx_lattice_frame_at(const mpx_lattice *lattice, size_t index, const double *u);

/* Sets `matrix` to the exact stiffness of the lattice when its elements carry `factor` times their
 * axial force, in the position u or unloaded if that is null. */
void mpx_lattice_beam_columns(const mpx_lattice *lattice, const double *u,
                              const double *axial_force, double factor, mpx_matrix *matrix);

/* Sets `matrix` to the stiffness that the lattice would have if every element and spring had a
 * stiffness of about 1. */
void mpx_lattice_unit_stiffness(const mpx_lattice *lattice, mpx_matrix *matrix);

/* u' K u for that matrix, but from the deformations, so that rounding does not spoil it. */
double mpx_lattice_unit_work(const mpx_lattice *lattice, const double *u);

#endif
