/* SPDX-License-Identifier: MIT */
#include "core/unit_states.h"

#include "base/array.h"
#include "base/error.h"
#include "base/tuning.h"
#include "core/member.h"
#include "linalg/backend.h"
#include "linalg/dense.h"
#include "linalg/vector.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void list_unknowns(const void *context, size_t index, mpx_unknown_list *list)
{
    const mpx_cell_part *one = (const mpx_cell_part *)context + index;
    for (int i = 0; i < one->master_count; i++) {
        mpx_list_unknown(list, one->master[i]);
    }
}

static void add_member(mpx_unit_states *work, size_t index, bool unit_stiffness)
{
    const mpx_cell *cell = work->cell;
    const mp_member *member = &cell->members[index];
    const bool shared = mpx_member_side(cell, member) != MPX_INSIDE;
    const double share = shared ? 0.5 : 1;
    const size_t node[2] = {member->start, member->end};
    const mp_point start = cell->nodes[node[0]];
    const mp_point finish = cell->nodes[node[1]];
    mpx_frame_element frame =
        mpx_frame_make(finish.x - start.x, finish.y - start.y, share * member->axial_stiffness,
                       share * member->bending_stiffness, share * member->shear_stiffness);
    if (unit_stiffness) {
        frame = mpx_frame_unit_stiffness(&frame);
    }
    int rotation[2];
    for (int end = 0; end < 2; end++) {
        const int joint = 3 * (int)node[end] + 2;
        double spring = 0;
        const bool released = mpx_member_released(member, end, &spring);
        rotation[end] = released ? work->unknown_count++ : joint;
        if (spring > 0) {
            work->parts[work->part_count++] =
                (mpx_cell_part){.size = 2,
                                .unknown = {joint, rotation[end]},
                                .stiffness = {unit_stiffness ? frame.bending : share * spring}};
        }
        if (!released || spring > 0) {
            work->held[joint] = false;
        }
    }
    mpx_cell_part *one = &work->parts[work->part_count++];
    one->size = 6;
    for (int end = 0; end < 2; end++) {
        one->unknown[3 * end] = 3 * (int)node[end];
        one->unknown[3 * end + 1] = 3 * (int)node[end] + 1;
        one->unknown[3 * end + 2] = rotation[end];
    }
    one->frame = frame;
    one->stiffness[0] = frame.axial;
    one->stiffness[1] = 4 * frame.bending;
    one->stiffness[2] = 12 * frame.bending * frame.shear_reduction;
    one->whole = (mpx_member_part){&cell->zones[index], 0, 0, share};
    one->expansion = mpx_member_expansion(member);
    one->layer_curvature = member->layer_curvature;
    one->y = (start.y + finish.y) / 2;
    one->edge_x = shared && work->edges == MP_EDGES_PERIODIC ? start.x : 0;
}

static void list_parts(mpx_unit_states *work, bool unit_stiffness)
{
    const mpx_cell *cell = work->cell;
    work->unknown_count = 3 * (int)cell->node_count;
    for (size_t node = 0; node < cell->node_count; node++) {
        work->held[3 * node + 2] = true; /* stays held if only hinges meet here */
    }
    for (size_t i = 0; i < cell->member_count; i++) {
        add_member(work, i, unit_stiffness);
    }
    for (int i = 0; i < work->unknown_count; i++) {
        work->links[i] = (mpx_link){i, 1};
    }
}

/* The rates of a member that moves as a whole cancel exactly, so its stiffness leaves no rounding.
 */
static void list_masters(const mpx_unit_states *work, mpx_cell_part *one)
{
    static const double of_spring[2][3] = {{-1, 0, 0}, {1, 0, 0}};
    const double cosine = one->frame.cosine;
    const double sine = one->frame.sine;
    const double turn = one->size == 6 ? 1 / one->frame.length : 0;
    const double of_member[6][3] = {
        {-cosine, 0, -sine * turn}, {-sine, 0, cosine * turn}, {0, 0.5, 0.5},
        {cosine, 0, sine * turn},   {sine, 0, -cosine * turn}, {0, -0.5, 0.5}};
    for (int i = 0; i < one->size; i++) {
        const mpx_link link = work->links[one->unknown[i]];
        if (work->held[link.master]) {
            one->place[i] = -1;
            continue;
        }
        int at = 0;
        while (at < one->master_count && one->master[at] != link.master) {
            at++;
        }
        one->place[i] = at;
        one->master[at] = link.master;
        one->master_count += at == one->master_count;
        const double *rate = one->size == 6 ? of_member[i] : of_spring[i];
        for (int mode = 0; mode < 3; mode++) {
            one->rate[at][mode] += link.sign * rate[mode];
        }
    }
}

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

static mp_status report_loose_unknown(const mpx_unit_states *work, int unknown, mp_error *error)
{
    for (size_t i = 0; i < work->part_count; i++) {
        const mpx_cell_part *one = &work->parts[i];
        if (one->size == 6 && (one->unknown[2] == unknown || one->unknown[5] == unknown)) {
            unknown = one->unknown[2] == unknown ? one->unknown[0] : one->unknown[3];
        }
    }
    const mp_point node = work->cell->nodes[unknown / 3];
    return MPX_FAIL(error, MP_ERROR_CELL,
                    "the cell is a mechanism: the members at (%g, %g) are free to swing; replace "
                    "a hinge by a spring, or add a member",
                    node.x, node.y);
}

static void add_geometric_block(const mpx_unit_states *work, const mpx_cell_part *one,
                                double block[36])
{
    double geometric[36];
    mpx_frame_geometric(&one->frame, one->prestress, geometric);
    for (int i = 0; i < 6; i++) {
        for (int j = 0; j < 6; j++) {
            if (one->place[i] >= 0 && one->place[j] >= 0) {
                block[one->master_count * one->place[i] + one->place[j]] +=
                    work->links[one->unknown[i]].sign * work->links[one->unknown[j]].sign *
                    geometric[6 * i + j];
            }
        }
    }
}

static void assemble(mpx_unit_states *work, size_t index)
{
    const mpx_cell_part *one = &work->parts[index];
    const int size = one->master_count;
    double block[36];
    for (int i = 0; i < size; i++) {
        const double force[3] = {one->stiffness[0] * one->rate[i][0],
                                 one->stiffness[1] * one->rate[i][1],
                                 one->stiffness[2] * one->rate[i][2]};
        for (int j = i; j < size; j++) {
            const double *rate = one->rate[j];
            block[size * i + j] = block[size * j + i] =
                force[0] * rate[0] + force[1] * rate[1] + force[2] * rate[2];
        }
    }
    if (one->prestress != 0) {
        add_geometric_block(work, one, block);
    }
    mpx_matrix_add(work->matrix, index, block);
}

static mp_status factorise(mpx_unit_states *work, mpx_pivots *pivots, mp_error *error)
{
    for (size_t i = 0; i < work->part_count; i++) {
        assemble(work, i);
    }
    return mpx_matrix_factor(work->matrix, pivots, error);
}

static mp_status create_matrix(mpx_unit_states *work, mp_error *error)
{
    const mpx_pattern pattern = {.unknown_count = work->unknown_count,
                                 .element_count = work->part_count,
                                 .held = work->held,
                                 .context = work->parts,
                                 .list_unknowns = list_unknowns};
    work->is_dense = mpx_suits_dense(&pattern);
    return work->is_dense ? mpx_dense_create(&pattern, &work->matrix, error)
                          : mpx_matrix_create(&pattern, MPX_CHOLMOD, &work->matrix, error);
}

static mp_status check_pivots(const mpx_unit_states *work, const mpx_pivots *pivots,
                              bool unit_stiffness, mp_error *error)
{
    const bool sound = mpx_positive_definite(pivots);
    if (unit_stiffness && (!sound || pivots->weakest_ratio < MPX_CELL_MECHANISM_PIVOT)) {
        return report_loose_unknown(work, pivots->weakest_unknown, error);
    }
    if (!sound || pivots->weakest_ratio < MPX_SMALLEST_CELL_PIVOT) {
        return MPX_FAIL(error, MP_ERROR_PRECISION,
                        "the stiffnesses in the cell differ too much for double precision; check "
                        "the units of its sizes, moduli and springs");
    }
    return MP_OK;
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
    list_parts(work, unit_stiffness);
    mpx_edges_constrain(cell, edges, work->links, work->held);
    for (size_t i = 0; i < work->part_count; i++) {
        list_masters(work, &work->parts[i]);
    }
    mpx_pivots pivots;
    MPX_TRY(create_matrix(work, error));
    MPX_TRY(factorise(work, &pivots, error));
    MPX_TRY(check_pivots(work, &pivots, unit_stiffness, error));
    strain_nodes(work);
    return relax_strains(work, pivots.weakest_ratio < MPX_CORRECTED_CELL_PIVOT ? 2 : 1, error);
}

mp_status mpx_renew_unit_states(mpx_unit_states *work, bool *stable, mp_error *error)
{
    mpx_matrix_clear(work->matrix);
    mpx_pivots pivots;
    MPX_TRY(factorise(work, &pivots, error));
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
