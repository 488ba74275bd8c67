#include "lattice/divide.h"

#include "base/error.h"
#include "base/limits.h"
#include "core/member.h"
#include "lattice/bearings.h"
#include "lattice/faces.h"
#include "mesh/position.h"
#include "mesh/section.h"
#include "model/restraints.h"

#include <stdlib.h>
#include <string.h>

/* The mean deflection under a wide bearing is no unknown of the section; bearings.c holds it. */
static mp_status support_section(mpx_lattice *lattice, size_t index, mp_face resting_face,
                                 mpx_support_group group, mp_error *error)
{
    const mpx_boundary *boundary = &lattice->boundaries[index];
    const double growth =
        resting_face != MP_FACE_DEFAULT
            ? lattice->joints[mpx_outer_joint(lattice, index, mpx_face_of(resting_face))].growth
            : 0;
    const mpx_pivot pivot = mpx_section_pivot(group);
    for (size_t i = 0; i < group.count; i++) {
        const mpx_support *support = &group.items[i];
        mpx_support on[2];
        const size_t count = mpx_is_spread(support)
                                 ? 0
                                 : mpx_support_on_section(lattice->axis.mesh, pivot, support, on);
        for (size_t j = 0; j < count; j++) {
            on[j].value -= on[j].field == MP_UY ? growth : 0;
            const mpx_restraint restraint = {.unknown = boundary->section + (int)on[j].field,
                                             .held = on[j].held,
                                             .value = on[j].value,
                                             .stiffness = on[j].stiffness};
            MPX_TRY(mpx_model_restrain(&lattice->model, restraint, error));
        }
    }
    return MP_OK;
}

static mp_status support_sections(mpx_lattice *lattice, mp_error *error)
{
    mpx_axis *axis = &lattice->axis;
    MPX_TRY(mpx_axis_list_supports(axis, error));
    size_t first = 0;
    for (size_t i = 0; i < axis->supports.count; i++) {
        const mpx_support_group group = mpx_supports_from(axis->mesh, first);
        const size_t index = mpx_nearest_boundary(axis->mesh, group.items->x);
        const mpx_boundary *boundary = &lattice->boundaries[index];
        if (boundary->section >= 0 && group.items->x == axis->node_x[index]) {
            axis->supports.items[i].points[MP_FACE_DEFAULT] =
                mpx_section_point(boundary->section, boundary->pivot_y);
            MPX_TRY(support_section(lattice, index, axis->supports.items[i].resting_face, group,
                                    error));
        }
        first += group.count;
    }
    return MP_OK;
}

/* Marks the joint rotations that have stiffness: from a member that is not hinged, or a support. */
static void find_stiff_rotations(mpx_lattice *lattice, bool *has_stiffness)
{
    for (size_t i = 0; i < lattice->member_count; i++) {
        const mpx_lattice_member *member = &lattice->members[i];
        for (int end = 0; end < 2; end++) {
            double spring = 0;
            if (!mpx_member_released(member->properties, end, &spring) || spring > 0) {
                has_stiffness[lattice->joints[member->joint[end]].unknown[2]] = true;
            }
        }
    }
    for (size_t i = 0; i < 2 * lattice->member_count; i++) {
        mpx_joint *joint = &lattice->joints[lattice->members[i / 2].joint[i % 2]];
        joint->pinned_ends += !has_stiffness[joint->unknown[2]];
    }
    const mpx_model *model = &lattice->model;
    for (size_t i = 0; i < model->restraints.count; i++) {
        const mpx_restraint *restraint = &model->restraints.items[i];
        has_stiffness[restraint->unknown] |= mpx_restraint_acts(restraint);
    }
}

static mp_status refuse_supports_of_pins(const mpx_lattice *lattice, mp_error *error)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    for (size_t first = 0; first < mesh->supports.count;) {
        const mpx_support_group group = mpx_supports_from(mesh, first);
        const size_t boundary = mpx_nearest_boundary(mesh, group.items->x);
        if (mpx_is_pin(&lattice->joints[mpx_face_joint(lattice, boundary, MPX_TOP)])) {
            MPX_TRY(mpx_refuse_psi_supports(group, error));
        }
        first += group.count;
    }
    return MP_OK;
}

/* The unknown by which a member's end turns. A pin lends its unknown to its first
 * member, which changes no force and leaves no rotation without stiffness. */
static int end_rotation(mpx_lattice *lattice, const mpx_lattice_member *member, int end,
                        bool *has_stiffness)
{
    const int joint = lattice->joints[member->joint[end]].unknown[2];
    double spring = 0;
    if (!mpx_member_released(member->properties, end, &spring) || !has_stiffness[joint]) {
        has_stiffness[joint] = true;
        return joint;
    }
    const int own = (int)lattice->model.size++;
    if (spring > 0) {
        lattice->springs[lattice->spring_count++] = (mpx_joint_spring){
            {joint, own}, spring, member->first_element + (end == 0 ? 0 : member->divisions - 1)};
    }
    return own;
}

static void add_inner_joints(mpx_lattice *lattice, const mpx_lattice_member *member)
{
    const mp_point start = lattice->joints[member->joint[0]].at;
    const mp_point end = lattice->joints[member->joint[1]].at;
    for (size_t i = 1; i < member->divisions; i++) {
        const double at = (double)i / (double)member->divisions;
        mpx_add_free_joint(lattice, (mp_point){start.x + at * (end.x - start.x),
                                               start.y + at * (end.y - start.y)});
    }
}

static inline mpx_lattice_element *add_element(mpx_lattice *lattice, size_t start, size_t end)
{
    const mpx_joint *a = &lattice->joints[start];
    const mpx_joint *b = &lattice->joints[end];
    mpx_lattice_element *element = &lattice->elements[lattice->element_count++];
    mpx_frame_heat(&element->frame, 0, 0, 0, 0);
    memcpy(element->unknown, a->unknown, sizeof a->unknown);
    memcpy(element->unknown + 3, b->unknown, sizeof b->unknown);
    element->joint[0] = (int)start;
    element->joint[1] = (int)end;
    element->last_load = -1;
    element->first_load_end = 0;
    element->tied = a->phi >= 0 || b->phi >= 0;
    return element;
}

/* `has_stiffness` is null if every member is rigidly joined. */
static void add_elements(mpx_lattice *lattice, mpx_lattice_member *member, bool *has_stiffness)
{
    member->first_inner_joint = lattice->joint_count;
    member->first_element = lattice->element_count;
    const bool is_divided = member->divisions > 1;
    if (is_divided) {
        add_inner_joints(lattice, member);
    }
    mpx_lattice_element *element = add_element(
        lattice, member->joint[0], is_divided ? member->first_inner_joint : member->joint[1]);
    if (has_stiffness != NULL) {
        element->unknown[2] = end_rotation(lattice, member, 0, has_stiffness);
    }
    for (size_t joint = member->first_inner_joint; joint < lattice->joint_count; joint++) {
        element = add_element(lattice, joint,
                              joint + 1 < lattice->joint_count ? joint + 1 : member->joint[1]);
    }
    if (has_stiffness != NULL) {
        element->unknown[5] = end_rotation(lattice, member, 1, has_stiffness);
    }
}

static void mark_rotations(mpx_lattice *lattice)
{
    bool *is_rotation = lattice->model.is_rotation;
    const mpx_joint *end = lattice->joints + lattice->joint_count;
    memset(is_rotation, true, lattice->model.size);
    for (const mpx_joint *joint = lattice->joints; joint < end; joint++) {
        is_rotation[joint->unknown[0]] = is_rotation[joint->unknown[1]] = false;
    }
}

/* *releases receives the number of members' ends that are on a spring or a hinge. */
static mp_status allocate(mpx_lattice *lattice, size_t divisions,
                          const unsigned short *member_divisions, size_t *releases, mp_error *error)
{
    size_t elements = 0;
    size_t released = 0;
    for (size_t i = 0; i < lattice->member_count; i++) {
        mpx_lattice_member *member = &lattice->members[i];
        const size_t asked = member_divisions != NULL ? member_divisions[i] : divisions;
        /* Dividing a member that is shorter than it is deep would add nothing but rounding. */
        member->divisions = asked > 1 && mpx_member_slenderness(lattice, member) < 1 ? 1 : asked;
        elements += member->divisions;
        if (elements > MPX_MAX_ELEMENTS) {
            return MPX_FAIL(error, MP_ERROR_TOO_LARGE,
                            "the lattice has more than the %d elements allowed; use fewer cells or "
                            "member_divisions",
                            MPX_MAX_ELEMENTS);
        }
        released += member->properties->start_connection == MP_CONNECTION_SPRING;
        released += member->properties->end_connection == MP_CONNECTION_SPRING;
    }
    *releases = released;
    const size_t inner = elements - lattice->member_count;
    if (inner > 0) {
        mpx_joint *joints =
            realloc(lattice->joints, (lattice->joint_count + inner) * sizeof *joints);
        if (joints == NULL) {
            return MPX_OUT_OF_MEMORY(error);
        }
        lattice->joints = joints;
    }
    lattice->elements = MPX_NEW_UNSET(mpx_lattice_element, elements);
    lattice->springs = MPX_NEW_UNSET(mpx_joint_spring, released);
    if (lattice->elements == NULL || lattice->springs == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    const mp_mesh *mesh = lattice->axis.mesh;
    return mpx_model_allocate(
        &lattice->model, lattice->model.size + 3 * inner + released + mpx_most_couplings(lattice),
        mesh->length, mpx_mean_cell_length(mesh), error);
}

mp_status mpx_lattice_divide(mpx_lattice *lattice, size_t divisions,
                             const unsigned short *member_divisions, mp_error *error)
{
    mpx_model *model = &lattice->model;
    size_t releases = 0;
    MPX_TRY(allocate(lattice, divisions, member_divisions, &releases, error));
    MPX_TRY(support_sections(lattice, error));
    bool *has_stiffness = NULL;
    if (releases > 0) {
        has_stiffness = MPX_NEW(bool, model->size);
        if (has_stiffness == NULL) {
            return MPX_OUT_OF_MEMORY(error);
        }
        find_stiff_rotations(lattice, has_stiffness);
    }
    for (size_t i = 0; i < lattice->member_count; i++) {
        add_elements(lattice, &lattice->members[i], has_stiffness);
    }
    free(has_stiffness);
    mark_rotations(lattice);
    model->pattern.unknown_count = (int)model->size;
    model->pattern.element_count = lattice->element_count + lattice->spring_count;
    return refuse_supports_of_pins(lattice, error);
}

void mpx_lattice_measure_elements(mpx_lattice *lattice)
{
    for (size_t i = 0; i < lattice->member_count; i++) {
        const mpx_lattice_member *member = &lattice->members[i];
        const mp_member *properties = member->properties;
        for (size_t j = 0; j < member->divisions; j++) {
            mpx_lattice_element *element = &lattice->elements[member->first_element + j];
            const mp_point start = lattice->joints[element->joint[0]].at;
            const mp_point end = lattice->joints[element->joint[1]].at;
            const mpx_frame_element before = element->frame;
            element->frame =
                mpx_frame_make(end.x - start.x, end.y - start.y, properties->axial_stiffness,
                               properties->bending_stiffness, properties->shear_stiffness);
            element->frame.free_strain = before.free_strain;
            element->frame.free_gradient = before.free_gradient;
            element->frame.layer_curvature = before.layer_curvature;
        }
    }
}
