/* SPDX-License-Identifier: MIT */
/* The two passes over the elements that analyses repeat most, with one element in each lane. */
#ifndef MPX_LATTICE_ELEMENT_KERNEL_H
#define MPX_LATTICE_ELEMENT_KERNEL_H

#include "lattice/lattice.h"

/* Both add what the elements contribute to the functions of these names in assemble.h. */
typedef struct mpx_element_kernel {
    double (*internal_force)(const mpx_lattice_state *state, double *force, mpx_matrix *tangent);
    void (*beam_columns)(const mpx_lattice *lattice, const double *u, const double *axial_force,
                         double factor, mpx_matrix *matrix);
} mpx_element_kernel;

extern const mpx_element_kernel mpx_element_kernel_1, mpx_element_kernel_2, mpx_element_kernel_4,
    mpx_element_kernel_8;

#endif
