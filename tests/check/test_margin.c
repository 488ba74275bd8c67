/* The buckling margin: its value, place and shape. */
#include "support.h"

#include <stdlib.h>

/* Squeezed between clamps, both faces are Euler's built-in column. */
static void the_margin_of_a_clamped_member_is_eulers(void **state)
{
    (void)state;
    mp_mesh *mesh =
        make_span(MP_MESH_BEAM, make_core(MP_SHAPE_WEB), 1, MP_CLAMPED, MP_CLAMPED & ~MP_HOLD_UX);
    assert_ok(mp_mesh_add_point_load(mesh, 0.12, MP_UX, -2e4, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    const double ei = 212e9 * 0.05 * pow(0.003, 3) / 12;
    assert_close(recovery_of(solve).buckling_margin, 4 * PI * PI * ei / (0.12 * 0.12) / 1e4, 1e-9);
    mp_solve_destroy(solve);
}

/* The hogging moment is largest at the clamps, where it compresses the bottom face. */
static void the_margin_has_a_place_and_a_shape(void **state)
{
    (void)state;
    mp_solve *solve =
        solved(published_mesh(CORRUGATED_CLAMPED, MP_MESH_BEAM), MP_GEOMETRY_NONLINEAR);
    const mp_recovery recovery = recovery_of(solve);
    mp_member member = {.size = sizeof member};
    mp_member_place place = {.size = sizeof place};
    assert_ok(mp_solve_get_member(solve, recovery.buckling_member, &member, &place, &last_error));
    assert_true(place.cell == 0 || place.cell == 29);
    double *y = joint_column(solve, MP_STATE_STATIC, MP_JOINT_Y);
    assert_within(y[member.start] + y[member.end], -0.44, 1e-15);
    /* The face moves most in the next cell, where no clamp holds it. */
    mp_point curve[3];
    const size_t per_cell = mp_solve_count(solve, MP_MEMBERS) / 30;
    const size_t next =
        place.cell == 0 ? recovery.buckling_member + per_cell : recovery.buckling_member - per_cell;
    assert_ok(mp_solve_get_member_curve(solve, MP_STATE_MARGIN, next, curve, 3, &last_error));
    assert_within(fabs(curve[1].y), 1, 0.05);
    double *uy = node_column(solve, MP_STATE_MARGIN, MP_NODE_UY);
    assert_within(uy[60], 0, 0.01);
    /* The clamped ends have not moved. */
    double *ux = joint_column(solve, MP_STATE_STATIC, MP_JOINT_UX);
    double *tied = joint_column(solve, MP_STATE_STATIC, MP_JOINT_TIED);
    for (size_t i = 0; i < mp_solve_count(solve, MP_JOINTS); i++) {
        assert_within(ux[i] * tied[i], 0, 1e-15);
    }
    free(ux);
    free(tied);
    free(y);
    free(uy);
    mp_solve_destroy(solve);
}

static mp_core *core_with(mp_shape shape, double face_thickness, double core_thickness)
{
    mp_dimensions cell = published_cell(shape);
    cell.face_thickness = face_thickness;
    cell.core_thickness = core_thickness;
    mp_core *core = NULL;
    assert_ok(mp_core_create(&cell, &core, &last_error));
    return core;
}

/* A thin core, whose members are all but clamped; and a push that starts inside a member. */
static mp_solve *awkward_for_the_margin(mp_mesh_kind kind, int which)
{
    mp_core *core =
        which == 0 ? core_with(MP_SHAPE_CORRUGATED, 0.006, 0.001) : make_core(MP_SHAPE_Y_FRAME);
    mp_mesh *mesh = make_span(kind, core, 12, MP_PINNED, MP_ROLLER);
    assert_ok(mp_mesh_set_member_divisions(mesh, 20, &last_error));
    if (which == 0) {
        add_uniform_load(mesh, -30);
    } else {
        assert_ok(mp_mesh_add_point_load(mesh, 0.3 * 0.53, MP_UX, -1e4, &last_error));
    }
    return solved(mesh, MP_GEOMETRY_LINEAR);
}

static void the_linear_margin_is_the_buckling_factor_of_a_fine_lattice(void **state)
{
    (void)state;
    for (int which = 0; which < 2; which++) {
        mp_solve *beam = awkward_for_the_margin(MP_MESH_BEAM, which);
        mp_solve *lattice = awkward_for_the_margin(MP_MESH_LATTICE, which);
        assert_ok(mp_solve_find_buckling(lattice, 1, &last_error));
        assert_close(recovery_of(beam).buckling_margin, mode_value(lattice, 0), 1e-3);
        assert_close(recovery_of(lattice).buckling_margin, mode_value(lattice, 0), 1e-3);
        mp_solve_destroy(beam);
        mp_solve_destroy(lattice);
    }
}

static void a_push_between_joints_needs_no_finer_mesh(void **state)
{
    (void)state;
    /* From OpenSees with a node under the load, by tests/reference/lattices.py. */
    const double push_factor = 0.9217;
    for (size_t divisions = 1; divisions <= 4; divisions++) {
        mp_mesh *mesh =
            make_span(MP_MESH_LATTICE, make_core(MP_SHAPE_CORRUGATED), 12, MP_CLAMPED, 0);
        assert_ok(mp_mesh_set_member_divisions(mesh, divisions, &last_error));
        assert_ok(mp_mesh_add_point_load(mesh, 0.2, MP_UX, -1e5, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
        assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
        assert_close(mode_value(solve, 0), push_factor, 1e-3);
        assert_close(summary_of(solve).critical_load_factor, push_factor, 0.01);
        mp_solve_destroy(solve);
    }
}

/* A web-core column on an elastic foundation buckles as a whole, which the beam can see. */
static void springs_inside_cells_do_not_stiffen_the_margin(void **state)
{
    (void)state;
    mp_mesh *mesh = make_span(MP_MESH_BEAM, make_core(MP_SHAPE_WEB), 40, MP_HOLD_UX, 0);
    for (int i = 0; i <= 160; i++) {
        assert_ok(mp_mesh_add_spring(mesh, 0.03 * i, MP_UY, 300, &last_error));
    }
    assert_ok(mp_mesh_add_point_load(mesh, 4.8, MP_UX, -5000, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
    assert_close(recovery_of(solve).buckling_margin, mode_value(solve, 0), 0.03);
    mp_solve_destroy(solve);
}

/* The loaded panel folds long before its axial force alone would buckle it. */
static void a_panel_that_folds_sets_the_margin(void **state)
{
    (void)state;
    mp_solve *solves[2];
    for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_mesh *mesh = make_span((mp_mesh_kind)kind, core_with(MP_SHAPE_WEB, 0.001, 0.004), 12,
                                  MP_PINNED, MP_ROLLER);
        assert_ok(mp_mesh_set_member_divisions(mesh, 8, &last_error));
        assert_ok(mp_mesh_add_point_load(mesh, 0.78, MP_UY, -250, &last_error));
        solves[kind] = solved(mesh, MP_GEOMETRY_NONLINEAR);
    }
    assert_close(recovery_of(solves[MP_MESH_BEAM]).buckling_margin,
                 summary_of(solves[MP_MESH_LATTICE]).critical_load_factor, 0.005);
    assert_true(has_warning(solves[MP_MESH_BEAM], MP_WARNING_LOCAL_BUCKLING));
    mp_solve_destroy(solves[0]);
    mp_solve_destroy(solves[1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_margin_of_a_clamped_member_is_eulers),
        cmocka_unit_test(the_margin_has_a_place_and_a_shape),
        cmocka_unit_test(the_linear_margin_is_the_buckling_factor_of_a_fine_lattice),
        cmocka_unit_test(a_push_between_joints_needs_no_finer_mesh),
        cmocka_unit_test(springs_inside_cells_do_not_stiffen_the_margin),
        cmocka_unit_test(a_panel_that_folds_sets_the_margin),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
