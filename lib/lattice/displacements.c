#include "lattice/displacements.h"

#include <math.h>

void mpx_joint_displacement(const mpx_joint *joint, const double *u, bool nonlinear,
                            double displacement[3])
{
    for (int i = 0; i < 3; i++) {
        displacement[i] = u[joint->unknown[i]];
    }
    if (joint->phi >= 0) {
        const double phi = u[joint->phi];
        const double sine = nonlinear ? sin(phi) : phi;
        const double half_sine = nonlinear ? sin(phi / 2) : 0;
        const double shrink = -2 * half_sine * half_sine; /* cos phi - 1, without cancellation */
        displacement[0] += shrink * joint->arm.x + sine * joint->arm.y;
        displacement[1] += shrink * joint->arm.y - sine * joint->arm.x;
    }
}

void mpx_element_displacement(const mpx_lattice *lattice, const mpx_lattice_element *element,
                              const double *u, bool nonlinear, double displacement[6])
{
    for (int end = 0; end < 2; end++) {
        mpx_joint_displacement(&lattice->joints[element->joint[end]], u, nonlinear,
                               displacement + 3 * end);
        displacement[3 * end + 2] = u[element->unknown[3 * end + 2]];
    }
}

void mpx_member_displacement(const mpx_lattice *lattice, size_t member, double at, const double *u,
                             bool nonlinear, double displacement[3])
{
    const mpx_lattice_member *whole = &lattice->members[member];
    const double divisions = (double)whole->divisions;
    const double before = fmin(floor(at * divisions), divisions - 1);
    const mpx_lattice_element *element = &lattice->elements[whole->first_element + (size_t)before];
    at = at * divisions - before;

    double ends[6];
    mpx_element_displacement(lattice, element, u, nonlinear, ends);
    mpx_frame_state state;
    mpx_frame_deform(&element->frame, ends, nonlinear, &state);
    const double transverse =
        mpx_frame_transverse(&element->frame, state.symmetric, state.antisymmetric, at);
    const double off_chord[3] = {-state.sine * transverse, state.cosine * transverse,
                                 -6 * element->frame.shear_reduction * at * (1 - at) *
                                     state.antisymmetric};
    for (int i = 0; i < 3; i++) {
        displacement[i] = (1 - at) * ends[i] + at * ends[3 + i] + off_chord[i];
    }
}
