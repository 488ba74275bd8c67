#include "check/recover.h"

#include "base/error.h"
#include "base/numbers.h"
#include "base/tuning.h"
#include "check/arch.h"
#include "check/first_order.h"
#include "check/second_order.h"
#include "check/span.h"
#include "lattice/bulkhead.h"
#include "lattice/member_forces.h"
#include "mesh/position.h"

#include <math.h>

static void find_worst_members(mpx_recovered *recovered)
{
    mp_recovery *summary = &recovered->summary;
    summary->max_stress = summary->max_utilisation = (double)NAN;
    for (size_t i = 0; i < recovered->members.lattice->member_count; i++) {
        const mp_member_forces forces = mpx_member_forces(&recovered->members, i);
        recovered->unknown_stresses += isnan(forces.stress) != 0;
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
}

static void find_worst_bulkhead(mpx_recovered *recovered, double noise)
{
    const mpx_axis *axis = &recovered->members.lattice->axis;
    for (size_t i = 0; i < axis->supports.count; i++) {
        const double x = axis->supports.items[i].x;
        const double stress = mpx_stress_without_bulkhead(
            &recovered->members, mpx_nearest_boundary(axis->mesh, x), noise);
        if (mpx_exceeds(stress, recovered->stress_without_bulkhead)) {
            recovered->stress_without_bulkhead = stress;
            recovered->bulkhead_x = x;
        }
    }
}

/* An arch that has flattened snaps through long before it would buckle in its unloaded shape. */
static mp_status seek_margin_in_deflected_shape(mpx_coarse_lattice *coarse, mpx_margin *margin)
{
    mpx_margin deflected;
    coarse->deflected = true;
    const mp_status status =
        mpx_find_margin(coarse, fmin(margin->value, MPX_MARGIN_LIMIT), &deflected);
    const bool lower = status == MP_OK && deflected.value < margin->value;
    mpx_margin_free(lower ? margin : &deflected);
    *margin = lower ? deflected : *margin;
    return status;
}

static mp_status find_margin(mpx_recovered *recovered, const mpx_model *model, const mpx_axis *axis,
                             const mpx_state *state)
{
    mpx_coarse_lattice *coarse = &recovered->coarse;
    MPX_TRY(mpx_find_margin(coarse, MPX_MARGIN_LIMIT, &recovered->margin));
    if (state->nonlinear && recovered->margin.value > 1 &&
        mpx_is_under_thrust(model, axis, state)) {
        MPX_TRY(seek_margin_in_deflected_shape(coarse, &recovered->margin));
    }
    mpx_driver_free(&coarse->driver); /* its matrix is most of the memory */
    coarse->driver = (mpx_driver){0};
    return MP_OK;
}

/* Not so if only a first-order estimate of a nonlinear state could be found. */
static bool lattice_is_solved(const mpx_recovered *recovered, const mpx_state *state)
{
    return recovered->members.nonlinear == state->nonlinear || state->load_factor == 0;
}

static void summarise(mpx_recovered *recovered, const mpx_model *model, const mpx_axis *axis,
                      const mpx_state *state)
{
    const mpx_deflection_difference unknown = {.in_lattice = (double)NAN, .error = (double)NAN};
    recovered->deflection = lattice_is_solved(recovered, state)
                                ? mpx_compare_deflections(axis, state, &recovered->members)
                                : unknown;
    recovered->summary = (mp_recovery){.buckling_margin = recovered->margin.value,
                                       .buckling_member = recovered->margin.member,
                                       .lattice_deflection = recovered->deflection.in_lattice};
    recovered->cells_in_span = mpx_cells_in_longest_span(model, axis);
    find_worst_members(recovered);
    find_worst_bulkhead(recovered, state->force_noise);
}

static mp_status recover_beam(mpx_recovered *recovered, const mpx_beam *beam,
                              const mpx_state *state, size_t divisions, mpx_backend backend,
                              const mpx_monitor *monitor, mp_error *error)
{
    mpx_coarse_lattice *coarse = &recovered->coarse;
    MPX_TRY(mpx_lattice_mesh_init(&recovered->lattice_mesh, &beam->axis, state, error));
    MPX_TRY(mpx_coarse_lattice_init(coarse, &recovered->lattice_mesh.mesh, &beam->axis, backend,
                                    monitor, error));
    MPX_TRY(mpx_notify_search(monitor, error));
    MPX_TRY(mpx_estimate_first_order(coarse, beam, state));
    MPX_TRY(find_margin(recovered, &beam->model, &beam->axis, state));

    recovered->members =
        (mpx_lattice_state){coarse->lattice, coarse->state.u, state->load_factor, false};
    /* An imperfection curves the members, so they are divided in a linear state too. */
    const bool curved = beam->axis.mesh->imperfection != MP_IMPERFECTION_NONE;
    if (state->load_factor != 0 && (state->nonlinear ? recovered->margin.value > 1 : curved)) {
        MPX_TRY(mpx_find_second_order(recovered, beam, state,
                                      curved ? MPX_CURVED_DIVISIONS : divisions, monitor, error));
    }
    summarise(recovered, &beam->model, &beam->axis, state);
    if (lattice_is_solved(recovered, state) && isnan(recovered->lattice_mesh.moved_support)) {
        const mpx_lattice *lattice = recovered->members.lattice;
        recovered->reaction = mpx_compare_reactions(
            beam, state, lattice,
            lattice == recovered->refined ? &recovered->refined_state : &coarse->state);
    }
    return MP_OK;
}

static mp_status recover_lattice(mpx_recovered *recovered, const mpx_lattice *lattice,
                                 const mpx_state *state, mpx_backend backend,
                                 const mpx_monitor *monitor, mp_error *error)
{
    mpx_coarse_lattice *coarse = &recovered->coarse;
    recovered->members =
        (mpx_lattice_state){lattice, state->u, state->load_factor, state->nonlinear};
    recovered->follows_buckling = state->nonlinear;
    recovered->lattice_mesh.moved_support = (double)NAN;
    MPX_TRY(mpx_coarse_lattice_init(coarse, lattice->axis.mesh, NULL, backend, monitor, error));
    MPX_TRY(mpx_notify_search(monitor, error));
    mpx_coarse_lattice_take_positions(coarse, &recovered->members);
    mpx_coarse_lattice_take_forces(coarse, &recovered->members, state->force_noise);
    MPX_TRY(find_margin(recovered, &lattice->model, &lattice->axis, state));
    summarise(recovered, &lattice->model, &lattice->axis, state);
    return MP_OK;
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

mp_status mpx_recover_divided(const mpx_beam *beam, const mpx_state *state, size_t divisions,
                              mpx_backend backend, const mpx_monitor *monitor,
                              mpx_recovered **recovered, mp_error *error)
{
    MPX_TRY(mpx_mesh_require_members(beam->axis.mesh, "stresses and the buckling margin", error));
    mpx_recovered *created = MPX_NEW(mpx_recovered, 1);
    if (created == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    return hand_over(recover_beam(created, beam, state, divisions, backend, monitor, error),
                     created, recovered);
}

mp_status mpx_recover_beam(const mpx_model *model, const mpx_state *state, mpx_backend backend,
                           const mpx_monitor *monitor, mpx_recovered **recovered, mp_error *error)
{
    return mpx_recover_divided((const mpx_beam *)model, state, 1, backend, monitor, recovered,
                               error);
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
