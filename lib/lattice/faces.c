/* SPDX-License-Identifier: MIT */
#include "lattice/faces.h"

#include "base/error.h"
#include "mesh/position.h"

#include <float.h>
#include <math.h>

/* The lattice's members that a member inside a cell has become. */
static mpx_range members_of(const mpx_lattice *lattice, size_t cell, size_t cell_member)
{
    mpx_range found = {lattice->boundaries[cell].first_member + cell_member, 0};
    while (lattice->members[found.first].cell_member != cell_member) {
        found.first++;
    }
    found.end = found.first + 1;
    while (found.end < lattice->member_count &&
           lattice->members[found.end].cell_member == cell_member) {
        found.end++;
    }
    return found;
}

/* From 0 at the first joint to 1 at the second. */
static double place_between(const mpx_lattice *lattice, const size_t joint[2], double x)
{
    const double start = lattice->joints[joint[0]].at.x;
    return fmin(fmax((x - start) / (lattice->joints[joint[1]].at.x - start), 0), 1);
}

size_t mpx_outer_joint(const mpx_lattice *lattice, size_t boundary, mpx_face face)
{
    const mpx_boundary *at = &lattice->boundaries[boundary];
    const size_t cell =
        mpx_cell_with_face(lattice->axis.mesh, lattice->axis.node_x[boundary], face);
    const mpx_side side = cell < boundary ? MPX_LEFT : MPX_RIGHT;
    return at->first_joint[side] + (face == MPX_TOP ? at->joint_count[side] - 1 : 0);
}

mpx_face_point mpx_find_face_point(const mpx_lattice *lattice, double x, mpx_face face)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    const size_t boundary = mpx_nearest_boundary(mesh, x);
    if (fabs(x - lattice->axis.node_x[boundary]) <= mesh->tolerance) {
        return (mpx_face_point){.joint = (int)mpx_outer_joint(lattice, boundary, face),
                                .y = mpx_face_y(mesh, x, face),
                                .on_boundary = true};
    }
    const size_t index = mpx_cell_at(mesh, x);
    const mpx_cell *cell = &mpx_segment_of_cell(mesh, index)->core->cell;
    const mpx_outline_point point =
        mpx_outline_at(cell, x - lattice->axis.node_x[index] - cell->length / 2, face);
    const mpx_range members = members_of(lattice, index, point.member);
    mpx_face_point found = {.member = members.first, .y = point.y};
    while (found.member + 1 < members.end &&
           place_between(lattice, lattice->members[found.member].joint, x) == 1) {
        found.member++;
    }
    const mpx_lattice_member *member = &lattice->members[found.member];
    const double divisions = (double)member->divisions;
    const double along = place_between(lattice, member->joint, x) * divisions;
    const double before = fmin(floor(along), divisions - 1);
    found.element = member->first_element + (size_t)before;
    found.at = along - before;
    const int nearer = lattice->elements[found.element].joint[found.at > 0.5];
    found.joint = fabs(lattice->joints[nearer].at.x - x) <= mesh->tolerance ? nearer : -1;
    return found;
}

static mp_status visit_members(const mpx_lattice *lattice, mpx_range members, double from,
                               double to, mpx_piece_function visit, void *context)
{
    const mpx_lattice_member *last = &lattice->members[members.end - 1];
    const double cell_end = lattice->axis.node_x[last->cell + 1];
    /* A stretch that misses a joint only by rounding covers the element to its end. */
    const double rounding = 4 * DBL_EPSILON * cell_end;
    for (size_t index = lattice->members[members.first].first_element;
         index < last->first_element + last->divisions; index++) {
        const double x0 = lattice->joints[lattice->elements[index].joint[0]].at.x;
        const double x1 = lattice->joints[lattice->elements[index].joint[1]].at.x;
        const double low = x0 < x1 ? x0 : x1;
        const double high = x0 < x1 ? x1 : x0;
        const double left = from > low + rounding ? from : low;
        const double right = to < high - rounding ? to : high;
        mpx_face_piece piece = {.element = index,
                                .x_from = x1 > x0 ? left : right,
                                .x_to = x1 > x0 ? right : left,
                                .span = fabs(x1 - x0)};
        piece.from = (piece.x_from - x0) / (x1 - x0);
        piece.to = (piece.x_to - x0) / (x1 - x0);
        if (right > left && piece.to > piece.from) {
            MPX_TRY(visit(context, &piece));
        }
    }
    return MP_OK;
}

mp_status mpx_visit_face(const mpx_lattice *lattice, mpx_face face, double from, double to,
                         mpx_piece_function visit, void *context)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    const size_t last = mpx_cell_at(mesh, to);
    for (size_t index = mpx_cell_at(mesh, from); index <= last; index++) {
        const mpx_cell *cell = &mpx_segment_of_cell(mesh, index)->core->cell;
        const mpx_outline *outline = &cell->outline;
        const double centre = lattice->axis.node_x[index] + cell->length / 2;
        size_t first = 0;
        for (size_t next = 1; next < outline->count; next++) {
            const size_t member = outline->member[first][face];
            if (next + 1 == outline->count || outline->member[next][face] != member) {
                const double left = centre + outline->x[first];
                const double right = centre + outline->x[next];
                MPX_TRY(visit_members(lattice, members_of(lattice, index, member),
                                      left > from ? left : from, right < to ? right : to, visit,
                                      context));
                first = next;
            }
        }
    }
    return MP_OK;
}
