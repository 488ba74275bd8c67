/* Member forces, the buckling margin's mode, and warnings. */
#include "support.h"

#include <stdlib.h>

/* One web cell between clamps: its top face is a built-in beam. */
static mp_mesh *one_cell(mp_mesh_kind kind, size_t divisions)
{
    mp_mesh *mesh = make_span(kind, make_core(MP_SHAPE_WEB), 1, MP_CLAMPED, MP_CLAMPED);
    assert_ok(mp_mesh_set_member_divisions(mesh, divisions, &last_error));
    return mesh;
}

#define TOP_FACE 1
#define FACE_MODULUS (0.05 * 0.003 * 0.003 / 6)

static void a_load_between_joints_bends_its_face(void **state)
{
    (void)state;
    const double l = 0.12;
    const double a = 0.03;
    for (size_t divisions = 0; divisions <= 4; divisions++) {
        mp_mesh *mesh =
            divisions ? one_cell(MP_MESH_LATTICE, divisions) : one_cell(MP_MESH_BEAM, 1);
        assert_ok(mp_mesh_add_point_load(mesh, a, MP_UY, -100, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        const mp_recovery recovery = recovery_of(solve);
        const mp_member_forces face = forces_of(solve, TOP_FACE);
        assert_close(face.moment[0], -100 * a * pow(1 - a / l, 2), 1e-10);
        assert_close(face.moment[1], -100 * (l - a) * pow(a / l, 2), 1e-10);
        assert_close(face.shear[0], 100 * pow(1 - a / l, 2) * (1 + 2 * a / l), 1e-10);
        assert_close(face.shear[1], face.shear[0] - 100, 1e-10);
        assert_int_equal(recovery.max_stress_member, TOP_FACE);
        assert_close(recovery.max_stress, -face.moment[0] / FACE_MODULUS, 1e-10);
        mp_solve_destroy(solve);
    }
}

/* A hinged face under a triangular load peaks at q l^2 / (9 sqrt 3), at l / sqrt 3. */
static void the_peak_is_found_inside_a_member(void **state)
{
    (void)state;
    cell_drawing cell = draw_faces(1, 1, 0.003);
    cell.members[TOP_FACE].start_connection = MP_CONNECTION_SPRING;
    cell.members[TOP_FACE].end_connection = MP_CONNECTION_SPRING;
    draw_member(&cell, -0.5, -0.5, -0.5, 0.5, 0.01);
    for (size_t divisions = 1; divisions <= 3; divisions++) {
        mp_mesh *mesh = make_span(MP_MESH_LATTICE, drawn_core(&cell), 1, MP_CLAMPED, MP_CLAMPED);
        assert_ok(mp_mesh_set_member_divisions(mesh, divisions, &last_error));
        assert_ok(mp_mesh_add_distributed_load(mesh, 0, 1, 0, -10, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        const mp_member_forces face = forces_of(solve, TOP_FACE);
        assert_close(face.stress, 10 / (9 * sqrt(3)) / FACE_MODULUS, 1e-6);
        assert_within(face.stress_at.x, 1 / sqrt(3), 1e-3);
        assert_within(face.stress_at.y, 0.5, 0);
        mp_solve_destroy(solve);
    }
}

static void a_members_curve_is_its_elastic_line(void **state)
{
    (void)state;
    mp_mesh *mesh = one_cell(MP_MESH_LATTICE, 2);
    assert_ok(mp_mesh_add_point_load(mesh, 0.06, MP_UY, -100, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    const double sag = -100 * pow(0.12, 3) / (192 * 212e9 * 0.05 * pow(0.003, 3) / 12);
    const double shares[5] = {0, 0.5, 1, 0.5, 0};
    mp_point curve[5];
    assert_ok(mp_solve_get_member_curve(solve, MP_STATE_STATIC, TOP_FACE, curve, 5, &last_error));
    for (int i = 0; i < 5; i++) {
        assert_within(curve[i].y, shares[i] * sag, 1e-15);
    }
    mp_member_place place = {.size = sizeof place};
    assert_ok(mp_solve_get_member(solve, TOP_FACE, NULL, &place, &last_error));
    const mp_joint_column columns[] = {MP_JOINT_X, MP_JOINT_UY, MP_JOINT_LOAD_Y, MP_JOINT_TIED};
    const double expected[] = {0.06, sag, -100, 0};
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        double *values = joint_column(solve, MP_STATE_STATIC, columns[i]);
        assert_close(values[place.first_inner_joint], expected[i], 1e-12);
        free(values);
    }
    mp_solve_destroy(solve);
}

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
    assert_true(isnan(recovery.lattice_deflection));
    mp_member member = {.size = sizeof member};
    mp_member_place place = {.size = sizeof place};
    assert_ok(mp_solve_get_member(solve, recovery.buckling_member, &member, &place, &last_error));
    assert_true(place.cell <= 1 || place.cell >= 28);
    double *y = joint_column(solve, MP_STATE_STATIC, MP_JOINT_Y);
    assert_within(y[member.start] + y[member.end], -0.44, 1e-15);
    mp_point curve[3];
    assert_ok(mp_solve_get_member_curve(solve, MP_STATE_MARGIN, recovery.buckling_member, curve, 3,
                                        &last_error));
    assert_within(fabs(curve[1].y), 1, 0.05);
    double *uy = node_column(solve, MP_STATE_MARGIN, MP_NODE_UY);
    assert_within(uy[60], 0, 0.01);
    /* The joints are shown where the beam has them: the ends have not moved. */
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

static void yield_is_reported_above_the_yield_stress(void **state)
{
    (void)state;
    const double yield_stresses[] = {355e6, 690e6};
    for (int variant = 0; variant < 4; variant++) {
        mp_dimensions cell = published_cell(MP_SHAPE_WEB);
        cell.yield_stress = yield_stresses[variant / 2];
        mp_core *core = NULL;
        assert_ok(mp_core_create(&cell, &core, &last_error));
        mp_mesh *mesh = make_span((mp_mesh_kind)(variant % 2), core, 24, MP_CLAMPED, MP_CLAMPED);
        add_uniform_load(mesh, -1000);
        mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
        assert_close(recovery_of(solve).max_utilisation, 571.1e6 / cell.yield_stress, 0.01);
        assert_int_equal(has_warning(solve, MP_WARNING_YIELD_EXCEEDED), variant < 2);
        mp_solve_destroy(solve);
    }
}

static mp_solve *bend_cantilever(mp_mesh_kind kind, double slope)
{
    mp_mesh *mesh = make_span(kind, make_core(MP_SHAPE_WEB), 200, MP_CLAMPED, 0);
    assert_ok(mp_mesh_set_member_divisions(mesh, 1, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, 24, MP_UY, -2 * slope * 29447 / (24 * 24), &last_error));
    return solved(mesh, MP_GEOMETRY_NONLINEAR);
}

static void large_rotations_warn_where_the_beam_is_two_percent_off(void **state)
{
    (void)state;
    const double slopes[] = {0.19, 0.22};
    for (int i = 0; i < 2; i++) {
        mp_solve *beam = bend_cantilever(MP_MESH_BEAM, slopes[i]);
        mp_solve *lattice = bend_cantilever(MP_MESH_LATTICE, slopes[i]);
        const double ratio = field_at(beam, 24, MP_UY) / field_at(lattice, 24, MP_UY);
        assert_int_equal(ratio > 1.02, i);
        assert_int_equal(has_warning(beam, MP_WARNING_LARGE_ROTATION), i);
        assert_int_equal(mp_solve_count(lattice, MP_WARNINGS), 0);
        mp_solve_destroy(beam);
        mp_solve_destroy(lattice);
    }
}

static void few_cells_warn_where_the_beam_is_five_percent_off(void **state)
{
    (void)state;
    for (size_t cells = 8; cells <= 12; cells += 4) {
        mp_mesh *mesh =
            make_span(MP_MESH_BEAM, make_core(MP_SHAPE_HEXAGONAL), cells, MP_CLAMPED, MP_CLAMPED);
        assert_ok(mp_mesh_add_point_load(mesh, 0.075 * (double)cells, MP_UY, -10, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        assert_int_equal(has_warning(solve, MP_WARNING_FEW_CELLS), cells == 8);
        recovery_of(solve);
        assert_int_equal(has_warning(solve, MP_WARNING_LATTICE_DIFFERS), cells == 8);
        mp_solve_destroy(solve);
    }
}

/* Statics fix the forces away from the support, wherever the lattice is held. */
static void a_support_inside_a_cell_is_recovered_with_a_warning(void **state)
{
    (void)state;
    for (int pair = 0; pair < 2; pair++) {
        mp_mesh *mesh = make_span(MP_MESH_BEAM, make_core(MP_SHAPE_WEB), 25, MP_PINNED, 0);
        const double x = pair ? 0.05 : 1.01;
        assert_ok(mp_mesh_add_support(mesh, x, MP_ROLLER, &last_error));
        assert_ok(mp_mesh_add_point_load(mesh, 3, MP_UY, -10, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        recovery_of(solve);
        assert_within(warning_value(solve, MP_WARNING_SUPPORT_INSIDE_CELL), x, 0);
        const size_t top_face_of_cell_16 = 3 * 16 + TOP_FACE;
        assert_close(forces_of(solve, top_face_of_cell_16).axial[0], 10 * 1.02 / 0.043, 0.005);
        mp_solve_destroy(solve);
    }
}

static void what_cannot_be_recovered_is_said(void **state)
{
    (void)state;
    cell_drawing cell = draw_faces(0.1, 0.1, 0.003);
    mp_member *web = draw_member(&cell, 0, -0.05, 0, 0.05, 0);
    web->width = web->modulus = web->density = 0;
    web->axial_stiffness = 1e7;
    web->bending_stiffness = 20;
    mp_solve *solve =
        solved(make_span(MP_MESH_BEAM, drawn_core(&cell), 12, MP_CLAMPED, 0), MP_GEOMETRY_LINEAR);
    assert_true(isnan(recovery_of(solve).max_utilisation));
    assert_within(warning_value(solve, MP_WARNING_STRESS_UNKNOWN), 12, 0);
    mp_solve_destroy(solve);

    solve = solved(make_span(MP_MESH_BEAM, timoshenko_core(1, 1, 1, 0), 12, MP_CLAMPED, 0),
                   MP_GEOMETRY_LINEAR);
    assert_fails(mp_solve_recover(solve, &last_error), MP_ERROR_UNAVAILABLE, "only as a matrix");
    mp_solve_destroy(solve);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_load_between_joints_bends_its_face),
        cmocka_unit_test(the_peak_is_found_inside_a_member),
        cmocka_unit_test(a_members_curve_is_its_elastic_line),
        cmocka_unit_test(the_margin_of_a_clamped_member_is_eulers),
        cmocka_unit_test(the_margin_has_a_place_and_a_shape),
        cmocka_unit_test(yield_is_reported_above_the_yield_stress),
        cmocka_unit_test(large_rotations_warn_where_the_beam_is_two_percent_off),
        cmocka_unit_test(few_cells_warn_where_the_beam_is_five_percent_off),
        cmocka_unit_test(a_support_inside_a_cell_is_recovered_with_a_warning),
        cmocka_unit_test(what_cannot_be_recovered_is_said),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
