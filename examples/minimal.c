#include <micropolar/micropolar.h>
#include <stdio.h>

int main(void)
{
    /* A laser-welded steel web core, in SI units: 24 cells, clamped, under 1 kN/m. */
    const mp_dimensions cell = {.size = sizeof cell,
                                .shape = MP_SHAPE_WEB,
                                .connection = MP_CONNECTION_SPRING,
                                .joint_stiffness = 2675,
                                .length = 0.12,
                                .height = 0.043,
                                .width = 0.05,
                                .face_thickness = 0.003,
                                .face_modulus = 212e9,
                                .core_thickness = 0.004,
                                .core_modulus = 200e9};
    const double span = 24 * cell.length;
    mp_core *core = NULL;
    mp_mesh *mesh = NULL;
    mp_solve *solve = NULL;
    mp_summary summary = {.size = sizeof summary};
    mp_error error;

    const int failed = mp_core_create(&cell, &core, &error) ||
                       mp_mesh_create(MP_MESH_BEAM, core, 24, &mesh, &error) ||
                       mp_mesh_add_support(mesh, 0, MP_CLAMPED, &error) ||
                       mp_mesh_add_support(mesh, span, MP_CLAMPED, &error) ||
                       mp_mesh_add_distributed_load(mesh, 0, span, -1000, -1000, &error) ||
                       mp_solve_create(mesh, &solve, &error) || mp_solve_run(solve, &error) ||
                       mp_solve_get_summary(solve, &summary, &error);
    if (failed) {
        fprintf(stderr, "%s\n", error.message);
    } else {
        printf("deflection: %.3f mm\n", -1000 * summary.max_deflection);
    }
    mp_solve_destroy(solve);
    mp_mesh_destroy(mesh);
    mp_core_destroy(core);
    return failed;
}
