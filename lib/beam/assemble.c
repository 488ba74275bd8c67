/* SPDX-License-Identifier: MIT */
#include "beam/assemble.h"

#include "mesh/position.h"

#include <float.h>
#include <math.h>
#include <string.h>

static void add_at_pivots(const mpx_beam *beam, size_t element, const double block[64],
                          mpx_matrix *matrix)
{
    double moved[64];
    memcpy(moved, block, sizeof moved);
    for (size_t i = 0; i < 8; i++) {
        mpx_beam_to_pivots(beam, element, moved + 8 * i, 1);
    }
    for (size_t i = 0; i < 8; i++) {
        mpx_beam_to_pivots(beam, element, moved + i, 8);
    }
    mpx_matrix_add(matrix, element, moved);
}

static inline void add_block(const mpx_beam *beam, size_t element, const double block[64],
                             mpx_matrix *matrix)
{
    if (beam->pivot_y != NULL) {
        add_at_pivots(beam, element, block, matrix);
    } else {
        mpx_matrix_add(matrix, element, block);
    }
}

/* Fills `batch` with the response of its `count` elements from `first` on. */
static void respond(const mpx_beam *beam, size_t first, mpx_beam_element element, const double *u,
                    mpx_beam_batch *batch)
{
    for (size_t i = 0; i < batch->count; i++) {
        mpx_beam_place_element(beam, first + i, &element);
        batch->length[i] = element.length;
        batch->initial_slope[i] = element.initial_slope;
    }
    const double *fields = u + MP_FIELD_COUNT * first;
    double room[MP_FIELD_COUNT * (MPX_BEAM_BATCH + 1)];
    if (beam->pivot_y != NULL) {
        memcpy(room, fields, MP_FIELD_COUNT * (batch->count + 1) * sizeof *room);
        for (size_t i = 0; i <= batch->count; i++) {
            double *node = room + MP_FIELD_COUNT * i;
            node[MP_UX] -= beam->pivot_y[first + i] * node[MP_PHI];
        }
        fields = room;
    }
    mpx_beam_batch_response(&element, fields, batch);
}

static void add_tangents(const mpx_beam *beam, size_t first, mpx_beam_element element,
                         const mpx_beam_batch *batch, mpx_beam_tangent *tangent, mpx_matrix *matrix)
{
    for (size_t i = 0; i < batch->count; i++) {
        /* Equal elements differ in length by the rounding of their nodes' x. */
        if (fabs(batch->length[i] - tangent->length) >
            4 * DBL_EPSILON * beam->axis.node_x[first + i]) {
            element.length = batch->length[i];
            mpx_beam_tangent_init(tangent, &element);
        }
        const double axial_force = batch->force[MP_FIELD_COUNT + MP_UX][i];
        mpx_beam_tangent_update(tangent, batch->slope[i], element.nonlinear ? axial_force : 0);
        add_block(beam, first + i, tangent->matrix, matrix);
    }
}

double mpx_beam_add_segment(const mpx_beam *beam, size_t segment, mpx_beam_element element,
                            const double *u, double *force, mpx_matrix *matrix)
{
    double energy = 0;
    mpx_beam_tangent tangent;
    tangent.length = -HUGE_VAL;
    const size_t end = beam->first_element[segment + 1];
    for (size_t first = beam->first_element[segment]; first < end; first += MPX_BEAM_BATCH) {
        mpx_beam_batch batch;
        batch.count = end - first < MPX_BEAM_BATCH ? end - first : MPX_BEAM_BATCH;
        respond(beam, first, element, u, &batch);
        for (size_t i = 0; i < batch.count; i++) {
            double nodal[8];
            for (size_t j = 0; j < 8; j++) {
                nodal[j] = batch.force[j][i];
            }
            mpx_beam_add_force(beam, first + i, nodal, force);
            energy += batch.energy[i];
        }
        if (matrix != NULL) {
            add_tangents(beam, first, element, &batch, &tangent, matrix);
        }
    }
    return energy;
}

double mpx_beam_internal_force(const mpx_model *model, const double *u, double load_factor,
                               bool nonlinear, double *force, mpx_matrix *tangent)
{
    const mpx_beam *beam = (const mpx_beam *)model;
    double energy = 0;
    for (size_t segment = 0; segment < beam->axis.mesh->segments.count; segment++) {
        const mpx_beam_element element = mpx_segment_element(beam, segment, load_factor, nonlinear);
        energy += mpx_beam_add_segment(beam, segment, element, u, force, tangent);
    }
    return energy;
}

double mpx_beam_geometric_stiffness(const mpx_model *model, const double *u, double noise,
                                    mpx_matrix *matrix)
{
    const mpx_beam *beam = (const mpx_beam *)model;
    double compression = 0;
    for (size_t index = 0; index < mpx_beam_element_count(beam); index++) {
        const mpx_beam_element element = mpx_beam_element_at(beam, index, 1, false);
        double room[8];
        double strain[5];
        double resultant[5];
        mpx_beam_resultants(&element, mpx_beam_element_fields(beam, u, index, room), strain,
                            resultant);
        if (fabs(resultant[0]) > noise) {
            double block[64];
            mpx_beam_geometric(element.length, resultant[0], block);
            add_block(beam, index, block, matrix);
            compression = fmax(compression, -resultant[0] / element.stiffness[0]);
        }
    }
    return compression;
}

static void add_mass(const mpx_beam *beam, const mpx_added_mass *added, mpx_matrix *matrix)
{
    const double *x = beam->axis.node_x;
    size_t index = mpx_find_interval(x, beam->axis.node_count, added->from);
    do {
        const double from = fmax(added->from, x[index]);
        const double to = fmin(added->to, x[index + 1]);
        const double share = added->to > added->from ? (to - from) / (added->to - added->from) : 1;
        const double length = x[index + 1] - x[index];
        double block[64];
        mpx_beam_added_mass(
            (from - x[index]) / length, (to - x[index]) / length, share * added->mass,
            mpx_face_y(beam->axis.mesh, (from + to) / 2, mpx_face_of(added->face)), block);
        add_block(beam, index, block, matrix);
    } while (++index < mpx_beam_element_count(beam) && x[index] < added->to);
}

void mpx_beam_mass_matrix(const mpx_model *model, const double *u, mpx_matrix *matrix)
{
    (void)u;
    const mpx_beam *beam = (const mpx_beam *)model;
    const mp_mesh *mesh = beam->axis.mesh;
    size_t segment = 0;
    for (size_t index = 0; index < mpx_beam_element_count(beam); index++) {
        segment += index == beam->first_element[segment + 1];
        const mp_core_info *core = &mesh->segments.items[segment].core->info;
        double block[64];
        mpx_beam_mass(beam->axis.node_x[index + 1] - beam->axis.node_x[index],
                      core->mass_per_length, core->mass_first_moment, core->mass_second_moment,
                      block);
        add_block(beam, index, block, matrix);
    }
    for (size_t i = 0; i < mesh->masses.count; i++) {
        add_mass(beam, &mesh->masses.items[i], matrix);
    }
}

void mpx_beam_secant_stiffness(const mpx_model *model, const double *w, const double *u,
                               double load_factor, double *force, mpx_matrix *matrix)
{
    const mpx_beam *beam = (const mpx_beam *)model;
    for (size_t index = 0; index < mpx_beam_element_count(beam); index++) {
        const mpx_beam_element element = mpx_beam_element_at(beam, index, load_factor, true);
        double room[2][8];
        const double *blend = mpx_beam_element_fields(beam, w, index, room[0]);
        const double *own = mpx_beam_element_fields(beam, u, index, room[1]);
        double nodal[8];
        double block[64];
        mpx_beam_thermal_force(&element, blend, nodal);
        mpx_beam_secant(&element, blend, block);
        /* A translation strains nothing, and removing it first avoids cancellation. */
        for (size_t i = 0; i < 8; i++) {
            for (size_t j = 0; j < 8; j++) {
                nodal[i] += block[8 * i + j] * (own[j] - (j % 4 < 2 ? own[j % 4] : 0));
            }
        }
        mpx_beam_add_force(beam, index, nodal, force);
        add_block(beam, index, block, matrix);
    }
}
