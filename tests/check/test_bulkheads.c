/* The warning that a bearing in place of a bulkhead would raise the stress. */
#include "seeded_cells.h"
#include "trusses.h"

#include <stdlib.h>
#include <string.h>

/* On bulkheads and on bearings, by OpenSees: tests/reference/specimens.py. */
static const double rollers_mpa[] = {79.947, 158.588};

/* The factor in the warning's message, which must name that face; zero if there is no warning. */
static double warned_factor(mp_solve *solve, const char *face)
{
    recovery_of(solve);
    for (size_t i = 0; i < mp_solve_count(solve, MP_WARNINGS); i++) {
        mp_warning warning = {.size = sizeof warning};
        assert_ok(mp_solve_get_warning(solve, i, &warning, &last_error));
        if (warning.code == MP_WARNING_RIGID_SECTION) {
            assert_non_null(strstr(warning.message, face));
            const char *text = strstr(warning.message, "would be");
            assert_non_null(text);
            return strtod(text + strcspn(text, "0123456789"), NULL);
        }
    }
    return 0;
}

/* A corrugated cell whose bottom face has its joint in the middle, and none on the edges. */
static mp_core *inverted_corrugation(void)
{
    cell_drawing cell = draw_faces(0.022, 0.012, 0.001);
    draw_member(&cell, -0.011, 0.006, 0, -0.006, 0.0005);
    draw_member(&cell, 0, -0.006, 0.011, 0.006, 0.0005);
    for (size_t i = 0; i < cell.count; i++) {
        cell.members[i].width = 0.075;
        cell.members[i].modulus = 70e9;
    }
    return drawn_core(&cell);
}

/* The support on the right is a roller, or a stiff spring. */
static mp_solve *bend_test(int variant, bool on_bearings)
{
    mp_mesh *mesh = make_span((mp_mesh_kind)(variant % 2), inverted_corrugation(), 14, 0, 0);
    if (on_bearings) {
        rest_on(mesh, 0.022, MP_PINNED);
        rest_on(mesh, 0.286, MP_ROLLER);
    } else {
        assert_ok(mp_mesh_add_support(mesh, 0.022, MP_PINNED, &last_error));
        assert_ok(variant < 4 ? mp_mesh_add_support(mesh, 0.286, MP_ROLLER, &last_error)
                              : mp_mesh_add_spring(mesh, 0.286, MP_UY, 1e7, &last_error));
    }
    assert_ok(mp_mesh_add_point_load(mesh, 0.154, MP_UY, -1e3, &last_error));
    return solved(mesh, variant / 2 % 2 ? MP_GEOMETRY_NONLINEAR : MP_GEOMETRY_LINEAR);
}

static void rollers_between_joints_double_the_stress(void **state)
{
    (void)state;
    for (int variant = 0; variant < 8; variant++) {
        const bool linear = variant / 2 % 2 == 0;
        mp_solve *typed = bend_test(variant, false);
        mp_solve *real = bend_test(variant, true);
        const double stress[2] = {recovery_of(typed).max_stress, recovery_of(real).max_stress};
        for (int i = 0; i < 2 && linear; i++) {
            assert_within(1e-6 * stress[i], rollers_mpa[i], 5e-4);
        }
        assert_close(warned_factor(typed, "face: bottom"), stress[1] / stress[0],
                     linear ? 0.005 : 0.05);
        assert_false(has_warning(real, MP_WARNING_RIGID_SECTION));
        mp_solve_destroy(typed);
        mp_solve_destroy(real);
    }
}

/* The top face of the standard corrugated cell has no joint on the edges. */
static void a_support_that_presses_down_would_be_on_top(void **state)
{
    (void)state;
    mp_mesh *mesh = make_span(MP_MESH_BEAM, make_core(MP_SHAPE_CORRUGATED), 12, 0, 0);
    assert_ok(mp_mesh_add_support(mesh, 0.53, MP_PINNED, &last_error));
    assert_ok(mp_mesh_add_support(mesh, 11 * 0.53, MP_ROLLER, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, 6.5 * 0.53, MP_UY, 100, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    assert_true(warned_factor(solve, "face: top") > 1.07);
    assert_close(warning_value(solve, MP_WARNING_RIGID_SECTION), 11 * 0.53, 1e-12);
    mp_solve_destroy(solve);
}

enum { CLAMPED_SPAN, COLUMN, BOWED_COLUMN, FREE_HEAT, HELD_HEAT, QUIET_CASES };

static mp_mesh *quiet_case(int which, mp_mesh_kind kind, mp_shape shape)
{
    mp_dimensions cell = published_cell(shape);
    cell.thermal_expansion = 12e-6;
    cell.core_thermal_expansion = 23e-6;
    mp_core *core = NULL;
    assert_ok(mp_core_create(&cell, &core, &last_error));
    if (which == CLAMPED_SPAN) {
        mp_mesh *mesh = make_span(kind, core, 8, MP_CLAMPED, MP_CLAMPED);
        add_uniform_load(mesh, -10);
        return mesh;
    }
    mp_mesh *mesh = make_span(kind, core, 8, MP_PINNED, which == HELD_HEAT ? MP_PINNED : MP_ROLLER);
    if (which >= FREE_HEAT) {
        add_load(mesh, (mp_load){.type = MP_LOAD_TEMPERATURE, .top = 2, .bottom = 1});
    } else {
        assert_ok(mp_mesh_add_point_load(mesh, mp_mesh_length(mesh), MP_UX, -3e3, &last_error));
    }
    if (which == BOWED_COLUMN) {
        assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_BOW, 2e-3, &last_error));
    }
    return mesh;
}

static void clamps_columns_and_heat_give_no_warning(void **state)
{
    (void)state;
    for (int which = 0; which < QUIET_CASES; which++) {
        for (mp_shape shape = MP_SHAPE_WEB; shape <= MP_SHAPE_CORRUGATED; shape++) {
            for (int variant = 0; variant < 4; variant++) {
                mp_solve *solve = solved(quiet_case(which, (mp_mesh_kind)(variant % 2), shape),
                                         (mp_geometry)(variant / 2));
                recovery_of(solve);
                assert_false(has_warning(solve, MP_WARNING_RIGID_SECTION));
                mp_solve_destroy(solve);
            }
        }
    }
}

/* A strut that is hinged to the web would dangle at an end, but for the bulkhead. */
static void a_lattice_that_needs_its_bulkheads_gives_no_warning(void **state)
{
    (void)state;
    cell_drawing cell = draw_faces(2, 1, 0.01);
    draw_member(&cell, 0, -0.5, 0, 0.5, 0.01);
    draw_member(&cell, 0, 0, -1, 0, 0.01)->start_connection = MP_CONNECTION_SPRING;
    draw_member(&cell, 0, 0, 1, 0, 0.01)->start_connection = MP_CONNECTION_SPRING;
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, drawn_core(&cell), 5, MP_PINNED, MP_ROLLER);
    add_uniform_load(mesh, -0.1);
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    recovery_of(solve);
    assert_false(has_warning(solve, MP_WARNING_RIGID_SECTION));
    mp_solve_destroy(solve);
}

/* On its ends, one cell in from them, or on three supports; under a uniform or a point load. */
static mp_solve *surveyed(const cell_drawing *cell, size_t cells, int variant, bool on_bearings)
{
    const int layout = variant % 3;
    const mp_mesh_kind kind = on_bearings ? MP_MESH_LATTICE : (mp_mesh_kind)(variant % 2);
    mp_mesh *mesh = make_span(kind, core_with_edges(cell, MP_EDGES_PERIODIC), cells, 0, 0);
    const double length = mp_mesh_length(mesh);
    const double inset = layout == 1 ? cell->length : 0;
    const double x[] = {inset, length - inset, length / 2};
    for (int i = 0; i < (layout == 2 ? 3 : 2); i++) {
        const unsigned held = i == 0 ? MP_PINNED : MP_ROLLER;
        if (on_bearings) {
            rest_on(mesh, x[i], held);
        } else {
            assert_ok(mp_mesh_add_support(mesh, x[i], held, &last_error));
        }
    }
    for (int i = 0; i < 2 && variant >= 3; i++) {
        assert_ok(mp_mesh_add_point_load(mesh, (0.27 + 0.44 * i) * length, MP_UY, -1, &last_error));
    }
    if (variant < 3) {
        add_uniform_load(mesh, -1);
    }
    return solved(mesh, MP_GEOMETRY_LINEAR);
}

static void the_warning_agrees_with_solving_on_bearings(void **state)
{
    (void)state;
    uint64_t seed = 11;
    size_t warned = 0;
    for (cell_kind kind = 0; kind < CELL_KINDS; kind++) {
        for (size_t cells = 6; cells <= 24; cells *= 2) {
            const cell_drawing cell = seeded_cell(kind, &seed);
            for (int variant = 0; variant < 6; variant++) {
                mp_solve *typed = surveyed(&cell, cells, variant, false);
                mp_solve *real = surveyed(&cell, cells, variant, true);
                const double ratio = recovery_of(real).max_stress / recovery_of(typed).max_stress;
                assert_close(warned_factor(typed, "face: "), ratio > 1.07 ? ratio : 0, 0.005);
                warned += ratio > 1.07;
                mp_solve_destroy(typed);
                mp_solve_destroy(real);
            }
        }
    }
    assert_in_range(warned, 45, 135); /* of 180, so that both answers are well tried */
}

/* A pin-jointed truss of two tiers, with no post in the lower one. */
static mp_solve *two_tiers(double x, bool on_bearing)
{
    const double bars[][4] = {{-1, -1, x, -1},  {x, -1, 1, -1},  {-1, 1, 0.1, 1},  {0.1, 1, 1, 1},
                              {-1, -1, 0, 0.2}, {-1, 0, 0, 0.2}, {-1, 0, 0.1, 1},  {x, -1, 0, 0.2},
                              {x, -1, 1, 0},    {0, 0.2, 1, 0},  {0, 0.2, 0.1, 1}, {0, 0.2, 1, 1},
                              {1, 0, 1, 1}};
    cell_drawing cell = {.length = PANEL, .height = DEPTH};
    for (size_t i = 0; i < COUNT_OF(bars); i++) {
        draw_bar(&cell, bars[i][0], bars[i][1], bars[i][2], bars[i][3]);
    }
    mp_mesh *mesh =
        make_span(MP_MESH_LATTICE, drawn_core(&cell), 16, MP_CLAMPED, on_bearing ? 0 : MP_ROLLER);
    if (on_bearing) {
        rest_on(mesh, 16 * PANEL, MP_ROLLER);
    }
    add_uniform_load(mesh, -100);
    return solved(mesh, MP_GEOMETRY_LINEAR);
}

/* The estimate from the cells beside the support is worthless if they are a mechanism. */
static void cells_that_cannot_stand_alone_still_give_the_warning(void **state)
{
    (void)state;
    for (int i = 1; i <= 40; i++) {
        mp_solve *typed = two_tiers(0.02 * (i - 20), false);
        mp_solve *real = two_tiers(0.02 * (i - 20), true);
        const double factor = recovery_of(real).max_stress / recovery_of(typed).max_stress;
        assert_close(warned_factor(typed, "face: bottom"), factor, 0.005);
        mp_solve_destroy(typed);
        mp_solve_destroy(real);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rollers_between_joints_double_the_stress),
        cmocka_unit_test(a_support_that_presses_down_would_be_on_top),
        cmocka_unit_test(clamps_columns_and_heat_give_no_warning),
        cmocka_unit_test(a_lattice_that_needs_its_bulkheads_gives_no_warning),
        cmocka_unit_test(cells_that_cannot_stand_alone_still_give_the_warning),
        cmocka_unit_test(the_warning_agrees_with_solving_on_bearings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
