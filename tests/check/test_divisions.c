/* A lattice says when its elements are too long for what its members do. */
#include "reference.h"
#include "support.h"

static mp_solve *corrugated_lattice(size_t divisions)
{
    mp_mesh *mesh = published_mesh(CORRUGATED_CLAMPED, MP_MESH_LATTICE);
    assert_ok(mp_mesh_set_member_divisions(mesh, divisions, &last_error));
    return make_solver(mesh, MP_GEOMETRY_NONLINEAR);
}

static void modes_that_elements_cannot_follow_are_reported(void **state)
{
    (void)state;
    const double factor = lattice_buckling_factor[CORRUGATED_CLAMPED];
    const double *frequencies = lattice_hz[CORRUGATED_CLAMPED];
    for (size_t divisions = 1; divisions <= 4; divisions *= 2) {
        mp_solve *solve = corrugated_lattice(divisions);
        assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
        assert_int_equal(mode_value(solve, 0) > 1.03 * factor, divisions == 1);
        assert_int_equal(warning_value(solve, MP_WARNING_FEW_DIVISIONS) > 2, divisions == 1);

        for (size_t i = 0; i < 3; i++) {
            assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, i + 1, &last_error));
            assert_int_equal(has_warning(solve, MP_WARNING_FEW_DIVISIONS),
                             mode_value(solve, i) > 1.03 * frequencies[i]);
        }
        mp_solve_destroy(solve);
    }
}

static void compression_shortens_the_waves_of_a_vibration(void **state)
{
    (void)state;
    mp_mesh *mesh = published_mesh_at(CORRUGATED_CLAMPED, MP_MESH_LATTICE, 440);
    assert_ok(mp_mesh_set_member_divisions(mesh, 1, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
    for (int preload = MP_PRELOAD_NONE; preload <= MP_PRELOAD_STATIC; preload++) {
        assert_ok(mp_solve_find_frequencies(solve, (mp_preload)preload, 1, &last_error));
        assert_int_equal(has_warning(solve, MP_WARNING_FEW_DIVISIONS),
                         preload == MP_PRELOAD_STATIC);
    }
    mp_solve_destroy(solve);
}

static mp_solve *thin_faced_lattice(size_t divisions)
{
    mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    cell.connection = MP_CONNECTION_RIGID;
    cell.joint_stiffness = 0;
    cell.length = 0.2;
    cell.face_thickness = 0.0005;
    cell.core_thickness = 0.002;
    cell.face_modulus = cell.core_modulus = 210e9;
    mp_core *core = NULL;
    assert_ok(mp_core_create(&cell, &core, &last_error));
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, core, 24, MP_CLAMPED, MP_CLAMPED);
    add_uniform_load(mesh, -100);
    assert_ok(mp_mesh_set_member_divisions(mesh, divisions, &last_error));
    return solved(mesh, MP_GEOMETRY_NONLINEAR);
}

static void a_taut_face_asks_for_the_divisions_that_it_needs(void **state)
{
    (void)state;
    /* From OpenSees, by tests/reference/lattices.py. */
    const double taut_face_mpa = 535.3;
    mp_solve *coarse = thin_faced_lattice(4);
    /* docs/validation.md reports this error, and the one below. */
    assert_within(percent_error(recovery_of(coarse).max_stress, 1e6 * taut_face_mpa), 26.5, 0.05);
    assert_true(has_warning(coarse, MP_WARNING_FEW_DIVISIONS));
    mp_solve *fine = thin_faced_lattice((size_t)warning_value(coarse, MP_WARNING_FEW_DIVISIONS));
    assert_close(recovery_of(fine).max_stress, 1e6 * taut_face_mpa, 0.006);
    assert_int_equal(mp_solve_count(fine, MP_WARNINGS), 0);
    mp_solve_destroy(coarse);
    mp_solve_destroy(fine);
}

/* Its axial forces are too small to change how any member bends. The lattice model reaches the same
 * state in load steps. */
static void a_light_load_divides_no_member(void **state)
{
    (void)state;
    mp_recovery recoveries[2];
    for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_mesh *mesh = published_mesh_at(CORRUGATED_CLAMPED, (mp_mesh_kind)kind, 10);
        assert_ok(mp_mesh_set_member_divisions(mesh, 1, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
        recoveries[kind] = recovery_of(solve);
        mp_solve_destroy(solve);
    }
    assert_close(recoveries[0].max_deflection, recoveries[1].max_deflection, 1e-8);
    assert_close(recoveries[0].max_stress, recoveries[1].max_stress, 1e-8);
    assert_close(recoveries[0].buckling_margin, recoveries[1].buckling_margin, 1e-6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(modes_that_elements_cannot_follow_are_reported),
        cmocka_unit_test(compression_shortens_the_waves_of_a_vibration),
        cmocka_unit_test(a_taut_face_asks_for_the_divisions_that_it_needs),
        cmocka_unit_test(a_light_load_divides_no_member),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
