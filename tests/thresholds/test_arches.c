/* The rise that an arch may lose, and how sharply a stable path must turn to count as buckling.
 *
 * A shallow pinned arch of rise a, shaped and loaded as half a sine wave, keeps that shape. Take
 * the radius of gyration sqrt(EI / EA) as the unit of length, and EI (pi / L)^4 as the unit of
 * load. When the crown has come down to the height y, the load there is
 *
 *     q = (a - y) + (a^2 - y^2) y / 4,
 *
 * and the thrust is (a^2 - y^2) / 4 times Euler's load. Linear theory keeps the first order in
 * a - y: q = (a - y) (1 + a^2 / 2), with a thrust of a (a - y) / 2. */
#include "sides.h"

#define SPAN 100
#define RADIUS 0.1
#define BENDING_STIFFNESS 1e6

static double sine_load(double x, void *peak)
{
    return -*(const double *)peak * sin(PI * x / SPAN);
}

static mp_solve *make_arch(double rise, double load, mp_geometry geometry)
{
    const double axial_stiffness = BENDING_STIFFNESS / (RADIUS * RADIUS);
    mp_core *core = timoshenko_core(axial_stiffness, BENDING_STIFFNESS, axial_stiffness, 0);
    mp_mesh *mesh = make_span(MP_MESH_BEAM, core, SPAN, MP_PINNED, MP_PINNED);
    double peak = load * RADIUS * BENDING_STIFFNESS * pow(PI / SPAN, 4);
    assert_ok(mp_mesh_set_elements_per_cell(mesh, 1, &last_error));
    assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_BOW, rise * RADIUS, &last_error));
    assert_ok(mp_mesh_add_load_function(mesh, 0, SPAN, sine_load, &peak, &last_error));
    return make_solver(mesh, geometry);
}

static double load_at_height(double rise, double height)
{
    return rise - height + (rise * rise - height * height) * height / 4;
}

static void a_linear_arch_may_lose_5_percent_of_its_rise(void **state)
{
    (void)state;
    const double rise = 3;
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const double lost = beside(0.05, side, 0.001);
        mp_solve *solve = make_arch(rise, lost * rise * (1 + rise * rise / 2), MP_GEOMETRY_LINEAR);
        assert_ok(mp_solve_run(solve, &last_error));
        assert_warning(solve, MP_WARNING_SNAP_THROUGH, side == ABOVE, lost, 1e-3);
        mp_solve_destroy(solve);
    }
}

/* A high arch buckles in two half waves, at a thrust of four times Euler's load. By linear theory
 * it has then lost the share 8 / a^2 of its rise. */
static void an_arch_may_lose_5_percent_of_its_rise_before_it_buckles(void **state)
{
    (void)state;
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const double lost = beside(0.05, side, 0.001);
        mp_solve *solve = make_arch(sqrt(8 / lost), 1, MP_GEOMETRY_LINEAR);
        assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
        assert_warning(solve, MP_WARNING_SNAP_THROUGH, side == ABOVE, lost, 5e-3);
        mp_solve_destroy(solve);
    }
}

/* An arch with a < 2 has no limit load, so a load can hold it at any height. */
static void check_nonlinear_arch(double lost, bool warned)
{
    const double rise = 1.5;
    mp_solve *solve =
        make_arch(rise, load_at_height(rise, (1 - lost) * rise), MP_GEOMETRY_NONLINEAR);
    assert_ok(mp_solve_run(solve, &last_error));
    assert_warning(solve, MP_WARNING_SNAP_THROUGH, warned, lost, 1e-3);
    mp_solve_destroy(solve);
}

static void a_nonlinear_arch_may_lose_20_percent_of_its_rise(void **state)
{
    (void)state;
    check_nonlinear_arch(0.196, false);
    check_nonlinear_arch(0.204, true);
}

static void an_arch_that_has_lost_all_its_rise_cannot_snap(void **state)
{
    (void)state;
    check_nonlinear_arch(0.99, true);
    check_nonlinear_arch(1.01, false);
}

/* The stiffness is k = -dq/dy = 1 - a^2 / 4 + 3 y^2 / 4 and the compliance is 1 / k, so
 * d log(compliance) / d log(q) = 3 q y / (2 k^2). Returns its peak, and the load there. */
static double peak_sharpness(double rise, double *load)
{
    double peak = 0;
    for (int i = 0; i < 1000; i++) {
        const double height = rise * i / 1000;
        const double stiffness = 1 - rise * rise / 4 + 3 * height * height / 4;
        const double sharpness =
            1.5 * load_at_height(rise, height) * height / (stiffness * stiffness);
        if (sharpness > peak) {
            peak = sharpness;
            *load = load_at_height(rise, height);
        }
    }
    return peak;
}

/* Just short of a = 2, the arch almost snaps but is never unstable. The solver sees the sharpness
 * as a mean over one step, so the steps are short. */
static void a_stable_path_has_a_critical_load_above_a_sharpness_of_40(void **state)
{
    (void)state;
    const double rises[] = {[BELOW] = 1.906, [ABOVE] = 1.911};
    const double full_load = 2;
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        double critical_load = 0;
        assert_beside(peak_sharpness(rises[side], &critical_load), 40, side, 2.5);
        mp_solve *solve = make_arch(rises[side], full_load, MP_GEOMETRY_NONLINEAR);
        assert_ok(mp_solve_set_steps(solve, 400, &last_error));
        assert_ok(mp_solve_run(solve, &last_error));
        assert_int_equal(isfinite(summary_of(solve).critical_load_factor) != 0, side == ABOVE);
        assert_warning(solve, MP_WARNING_STABILITY_LOST, side == ABOVE, critical_load / full_load,
                       3e-3);
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_linear_arch_may_lose_5_percent_of_its_rise),
        cmocka_unit_test(an_arch_may_lose_5_percent_of_its_rise_before_it_buckles),
        cmocka_unit_test(a_nonlinear_arch_may_lose_20_percent_of_its_rise),
        cmocka_unit_test(an_arch_that_has_lost_all_its_rise_cannot_snap),
        cmocka_unit_test(a_stable_path_has_a_critical_load_above_a_sharpness_of_40),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
