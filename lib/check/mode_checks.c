/* What a search for modes may have missed: a beam cannot see a mode inside a cell, nor a lattice
 * one inside an element.
 * docs/validation.md gives the comparisons behind each ratio. */
#include "api/solve.h"

#include <math.h>

static bool is_beam_with_members(const mp_solve *solve)
{
    return mpx_as_beam(solve->model) != NULL &&
           mpx_mesh_require_members(solve->mesh, "", NULL) == MP_OK;
}

typedef enum mode_kind { BUCKLING, FREE_VIBRATION, LOADED_VIBRATION } mode_kind;

static void check_divisions(const mp_solve *solve, const mpx_state *state, mode_kind kind,
                            const mpx_modes *modes, mpx_mode_check *check)
{
    const mpx_lattice *lattice = mpx_as_lattice(solve->model);
    const mpx_lattice_state forces = {lattice, state->u, state->load_factor, state->nonlinear};
    for (size_t mode = modes->count; lattice != NULL && mode > 0; mode--) {
        const double value = modes->values[mode - 1];
        const double factor = kind == BUCKLING ? value : kind == LOADED_VIBRATION ? 1 : 0;
        double wave = 0;
        for (size_t i = 0; i < lattice->member_count; i++) {
            wave = fmax(wave, mpx_member_wave(&forces, i, factor, kind == BUCKLING ? 0 : value));
        }
        if (wave <= MPX_LARGEST_WAVE) {
            return;
        }
        check->unresolved_modes++;
        check->wave = fmax(check->wave, wave);
    }
}

mp_status mpx_check_buckling(const mp_solve *solve, const mpx_state *linear, const mpx_modes *modes,
                             mpx_mode_check *check, mp_error *error)
{
    check_divisions(solve, linear, BUCKLING, modes, check);
    if (!is_beam_with_members(solve)) {
        return MP_OK;
    }
    const double own = modes->count > 0 ? modes->values[0] : HUGE_VAL;
    mpx_skeleton skeleton;
    mpx_margin margin = {0};
    mp_status status =
        mpx_skeleton_init(&skeleton, solve->model, linear, mpx_symmetric_backend(&solve->settings),
                          &solve->monitor, error);
    if (status == MP_OK) {
        status = mpx_skeleton_load(&skeleton, solve->model, linear);
    }
    if (status == MP_OK) {
        status = mpx_find_margin(&skeleton, MPX_HIGH_BUCKLING_RATIO * own, &margin);
        check->lattice_factor = margin.value < MPX_LOW_BUCKLING_RATIO * own ? margin.value : 0;
        check->lattice_stands = isfinite(own) && isinf(margin.value) && !skeleton.too_slender;
    }
    mpx_margin_free(&margin);
    mpx_skeleton_free(&skeleton);
    return status;
}

/* A mode holds if the lattice has no more modes well below it than the beam has. */
static mp_status compare_frequencies(const mp_solve *solve, const mpx_lattice *lattice,
                                     const mpx_state *preload, const mpx_modes *modes,
                                     mpx_mode_check *check, mp_error *error)
{
    mpx_pencil pencil;
    mp_status status = mpx_make_vibration_pencil(solve, &lattice->model, preload, &pencil, error);
    for (size_t i = 0; status == MP_OK && i < modes->count && check->doubtful_modes == 0; i++) {
        double shift = MPX_LOW_VIBRATION_RATIO * MPX_LOW_VIBRATION_RATIO * modes->values[i];
        size_t below = 0;
        status = mpx_pencil_count(&pencil, &shift, &below, error);
        check->doubtful_modes = below > i ? modes->count - i : 0;
    }
    mpx_pencil_free(&pencil);
    return status;
}

static mp_status check_unloaded(const mp_solve *solve, const mpx_modes *modes,
                                mpx_mode_check *check, mp_error *error)
{
    const mpx_lattice_options options = {.divisions = MPX_VIBRATION_DIVISIONS,
                                         .imperfect_like = mpx_as_beam(solve->model)};
    mpx_lattice *lattice = NULL;
    mpx_skeleton skeleton;
    mp_status status =
        mpx_skeleton_init(&skeleton, solve->model, &solve->state,
                          mpx_symmetric_backend(&solve->settings), &solve->monitor, error);
    if (status == MP_OK) {
        status = mpx_lattice_create(&skeleton.mesh, &options, &lattice, error);
    }
    if (status == MP_OK) {
        status = compare_frequencies(solve, lattice, NULL, modes, check, error);
    }
    mpx_lattice_destroy(lattice);
    mpx_skeleton_free(&skeleton);
    return status;
}

static mp_status check_loaded(const mp_solve *solve, const mpx_modes *modes, mpx_mode_check *check,
                              mp_error *error)
{
    mpx_recovered *recovered = NULL;
    MPX_TRY(mpx_recover(solve->model, &solve->state, MPX_VIBRATION_DIVISIONS,
                        mpx_symmetric_backend(&solve->settings), &solve->monitor, &recovered,
                        error));
    mp_status status = MP_OK;
    if (recovered->members.nonlinear) {
        status = compare_frequencies(solve, recovered->refined, &recovered->refined_state, modes,
                                     check, error);
    } else {
        check->doubtful_modes = modes->count; /* the lattice has no such state */
    }
    mpx_recovered_destroy(recovered);
    return status;
}

mp_status mpx_check_vibration(const mp_solve *solve, bool loaded, const mpx_modes *modes,
                              mpx_mode_check *check, mp_error *error)
{
    check_divisions(solve, &solve->state, loaded ? LOADED_VIBRATION : FREE_VIBRATION, modes, check);
    if (modes->count == 0 || !is_beam_with_members(solve)) {
        return MP_OK;
    }
    return loaded && solve->state.load_factor != 0 ? check_loaded(solve, modes, check, error)
                                                   : check_unloaded(solve, modes, check, error);
}
