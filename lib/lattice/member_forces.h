/* Forces and stress along the members. */
#ifndef MPX_LATTICE_MEMBER_FORCES_H
#define MPX_LATTICE_MEMBER_FORCES_H

#include "base/tuning.h"
#include "lattice/deflection.h"

#include <math.h>
#include <micropolar/results.h>

/* Leaves out the deflection. */
mp_member_forces mpx_member_forces(const mpx_lattice_state *state, size_t member);

/* The same, and replaces *largest if the member has a larger deflection. */
mp_member_forces mpx_search_member(const mpx_lattice_state *state, size_t member,
                                   mpx_deflection *largest);

/* The stress of a member that has one, if an axial force and a moment that is linear between its
 * ends are added to its own. */
double mpx_member_stress_with(const mpx_lattice_state *state, size_t member, double axial,
                              const double moment[2]);

/* The force along x and y and the moment that the joint at end 0 or 1 exerts on a member. The
 * member's own loads are left out, since joint_load has them. */
void mpx_member_end_force(const mpx_lattice_state *state, const mpx_lattice_member *member, int end,
                          double force[3]);

/* The mean over one of `parts` equal parts of the member. */
double mpx_member_axial_force(const mpx_lattice_state *state, size_t member, size_t part,
                              size_t parts);

/* k L, for the length L of the member's elements and the wave number k at which w = sin k x solves
 * EI w'''' - factor N w'' = m omega^2 w. With a factor of -1 and no vibration, k is instead the
 * rate at which bending dies away along a member in tension. */
double mpx_member_wave(const mpx_lattice_state *state, size_t member, double factor,
                       double omega_squared);

/* The divisions that resolve a wave which has this k L with the `present` ones. */
static inline double mpx_divisions_for_wave(double wave, size_t present)
{
    return ceil((double)present * wave / MPX_RESOLVED_WAVE);
}

#endif
