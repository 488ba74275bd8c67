/* A straight plane frame element. Unknowns: (Ux, Uy, anticlockwise rotation) at each end.
 *
 * With t1 and t2 the end rotations from the chord, it has three natural modes: stretching,
 * symmetric bending by (t1 - t2) / 2, and antisymmetric bending by (t1 + t2) / 2. */
#ifndef MPX_ELEMENT_FRAME_H
#define MPX_ELEMENT_FRAME_H

#include <stdbool.h>

typedef struct mpx_frame_element {
    double length, cosine, sine; /* of the unloaded chord */
    double axial;                /* EA / L */
    double bending;              /* EI / L */
    double shear_reduction;      /* 1 / (1 + 12 EI / (GAs L^2)); 1 for Euler-Bernoulli */
    /* From heat at the full load: the free strain at its middle, and its derivative along y. */
    double free_strain, free_gradient;
    double layer_curvature; /* likewise, beyond that of the gradient; signed as in mp_member */
} mpx_frame_element;

typedef struct mpx_frame_state {
    double length, cosine, sine; /* of the chord in which the forces act */
    double stretch, symmetric, antisymmetric;
    double axial_force, symmetric_moment, antisymmetric_moment; /* conjugate to those three */
} mpx_frame_state;

/* `shear_stiffness` is zero for an Euler-Bernoulli member. */
mpx_frame_element mpx_frame_make(double dx, double dy, double axial_stiffness,
                                 double bending_stiffness, double shear_stiffness);

/* The same chord with an axial and a transverse stiffness of 1. A small pivot in a frame of these
 * shows a mechanism, and cannot come from slender members. */
mpx_frame_element mpx_frame_unit_stiffness(const mpx_frame_element *element);

/* For a rise in temperature at its middle that grows with y by `gradient`. */
static inline void mpx_frame_heat(mpx_frame_element *element, double expansion,
                                  double layer_curvature, double rise, double gradient)
{
    element->free_strain = expansion * rise;
    element->free_gradient = expansion * gradient;
    element->layer_curvature = layer_curvature * rise;
}

/* The stretch that a nonlinear element gains from its bending. */
double mpx_frame_arch_stretch(const mpx_frame_element *element, const mpx_frame_state *state);

/* Corotational if `nonlinear`. `load_factor` scales the free strain. Returns the
 * strain energy. */
double mpx_frame_deform(const mpx_frame_element *element, const double u[6], double load_factor,
                        bool nonlinear, mpx_frame_state *state);

/* The axial force of the above, if it is not `nonlinear`. */
static inline double mpx_frame_linear_axial_force(const mpx_frame_element *element,
                                                  const double u[6], double load_factor)
{
    const double stretch = element->cosine * (u[3] - u[0]) + element->sine * (u[4] - u[1]);
    return element->axial * (stretch - load_factor * element->length * element->free_strain);
}

void mpx_frame_force(const mpx_frame_state *state, double force[6]);
void mpx_frame_tangent(const mpx_frame_element *element, const mpx_frame_state *state,
                       bool nonlinear, double tangent[36]);

/* The part of the unloaded tangent that is proportional to the axial force. */
void mpx_frame_geometric(const mpx_frame_element *element, double axial_force,
                         double geometric[36]);

/* The exact stiffness of a beam-column, for compression below mpx_frame_clamped_load. */
void mpx_frame_beam_column(const mpx_frame_element *element, double axial_force,
                           double stiffness[36]);

/* The same, in its two modes of bending only. */
typedef struct mpx_frame_bending {
    double symmetric, antisymmetric;
} mpx_frame_bending;

mpx_frame_bending mpx_frame_bending_under(const mpx_frame_element *element, double axial_force);

/* The compression that buckles the element with both ends clamped. */
double mpx_frame_clamped_load(const mpx_frame_element *element);

/* Rows giving Ux, Uy and the rotation at `at` (0 to 1), for small displacements. */
void mpx_frame_shape(const mpx_frame_element *element, double at, double shape[3][6]);

/* The displacement along the chord at `at` (0 to 1), beyond the straight line between those of the
 * ends, from a free strain that varies along the element. It is for the full load. */
static inline double mpx_frame_uneven_growth(const mpx_frame_element *element, double at)
{
    return element->free_gradient * element->sine * element->length * element->length * at *
           (at - 1) / 2;
}

/* The displacement across the chord, to its left, at `at` (0 to 1). */
double mpx_frame_transverse(const mpx_frame_element *element, double symmetric,
                            double antisymmetric, double at);

/* The consistent matrix, without rotary inertia, of a mass that is spread evenly between two places
 * from 0 to 1. They may be the same. */
void mpx_frame_mass(const mpx_frame_element *element, double from, double to, double mass,
                    double matrix[36]);

#endif
