/* The mp_core handle: creating, sharing and reading it. */
#include "core/core.h"

#include "base/arguments.h"
#include "base/array.h"
#include "base/error.h"
#include "base/limits.h"
#include "base/tuning.h"
#include "core/build.h"
#include "core/curve.h"
#include "core/homogenize.h"
#include "core/member.h"
#include "core/stiffness.h"
#include "core/zones.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static mp_core *allocate_core(void)
{
    mp_core *core = MPX_NEW(mp_core, 1);
    if (core != NULL) {
        core->self = core;
        atomic_init(&core->references, 1);
    }
    return core;
}

mp_core *mpx_core_retain(const mp_core *core)
{
    atomic_fetch_add(&core->self->references, 1);
    return core->self;
}

void mp_core_destroy(mp_core *core)
{
    if (core != NULL && atomic_fetch_sub(&core->references, 1) == 1) {
        mpx_cell_free(&core->cell);
        free(core->edge_growth);
        free(core);
    }
}

mp_status mpx_core_check_rises(const mp_core *core, double top, double bottom, mp_error *error)
{
    MPX_TRY(mpx_check_finite("top_rise", top, error));
    MPX_TRY(mpx_check_finite("bottom_rise", bottom, error));
    if ((top != 0 || bottom != 0) && core->edge_growth == NULL) {
        return MPX_FAIL_AT(
            error, MP_ERROR_UNAVAILABLE, top != 0 ? "top_rise" : "bottom_rise",
            "the core does not expand, so a temperature would do nothing to it; give "
            "its members a thermal_expansion");
    }
    return MP_OK;
}

void mpx_core_free_strain(const mp_core *core, const double faces[2],
                          double strain[MP_STRAIN_COUNT])
{
    for (size_t i = 0; i < MP_STRAIN_COUNT; i++) {
        strain[i] = faces[MPX_TOP] * core->info.top_thermal_strain[i] +
                    faces[MPX_BOTTOM] * core->info.bottom_thermal_strain[i];
    }
}

static mp_status read_member(const mp_member *given, size_t index, size_t node_count,
                             mp_member *member, mp_error *error)
{
    /* The caller's mp_member may be another size than ours. */
    const char *theirs = (const char *)given + index * given->size;
    if (memcmp(theirs, &given->size, sizeof given->size) != 0) {
        return MPX_REFUSE(error, "size",
                          "member %zu has another size than member 0; set each size to "
                          "sizeof(mp_member)",
                          index);
    }
    MPX_TRY(mpx_struct_read("mp_member", "", theirs, MPX_SIZE_THROUGH(mp_member, reserved), member,
                            sizeof *member, error));
    if (member->start >= node_count || member->end >= node_count) {
        return MPX_REFUSE(error, member->start >= node_count ? "start" : "end",
                          "member %zu joins nodes %zu and %zu; there are %zu, counted from zero",
                          index, member->start, member->end, node_count);
    }
    mp_member resolved = *member;
    if (mpx_member_resolve(&resolved, "", NULL) == MP_OK) {
        *member = resolved;
        return MP_OK;
    }
    /* Printing the name costs more than the checks, so it is left until one has failed. */
    char name[32];
    (void)snprintf(name, sizeof name, "member %zu", index);
    return mpx_member_resolve(member, name, error);
}

static mp_status read_members(const mp_point *nodes, size_t node_count, const mp_member *given,
                              size_t count, mp_member *members, mp_error *error)
{
    for (size_t i = 0; i < node_count; i++) {
        if (!isfinite(nodes[i].x) || !isfinite(nodes[i].y)) {
            return mpx_name_input(MPX_FAIL(error, MP_ERROR_ARGUMENT,
                                           "node %zu is at (%g, %g); give finite numbers", i,
                                           nodes[i].x, nodes[i].y),
                                  error, "nodes[%zu]", i);
        }
    }
    for (size_t i = 0; i < count; i++) {
        MPX_TRY(mpx_name_input(read_member(given, i, node_count, &members[i], error), error,
                               "members[%zu]", i));
    }
    return MP_OK;
}

static void sum_mass(mp_core *core)
{
    const mpx_cell *cell = &core->cell;
    mp_core_info *info = &core->info;
    for (size_t i = 0; i < cell->member_count; i++) {
        const mp_member *member = &cell->members[i];
        const mp_point a = cell->nodes[member->start];
        const mp_point b = cell->nodes[member->end];
        const double share = mpx_member_side(cell, member) == MPX_INSIDE ? 1 : 0.5;
        const double mass = share * member->mass_per_length * mpx_distance(a, b) / cell->length;
        info->mass_per_length += mass;
        core->overlap_mass += mass * cell->zones[i].overlap;
        info->mass_first_moment += mass * (a.y + b.y) / 2;
        info->mass_second_moment += mass * (a.y * a.y + a.y * b.y + b.y * b.y) / 3;
    }
}

static double face_width(const mpx_cell *cell)
{
    const double width = cell->members[cell->outline.member[0][MPX_TOP]].width;
    for (size_t i = 0; i + 1 < cell->outline.count; i++) {
        for (int face = MPX_BOTTOM; face <= MPX_TOP; face++) {
            if (fabs(cell->members[cell->outline.member[i][face]].width - width) > 1e-9 * width) {
                return 0;
            }
        }
    }
    return width;
}

static mp_status describe(mp_core *core, mp_edges edges, mp_error *error)
{
    const mpx_cell *cell = &core->cell;
    core->info = (mp_core_info){.node_count = cell->node_count,
                                .member_count = cell->member_count,
                                .length = cell->length,
                                .height = cell->height,
                                .width = face_width(cell)};
    sum_mass(core);
    const double mass = core->info.mass_per_length + core->info.mass_second_moment;
    MPX_TRY(
        mpx_name_input(mpx_check_finite("the mass of the cell", mass, error), error, "members"));
    if (mpx_largest_expansion(cell) == 0) {
        return mpx_cell_homogenize(cell, edges, &core->info, &core->is_truss, &core->effects, NULL,
                                   error);
    }
    core->edge_growth = mpx_allocate(cell->edge_count, sizeof *core->edge_growth);
    if (core->edge_growth == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    mpx_free_expansion expansion = {.edge_growth = core->edge_growth};
    MPX_TRY(mpx_cell_homogenize(cell, edges, &core->info, &core->is_truss, &core->effects,
                                &expansion, error));
    for (size_t i = 0; i < MP_STRAIN_COUNT; i++) {
        core->info.bottom_thermal_strain[i] = expansion.strain[MPX_BOTTOM][i];
        core->info.top_thermal_strain[i] = expansion.strain[MPX_TOP][i];
    }
    return MP_OK;
}

static mp_status check_cell(const mp_cell *given, mp_error *error)
{
    const mp_point *nodes = given->nodes;
    const mp_member *members = given->members;
    MPX_REQUIRE(nodes, error);
    MPX_REQUIRE(members, error);
    MPX_TRY(mpx_check_positive("length", given->length, error));
    MPX_TRY(mpx_check_positive("height", given->height, error));
    MPX_TRY(mpx_check_count("node_count", given->node_count, MPX_MAX_CELL_NODES_OR_MEMBERS, error));
    MPX_TRY(
        mpx_check_count("member_count", given->member_count, MPX_MAX_CELL_NODES_OR_MEMBERS, error));
    MPX_TRY(mpx_check_enum("edges", (int)given->edges, MP_EDGES_DEFAULT, MP_EDGES_TIED, error));
    return mpx_check_enum("joint_zones", given->joint_zones, 0, 1, error);
}

static mp_status analyse(const mp_cell *drawn, mp_core *core, mp_error *error)
{
    mpx_cell *cell = &core->cell;
    mpx_drawing_faults *faults = &core->faults;
    MPX_TRY(mpx_cell_build(drawn->length, drawn->height, drawn->nodes, drawn->node_count,
                           drawn->members, drawn->member_count, cell, error));
    if (!faults->is_standard) {
        MPX_TRY(mpx_find_doubled_members(drawn, &faults->doubled, error));
        MPX_TRY(mpx_find_near_misses(cell, &faults->near_misses, error));
    }
    faults->sliver = mpx_find_sliver(cell, faults->is_standard);
    MPX_TRY(mpx_cell_find_zones(cell, error));
    if (drawn->joint_zones) {
        MPX_TRY(mpx_cell_apply_zones(cell, error));
    }
    const mp_edges edges = drawn->edges != MP_EDGES_DEFAULT ? drawn->edges : MP_EDGES_PERIODIC;
    return mpx_blame_sliver(&faults->sliver, describe(core, edges, error), error);
}

/* The members must have passed mpx_member_resolve. */
static mp_status create_drawn(const mp_cell *drawn, mpx_drawing_faults faults, mp_core **core,
                              mp_error *error)
{
    mp_core *created = allocate_core();
    if (created == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    created->faults = faults;
    const mp_status status = analyse(drawn, created, error);
    if (status != MP_OK) {
        mp_core_destroy(created);
        return status;
    }
    *core = created;
    return MP_OK;
}

static bool has_length(const mp_cell *cell, const mp_point ends[2])
{
    return fmax(fabs(ends[1].x - ends[0].x), fabs(ends[1].y - ends[0].y)) >
           MPX_POSITION_TOLERANCE * fmin(cell->length, cell->height);
}

/* `ends` are those of mpx_merge_points. A standard shape loses the members that have no length. */
static mp_status create_merged(const mp_cell *given, const mp_point *ends,
                               mpx_drawing_faults faults, mp_core **core, mp_error *error)
{
    mp_member *members = MPX_NEW(mp_member, given->member_count);
    if (members == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    mp_cell merged = *given;
    merged.nodes = ends;
    merged.node_count = 2 * given->member_count;
    merged.members = members;
    merged.member_count = 0;
    for (size_t i = 0; i < given->member_count; i++) {
        if (!faults.is_standard || has_length(given, &ends[2 * i])) {
            mp_member *member = &members[merged.member_count++];
            *member = given->members[i];
            member->start = 2 * i;
            member->end = 2 * i + 1;
        }
    }
    const mp_status status = create_drawn(&merged, faults, core, error);
    free(members);
    return status;
}

/* Merging may spoil a sound cell, as by laying one member exactly on another. That cell is taken as
 * it was drawn. If it fails either way, the error is the one that merging leaves. */
static mp_status create_resolved(const mp_cell *given, bool is_standard, mp_point *ends,
                                 mp_core **core, mp_error *error)
{
    const mpx_drawing_faults unmerged = {.is_standard = is_standard};
    mpx_drawing_faults faults = unmerged;
    MPX_TRY(mpx_merge_points(given, is_standard, ends, &faults.merged, error));
    if (faults.merged.distance == 0 && !is_standard) {
        return create_drawn(given, unmerged, core, error);
    }
    mp_error refusal = {0};
    const mp_status status = create_merged(given, ends, faults, core, &refusal);
    const mp_status as_drawn = status == MP_OK || status == MP_ERROR_MEMORY
                                   ? status
                                   : create_drawn(given, unmerged, core, NULL);
    if (as_drawn == MP_OK || as_drawn == MP_ERROR_MEMORY) {
        return as_drawn == MP_OK ? MP_OK : MPX_OUT_OF_MEMORY(error);
    }
    return MPX_FAIL_AT(error, status, refusal.input, "%s", refusal.message);
}

static mp_status create_cell(const mp_cell *given, bool is_standard, mp_core **core,
                             mp_error *error)
{
    MPX_TRY(check_cell(given, error));
    mp_member *members = MPX_NEW(mp_member, given->member_count);
    mp_point *ends = MPX_NEW(mp_point, 2 * given->member_count);
    mp_status status = members != NULL && ends != NULL
                           ? read_members(given->nodes, given->node_count, given->members,
                                          given->member_count, members, error)
                           : MPX_OUT_OF_MEMORY(error);
    if (status == MP_OK) {
        mp_cell resolved = *given;
        resolved.members = members;
        status = create_resolved(&resolved, is_standard, ends, core, error);
    }
    free(members);
    free(ends);
    return status;
}

mp_status mpx_core_create_standard(const mp_cell *cell, mp_core **core, mp_error *error)
{
    return create_cell(cell, true, core, error);
}

mp_status mp_core_create_from_cell(const mp_cell *cell, mp_core **core, mp_error *error)
{
    MPX_REQUIRE(core, error);
    mp_cell given;
    MPX_TRY(MPX_READ(mp_cell, joint_zones, cell, &given, error));
    return mpx_name_input(create_cell(&given, false, core, error), error, "cell");
}

mp_status mp_core_create_custom(double length, double height, const mp_point *nodes,
                                size_t node_count, const mp_member *members, size_t member_count,
                                mp_core **core, mp_error *error)
{
    MPX_REQUIRE(core, error);
    const mp_cell cell = {.length = length,
                          .height = height,
                          .nodes = nodes,
                          .node_count = node_count,
                          .members = members,
                          .member_count = member_count};
    return create_cell(&cell, false, core, error);
}

/* Also removes the asymmetry that rounding may have left. */
static mp_status check_stiffness(double c[25], mp_error *error)
{
    for (int i = 0; i < 25; i++) {
        if (!isfinite(c[i])) {
            return MPX_REFUSE(error, "stiffness", "stiffness C%d%d is %g; give a finite number",
                              i / 5 + 1, i % 5 + 1, c[i]);
        }
    }
    for (int i = 0; i < 5; i++) {
        for (int j = 0; j < i; j++) {
            const double lower = c[5 * i + j];
            const double upper = c[5 * j + i];
            if (fabs(lower - upper) > 1e-9 * sqrt(fabs(c[6 * i])) * sqrt(fabs(c[6 * j]))) {
                return MPX_REFUSE(error, "stiffness",
                                  "stiffness C%d%d is %.10g but C%d%d is %.10g; make it symmetric",
                                  j + 1, i + 1, upper, i + 1, j + 1, lower);
            }
            c[5 * i + j] = c[5 * j + i] = lower / 2 + upper / 2;
        }
    }
    const int singular = mpx_stiffness_singular_strain(c, MPX_SMALLEST_C_PIVOT);
    bool is_pin_jointed = singular == 3;
    for (int i = 3 * MP_STRAIN_COUNT; i < 25; i++) {
        is_pin_jointed &= c[i] == 0;
    }
    if (singular >= 0 && !is_pin_jointed) {
        return MPX_FAIL_AT(
            error, MP_ERROR_CELL, "stiffness",
            "stiffness is not positive definite, so strain %d is a free motion; raise "
            "C%d%d or check the other entries in its row",
            singular + 1, singular + 1, singular + 1);
    }
    return MP_OK;
}

static mp_status check_matrix(mp_matrix_core *given, mp_error *error)
{
    MPX_TRY(mpx_check_positive("length", given->length, error));
    MPX_TRY(check_stiffness(given->stiffness, error));
    MPX_TRY(mpx_check_not_negative("mass_per_length", given->mass_per_length, error));
    MPX_TRY(mpx_check_finite("mass_first_moment", given->mass_first_moment, error));
    MPX_TRY(mpx_check_not_negative("mass_second_moment", given->mass_second_moment, error));
    const double most = sqrt(given->mass_per_length) * sqrt(given->mass_second_moment);
    if (fabs(given->mass_first_moment) > most * (1 + 1e-9)) {
        return MPX_REFUSE(error, "mass_first_moment",
                          "mass_first_moment is %g; no body with this mass and second moment has "
                          "more than %g",
                          given->mass_first_moment, most);
    }
    return MP_OK;
}

mp_status mp_core_create_from_matrix(const mp_matrix_core *matrix, mp_core **core, mp_error *error)
{
    MPX_REQUIRE(core, error);
    mp_matrix_core given;
    MPX_TRY(MPX_READ(mp_matrix_core, mass_second_moment, matrix, &given, error));
    MPX_TRY(mpx_name_input(check_matrix(&given, error), error, "matrix"));

    mp_core *created = allocate_core();
    if (created == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    created->info = (mp_core_info){.length = given.length,
                                   .mass_per_length = given.mass_per_length,
                                   .mass_first_moment = given.mass_first_moment,
                                   .mass_second_moment = given.mass_second_moment};
    memcpy(created->info.stiffness, given.stiffness, sizeof given.stiffness);
    mpx_stiffness_equivalents(&created->info);
    *core = created;
    return MP_OK;
}

mp_status mp_core_get_info(const mp_core *core, mp_core_info *info, mp_error *error)
{
    MPX_REQUIRE(core, error);
    return MPX_WRITE(mp_core_info, neutral_axis, info, &core->info, error);
}

mp_status mp_core_get_nodes(const mp_core *core, mp_point *nodes, size_t capacity, mp_error *error)
{
    MPX_REQUIRE(core, error);
    MPX_TRY(mpx_check_array("nodes", nodes, capacity, core->cell.node_count, error));
    for (size_t i = 0; i < core->cell.node_count; i++) {
        nodes[i] = core->cell.nodes[i];
    }
    return MP_OK;
}

mp_status mp_core_get_member(const mp_core *core, size_t index, mp_member *member, mp_error *error)
{
    MPX_REQUIRE(core, error);
    MPX_TRY(mpx_check_index("member", index, core->cell.member_count, error));
    return MPX_WRITE(mp_member, reserved, member, &core->cell.members[index], error);
}
