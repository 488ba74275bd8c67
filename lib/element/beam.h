/* The two-node micropolar beam element. Unknowns: (ux, uy, phi, psi) at each node. */
#ifndef MPX_ELEMENT_BEAM_H
#define MPX_ELEMENT_BEAM_H

#include <stdbool.h>
#include <stddef.h>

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

/* force = Le B' S and tangent = Le (B' C B + N g' g), which may be null. Returns the energy. */
double mpx_beam_response(const mpx_beam_element *element, const double u[8], double force[8],
                         double *tangent);

enum { MPX_BEAM_BATCH = 16 };

/* Elements in a row that differ only in their length and their initial slope. */
typedef struct mpx_beam_batch {
    size_t count;
    double length[MPX_BEAM_BATCH], initial_slope[MPX_BEAM_BATCH];
    /* What mpx_beam_slope and mpx_beam_response would give for each. */
    double slope[MPX_BEAM_BATCH], energy[MPX_BEAM_BATCH], force[8][MPX_BEAM_BATCH];
} mpx_beam_batch;

/* `u` has the unknowns of each of their nodes in turn. */
void mpx_beam_batch_response(const mpx_beam_element *common, const double *u,
                             mpx_beam_batch *batch);

/* The tangent of any element of one C and length. Only its rows and columns of uy vary. */
typedef struct mpx_beam_tangent {
    double length;
    double axial[8], transverse[8]; /* the rows of the right node's ux and uy, without a slope */
    double matrix[64];
} mpx_beam_tangent;

void mpx_beam_tangent_init(mpx_beam_tangent *tangent, const mpx_beam_element *element);

/* Sets `matrix`. `axial_force` is the N of the geometric stiffness, so zero for a linear element.
 */
void mpx_beam_tangent_update(mpx_beam_tangent *tangent, double slope, double axial_force);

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
