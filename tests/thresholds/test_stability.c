/* The limits on the buckling margin, and the load at which a state becomes unstable. */
#include "sides.h"

/* A short span that is balanced on one pin and a rotational spring k, with a weight P on its top
 * face, is an inverted pendulum of length h / 2. It tips at P = 2 k / h, and stays upright until
 * then, so that its margin is 2 k / (h P) in a linear and in a nonlinear analysis. */
static mp_solve *pendulum(mp_mesh_kind kind, mp_geometry geometry, double margin)
{
    const mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    const double spring = 1;
    const double weight = 2 * spring / (cell.height * margin);
    mp_mesh *mesh = make_span(kind, core_of(cell), 2, 0, 0);
    assert_ok(mp_mesh_add_support(mesh, cell.length, MP_PINNED, &last_error));
    assert_ok(mp_mesh_add_spring(mesh, cell.length, MP_PHI, spring, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, cell.length, MP_UY, -weight, &last_error));
    return solved(mesh, geometry);
}

static void check_least_margin(mp_mesh_kind kind, mp_geometry geometry, double least)
{
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const double margin = beside(least, side, 0.003);
        mp_solve *solve = pendulum(kind, geometry, margin);
        assert_close(recovery_of(solve).buckling_margin, margin, 1e-3);
        assert_warning(solve, MP_WARNING_LOCAL_BUCKLING, side == BELOW, margin, 1e-3);
        mp_solve_destroy(solve);
    }
}

static void a_linear_state_needs_a_margin_above_1(void **state)
{
    (void)state;
    check_least_margin(MP_MESH_BEAM, MP_GEOMETRY_LINEAR, 1);
    check_least_margin(MP_MESH_LATTICE, MP_GEOMETRY_LINEAR, 1);
}

static void a_nonlinear_state_needs_5_percent_more(void **state)
{
    (void)state;
    check_least_margin(MP_MESH_BEAM, MP_GEOMETRY_NONLINEAR, 1.05);
    check_least_margin(MP_MESH_LATTICE, MP_GEOMETRY_NONLINEAR, 1.05);
}

/* A moment of `lean` times P h / 2 makes the pendulum lean from the start. In units of 2 k / h, its
 * weight at the angle t is then t / (sin t + lean cos t), whose slope at first is 1 / lean. Returns
 * the factor by which that slope falls. */
static double softening_of_pendulum(double lean)
{
    double least = HUGE_VAL;
    for (int i = 0; i < 1000; i++) {
        const double t = i / 1000.0;
        const double arm = sin(t) + lean * cos(t);
        least = fmin(least, (arm - t * (cos(t) - lean * sin(t))) / (arm * arm));
    }
    return 1 / (lean * least);
}

/* Its sharpness stays near 10, so that alone gives no critical load. */
static void a_stable_path_has_a_critical_load_once_it_softens_100_times(void **state)
{
    (void)state;
    const double leans[] = {[BELOW] = 0.034, [ABOVE] = 0.0315};
    const mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    const double spring = 1;
    const double weight = 1.2 * 2 * spring / cell.height;
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        assert_beside(softening_of_pendulum(leans[side]), 100, side, 9);
        mp_mesh *mesh = make_span(MP_MESH_LATTICE, core_of(cell), 2, 0, 0);
        assert_ok(mp_mesh_add_support(mesh, cell.length, MP_PINNED, &last_error));
        assert_ok(mp_mesh_add_spring(mesh, cell.length, MP_PHI, spring, &last_error));
        assert_ok(mp_mesh_add_point_load(mesh, cell.length, MP_UY, -weight, &last_error));
        assert_ok(mp_mesh_add_point_load(mesh, cell.length, MP_PHI,
                                         leans[side] * weight * cell.height / 2, &last_error));
        mp_solve *solve = make_solver(mesh, MP_GEOMETRY_NONLINEAR);
        assert_ok(mp_solve_set_steps(solve, 100, &last_error));
        assert_ok(mp_solve_set_tolerance(solve, 1e-12, &last_error));
        assert_ok(mp_solve_run(solve, &last_error));
        assert_int_equal(has_warning(solve, MP_WARNING_STABILITY_LOST), side == ABOVE);
        mp_solve_destroy(solve);
    }
}

static void a_margin_above_100_is_reported_as_infinite(void **state)
{
    (void)state;
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_solve *below = pendulum(kind, MP_GEOMETRY_LINEAR, 99);
        mp_solve *above = pendulum(kind, MP_GEOMETRY_LINEAR, 101);
        assert_close(recovery_of(below).buckling_margin, 99, 1e-3);
        assert_true(isinf(recovery_of(above).buckling_margin));
        mp_solve_destroy(below);
        mp_solve_destroy(above);
    }
}

static void a_linear_state_is_unstable_past_eulers_load(void **state)
{
    (void)state;
    const double bending_stiffness = 1e3;
    const double eulers_load = PI * PI * bending_stiffness / (12 * 12);
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        mp_core *core = timoshenko_core(1e7, bending_stiffness, 1e7, 0);
        mp_mesh *mesh = make_span(MP_MESH_BEAM, core, 12, MP_PINNED, MP_ROLLER);
        add_end_force(mesh, -beside(1, side, 0.003) * eulers_load);
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        assert_int_equal(summary_of(solve).stable, side == BELOW);
        assert_warning(solve, MP_WARNING_UNSTABLE_STATE, side == ABOVE, 1, 0);
        mp_solve_destroy(solve);
    }
}

static void a_nonlinear_path_loses_stability_at_the_tipping_load(void **state)
{
    (void)state;
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const double margin = beside(1, side, 0.003);
        mp_solve *solve = pendulum(MP_MESH_LATTICE, MP_GEOMETRY_NONLINEAR, margin);
        assert_warning(solve, MP_WARNING_STABILITY_LOST, side == BELOW, margin, 1e-3);
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_linear_state_needs_a_margin_above_1),
        cmocka_unit_test(a_nonlinear_state_needs_5_percent_more),
        cmocka_unit_test(a_stable_path_has_a_critical_load_once_it_softens_100_times),
        cmocka_unit_test(a_margin_above_100_is_reported_as_infinite),
        cmocka_unit_test(a_linear_state_is_unstable_past_eulers_load),
        cmocka_unit_test(a_nonlinear_path_loses_stability_at_the_tipping_load),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
