#include "core/build.h"

#include "base/arguments.h"
#include "base/array.h"
#include "base/error.h"
#include "base/limits.h"
#include "core/arcs.h"
#include "core/curve.h"
#include "core/layout.h"
#include "core/member.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

typedef struct builder {
    mpx_cell *cell;
    double tolerance;
    size_t member_capacity, origin_capacity;
    mp_error *error;
} builder;

static size_t find_node(const builder *build, mp_point point)
{
    for (size_t i = 0; i < build->cell->node_count; i++) {
        const mp_point node = build->cell->nodes[i];
        if (fabs(node.x - point.x) <= build->tolerance &&
            fabs(node.y - point.y) <= build->tolerance) {
            return i;
        }
    }
    return SIZE_MAX;
}

static mp_status place_node(builder *build, size_t member, mp_point point, size_t *index)
{
    mpx_cell *cell = build->cell;
    point.x = mpx_snap(point.x, cell->length / 2, build->tolerance);
    point.y = mpx_snap(point.y, cell->height / 2, build->tolerance);
    if (!(fabs(point.x) <= cell->length / 2 && fabs(point.y) <= cell->height / 2)) {
        return MPX_FAIL(build->error, MP_ERROR_CELL,
                        "the end of member %zu at (%g, %g) is outside the cell; measure from its "
                        "centre, within x = +-%g and y = +-%g",
                        member, point.x, point.y, cell->length / 2, cell->height / 2);
    }
    *index = find_node(build, point);
    if (*index == SIZE_MAX) {
        *index = cell->node_count++;
        cell->nodes[*index] = point;
    }
    return MP_OK;
}

static void reverse(mp_member *member)
{
    const mp_member old = *member;
    member->start = old.end;
    member->end = old.start;
    member->start_connection = old.end_connection;
    member->end_connection = old.start_connection;
    member->start_stiffness = old.end_stiffness;
    member->end_stiffness = old.start_stiffness;
    member->layer_curvature = 0 - old.layer_curvature;
}

static mp_status place_member(builder *build, const mp_point *nodes, size_t index,
                              mp_member *member)
{
    MPX_TRY(place_node(build, index, nodes[member->start], &member->start));
    MPX_TRY(place_node(build, index, nodes[member->end], &member->end));
    const mp_point start = build->cell->nodes[member->start];
    if (member->start == member->end) {
        return MPX_FAIL(build->error, MP_ERROR_CELL,
                        "member %zu starts and ends at (%g, %g); give it a length or remove it",
                        index, start.x, start.y);
    }
    if (mpx_member_side(build->cell, member) != MPX_INSIDE &&
        start.y > build->cell->nodes[member->end].y) {
        reverse(member);
    }
    return MP_OK;
}

static bool on_edge_member(const mpx_cell *cell, const mpx_straight_member *members, size_t count,
                           double y)
{
    for (size_t i = 0; i < count; i++) {
        if (mpx_member_side(cell, &members[i].member) != MPX_INSIDE &&
            cell->nodes[members[i].member.start].y <= y &&
            y <= cell->nodes[members[i].member.end].y) {
            return true;
        }
    }
    return false;
}

static mp_status refuse_unmatched(const builder *build, const mpx_straight_member *members,
                                  size_t node)
{
    while (members->member.start != node && members->member.end != node) {
        members++;
    }
    const mp_point at = build->cell->nodes[node];
    return mpx_name_input(
        MPX_FAIL(build->error, MP_ERROR_CELL,
                 "the two edges do not match: the end of member %zu at (%g, %g) meets nothing in "
                 "the next cell; end a member at (%g, %g) too",
                 members->origin, at.x, at.y, -at.x, at.y),
        build->error, "members[%zu]", members->origin);
}

/* Each edge node needs a partner on the other edge. A shared member is split to supply one. */
static mp_status mirror_edge_nodes(builder *build, const mpx_straight_member *members, size_t count)
{
    mpx_cell *cell = build->cell;
    const size_t given = cell->node_count;
    for (size_t node = 0; node < given; node++) {
        if (mpx_node_side(cell, node) == MPX_INSIDE) {
            continue;
        }
        const mp_point mirror = {-cell->nodes[node].x, cell->nodes[node].y};
        size_t partner = find_node(build, mirror);
        if (partner == SIZE_MAX) {
            if (!on_edge_member(cell, members, count, mirror.y)) {
                return refuse_unmatched(build, members, node);
            }
            partner = cell->node_count++;
        }
        cell->nodes[partner] = mirror;
    }
    return MP_OK;
}

static mp_member *find_member(const mpx_cell *cell, size_t a, size_t b)
{
    for (size_t i = 0; i < cell->member_count; i++) {
        mp_member *member = &cell->members[i];
        if ((member->start == a && member->end == b) || (member->start == b && member->end == a)) {
            return member;
        }
    }
    return NULL;
}

static mp_status append(builder *build, const mp_member *piece, size_t origin)
{
    mpx_cell *cell = build->cell;
    const mp_member *other = find_member(cell, piece->start, piece->end);
    if (other != NULL) {
        const mp_point start = cell->nodes[piece->start];
        const mp_point end = cell->nodes[piece->end];
        return MPX_FAIL(build->error, MP_ERROR_CELL,
                        "members %zu and %zu overlap from (%g, %g) to (%g, %g); give one member "
                        "there, with their combined cross-section",
                        cell->origin[other - cell->members], origin, start.x, start.y, end.x,
                        end.y);
    }
    MPX_TRY(mpx_check_count("the number of members after splitting", cell->member_count + 1,
                            MPX_MAX_SPLIT_MEMBERS, build->error));
    mp_member *grown =
        mpx_grow(cell->members, &build->member_capacity, cell->member_count + 1, sizeof *grown);
    if (grown == NULL) {
        return MPX_OUT_OF_MEMORY(build->error);
    }
    cell->members = grown;
    size_t *origins =
        mpx_grow(cell->origin, &build->origin_capacity, cell->member_count + 1, sizeof *origins);
    if (origins == NULL) {
        return MPX_OUT_OF_MEMORY(build->error);
    }
    cell->origin = origins;
    cell->origin[cell->member_count] = origin;
    cell->members[cell->member_count++] = *piece;
    return MP_OK;
}

/* The node on the member that comes next after `from`. */
static size_t next_node_on(const builder *build, const mp_member *member, size_t from)
{
    const mpx_cell *cell = build->cell;
    const mp_point start = cell->nodes[member->start];
    const double dx = cell->nodes[member->end].x - start.x;
    const double dy = cell->nodes[member->end].y - start.y;
    const double slack = build->tolerance * mpx_distance(start, cell->nodes[member->end]);
    const double passed =
        (cell->nodes[from].x - start.x) * dx + (cell->nodes[from].y - start.y) * dy;
    size_t next = member->end;
    double nearest = dx * dx + dy * dy - slack / 2;
    for (size_t node = 0; node < cell->node_count; node++) {
        const double x = cell->nodes[node].x - start.x;
        const double y = cell->nodes[node].y - start.y;
        const double along = x * dx + y * dy;
        if (fabs(x * dy - y * dx) <= slack && along > passed + slack / 2 && along < nearest) {
            nearest = along;
            next = node;
        }
    }
    return next;
}

static mp_status append_split(builder *build, const mpx_straight_member *whole)
{
    const mp_member *member = &whole->member;
    for (size_t from = member->start; from != member->end;) {
        const size_t to = next_node_on(build, member, from);
        mp_member piece = mpx_member_piece(member, from == member->start, to == member->end);
        piece.start = from;
        piece.end = to;
        MPX_TRY(mpx_name_input(append(build, &piece, whole->origin), build->error, "members[%zu]",
                               whole->origin));
        from = to;
    }
    return MP_OK;
}

static mp_status mirror_edge_members(builder *build)
{
    mpx_cell *cell = build->cell;
    const size_t given = cell->member_count;
    for (size_t i = 0; i < given; i++) {
        mp_member partner = cell->members[i];
        if (mpx_member_side(cell, &partner) == MPX_INSIDE) {
            continue;
        }
        const mp_point start = cell->nodes[partner.start];
        const mp_point end = cell->nodes[partner.end];
        partner.start = find_node(build, (mp_point){-start.x, start.y});
        partner.end = find_node(build, (mp_point){-end.x, end.y});
        const mp_member *other = find_member(cell, partner.start, partner.end);
        if (other == NULL) {
            MPX_TRY(append(build, &partner, cell->origin[i]));
        } else if (!mpx_members_alike(&partner, other)) {
            return MPX_FAIL(build->error, MP_ERROR_CELL,
                            "the two edges do not match: their members from y = %g to %g differ, "
                            "but are one shared member; give it alike on both edges, or on one",
                            start.y, end.y);
        }
    }
    return MP_OK;
}

static mp_status normalise(builder *build, const mp_point *nodes, mpx_straight_member *members,
                           size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const size_t origin = members[i].origin;
        MPX_TRY(mpx_name_input(place_member(build, nodes, origin, &members[i].member), build->error,
                               "members[%zu]", origin));
    }
    MPX_TRY(mirror_edge_nodes(build, members, count));
    for (size_t i = 0; i < count; i++) {
        if (mpx_member_side(build->cell, &members[i].member) == MPX_INSIDE) {
            MPX_TRY(append_split(build, &members[i]));
        }
    }
    build->cell->inside_count = build->cell->member_count;
    for (size_t i = 0; i < count; i++) {
        if (mpx_member_side(build->cell, &members[i].member) != MPX_INSIDE) {
            MPX_TRY(append_split(build, &members[i]));
        }
    }
    MPX_TRY(mirror_edge_members(build));
    return mpx_cell_analyse_layout(build->cell, build->error);
}

mp_status mpx_cell_build(double length, double height, const mp_point *nodes, size_t node_count,
                         const mp_member *members, size_t member_count, mpx_cell *cell,
                         mp_error *error)
{
    *cell = (mpx_cell){.length = length, .height = height};
    const mp_cell given = {.length = length,
                           .height = height,
                           .nodes = nodes,
                           .node_count = node_count,
                           .members = members,
                           .member_count = member_count};
    mpx_drawing drawing;
    mp_status status = mpx_arcs_to_chords(&given, &drawing, error);
    if (status == MP_OK) {
        builder build = {cell, MPX_POSITION_TOLERANCE * fmin(length, height), 0, 0, error};
        cell->nodes = MPX_NEW(mp_point, 2 * drawing.nodes.count);
        status = cell->nodes != NULL ? normalise(&build, drawing.nodes.items, drawing.members.items,
                                                 drawing.members.count)
                                     : MPX_OUT_OF_MEMORY(error);
    }
    free(drawing.nodes.items);
    free(drawing.members.items);
    return status;
}
