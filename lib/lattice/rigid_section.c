/* From the unknowns to the motion of joints, members and sections.
 *
 * A rigid section turns through phi exactly: a joint on the lever r moves by u + (R(-phi) - I) r.
 * The small-angle form Ux = ux + y phi would stretch the section by phi^2 / 2, which in steel is
 * 250 MPa at 0.05 radians. */
#include "lattice/rigid_section.h"

#include <math.h>

static mp_point turned(mp_point lever, double phi)
{
    const double cosine = cos(phi);
    const double sine = sin(phi);
    return (mp_point){cosine * lever.x + sine * lever.y, cosine * lever.y - sine * lever.x};
}

void mpx_joint_motion(const mpx_joint *joint, const double *u, bool nonlinear, double motion[3])
{
    for (int i = 0; i < 3; i++) {
        motion[i] = u[joint->unknown[i]];
    }
    if (joint->phi >= 0) {
        const double phi = u[joint->phi];
        const double sine = nonlinear ? sin(phi) : phi;
        const double half_sine = nonlinear ? sin(phi / 2) : 0;
        const double shrink = -2 * half_sine * half_sine;
        motion[0] += shrink * joint->lever.x + sine * joint->lever.y;
        motion[1] += shrink * joint->lever.y - sine * joint->lever.x;
    }
}

void mpx_element_motion(const mpx_lattice *lattice, const mpx_lattice_element *element,
                        const double *u, bool nonlinear, double motion[6])
{
    for (int end = 0; end < 2; end++) {
        mpx_joint_motion(&lattice->joints[element->joint[end]], u, nonlinear, motion + 3 * end);
        motion[3 * end + 2] = u[element->unknown[3 * end + 2]];
    }
}

void mpx_member_motion(const mpx_lattice *lattice, size_t member, double at, const double *u,
                       bool nonlinear, double motion[3])
{
    const mpx_lattice_member *whole = &lattice->members[member];
    const double divisions = (double)whole->divisions;
    const double before = fmin(floor(at * divisions), divisions - 1);
    const mpx_lattice_element *element = &lattice->elements[whole->first_element + (size_t)before];
    at = at * divisions - before;

    double ends[6];
    mpx_element_motion(lattice, element, u, nonlinear, ends);
    mpx_frame_state state;
    mpx_frame_deform(&element->frame, ends, nonlinear, &state);
    const double offset = mpx_frame_offset(&element->frame, state.bow, state.sway, at);
    const double off_chord[3] = {-state.sine * offset, state.cosine * offset,
                                 -6 * element->frame.sway_share * at * (1 - at) * state.sway};
    for (int i = 0; i < 3; i++) {
        motion[i] = (1 - at) * ends[i] + at * ends[3 + i] + off_chord[i];
    }
}

void mpx_joint_add_force(const mpx_joint *joint, double fx, double fy, double *load)
{
    load[joint->unknown[0]] += fx;
    load[joint->unknown[1]] += fy;
    if (joint->phi >= 0) {
        load[joint->phi] += fx * joint->lever.y - fy * joint->lever.x;
    }
}

int mpx_tied_unknowns(const mpx_lattice *lattice, const mpx_lattice_element *element,
                      int unknowns[8], int column[8])
{
    int count = 0;
    for (int i = 0; i < 8; i++) {
        const int unknown =
            i < 6 ? element->unknown[i] : lattice->joints[element->joint[i - 6]].phi;
        int at = 0;
        while (at < count && unknowns[at] != unknown) {
            at++;
        }
        column[i] = unknown < 0 ? -1 : at;
        if (column[i] == count) {
            unknowns[count++] = unknown;
        }
    }
    return count;
}

/* result = T' block T, for T of 6 rows and `count` columns. */
static void transform(double t[6][8], int count, const double *block, double *result)
{
    double right[6][8] = {{0}};
    for (int i = 0; i < 6; i++) {
        for (int k = 0; k < 6; k++) {
            for (int j = 0; j < count; j++) {
                right[i][j] += block[6 * i + k] * t[k][j];
            }
        }
    }
    for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) {
            result[count * i + j] = 0;
            for (int k = 0; k < 6; k++) {
                result[count * i + j] += t[k][i] * right[k][j];
            }
        }
    }
}

void mpx_tied_scatter(const mpx_lattice *lattice, size_t index, const double *u,
                      const double *nodal, const double *block, double *force, mpx_matrix *matrix)
{
    const mpx_lattice_element *element = &lattice->elements[index];
    int unknowns[8];
    int column[8];
    const int count = mpx_tied_unknowns(lattice, element, unknowns, column);
    double t[6][8] = {{0}};
    double lever_stiffness[8] = {0};
    for (int i = 0; i < 6; i++) {
        t[i][column[i]] = 1;
    }
    for (int end = 0; end < 2; end++) {
        const mpx_joint *joint = &lattice->joints[element->joint[end]];
        if (joint->phi < 0) {
            continue;
        }
        const mp_point lever = u != NULL ? turned(joint->lever, u[joint->phi]) : joint->lever;
        t[3 * end][column[6 + end]] = lever.y;
        t[3 * end + 1][column[6 + end]] = -lever.x;
        if (u != NULL && nodal != NULL) {
            lever_stiffness[column[6 + end]] -=
                nodal[3 * end] * lever.x + nodal[3 * end + 1] * lever.y;
        }
    }
    for (int j = 0; nodal != NULL && j < count; j++) {
        for (int i = 0; i < 6; i++) {
            force[unknowns[j]] += t[i][j] * nodal[i];
        }
    }
    if (block != NULL) {
        double result[64];
        transform(t, count, block, result);
        for (int j = 0; j < count; j++) {
            result[count * j + j] += lever_stiffness[j];
        }
        mpx_matrix_add(matrix, index, result);
    }
}

/* F . r of a force on a joint's lever. */
static double pull_on(const mpx_lattice_state *state, const mpx_joint *joint, const double force[2])
{
    const mp_point lever = turned(joint->lever, state->nonlinear ? state->u[joint->phi] : 0);
    return force[0] * lever.x + force[1] * lever.y;
}

void mpx_member_end_force(const mpx_lattice_state *state, const mpx_lattice_member *member, int end,
                          double force[2])
{
    const mpx_lattice_element *element =
        &state->lattice->elements[member->first_element + (end == 0 ? 0 : member->divisions - 1)];
    double motion[6];
    double nodal[6];
    mpx_frame_state chord;
    mpx_element_motion(state->lattice, element, state->u, state->nonlinear, motion);
    mpx_frame_deform(&element->frame, motion, state->nonlinear, &chord);
    mpx_frame_force(&chord, nodal);
    force[0] = nodal[3 * end];
    force[1] = nodal[3 * end + 1];
}

static double pull_of_member(const mpx_lattice_state *state, const mpx_lattice_member *member,
                             int phi)
{
    double pull = 0;
    for (int end = 0; end < 2; end++) {
        const mpx_joint *joint = &state->lattice->joints[member->joint[end]];
        if (joint->phi == phi) {
            double force[2];
            mpx_member_end_force(state, member, end, force);
            pull -= pull_on(state, joint, force);
        }
    }
    return pull;
}

double mpx_section_geometric(const mpx_lattice_state *state, size_t boundary, double noise)
{
    const mpx_lattice *lattice = state->lattice;
    const mpx_boundary *at = &lattice->boundaries[boundary];
    if (at->section < 0 || lattice->model.held[at->section + MP_PHI]) {
        return 0;
    }
    double pull = 0;
    for (size_t i = at->first_joint[MPX_LEFT];
         i < at->first_joint[MPX_RIGHT] + at->joint_count[MPX_RIGHT]; i++) {
        pull += state->load_factor * pull_on(state, &lattice->joints[i], lattice->joint_load[i]);
    }
    const mpx_range members = mpx_members_beside(lattice, boundary);
    for (size_t i = members.first; i < members.end; i++) {
        pull += pull_of_member(state, &lattice->members[i], at->section + MP_PHI);
    }
    return fabs(pull) > noise * lattice->model.lever ? pull : 0;
}

double mpx_section_compression(const mpx_lattice *lattice, double geometric)
{
    return -geometric / (lattice->model.lever * lattice->members[0].section->axial_stiffness);
}

void mpx_lattice_fields(const mpx_model *model, const double *u, bool nonlinear, size_t node,
                        double fields[MP_FIELD_COUNT])
{
    const mpx_lattice *lattice = (const mpx_lattice *)model;
    const mpx_boundary *boundary = &lattice->boundaries[node];
    if (boundary->section >= 0) {
        for (int i = 0; i < MP_FIELD_COUNT; i++) {
            fields[i] = u[boundary->section + i];
        }
        return;
    }
    double bottom[3];
    double top[3];
    mpx_joint_motion(&lattice->joints[mpx_face_joint(lattice, node, MPX_BOTTOM)], u, false, bottom);
    mpx_joint_motion(&lattice->joints[mpx_face_joint(lattice, node, MPX_TOP)], u, false, top);
    const double height = boundary->face_y[MPX_TOP] - boundary->face_y[MPX_BOTTOM];
    const double lean = top[0] - bottom[0];
    fields[MP_UX] = bottom[0] - lean * boundary->face_y[MPX_BOTTOM] / height;
    fields[MP_UY] = (bottom[1] + top[1]) / 2;
    fields[MP_PSI] = (bottom[2] + top[2]) / 2;
    fields[MP_PHI] = lean / height;
    if (nonlinear) {
        /* The angle of the line through the faces, on the same winding as the joints. */
        const double angle = atan2(lean, height + top[1] - bottom[1]);
        fields[MP_PHI] = angle - 2 * MPX_PI * round((angle + fields[MP_PSI]) / (2 * MPX_PI));
    }
}

static void keep_largest(const double motion[3], double *largest)
{
    for (int i = 0; i < 2; i++) {
        *largest = mpx_exceeds(motion[i], *largest) ? motion[i] : *largest;
    }
}

double mpx_lattice_peak(const mpx_model *model, const double *u)
{
    const mpx_lattice *lattice = (const mpx_lattice *)model;
    double motion[3];
    double at_joints = 0;
    for (size_t i = 0; i < lattice->joint_count; i++) {
        mpx_joint_motion(&lattice->joints[i], u, false, motion);
        keep_largest(motion, &at_joints);
    }
    /* An undivided member can buckle between joints that only turn. */
    double between = 0;
    for (size_t i = 0; i < lattice->member_count; i++) {
        for (int quarter = 1; quarter <= 3 && lattice->members[i].divisions <= 2; quarter++) {
            mpx_member_motion(lattice, i, quarter / 4.0, u, false, motion);
            keep_largest(motion, &between);
        }
    }
    return fabs(between) > MPX_LOCAL_MODE_RATIO * fabs(at_joints) ? between : at_joints;
}

/* The loads stay as they were found on the perfect lattice. */
mp_status mpx_lattice_distort(mpx_model *model, const double *offsets, mp_error *error)
{
    mpx_lattice *lattice = (mpx_lattice *)model;
    if (model->mesh->member_divisions == 1) {
        return MPX_REFUSE(
            error, "mesh.member_divisions",
            "member_divisions is 1, so a buckling mode cannot curve the members; use 4 "
            "or more with this imperfection");
    }
    for (size_t i = 0; i < lattice->joint_count; i++) {
        mpx_joint *joint = &lattice->joints[i];
        double motion[3];
        mpx_joint_motion(joint, offsets, true, motion);
        joint->at.x += motion[0];
        joint->at.y += motion[1];
        if (joint->phi >= 0) {
            joint->lever = turned(joint->lever, offsets[joint->phi]);
        }
    }
    mpx_lattice_measure_elements(lattice);
    return MP_OK;
}
