/* Both kinds of callback: a load given as a function of x, and a monitor that prints each step and
 * stops the analysis once the beam sags more than it may. SI units. */
#include <micropolar/micropolar.h>

#include <math.h>
#include <stdio.h>

#define CELLS 30

typedef struct snow_drift {
    double span, peak;
} snow_drift;

static double drift_load(double x, void *user)
{
    const snow_drift *drift = user;
    return -drift->peak * sin(acos(-1) * x / drift->span);
}

typedef struct monitor {
    const mp_solve *solve;
    double allowed_sag;
} monitor;

static int watch_sag(const mp_progress *progress, void *user)
{
    const monitor *watch = user;
    if (progress->event != MP_EVENT_STEP) {
        return 0;
    }
    mp_step step = {.size = sizeof step};
    if (mp_solve_get_step(watch->solve, progress->step, &step, NULL) != MP_OK) {
        return 1;
    }
    printf("%3.0f %% of the load: %7.3f mm\n", 100 * step.load_factor, -1000 * step.max_deflection);
    return -step.max_deflection > watch->allowed_sag;
}

static mp_status load_until_it_sags(mp_solve *solve, double allowed_sag, mp_error *error)
{
    monitor watch = {solve, allowed_sag};
    mp_status status = mp_solve_set_progress(solve, watch_sag, &watch, error);
    if (status == MP_OK) {
        status = mp_solve_run(solve, error);
    }
    if (status != MP_ERROR_CANCELLED) {
        return status;
    }
    /* A cancelled analysis keeps its last converged state. */
    mp_reaction left = {.size = sizeof left};
    status = mp_solve_get_reaction(solve, 0, &left, error);
    if (status == MP_OK) {
        printf("stopped past %.1f mm; left reaction: %.3f N\n", 1000 * allowed_sag,
               left.force[MP_UY]);
    }
    return status;
}

int main(void)
{
    const mp_dimensions cell = {.size = sizeof cell,
                                .shape = MP_SHAPE_WEB,
                                .length = 0.12,
                                .height = 0.043,
                                .width = 0.05,
                                .face_thickness = 0.003,
                                .core_thickness = 0.004,
                                .face_modulus = 212e9,
                                .core_modulus = 200e9};
    snow_drift drift = {.span = CELLS * cell.length, .peak = 200};
    mp_core *core = NULL;
    mp_mesh *mesh = NULL;
    mp_solve *solve = NULL;
    mp_error error;

    const int failed = mp_core_create(&cell, &core, &error) ||
                       mp_mesh_create(MP_MESH_BEAM, core, CELLS, &mesh, &error) ||
                       mp_mesh_add_support(mesh, 0, MP_PINNED, &error) ||
                       mp_mesh_add_support(mesh, drift.span, MP_ROLLER, &error) ||
                       mp_mesh_add_load_function(mesh, 0, drift.span, drift_load, &drift, &error) ||
                       mp_solve_create(mesh, &solve, &error) ||
                       load_until_it_sags(solve, drift.span / 300, &error);
    if (failed) {
        fprintf(stderr, "%s\n", error.message);
    }
    mp_solve_destroy(solve);
    mp_mesh_destroy(mesh);
    mp_core_destroy(core);
    return failed;
}
