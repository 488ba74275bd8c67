#include "lattice/rigid_section.h"

#include "lattice/displacements.h"
#include "lattice/member_forces.h"

#include <math.h>

void mpx_joint_add_force(const mpx_joint *joint, double fx, double fy, double *load)
{
    load[joint->unknown[0]] += fx;
    load[joint->unknown[1]] += fy;
    if (joint->phi >= 0) {
        load[joint->phi] += fx * joint->arm.y - fy * joint->arm.x;
    }
}

int mpx_tied_element_unknowns(const mpx_lattice *lattice, const mpx_lattice_element *element,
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

/* The extended unknowns are the element's six, and then the phi of each end. An end that turns by
 * phi moves by phi (arm.y, -arm.x), so each phi gains that combination of the rows and columns. */
static void extend_block(const mp_point arm[2], const double *block, double extended[8][8])
{
    for (int i = 0; i < 6; i++) {
        const double *row = block + 6 * i;
        for (int j = 0; j < 6; j++) {
            extended[i][j] = row[j];
        }
        for (int end = 0; end < 2; end++) {
            extended[i][6 + end] = arm[end].y * row[3 * end] - arm[end].x * row[3 * end + 1];
        }
    }
    for (int end = 0; end < 2; end++) {
        for (int j = 0; j < 8; j++) {
            extended[6 + end][j] =
                arm[end].y * extended[3 * end][j] - arm[end].x * extended[3 * end + 1][j];
        }
    }
}

static void add_extended(double extended[8][8], int count, const int column[8], size_t index,
                         mpx_matrix *matrix)
{
    double result[64] = {0};
    for (int i = 0; i < 8; i++) {
        for (int j = 0; column[i] >= 0 && j < 8; j++) {
            if (column[j] >= 0) {
                result[count * column[i] + column[j]] += extended[i][j];
            }
        }
    }
    mpx_matrix_add(matrix, index, result);
}

void mpx_tied_element_add(const mpx_lattice_state *state, size_t index, const double *nodal,
                          const double *block, double *force, mpx_matrix *matrix)
{
    const mpx_lattice *lattice = state->lattice;
    const mpx_lattice_element *element = &lattice->elements[index];
    mp_point arm[2] = {{0, 0}, {0, 0}};
    for (int end = 0; end < 2; end++) {
        const mpx_joint *joint = &lattice->joints[element->joint[end]];
        if (joint->phi >= 0) {
            arm[end] = state->nonlinear ? mpx_turned_arm(mpx_grown_arm(joint, state->load_factor),
                                                         state->u[joint->phi])
                                        : joint->arm;
        }
        for (int i = 3 * end; nodal != NULL && i < 3 * end + 3; i++) {
            force[element->unknown[i]] += nodal[i];
        }
        if (nodal != NULL && joint->phi >= 0) {
            force[joint->phi] += arm[end].y * nodal[3 * end] - arm[end].x * nodal[3 * end + 1];
        }
    }
    if (block == NULL) {
        return;
    }
    double extended[8][8];
    extend_block(arm, block, extended);
    for (int end = 0; state->nonlinear && nodal != NULL && end < 2; end++) {
        extended[6 + end][6 + end] -= nodal[3 * end] * arm[end].x + nodal[3 * end + 1] * arm[end].y;
    }
    int unknowns[8];
    int column[8];
    const int count = mpx_tied_element_unknowns(lattice, element, unknowns, column);
    add_extended(extended, count, column, index, matrix);
}

/* F . r, for a force F on a joint with the arm r. */
static double along_arm(const mpx_lattice_state *state, const mpx_joint *joint,
                        const double force[2])
{
    const mp_point arm = mpx_turned_arm(joint->arm, state->nonlinear ? state->u[joint->phi] : 0);
    return force[0] * arm.x + force[1] * arm.y;
}

static double member_along_arms(const mpx_lattice_state *state, const mpx_lattice_member *member,
                                int phi)
{
    double sum = 0;
    for (int end = 0; end < 2; end++) {
        const mpx_joint *joint = &state->lattice->joints[member->joint[end]];
        if (joint->phi == phi) {
            double force[3];
            mpx_member_end_force(state, member, end, force);
            sum -= along_arm(state, joint, force);
        }
    }
    return sum;
}

double mpx_section_geometric(const mpx_lattice_state *state, size_t boundary, double noise)
{
    const mpx_lattice *lattice = state->lattice;
    const mpx_boundary *at = &lattice->boundaries[boundary];
    if (at->section < 0 || lattice->model.held[at->section + MP_PHI]) {
        return 0;
    }
    double sum = 0;
    for (size_t i = at->first_joint[MPX_LEFT];
         i < at->first_joint[MPX_RIGHT] + at->joint_count[MPX_RIGHT]; i++) {
        sum += state->load_factor * along_arm(state, &lattice->joints[i], lattice->joint_load[i]);
    }
    const mpx_range members = mpx_members_beside(lattice, boundary);
    for (size_t i = members.first; i < members.end; i++) {
        sum += member_along_arms(state, &lattice->members[i], at->section + MP_PHI);
    }
    return fabs(sum) > noise * lattice->model.characteristic_length ? sum : 0;
}

double mpx_section_compression(const mpx_lattice *lattice, double geometric)
{
    return -geometric /
           (lattice->model.characteristic_length * lattice->members[0].properties->axial_stiffness);
}
