#include "lattice/displacements.h"

#include <math.h>
#include <string.h>

void mpx_joint_displacement(const mpx_joint *joint, const double *u, double load_factor,
                            bool nonlinear, double displacement[3])
{
    for (int i = 0; i < 3; i++) {
        displacement[i] = u[joint->unknown[i]];
    }
    if (joint->phi >= 0) {
        const double phi = u[joint->phi];
        const double sine = nonlinear ? sin(phi) : phi;
        const double half_sine = nonlinear ? sin(phi / 2) : 0;
        const double shrink = -2 * half_sine * half_sine; /* cos phi - 1, without cancellation */
        const mp_point arm = mpx_grown_arm(joint, nonlinear ? load_factor : 0);
        displacement[0] += shrink * arm.x + sine * arm.y;
        displacement[1] += shrink * arm.y - sine * arm.x + load_factor * joint->growth;
    }
}

void mpx_displacement_in_element(const mpx_lattice_state *state, const mpx_lattice_element *element,
                                 const mpx_deformed_element *deformed, double at,
                                 double displacement[3])
{
    const mpx_element_curve curves[3] = {mpx_curve_of_element(state, element, deformed, 0),
                                         mpx_curve_of_element(state, element, deformed, 1),
                                         mpx_curve_of_element(state, element, deformed, 2)};
    double from_loads[3] = {0};
    if (!curves[0].is_whole && at > 0 && at < 1) {
        mpx_clamped_displacement(state, element, at, from_loads);
    }
    for (int i = 0; i < 3; i++) {
        displacement[i] = mpx_curve_value(&curves[i], at) + from_loads[i];
    }
}

void mpx_member_displacement(const mpx_lattice_state *state, size_t member, double at,
                             double displacement[3])
{
    const mpx_lattice_member *whole = &state->lattice->members[member];
    const double along = at * (double)whole->divisions;
    const size_t before = at < 1 ? (size_t)along : whole->divisions - 1;
    const mpx_lattice_element *element = &state->lattice->elements[whole->first_element + before];
    const double within = along - (double)before;
    if (within > 0 && within < 1) {
        const mpx_deformed_element deformed = mpx_deform_element(state, element);
        mpx_displacement_in_element(state, element, &deformed, within, displacement);
        return;
    }
    double ends[6];
    mpx_element_displacement(state, element, ends);
    memcpy(displacement, within > 0 ? ends + 3 : ends, 3 * sizeof *ends);
}

void mpx_pin_rotations(const mpx_lattice_state *state, double *rotations)
{
    const mpx_lattice *lattice = state->lattice;
    for (size_t i = 0; i < lattice->end_joint_count; i++) {
        rotations[i] = mpx_is_pin(&lattice->joints[i]) ? 0 : rotations[i];
    }
    for (size_t i = 0; i < 2 * lattice->element_count; i++) {
        const mpx_lattice_element *element = &lattice->elements[i / 2];
        const mpx_joint *joint = &lattice->joints[element->joint[i % 2]];
        if (mpx_is_pin(joint)) {
            const double turn = joint->phi >= 0 ? -state->u[joint->phi]
                                                : state->u[element->unknown[3 * (i % 2) + 2]];
            rotations[element->joint[i % 2]] += turn / joint->pinned_ends;
        }
    }
}
