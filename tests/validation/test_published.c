/* The five beams of Nampally, Karttunen and Reddy (2019). Each tolerance is the agreement that
 * docs/validation.md states. */
#include "reference.h"
#include "support.h"

#define SEVEN_DIGITS 5e-7

static mp_solve *solve_case(int which, mp_mesh_kind kind, mp_geometry geometry, size_t elements)
{
    mp_mesh *mesh = published_mesh((published_case)which, kind);
    assert_ok(mp_mesh_set_elements_per_cell(mesh, elements, &last_error));
    assert_ok(mp_mesh_set_member_divisions(mesh, elements, &last_error));
    return solved(mesh, geometry);
}

static double millimetres(const mp_solve *solve)
{
    return -1e3 * summary_of(solve).max_deflection;
}

static double deflection_of(int which, mp_mesh_kind kind, mp_geometry geometry, size_t elements)
{
    mp_solve *solve = solve_case(which, kind, geometry, elements);
    const double deflection = millimetres(solve);
    mp_solve_destroy(solve);
    return deflection;
}

static void beam_deflections(void **state)
{
    (void)state;
    /* With 64 elements a cell. From a separate implementation of the same theory, whose code we do
     * not have. */
    const double fine[] = {29.7806, 28.21585, 112.0949, 87.93309, 28.76576};
    for (int i = 0; i < PUBLISHED_CASES; i++) {
        assert_close(deflection_of(i, MP_MESH_BEAM, MP_GEOMETRY_LINEAR, 4), beam_linear_mm[i],
                     SEVEN_DIGITS);
        assert_close(deflection_of(i, MP_MESH_BEAM, MP_GEOMETRY_NONLINEAR, 4), beam_nonlinear_mm[i],
                     SEVEN_DIGITS);
        assert_close(deflection_of(i, MP_MESH_BEAM, MP_GEOMETRY_NONLINEAR, 64), fine[i],
                     SEVEN_DIGITS);
    }
}

/* The paper's text gives 88 mm and 2.9 mm, at 100 N/m. */
static void deflections_printed_in_the_paper(void **state)
{
    (void)state;
    const double printed[2][2] = {{88, 0.5}, {2.9, 0.05}};
    for (int i = 0; i < 2; i++) {
        mp_solve *solve =
            solved(published_mesh_at((published_case)(Y_FRAME_CLAMPED + i), MP_MESH_BEAM, 100),
                   MP_GEOMETRY_NONLINEAR);
        assert_within(millimetres(solve), printed[i][0], printed[i][1]);
        mp_solve_destroy(solve);
    }
}

static void a_linear_lattice_is_exact_with_any_divisions(void **state)
{
    (void)state;
    for (int i = 0; i < PUBLISHED_CASES; i++) {
        for (size_t divisions = 1; divisions <= 8; divisions *= 2) {
            mp_solve *solve = solve_case(i, MP_MESH_LATTICE, MP_GEOMETRY_LINEAR, divisions);
            assert_close(millimetres(solve), lattice_linear_mm[i], SEVEN_DIGITS);
            assert_close(recovery_of(solve).max_stress, 1e6 * lattice_linear_mpa[i], SEVEN_DIGITS);
            mp_solve_destroy(solve);
        }
    }
}

static void a_nonlinear_lattice_converges_with_its_divisions(void **state)
{
    (void)state;
    const struct {
        size_t divisions;
        double deflection, stress;
    } tolerances[] = {{1, 1.5e-3, 0.018}, {2, 6e-4, 3e-3}, {4, 5e-5, 6e-4}, {8, 3e-6, 3e-4}};
    for (int i = 0; i < UNBUCKLED_CASES; i++) {
        for (size_t j = 0; j < COUNT_OF(tolerances); j++) {
            mp_solve *solve =
                solve_case(i, MP_MESH_LATTICE, MP_GEOMETRY_NONLINEAR, tolerances[j].divisions);
            assert_close(millimetres(solve), lattice_nonlinear_mm[i], tolerances[j].deflection);
            assert_close(recovery_of(solve).max_stress, 1e6 * lattice_nonlinear_mpa[i],
                         tolerances[j].stress);
            mp_solve_destroy(solve);
        }
    }
}

static void one_element_a_cell_is_the_web_lattice(void **state)
{
    (void)state;
    assert_close(deflection_of(WEB_CLAMPED, MP_MESH_BEAM, MP_GEOMETRY_LINEAR, 1),
                 lattice_linear_mm[WEB_CLAMPED], SEVEN_DIGITS);
}

static void the_beam_gives_the_lattices_deflection_and_stress(void **state)
{
    (void)state;
    for (int i = 0; i < PUBLISHED_CASES; i++) {
        mp_solve *solve = solve_case(i, MP_MESH_BEAM, MP_GEOMETRY_LINEAR, 4);
        assert_close(millimetres(solve), lattice_linear_mm[i], 0.015);
        assert_close(recovery_of(solve).max_stress, 1e6 * lattice_linear_mpa[i], SEVEN_DIGITS);
        mp_solve_destroy(solve);
    }
    for (int i = 0; i < UNBUCKLED_CASES; i++) {
        mp_solve *solve = solve_case(i, MP_MESH_BEAM, MP_GEOMETRY_NONLINEAR, 4);
        assert_close(millimetres(solve), lattice_nonlinear_mm[i], 0.028);
        assert_close(-1e3 * recovery_of(solve).lattice_deflection, lattice_nonlinear_mm[i], 6e-4);
        assert_close(recovery_of(solve).max_stress, 1e6 * lattice_nonlinear_mpa[i], 0.003);
        mp_solve_destroy(solve);
    }
}

static void only_the_corrugated_beam_warns(void **state)
{
    (void)state;
    for (int i = 0; i < PUBLISHED_CASES; i++) {
        mp_solve *solve = solve_case(i, MP_MESH_BEAM, MP_GEOMETRY_NONLINEAR, 4);
        assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 0);
        recovery_of(solve);
        assert_int_equal(mp_solve_count(solve, MP_WARNINGS), i == CORRUGATED_CLAMPED);
        assert_int_equal(has_warning(solve, MP_WARNING_LOCAL_BUCKLING), i == CORRUGATED_CLAMPED);
        mp_solve_destroy(solve);
    }
}

static void both_models_give_the_margin_of_the_nonlinear_lattice(void **state)
{
    (void)state;
    /* From OpenSees, by tests/reference/lattices.py. */
    const double hexagonal_margin = 1.931;
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_solve *solve = solve_case(HEXAGONAL_CLAMPED, kind, MP_GEOMETRY_NONLINEAR, 4);
        assert_close(recovery_of(solve).buckling_margin, hexagonal_margin, 1e-3);
        mp_solve_destroy(solve);
    }
}

static void buckling_factors_converge_with_the_divisions(void **state)
{
    (void)state;
    const struct {
        size_t divisions;
        double tolerance;
    } rows[] = {{1, 0.98}, {2, 0.016}, {4, 3e-3}, {8, 2e-4}};
    for (int i = 0; i < PUBLISHED_CASES; i++) {
        for (size_t j = 0; j < COUNT_OF(rows); j++) {
            mp_solve *solve = solve_case(i, MP_MESH_LATTICE, MP_GEOMETRY_LINEAR, rows[j].divisions);
            assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
            assert_close(mode_value(solve, 0), lattice_buckling_factor[i], rows[j].tolerance);
            mp_solve_destroy(solve);
        }
        mp_solve *beam = solve_case(i, MP_MESH_BEAM, MP_GEOMETRY_LINEAR, 4);
        assert_close(recovery_of(beam).buckling_margin, lattice_buckling_factor[i], 1e-3);
        mp_solve_destroy(beam);
    }
}

static void frequencies(void **state)
{
    (void)state;
    for (int i = 0; i < PUBLISHED_CASES; i++) {
        mp_solve *solve = solve_case(i, MP_MESH_LATTICE, MP_GEOMETRY_LINEAR, 8);
        assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 4, &last_error));
        for (size_t j = 0; j < 4; j++) {
            assert_digits(mode_value(solve, j), lattice_hz[i][j], 5);
        }
        mp_solve_destroy(solve);

        solve = solve_case(i, MP_MESH_BEAM, MP_GEOMETRY_LINEAR, 4);
        assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 1, &last_error));
        assert_close(mode_value(solve, 0), lattice_hz[i][0], 0.009);
        mp_solve_destroy(solve);
    }
}

static mp_solve *buckle_column(int which, mp_mesh_kind kind)
{
    const size_t cells[PUBLISHED_COLUMNS] = {24, 48, 30, 30};
    mp_mesh *mesh =
        make_span(kind, make_core((mp_shape)(which + 1)), cells[which], MP_PINNED, MP_ROLLER);
    assert_ok(mp_mesh_set_member_divisions(mesh, 8, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, mp_mesh_length(mesh), MP_UX, -1000, &last_error));
    mp_solve *solve = make_solver(mesh, MP_GEOMETRY_LINEAR);
    assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
    return solve;
}

static void columns(void **state)
{
    (void)state;
    for (int i = 0; i < PUBLISHED_COLUMNS; i++) {
        mp_solve *lattice = buckle_column(i, MP_MESH_LATTICE);
        assert_close(mode_value(lattice, 0), lattice_column_kn[i], 2e-4);
        assert_int_equal(mp_solve_count(lattice, MP_WARNINGS), 0);
        mp_solve_destroy(lattice);

        mp_solve *beam = buckle_column(i, MP_MESH_BEAM);
        assert_digits(mode_value(beam, 0), beam_column_kn[i], i == WEB_COLUMN ? 5 : 4);
        if (i == WEB_COLUMN) {
            assert_int_equal(mp_solve_count(beam, MP_WARNINGS), 0);
        } else {
            assert_close(warning_value(beam, MP_WARNING_LOCAL_BUCKLING), lattice_column_kn[i],
                         1e-3);
        }
        mp_solve_destroy(beam);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(beam_deflections),
        cmocka_unit_test(deflections_printed_in_the_paper),
        cmocka_unit_test(a_linear_lattice_is_exact_with_any_divisions),
        cmocka_unit_test(a_nonlinear_lattice_converges_with_its_divisions),
        cmocka_unit_test(one_element_a_cell_is_the_web_lattice),
        cmocka_unit_test(the_beam_gives_the_lattices_deflection_and_stress),
        cmocka_unit_test(only_the_corrugated_beam_warns),
        cmocka_unit_test(both_models_give_the_margin_of_the_nonlinear_lattice),
        cmocka_unit_test(buckling_factors_converge_with_the_divisions),
        cmocka_unit_test(frequencies),
        cmocka_unit_test(columns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
