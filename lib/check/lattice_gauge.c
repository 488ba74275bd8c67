/* SPDX-License-Identifier: MIT */
#include "check/lattice_gauge.h"

#include "base/error.h"
#include "base/numbers.h"
#include "base/tuning.h"
#include "check/margin.h"
#include "lattice/member_forces.h"

#include <math.h>

static mpx_extreme extreme_in(const mpx_lattice_member *member, double value, mp_point at)
{
    return (mpx_extreme){value, at, member->cell, member->cell_member};
}

/* At the ends, and at the radius of gyration, which every member has. */
static double strain_of(const mp_member *properties, const mp_member_forces *forces)
{
    const double ea = properties->axial_stiffness;
    const double axial = fmax(fabs(forces->axial[0]), fabs(forces->axial[1]));
    const double moment = fmax(fabs(forces->moment[0]), fabs(forces->moment[1]));
    return axial / ea + moment / (sqrt(ea) * sqrt(properties->bending_stiffness));
}

static mp_status measure_members(const mpx_lattice_state *members, const mpx_driver *driver,
                                 mpx_response *response)
{
    mpx_deflection largest = mpx_deflection_to_beat(members);
    for (size_t i = 0; i < members->lattice->member_count; i++) {
        MPX_TRY(mpx_notify_at_member(driver->monitor, i, driver->error));
        const mpx_lattice_member *member = &members->lattice->members[i];
        const double before = largest.uy;
        const mp_member_forces forces = mpx_search_member(members, i, &largest);
        if (largest.uy != before) {
            response->deflection = extreme_in(member, fabs(largest.uy), largest.at);
        }
        if (mpx_exceeds(forces.utilisation, response->utilisation.value)) {
            response->utilisation = extreme_in(member, forces.utilisation, forces.stress_at);
        }
        response->strain = fmax(response->strain, strain_of(member->properties, &forces));
    }
    return MP_OK;
}

static mp_status measure_margin(const mpx_lattice_gauge *self, const mpx_lattice_state *members,
                                const mpx_state *state, mpx_extreme *inverse_margin)
{
    mpx_coarse_lattice_take_forces(self->coarse, members, state->force_noise);
    mpx_margin margin;
    const mp_status status = mpx_find_margin_within(
        self->coarse, members, state, state->nonlinear ? self->margin_limit : HUGE_VAL,
        MPX_CAPACITY_MARGIN_WIDTH, &margin);
    const mpx_lattice_member *member = &self->lattice->members[margin.member];
    const mp_point start = self->lattice->joints[member->joint[0]].at;
    const mp_point end = self->lattice->joints[member->joint[1]].at;
    *inverse_margin = extreme_in(member, 1 / margin.value,
                                 (mp_point){(start.x + end.x) / 2, (start.y + end.y) / 2});
    mpx_margin_free(&margin);
    return status;
}

mp_status mpx_measure_lattice(void *context, const mpx_state *state, mpx_response *response)
{
    const mpx_lattice_gauge *self = context;
    const mpx_lattice_state members = {self->lattice, state->u, state->load_factor,
                                       state->nonlinear};
    *response = (mpx_response){.strain = 0};
    MPX_TRY(measure_members(&members, &self->coarse->driver, response));
    return measure_margin(self, &members, state, &response->inverse_margin);
}

bool mpx_lattice_can_yield(const mpx_lattice *lattice)
{
    for (size_t i = 0; i < lattice->member_count; i++) {
        const mp_member *member = lattice->members[i].properties;
        if (member->area > 0 && !member->in_joint && member->yield_stress > 0) {
            return true;
        }
    }
    return false;
}
