#include "check/recover.h"

#include "base/error.h"
#include "base/numbers.h"
#include "base/tuning.h"
#include "check/arch.h"
#include "check/span.h"
#include "check/zone_sag.h"
#include "lattice/bulkhead.h"
#include "lattice/deflection.h"
#include "lattice/member_forces.h"
#include "mesh/position.h"

#include <math.h>

static mp_status find_worst_members(mpx_recovered *recovered, const mpx_monitor *monitor,
                                    mp_error *error)
{
    mp_recovery *summary = &recovered->summary;
    summary->max_stress = summary->max_utilisation = (double)NAN;
    mpx_deflection largest = mpx_deflection_to_beat(&recovered->members);
    for (size_t i = 0; i < recovered->members.lattice->member_count; i++) {
        MPX_TRY(mpx_notify_at_member(monitor, i, error));
        const mp_member_forces forces = mpx_search_member(&recovered->members, i, &largest);
        const bool in_joint = recovered->members.lattice->members[i].properties->in_joint;
        recovered->unknown_stresses += isnan(forces.stress) && !in_joint;
        recovered->unknown_utilisations += !isnan(forces.stress) && isnan(forces.utilisation);
        if (isnan(summary->max_stress) || mpx_exceeds(forces.stress, summary->max_stress)) {
            summary->max_stress = forces.stress;
            summary->max_stress_member = i;
        }
        if (isnan(summary->max_utilisation) ||
            mpx_exceeds(forces.utilisation, summary->max_utilisation)) {
            summary->max_utilisation = forces.utilisation;
            summary->max_utilisation_member = i;
        }
    }
    summary->max_deflection = largest.uy;
    summary->max_deflection_at = largest.at;
    return MP_OK;
}

static void find_worst_bulkhead(mpx_recovered *recovered, double noise)
{
    const mpx_axis *axis = &recovered->members.lattice->axis;
    for (size_t i = 0; i < axis->supports.count; i++) {
        if (axis->supports.items[i].points[MP_FACE_DEFAULT].unknown[MP_UY] < 0) {
            continue;
        }
        const double x = axis->supports.items[i].x;
        const double stress = mpx_stress_without_bulkhead(
            &recovered->members, mpx_nearest_boundary(axis->mesh, x), noise);
        if (mpx_exceeds(stress, recovered->stress_without_bulkhead)) {
            recovered->stress_without_bulkhead = stress;
            recovered->bulkhead_x = x;
        }
    }
}

static mp_recovery_outcome outcome_of(const mpx_recovered *recovered, double load_factor)
{
    const mpx_state *state = recovered->state;
    if (state->load_factor != load_factor) {
        return isfinite(state->critical_load_factor) ? MP_RECOVERY_COLLAPSED : MP_RECOVERY_UNSOLVED;
    }
    if (!state->nonlinear) {
        return recovered->margin.value > 1 ? MP_RECOVERY_SOLVED : MP_RECOVERY_UNSTABLE;
    }
    if (state->unstable_modes > 0) {
        return MP_RECOVERY_UNSTABLE;
    }
    return recovered->margin.value > 1 && state->critical_load_factor >= load_factor
               ? MP_RECOVERY_SOLVED
               : MP_RECOVERY_BUCKLED;
}

/* `load_factor` is that of the model's own state. */
static mp_status summarise(mpx_recovered *recovered, const mpx_axis *axis, double load_factor,
                           const mpx_monitor *monitor, mp_error *error)
{
    mpx_driver_free(&recovered->coarse.driver); /* its matrix is most of the memory */
    recovered->coarse.driver = (mpx_driver){0};

    const mpx_lattice_state *members = &recovered->members;
    const bool reached = members->load_factor == load_factor;
    recovered->summary =
        (mp_recovery){.buckling_margin = recovered->margin.value,
                      .buckling_member = recovered->margin.member,
                      .lattice_deflection = reached ? mpx_axis_max_deflection(
                                                          &members->lattice->axis, members->u, NULL)
                                                    : (double)NAN,
                      .outcome = outcome_of(recovered, load_factor),
                      .load_factor = members->load_factor};
    recovered->has_reactions = reached && !recovered->lattice_mesh.has_moved_support;
    recovered->rise_lost =
        mpx_rise_lost(&members->lattice->model, &members->lattice->axis, recovered->state);
    recovered->cells_in_span = mpx_cells_in_longest_span(axis);
    recovered->pulling = mpx_find_pulling_bearing(&members->lattice->model, &members->lattice->axis,
                                                  recovered->state);
    find_worst_bulkhead(recovered, recovered->state->force_noise);
    return find_worst_members(recovered, monitor, error);
}

static mp_status try_bearings(mpx_recovered *recovered, const mpx_axis *beam_axis,
                              const mpx_monitor *monitor, mp_error *error)
{
    return mpx_find_bearing_stress(recovered->members.lattice, recovered->state,
                                   recovered->summary.max_stress, beam_axis, monitor,
                                   &recovered->on_bearings, error);
}

static mp_status recover_beam(mpx_recovered *recovered, const mpx_beam *beam,
                              const mpx_state *state, mpx_recovery_options options,
                              mpx_backend backend, const mpx_monitor *monitor, mp_error *error)
{
    MPX_TRY(mpx_lattice_mesh_init(&recovered->lattice_mesh, &beam->axis, state, error));
    MPX_TRY(mpx_coarse_lattice_init(&recovered->coarse, &recovered->lattice_mesh.mesh, &beam->axis,
                                    backend, monitor, error));
    MPX_TRY(mpx_coarse_lattice_check_mechanism(&recovered->coarse));
    MPX_TRY(mpx_notify_search(monitor, error));
    MPX_TRY(mpx_solve_lattice(recovered, beam, state, options));
    MPX_TRY(summarise(recovered, &beam->axis, state->load_factor, monitor, error));

    /* Once the lattice has buckled, that alone explains any difference. */
    const mp_recovery_outcome outcome = recovered->summary.outcome;
    if (outcome == MP_RECOVERY_SOLVED || outcome == MP_RECOVERY_UNSTABLE) {
        recovered->deflection = mpx_compare_deflections(&beam->axis, state, &recovered->members,
                                                        recovered->summary.max_deflection);
        if (recovered->has_reactions) {
            recovered->reaction =
                mpx_compare_reactions(beam, state, recovered->members.lattice, recovered->state);
        }
    }
    return mpx_check_zones_in_sag(recovered, &beam->axis, monitor, error);
}

static mp_status recover_lattice(mpx_recovered *recovered, const mpx_lattice *lattice,
                                 const mpx_state *state, mpx_backend backend,
                                 const mpx_monitor *monitor, mp_error *error)
{
    mpx_coarse_lattice *coarse = &recovered->coarse;
    mpx_recovered_use(recovered, lattice, state);
    MPX_TRY(mpx_coarse_lattice_init(coarse, lattice->axis.mesh, NULL, backend, monitor, error));
    MPX_TRY(mpx_notify_search(monitor, error));
    mpx_coarse_lattice_take_forces(coarse, &recovered->members, state->force_noise);
    MPX_TRY(mpx_find_margin_of_state(coarse, &recovered->members, state, &recovered->margin));
    MPX_TRY(summarise(recovered, &lattice->axis, state->load_factor, monitor, error));
    return try_bearings(recovered, NULL, monitor, error);
}

static mp_status hand_over(mp_status status, mpx_recovered *created, mpx_recovered **recovered)
{
    if (status == MP_OK) {
        *recovered = created;
    } else {
        mpx_recovered_destroy(created);
    }
    return status;
}

mp_status mpx_recover_beam_with(const mpx_beam *beam, const mpx_state *state,
                                mpx_recovery_options options, mpx_backend backend,
                                const mpx_monitor *monitor, mpx_recovered **recovered,
                                mp_error *error)
{
    MPX_TRY(mpx_mesh_require_members(beam->axis.mesh, "stresses and the buckling margin", error));
    mpx_recovered *created = MPX_NEW(mpx_recovered, 1);
    if (created == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    return hand_over(recover_beam(created, beam, state, options, backend, monitor, error), created,
                     recovered);
}

mp_status mpx_recover_beam(const mpx_model *model, const mpx_state *state, mpx_backend backend,
                           const mpx_monitor *monitor, mpx_recovered **recovered, mp_error *error)
{
    const mpx_beam *beam = (const mpx_beam *)model;
    mpx_recovered *created = NULL;
    MPX_TRY(mpx_recover_beam_with(beam, state, (mpx_recovery_options){.least_divisions = 1},
                                  backend, monitor, &created, error));
    return hand_over(try_bearings(created, &beam->axis, monitor, error), created, recovered);
}

mp_status mpx_recover_lattice(const mpx_model *model, const mpx_state *state, mpx_backend backend,
                              const mpx_monitor *monitor, mpx_recovered **recovered,
                              mp_error *error)
{
    mpx_recovered *created = MPX_NEW(mpx_recovered, 1);
    if (created == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    return hand_over(
        recover_lattice(created, (const mpx_lattice *)model, state, backend, monitor, error),
        created, recovered);
}
