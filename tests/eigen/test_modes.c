/* Buckling factors and frequencies, against their classical limits. */
#include "reference.h"
#include "support.h"

#include <stdlib.h>

/* The first values of k L for a column or a beam, by tests/reference/closed_forms.py. They are the
 * roots of tan kL = kL, of cos kL cosh kL = -1, and of cos kL cosh kL = 1. */
static const double clamped_pinned_roots[] = {4.493409, 7.725252, 10.904122};
static const double cantilever_roots[] = {1.875104, 4.694091, 7.854757};
static const double clamped_roots[] = {4.730041, 7.853205, 10.995608};

/* EI = 1, mass 1 and length 10; all but rigid in shear and along its axis. */
static mp_mesh *slender(unsigned left, unsigned right, double compression)
{
    mp_mesh *mesh = make_span(MP_MESH_BEAM, timoshenko_core(1e6, 1, 1e6, 1), 10, left, right);
    assert_ok(mp_mesh_set_elements_per_cell(mesh, 60, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, 10, MP_UX, -compression, &last_error));
    return mesh;
}

static void eulers_columns_buckle_at_their_loads(void **state)
{
    (void)state;
    const struct {
        unsigned left, right;
        const double *kl;
    } rows[] = {{MP_PINNED, MP_ROLLER, (const double[]){PI, 2 * PI, 3 * PI}},
                {MP_CLAMPED, 0, (const double[]){PI / 2, 3 * PI / 2, 5 * PI / 2}},
                {MP_CLAMPED, MP_ROLLER, clamped_pinned_roots},
                {MP_CLAMPED, MP_CLAMPED & ~MP_HOLD_UX,
                 (const double[]){2 * PI, 2 * clamped_pinned_roots[0], 4 * PI}}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        mp_solve *solve = make_solver(slender(rows[i].left, rows[i].right, 1), MP_GEOMETRY_LINEAR);
        assert_ok(mp_solve_find_buckling(solve, 3, &last_error));
        for (size_t j = 0; j < 3; j++) {
            assert_close(mode_value(solve, j), pow(rows[i].kl[j] / 10, 2), 1e-4);
        }
        mp_solve_destroy(solve);
    }
}

static void classical_beams_vibrate_at_their_frequencies(void **state)
{
    (void)state;
    const struct {
        unsigned left, right;
        const double *kl;
    } rows[] = {{MP_PINNED, MP_PINNED, (const double[]){PI, 2 * PI, 3 * PI}},
                {MP_CLAMPED, 0, cantilever_roots},
                {MP_CLAMPED, MP_CLAMPED, clamped_roots}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        mp_solve *solve = make_solver(slender(rows[i].left, rows[i].right, 0), MP_GEOMETRY_LINEAR);
        assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 3, &last_error));
        for (size_t j = 0; j < 3; j++) {
            assert_close(mode_value(solve, j), pow(rows[i].kl[j] / 10, 2) / (2 * PI), 1e-4);
        }
        mp_solve_destroy(solve);
    }
}

static void a_mode_is_a_sine_of_unit_height(void **state)
{
    (void)state;
    /* The nodes of any equal mesh lie on the sine, and a coarse one has the least rounding. */
    mp_mesh *mesh = slender(MP_PINNED, MP_ROLLER, 1);
    assert_ok(mp_mesh_set_elements_per_cell(mesh, 2, &last_error));
    mp_solve *solve = make_solver(mesh, MP_GEOMETRY_LINEAR);
    assert_ok(mp_solve_find_buckling(solve, 2, &last_error));
    double *x = node_column(solve, 1, MP_NODE_X);
    double *uy = node_column(solve, 1, MP_NODE_UY);
    for (size_t i = 0; i < mp_solve_count(solve, MP_NODES); i++) {
        assert_within(uy[i], sin(2 * PI * x[i] / 10), 1e-7);
    }
    free(x);
    free(uy);
    mp_solve_destroy(solve);
}

/* f = f0 sqrt(1 - P / Pcr) for a pinned beam. */
static void an_axial_load_changes_the_pitch(void **state)
{
    (void)state;
    for (int variant = 0; variant < 4; variant++) {
        const mp_mesh_kind kind = (mp_mesh_kind)(variant % 2);
        const double share = variant < 2 ? 0.64 : -3;
        mp_mesh *mesh = make_span(kind, make_core(MP_SHAPE_WEB), 24, MP_PINNED, MP_ROLLER);
        const double critical = web_column_load(kind);
        assert_ok(mp_mesh_add_point_load(mesh, 2.88, MP_UX, -share * critical, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
        assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 1, &last_error));
        const double unloaded = mode_value(solve, 0);
        assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_STATIC, 1, &last_error));
        assert_close(mode_value(solve, 0), unloaded * sqrt(1 - share), 0.005);
        mp_solve_destroy(solve);
    }
}

/* Clamps cut the beam into equal spans, so that every frequency is there five times. */
static void a_multiple_eigenvalue_gives_independent_shapes(void **state)
{
    (void)state;
    mp_mesh *mesh = slender(MP_CLAMPED, MP_CLAMPED, 0);
    for (int i = 1; i < 5; i++) {
        assert_ok(mp_mesh_add_support(mesh, 2 * i, MP_CLAMPED, &last_error));
    }
    mp_solve *solve = make_solver(mesh, MP_GEOMETRY_LINEAR);
    assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 7, &last_error));
    double middles[5][5];
    for (int i = 0; i < 7; i++) {
        assert_close(mode_value(solve, (size_t)i), pow(clamped_roots[i / 5] / 2, 2) / (2 * PI),
                     1e-3);
    }
    for (int i = 0; i < 5; i++) {
        double *uy = node_column(solve, i, MP_NODE_UY);
        for (int span = 0; span < 5; span++) {
            middles[i][span] = uy[60 + 120 * span];
        }
        free(uy);
        for (int j = 0; j < i; j++) {
            double product = 0;
            for (int span = 0; span < 5; span++) {
                product += middles[i][span] * middles[j][span];
            }
            assert_within(product, 0, 1e-6);
        }
    }
    mp_solve_destroy(solve);
}

/* A long corrugated column has a local mode in every panel, all within a hair of each other. The
 * margin finds the lowest by another method, with exact members. */
static void a_tight_cluster_is_resolved_in_order(void **state)
{
    (void)state;
    mp_mesh *mesh =
        make_span(MP_MESH_LATTICE, make_core(MP_SHAPE_CORRUGATED), 60, MP_PINNED, MP_ROLLER);
    assert_ok(mp_mesh_set_member_divisions(mesh, 8, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, mp_mesh_length(mesh), MP_UX, -1e4, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    assert_ok(mp_solve_find_buckling(solve, 5, &last_error));
    assert_close(mode_value(solve, 0), recovery_of(solve).buckling_margin, 1e-3);
    for (size_t i = 1; i < 5; i++) {
        assert_true(mode_value(solve, i) > mode_value(solve, i - 1));
        assert_close(mode_value(solve, i), mode_value(solve, i - 1), 0.005);
    }
    mp_solve_destroy(solve);
}

static void only_the_modes_that_exist_are_returned(void **state)
{
    (void)state;
    mp_solve *solve = make_solver(slender(MP_PINNED, MP_ROLLER, -1), MP_GEOMETRY_LINEAR);
    assert_ok(mp_solve_find_buckling(solve, 3, &last_error));
    assert_int_equal(mp_solve_count(solve, MP_MODES), 0);
    mp_solve_destroy(solve);

    /* Only ux and uy of the one free node have mass: 2 / 3, on a stiffness of 2. */
    mp_mesh *mesh = make_span(MP_MESH_BEAM, timoshenko_core(1, 1, 1, 1), 2, MP_CLAMPED, MP_CLAMPED);
    assert_ok(mp_mesh_set_elements_per_cell(mesh, 1, &last_error));
    solve = make_solver(mesh, MP_GEOMETRY_LINEAR);
    assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 9, &last_error));
    assert_int_equal(mp_solve_count(solve, MP_MODES), 2);
    assert_close(mode_value(solve, 0), sqrt(3) / (2 * PI), 1e-9);
    mp_solve_destroy(solve);
}

static void the_beam_warns_of_modes_that_it_cannot_see(void **state)
{
    (void)state;
    mp_solve *solve =
        make_solver(published_mesh(CORRUGATED_CLAMPED, MP_MESH_BEAM), MP_GEOMETRY_LINEAR);
    assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
    assert_int_equal(mp_solve_count(solve, MP_MODES), 0);
    assert_close(warning_value(solve, MP_WARNING_LOCAL_BUCKLING),
                 lattice_buckling_factor[CORRUGATED_CLAMPED], 1e-3);
    assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 2, &last_error));
    assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 0);
    assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 6, &last_error));
    assert_within(warning_value(solve, MP_WARNING_LOCAL_VIBRATION), 3, 0);
    mp_solve_destroy(solve);
}

static mp_solve *vibrating_column(mp_mesh_kind kind, double force)
{
    mp_mesh *mesh = make_span(kind, make_core(MP_SHAPE_Y_FRAME), 30, MP_PINNED, MP_ROLLER);
    assert_ok(mp_mesh_add_point_load(mesh, mp_mesh_length(mesh), MP_UX, -force, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
    assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_STATIC, 3, &last_error));
    return solve;
}

/* The lattice buckles at 20.3 kN and the beam at 22.6, so compression slows the lattice more. */
static void loaded_frequencies_are_checked_under_the_load(void **state)
{
    (void)state;
    const double forces[] = {8e3, 18e3};
    for (int i = 0; i < 2; i++) {
        mp_solve *beam = vibrating_column(MP_MESH_BEAM, forces[i]);
        mp_solve *lattice = vibrating_column(MP_MESH_LATTICE, forces[i]);
        assert_int_equal(mode_value(lattice, 0) < 0.9 * mode_value(beam, 0), i);
        assert_int_equal(has_warning(beam, MP_WARNING_LOCAL_VIBRATION), i);
        mp_solve_destroy(beam);
        mp_solve_destroy(lattice);
    }
    mp_solve *past_the_lattice = vibrating_column(MP_MESH_BEAM, 21e3);
    assert_within(warning_value(past_the_lattice, MP_WARNING_LOCAL_VIBRATION), 0, 0);
    mp_solve_destroy(past_the_lattice);
}

/* The beam shears where it is compressed over less than a cell, which no lattice can do. */
static void a_buckling_mode_that_the_lattice_lacks_is_pointed_out(void **state)
{
    (void)state;
    mp_mesh *mesh = make_span(MP_MESH_BEAM, make_core(MP_SHAPE_Y_FRAME), 12, MP_CLAMPED, 0);
    assert_ok(mp_mesh_add_point_load(mesh, 0.03, MP_UX, -1e5, &last_error));
    mp_solve *solve = make_solver(mesh, MP_GEOMETRY_LINEAR);
    assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
    assert_true(has_warning(solve, MP_WARNING_LATTICE_DIFFERS));
    mp_solve_destroy(solve);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(eulers_columns_buckle_at_their_loads),
        cmocka_unit_test(classical_beams_vibrate_at_their_frequencies),
        cmocka_unit_test(a_mode_is_a_sine_of_unit_height),
        cmocka_unit_test(an_axial_load_changes_the_pitch),
        cmocka_unit_test(a_multiple_eigenvalue_gives_independent_shapes),
        cmocka_unit_test(a_tight_cluster_is_resolved_in_order),
        cmocka_unit_test(only_the_modes_that_exist_are_returned),
        cmocka_unit_test(the_beam_warns_of_modes_that_it_cannot_see),
        cmocka_unit_test(loaded_frequencies_are_checked_under_the_load),
        cmocka_unit_test(a_buckling_mode_that_the_lattice_lacks_is_pointed_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
