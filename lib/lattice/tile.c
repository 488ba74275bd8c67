#include "lattice/tile.h"

#include "base/error.h"
#include "base/limits.h"
#include "core/member.h"
#include "core/merge.h"
#include "lattice/split.h"
#include "mesh/position.h"
#include "mesh/section.h"

#include <stdint.h>
#include <stdlib.h>

static const mpx_cell *cell_of(const mp_mesh *mesh, size_t cell)
{
    return &mpx_segment_of_cell(mesh, cell)->core->cell;
}

static void add_edge_joint(mpx_lattice *lattice, const mpx_boundary *boundary, mp_point at)
{
    const int section = boundary->section;
    if (section < 0) {
        mpx_add_free_joint(lattice, at);
        return;
    }
    lattice->joints[lattice->joint_count++] =
        (mpx_joint){.at = at,
                    .unknown = {section + MP_UX, section + MP_UY, section + MP_PSI},
                    .phi = section + MP_PHI,
                    .arm = {0, at.y - boundary->pivot_y}};
}

static bool has_bulkhead(mpx_support_group supports)
{
    bool found = false;
    for (size_t i = 0; i < supports.count; i++) {
        found |= supports.items[i].face == MP_FACE_DEFAULT;
    }
    return found;
}

static void add_boundary(mpx_lattice *lattice, size_t index, mpx_support_group supports)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    const mpx_cell *cells[2] = {cell_of(mesh, index > 0 ? index - 1 : 0), cell_of(mesh, index)};
    const bool match = mpx_fit_edges(cells[MPX_LEFT], cells[MPX_RIGHT]).match;
    mpx_boundary *boundary = &lattice->boundaries[index];
    boundary->section = has_bulkhead(supports) || !match ? (int)lattice->model.size : -1;
    boundary->pivot_y = supports.count > 0 ? mpx_section_pivot(supports).y : 0;
    lattice->model.size += boundary->section >= 0 ? MP_FIELD_COUNT : 0;
    const double x = lattice->axis.node_x[index] = mpx_boundary_x(mesh, index);
    for (int side = MPX_LEFT; side <= MPX_RIGHT; side++) {
        const mpx_cell *cell = cells[side];
        const bool shared = side == MPX_RIGHT && match;
        boundary->first_joint[side] =
            shared ? boundary->first_joint[MPX_LEFT] : lattice->joint_count;
        boundary->joint_count[side] = cell->edge_count;
        for (size_t i = 0; !shared && i < cell->edge_count; i++) {
            add_edge_joint(lattice, boundary, (mp_point){x, mpx_edge_y(cell, i)});
        }
    }
    const mpx_cell *placed = cells[match ? MPX_LEFT : MPX_RIGHT];
    boundary->face_y[MPX_BOTTOM] = mpx_outer_edge_y(placed, MPX_BOTTOM);
    boundary->face_y[MPX_TOP] = mpx_outer_edge_y(placed, MPX_TOP);
}

/* The member of the other cell that lies on the edge just above the member's start. It is null if
 * there is none, or if their edges do not match. */
static const mp_member *counterpart(const mpx_cell *cell, const mp_member *member,
                                    const mpx_cell *other)
{
    const mpx_edge_fit fit = mpx_fit_edges(cell, other);
    const double y = cell->nodes[member->start].y + fit.gap + MPX_POSITION_TOLERANCE * cell->height;
    for (size_t i = other->inside_count; fit.match && i < other->member_count; i++) {
        if (other->nodes[other->members[i].start].y <= y &&
            y < other->nodes[other->members[i].end].y) {
            return &other->members[i];
        }
    }
    return NULL;
}

static mp_member half_of(const mp_member *member)
{
    mp_member half = mpx_member_scaled(member, 0.5);
    half.width /= 2;
    half.area /= 2;
    half.section_modulus /= 2;
    return half;
}

/* How a cell has one of its edge members. The cell on the right supplies one that both have.
 * Between two cores it is their mean. Joint zones may cut the two differently, so with those each
 * cell supplies its own half. */
typedef enum edge_share { LEFT_TO_NEIGHBOUR, WHOLE, HALF, MEAN } edge_share;

/* *other receives the neighbour's member, for a mean. */
static edge_share share_of(const mp_mesh *mesh, size_t index, const mpx_cell *cell,
                           const mp_member *member, const mp_member **other)
{
    const bool left = mpx_member_side(cell, member) == MPX_LEFT;
    if (index == (left ? 0 : mesh->cells - 1)) {
        return WHOLE;
    }
    const mpx_cell *neighbour = cell_of(mesh, left ? index - 1 : index + 1);
    if (neighbour == cell) {
        return left ? WHOLE : LEFT_TO_NEIGHBOUR;
    }
    *other = counterpart(cell, member, neighbour);
    if (*other == NULL) {
        return WHOLE;
    }
    if (cell->has_cut_edges || neighbour->has_cut_edges) {
        return HALF;
    }
    return left ? MEAN : LEFT_TO_NEIGHBOUR;
}

/* If it does, *properties becomes those of its share. */
static bool supplies_edge_member(mpx_lattice *lattice, size_t index, const mpx_cell *cell,
                                 const mp_member **properties)
{
    const mp_member *other = NULL;
    const edge_share share = share_of(lattice->axis.mesh, index, cell, *properties, &other);
    if (share == HALF || share == MEAN) {
        lattice->derived[lattice->derived_count] =
            share == HALF ? half_of(*properties) : mpx_member_mean(*properties, other);
        *properties = &lattice->derived[lattice->derived_count++];
    }
    return share != LEFT_TO_NEIGHBOUR;
}

static uint64_t members_in_cell(const mp_mesh *mesh, size_t index)
{
    const mpx_cell *cell = cell_of(mesh, index);
    uint64_t count = cell->inside_count;
    for (size_t i = cell->inside_count; i < cell->member_count; i++) {
        const mp_member *other = NULL;
        count += share_of(mesh, index, cell, &cell->members[i], &other) != LEFT_TO_NEIGHBOUR;
    }
    return count;
}

/* Before any bearing splits one. The cells between a segment's first and last are all alike. */
static uint64_t count_members(const mp_mesh *mesh)
{
    uint64_t count = 0;
    for (size_t i = 0; i < mesh->segments.count; i++) {
        const size_t first = mesh->segments.items[i].first_cell;
        const size_t cells = mesh->segments.items[i].cells;
        count += members_in_cell(mesh, first);
        count += cells > 1 ? members_in_cell(mesh, first + cells - 1) : 0;
        count += cells > 2 ? (cells - 2) * members_in_cell(mesh, first + 1) : 0;
    }
    return count;
}

/* A node of a shared member that is in no row of the edge gets its joint only with that member. */
static size_t joint_at(mpx_lattice *lattice, size_t index, size_t node, size_t *joint_of)
{
    if (joint_of[node] == SIZE_MAX) {
        const mpx_cell *cell = cell_of(lattice->axis.mesh, index);
        const double x = lattice->axis.node_x[index + (mpx_node_side(cell, node) == MPX_RIGHT)];
        joint_of[node] = mpx_add_free_joint(lattice, (mp_point){x, cell->nodes[node].y});
    }
    return joint_of[node];
}

static inline void add_member(mpx_lattice *lattice, size_t index, const mpx_cell *cell,
                              size_t cell_member, const mp_member *properties, size_t *joint_of)
{
    const size_t start = joint_at(lattice, index, cell->members[cell_member].start, joint_of);
    const size_t end = joint_at(lattice, index, cell->members[cell_member].end, joint_of);
    lattice->members[lattice->member_count++] = (mpx_lattice_member){
        .properties = properties, .joint = {start, end}, .cell = index, .cell_member = cell_member};
}

static void add_cell(mpx_lattice *lattice, size_t index, mpx_support_group bearings,
                     size_t *joint_of)
{
    const mpx_cell *cell = cell_of(lattice->axis.mesh, index);
    mpx_boundary *boundary = &lattice->boundaries[index];
    for (size_t node = 0; node < cell->node_count; node++) {
        joint_of[node] = SIZE_MAX;
    }
    for (size_t i = 0; i < cell->edge_count; i++) {
        joint_of[cell->edge[i][MPX_LEFT]] = boundary[0].first_joint[MPX_RIGHT] + i;
        joint_of[cell->edge[i][MPX_RIGHT]] = boundary[1].first_joint[MPX_LEFT] + i;
    }
    const double centre = lattice->axis.node_x[index] + cell->length / 2;
    for (size_t node = 0; node < cell->node_count; node++) {
        if (joint_of[node] == SIZE_MAX && mpx_node_side(cell, node) == MPX_INSIDE) {
            const mp_point at = {centre + cell->nodes[node].x, cell->nodes[node].y};
            joint_of[node] = mpx_add_free_joint(lattice, at);
        }
    }
    boundary->first_member = lattice->member_count;
    for (size_t i = 0; i < cell->inside_count; i++) {
        add_member(lattice, index, cell, i, &cell->members[i], joint_of);
        if (bearings.count > 0) {
            mpx_split_at_bearings(lattice, bearings);
        }
    }
    for (size_t i = cell->inside_count; i < cell->member_count; i++) {
        const mp_member *properties = &cell->members[i];
        if (supplies_edge_member(lattice, index, cell, &properties)) {
            add_member(lattice, index, cell, i, properties, joint_of);
        }
    }
}

/* The supports from the index *next on that lie before x, or at it too. */
static mpx_support_group take_supports(const mp_mesh *mesh, double x, bool inclusive, size_t *next)
{
    mpx_support_group taken = {mesh->supports.items + *next, 0};
    while (*next < mesh->supports.count &&
           (taken.items[taken.count].x < x || (inclusive && taken.items[taken.count].x == x))) {
        taken.count++;
        ++*next;
    }
    return taken;
}

static void tile(mpx_lattice *lattice, size_t *joint_of)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    size_t next_support = 0;
    for (size_t index = 0; index <= mesh->cells; index++) {
        const double x = mpx_boundary_x(mesh, index);
        const mpx_support_group inside = take_supports(mesh, x, false, &next_support);
        add_boundary(lattice, index, take_supports(mesh, x, true, &next_support));
        if (index > 0) {
            add_cell(lattice, index - 1, inside, joint_of);
        }
    }
    lattice->end_joint_count = lattice->joint_count;
}

mp_status mpx_lattice_tile(mpx_lattice *lattice, mp_error *error)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    const uint64_t members = count_members(mesh);
    if (members > MPX_MAX_ELEMENTS) {
        return MPX_FAIL(error, MP_ERROR_TOO_LARGE,
                        "the lattice of %zu cells has %.0f members, more than the %d allowed; use "
                        "fewer cells",
                        mesh->cells, (double)members, MPX_MAX_ELEMENTS);
    }
    /* Each support may split a member. */
    size_t joints = mesh->supports.count;
    size_t derived = 2 * mesh->supports.count;
    size_t most_nodes = 0;
    for (size_t i = 0; i < mesh->segments.count; i++) {
        const mpx_segment *segment = &mesh->segments.items[i];
        const mpx_cell *cell = &segment->core->cell;
        joints += segment->cells * (cell->node_count - cell->edge_count) + cell->edge_count;
        derived += cell->member_count - cell->inside_count;
        most_nodes = cell->node_count > most_nodes ? cell->node_count : most_nodes;
    }
    lattice->axis.node_count = mesh->cells + 1;
    lattice->axis.node_x = MPX_NEW(double, mesh->cells + 1);
    lattice->boundaries = MPX_NEW(mpx_boundary, mesh->cells + 1);
    lattice->joints = MPX_NEW_UNSET(mpx_joint, joints);
    lattice->members = MPX_NEW_UNSET(mpx_lattice_member, (size_t)members + mesh->supports.count);
    lattice->derived = MPX_NEW_UNSET(mp_member, derived);
    size_t *joint_of = MPX_NEW(size_t, most_nodes);
    const bool allocated = lattice->axis.node_x != NULL && lattice->boundaries != NULL &&
                           lattice->joints != NULL && lattice->members != NULL &&
                           lattice->derived != NULL && joint_of != NULL;
    if (allocated) {
        tile(lattice, joint_of);
    }
    free(joint_of);
    return allocated ? MP_OK : MPX_OUT_OF_MEMORY(error);
}
