/* Frequencies of structures that can move as rigid bodies. */
#include "support.h"

#include <stdlib.h>

/* The roots k L of cos kL cosh kL = 1, by tests/reference/closed_forms.py. */
static const double free_roots[] = {4.730041, 7.853205, 10.995608};

/* OpenSees, with eight elements a member: tests/reference/specimens.py. */
static const double free_web_hz[] = {27.1224, 46.2913, 66.3075};

static mp_mesh *loose(mp_mesh_kind kind, mp_core *core, size_t cells, unsigned left, unsigned right)
{
    mp_mesh *mesh = make_span(kind, core, cells, left, right);
    assert_ok(mp_mesh_allow_rigid_motion(mesh, 1, &last_error));
    return mesh;
}

/* EI = 1, mass 1 and length 10; all but rigid in shear and along its axis. */
static mp_mesh *slender(unsigned left, unsigned right)
{
    mp_mesh *mesh = loose(MP_MESH_BEAM, timoshenko_core(1e6, 1, 1e6, 1), 10, left, right);
    assert_ok(mp_mesh_set_elements_per_cell(mesh, 60, &last_error));
    return mesh;
}

static double slender_hz(double kl)
{
    return pow(kl / 10, 2) / (2 * PI);
}

static mp_solve *vibrating(mp_mesh *mesh, size_t count, size_t rigid)
{
    mp_solve *solve = make_solver(mesh, MP_GEOMETRY_LINEAR);
    assert_int_equal(mp_solve_count(solve, MP_RIGID_MODES), rigid);
    assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, count, &last_error));
    assert_int_equal(mp_solve_count(solve, MP_MODES), count);
    return solve;
}

static mp_core *rigid_web_core(void)
{
    mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    cell.face_modulus = cell.core_modulus = 210e9;
    cell.connection = MP_CONNECTION_RIGID;
    cell.joint_stiffness = 0;
    mp_core *core = NULL;
    assert_ok(mp_core_create(&cell, &core, &last_error));
    return core;
}

/* A guided end is the middle of a free beam's symmetric modes, and a pin that of the others. */
static void slender_beams_vibrate_at_their_frequencies(void **state)
{
    (void)state;
    const struct {
        unsigned left, right;
        size_t rigid, count;
        double kl[3];
    } rows[] = {{0, 0, 3, 3, {free_roots[0], free_roots[1], free_roots[2]}},
                {MP_HOLD_UX, 0, 2, 3, {free_roots[0], free_roots[1], free_roots[2]}},
                {MP_ROLLER, 0, 2, 1, {free_roots[1] / 2}},
                {0, MP_PINNED, 1, 1, {free_roots[1] / 2}},
                {MP_GUIDED, 0, 1, 2, {free_roots[0] / 2, free_roots[2] / 2}},
                {MP_ROLLER, MP_ROLLER, 1, 3, {PI, 2 * PI, 3 * PI}},
                {MP_PINNED, MP_ROLLER, 0, 3, {PI, 2 * PI, 3 * PI}}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        mp_solve *solve =
            vibrating(slender(rows[i].left, rows[i].right), rows[i].count, rows[i].rigid);
        for (size_t j = 0; j < rows[i].count; j++) {
            assert_close(mode_value(solve, j), slender_hz(rows[i].kl[j]), 1e-4);
        }
        mp_solve_destroy(solve);
    }
}

static void the_shapes_hold_no_rigid_motion(void **state)
{
    (void)state;
    mp_solve *solve = vibrating(slender(0, 0), 3, 3);
    for (int mode = 0; mode < 3; mode++) {
        const double kl = free_roots[mode];
        const double sigma = (cosh(kl) - cos(kl)) / (sinh(kl) - sin(kl));
        double *x = node_column(solve, mode, MP_NODE_X);
        double *ux = node_column(solve, mode, MP_NODE_UX);
        double *uy = node_column(solve, mode, MP_NODE_UY);
        for (size_t i = 0; i < mp_solve_count(solve, MP_NODES); i++) {
            const double kx = kl * x[i] / 10;
            const double exact = (cosh(kx) + cos(kx) - sigma * (sinh(kx) + sin(kx))) / 2;
            assert_within(uy[i], copysign(1, uy[0]) * exact, 1e-4);
            assert_within(ux[i], 0, 1e-9);
        }
        free(x);
        free(ux);
        free(uy);
    }
    mp_solve_destroy(solve);
}

/* On a spring k at each end, a rigid bar bounces with omega^2 = 2 k / m and pitches with 6 k / m.
 */
static void soft_springs_give_modes_of_their_own(void **state)
{
    (void)state;
    const double k = 4e-6; /* rounding in the beam's stiffness hides a spring ten times softer */
    for (size_t soft = 0; soft <= 2; soft += 2) {
        mp_mesh *mesh = loose(MP_MESH_BEAM, timoshenko_core(1e2, 1, 1e4, 1), 10, 0, 0);
        assert_ok(mp_mesh_set_elements_per_cell(mesh, 20, &last_error));
        assert_ok(mp_mesh_add_spring(mesh, 0, MP_UY, soft > 0 ? k : 0, &last_error));
        assert_ok(mp_mesh_add_spring(mesh, 10, MP_UY, soft > 0 ? k : 0, &last_error));
        mp_solve *solve = vibrating(mesh, soft + 1, 3 - soft);
        for (size_t i = 0; i < soft; i++) {
            assert_close(mode_value(solve, i), sqrt((i == 0 ? 2 : 6) * k / 10) / (2 * PI), 1e-4);
        }
        assert_close(mode_value(solve, soft), slender_hz(free_roots[0]), 1e-4);
        mp_solve_destroy(solve);
    }
}

static void a_free_lattice_agrees_with_opensees(void **state)
{
    (void)state;
    for (int cholmod = 0; cholmod <= 1; cholmod++) {
        mp_mesh *mesh = loose(MP_MESH_LATTICE, rigid_web_core(), 24, 0, 0);
        assert_ok(mp_mesh_set_member_divisions(mesh, 8, &last_error));
        mp_solve *solve = make_solver(mesh, MP_GEOMETRY_LINEAR);
        assert_ok(mp_solve_set_linear_solver(
            solve, cholmod ? MP_LINEAR_SOLVER_CHOLMOD : MP_LINEAR_SOLVER_AUTO, &last_error));
        assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 3, &last_error));
        for (size_t i = 0; i < 3; i++) {
            assert_digits(mode_value(solve, i), free_web_hz[i], 6);
        }
        mp_solve_destroy(solve);
    }
}

static void a_free_beam_is_checked_against_its_lattice(void **state)
{
    (void)state;
    mp_solve *solve = vibrating(loose(MP_MESH_BEAM, rigid_web_core(), 24, 0, 0), 3, 3);
    for (size_t i = 0; i < 3; i++) {
        assert_close(mode_value(solve, i), free_web_hz[i], 0.02);
    }
    assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 0);
    mp_solve_destroy(solve);

    /* The corrugated core's faces vibrate between their joints, which the beam cannot show. */
    mp_solve *beam = vibrating(loose(MP_MESH_BEAM, make_core(MP_SHAPE_CORRUGATED), 30, 0, 0), 6, 3);
    mp_solve *lattice =
        vibrating(loose(MP_MESH_LATTICE, make_core(MP_SHAPE_CORRUGATED), 30, 0, 0), 6, 3);
    size_t trusted = 0;
    while (mode_value(lattice, trusted) > 0.9 * mode_value(beam, trusted)) {
        trusted++;
    }
    assert_true(trusted > 0);
    assert_within(warning_value(beam, MP_WARNING_LOCAL_VIBRATION), (double)trusted, 0);
    mp_solve_destroy(beam);
    mp_solve_destroy(lattice);
}

/* So long a span bends as a classical beam. */
static void a_very_long_free_beam_keeps_its_digits(void **state)
{
    (void)state;
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        const double ei = 2 * 210e9 * 0.05 * (0.003 * pow(0.043 / 2, 2) + pow(0.003, 3) / 12);
        const double mass = 7850 * 0.05 * (2 * 0.003 + 0.004 * 0.043 / 0.12);
        mp_mesh *mesh = loose(kind, rigid_web_core(), 2000, 0, 0);
        assert_ok(mp_mesh_set_member_divisions(mesh, 1, &last_error));
        mp_solve *solve = vibrating(mesh, 1, 3);
        assert_close(mode_value(solve, 0), pow(free_roots[0] / 240, 2) * sqrt(ei / mass) / (2 * PI),
                     1e-3);
        mp_solve_destroy(solve);
    }
}

/* The arch's crown and foot cannot both stay in place along x while it turns. */
static void a_bow_lets_two_axial_supports_stop_rotation(void **state)
{
    (void)state;
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        for (size_t held_cell = 12; held_cell <= 24; held_cell += 12) {
            mp_mesh *mesh = loose(kind, rigid_web_core(), 24, MP_HOLD_UX, 0);
            assert_ok(mp_mesh_add_support(mesh, 0.12 * (double)held_cell, MP_HOLD_UX, &last_error));
            assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_BOW, 0.01, &last_error));
            mp_solve_destroy(vibrating(mesh, 2, held_cell == 12 ? 1 : 2));
        }
    }
}

/* A bearing with a width brings unknowns that have no mass. Without a pin the span slides, and
 * a symmetric mode is the same as that of a span which is held along x at its middle. */
static void a_span_may_slide_on_wide_bearings(void **state)
{
    (void)state;
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        double hz[2];
        for (size_t rigid = 0; rigid < 2; rigid++) {
            mp_mesh *mesh = loose(kind, rigid_web_core(), 24, 0, 0);
            mp_bearing bearing = {.size = sizeof bearing, .face = MP_FACE_BOTTOM};
            for (size_t i = 0; i < 3 - rigid; i++) {
                bearing.x = i == 0 ? 0.15 : i == 1 ? 2.73 : 1.44;
                bearing.held = i < 2 ? MP_ROLLER : MP_HOLD_UX;
                bearing.width = i < 2 ? 0.04 : 0;
                assert_ok(mp_mesh_add_bearing(mesh, &bearing, &last_error));
            }
            mp_solve *solve = vibrating(mesh, 1, rigid);
            hz[rigid] = mode_value(solve, 0);
            mp_solve_destroy(solve);
        }
        assert_close(hz[1], hz[0], 1e-7);
    }
}

static void every_other_analysis_is_refused(void **state)
{
    (void)state;
    const char *const words = "too few supports: the beam is free to slide along x";
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_mesh *mesh = loose(kind, rigid_web_core(), 12, MP_ROLLER, MP_ROLLER);
        add_uniform_load(mesh, -1);
        mp_solve *solve = NULL;
        assert_ok(mp_solve_create(mesh, &solve, &last_error));
        assert_fails(mp_solve_run(solve, &last_error), MP_ERROR_FREE_MOTION, words);
        assert_fails(mp_solve_recover(solve, &last_error), MP_ERROR_FREE_MOTION, words);
        assert_fails(mp_solve_find_buckling(solve, 1, &last_error), MP_ERROR_FREE_MOTION, words);
        assert_fails(mp_solve_find_frequencies(solve, MP_PRELOAD_STATIC, 1, &last_error),
                     MP_ERROR_FREE_MOTION, words);
        mp_solve_destroy(solve);

        assert_ok(mp_mesh_allow_rigid_motion(mesh, 0, &last_error));
        assert_fails(mp_solve_create(mesh, &solve, &last_error), MP_ERROR_FREE_MOTION, words);
        assert_ok(mp_mesh_allow_rigid_motion(mesh, 1, &last_error));
        assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_MODE, 1e-3, &last_error));
        assert_fails(mp_solve_create(mesh, &solve, &last_error), MP_ERROR_FREE_MOTION, words);
        mp_mesh_destroy(mesh);
    }
}

/* Two struts are hinged to each web, and meet those of the next. At a free end one dangles. */
static mp_core *hinged_core(bool dangles)
{
    cell_drawing cell = draw_faces(2, 1, 0.01);
    draw_member(&cell, 0, -0.5, 0, 0.5, 0.01);
    draw_member(&cell, 0, 0, -1, dangles ? 0 : 0.5, 0.01)->start_connection = MP_CONNECTION_SPRING;
    draw_member(&cell, 0, 0, 1, dangles ? 0 : 0.5, 0.01)->start_connection = MP_CONNECTION_SPRING;
    return drawn_core(&cell);
}

static void a_mechanism_is_told_from_a_rigid_motion(void **state)
{
    (void)state;
    const struct {
        unsigned left, right;
        size_t rigid;
    } rows[] = {{0, 0, 3},         {MP_HOLD_UX, 0, 2}, {MP_ROLLER, 0, 2}, {0, MP_ROLLER, 2},
                {MP_PINNED, 0, 1}, {0, MP_PINNED, 1},  {MP_GUIDED, 0, 1}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
            mp_solve_destroy(vibrating(
                loose(kind, hinged_core(false), 5, rows[i].left, rows[i].right), 1, rows[i].rigid));
        }
        mp_mesh *mesh = loose(MP_MESH_LATTICE, hinged_core(true), 5, rows[i].left, rows[i].right);
        mp_solve *solve = NULL;
        assert_fails(mp_solve_create(mesh, &solve, &last_error), MP_ERROR_FREE_MOTION,
                     "free to swing");
        mp_mesh_destroy(mesh);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(slender_beams_vibrate_at_their_frequencies),
        cmocka_unit_test(the_shapes_hold_no_rigid_motion),
        cmocka_unit_test(soft_springs_give_modes_of_their_own),
        cmocka_unit_test(a_free_lattice_agrees_with_opensees),
        cmocka_unit_test(a_free_beam_is_checked_against_its_lattice),
        cmocka_unit_test(a_very_long_free_beam_keeps_its_digits),
        cmocka_unit_test(a_bow_lets_two_axial_supports_stop_rotation),
        cmocka_unit_test(a_span_may_slide_on_wide_bearings),
        cmocka_unit_test(every_other_analysis_is_refused),
        cmocka_unit_test(a_mechanism_is_told_from_a_rigid_motion),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
