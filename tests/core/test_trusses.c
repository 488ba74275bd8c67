/* SPDX-License-Identifier: MIT */
/* The stiffness of pin-jointed cells, against the method of joints. */
#include "trusses.h"

static mp_status create(const cell_drawing *cell, mp_edges edges, int zones, mp_core **core)
{
    const mp_cell given = {sizeof given,  cell->length, cell->height, cell->nodes, 2 * cell->count,
                           cell->members, cell->count,  edges,        zones};
    return mp_core_create_from_cell(&given, core, &last_error);
}

static mp_core_info describe(const cell_drawing *cell, mp_edges edges, int zones)
{
    mp_core *core = NULL;
    assert_ok(create(cell, edges, zones, &core));
    const mp_core_info info = info_of(core);
    mp_core_destroy(core);
    return info;
}

/* With either edges, and with or without joint zones, which leave stretching alone. */
static void assert_truss(const cell_drawing *cell, bool has_psi, double gas)
{
    for (int i = 0; i < 4; i++) {
        const mp_core_info info = describe(cell, i % 2 ? MP_EDGES_TIED : MP_EDGES_PERIODIC, i / 2);
        assert_int_equal(info.needs_tie, 0);
        assert_close(info.axial_stiffness, 2 * CHORD_EA, 1e-9);
        assert_close(info.bending_stiffness, TRUSS_EI, 1e-9);
        assert_close(info.shear_stiffness, gas, 1e-9);
        assert_int_equal(info.stiffness[18] > 0 && info.stiffness[24] > 0, has_psi);
        for (int j = 15; j < 25 && !has_psi; j++) {
            assert_true(info.stiffness[j] == 0 && info.stiffness[5 * (j % 5) + j / 5] == 0);
        }
    }
}

static void a_pratt_truss_has_no_psi(void **state)
{
    (void)state;
    cell_drawing cell = pratt_truss();
    assert_truss(&cell, false, pratt_shear_stiffness());

    /* One rigid end at each joint is the same truss. */
    cell.members[TOP_CHORD].start_connection = MP_CONNECTION_RIGID;
    cell.members[BOTTOM_CHORD].start_connection = MP_CONNECTION_RIGID;
    assert_truss(&cell, false, pratt_shear_stiffness());
}

static void a_rigid_post_gives_its_joints_a_rotation(void **state)
{
    (void)state;
    cell_drawing cell = pratt_truss();
    cell.members[PRATT_POST].start_connection = MP_CONNECTION_RIGID;
    cell.members[PRATT_POST].end_connection = MP_CONNECTION_RIGID;
    assert_truss(&cell, true, pratt_shear_stiffness());
}

/* Under a shear force V each diagonal carries V d / h, and each half of the top V l / (2 h). */
static void a_warren_truss_keeps_the_rotation_of_its_cut_chord(void **state)
{
    (void)state;
    const cell_drawing cell = warren_truss();
    const double diagonal = hypot(PANEL / 2, DEPTH);
    assert_truss(&cell, true,
                 1 / (2 * pow(diagonal, 3) / (BAR_EA * PANEL * DEPTH * DEPTH) +
                      PANEL * PANEL / (4 * CHORD_EA * DEPTH * DEPTH)));
    /* A moment at the middle of a pin-ended chord meets 12 EI / l, and e4 turns it by a half. */
    assert_close(describe(&cell, MP_EDGES_PERIODIC, 0).stiffness[18],
                 3 * CHORD_EI / (PANEL * PANEL), 1e-9);
}

/* Each diagonal of a K carries V d / h, each half of the post V / 2, and the chords V l / (2 h). */
static void a_pin_may_lie_on_a_shared_member(void **state)
{
    (void)state;
    const double gas = 1 / (2 * pow(hypot(PANEL, DEPTH / 2), 3) / (BAR_EA * PANEL * DEPTH * DEPTH) +
                            DEPTH / (4 * BAR_EA * PANEL) + PANEL * PANEL / (4 * TRUSS_EI));
    cell_drawing cell = pinned_chords();
    draw_bar(&cell, -1, -1, 1, 0);
    draw_bar(&cell, -1, 1, 1, 0);
    cell_drawing whole_post = cell;
    draw_bar(&cell, 1, -1, 1, 0);
    draw_bar(&cell, 1, 0, 1, 1);
    assert_truss(&cell, false, gas);

    draw_bar(&whole_post, 1, -1, 1, 1);
    assert_close(describe(&whole_post, MP_EDGES_PERIODIC, 0).shear_stiffness, gas, 1e-9);
}

/* Each arm of a cross carries V d / (2 h), where d is the whole diagonal. */
static void a_pin_may_lie_inside_the_cell(void **state)
{
    (void)state;
    cell_drawing cell = pinned_chords();
    for (int i = 0; i < 4; i++) {
        draw_bar(&cell, 0, 0, i % 2 ? 1 : -1, i / 2 ? 1 : -1);
    }
    assert_truss(&cell, false, 2 * BAR_EA * PANEL * DEPTH * DEPTH / pow(DIAGONAL, 3));
}

/* A pin-ended arc of radius r and half angle a is a bar of another EA (Castigliano's theorem). Its
 * chords are within 0.4 %. */
static void an_arc_bends_between_its_pins(void **state)
{
    (void)state;
    const double a = 0.2;
    const double r = DIAGONAL / (2 * sin(a));
    const double stretch = pow(r, 3) * (a * (1 + 2 * pow(cos(a), 2)) - 1.5 * sin(2 * a)) / BAR_EI +
                           r * (a + sin(2 * a) / 2) / BAR_EA;
    cell_drawing cell = pratt_truss();
    cell.members[PRATT_DIAGONAL].arc_angle = 2 * a;
    const mp_core_info info = describe(&cell, MP_EDGES_PERIODIC, 0);
    assert_close(1 / info.shear_stiffness,
                 1 / pratt_shear_stiffness() +
                     (stretch - DIAGONAL / BAR_EA) * pow(DIAGONAL / DEPTH, 2) / PANEL,
                 4e-3);
    assert_true(info.stiffness[24] == 0);
}

static void assert_mechanism(const cell_drawing *cell, const char *motion)
{
    for (mp_edges edges = MP_EDGES_PERIODIC; edges <= MP_EDGES_TIED; edges++) {
        mp_core *core = NULL;
        assert_fails(create(cell, edges, 0, &core), MP_ERROR_CELL, motion);
    }
}

static void a_true_mechanism_is_named(void **state)
{
    (void)state;
    cell_drawing cell = pinned_chords();
    draw_bar(&cell, 1, -1, 1, 1);
    assert_mechanism(&cell, "free to shear;");

    draw_bar(&cell, -1, -1, 0, 0);
    draw_bar(&cell, 0, 0, 1, 1);
    assert_mechanism(&cell, "at (0, 0) are free to swing");

    /* Tied edges would stand in for the missing post. */
    cell = pratt_truss();
    cell.count--;
    assert_mechanism(&cell, "free to shear;");

    /* They would also hold a third hinge in the top chord. */
    cell = warren_truss();
    cell.members[1].start_connection = MP_CONNECTION_SPRING;
    cell.members[3].start_connection = MP_CONNECTION_SPRING;
    assert_mechanism(&cell, "free to swing");
}

/* Two tiers of bars. x places the joint of the bottom chord, and -x the one at mid-height. */
static mp_core *two_tier_truss(double x)
{
    const double bars[][4] = {{-1, -1, x, -1}, {x, -1, 1, -1}, {-1, 1, 0, 1}, {0, 1, 1, 1},
                              {-1, -1, -x, 0}, {-1, 0, -x, 0}, {-1, 0, 0, 1}, {x, -1, -x, 0},
                              {x, -1, 1, 0},   {-x, 0, 1, 1},  {1, -1, 1, 0}, {1, 0, 1, 1}};
    cell_drawing cell = {.length = PANEL, .height = DEPTH};
    for (size_t i = 0; i < sizeof bars / sizeof *bars; i++) {
        draw_bar(&cell, bars[i][0], bars[i][1], bars[i][2], bars[i][3]);
    }
    mp_core *core = NULL;
    assert_ok(create(&cell, MP_EDGES_PERIODIC, 0, &core));
    return core;
}

/* With n cells it has 12 n + 6 unknowns and 12 n + 2 bars, so by Maxwell's rule two bearings leave
 * it a mechanism. That moves least at the end that is eliminated last, and gives no small pivot. */
static void a_long_mechanism_is_refused(void **state)
{
    (void)state;
    for (int shape = 1; shape <= 12; shape++) {
        mp_core *core = two_tier_truss(-0.02 * shape);
        mp_mesh *mesh = NULL;
        assert_ok(mp_mesh_create(MP_MESH_LATTICE, core, 40, &mesh, &last_error));
        rest_on(mesh, 40 * PANEL, MP_PINNED);
        rest_on(mesh, 39 * PANEL, MP_ROLLER);
        mp_solve *solve = NULL;
        assert_fails(mp_solve_create(mesh, &solve, &last_error), MP_ERROR_FREE_MOTION,
                     "free to swing");
        assert_ok(mp_mesh_add_support(mesh, 0, MP_ROLLER, &last_error));
        assert_ok(mp_solve_create(mesh, &solve, &last_error));
        mp_solve_destroy(solve);
        mp_mesh_destroy(mesh);
        mp_core_destroy(core);
    }
}

static void a_matrix_may_have_no_psi(void **state)
{
    (void)state;
    mp_matrix_core matrix = {
        .size = sizeof matrix, .length = 1, .stiffness = {[0] = 7, [6] = 5, [12] = 3}};
    mp_core *core = NULL;
    assert_ok(mp_core_create_from_matrix(&matrix, &core, &last_error));
    mp_mesh *mesh = make_span(MP_MESH_BEAM, core, 1, MP_CLAMPED, 0);
    assert_ok(mp_mesh_add_point_load(mesh, 1, MP_PHI, 1, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    assert_close(field_at(solve, 1, MP_PSI), -1.0 / 5, 1e-12); /* M L / EI */
    mp_solve_destroy(solve);

    matrix.stiffness[24] = 1;
    assert_fails(mp_core_create_from_matrix(&matrix, &core, &last_error), MP_ERROR_CELL, "C44");
}

/* P L^3 / (3 EI), to which shear adds less than 1e-7. */
static void a_very_long_cantilever_is_no_mechanism(void **state)
{
    (void)state;
    const cell_drawing cell = pratt_truss();
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, drawn_core(&cell), 12000, MP_CLAMPED, 0);
    const double length = mp_mesh_length(mesh);
    assert_ok(mp_mesh_set_member_divisions(mesh, 1, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, length, MP_UY, -1e-6, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    assert_close(summary_of(solve).max_deflection, -1e-6 * pow(length, 3) / (3 * TRUSS_EI), 1e-6);
    mp_solve_destroy(solve);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pratt_truss_has_no_psi),
        cmocka_unit_test(a_rigid_post_gives_its_joints_a_rotation),
        cmocka_unit_test(a_warren_truss_keeps_the_rotation_of_its_cut_chord),
        cmocka_unit_test(a_pin_may_lie_on_a_shared_member),
        cmocka_unit_test(a_pin_may_lie_inside_the_cell),
        cmocka_unit_test(an_arc_bends_between_its_pins),
        cmocka_unit_test(a_true_mechanism_is_named),
        cmocka_unit_test(a_long_mechanism_is_refused),
        cmocka_unit_test(a_very_long_cantilever_is_no_mechanism),
        cmocka_unit_test(a_matrix_may_have_no_psi),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
