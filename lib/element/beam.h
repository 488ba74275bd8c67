/* The two-node micropolar beam element. Unknowns: (ux, uy, phi, psi) at each node. */
#ifndef MPX_ELEMENT_BEAM_H
#define MPX_ELEMENT_BEAM_H

#include <stdbool.h>

typedef struct mpx_beam_element {
    const double *stiffness; /* C, 5 x 5 */
    double length;
    double initial_slope;      /* of a stress-free imperfection */
    const double *free_strain; /* the five from heat at the full load; null if there is none */
    double load_factor;        /* scales free_strain */
    bool nonlinear;
    bool full_integration;
} mpx_beam_element;

/* Strains and resultants at the middle. */
void mpx_beam_resultants(const mpx_beam_element *element, const double u[8], double strain[5],
                         double resultant[5]);

/* The slope that turns N into a transverse force. */
double mpx_beam_slope(const mpx_beam_element *element, const double u[8]);

/* force = Le B' S. Returns the energy. */
double mpx_beam_response(const mpx_beam_element *element, const double u[8], double force[8]);

/* Le (B' C B + N g' g), for any element of one C and length: only the rows and columns of uy vary.
 */
typedef struct mpx_beam_tangent {
    double length;
    double axial[8], transverse[8]; /* the rows of the right node's ux and uy, without a slope */
    double matrix[64];
} mpx_beam_tangent;

void mpx_beam_tangent_init(mpx_beam_tangent *tangent, const mpx_beam_element *element);

/* Makes `matrix` the tangent at u, where the element has the nodal forces `force`. */
void mpx_beam_tangent_update(mpx_beam_tangent *tangent, const mpx_beam_element *element,
                             const double u[8], const double force[8]);

/* secant = Le B(w)' C B(w / 2), so that secant(u) u + thermal(u) is the internal force. */
void mpx_beam_secant(const mpx_beam_element *element, const double w[8], double secant[64]);

/* thermal = -Le B(w)' C times the free strains. */
void mpx_beam_thermal_force(const mpx_beam_element *element, const double w[8], double thermal[8]);

/* Le N g' g. */
void mpx_beam_geometric(double length, double axial_force, double geometric[64]);

/* Consistent mass, from the mass per length and its two moments about y = 0. */
void mpx_beam_mass(double length, double mass, double first_moment, double second_moment,
                   double matrix[64]);

/* The same for a mass at the height y, spread evenly between two places from 0 to 1. */
void mpx_beam_added_mass(double from, double to, double mass, double y, double matrix[64]);

#endif
