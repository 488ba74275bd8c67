/* The five beams of Nampally, Karttunen and Reddy (2019). Expected values are from an independent
 * implementation of the same theory, unless a comment says that they are the paper's. */
#include "support.h"

#define SIX_DIGITS 5e-7

static mp_solve *solve_case(int which, mp_mesh_kind kind, mp_geometry geometry, size_t elements)
{
    mp_mesh *mesh = published_mesh((published_case)which, kind);
    assert_ok(mp_mesh_set_elements_per_cell(mesh, elements, &last_error));
    assert_ok(mp_mesh_set_member_divisions(mesh, elements, &last_error));
    return solved(mesh, geometry);
}

/* Skips the cases that have no figure. */
static void assert_deflections(mp_mesh_kind kind, mp_geometry geometry, size_t elements,
                               const double millimetres[PUBLISHED_CASES], double tolerance)
{
    for (int i = 0; i < PUBLISHED_CASES && millimetres[i] > 0; i++) {
        mp_solve *solve = solve_case(i, kind, geometry, elements);
        assert_close(-1e3 * summary_of(solve).max_deflection, millimetres[i], tolerance);
        mp_solve_destroy(solve);
    }
}

static void beam_deflections(void **state)
{
    (void)state;
    const double linear[] = {60.56584, 55.81511, 161.0037, 122.4053, 28.78893};
    const double nonlinear[] = {29.78116, 28.21567, 112.0944, 87.93406, 28.75825};
    const double fine[] = {29.7806, 28.21585, 112.0949, 87.93309, 28.76576};
    assert_deflections(MP_MESH_BEAM, MP_GEOMETRY_LINEAR, 4, linear, SIX_DIGITS);
    assert_deflections(MP_MESH_BEAM, MP_GEOMETRY_NONLINEAR, 4, nonlinear, SIX_DIGITS);
    assert_deflections(MP_MESH_BEAM, MP_GEOMETRY_NONLINEAR, 64, fine, SIX_DIGITS);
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
        assert_within(-1e3 * summary_of(solve).max_deflection, printed[i][0], printed[i][1]);
        mp_solve_destroy(solve);
    }
}

static void lattice_deflections(void **state)
{
    (void)state;
    const double linear[] = {60.52623, 55.29317, 162.5124, 123.0548, 29.21846};
    const double nonlinear[] = {29.2334, 27.8614, 111.3408, 85.5715, 0};
    /* One element a member is 0.14 % short on the clamped web beam, whose faces are taut. */
    for (size_t divisions = 2; divisions <= 8; divisions *= 2) {
        assert_deflections(MP_MESH_LATTICE, MP_GEOMETRY_LINEAR, divisions, linear, SIX_DIGITS);
        assert_deflections(MP_MESH_LATTICE, MP_GEOMETRY_NONLINEAR, divisions, nonlinear, 1e-3);
    }
}

static void one_element_a_cell_is_the_web_lattice(void **state)
{
    (void)state;
    const double lattice[] = {60.52623, 0, 0, 0, 0};
    assert_deflections(MP_MESH_BEAM, MP_GEOMETRY_LINEAR, 1, lattice, SIX_DIGITS);
}

static void peak_stresses(void **state)
{
    (void)state;
    const double megapascals[2][PUBLISHED_CASES] = {
        [MP_GEOMETRY_LINEAR] = {762.8, 350.3, 1907, 382.7, 212.0},
        [MP_GEOMETRY_NONLINEAR] = {571.1, 283.3, 1480, 272.4, 0}};
    for (int variant = 0; variant < 4; variant++) {
        const mp_mesh_kind kind = (mp_mesh_kind)(variant % 2);
        const mp_geometry geometry = (mp_geometry)(variant / 2);
        const bool rough = kind == MP_MESH_BEAM && geometry == MP_GEOMETRY_NONLINEAR;
        for (int i = 0; i < PUBLISHED_CASES && megapascals[geometry][i] > 0; i++) {
            mp_solve *solve = solve_case(i, kind, geometry, kind == MP_MESH_BEAM ? 4 : 8);
            assert_close(recovery_of(solve).max_stress, 1e6 * megapascals[geometry][i],
                         rough ? 0.01 : 1e-3);
            mp_solve_destroy(solve);
        }
    }
}

static void margins_and_only_the_corrugated_beam_warns(void **state)
{
    (void)state;
    const double margins[] = {100, 21, 1.82, 50, 0.4585};
    for (int i = 0; i < PUBLISHED_CASES; i++) {
        mp_solve *solve = solve_case(i, MP_MESH_BEAM, MP_GEOMETRY_NONLINEAR, 4);
        assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 0);
        const double margin = recovery_of(solve).buckling_margin;
        if (margins[i] >= 50) {
            assert_true(margin > margins[i]);
        } else {
            assert_close(margin, margins[i], 0.03);
        }
        assert_int_equal(mp_solve_count(solve, MP_WARNINGS), i == CORRUGATED_CLAMPED);
        assert_int_equal(has_warning(solve, MP_WARNING_LOCAL_BUCKLING), i == CORRUGATED_CLAMPED);
        mp_solve_destroy(solve);
    }
}

static void linear_buckling_and_frequencies(void **state)
{
    (void)state;
    const double factors[] = {3.543, 2.330, 0.5774, 4.439, 0.4503};
    const double hertz[PUBLISHED_CASES][3] = {{13.361, 26.844, 41.540},
                                              {11.187, 26.081, 40.703},
                                              {8.0513, 16.230, 25.353},
                                              {1.7321, 3.4659, 5.2499},
                                              {11.103, 29.291, 53.034}};
    for (int i = 0; i < PUBLISHED_CASES; i++) {
        mp_solve *solve = solve_case(i, MP_MESH_LATTICE, MP_GEOMETRY_LINEAR, 8);
        assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
        assert_close(mode_value(solve, 0), factors[i], 2e-4);
        assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 3, &last_error));
        for (size_t j = 0; j < 3; j++) {
            assert_close(mode_value(solve, j), hertz[i][j], 5e-5);
        }
        mp_solve_destroy(solve);

        solve = solve_case(i, MP_MESH_BEAM, MP_GEOMETRY_LINEAR, 4);
        assert_close(recovery_of(solve).buckling_margin, factors[i], 1e-3);
        assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 1, &last_error));
        assert_close(mode_value(solve, 0), hertz[i][0], 0.01);
        mp_solve_destroy(solve);
    }
}

static void columns(void **state)
{
    (void)state;
    const size_t cells[] = {24, 48, 30, 30};
    const double kilonewtons[4][2] = {
        {11.918, 11.850}, {34.48, 28.64}, {22.63, 20.35}, {235.5, 28.23}};
    for (int variant = 0; variant < 8; variant++) {
        const int i = variant / 2;
        const mp_mesh_kind kind = (mp_mesh_kind)(variant % 2);
        mp_mesh *mesh =
            make_span(kind, make_core((mp_shape)(i + 1)), cells[i], MP_PINNED, MP_ROLLER);
        assert_ok(mp_mesh_add_point_load(mesh, mp_mesh_length(mesh), MP_UX, -1000, &last_error));
        mp_solve *solve = make_solver(mesh, MP_GEOMETRY_LINEAR);
        assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
        assert_close(mode_value(solve, 0), kilonewtons[i][kind], 2.5e-4);
        if (kind == MP_MESH_BEAM && i > 0) {
            assert_close(warning_value(solve, MP_WARNING_LOCAL_BUCKLING), kilonewtons[i][1], 0.01);
        } else {
            assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 0);
        }
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(beam_deflections),
        cmocka_unit_test(deflections_printed_in_the_paper),
        cmocka_unit_test(lattice_deflections),
        cmocka_unit_test(one_element_a_cell_is_the_web_lattice),
        cmocka_unit_test(peak_stresses),
        cmocka_unit_test(margins_and_only_the_corrugated_beam_warns),
        cmocka_unit_test(linear_buckling_and_frequencies),
        cmocka_unit_test(columns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
