/* How long a lattice's elements may be. A member bends in waves of number k, and an element of
 * length L is judged by k L. The members here are the faces of a web core, which share an axial
 * force equally. */
#include "sides.h"

/* Of one face. */
static double bending_stiffness(mp_dimensions cell)
{
    return cell.face_modulus * cell.width * pow(cell.face_thickness, 3) / 12;
}

static mp_mesh *divided_lattice(mp_dimensions cell, size_t cells, unsigned right, size_t divisions)
{
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, core_of(cell), cells, MP_CLAMPED, right);
    assert_ok(mp_mesh_set_member_divisions(mesh, divisions, &last_error));
    return mesh;
}

static mp_dimensions cell_with_rigid_joints(double web_thickness)
{
    mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    cell.connection = MP_CONNECTION_RIGID;
    cell.joint_stiffness = 0;
    cell.core_thickness = web_thickness;
    return cell;
}

/* In buckling, k^2 = N / EI. A thicker web raises the buckling load, and k with it. */
static void a_buckling_mode_may_have_a_kl_of_3(void **state)
{
    (void)state;
    const double web_thicknesses[] = {[BELOW] = 0.0037, [ABOVE] = 0.0045};
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const mp_dimensions cell = cell_with_rigid_joints(web_thicknesses[side]);
        mp_mesh *mesh = divided_lattice(cell, 4, MP_CLAMPED & ~MP_HOLD_UX, 1);
        add_end_force(mesh, -1);
        mp_solve *solve = buckled(mesh, 1);
        const double k = sqrt(mode_value(solve, 0) / 2 / bending_stiffness(cell));
        assert_beside(k * cell.length, 3, side, 0.1);
        assert_warning(solve, MP_WARNING_FEW_DIVISIONS, side == ABOVE, 2, 0);
        mp_solve_destroy(solve);
    }
}

/* In vibration, k^4 = m omega^2 / EI. A lighter web raises the frequency of the highest mode that
 * is asked for. */
static void a_vibration_mode_may_have_a_kl_of_3(void **state)
{
    (void)state;
    const double web_thicknesses[] = {[BELOW] = 0.0015, [ABOVE] = 0.0008};
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const mp_dimensions cell = cell_with_rigid_joints(web_thicknesses[side]);
        const double mass_per_length = cell.density * cell.width * cell.face_thickness;
        mp_solve *solve = vibrated(divided_lattice(cell, 16, MP_CLAMPED, 1), 15);
        const double omega = 2 * PI * mode_value(solve, 14);
        const double k = pow(mass_per_length * omega * omega / bending_stiffness(cell), 0.25);
        assert_beside(k * cell.length, 3, side, 0.1);
        assert_warning(solve, MP_WARNING_FEW_DIVISIONS, side == ABOVE, 2, 0);
        mp_solve_destroy(solve);
    }
}

/* In tension, k^2 = N / EI. `face_kl` is k times the length of a whole face. */
static mp_solve *recovered_tie(double face_kl, size_t divisions)
{
    mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    cell.face_thickness = 0.001;
    mp_mesh *mesh = divided_lattice(cell, 2, MP_ROLLER, divisions);
    add_end_force(mesh, 2 * bending_stiffness(cell) * pow(face_kl / cell.length, 2));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
    recovery_of(solve);
    return solve;
}

static void an_element_in_tension_may_have_a_kl_of_4(void **state)
{
    (void)state;
    for (size_t divisions = 1; divisions <= 4; divisions *= 4) {
        for (threshold_side side = BELOW; side <= ABOVE; side++) {
            mp_solve *solve = recovered_tie((double)divisions * beside(4, side, 0.04), divisions);
            assert_int_equal(has_warning(solve, MP_WARNING_FEW_DIVISIONS), side == ABOVE);
            mp_solve_destroy(solve);
        }
    }
}

static void the_divisions_that_are_asked_for_bring_kl_down_to_2(void **state)
{
    (void)state;
    const double needed[] = {[BELOW] = 10, [ABOVE] = 11};
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        mp_solve *solve = recovered_tie(10 * beside(2, side, 0.02), 4);
        assert_warning(solve, MP_WARNING_FEW_DIVISIONS, true, needed[side], 0);
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_buckling_mode_may_have_a_kl_of_3),
        cmocka_unit_test(a_vibration_mode_may_have_a_kl_of_3),
        cmocka_unit_test(an_element_in_tension_may_have_a_kl_of_4),
        cmocka_unit_test(the_divisions_that_are_asked_for_bring_kl_down_to_2),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
