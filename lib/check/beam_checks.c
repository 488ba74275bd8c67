#include "check/beam_checks.h"

#include "base/error.h"
#include "base/tuning.h"
#include "check/arch.h"
#include "check/recover.h"
#include "check/span.h"
#include "eigen/pencil.h"
#include "lattice/create.h"

#include <math.h>

double mpx_beam_cells_in_span(const mpx_model *model)
{
    return mpx_cells_in_longest_span(&((const mpx_beam *)model)->axis);
}

mpx_state_check mpx_check_beam_state(const mpx_model *model, const mpx_state *state)
{
    const mpx_axis *axis = &((const mpx_beam *)model)->axis;
    return (mpx_state_check){.rotation = mpx_axis_max_rotation(axis, state->u),
                             .rise_lost = mpx_rise_lost(model, axis, state),
                             .pulling = mpx_find_pulling_bearing(model, axis, state)};
}

static bool has_members(const mpx_beam *beam)
{
    return mpx_mesh_require_members(beam->axis.mesh, "", NULL) == MP_OK;
}

static mp_status compare_buckling(const mpx_mode_search *search, const mp_mesh *mesh,
                                  mpx_mode_check *check, mp_error *error)
{
    const mpx_beam *beam = (const mpx_beam *)search->model;
    const double own = search->modes->count > 0 ? search->modes->values[0] : HUGE_VAL;
    mpx_coarse_lattice coarse;
    mpx_margin margin = {0};
    mp_status status = mpx_coarse_lattice_init(&coarse, mesh, &beam->axis, search->backend,
                                               search->monitor, error);
    if (status == MP_OK) {
        status = mpx_coarse_lattice_check_mechanism(&coarse);
    }
    if (status == MP_OK) {
        status = mpx_coarse_lattice_solve(&coarse, search->state->load_factor);
    }
    if (status == MP_OK) {
        status = mpx_find_margin(&coarse, MPX_HIGH_BUCKLING_RATIO * own, &margin);
        check->lattice_factor = margin.value < MPX_LOW_BUCKLING_RATIO * own ? margin.value : 0;
        check->lattice_is_stable = isfinite(own) && isinf(margin.value) && !coarse.too_slender;
    }
    mpx_margin_free(&margin);
    mpx_coarse_lattice_free(&coarse);
    return status;
}

mp_status mpx_check_beam_buckling(const mpx_mode_search *search, mpx_mode_check *check,
                                  mp_error *error)
{
    const mpx_beam *beam = (const mpx_beam *)search->model;
    check->rise_lost =
        mpx_rise_lost_at_buckling(&beam->model, &beam->axis, search->state, search->modes);
    if (!has_members(beam)) {
        return MP_OK;
    }
    mpx_lattice_mesh lattice_mesh;
    mp_status status = mpx_lattice_mesh_init(&lattice_mesh, &beam->axis, search->state, error);
    if (status == MP_OK) {
        status = compare_buckling(search, &lattice_mesh.mesh, check, error);
    }
    mpx_lattice_mesh_free(&lattice_mesh);
    return status;
}

/* The beam's mode i, from 0, is reliable if the lattice has at most i modes well below it. */
static mp_status compare_frequencies(const mpx_mode_search *search, const mpx_lattice *lattice,
                                     const mpx_state *preload, mpx_mode_check *check,
                                     mp_error *error)
{
    const mpx_modes *modes = search->modes;
    mpx_pencil pencil;
    mp_status status = mpx_vibration_pencil(&pencil, &lattice->model, preload, search->backend,
                                            search->monitor, error);
    for (size_t i = 0; status == MP_OK && i < modes->count && check->unreliable_modes == 0; i++) {
        double shift = MPX_LOW_VIBRATION_RATIO * MPX_LOW_VIBRATION_RATIO * modes->values[i];
        size_t below = 0;
        status = mpx_pencil_count(&pencil, &shift, &below, error);
        check->unreliable_modes = below > i ? modes->count - i : 0;
    }
    mpx_pencil_free(&pencil);
    return status;
}

static mp_status check_unloaded(const mpx_mode_search *search, mpx_mode_check *check,
                                mp_error *error)
{
    const mpx_axis *axis = &((const mpx_beam *)search->model)->axis;
    const mpx_lattice_options options = {.divisions = MPX_VIBRATION_DIVISIONS, .beam_axis = axis};
    mpx_lattice *lattice = NULL;
    mpx_lattice_mesh lattice_mesh;
    mp_status status = mpx_lattice_mesh_init(&lattice_mesh, axis, search->state, error);
    if (status == MP_OK) {
        status = mpx_lattice_check_mechanism(&lattice_mesh.mesh, error);
    }
    if (status == MP_OK) {
        status = mpx_lattice_create(&lattice_mesh.mesh, &options, &lattice, error);
    }
    if (status == MP_OK) {
        status = compare_frequencies(search, lattice, NULL, check, error);
    }
    mpx_lattice_destroy(lattice);
    mpx_lattice_mesh_free(&lattice_mesh);
    return status;
}

static mp_status check_loaded(const mpx_mode_search *search, mpx_mode_check *check, mp_error *error)
{
    mpx_recovered *recovered = NULL;
    const mpx_recovery_options options = {.least_divisions = MPX_VIBRATION_DIVISIONS,
                                          .stops_at_buckling = true};
    MPX_TRY(mpx_recover_beam_with((const mpx_beam *)search->model, search->state, options,
                                  search->backend, search->monitor, &recovered, error));
    mp_status status = MP_OK;
    if (recovered->summary.outcome == MP_RECOVERY_SOLVED) {
        status =
            compare_frequencies(search, recovered->members.lattice, recovered->state, check, error);
    } else {
        check->unreliable_modes = search->modes->count; /* the lattice is not in the beam's state */
    }
    mpx_recovered_destroy(recovered);
    return status;
}

mp_status mpx_check_beam_vibration(const mpx_mode_search *search, mpx_mode_check *check,
                                   mp_error *error)
{
    if (search->modes->count == 0 || !has_members((const mpx_beam *)search->model)) {
        return MP_OK;
    }
    return search->preloaded && search->state->load_factor != 0
               ? check_loaded(search, check, error)
               : check_unloaded(search, check, error);
}
