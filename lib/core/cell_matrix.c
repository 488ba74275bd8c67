/* SPDX-License-Identifier: MIT */
#include "core/cell_matrix.h"

#include "base/error.h"
#include "base/tuning.h"
#include "core/member.h"
#include "linalg/backend.h"
#include "linalg/dense.h"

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

mp_status mpx_cell_matrix_factor(mpx_unit_states *work, mpx_pivots *pivots, mp_error *error)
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

mp_status mpx_cell_matrix_init(mpx_unit_states *work, bool unit_stiffness, mpx_pivots *pivots,
                               mp_error *error)
{
    list_parts(work, unit_stiffness);
    mpx_edges_constrain(work->cell, work->edges, work->links, work->held);
    for (size_t i = 0; i < work->part_count; i++) {
        list_masters(work, &work->parts[i]);
    }
    MPX_TRY(create_matrix(work, error));
    MPX_TRY(mpx_cell_matrix_factor(work, pivots, error));
    return check_pivots(work, pivots, unit_stiffness, error);
}
