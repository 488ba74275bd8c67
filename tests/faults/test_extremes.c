/* Numbers that are finite but absurd. Each call may refuse them, but none may hang, or succeed with
 * a result that is not finite or is out of balance. */
#include "refusal.h"

static const double scales[] = {1e-310, 1e-300, 1e-160, 1e-100, 1e-30,
                                1e30,   1e100,  1e160,  1e290,  1e303};

typedef enum quantity {
    LENGTH,
    HEIGHT,
    WIDTH,
    THICKNESS,
    FACE_MODULUS,
    CORE_MODULUS,
    JOINT_STIFFNESS,
    DENSITY,
    SPRING,
    POINT_LOAD,
    DISTRIBUTED_LOAD,
    SETTLEMENT,
    QUANTITY_COUNT
} quantity;

typedef struct trial {
    mp_mesh_kind kind;
    mp_geometry geometry;
    quantity scaled;
    double scale;
} trial;

static double value_of(const trial *which, quantity asked, double usual)
{
    return asked == which->scaled ? usual * which->scale : usual;
}

static size_t complaints;

static void expect(const trial *which, bool holds, const char *what)
{
    if (!holds) {
        print_error("kind %d, geometry %d, quantity %d times %g: %s\n", (int)which->kind,
                    (int)which->geometry, (int)which->scaled, which->scale, what);
        complaints++;
    }
}

static bool create_core(const trial *which, mp_core **core)
{
    mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    cell.length = value_of(which, LENGTH, cell.length);
    cell.height = value_of(which, HEIGHT, cell.height);
    cell.width = value_of(which, WIDTH, cell.width);
    cell.face_thickness = value_of(which, THICKNESS, cell.face_thickness);
    cell.face_modulus = value_of(which, FACE_MODULUS, cell.face_modulus);
    cell.core_modulus = value_of(which, CORE_MODULUS, cell.core_modulus);
    cell.joint_stiffness = value_of(which, JOINT_STIFFNESS, cell.joint_stiffness);
    cell.density = value_of(which, DENSITY, cell.density);
    if (mp_core_create(&cell, core, NULL) != MP_OK) {
        return false;
    }
    const mp_core_info info = info_of(*core);
    const double equivalents[] = {info.axial_stiffness, info.bending_stiffness,
                                  info.shear_stiffness};
    FOR_EACH (double, value, equivalents) {
        expect(which, isfinite(*value) && *value > 0, "a classical stiffness");
    }
    FOR_EACH (double, entry, info.stiffness) {
        expect(which, isfinite(*entry), "an entry of C");
    }
    return true;
}

/* Stores the sum of the loads in *load. */
static bool create_solver(const trial *which, job *work, double *load)
{
    if (mp_mesh_create(which->kind, work->core, 2, &work->mesh, NULL) != MP_OK) {
        return false;
    }
    mp_mesh *mesh = work->mesh;
    const double end = mp_mesh_length(mesh);
    const double force = value_of(which, POINT_LOAD, -100);
    const double q = value_of(which, DISTRIBUTED_LOAD, -100);
    *load = force + q * end;
    return !(mp_mesh_set_member_divisions(mesh, 1, NULL) ||
             mp_mesh_add_support(mesh, 0, MP_PINNED, NULL) ||
             mp_mesh_add_displacement(mesh, end, MP_UX, value_of(which, SETTLEMENT, -1e-6), NULL) ||
             mp_mesh_add_spring(mesh, end, MP_UY, value_of(which, SPRING, 1e6), NULL) ||
             mp_mesh_add_point_load(mesh, 0.3 * end, MP_UY, force, NULL) ||
             mp_mesh_add_distributed_load(mesh, 0, end, q, q, NULL) ||
             mp_solve_create(mesh, &work->solve, NULL) ||
             mp_solve_set_geometry(work->solve, which->geometry, NULL) ||
             mp_solve_set_steps(work->solve, 2, NULL));
}

static void check_modes(const trial *which, const mp_solve *solve, const char *what)
{
    for (size_t i = 0; i < mp_solve_count(solve, MP_MODES); i++) {
        expect(which, isfinite(mode_value(solve, i)) && mode_value(solve, i) > 0, what);
    }
}

/* Returns whether the static analysis succeeded. */
static bool analyse(const trial *which, mp_solve *solve, double load)
{
    const bool converged = mp_solve_run(solve, NULL) == MP_OK;
    expect(which, isfinite(summary_of(solve).max_deflection), "the deflection");
    if (converged) {
        const mp_reaction left = reaction_of(solve, 0);
        const double unbalanced = left.force[MP_UY] + reaction_of(solve, 1).force[MP_UY] + load;
        expect(which, fabs(unbalanced) <= 1e-5 * (fabs(load) + fabs(left.force[MP_UX])), "balance");
    }
    if (mp_solve_recover(solve, NULL) == MP_OK) {
        const mp_recovery recovery = recovery_of(solve);
        expect(which, isfinite(recovery.max_stress), "the stress");
        expect(which, recovery.buckling_margin > 0 || recovery.outcome == MP_RECOVERY_UNSOLVED,
               "the buckling margin");
    }
    if (mp_solve_find_buckling(solve, 1, NULL) == MP_OK) {
        check_modes(which, solve, "a buckling factor");
    }
    if (mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 1, NULL) == MP_OK) {
        check_modes(which, solve, "a frequency");
    }
    return converged;
}

static bool attempt(const trial *which)
{
    job work = {0};
    double load = 0;
    const bool converged = create_core(which, &work.core) && create_solver(which, &work, &load) &&
                           analyse(which, work.solve, load);
    end_job(&work);
    return converged;
}

static void absurd_numbers_give_errors_or_sound_results(void **state)
{
    (void)state;
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        for (mp_geometry geometry = 0; geometry <= MP_GEOMETRY_LINEAR; geometry++) {
            assert_true(attempt(&(trial){kind, geometry, LENGTH, 1}));
            for (quantity scaled = 0; scaled < QUANTITY_COUNT; scaled++) {
                FOR_EACH (double, scale, scales) {
                    attempt(&(trial){kind, geometry, scaled, *scale});
                }
            }
        }
    }
    assert_int_equal(complaints, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(absurd_numbers_give_errors_or_sound_results),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
