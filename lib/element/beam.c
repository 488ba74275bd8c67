#include "element/beam.h"

#include <string.h>

enum { UX, UY, PHI, PSI, RIGHT };

/* The first of two, from 0 at the left node to 1 at the right. */
#define GAUSS_POINT 0.21132486540518711775

/* S = C (e - free strain). Returns (e - free strain)' S. */
static inline double resultants_of(const mpx_beam_element *element, const double strain[5],
                                   double resultant[5])
{
    double elastic[5] = {strain[0], strain[1], strain[2], strain[3], strain[4]};
    for (int i = 0; element->free_strain != NULL && i < 5; i++) {
        elastic[i] -= element->load_factor * element->free_strain[i];
    }
    for (int i = 0; i < 5; i++) {
        const double *row = element->stiffness + 5 * i;
        resultant[i] = row[0] * elastic[0] + row[1] * elastic[1] + row[2] * elastic[2] +
                       row[3] * elastic[3] + row[4] * elastic[4];
    }
    return elastic[0] * resultant[0] + elastic[1] * resultant[1] + elastic[2] * resultant[2] +
           elastic[3] * resultant[3] + elastic[4] * resultant[4];
}

/* e = (ux' + w0' uy' + uy'^2 / 2, phi', uy' + phi, uy' - phi - 2 psi, psi'), and resultants_of. */
static inline double section_at(const mpx_beam_element *element, const double u[8], double at,
                                double strain[5], double resultant[5])
{
    const double per_length = 1 / element->length;
    const double slope = (u[RIGHT + UY] - u[UY]) * per_length;
    const double phi = (1 - at) * u[PHI] + at * u[RIGHT + PHI];
    const double psi = (1 - at) * u[PSI] + at * u[RIGHT + PSI];
    strain[0] = (u[RIGHT + UX] - u[UX]) * per_length +
                (element->initial_slope + (element->nonlinear ? slope / 2 : 0)) * slope;
    strain[1] = (u[RIGHT + PHI] - u[PHI]) * per_length;
    strain[2] = slope + phi;
    strain[3] = slope - phi - 2 * psi;
    strain[4] = (u[RIGHT + PSI] - u[PSI]) * per_length;
    return resultants_of(element, strain, resultant);
}

/* nodal = Le B' s. Applying B's few nonzeros is much cheaper than forming it. */
static inline void to_nodes(double length, double slope, double at, const double s[5],
                            double nodal[8])
{
    const double transverse = slope * s[0] + s[2] + s[3];
    const double on_phi = length * (s[2] - s[3]);
    const double on_psi = -2 * length * s[3];
    nodal[UX] = -s[0];
    nodal[UY] = -transverse;
    nodal[PHI] = (1 - at) * on_phi - s[1];
    nodal[PSI] = (1 - at) * on_psi - s[4];
    nodal[RIGHT + UX] = s[0];
    nodal[RIGHT + UY] = transverse;
    nodal[RIGHT + PHI] = at * on_phi + s[1];
    nodal[RIGHT + PSI] = at * on_psi + s[4];
}

/* matrix = weight Le B(left_slope)' C B(right_slope). */
static inline void material_term(const mpx_beam_element *element, double left_slope,
                                 double right_slope, double at, double weight,
                                 double matrix[restrict 64])
{
    const double length = element->length;
    const double scale = weight / length;
    double cb[5][8];
    for (int i = 0; i < 5; i++) {
        const double *c = element->stiffness + 5 * i;
        const double row[5] = {scale * c[0], scale * c[1], scale * c[2], scale * c[3],
                               scale * c[4]};
        to_nodes(length, right_slope, at, row, cb[i]);
    }
    for (int j = 0; j < 8; j++) {
        const double column[5] = {cb[0][j], cb[1][j], cb[2][j], cb[3][j], cb[4][j]};
        double nodal[8];
        to_nodes(length, left_slope, at, column, nodal);
        for (int i = 0; i < 8; i++) {
            matrix[8 * i + j] = nodal[i];
        }
    }
}

static void integrate_material(const mpx_beam_element *element, double left_slope,
                               double right_slope, double matrix[64])
{
    if (!element->full_integration) {
        material_term(element, left_slope, right_slope, 0.5, 1, matrix);
        return;
    }
    double second[64];
    material_term(element, left_slope, right_slope, GAUSS_POINT, 0.5, matrix);
    material_term(element, left_slope, right_slope, 1 - GAUSS_POINT, 0.5, second);
    for (int i = 0; i < 64; i++) {
        matrix[i] += second[i];
    }
}

void mpx_beam_resultants(const mpx_beam_element *element, const double u[8], double strain[5],
                         double resultant[5])
{
    section_at(element, u, 0.5, strain, resultant);
}

double mpx_beam_slope(const mpx_beam_element *element, const double u[8])
{
    return element->initial_slope +
           (element->nonlinear ? (u[RIGHT + UY] - u[UY]) / element->length : 0);
}

/* force = Le B' S at one point. Returns twice the energy of a unit length there. */
static inline double force_at(const mpx_beam_element *element, const double u[8], double slope,
                              double at, double force[restrict 8])
{
    double strain[5];
    double resultant[5];
    const double work = section_at(element, u, at, strain, resultant);
    to_nodes(element->length, slope, at, resultant, force);
    return work;
}

double mpx_beam_response(const mpx_beam_element *element, const double u[8], double force[8])
{
    const double slope = mpx_beam_slope(element, u);
    double work = 0;
    if (element->full_integration) {
        double second[8];
        work = (force_at(element, u, slope, GAUSS_POINT, force) +
                force_at(element, u, slope, 1 - GAUSS_POINT, second)) /
               2;
        for (int i = 0; i < 8; i++) {
            force[i] = (force[i] + second[i]) / 2;
        }
    } else {
        work = force_at(element, u, slope, 0.5, force);
    }
    return work * element->length / 2;
}

void mpx_beam_tangent_init(mpx_beam_tangent *tangent, const mpx_beam_element *element)
{
    tangent->length = element->length;
    integrate_material(element, 0, 0, tangent->matrix);
    for (int i = 0; i < 8; i++) {
        tangent->axial[i] = tangent->matrix[8 * (RIGHT + UX) + i];
        tangent->transverse[i] = tangent->matrix[8 * (RIGHT + UY) + i];
    }
}

/* A slope adds itself times B's column of ux to that of uy. */
void mpx_beam_tangent_update(mpx_beam_tangent *tangent, const mpx_beam_element *element,
                             const double u[8], const double force[8])
{
    const double slope = mpx_beam_slope(element, u);
    double row[8];
    for (int i = 0; i < 8; i++) {
        row[i] = tangent->transverse[i] + slope * tangent->axial[i];
    }
    row[RIGHT + UY] +=
        slope * row[RIGHT + UX] + (element->nonlinear ? force[RIGHT + UX] / element->length : 0);
    row[UY] = -row[RIGHT + UY];
    for (int i = 0; i < 8; i++) {
        tangent->matrix[8 * i + UY] = -row[i];
        tangent->matrix[8 * i + RIGHT + UY] = row[i];
    }
    for (int i = 0; i < 8; i++) {
        tangent->matrix[8 * UY + i] = -row[i];
        tangent->matrix[8 * (RIGHT + UY) + i] = row[i];
    }
}

void mpx_beam_secant(const mpx_beam_element *element, const double w[8], double secant[64])
{
    const double slope = mpx_beam_slope(element, w);
    integrate_material(element, slope, (slope + element->initial_slope) / 2, secant);
}

void mpx_beam_thermal_force(const mpx_beam_element *element, const double w[8], double thermal[8])
{
    const double unstrained[5] = {0};
    double resultant[5];
    resultants_of(element, unstrained, resultant);
    to_nodes(element->length, mpx_beam_slope(element, w), 0.5, resultant, thermal);
}

void mpx_beam_geometric(double length, double axial_force, double geometric[64])
{
    memset(geometric, 0, 64 * sizeof *geometric);
    const double stiffness = axial_force / length;
    geometric[8 * UY + UY] = geometric[8 * (RIGHT + UY) + RIGHT + UY] = stiffness;
    geometric[8 * UY + RIGHT + UY] = geometric[8 * (RIGHT + UY) + UY] = -stiffness;
}

/* Of a whole mass and its two moments, between two places from 0 to 1. */
static void spread_mass(double from, double to, double mass, double first_moment,
                        double second_moment, double matrix[64])
{
    const double inertia[4][4] = {
        {mass, 0, first_moment, 0}, {0, mass, 0, 0}, {first_moment, 0, second_moment, 0}, {0}};
    /* The means of the products of the two shape functions. */
    const double mean = (from + to) / 2;
    const double square = (from * from + from * to + to * to) / 3;
    const double product[3] = {1 - 2 * mean + square, mean - square, square};
    for (int i = 0; i < 8; i++) {
        for (int j = 0; j < 8; j++) {
            matrix[8 * i + j] = inertia[i % 4][j % 4] * product[i / 4 + j / 4];
        }
    }
}

void mpx_beam_mass(double length, double mass, double first_moment, double second_moment,
                   double matrix[64])
{
    spread_mass(0, 1, mass * length, first_moment * length, second_moment * length, matrix);
}

void mpx_beam_added_mass(double from, double to, double mass, double y, double matrix[64])
{
    spread_mass(from, to, mass, mass * y, mass * y * y, matrix);
}
