/* The mp_solve handle: its life, and the static analysis. */
#include "api/solve.h"

#include <stdlib.h>

static mp_status build(mp_solve *solve, const mp_mesh *mesh, mp_error *error)
{
    solve->settings = mpx_default_settings();
    MPX_TRY(mpx_mesh_freeze(mesh, &solve->mesh, error));
    MPX_TRY(mpx_model_create(solve->mesh, &solve->model, error));
    MPX_TRY(mpx_state_init(&solve->state, solve->model, error));
    if (solve->mesh->imperfection == MP_IMPERFECTION_MODE) {
        return mpx_apply_mode_imperfection(solve, error);
    }
    return MP_OK;
}

mp_status mp_solve_create(const mp_mesh *mesh, mp_solve **solve, mp_error *error)
{
    MPX_REQUIRE(mesh, error);
    MPX_REQUIRE(solve, error);
    mp_solve *created = MPX_NEW(mp_solve, 1);
    if (created == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    const mp_status status = build(created, mesh, error);
    if (status != MP_OK) {
        mp_solve_destroy(created);
        return status;
    }
    *solve = created;
    return MP_OK;
}

void mp_solve_destroy(mp_solve *solve)
{
    if (solve == NULL) {
        return;
    }
    if (solve->busy) {
        solve->monitor.abandoned = true;
        return;
    }
    mpx_modes_free(&solve->modes);
    mpx_recovered_destroy(solve->recovered);
    mpx_state_free(&solve->state);
    mpx_model_destroy(solve->model);
    mp_mesh_destroy(solve->mesh);
    free(solve);
}

mp_status mpx_require_idle(const mp_solve *solve, mp_error *error)
{
    MPX_REQUIRE(solve, error);
    if (solve->busy) {
        return MPX_FAIL(error, MP_ERROR_CALL_ORDER,
                        "the solver is running; from its callback, use only the getters");
    }
    return MP_OK;
}

mp_status mpx_require_run(const mp_solve *solve, mp_error *error)
{
    MPX_REQUIRE(solve, error);
    if (!solve->has_run) {
        return MPX_FAIL(error, MP_ERROR_CALL_ORDER,
                        "there is no static state yet; call mp_solve_run first");
    }
    return MP_OK;
}

void mpx_begin_analysis(mp_solve *solve, bool searching)
{
    solve->busy = true;
    solve->monitor.searching = searching;
}

mp_status mpx_end_analysis(mp_solve *solve, mp_status status)
{
    solve->busy = false;
    if (solve->monitor.abandoned) {
        mp_solve_destroy(solve);
    }
    return status;
}

static mp_status run_method(mpx_driver *driver)
{
    if (!driver->state->nonlinear) {
        return mpx_run_linear(driver);
    }
    switch (driver->settings->method) {
    case MP_METHOD_PICARD:
        return mpx_run_picard(driver);
    case MP_METHOD_ARC_LENGTH:
        return mpx_run_arc_length(driver);
    case MP_METHOD_NEWTON:
        break;
    }
    return mpx_run_newton(driver, 1);
}

mp_status mp_solve_run(mp_solve *solve, mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    mpx_begin_analysis(solve, false);
    mpx_driver driver;
    mp_status status = mpx_driver_init(&driver, solve->model, &solve->settings, &solve->monitor,
                                       &solve->state, error);
    if (status == MP_OK) {
        mpx_recovered_destroy(solve->recovered);
        solve->recovered = NULL;
        mpx_state_reset(&solve->state, solve->model,
                        solve->settings.geometry == MP_GEOMETRY_NONLINEAR);
        solve->has_run = true;
        solve->run_status = MP_OK;
        solve->largest_rotation = solve->camber_lost = 0;
        status = solve->run_status = run_method(&driver);
        solve->largest_rotation = mpx_largest_rotation(solve->model, &solve->state);
        solve->camber_lost = mpx_camber_lost(solve->model, &solve->state);
    }
    mpx_driver_free(&driver);
    return mpx_end_analysis(solve, status);
}

mp_status mp_solve_recover(mp_solve *solve, mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    MPX_TRY(mpx_require_run(solve, error));
    if (solve->recovered != NULL) {
        return MP_OK;
    }
    mpx_begin_analysis(solve, true);
    return mpx_end_analysis(solve, mpx_recover(solve->model, &solve->state, 1,
                                               mpx_symmetric_backend(&solve->settings),
                                               &solve->monitor, &solve->recovered, error));
}
