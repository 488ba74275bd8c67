/* SPDX-License-Identifier: MIT */
/* Temperature, against closed forms. */
#include "support.h"

#include <stdlib.h>

#define ALPHA 12e-6

static mp_dimensions warm_cell(mp_shape shape)
{
    mp_dimensions cell = published_cell(shape);
    cell.thermal_expansion = ALPHA;
    return cell;
}

static mp_mesh *heated(int kind, const mp_dimensions *cell, size_t cells, unsigned left,
                       unsigned right, double bottom, double top)
{
    mp_core *core = NULL;
    assert_ok(mp_core_create(cell, &core, &last_error));
    mp_mesh *mesh = make_span((mp_mesh_kind)kind, core, cells, left, right);
    add_load(mesh, (mp_load){.type = MP_LOAD_TEMPERATURE, .top = top, .bottom = bottom});
    return mesh;
}

/* A temperature that is linear in y strains a body of one material without stress. It lengthens by
 * alpha T L, and bows by alpha (top - bottom) L^2 / (8 h). */
static void a_free_beam_bends_without_stress(void **state)
{
    (void)state;
    for (int variant = 0; variant < 16; variant++) {
        mp_dimensions cell = warm_cell((mp_shape)(MP_SHAPE_WEB + variant / 4));
        cell.edges = (variant & 2) != 0 ? MP_EDGES_TIED : MP_EDGES_PERIODIC;
        const double length = 20 * cell.length;
        mp_solve *solve = solved(heated(variant % 2, &cell, 20, MP_PINNED, MP_ROLLER, 20, 60),
                                 MP_GEOMETRY_LINEAR);
        assert_close(field_at(solve, length, MP_UX), ALPHA * 40 * length, 1e-8);
        assert_close(field_at(solve, length / 2, MP_UY),
                     ALPHA * 40 * length * length / (8 * cell.height), 1e-8);
        assert_within(recovery_of(solve).max_stress, 0, 1e-8 * 210e9 * ALPHA * 60);
        assert_true(isinf(recovery_of(solve).buckling_margin));
        assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
        assert_int_equal(mp_solve_count(solve, MP_MODES), 0);
        assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 0);
        mp_solve_destroy(solve);
    }
}

static void so_it_does_on_bearings_and_by_every_method(void **state)
{
    (void)state;
    const mp_dimensions cell = warm_cell(MP_SHAPE_WEB);
    for (int variant = 0; variant < 24; variant++) {
        const int kind = variant % 2;
        const mp_method method = (mp_method)(variant / 8);
        const double top = (variant & 2) != 0 ? 50 : 20;
        if (method == MP_METHOD_PICARD &&
            (kind == MP_MESH_LATTICE || !mp_has_feature(MP_FEATURE_UMFPACK))) {
            continue;
        }
        const bool on_bearings = (variant & 4) != 0;
        mp_mesh *mesh = heated(kind, &cell, 20, on_bearings ? 0 : MP_PINNED,
                               on_bearings ? 0 : MP_ROLLER, 20, top);
        if (on_bearings) {
            rest_on(mesh, 0, MP_PINNED);
            add_bearing(
                mesh,
                (mp_bearing){.face = MP_FACE_BOTTOM, .held = MP_ROLLER, .x = 2.35, .width = 0.1});
        }
        mp_solve *solve = make_solver(mesh, MP_GEOMETRY_NONLINEAR);
        assert_ok(mp_solve_set_method(solve, method, &last_error));
        assert_ok(mp_solve_run(solve, &last_error));
        const double turn = field_at(solve, 2.4, MP_PHI) - field_at(solve, 0, MP_PHI);
        assert_within(turn, ALPHA * (top - 20) * 2.4 / cell.height, 1e-5);
        assert_within(recovery_of(solve).max_stress, 0, 1e-3 * 210e9 * ALPHA * top);
        assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 0);
        mp_solve_destroy(solve);
    }
}

/* A bulkhead grows with the heat, and turns a short element beside it far more than a long one. */
static void so_it_does_with_short_elements(void **state)
{
    (void)state;
    const mp_dimensions cell = warm_cell(MP_SHAPE_HEXAGONAL);
    mp_mesh *mesh = heated(MP_MESH_LATTICE, &cell, 2, MP_PINNED, MP_ROLLER, 50, 50);
    assert_ok(mp_mesh_set_member_divisions(mesh, 128, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
    assert_close(field_at(solve, 2 * cell.length, MP_UX), ALPHA * 50 * 2 * cell.length, 1e-8);
    mp_solve_destroy(solve);
}

/* Its middle rises by alpha T h / 2 on a bearing that is held, or on a spring that carries nothing.
 */
static void a_warm_beam_rises_on_its_bearings(void **state)
{
    (void)state;
    const mp_dimensions cell = warm_cell(MP_SHAPE_WEB);
    for (int variant = 0; variant < 16; variant++) {
        const mp_face face = variant % 8 < 4 ? MP_FACE_BOTTOM : MP_FACE_TOP;
        mp_mesh *mesh = heated(variant % 2, &cell, 12, 0, 0, 30, 30);
        if (variant < 8) {
            add_bearing(mesh, (mp_bearing){.face = face, .held = MP_PINNED, .x = 0.05});
        } else { /* a plane of symmetry over the bearing */
            add_bearing(mesh, (mp_bearing){.face = face, .held = MP_ROLLER});
            assert_ok(mp_mesh_add_support(mesh, 0, MP_GUIDED, &last_error));
        }
        add_bearing(mesh, (mp_bearing){.face = face, .x = 1.4, .stiffness.y = 1e6});
        mp_solve *solve = solved(mesh, (mp_geometry)(variant / 2 % 2));
        assert_close(field_at(solve, 0.7, MP_UY),
                     (face == MP_FACE_BOTTOM ? 1 : -1) * ALPHA * 30 * cell.height / 2, 1e-7);
        assert_within(reaction_of(solve, 1).force[MP_UY], 0, 1e-6);
        assert_within(recovery_of(solve).max_stress, 0, 1);
        assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 0);
        mp_solve_destroy(solve);
    }
}

/* With T = g y, a point moves by Ux = alpha g x y and Uy = alpha g (y^2 - x^2) / 2, and the clamp
 * holds the mean Uy of the faces. That is so inside an element too. */
static void every_point_of_a_free_lattice_moves_as_in_a_solid(void **state)
{
    (void)state;
    const mp_dimensions cell = warm_cell(MP_SHAPE_Y_FRAME);
    const double gradient = ALPHA * 40 / cell.height;
    mp_mesh *mesh = heated(MP_MESH_LATTICE, &cell, 2, MP_CLAMPED, 0, -20, 20);
    assert_ok(mp_mesh_set_member_divisions(mesh, 1, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    double *x = joint_column(solve, MP_STATE_STATIC, MP_JOINT_X);
    double *y = joint_column(solve, MP_STATE_STATIC, MP_JOINT_Y);
    for (size_t i = 0; i < mp_solve_count(solve, MP_MEMBERS); i++) {
        mp_member member = {.size = sizeof member};
        mp_point curve[3];
        assert_ok(mp_solve_get_member(solve, i, &member, NULL, &last_error));
        assert_ok(mp_solve_get_member_curve(solve, MP_STATE_STATIC, i, curve, 3, &last_error));
        const mp_point at = {(x[member.start] + x[member.end]) / 2,
                             (y[member.start] + y[member.end]) / 2};
        assert_within(curve[1].x, gradient * at.x * at.y, 1e-12);
        assert_within(curve[1].y,
                      gradient * (at.y * at.y - at.x * at.x - cell.height * cell.height / 4) / 2,
                      1e-12);
    }
    free(x);
    free(y);
    mp_solve_destroy(solve);
}

/* Between clamps, each face keeps its length: its stress is E alpha T. */
static void a_held_beam_is_stressed_without_moving(void **state)
{
    (void)state;
    const mp_dimensions cell = warm_cell(MP_SHAPE_WEB);
    const double per_kelvin = 212e9 * ALPHA;
    const double area = 0.05 * 0.003;
    for (int variant = 0; variant < 8; variant++) {
        const double bottom = (variant & 4) != 0 ? -5 : 5;
        mp_solve *solve = solved(heated(variant % 2, &cell, 12, MP_CLAMPED, MP_CLAMPED, bottom, 5),
                                 (mp_geometry)(variant / 2 % 2));
        const mp_reaction reaction = reaction_of(solve, 0);
        const double gradient = (5 - bottom) / cell.height;
        const double moment =
            per_kelvin * gradient * area * (cell.height * cell.height / 2 + 2 * 0.003 * 0.003 / 12);
        assert_within(reaction.force[MP_UX], per_kelvin * area * (5 + bottom), 1e-5);
        assert_within(reaction.force[MP_PHI] - reaction.force[MP_PSI], moment, 1e-6);
        assert_within(summary_of(solve).max_deflection, 0, 1e-12);
        assert_close(recovery_of(solve).max_stress, per_kelvin * (5 + gradient * 0.003 / 2), 1e-6);
        assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 0);
        mp_solve_destroy(solve);
    }
}

/* Timoshenko's bimetal strip, with the faces apart: each carries a force F, and
 *     F h = (EI1 + EI2) k,   k h = (alpha1 - alpha2) T - F (1 / EA1 + 1 / EA2). */
static void faces_of_two_materials_curl(void **state)
{
    (void)state;
    mp_dimensions cell = warm_cell(MP_SHAPE_WEB);
    cell.top_face =
        (mp_face_sheet){.thickness = 0.005, .modulus = 70e9, .thermal_expansion = 23e-6};
    cell.core_thermal_expansion = 17e-6;
    const double h = cell.height;
    const double ea[2] = {212e9 * 0.05 * 0.003, 70e9 * 0.05 * 0.005};
    const double ei = (ea[0] * 0.003 * 0.003 + ea[1] * 0.005 * 0.005) / 12;
    const double curvature = (23e-6 - ALPHA) * 50 / (h + ei / h * (1 / ea[0] + 1 / ea[1]));
    const double force = ei * curvature / h;
    for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_solve *solve =
            solved(heated(kind, &cell, 40, MP_PINNED, MP_ROLLER, 50, 50), MP_GEOMETRY_LINEAR);
        const double sagitta = field_at(solve, 2.4, MP_UY) - field_at(solve, 1.2, MP_UY);
        assert_close(sagitta, curvature * 1.2 * 1.2 / 2, 1e-6);
        (void)recovery_of(solve);
        size_t member = 0;
        mp_member_place place = {.size = sizeof place};
        while (place.cell != 20) {
            assert_ok(mp_solve_get_member(solve, ++member, NULL, &place, &last_error));
        }
        assert_close(forces_of(solve, member).axial[0], force, 1e-6); /* the bottom face */
        assert_close(forces_of(solve, member).stress,
                     force / (0.05 * 0.003) + 212e9 * curvature * 0.003 / 2, 1e-6);
        mp_solve_destroy(solve);
    }
}

/* Timoshenko (1925), "Analysis of bi-metal thermostats", equation 4 and the stress at the bond,
 * with m the ratio of the thicknesses and n that of the moduli. */
static void a_bonded_flat_of_another_metal_curls(void **state)
{
    (void)state;
    mp_dimensions cell = warm_cell(MP_SHAPE_WEB);
    cell.shape = MP_SHAPE_TRAPEZOIDAL;
    cell.flat_width = 0.03;
    cell.core_modulus = 70e9;
    cell.core_thermal_expansion = 23e-6;
    const double m = 0.003 / 0.004;
    const double n = 212.0 / 70;
    const double curvature =
        6 * (23e-6 - ALPHA) * (1 + m) * (1 + m) /
        (0.007 * (3 * (1 + m) * (1 + m) + (1 + m * n) * (m * m + 1 / (m * n))));
    const double ei = (212e9 * pow(0.003, 3) + 70e9 * pow(0.004, 3)) / 12;
    const double stress = curvature * (2 * ei / (0.007 * 0.003) + 0.003 * 212e9 / 2);
    mp_solve *solve =
        solved(heated(MP_MESH_LATTICE, &cell, 1, MP_PINNED, MP_ROLLER, 50, 50), MP_GEOMETRY_LINEAR);
    double *y = joint_column(solve, MP_STATE_STATIC, MP_JOINT_Y);
    double *turn = joint_column(solve, MP_STATE_STATIC, MP_JOINT_ROTATION);
    double *x = joint_column(solve, MP_STATE_STATIC, MP_JOINT_X);
    size_t flats = 0;
    for (size_t i = 0; i < mp_solve_count(solve, MP_MEMBERS); i++) {
        mp_member member = {.size = sizeof member};
        assert_ok(mp_solve_get_member(solve, i, &member, NULL, &last_error));
        if (member.thickness > 0.005) {
            const mp_member_forces forces = forces_of(solve, i);
            const double sagging =
                (turn[member.end] - turn[member.start]) / (x[member.end] - x[member.start]);
            const double from_moment =
                (forces.moment[0] + forces.moment[1]) / 2 / member.bending_stiffness;
            assert_close(sagging - from_moment, copysign(50 * curvature, y[member.start]), 1e-9);
            const double from_forces =
                fabs(forces.axial[0]) / member.area +
                fmax(fabs(forces.moment[0]), fabs(forces.moment[1])) / member.section_modulus;
            assert_close(forces.stress - from_forces, 50 * stress, 1e-9);
            flats++;
        }
    }
    assert_int_equal(flats, 3);
    free(x);
    free(y);
    free(turn);
    mp_solve_destroy(solve);
}

/* A wide panel cannot grow across its width, so it grows by (1 + nu) alpha T along its length, and
 * holding it takes E alpha T / (1 - nu). */
static void plane_strain_raises_both(void **state)
{
    (void)state;
    mp_dimensions cell = warm_cell(MP_SHAPE_WEB);
    cell.plane = MP_PLANE_STRAIN;
    cell.poisson_ratio = 0.3;
    for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_solve *solve =
            solved(heated(kind, &cell, 10, MP_PINNED, MP_ROLLER, 5, 5), MP_GEOMETRY_LINEAR);
        assert_close(field_at(solve, 1.2, MP_UX), 1.3 * ALPHA * 5 * 1.2, 1e-9);
        mp_solve_destroy(solve);
        solve = solved(heated(kind, &cell, 10, MP_PINNED, MP_PINNED, 5, 5), MP_GEOMETRY_LINEAR);
        assert_close(recovery_of(solve).max_stress, 212e9 * ALPHA * 5 / 0.7, 1e-9);
        mp_solve_destroy(solve);
    }
}

#define LONG_SPAN 100

/* Engesser's load over EA alpha. */
static double critical_rise(const mp_dimensions *cell)
{
    mp_core *core = NULL;
    assert_ok(mp_core_create(cell, &core, &last_error));
    const mp_core_info info = info_of(core);
    mp_core_destroy(core);
    const double euler = pow(PI / (LONG_SPAN * cell->length), 2) * info.bending_stiffness;
    return euler / (1 + euler / info.shear_stiffness) / (info.axial_stiffness * ALPHA);
}

/* Past buckling the force stays, and the further growth goes into a sine wave of amplitude a:
 * (pi a / 2 L)^2 = alpha (T - critical T). Before it, the first frequency falls as the root of
 * 1 - T / critical T. */
static void heat_buckles_a_beam_between_pins(void **state)
{
    (void)state;
    const mp_dimensions cell = warm_cell(MP_SHAPE_WEB);
    const double critical = critical_rise(&cell);
    for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_solve *solve =
            solved(heated(kind, &cell, LONG_SPAN, MP_PINNED, MP_PINNED, 4 * critical, 4 * critical),
                   MP_GEOMETRY_NONLINEAR);
        assert_close(summary_of(solve).critical_load_factor, 0.25, 2e-3);
        assert_close(fabs(summary_of(solve).max_deflection),
                     2 * 12 / PI * sqrt(3 * ALPHA * critical), 2e-3);
        assert_int_equal(recovery_of(solve).outcome, MP_RECOVERY_BUCKLED);
        assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
        assert_close(mode_value(solve, 0), 0.25, 2e-3);
        mp_solve_destroy(solve);

        solve =
            solved(heated(kind, &cell, LONG_SPAN, MP_PINNED, MP_PINNED, critical / 2, critical / 2),
                   MP_GEOMETRY_NONLINEAR);
        assert_close(recovery_of(solve).buckling_margin, 2, 3e-3);
        assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 1, &last_error));
        const double cold = mode_value(solve, 0);
        assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_STATIC, 1, &last_error));
        assert_close(mode_value(solve, 0), cold * sqrt(0.5), 2e-3);
        assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 0);
        mp_solve_destroy(solve);
    }
}

static void heat_and_load_add_up(void **state)
{
    (void)state;
    const mp_dimensions cell = warm_cell(MP_SHAPE_HEXAGONAL);
    for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        double sum = 0;
        for (int part = 1; part <= 3; part++) {
            mp_mesh *mesh = heated(kind, &cell, 20, MP_CLAMPED, 0, 0, 10 * (part & 1));
            add_bearing(
                mesh,
                (mp_bearing){.face = MP_FACE_BOTTOM, .held = MP_PINNED, .x = 2.9, .width = 0.07});
            add_uniform_load(mesh, -50 * (part & 2));
            mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
            const double deflection = field_at(solve, 1.5, MP_UY);
            if (part == 3) {
                assert_close(deflection, sum, 1e-9);
            }
            sum += deflection;
            mp_solve_destroy(solve);
        }
    }
}

/* The bottom face is folded down to the middle of each cell. One material grows evenly from there,
 * so the middle of a section rises by alpha T times its height above the bearings. */
static void a_warm_beam_rises_on_a_folded_face(void **state)
{
    (void)state;
    cell_drawing cell = {.length = 0.1, .height = 0.08};
    draw_member(&cell, -0.05, 0.04, 0.05, 0.04, 0.002);
    for (int side = -1; side <= 1; side += 2) {
        draw_member(&cell, side * 0.05, -0.02, 0, -0.04, 0.002);
        draw_member(&cell, side * 0.05, 0.04, 0, -0.04, 0.002);
    }
    for (size_t i = 0; i < cell.count; i++) {
        cell.members[i].thermal_expansion = 1e-5;
    }
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_mesh *mesh = make_span(kind, drawn_core(&cell), 10, 0, 0);
        rest_on(mesh, 0.05, MP_PINNED);
        rest_on(mesh, 0.95, MP_ROLLER);
        add_load(mesh, (mp_load){.type = MP_LOAD_TEMPERATURE, .top = 30, .bottom = 30});
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        assert_close(field_at(solve, 0.5, MP_UY), 1e-5 * 30 * (0.01 + 0.04), 1e-7);
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_free_beam_bends_without_stress),
        cmocka_unit_test(so_it_does_on_bearings_and_by_every_method),
        cmocka_unit_test(so_it_does_with_short_elements),
        cmocka_unit_test(a_warm_beam_rises_on_its_bearings),
        cmocka_unit_test(every_point_of_a_free_lattice_moves_as_in_a_solid),
        cmocka_unit_test(a_held_beam_is_stressed_without_moving),
        cmocka_unit_test(faces_of_two_materials_curl),
        cmocka_unit_test(a_bonded_flat_of_another_metal_curls),
        cmocka_unit_test(plane_strain_raises_both),
        cmocka_unit_test(heat_buckles_a_beam_between_pins),
        cmocka_unit_test(heat_and_load_add_up),
        cmocka_unit_test(a_warm_beam_rises_on_a_folded_face),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
