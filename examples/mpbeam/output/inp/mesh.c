/* SPDX-License-Identifier: MIT */
#include "output/inp/mesh.h"

#include "base/tuning.h"
#include "output/geometry.h"
#include "run/results.h"

#include <math.h>
#include <stdlib.h>

bool is_plain_rectangle(const mp_member *member)
{
    const double axial = member->modulus * member->width * member->thickness;
    const double bending = axial * member->thickness * member->thickness / 12;
    return fabs(axial / member->axial_stiffness - 1) < EXPORT_ROUNDING &&
           fabs(bending / member->bending_stiffness - 1) < EXPORT_ROUNDING;
}

/* CalculiX's nonlinear beams cannot be given an EA and EI, so use the rectangle that has them. */
static struct rectangle rectangle_of(const mp_member *member)
{
    if (is_plain_rectangle(member)) {
        return (struct rectangle){member->width, member->thickness, member->modulus};
    }
    const double thickness = sqrt(12 * member->bending_stiffness / member->axial_stiffness);
    const double width = member->width > 0 ? member->width : thickness;
    return (struct rectangle){width, thickness, member->axial_stiffness / (width * thickness)};
}

/* Sorts by `key`, and then by `index`. */
struct keyed {
    double key[3];
    size_t index;
};

static int compare_keys(const struct keyed *a, const struct keyed *b)
{
    for (size_t i = 0; i < COUNT_OF(a->key); i++) {
        if (a->key[i] != b->key[i]) {
            return a->key[i] < b->key[i] ? -1 : 1;
        }
    }
    return 0;
}

static int compare_keyed(const void *first, const void *second)
{
    const struct keyed *a = first;
    const struct keyed *b = second;
    const int order = compare_keys(a, b);
    return order != 0 ? order : (a->index > b->index) - (a->index < b->index);
}

static size_t add_node(struct inp_mesh *mesh, mp_point at)
{
    mesh->nodes[mesh->node_count].at = at;
    return mesh->node_count++;
}

static void add_element(struct inp_mesh *mesh, size_t start, size_t end)
{
    const mp_point from = mesh->nodes[start].at;
    const mp_point to = mesh->nodes[end].at;
    mesh->nodes[start].along = mesh->nodes[end].along = direction(from, to);
    mesh->elements[mesh->element_count++] =
        (struct inp_element){{start, add_node(mesh, between(from, to, 0.5)), end}};
    mesh->groups[mesh->group_count - 1].count++;
}

static void begin_group(struct inp_mesh *mesh, struct rectangle rectangle)
{
    mesh->groups[mesh->group_count++] = (struct inp_group){rectangle, mesh->element_count, 0};
}

static void add_joints(struct inp_mesh *mesh, const struct run *run)
{
    mp_point *at = joint_points(run, MP_JOINT_X);
    mp_point *force = joint_points(run, MP_JOINT_LOAD_X);
    double *moment = run_joints(run, MP_STATE_STATIC, MP_JOINT_LOAD_MOMENT);
    for (size_t i = 0; i < mesh->joint_count; i++) {
        /* Under an even load the end moments of neighbouring elements cancel. */
        const double rounding = EXPORT_ROUNDING * fabs(force[i].y) * run->model->length;
        const bool has_moment = fabs(moment[i]) > rounding;
        mesh->nodes[mesh->node_count++] =
            (struct inp_node){.at = at[i],
                              .load = {force[i].x, force[i].y, has_moment ? moment[i] : 0},
                              .needs_knot = has_moment || force[i].x != 0 || force[i].y != 0};
    }
    free(at);
    free(force);
    free(moment);
}

/* `tied` has the x and y of the section's joints in the perfect lattice, from the bottom up. */
static void add_section(struct inp_mesh *mesh, const struct keyed *tied, size_t count)
{
    const double bottom = tied[0].key[1];
    const double top = tied[count - 1].key[1];
    const mp_point origin = section_origin(mesh->nodes[tied[0].index].at, bottom,
                                           mesh->nodes[tied[count - 1].index].at, top);
    for (size_t i = 0; i < count; i++) {
        struct inp_node *joint = &mesh->nodes[tied[i].index];
        joint->needs_knot = true;
        mesh->ties[mesh->tie_count++] = (struct inp_tie){
            tied[i].index, mesh->section_count, {joint->at.x - origin.x, joint->at.y - origin.y}};
    }
    mesh->sections[mesh->section_count++] =
        (struct inp_section){.x = tied[0].key[0], .first = add_node(mesh, origin)};
    add_node(mesh, origin);
}

static void add_sections(struct inp_mesh *mesh, const struct run *perfect)
{
    mp_point *at = joint_points(perfect, MP_JOINT_X);
    double *is_tied = run_joints(perfect, MP_STATE_STATIC, MP_JOINT_TIED);
    struct keyed *tied = allocate(mesh->joint_count, sizeof *tied);
    size_t count = 0;
    for (size_t i = 0; i < mesh->joint_count; i++) {
        if (is_tied[i] != 0) {
            tied[count++] = (struct keyed){{at[i].x, at[i].y}, i};
        }
    }
    qsort(tied, count, sizeof *tied, compare_keyed);
    mesh->ties = allocate(count, sizeof *mesh->ties);
    mesh->sections = allocate(count, sizeof *mesh->sections);
    for (size_t first = 0, next = 1; first < count; next++) {
        if (next == count || tied[next].key[0] != tied[first].key[0]) {
            add_section(mesh, tied + first, next - first);
            first = next;
        }
    }
    free(at);
    free(is_tied);
    free(tied);
}

static void add_supports(struct inp_mesh *mesh, const struct model *model)
{
    for (size_t i = 0; i < model->support_count; i++) {
        const struct model_support *support = &model->supports[i];
        struct inp_section *section = &mesh->sections[inp_section_at(mesh, support->x)];
        section->fixed |= support->held | support->moved;
        for (unsigned field = 0; field < MP_FIELD_COUNT; field++) {
            section->sprung |= support->stiffness[field] > 0 ? support->sprung & 1U << field : 0;
        }
        if (support->moved & MP_HOLD_PSI) {
            section->prescribed_psi = support->displacement[MP_PSI];
        }
    }
    for (size_t i = 0; i < mesh->tie_count; i++) {
        const struct inp_tie *tie = &mesh->ties[i];
        mesh->nodes[tie->joint].prescribed_rotation = mesh->sections[tie->section].prescribed_psi;
    }
}

size_t inp_section_at(const struct inp_mesh *mesh, double x)
{
    size_t nearest = 0;
    for (size_t i = 1; i < mesh->section_count; i++) {
        if (fabs(mesh->sections[i].x - x) < fabs(mesh->sections[nearest].x - x)) {
            nearest = i;
        }
    }
    return nearest;
}

/* Which joints have their rotation restrained. The joints of a rigid section share one rotation. */
struct restraints {
    size_t *master;   /* for each joint, the one that carries its rotation */
    bool *restrained; /* by master: a support, a spring or a rigid end acts on it */
};

static struct restraints find_restraints(const struct inp_mesh *mesh, const struct run *run)
{
    const struct restraints restraints = {allocate(mesh->joint_count, sizeof(size_t)),
                                          allocate(mesh->joint_count, sizeof(bool))};
    for (size_t i = 0; i < mesh->joint_count; i++) {
        restraints.master[i] = i;
    }
    for (size_t i = 0; i < mesh->tie_count; i++) {
        const struct inp_tie *tie = &mesh->ties[i];
        const struct inp_section *section = &mesh->sections[tie->section];
        if (i > 0 && tie[-1].section == tie->section) {
            restraints.master[tie->joint] = restraints.master[tie[-1].joint];
        }
        restraints.restrained[tie->joint] = (section->fixed | section->sprung) & MP_HOLD_PSI;
    }
    for (size_t i = 0; i < run_count(run, MP_MEMBERS); i++) {
        const mp_member member = run_member(run, i, NULL);
        for (size_t side = 0; side < 2; side++) {
            const struct member_end end = member_end(&member, side);
            restraints.restrained[restraints.master[end.node]] |=
                !end.released || end.stiffness > 0;
        }
    }
    return restraints;
}

/* A joint with nothing but hinges turns with its first member, or it would be free to spin. */
static size_t node_for_end(struct inp_mesh *mesh, struct member_end end,
                           const struct restraints *restraints)
{
    bool *restrained = &restraints->restrained[restraints->master[end.node]];
    if (!end.released || !*restrained) {
        *restrained = true;
        return end.node;
    }
    const mp_point at = mesh->nodes[end.node].at;
    struct inp_release *release = &mesh->releases[mesh->release_count++];
    *release = (struct inp_release){end.node, add_node(mesh, at), end.stiffness, 0};
    mesh->nodes[release->end].needs_knot = mesh->nodes[end.node].needs_knot = true;
    if (end.stiffness > 0) {
        release->angle_node = add_node(mesh, at);
        /* In a linear step CalculiX's springs do not feel a prescribed displacement. Such a spring
         * goes to the ground instead, with the moment that the joint's rotation would cause. */
        mesh->nodes[release->angle_node].load[0] =
            end.stiffness * mesh->nodes[end.node].prescribed_rotation;
    }
    return release->end;
}

static void add_member(struct inp_mesh *mesh, const struct run *run, size_t index,
                       const struct restraints *restraints)
{
    mp_member_place place;
    const mp_member member = run_member(run, index, &place);
    size_t from = node_for_end(mesh, member_end(&member, 0), restraints);
    for (size_t i = 0; i + 1 < place.divisions; i++) {
        add_element(mesh, from, place.first_inner_joint + i);
        from = place.first_inner_joint + i;
    }
    add_element(mesh, from, node_for_end(mesh, member_end(&member, 1), restraints));
}

static void add_members(struct inp_mesh *mesh, const struct run *run)
{
    const size_t count = run_count(run, MP_MEMBERS);
    struct keyed *order = allocate(count, sizeof *order);
    for (size_t i = 0; i < count; i++) {
        const mp_member member = run_member(run, i, NULL);
        const struct rectangle shape = rectangle_of(&member);
        order[i] = (struct keyed){{shape.width, shape.thickness, shape.modulus}, i};
    }
    qsort(order, count, sizeof *order, compare_keyed);
    const struct restraints restraints = find_restraints(mesh, run);
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || compare_keys(&order[i - 1], &order[i]) != 0) {
            const double *key = order[i].key;
            begin_group(mesh, (struct rectangle){key[0], key[1], key[2]});
        }
        add_member(mesh, run, order[i].index, &restraints);
    }
    free(restraints.master);
    free(restraints.restrained);
    free(order);
}

static void add_stub(struct inp_mesh *mesh, size_t node)
{
    const struct inp_node root = mesh->nodes[node];
    const double length = 2 * mesh->groups[0].rectangle.thickness;
    const mp_point tip = {root.at.x - length * root.along.y, root.at.y + length * root.along.x};
    add_element(mesh, node, add_node(mesh, tip));
}

/* CalculiX gives a node rotations only where beams meet at an angle, which it calls a knot. At any
 * other node it silently misreads an equation on a rotation, and it applies a force to the corners
 * of the rectangle, which distorts a wide strip. A stub (a short, unloaded beam at a right angle)
 * makes a knot and adds no stiffness. */
static void add_stubs(struct inp_mesh *mesh)
{
    begin_group(mesh, mesh->groups[0].rectangle);
    for (size_t i = 0, count = mesh->node_count; i < count; i++) {
        struct inp_node *node = &mesh->nodes[i];
        if (node->needs_knot && node->along.x == 0 && node->along.y == 0) {
            node->along.x = 1;
            add_stub(mesh, i);
        }
        if (node->needs_knot) {
            add_stub(mesh, i);
        }
    }
}

static void reserve(struct inp_mesh *mesh, const struct run *run)
{
    const size_t members = run_count(run, MP_MEMBERS);
    size_t elements = 0;
    size_t releases = 0;
    for (size_t i = 0; i < members; i++) {
        mp_member_place place;
        const mp_member member = run_member(run, i, &place);
        elements += place.divisions;
        releases += (size_t)member_end(&member, 0).released + member_end(&member, 1).released;
    }
    const size_t stubs = 2 * mesh->joint_count + releases;
    const size_t sections = run->model->cells + 1;
    mesh->nodes = allocate(mesh->joint_count + elements + 2 * (releases + stubs + sections),
                           sizeof *mesh->nodes);
    mesh->elements = allocate(elements + stubs, sizeof *mesh->elements);
    mesh->groups = allocate(members + 1, sizeof *mesh->groups);
    mesh->releases = allocate(releases, sizeof *mesh->releases);
}

struct inp_mesh inp_mesh_create(const struct run *run, const struct run *perfect)
{
    struct inp_mesh mesh = {.joint_count = run_count(run, MP_JOINTS)};
    reserve(&mesh, run);
    add_joints(&mesh, run);
    add_sections(&mesh, perfect);
    add_supports(&mesh, run->model);
    add_members(&mesh, run);
    add_stubs(&mesh);
    return mesh;
}

void inp_mesh_free(struct inp_mesh *mesh)
{
    free(mesh->nodes);
    free(mesh->elements);
    free(mesh->groups);
    free(mesh->releases);
    free(mesh->sections);
    free(mesh->ties);
    *mesh = (struct inp_mesh){0};
}
