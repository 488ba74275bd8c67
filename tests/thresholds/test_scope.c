/* Where the theory or the arithmetic stops: few cells, large rotations, and rounding. */
#include "sides.h"

#include <float.h>

/* The cells have a length of 1. The longest span is the first one, and then the overhang. */
static void a_span_needs_10_cells(void **state)
{
    (void)state;
    const double lengths[] = {[BELOW] = 9.99, [ABOVE] = 10};
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const double rollers[] = {lengths[side], 15 - lengths[side]};
        for (size_t i = 0; i < COUNT_OF(rollers); i++) {
            mp_mesh *mesh = make_span(MP_MESH_BEAM, timoshenko_core(1, 1, 1, 0), 15, MP_PINNED, 0);
            assert_ok(mp_mesh_add_support(mesh, rollers[i], MP_ROLLER, &last_error));
            mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
            assert_warning(solve, MP_WARNING_FEW_CELLS, side == BELOW, lengths[side], 1e-12);
            mp_solve_destroy(solve);
        }
    }
}

/* A cantilever that is soft in shear takes the slope V / GAs, and its sections hardly turn. */
static void a_slope_may_reach_a_fifth(void **state)
{
    (void)state;
    for (mp_geometry geometry = MP_GEOMETRY_NONLINEAR; geometry <= MP_GEOMETRY_LINEAR; geometry++) {
        for (threshold_side side = BELOW; side <= ABOVE; side++) {
            const double slope = beside(0.2, side, 0.002);
            mp_core *core = timoshenko_core(1e3, 1e6, 1, 0);
            mp_mesh *mesh = make_span(MP_MESH_BEAM, core, 12, MP_CLAMPED, 0);
            assert_ok(mp_mesh_add_point_load(mesh, 12, MP_UY, -slope, &last_error));
            mp_solve *solve = solved(mesh, geometry);
            assert_warning(solve, MP_WARNING_LARGE_ROTATION, side == ABOVE, slope, 1e-3);
            mp_solve_destroy(solve);
        }
    }
}

/* Between pins, such a beam lets all its sections turn together, and stays straight. */
static void a_section_may_turn_by_a_fifth(void **state)
{
    (void)state;
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const double turn = beside(0.2, side, 0.002);
        mp_core *core = timoshenko_core(1e6, 1e6, 1, 0);
        mp_mesh *mesh = make_span(MP_MESH_BEAM, core, 12, MP_PINNED, MP_PINNED);
        assert_ok(mp_mesh_add_displacement(mesh, 0, MP_PHI, turn, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
        assert_within(summary_of(solve).max_deflection, 0, 0.01);
        assert_warning(solve, MP_WARNING_LARGE_ROTATION, side == ABOVE, turn, 1e-12);
        mp_solve_destroy(solve);
    }
}

/* Lifting one end tilts the lattice as a rigid body. */
static void only_a_nonlinear_lattice_may_turn_further(void **state)
{
    (void)state;
    for (mp_geometry geometry = MP_GEOMETRY_NONLINEAR; geometry <= MP_GEOMETRY_LINEAR; geometry++) {
        for (threshold_side side = BELOW; side <= ABOVE; side++) {
            const double slope = beside(0.2, side, 0.002);
            mp_mesh *mesh = make_span(MP_MESH_LATTICE, make_core(MP_SHAPE_WEB), 2, MP_PINNED, 0);
            const double length = mp_mesh_length(mesh);
            assert_ok(mp_mesh_add_displacement(mesh, length, MP_UY, slope * length, &last_error));
            mp_solve *solve = solved(mesh, geometry);
            assert_warning(solve, MP_WARNING_LARGE_ROTATION,
                           side == ABOVE && geometry == MP_GEOMETRY_LINEAR, slope, 1e-6);
            mp_solve_destroy(solve);
        }
    }
}

/* A model whose rounding error is known beforehand. It is one square cell, squeezed between two
 * equal forces, and only a very soft spring keeps it from sliding along its axis. The faces have an
 * axial stiffness of exactly 1 together, and the next double after 1 is 1 + DBL_EPSILON. A spring
 * of (1 + error) DBL_EPSILON therefore enters the stiffness matrix as DBL_EPSILON. Every other
 * number is a small power of two, so that no compiler can round it differently. */
static mp_solve *cell_on_a_soft_spring(double error, mp_geometry geometry)
{
    cell_drawing cell = draw_faces(1, 1, 0);
    draw_member(&cell, -0.5, -0.5, -0.5, 0.5, 0);
    for (size_t i = 0; i < cell.count; i++) {
        mp_member *member = &cell.members[i];
        member->width = member->modulus = member->density = 0;
        member->axial_stiffness = 0x1p-1;
        member->bending_stiffness = 0x1p-10;
    }
    const unsigned sliding = MP_HOLD_UY | MP_HOLD_PHI | MP_HOLD_PSI;
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, drawn_core(&cell), 1, sliding, sliding);
    assert_ok(mp_mesh_set_member_divisions(mesh, 1, &last_error));
    assert_ok(mp_mesh_add_spring(mesh, 0, MP_UX, (1 + error) * DBL_EPSILON, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, 0, MP_UX, 0x1p-10, &last_error));
    add_end_force(mesh, -0x1p-10);
    return make_solver(mesh, geometry);
}

static void rounding_may_change_the_softest_stiffness_by_3_percent(void **state)
{
    (void)state;
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        mp_solve *solve = cell_on_a_soft_spring(beside(0.03, side, 0.001), MP_GEOMETRY_LINEAR);
        assert_ok(mp_solve_run(solve, &last_error));
        recovery_of(solve);
        assert_warning(solve, MP_WARNING_TOO_SLENDER, side == ABOVE, 1, 0);
        mp_solve_destroy(solve);
    }
}

static void a_nonlinear_analysis_is_refused_at_the_same_error(void **state)
{
    (void)state;
    mp_solve *below = cell_on_a_soft_spring(0.029, MP_GEOMETRY_NONLINEAR);
    mp_solve *above = cell_on_a_soft_spring(0.031, MP_GEOMETRY_NONLINEAR);
    assert_ok(mp_solve_run(below, &last_error));
    assert_fails(mp_solve_run(above, &last_error), MP_ERROR_PRECISION, "slender");
    mp_solve_destroy(below);
    mp_solve_destroy(above);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_span_needs_10_cells),
        cmocka_unit_test(a_slope_may_reach_a_fifth),
        cmocka_unit_test(a_section_may_turn_by_a_fifth),
        cmocka_unit_test(only_a_nonlinear_lattice_may_turn_further),
        cmocka_unit_test(rounding_may_change_the_softest_stiffness_by_3_percent),
        cmocka_unit_test(a_nonlinear_analysis_is_refused_at_the_same_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
