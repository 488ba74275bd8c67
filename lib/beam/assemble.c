#include "beam/assemble.h"

#include "beam/beam.h"

#include <math.h>

double mpx_beam_internal_force(const mpx_model *model, const double *u, bool nonlinear,
                               double *force, mpx_matrix *tangent)
{
    const mpx_beam *beam = (const mpx_beam *)model;
    double energy = 0;
    size_t segment = 0;
    for (size_t index = 0; index < mpx_beam_element_count(beam); index++) {
        segment += index == beam->first_element[segment + 1];
        const mpx_beam_element element = mpx_beam_element_in(beam, segment, index, nonlinear);
        double nodal[8];
        double block[64];
        energy += mpx_beam_response(&element, u + 4 * index, nodal, tangent != NULL ? block : NULL);
        for (size_t i = 0; i < 8; i++) {
            force[4 * index + i] += nodal[i];
        }
        if (tangent != NULL) {
            mpx_matrix_add(tangent, index, block);
        }
    }
    return energy;
}

double mpx_beam_geometric_stiffness(const mpx_model *model, const double *u, double noise,
                                    mpx_matrix *matrix)
{
    const mpx_beam *beam = (const mpx_beam *)model;
    double compression = 0;
    for (size_t index = 0; index < mpx_beam_element_count(beam); index++) {
        const mpx_beam_element element = mpx_beam_element_at(beam, index, false);
        double strain[5];
        double resultant[5];
        mpx_beam_resultants(&element, u + 4 * index, strain, resultant);
        if (fabs(resultant[0]) > noise) {
            double block[64];
            mpx_beam_geometric(element.length, resultant[0], block);
            mpx_matrix_add(matrix, index, block);
            compression = fmax(compression, -resultant[0] / element.stiffness[0]);
        }
    }
    return compression;
}

void mpx_beam_mass_matrix(const mpx_model *model, const double *u, mpx_matrix *matrix)
{
    (void)u;
    const mpx_beam *beam = (const mpx_beam *)model;
    size_t segment = 0;
    for (size_t index = 0; index < mpx_beam_element_count(beam); index++) {
        segment += index == beam->first_element[segment + 1];
        const mp_core_info *core = &beam->axis.mesh->segments.items[segment].core->info;
        double block[64];
        mpx_beam_mass(beam->axis.node_x[index + 1] - beam->axis.node_x[index],
                      core->mass_per_length, core->mass_first_moment, core->mass_second_moment,
                      block);
        mpx_matrix_add(matrix, index, block);
    }
}

void mpx_beam_secant_stiffness(const mpx_model *model, const double *w, const double *u,
                               double *force, mpx_matrix *matrix)
{
    const mpx_beam *beam = (const mpx_beam *)model;
    for (size_t index = 0; index < mpx_beam_element_count(beam); index++) {
        const mpx_beam_element element = mpx_beam_element_at(beam, index, true);
        double block[64];
        mpx_beam_secant(&element, w + 4 * index, block);
        mpx_matrix_add(matrix, index, block);
        /* A translation strains nothing, and removing it first avoids cancellation. */
        const double *own = u + 4 * index;
        for (size_t i = 0; i < 8; i++) {
            for (size_t j = 0; j < 8; j++) {
                force[4 * index + i] += block[8 * i + j] * (own[j] - (j % 4 < 2 ? own[j % 4] : 0));
            }
        }
    }
}
