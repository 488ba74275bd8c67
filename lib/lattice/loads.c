/* A load between joints is also kept with its element, whose stress depends on it. */
#include "lattice/loads.h"

#include "base/error.h"
#include "lattice/element_loads.h"
#include "lattice/faces.h"
#include "lattice/rigid_section.h"
#include "mesh/position.h"

static void add_joint_load(mpx_lattice *lattice, size_t joint, int rotation, const double force[3])
{
    mpx_joint_add_force(&lattice->joints[joint], force[0], force[1], lattice->model.load);
    lattice->model.load[rotation] += force[2];
    for (int i = 0; i < 3; i++) {
        lattice->joint_load[joint][i] += force[i];
    }
}

static bool is_on_pin(const mpx_lattice *lattice, mpx_face_point where)
{
    return where.joint >= 0 && mpx_is_pin(&lattice->joints[where.joint]);
}

static mp_status add_force(mpx_lattice *lattice, mpx_face_point where, const double force[3],
                           mp_error *error)
{
    if (force[2] != 0 && is_on_pin(lattice, where)) {
        return MPX_REFUSE(error, "mesh.point_load",
                          "a moment acts on the joint at (%g, %g), which has no rotation because "
                          "every member is hinged to it; move it onto a member, or apply it "
                          "to the whole section where the faces are apart",
                          lattice->joints[where.joint].at.x, where.y);
    }
    if (where.joint >= 0) {
        add_joint_load(lattice, (size_t)where.joint, lattice->joints[where.joint].unknown[2],
                       force);
        return MP_OK;
    }
    const mpx_element_load load = {
        .from = where.at, .to = where.at, .force = {force[0], force[1], force[2]}, .coupling = -1};
    return mpx_add_element_load(lattice, where.element, load, error);
}

/* For a load that names no face. On a boundary it acts on the joints that give the fields there. */
static mpx_face_point section_point(const mpx_lattice *lattice, double x, mpx_face face)
{
    mpx_face_point point = mpx_find_face_point(lattice, x, face);
    if (point.on_boundary) {
        const size_t boundary = mpx_nearest_boundary(lattice->axis.mesh, x);
        point.joint = (int)mpx_face_joint(lattice, boundary, face);
        point.y = lattice->boundaries[boundary].face_y[face];
    }
    return point;
}

static mp_status add_point_load(mpx_lattice *lattice, const mpx_point_load *load, mp_error *error)
{
    double on[MP_FIELD_COUNT] = {0};
    on[load->field] = load->value;
    if (load->face != MP_FACE_DEFAULT && load->field != MP_PHI) {
        return add_force(lattice, mpx_find_face_point(lattice, load->x, mpx_face_of(load->face)),
                         (const double[]){on[MP_UX], on[MP_UY], on[MP_PSI]}, error);
    }
    const mpx_face_point bottom = section_point(lattice, load->x, MPX_BOTTOM);
    const mpx_face_point top = section_point(lattice, load->x, MPX_TOP);
    if (is_on_pin(lattice, bottom) && is_on_pin(lattice, top)) { /* psi = -phi */
        on[MP_PHI] -= on[MP_PSI];
        on[MP_PSI] = 0;
    }
    /* Two forces along the faces are equivalent to fx at y = 0 and m_phi. If the faces touch here,
     * the moment goes to their rotations instead. */
    const double height = top.y - bottom.y;
    const double moment_about_bottom = on[MP_PHI] - on[MP_UX] * bottom.y;
    const bool apart = height > lattice->axis.mesh->tolerance;
    const double top_fx = apart ? moment_about_bottom / height : 0;
    const double moment = on[MP_PSI] - (apart ? 0 : moment_about_bottom);
    /* A pin leaves its half to the other face. */
    const double on_top = is_on_pin(lattice, bottom) ? moment
                          : is_on_pin(lattice, top)  ? 0
                                                     : moment / 2;
    MPX_TRY(add_force(lattice, top, (const double[]){top_fx, on[MP_UY], on_top}, error));
    return add_force(lattice, bottom, (const double[]){on[MP_UX] - top_fx, 0, moment - on_top},
                     error);
}

typedef struct spreading {
    mpx_lattice *lattice;
    const mpx_line_load *load;
    mp_error *error;
} spreading;

static mp_status add_piece(void *context, const mpx_face_piece *piece)
{
    const spreading *self = context;
    const mpx_element_load load = {.from = piece->from,
                                   .to = piece->to,
                                   .q_from =
                                       mpx_line_load_at(self->load, piece->x_from) * piece->span,
                                   .q_to = mpx_line_load_at(self->load, piece->x_to) * piece->span,
                                   .coupling = -1};
    return mpx_add_element_load(self->lattice, piece->element, load, self->error);
}

static mp_status add_line_load(mpx_lattice *lattice, const mpx_line_load *load, mp_error *error)
{
    spreading self = {lattice, load, error};
    return mpx_visit_face(lattice, mpx_face_of(load->face), load->from, load->to, add_piece, &self);
}

static mp_status add_weight(mpx_lattice *lattice, mp_error *error)
{
    const double gravity = lattice->axis.mesh->gravity;
    for (size_t i = 0; gravity != 0 && i < lattice->member_count; i++) {
        const mpx_lattice_member *member = &lattice->members[i];
        for (size_t j = member->first_element; j < member->first_element + member->divisions; j++) {
            const double q =
                -gravity * member->properties->mass_per_length * lattice->elements[j].frame.length;
            MPX_TRY(mpx_add_element_load(
                lattice, j, (mpx_element_load){.to = 1, .q_from = q, .q_to = q, .coupling = -1},
                error));
        }
    }
    return MP_OK;
}

/* Those of its rigid section, if it has one. */
static mpx_range tied_joints(const mpx_boundary *at)
{
    const size_t end = at->first_joint[MPX_RIGHT] + at->joint_count[MPX_RIGHT];
    return (mpx_range){at->section >= 0 ? at->first_joint[MPX_LEFT] : end, end};
}

static mp_status list_eccentric_loads(mpx_lattice *lattice, mp_error *error)
{
    mpx_model *model = &lattice->model;
    size_t tied = 0;
    for (size_t i = 0; i < lattice->axis.node_count; i++) {
        const mpx_range joints = tied_joints(&lattice->boundaries[i]);
        tied += joints.end - joints.first;
    }
    model->eccentric_loads = MPX_NEW(mpx_eccentric_load, tied);
    if (model->eccentric_loads == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < lattice->axis.node_count; i++) {
        const mpx_range joints = tied_joints(&lattice->boundaries[i]);
        for (size_t j = joints.first; j < joints.end; j++) {
            const mpx_joint *joint = &lattice->joints[j];
            const double *force = lattice->joint_load[j];
            model->eccentric_loads[model->eccentric_load_count++] =
                (mpx_eccentric_load){joint->phi, force[0] * joint->arm.y - force[1] * joint->arm.x,
                                     force[0] * joint->arm.x + force[1] * joint->arm.y};
        }
    }
    return MP_OK;
}

mp_status mpx_lattice_apply_loads(mpx_lattice *lattice, mp_error *error)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    lattice->joint_load = mpx_allocate(lattice->joint_count, sizeof *lattice->joint_load);
    if (lattice->joint_load == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < mesh->point_loads.count; i++) {
        MPX_TRY(add_point_load(lattice, &mesh->point_loads.items[i], error));
    }
    for (size_t i = 0; i < mesh->line_loads.count; i++) {
        MPX_TRY(add_line_load(lattice, &mesh->line_loads.items[i], error));
    }
    MPX_TRY(add_weight(lattice, error));
    const mpx_lattice_state full_load = {lattice, NULL, 1, false};
    for (size_t i = 0; i < lattice->element_count; i++) {
        const mpx_lattice_element *element = &lattice->elements[i];
        if (element->last_load < 0) {
            continue;
        }
        double nodal[6];
        mpx_equivalent_loads(&full_load, element, nodal);
        for (int end = 0; end < 2; end++) {
            add_joint_load(lattice, (size_t)element->joint[end], element->unknown[3 * end + 2],
                           nodal + 3 * end);
        }
    }
    return list_eccentric_loads(lattice, error);
}
