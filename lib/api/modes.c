/* Buckling factors and natural frequencies. */
#include "api/solve.h"

#include <math.h>

static mp_status solve_linear_state(mp_solve *solve, mpx_state *state, mp_error *error)
{
    MPX_TRY(mpx_state_init(state, solve->model, error));
    mpx_driver driver;
    mp_status status =
        mpx_driver_init(&driver, solve->model, &solve->settings, &solve->monitor, state, error);
    if (status == MP_OK) {
        status = mpx_run_linear(&driver);
    }
    mpx_driver_free(&driver);
    return status;
}

/* (K + s Kg) x = 0. */
static mp_status find_buckling_modes(mp_solve *solve, const mpx_state *linear, size_t count,
                                     mpx_modes *modes, mp_error *error)
{
    const mpx_model *model = solve->model;
    mpx_pencil pencil;
    mp_status status = mpx_pencil_init(
        &pencil, model, NULL, mpx_symmetric_backend(&solve->settings), &solve->monitor, error);
    if (status == MP_OK) {
        const double compression =
            model->ops->geometric(model, linear->u, linear->force_noise, pencil.matrix);
        mpx_pencil_take_b(&pencil, -1);
        status = mpx_pencil_solve(&pencil, count,
                                  compression > 0 ? MPX_LARGEST_BUCKLING_STRAIN / compression : 0,
                                  modes, error);
    }
    mpx_pencil_free(&pencil);
    return status;
}

static mp_status finish(mp_solve *solve, mpx_modes *modes, mpx_mode_check check, mp_status status)
{
    if (status == MP_OK) {
        mpx_modes_free(&solve->modes);
        solve->modes = *modes;
        solve->mode_check = check;
    } else {
        mpx_modes_free(modes);
    }
    return mpx_end_analysis(solve, status);
}

static mp_status check_mode_count(size_t count, mp_error *error)
{
    return mpx_blame(mpx_check_count("the count of modes", count, MPX_MAX_MODES, error), error,
                     "count");
}

mp_status mp_solve_find_buckling(mp_solve *solve, size_t count, mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    MPX_TRY(check_mode_count(count, error));
    mpx_begin_analysis(solve, true);
    mpx_state linear;
    mpx_modes modes = {0};
    mpx_mode_check check = {0};
    mp_status status = solve_linear_state(solve, &linear, error);
    if (status == MP_OK) {
        status = find_buckling_modes(solve, &linear, count, &modes, error);
    }
    if (status == MP_OK) {
        check.camber_lost =
            (modes.count > 0 ? modes.values[0] : 1) * mpx_camber_lost(solve->model, &linear);
        status = mpx_check_buckling(solve, &linear, &modes, &check, error);
    }
    mpx_state_free(&linear);
    return finish(solve, &modes, check, status);
}

static mp_status distort_to_first_mode(mp_solve *solve, const mpx_modes *modes, mp_error *error)
{
    if (modes->count == 0) {
        return MPX_REFUSE(
            error, "mesh.imperfection",
            "the imperfection is to be the first buckling mode, but these loads buckle "
            "nothing in this model; use a bow, or the lattice model");
    }
    for (size_t i = 0; i < solve->model->size; i++) {
        modes->shapes[i] *= solve->mesh->imperfection_amplitude;
    }
    return solve->model->ops->distort(solve->model, modes->shapes, error);
}

mp_status mpx_apply_mode_imperfection(mp_solve *solve, mp_error *error)
{
    mpx_state linear;
    mpx_modes modes = {0};
    mp_status status = solve_linear_state(solve, &linear, error);
    if (status == MP_OK) {
        status = find_buckling_modes(solve, &linear, 1, &modes, error);
    }
    if (status == MP_OK && modes.count > 0) {
        status = mpx_check_buckling(solve, &linear, &modes, &solve->imperfection_check, error);
    }
    if (status == MP_OK) {
        status = distort_to_first_mode(solve, &modes, error);
    }
    mpx_state_free(&linear);
    mpx_modes_free(&modes);
    return status;
}

mp_status mpx_make_vibration_pencil(const mp_solve *solve, const mpx_model *model,
                                    const mpx_state *preload, mpx_pencil *pencil, mp_error *error)
{
    const double *about = preload != NULL ? preload->u : NULL;
    MPX_TRY(mpx_pencil_init(pencil, model, preload, mpx_symmetric_backend(&solve->settings),
                            &solve->monitor, error));
    model->ops->mass(model, about, pencil->matrix);
    mpx_pencil_take_b(pencil, 1);
    return MP_OK;
}

static mp_status check_preload(const mp_solve *solve, mp_error *error)
{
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
    mpx_pencil pencil;
    mp_status status = mpx_make_vibration_pencil(
        solve, solve->model, preload == MP_PRELOAD_STATIC ? &solve->state : NULL, &pencil, error);
    if (status == MP_OK) {
        status = mpx_pencil_solve(&pencil, count, HUGE_VAL, &modes, error);
    }
    mpx_pencil_free(&pencil);
    if (status == MP_OK) {
        status = mpx_check_vibration(solve, preload == MP_PRELOAD_STATIC, &modes, &check, error);
    }
    for (size_t i = 0; i < modes.count; i++) {
        modes.values[i] = sqrt(modes.values[i]) / (2 * MPX_PI);
    }
    return finish(solve, &modes, check, status);
}
