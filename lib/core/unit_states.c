/* SPDX-License-Identifier: MIT */
#include "core/unit_states.h"

#include "base/array.h"
#include "base/error.h"
#include "base/tuning.h"
#include "core/cell_matrix.h"
#include "linalg/dense.h"
#include "linalg/vector.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static mpx_cell_state unit_state(const mpx_unit_states *work, int strain)
{
    return (mpx_cell_state){
        .u = work->states + (size_t)strain * (size_t)work->unknown_count,
        .turning = mpx_turns_joints(strain),
        .slope = strain == 2 || strain == 3 ? 0.5 : 0,
        .faces = {strain - MPX_HEATED == MPX_BOTTOM, strain - MPX_HEATED == MPX_TOP}};
}

static void gather(const mpx_cell_part *one, const mpx_cell_state *state, double u[6])
{
    for (int i = 0; i < 6; i++) {
        u[i] = i < one->size ? state->u[one->unknown[i]] : 0;
    }
    u[2] -= state->turning * one->edge_x;
    u[5] -= state->turning * one->edge_x;
}

/* Takes the slope of the cell's axis out of a member's motion. Adds Kg u to `nodal`. */
static void add_geometric(const mpx_cell_part *one, double slope, double u[6], double nodal[6])
{
    u[2] -= slope;
    u[3] += slope * one->frame.length * one->frame.sine;
    u[4] -= slope * one->frame.length * one->frame.cosine;
    u[5] -= slope;
    double geometric[36];
    mpx_frame_geometric(&one->frame, one->prestress, geometric);
    for (size_t i = 0; i < 6; i++) {
        nodal[i] += mpx_dot(6, geometric + 6 * i, u);
    }
}

double mpx_geometric_work(const mpx_unit_states *work, const mpx_cell_part *one, int first,
                          int second)
{
    double u[2][6];
    double nodal[2][6] = {{0}};
    for (int i = 0; i < 2; i++) {
        const mpx_cell_state state = unit_state(work, i == 0 ? first : second);
        gather(one, &state, u[i]);
        add_geometric(one, state.slope, u[i], nodal[i]);
    }
    return mpx_dot(6, nodal[0], u[1]);
}

mpx_part_response mpx_response_to(const mpx_unit_states *work, const mpx_cell_part *one,
                                  const mpx_cell_state *state)
{
    double u[6];
    gather(one, state, u);
    if (one->size == 2) {
        const double moment = one->stiffness[0] * (u[1] - u[0]);
        return (mpx_part_response){{moment, 0, 0}, {-moment, moment, 0, 0, 0, 0}};
    }
    mpx_frame_state now;
    mpx_frame_element frame = one->frame;
    const double *faces = state->faces;
    if (faces[MPX_BOTTOM] != 0 || faces[MPX_TOP] != 0) {
        mpx_frame_heat(&frame, one->expansion, one->layer_curvature,
                       mpx_temperature_at(work->cell, faces, one->y),
                       mpx_temperature_gradient(work->cell, faces));
    }
    mpx_frame_deform(&frame, u, 1, false, &now);
    mpx_part_response result = {{now.axial_force, now.symmetric_moment, now.antisymmetric_moment},
                                {0}};
    mpx_frame_force(&now, result.nodal);
    if (one->prestress != 0) {
        add_geometric(one, state->slope, u, result.nodal);
    }
    return result;
}

mpx_part_response mpx_response_of(const mpx_unit_states *work, const mpx_cell_part *one, int strain)
{
    const mpx_cell_state state = unit_state(work, strain);
    return mpx_response_to(work, one, &state);
}

/* U = T e, for each unit strain. */
static void strain_nodes(mpx_unit_states *work)
{
    const size_t size = (size_t)work->unknown_count;
    for (size_t node = 0; node < work->cell->node_count; node++) {
        const double x = work->cell->nodes[node].x;
        const double y = work->cell->nodes[node].y;
        const double t[3][MP_STRAIN_COUNT] = {
            {x, x * y, y / 2, -y / 2, 0}, {0, 0, x / 2, x / 2, 0}, {0, 0, 0, 0, x}};
        for (size_t strain = 0; strain < MP_STRAIN_COUNT; strain++) {
            for (size_t i = 0; i < 3; i++) {
                work->states[strain * size + 3 * node + i] = t[i][strain];
            }
        }
    }
}

/* Tied edges stay where this puts them. They grow in height as the members do on average, so that
 * heat leaves a cell of one material free of stress. */
static void expand_nodes(const mpx_unit_states *work, mpx_face face, double *state)
{
    double weight = 0;
    double expansion = 0;
    for (size_t i = 0; i < work->part_count; i++) {
        const mpx_cell_part *one = &work->parts[i];
        const double upright = one->frame.axial * pow(one->frame.length * one->frame.sine, 2);
        weight += upright;
        expansion += upright * one->expansion;
    }
    const double faces[2] = {face == MPX_BOTTOM, face == MPX_TOP};
    for (size_t node = 0; node < work->cell->node_count; node++) {
        const double y = work->cell->nodes[node].y;
        state[3 * node + 1] = expansion / weight * y * mpx_temperature_at(work->cell, faces, y / 2);
    }
}

mp_status mpx_relax_cell(mpx_unit_states *work, const mpx_cell_state *state, mp_error *error)
{
    const size_t size = (size_t)work->unknown_count;
    double *correction = work->states + MPX_STATE_COUNT * size;
    /* The second pass removes the rounding of the first, which matters for slender members. */
    for (int pass = 0; pass < 2; pass++) {
        memset(correction, 0, size * sizeof *correction);
        for (size_t i = 0; state->load != NULL && i < size; i++) {
            correction[work->links[i].master] += work->links[i].sign * state->load[i];
        }
        for (size_t p = 0; p < work->part_count; p++) {
            const mpx_cell_part *one = &work->parts[p];
            const mpx_part_response result = mpx_response_to(work, one, state);
            for (int i = 0; i < one->size; i++) {
                const mpx_link link = work->links[one->unknown[i]];
                correction[link.master] -= link.sign * result.nodal[i];
            }
        }
        MPX_TRY(mpx_matrix_solve(work->matrix, correction, error));
        for (size_t i = 0; i < size; i++) {
            state->u[i] += work->links[i].sign * correction[work->links[i].master];
        }
    }
    return MP_OK;
}

mp_status mpx_find_heated_state(mpx_unit_states *work, mpx_face face, mp_error *error)
{
    const mpx_cell_state state = unit_state(work, MPX_HEATED + (int)face);
    expand_nodes(work, face, state.u);
    return mpx_relax_cell(work, &state, error);
}

/* The differences come first, so that a part's motion as a whole leaves no rounding. */
static void measure_deformations(mpx_unit_states *work)
{
    for (size_t p = 0; p < work->part_count; p++) {
        mpx_cell_part *one = &work->parts[p];
        const int *at = one->unknown;
        const mpx_frame_element frame = one->frame;
        const double *u = work->states;
        for (int strain = 0; strain < MP_STRAIN_COUNT; strain++, u += work->unknown_count) {
            if (one->size == 2) {
                one->deformation[0][strain] = u[at[1]] - u[at[0]];
                continue;
            }
            const double du = u[at[3]] - u[at[0]];
            const double dv = u[at[4]] - u[at[1]];
            const double back = mpx_turns_joints(strain) ? one->edge_x : 0;
            const double turn[2] = {u[at[2]] - back, u[at[5]] - back};
            one->deformation[0][strain] = frame.cosine * du + frame.sine * dv;
            one->deformation[1][strain] = (turn[0] - turn[1]) / 2;
            one->deformation[2][strain] =
                (turn[0] + turn[1]) / 2 - (frame.cosine * dv - frame.sine * du) / frame.length;
        }
    }
}

static void sum_residuals(mpx_unit_states *work)
{
    memset(work->correction, 0, (size_t)work->unknown_count * sizeof *work->correction);
    for (size_t p = 0; p < work->part_count; p++) {
        const mpx_cell_part *one = &work->parts[p];
        double force[3][MP_STRAIN_COUNT];
        for (int mode = 0; mode < 3; mode++) {
            for (int strain = 0; strain < MP_STRAIN_COUNT; strain++) {
                force[mode][strain] = one->stiffness[mode] * one->deformation[mode][strain];
            }
        }
        for (int i = 0; i < one->master_count; i++) {
            const double rate[3] = {one->rate[i][0], one->rate[i][1], one->rate[i][2]};
            double *residual = work->correction[one->master[i]];
            for (int strain = 0; strain < MP_STRAIN_COUNT; strain++) {
                residual[strain] -= rate[0] * force[0][strain] + rate[1] * force[1][strain] +
                                    rate[2] * force[2][strain];
            }
        }
    }
}

static mp_status solve_for_corrections(mpx_unit_states *work, mp_error *error)
{
    if (work->is_dense) {
        mpx_dense_solve_five(work->matrix, work->correction);
        return MP_OK;
    }
    const size_t size = (size_t)work->unknown_count;
    double *column = work->states + MPX_STATE_COUNT * size;
    for (int strain = 0; strain < MP_STRAIN_COUNT; strain++) {
        for (size_t i = 0; i < size; i++) {
            column[i] = work->correction[i][strain];
        }
        MPX_TRY(mpx_matrix_solve(work->matrix, column, error));
        for (size_t i = 0; i < size; i++) {
            work->correction[i][strain] = column[i];
        }
    }
    return MP_OK;
}

/* mpx_relax_cell for all five strains together, in a cell without prestress. */
static mp_status relax_strains(mpx_unit_states *work, int passes, mp_error *error)
{
    const size_t size = (size_t)work->unknown_count;
    measure_deformations(work);
    for (int pass = 0; pass < passes; pass++) {
        sum_residuals(work);
        MPX_TRY(solve_for_corrections(work, error));
        for (size_t i = 0; i < size; i++) {
            const mpx_link link = work->links[i];
            if (work->held[link.master]) {
                continue;
            }
            for (size_t strain = 0; strain < MP_STRAIN_COUNT; strain++) {
                work->states[strain * size + i] +=
                    link.sign * work->correction[link.master][strain];
            }
        }
        measure_deformations(work);
    }
    return MP_OK;
}

static mp_status allocate(mpx_unit_states *work, mp_error *error)
{
    const mpx_cell *cell = work->cell;
    size_t releases = 0;
    for (size_t i = 0; i < cell->member_count; i++) {
        releases += cell->members[i].start_connection == MP_CONNECTION_SPRING;
        releases += cell->members[i].end_connection == MP_CONNECTION_SPRING;
    }
    const size_t size = 3 * cell->node_count + releases;
    work->parts = MPX_NEW(mpx_cell_part, cell->member_count + releases);
    work->links = MPX_NEW(mpx_link, size);
    work->held = MPX_NEW(bool, size);
    work->states = MPX_NEW(double, (MPX_STATE_COUNT + 1) * size);
    work->correction = mpx_allocate(size, sizeof *work->correction);
    const bool allocated = work->parts != NULL && work->links != NULL && work->held != NULL &&
                           work->states != NULL && work->correction != NULL;
    return allocated ? MP_OK : MPX_OUT_OF_MEMORY(error);
}

mp_status mpx_unit_states_init(mpx_unit_states *work, const mpx_cell *cell, mp_edges edges,
                               bool unit_stiffness, mp_error *error)
{
    *work = (mpx_unit_states){.cell = cell, .edges = edges};
    MPX_TRY(allocate(work, error));
    mpx_pivots pivots;
    MPX_TRY(mpx_cell_matrix_init(work, unit_stiffness, &pivots, error));
    strain_nodes(work);
    return relax_strains(work, pivots.weakest_ratio < MPX_CORRECTED_CELL_PIVOT ? 2 : 1, error);
}

mp_status mpx_renew_unit_states(mpx_unit_states *work, bool *stable, mp_error *error)
{
    mpx_matrix_clear(work->matrix);
    mpx_pivots pivots;
    MPX_TRY(mpx_cell_matrix_factor(work, &pivots, error));
    *stable = mpx_positive_definite(&pivots);
    const size_t size = (size_t)work->unknown_count;
    memset(work->states, 0, MPX_STATE_COUNT * size * sizeof *work->states);
    strain_nodes(work);
    for (int strain = 0; *stable && strain < MP_STRAIN_COUNT; strain++) {
        const mpx_cell_state state = unit_state(work, strain);
        MPX_TRY(mpx_relax_cell(work, &state, error));
    }
    measure_deformations(work);
    return MP_OK;
}

void mpx_unit_states_free(mpx_unit_states *work)
{
    mpx_matrix_destroy(work->matrix);
    free(work->parts);
    free(work->links);
    free(work->held);
    free(work->states);
    free(work->correction);
}
