#include "element/beam.h"

#include <string.h>

enum { UX, UY, PHI, PSI, RIGHT };

/* The first of two, from 0 at the left node to 1 at the right. */
#define GAUSS_POINT 0.21132486540518711775

/* An element's settings as plain numbers, so that a loop over elements has no branch. */
typedef struct section_law {
    const double *stiffness;
    double free_strain[5];
    double nonlinear; /* 1 or 0 */
} section_law;

static inline section_law law_of(const mpx_beam_element *element)
{
    section_law law = {.stiffness = element->stiffness, .nonlinear = element->nonlinear};
    for (int i = 0; element->free_strain != NULL && i < 5; i++) {
        law.free_strain[i] = element->load_factor * element->free_strain[i];
    }
    return law;
}

/* S = C (e - free strain). Returns (e - free strain)' S. */
static inline double resultants_of(const section_law *law, const double strain[5],
                                   double resultant[5])
{
    double elastic[5];
    for (int i = 0; i < 5; i++) {
        elastic[i] = strain[i] - law->free_strain[i];
    }
    for (int i = 0; i < 5; i++) {
        const double *row = law->stiffness + 5 * i;
        resultant[i] = row[0] * elastic[0] + row[1] * elastic[1] + row[2] * elastic[2] +
                       row[3] * elastic[3] + row[4] * elastic[4];
    }
    return elastic[0] * resultant[0] + elastic[1] * resultant[1] + elastic[2] * resultant[2] +
           elastic[3] * resultant[3] + elastic[4] * resultant[4];
}

/* e = (ux' + w0' uy' + uy'^2 / 2, phi', uy' + phi, uy' - phi - 2 psi, psi'). Returns the slope of
 * mpx_beam_slope. */
static inline double strains_at(const section_law *law, double length, double initial_slope,
                                const double u[8], double at, double strain[5])
{
    const double per_length = 1 / length;
    const double slope = (u[RIGHT + UY] - u[UY]) * per_length;
    const double phi = (1 - at) * u[PHI] + at * u[RIGHT + PHI];
    const double psi = (1 - at) * u[PSI] + at * u[RIGHT + PSI];
    const double turn = law->nonlinear * slope;
    strain[0] = (u[RIGHT + UX] - u[UX]) * per_length + (initial_slope + turn / 2) * slope;
    strain[1] = (u[RIGHT + PHI] - u[PHI]) * per_length;
    strain[2] = slope + phi;
    strain[3] = slope - phi - 2 * psi;
    strain[4] = (u[RIGHT + PSI] - u[PSI]) * per_length;
    return initial_slope + turn;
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
    const section_law law = law_of(element);
    strains_at(&law, element->length, element->initial_slope, u, 0.5, strain);
    resultants_of(&law, strain, resultant);
}

double mpx_beam_slope(const mpx_beam_element *element, const double u[8])
{
    return element->initial_slope +
           (element->nonlinear ? (u[RIGHT + UY] - u[UY]) / element->length : 0);
}

/* The response by one point of each element. The compiler vectorises this across the elements. */
static void respond_at(const section_law *law, const double *u, double at,
                       mpx_beam_batch *restrict batch)
{
    for (size_t e = 0; e < batch->count; e++) {
        const double length = batch->length[e];
        double fields[8];
        for (size_t i = 0; i < 8; i++) {
            fields[i] = u[RIGHT * e + i];
        }
        double strain[5];
        double resultant[5];
        double force[8];
        batch->slope[e] = strains_at(law, length, batch->initial_slope[e], fields, at, strain);
        batch->energy[e] = resultants_of(law, strain, resultant) * length / 2;
        to_nodes(length, batch->slope[e], at, resultant, force);
        for (size_t i = 0; i < 8; i++) {
            batch->force[i][e] = force[i];
        }
    }
}

void mpx_beam_batch_response(const mpx_beam_element *common, const double *u, mpx_beam_batch *batch)
{
    const section_law law = law_of(common);
    if (!common->full_integration) {
        respond_at(&law, u, 0.5, batch);
        return;
    }
    respond_at(&law, u, GAUSS_POINT, batch);
    const mpx_beam_batch first = *batch;
    respond_at(&law, u, 1 - GAUSS_POINT, batch);
    for (size_t e = 0; e < batch->count; e++) {
        batch->energy[e] = (first.energy[e] + batch->energy[e]) / 2;
        for (size_t i = 0; i < 8; i++) {
            batch->force[i][e] = (first.force[i][e] + batch->force[i][e]) / 2;
        }
    }
}

double mpx_beam_response(const mpx_beam_element *element, const double u[8], double force[8],
                         double *tangent)
{
    mpx_beam_batch one;
    one.count = 1;
    one.length[0] = element->length;
    one.initial_slope[0] = element->initial_slope;
    mpx_beam_batch_response(element, u, &one);
    for (size_t i = 0; i < 8; i++) {
        force[i] = one.force[i][0];
    }
    if (tangent != NULL) {
        mpx_beam_tangent own;
        mpx_beam_tangent_init(&own, element);
        mpx_beam_tangent_update(&own, one.slope[0], element->nonlinear ? force[RIGHT + UX] : 0);
        memcpy(tangent, own.matrix, sizeof own.matrix);
    }
    return one.energy[0];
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
void mpx_beam_tangent_update(mpx_beam_tangent *tangent, double slope, double axial_force)
{
    double row[8];
    for (int i = 0; i < 8; i++) {
        row[i] = tangent->transverse[i] + slope * tangent->axial[i];
    }
    row[RIGHT + UY] += slope * row[RIGHT + UX] + axial_force / tangent->length;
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
    const section_law law = law_of(element);
    resultants_of(&law, unstrained, resultant);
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
