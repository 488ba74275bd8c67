/* What a support's rigid section hides. Where the support leaves uy free, the section still props
 * one face against the other, and the real structure may have no such post.
 *
 * Without it, the force F that it takes from a joint would move that joint by about F / k, with
 * k = sum of EA sin^2 / L + 12 EI cos^2 / L^3 over the members there, their far ends clamped. */
#include "lattice/lattice.h"

#include <math.h>

typedef struct propped_joint {
    double force;     /* that the section takes from it, along the section */
    double stiffness; /* of its members, against that */
} propped_joint;

/* The end at which a member meets the joint, or -1. */
static int end_at(const mpx_lattice_member *member, size_t joint)
{
    return member->joint[0] == joint ? 0 : member->joint[1] == joint ? 1 : -1;
}

/* N and the end moment, when one end of a member rises by a unit. Returns the force needed. */
static double lift(const mpx_lattice *lattice, const mpx_lattice_member *member, double *axial,
                   double *moment)
{
    const mp_point a = lattice->joints[member->joint[0]].at;
    const mp_point b = lattice->joints[member->joint[1]].at;
    const mp_member *section = member->section;
    const mpx_frame_element whole =
        mpx_frame_make(b.x - a.x, b.y - a.y, section->axial_stiffness, section->bending_stiffness,
                       section->shear_stiffness);
    *axial = whole.axial * fabs(whole.sine);
    *moment = 6 * whole.bending * whole.sway_share * fabs(whole.cosine) / whole.length;
    return *axial * fabs(whole.sine) + 2 * *moment * fabs(whole.cosine) / whole.length;
}

static propped_joint prop_of(const mpx_lattice_state *state, mpx_range members, size_t joint)
{
    const mpx_lattice *lattice = state->lattice;
    const double phi = state->nonlinear ? state->u[lattice->joints[joint].phi] : 0;
    const double *load = lattice->joint_load[joint];
    propped_joint prop = {state->load_factor * (load[0] * sin(phi) + load[1] * cos(phi)), 0};
    for (size_t i = members.first; i < members.end; i++) {
        const int end = end_at(&lattice->members[i], joint);
        if (end >= 0) {
            double force[2];
            double axial = 0;
            double moment = 0;
            mpx_member_end_force(state, &lattice->members[i], end, force);
            prop.force -= force[0] * sin(phi) + force[1] * cos(phi);
            prop.stiffness += lift(lattice, &lattice->members[i], &axial, &moment);
        }
    }
    return prop;
}

static double stress_if_moved(const mpx_lattice_state *state, mpx_range members, size_t joint,
                              double distance)
{
    double worst = 0;
    for (size_t i = members.first; i < members.end; i++) {
        const mpx_lattice_member *member = &state->lattice->members[i];
        if (end_at(member, joint) >= 0 && member->section->area > 0) {
            double axial = 0;
            double moment = 0;
            lift(state->lattice, member, &axial, &moment);
            const double added =
                axial / member->section->area + moment / member->section->section_modulus;
            worst = fmax(worst, mpx_member_forces(state, i).stress + distance * added);
        }
    }
    return worst;
}

double mpx_unpropped_stress(const mpx_lattice_state *state, size_t boundary, double noise)
{
    const mpx_boundary *at = &state->lattice->boundaries[boundary];
    const size_t first = at->first_joint[MPX_LEFT];
    const size_t end = first + at->joint_count[MPX_LEFT];
    /* Unlike cells can meet only through a section, so there it is real. */
    if (at->section < 0 || state->lattice->model.held[at->section + MP_UY] ||
        first != at->first_joint[MPX_RIGHT]) {
        return 0;
    }
    const mpx_range members = mpx_members_beside(state->lattice, boundary);
    double total[2] = {0, 0}; /* downward, upward */
    for (size_t joint = first; joint < end; joint++) {
        const double force = prop_of(state, members, joint).force;
        total[force > 0] += fabs(force);
    }
    /* The rest goes into the support's spring. */
    const double passed_on = fmin(total[0], total[1]);
    double worst = 0;
    for (size_t joint = first; passed_on > noise && joint < end; joint++) {
        const propped_joint prop = prop_of(state, members, joint);
        const double force = fabs(prop.force) * passed_on / total[prop.force > 0];
        worst = fmax(worst, stress_if_moved(state, members, joint, force / prop.stiffness));
    }
    return worst;
}
