#include "api/modes.h"

#include "api/solve.h"
#include "base/arguments.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "check/zone_effect.h"
#include "eigen/slicing.h"
#include "static/linear.h"

#include <math.h>

static mp_status solve_linear_state(mp_solve *solve, mpx_state *state, mp_error *error)
{
    return mpx_solve_linear_state(solve->model, &solve->settings, &solve->monitor, state, error);
}

static mpx_mode_search search_of(const mp_solve *solve, const mpx_state *state,
                                 const mpx_modes *modes)
{
    return (mpx_mode_search){.model = solve->model,
                             .state = state,
                             .modes = modes,
                             .backend = mpx_symmetric_backend(&solve->settings),
                             .monitor = &solve->monitor};
}

static mp_status find_buckling_modes(const mp_solve *solve, const mpx_state *linear, size_t count,
                                     mpx_modes *modes, mp_error *error)
{
    mpx_pencil pencil;
    mp_status status =
        mpx_buckling_pencil(&pencil, solve->model, linear, mpx_symmetric_backend(&solve->settings),
                            &solve->monitor, error);
    if (status == MP_OK) {
        status = mpx_find_modes(&pencil, count, modes, error);
    }
    mpx_pencil_free(&pencil);
    return status;
}

static mp_status check_zones(const mp_solve *solve, const mpx_mode_search *search, bool buckling,
                             mpx_mode_check *check, mp_error *error)
{
    return solve->kind->zone_forces != NULL
               ? mpx_modal_zone_effect(search, solve->kind->zone_forces, buckling,
                                       &check->zone_effect, error)
               : MP_OK;
}

static mp_status check_buckling(const mp_solve *solve, const mpx_state *linear,
                                const mpx_modes *modes, mpx_mode_check *check, mp_error *error)
{
    const mpx_mode_search search = search_of(solve, linear, modes);
    MPX_TRY(check_zones(solve, &search, true, check, error));
    return solve->kind->check_buckling != NULL ? solve->kind->check_buckling(&search, check, error)
                                               : MP_OK;
}

/* The new modes replace the old ones only on success. */
static mp_status finish(mp_solve *solve, mpx_modes *modes, mpx_mode_check check, mp_status status)
{
    if (status == MP_OK) {
        mpx_modes_free(&solve->modes);
        solve->modes = *modes;
        solve->findings.mode_count = modes->count;
        solve->findings.mode_check = check;
    } else {
        mpx_modes_free(modes);
    }
    return mpx_end_analysis(solve, status);
}

static mp_status check_mode_count(size_t count, mp_error *error)
{
    return mpx_name_input(mpx_check_count("the count of modes", count, MPX_MAX_MODES, error), error,
                          "count");
}

mp_status mp_solve_find_buckling(mp_solve *solve, size_t count, mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    MPX_TRY(check_mode_count(count, error));
    MPX_TRY(mpx_require_supports(solve, error));
    mpx_begin_analysis(solve, true);
    mpx_state linear;
    mpx_modes modes = {0};
    mpx_mode_check check = {0};
    mp_status status = solve_linear_state(solve, &linear, error);
    if (status == MP_OK) {
        status = find_buckling_modes(solve, &linear, count, &modes, error);
    }
    if (status == MP_OK) {
        status = check_buckling(solve, &linear, &modes, &check, error);
    }
    mpx_state_free(&linear);
    return finish(solve, &modes, check,
                  mpx_blame_sliver(solve->findings.faulty.sliver, status, error));
}

static mp_status take_first_mode(mp_solve *solve, const mpx_modes *modes, mp_error *error)
{
    if (modes->count == 0) {
        return MPX_REFUSE(
            error, "mesh.imperfection",
            "the imperfection is to be the first buckling mode, but these loads buckle "
            "nothing in this model; use a bow, or loads that compress it");
    }
    for (size_t i = 0; i < solve->model->size; i++) {
        modes->shapes[i] *= solve->mesh->imperfection_amplitude;
    }
    return solve->model->ops->apply_imperfection(solve->model, modes->shapes, error);
}

mp_status mpx_apply_mode_imperfection(mp_solve *solve, mp_error *error)
{
    MPX_TRY(mpx_require_supports(solve, error));
    if (solve->model->ops->apply_imperfection == NULL) {
        return mpx_name_input(MPX_KIND_LACKS(solve, "mode imperfection", error), error,
                              "mesh.imperfection");
    }
    mpx_state linear;
    mpx_modes modes = {0};
    mp_status status = solve_linear_state(solve, &linear, error);
    if (status == MP_OK) {
        status = find_buckling_modes(solve, &linear, 1, &modes, error);
    }
    if (status == MP_OK && modes.count > 0) {
        status = check_buckling(solve, &linear, &modes, &solve->findings.imperfection, error);
    }
    if (status == MP_OK) {
        status = take_first_mode(solve, &modes, error);
    }
    mpx_state_free(&linear);
    mpx_modes_free(&modes);
    return status;
}

static mp_status check_preload(const mp_solve *solve, mp_error *error)
{
    MPX_TRY(mpx_require_supports(solve, error));
    MPX_TRY(mpx_require_run(solve, error));
    if (!solve->state.nonlinear) {
        return MPX_FAIL(error, MP_ERROR_CALL_ORDER,
                        "the static state is a linear one, which has no tangent of its own; run a "
                        "nonlinear analysis for frequencies under load");
    }
    if (solve->state.unstable_modes > 0) {
        return MPX_FAIL(error, MP_ERROR_UNSTABLE,
                        "the static state is unstable, so nothing vibrates about it; reduce the "
                        "load, or use Newton's method");
    }
    return MP_OK;
}

mp_status mp_solve_find_frequencies(mp_solve *solve, mp_preload preload, size_t count,
                                    mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    MPX_TRY(mpx_check_enum("preload", (int)preload, 0, MP_PRELOAD_STATIC, error));
    MPX_TRY(check_mode_count(count, error));
    MPX_TRY(mpx_mesh_require_mass(solve->mesh, "frequencies", error));
    if (preload == MP_PRELOAD_STATIC) {
        MPX_TRY(check_preload(solve, error));
    }
    mpx_begin_analysis(solve, true);
    mpx_modes modes = {0};
    mpx_mode_check check = {0};
    mpx_mode_search search = search_of(solve, &solve->state, &modes);
    search.preloaded = preload == MP_PRELOAD_STATIC;
    mpx_pencil pencil;
    mp_status status =
        mpx_vibration_pencil(&pencil, solve->model, search.preloaded ? &solve->state : NULL,
                             search.backend, search.monitor, error);
    if (status == MP_OK) {
        status = mpx_find_modes(&pencil, count, &modes, error);
    }
    mpx_pencil_free(&pencil);
    if (status == MP_OK && solve->kind->check_vibration != NULL) {
        status = solve->kind->check_vibration(&search, &check, error);
    }
    if (status == MP_OK) {
        status = check_zones(solve, &search, false, &check, error);
    }
    for (size_t i = 0; i < modes.count; i++) {
        modes.values[i] = sqrt(modes.values[i]) / (2 * MPX_PI);
    }
    return finish(solve, &modes, check,
                  mpx_blame_sliver(solve->findings.faulty.sliver, status, error));
}
