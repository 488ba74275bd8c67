#include "core/zones.h"

#include "base/array.h"
#include "base/error.h"
#include "base/tuning.h"
#include "core/curve.h"
#include "core/layout.h"
#include "core/member.h"
#include "core/overlap.h"
#include "core/walls.h"

#include <math.h>
#include <stdlib.h>

/* A zone may cover several members of its wall. */
static void lay_zone(const mpx_walls *walls, size_t start, mpx_member_zones *zones)
{
    const mpx_member_end *wall = &walls->ends[start];
    const double whole =
        fmin(MPX_RIGID_SHARE_OF_RUN * wall->run, MPX_LONGEST_ZONE * wall->wall_length);
    const double negligible = MPX_ZONE_FLEXIBILITY * wall->wall_length;
    /* Bending of a wall between two such zones falls as the cube of what they leave. */
    const double between = 1 - 2 * whole / wall->wall_length;
    const double stiffening = whole / negligible / (between * between * between);
    double left = whole;
    for (size_t end = start; end != MPX_NO_END && left > fmax(negligible, MPX_ZONE_SLIVER * whole);
         end = mpx_wall_onward(walls, end)) {
        mpx_member_zones *own = &zones[end / 2];
        own->length[end % 2] = fmin(left, walls->ends[end].length);
        own->stiffening[end % 2] = stiffening;
        left -= walls->ends[end].length;
    }
}

static double merged_length(const mpx_member_end *wall)
{
    return wall->run * (wall->is_narrow ? 2 : 1);
}

static void judge_wall(const mpx_walls *walls, size_t start, mpx_member_zones *zones)
{
    size_t last = start;
    while (mpx_wall_onward(walls, last) != MPX_NO_END) {
        last = mpx_wall_onward(walls, last);
    }
    const bool is_thick =
        merged_length(&walls->ends[start]) + merged_length(&walls->ends[last ^ 1]) >
        MPX_THICK_WALL_RUN * walls->ends[start].wall_length;
    for (size_t end = start; end != MPX_NO_END; end = mpx_wall_onward(walls, end)) {
        zones[end / 2].is_thick = is_thick;
    }
}

static double missing_shear_flexibility(const mp_member *member)
{
    if (member->theory == MP_TIMOSHENKO || member->in_joint) {
        return 0;
    }
    const double stiffness = mpx_rectangle_shear_stiffness(member);
    return stiffness > 0 ? 1 / stiffness : 0;
}

static void copy_to_right_edge(const mpx_cell *cell, mpx_member_zones *zones)
{
    for (size_t i = cell->inside_count; i < cell->member_count; i++) {
        const mp_member *left = &cell->members[i];
        if (mpx_member_side(cell, left) != MPX_LEFT) {
            continue;
        }
        for (size_t j = cell->inside_count; j < cell->member_count; j++) {
            if (cell->nodes[cell->members[j].start].y == cell->nodes[left->start].y) {
                zones[j] = zones[i];
            }
        }
    }
}

mp_status mpx_cell_find_zones(mpx_cell *cell, mp_error *error)
{
    mpx_member_zones *zones = cell->zones = MPX_NEW(mpx_member_zones, cell->member_count);
    if (zones == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < cell->member_count; i++) {
        zones[i].shear_flexibility = missing_shear_flexibility(&cell->members[i]);
    }
    for (size_t i = 0; i + 1 < cell->outline.count; i++) {
        zones[cell->outline.member[i][MPX_BOTTOM]].is_face = true;
        zones[cell->outline.member[i][MPX_TOP]].is_face = true;
    }
    mpx_walls walls;
    const mp_status status = mpx_walls_find(cell, &walls, error);
    if (status == MP_OK) {
        for (size_t end = 0; end < walls.end_count; end++) {
            if (mpx_starts_wall(&walls, end)) {
                lay_zone(&walls, end, zones);
                judge_wall(&walls, end, zones);
            }
        }
        mpx_find_overlaps(&walls, zones);
        copy_to_right_edge(cell, zones);
    }
    free(walls.ends);
    return status;
}

/* A short piece that was rigid in shear too would be so stiff across that rounding hid the rest of
 * the cell. So that of an Euler-Bernoulli member gives in shear, by as little as it bends. */
static void stiffen(mp_member *piece, double length, double stiffening)
{
    piece->bending_stiffness *= stiffening;
    if (piece->theory == MP_EULER_BERNOULLI) {
        const double wall = length / (stiffening * MPX_ZONE_FLEXIBILITY);
        piece->theory = MP_TIMOSHENKO;
        piece->shear_stiffness =
            fmax(piece->axial_stiffness, 12 * piece->bending_stiffness / (wall * wall));
    }
}

/* Cuts the zone at one end off `rest`, and appends it to the cell. */
static void cut_off(mpx_cell *cell, mp_member *rest, int end, const mpx_member_zones *zones)
{
    const mp_point from = cell->nodes[end == 0 ? rest->start : rest->end];
    const mp_point to = cell->nodes[end == 0 ? rest->end : rest->start];
    const double share = zones->length[end] / mpx_distance(from, to);
    const size_t cut = cell->node_count++;
    cell->nodes[cut] =
        (mp_point){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};

    mp_member *zone = &cell->members[cell->member_count++];
    *zone = *rest;
    mp_member *before = end == 0 ? zone : rest;
    mp_member *after = end == 0 ? rest : zone;
    before->end = after->start = cut;
    before->end_connection = after->start_connection = MP_CONNECTION_RIGID;
    before->end_stiffness = after->start_stiffness = 0;
    stiffen(zone, zones->length[end], zones->stiffening[end]);
    /* Loads and bearings act on a face, whose stress may therefore peak inside a zone. Any other
     * zone has the forces of the member's rest, which reports them. */
    zone->in_joint = !zones->is_face;
}

static void append_pieces(mpx_cell *cell, mp_member rest, const mpx_member_zones *zones)
{
    const mp_point start = cell->nodes[rest.start];
    const mp_point end = cell->nodes[rest.end];
    const double length = mpx_distance(start, end);
    rest.mass_per_length *= 1 - zones->overlap;
    const int longer = zones->length[1] > zones->length[0];
    const double rigid = zones->length[0] + zones->length[1];
    if (length - rigid < MPX_ZONE_SLIVER * rigid) {
        const double flexible = fmax(length - rigid, 0) + rigid / zones->stiffening[longer];
        stiffen(&rest, length, length / flexible);
        cell->members[cell->member_count++] = rest;
        return;
    }
    if (zones->length[0] > 0) {
        cut_off(cell, &rest, 0, zones);
    }
    mp_member *place = &cell->members[cell->member_count++];
    if (zones->length[1] > 0) {
        cut_off(cell, &rest, 1, zones);
    }
    *place = rest;
}

static bool has_rectangle(const mpx_cell *cell)
{
    bool found = false;
    for (size_t i = 0; i < cell->member_count; i++) {
        found |= cell->members[i].thickness > 0;
    }
    return found;
}

mp_status mpx_cell_apply_zones(mpx_cell *cell, mp_error *error)
{
    if (!has_rectangle(cell)) {
        return MPX_REFUSE(error, "joint_zones",
                          "joint_zones needs the sizes of the members, and none has a thickness; "
                          "give them a width and a thickness, or do without joint zones");
    }
    const mpx_cell whole = *cell;
    mp_point *nodes =
        realloc(cell->nodes, (cell->node_count + 2 * cell->member_count) * sizeof *nodes);
    cell->nodes = nodes != NULL ? nodes : cell->nodes;
    mp_member *pieces = MPX_NEW(mp_member, 3 * cell->member_count);
    mpx_member_zones *left = MPX_NEW(mpx_member_zones, 3 * cell->member_count);
    if (nodes == NULL || pieces == NULL || left == NULL) {
        free(left);
        free(pieces);
        return MPX_OUT_OF_MEMORY(error);
    }
    cell->members = pieces;
    cell->member_count = 0;
    for (size_t i = 0; i < whole.member_count; i++) {
        const size_t first = cell->member_count;
        append_pieces(cell, whole.members[i], &whole.zones[i]);
        for (size_t piece = first; piece < cell->member_count; piece++) {
            left[piece].is_thick = whole.zones[i].is_thick;
        }
        if (i < whole.inside_count) {
            cell->inside_count = cell->member_count;
        }
    }
    free(whole.members);
    free(whole.zones);
    free(whole.origin);
    cell->origin = NULL;
    cell->zones = left;
    cell->has_zones = cell->has_cut_edges = true;
    return mpx_cell_trace_outline(cell, error);
}
