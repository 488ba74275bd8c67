/* SPDX-License-Identifier: MIT */
/* The capacity against closed forms and OpenSees. Each test runs for both kinds of mesh. */
#include "reference.h"
#include "sample_cells.h"
#include "trusses.h"

/* Two faces with a cross-section of 1 x 1, which only hinged posts join. Under equal loads they
 * bend as separate strips, and the posts carry nothing. The top one yields first. */
#define SPAN 100.0
#define MODULUS 30e6
#define STRIP_EI (MODULUS / 12)
#define YIELD 6e4
#define EXPANSION 1e-5
#define FACE_Y 2.5
#define SLIDING (MP_CLAMPED & ~MP_HOLD_UX)

static mp_mesh_kind kind_in(void **state)
{
    return *(const mp_mesh_kind *)*state;
}

static mp_mesh *strips(void **state, unsigned left, unsigned right)
{
    cell_drawing cell = draw_faces(SPAN / 10, 2 * FACE_Y, 1);
    mp_member *post = draw_member(&cell, -SPAN / 20, -FACE_Y, -SPAN / 20, FACE_Y, 1);
    post->start_connection = post->end_connection = MP_CONNECTION_SPRING;
    post->start_stiffness = 1e-3; /* with none, the cell would be a mechanism */
    for (size_t i = 0; i < cell.count; i++) {
        cell.members[i].width = 1;
        cell.members[i].modulus = MODULUS;
        cell.members[i].yield_stress = i == TOP_CHORD ? YIELD : 2 * YIELD;
        cell.members[i].thermal_expansion = EXPANSION;
    }
    return make_span(kind_in(state), drawn_core(&cell), 10, left, right);
}

static mp_mesh *with_force(mp_mesh *mesh, double x, mp_field field, double force)
{
    assert_ok(mp_mesh_add_point_load(mesh, x, field, force, &last_error));
    return mesh;
}

/* The load is downward, on each strip. */
static void load_strips(mp_mesh *mesh, double from, double to, double q_from, double q_to)
{
    mp_load load = {
        .type = MP_LOAD_DISTRIBUTED, .from = from, .to = to, .q_from = -q_from, .q_to = -q_to};
    for (int i = 0; i < 2; i++) {
        load.face = i == 0 ? MP_FACE_BOTTOM : MP_FACE_TOP;
        add_load(mesh, load);
    }
}

static void support_strips(mp_mesh *mesh, double x, unsigned held)
{
    rest_on(mesh, x, held);
    add_bearing(mesh, (mp_bearing){.face = MP_FACE_TOP, .held = held, .x = x});
}

/* Destroys the mesh. */
static mp_capacity reach(mp_mesh *mesh, mp_geometry geometry, mp_limits limits, mp_limit expected)
{
    mp_solve *solve = make_solver(mesh, geometry);
    const mp_capacity capacity = capacity_of(solve, limits);
    mp_solve_destroy(solve);
    assert_int_equal(capacity.limit, expected);
    return capacity;
}

static double yield_factor(mp_mesh *mesh, mp_geometry geometry, double utilisation)
{
    return reach(mesh, geometry, (mp_limits){.utilisation = utilisation}, MP_LIMIT_UTILISATION)
        .load_factor;
}

static mp_capacity buckle(mp_mesh *mesh, mp_geometry geometry, double safety)
{
    return reach(mesh, geometry, (mp_limits){.buckling = safety}, MP_LIMIT_BUCKLING);
}

static mp_capacity deflect(mp_mesh *mesh, mp_geometry geometry, double deflection)
{
    return reach(mesh, geometry, (mp_limits){.deflection = deflection}, MP_LIMIT_DEFLECTION);
}

static void a_tie_yields_at_its_area_times_the_yield_stress(void **state)
{
    for (mp_geometry geometry = 0; geometry <= MP_GEOMETRY_LINEAR; geometry++) {
        for (int power = -6; power <= 6; power += 6) {
            const double factor = pow(10, power);
            mp_mesh *mesh =
                with_force(strips(state, MP_CLAMPED, SLIDING), SPAN, MP_UX, 2 * YIELD / factor);
            assert_close(yield_factor(mesh, geometry, 0.8), 0.8 * factor, 2e-6);
        }
        mp_mesh *mesh = strips(state, MP_CLAMPED, SLIDING);
        assert_ok(mp_mesh_add_displacement(mesh, SPAN, MP_UX, 1, &last_error));
        assert_close(yield_factor(mesh, geometry, 1), YIELD / MODULUS * SPAN, 2e-6);
    }
}

/* Euler's load ignores the shortening, which is 0.008 %. */
static void a_column_buckles_at_eulers_load(void **state)
{
    const double euler = 2 * PI * PI * STRIP_EI / (SPAN * SPAN);
    const double safeties[] = {0, 1.02, 1.5, 100};
    for (mp_geometry geometry = 0; geometry <= MP_GEOMETRY_LINEAR; geometry++) {
        for (size_t i = 0; i < COUNT_OF(safeties); i++) {
            for (int power = -3; power <= 3; power += 3) {
                const double factor = pow(10, power);
                mp_mesh *mesh =
                    with_force(strips(state, MP_PINNED, MP_ROLLER), SPAN, MP_UX, -euler / factor);
                assert_close(buckle(mesh, geometry, safeties[i]).load_factor,
                             factor / fmax(safeties[i], 1), 3e-4);
            }
        }
    }
}

/* By Koiter's expansion of the elastica, a column with a bow a L carries the share
 * p = 1 - a / w + pi^2 w^2 / 8 of Euler's load when its middle is w L off the line. The compliance
 * is 1 / p', so this is the p at which -p p'' / p'^2 is largest. */
static double sharpest_point_of_column(double a)
{
    double sharpest = 0;
    double load = 0;
    for (int i = 100; i < 2000; i++) {
        const double w = 1e-4 * i;
        const double p = 1 - a / w + PI * PI * w * w / 8;
        const double slope = a / (w * w) + PI * PI * w / 4;
        const double sharpness = p * (2 * a / (w * w * w) - PI * PI / 4) / (slope * slope);
        load = sharpness > sharpest ? p : load;
        sharpest = fmax(sharpest, sharpness);
    }
    return load;
}

static void a_bowed_column_buckles_where_its_path_turns_most_sharply(void **state)
{
    const double euler = 2 * PI * PI * STRIP_EI / (SPAN * SPAN);
    mp_mesh *mesh = with_force(strips(state, MP_PINNED, MP_ROLLER), SPAN, MP_UX, -euler);
    assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_BOW, SPAN / 2000, &last_error));
    assert_close(buckle(mesh, MP_GEOMETRY_NONLINEAR, 1).load_factor,
                 sharpest_point_of_column(1.0 / 2000), 2e-3);
}

/* By the method of joints, with a shear force of 1 to the left of the load, where the diagonals are
 * compressed. That of the second cell is thinner. */
static void the_weakest_bar_of_a_truss_buckles_at_its_euler_load(void **state)
{
    cell_drawing cell = pratt_truss();
    mp_core *core = drawn_core(&cell);
    cell.members[PRATT_DIAGONAL].thickness /= 2;
    mp_core *weak = drawn_core(&cell);
    mp_mesh *mesh = NULL;
    assert_ok(mp_mesh_create(kind_in(state), core, 1, &mesh, &last_error));
    assert_ok(mp_mesh_add_segment(mesh, weak, 1, &last_error));
    assert_ok(mp_mesh_add_segment(mesh, core, 6, &last_error));
    mp_core_destroy(core);
    mp_core_destroy(weak);
    assert_ok(mp_mesh_add_support(mesh, 0, MP_PINNED, &last_error));
    assert_ok(mp_mesh_add_support(mesh, 8 * PANEL, MP_ROLLER, &last_error));
    const mp_capacity found =
        buckle(with_force(mesh, 4 * PANEL, MP_UY, -2), MP_GEOMETRY_NONLINEAR, 1);
    assert_close(found.load_factor, PI * PI * BAR_EI / 8 * DEPTH / pow(DIAGONAL, 3), 3e-4);
    assert_int_equal(found.cell, 1);
    assert_int_equal(found.cell_member, PRATT_DIAGONAL);
    assert_within(found.at.x, 1.5 * PANEL, 1e-12);
    assert_within(found.at.y, 0, 1e-12);
}

/* A propped cantilever under a uniform load has the moment q L^2 / 8 at its clamp, and
 * w = q s (L^3 - 3 L s^2 + 2 s^3) / (48 EI) at a distance s from its prop. */
static void a_linear_strip_reaches_its_limits_in_their_places(void **state)
{
    const double s = SPAN * (1 + sqrt(33)) / 16;
    const double sag = s * (pow(SPAN, 3) - 3 * SPAN * s * s + 2 * pow(s, 3)) / (48 * STRIP_EI);
    for (int yields = 0; yields < 2; yields++) {
        mp_mesh *mesh = strips(state, 0, MP_CLAMPED);
        support_strips(mesh, 0, MP_ROLLER);
        load_strips(mesh, 0, SPAN, 1, 1);
        const double at_yield = YIELD / 6 / (SPAN * SPAN / 8);
        const mp_limits limits = {.deflection = (yields ? 1.01 : 0.99) * at_yield * sag,
                                  .utilisation = 1};
        const mp_capacity found = reach(mesh, MP_GEOMETRY_LINEAR, limits,
                                        yields ? MP_LIMIT_UTILISATION : MP_LIMIT_DEFLECTION);
        assert_close(found.load_factor, (yields ? 1 : 0.99) * at_yield, 2e-6);
        assert_within(found.at.x, yields ? SPAN : s, 1e-3);
        assert_within(found.at.y, found.cell_member == TOP_CHORD ? FACE_Y : -FACE_Y, 1e-12);
        assert_int_equal(found.cell, yields ? 9 : 4);
        assert_in_range(found.cell_member, yields ? TOP_CHORD : BOTTOM_CHORD, TOP_CHORD);
    }
}

/* The lattice has large rotations, which von Karman's theory leaves out. */
static void a_clamped_strip_deflects_as_von_karmans_beam(void **state)
{
    const double loads[] = {1, 2, 5, 10};
    /* By tests/reference/closed_forms.py. */
    const double strip_deflections[] = {0.1033591, 0.2022815, 0.4529657, 0.7429008};
    for (size_t i = 0; i < COUNT_OF(loads); i++) {
        mp_mesh *mesh = strips(state, MP_CLAMPED, MP_CLAMPED);
        load_strips(mesh, 0, SPAN, 1, 1);
        const mp_capacity found = deflect(mesh, MP_GEOMETRY_NONLINEAR, strip_deflections[i]);
        assert_close(found.load_factor, loads[i], 3e-4);
        assert_within(found.at.x, SPAN / 2, 1e-3);
    }
}

/* The strip also stretches, which the elastica does not. */
static void a_cantilever_deflects_as_the_elastica(void **state)
{
    /* P L^2 / EI, w / L and u / L, by tests/reference/closed_forms.py. */
    const double strip_elastica[4][3] = {{1, 0.301721, 0.056433},
                                         {2, 0.493457, 0.160642},
                                         {5, 0.713792, 0.387628},
                                         {10, 0.810609, 0.554996}};
    for (size_t i = 0; i < COUNT_OF(strip_elastica); i++) {
        mp_mesh *mesh =
            with_force(strips(state, MP_CLAMPED, 0), SPAN, MP_UY, -2 * STRIP_EI / (SPAN * SPAN));
        assert_close(deflect(mesh, MP_GEOMETRY_NONLINEAR, SPAN * strip_elastica[i][1]).load_factor,
                     strip_elastica[i][0], 1e-3);
    }
}

/* A shallow sine arch of rise e under a sine load, in radii of gyration and pi^4 EI r / L^4, has
 * q = w + w (e - w) (2 e - w) / 4. It snaps through where 3 (e - w)^2 = e^2 - 4. At a safety of 1.2
 * its margin is still far higher, so only the path can tell. */
static void an_arch_snaps_through_at_its_limit_load(void **state)
{
    const double radius = 1 / sqrt(12);
    const double e = 3.5;
    const double w = e - sqrt((e * e - 4) / 3);
    const double limit = w + w * (e - w) * (2 * e - w) / 4;
    const double peak = pow(PI / SPAN, 4) * STRIP_EI * radius;
    for (int i = 0; i < 2; i++) {
        const double safety = 1 + 0.2 * i;
        mp_mesh *mesh = strips(state, 0, 0);
        support_strips(mesh, 0, MP_PINNED);
        support_strips(mesh, SPAN, MP_PINNED);
        assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_BOW, e * radius, &last_error));
        for (int x = 0; x < SPAN; x++) {
            load_strips(mesh, x, x + 1, peak * sin(PI * x / SPAN), peak * sin(PI * (x + 1) / SPAN));
        }
        const mp_capacity found = buckle(mesh, MP_GEOMETRY_NONLINEAR, safety);
        assert_close(found.load_factor, limit / safety, 2e-3);
        assert_in_range(found.cell_member, BOTTOM_CHORD, TOP_CHORD);
    }
}

static mp_mesh *heated(mp_mesh *mesh)
{
    add_load(mesh, (mp_load){.type = MP_LOAD_TEMPERATURE, .top = 1, .bottom = 1});
    return mesh;
}

/* Between clamps the stress is E alpha dT, and Euler's load is 4 pi^2 EI / L^2. */
static void heat_yields_and_buckles_a_clamped_strip(void **state)
{
    for (mp_geometry geometry = 0; geometry <= MP_GEOMETRY_LINEAR; geometry++) {
        assert_close(yield_factor(heated(strips(state, MP_CLAMPED, MP_CLAMPED)), geometry, 0.1),
                     0.1 * YIELD / (MODULUS * EXPANSION), 2e-6);
        assert_close(buckle(heated(strips(state, MP_CLAMPED, MP_CLAMPED)), geometry, 1).load_factor,
                     4 * PI * PI * STRIP_EI / (SPAN * SPAN * MODULUS * EXPANSION), 3e-4);
    }
}

static double factor_without_limit(mp_mesh *mesh, mp_geometry geometry, mp_limits limits)
{
    return reach(mesh, geometry, limits, MP_LIMIT_NONE).load_factor;
}

/* A nonlinear search ends at a strain of 10 %. */
static void some_structures_reach_no_limit(void **state)
{
    for (mp_geometry geometry = 0; geometry <= MP_GEOMETRY_LINEAR; geometry++) {
        const mp_limits all = {.deflection = 1, .utilisation = 1};
        assert_true(isinf(factor_without_limit(strips(state, MP_CLAMPED, 0), geometry, all)));
        mp_mesh *tie = with_force(strips(state, MP_CLAMPED, SLIDING), SPAN, MP_UX, 2);
        const double pulled =
            factor_without_limit(tie, geometry, (mp_limits){.deflection = 1, .buckling = 2});
        const double warmed = factor_without_limit(heated(strips(state, MP_CLAMPED, 0)), geometry,
                                                   (mp_limits){.utilisation = 1});
        if (geometry == MP_GEOMETRY_LINEAR) {
            assert_true(isinf(pulled) && isinf(warmed));
        } else {
            assert_close(pulled, 0.1 * MODULUS / 2, 2e-6);
            assert_close(warmed, 0.1 / EXPANSION, 2e-6);
        }
    }
}

static mp_mesh *clamped_span(void **state, const mp_dimensions *cell, size_t cells, double load)
{
    mp_mesh *mesh = make_span(kind_in(state), core_of(cell), cells, MP_CLAMPED, MP_CLAMPED);
    add_uniform_load(mesh, -load);
    return mesh;
}

/* With the stress of OpenSees as the yield stress, the capacity is the published load. */
static void the_published_beams_yield_where_opensees_says(void **state)
{
    const struct {
        published_case which;
        mp_shape shape;
        size_t cells;
        double load;
    } rows[] = {{WEB_CLAMPED, MP_SHAPE_WEB, 24, 1000},
                {HEXAGONAL_CLAMPED, MP_SHAPE_HEXAGONAL, 48, 1500},
                {Y_FRAME_CLAMPED, MP_SHAPE_Y_FRAME, 30, 100}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        mp_dimensions cell = published_cell(rows[i].shape);
        cell.yield_stress = 1e6 * lattice_nonlinear_mpa[rows[i].which];
        assert_close(
            yield_factor(clamped_span(state, &cell, rows[i].cells, 1), MP_GEOMETRY_NONLINEAR, 1),
            rows[i].load, 1e-3);
    }
}

/* A beam divides it finely enough by itself. */
static void a_thin_taut_face_yields_where_opensees_says(void **state)
{
    /* At 100 N/m, by tests/reference/lattices.py. */
    const double taut_face_yield_mpa = 535.3;
    mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    cell.connection = MP_CONNECTION_RIGID;
    cell.joint_stiffness = 0;
    cell.length = 0.2;
    cell.face_thickness = 0.0005;
    cell.core_thickness = 0.002;
    cell.face_modulus = cell.core_modulus = 210e9;
    cell.yield_stress = 1e6 * taut_face_yield_mpa;
    mp_mesh *mesh = clamped_span(state, &cell, 24, 1);
    if (kind_in(state) == MP_MESH_LATTICE) {
        assert_ok(mp_mesh_set_member_divisions(mesh, 40, &last_error));
    }
    assert_close(yield_factor(mesh, MP_GEOMETRY_NONLINEAR, 1), 100, 2e-3);
}

static double buckling_load(void **state, published_case which, mp_geometry geometry, double safety)
{
    return 4000 *
           buckle(published_mesh_at(which, kind_in(state), 4000), geometry, safety).load_factor;
}

/* Its forces are nearly proportional to the load until then. */
static void the_corrugated_lattice_buckles_where_opensees_says(void **state)
{
    const double linear = 1000 * lattice_buckling_factor[CORRUGATED_CLAMPED];
    assert_close(buckling_load(state, CORRUGATED_CLAMPED, MP_GEOMETRY_LINEAR, 1), linear, 1e-4);
    assert_close(buckling_load(state, CORRUGATED_CLAMPED, MP_GEOMETRY_NONLINEAR, 1), linear, 0.01);
}

/* Tension raises the margin of the hexagonal beam again, to above 4 at 4000 N/m. */
static void a_margin_that_rises_again_counts_where_it_first_falls(void **state)
{
    /* At 600 N/m, by tests/reference/lattices.py. */
    const double margin_on_the_way = 2.3189;
    assert_close(buckling_load(state, HEXAGONAL_CLAMPED, MP_GEOMETRY_NONLINEAR, margin_on_the_way),
                 600, 1e-3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tie_yields_at_its_area_times_the_yield_stress),
        cmocka_unit_test(a_column_buckles_at_eulers_load),
        cmocka_unit_test(a_bowed_column_buckles_where_its_path_turns_most_sharply),
        cmocka_unit_test(the_weakest_bar_of_a_truss_buckles_at_its_euler_load),
        cmocka_unit_test(a_linear_strip_reaches_its_limits_in_their_places),
        cmocka_unit_test(a_clamped_strip_deflects_as_von_karmans_beam),
        cmocka_unit_test(a_cantilever_deflects_as_the_elastica),
        cmocka_unit_test(an_arch_snaps_through_at_its_limit_load),
        cmocka_unit_test(heat_yields_and_buckles_a_clamped_strip),
        cmocka_unit_test(some_structures_reach_no_limit),
        cmocka_unit_test(the_published_beams_yield_where_opensees_says),
        cmocka_unit_test(a_thin_taut_face_yields_where_opensees_says),
        cmocka_unit_test(the_corrugated_lattice_buckles_where_opensees_says),
        cmocka_unit_test(a_margin_that_rises_again_counts_where_it_first_falls),
    };
    mp_mesh_kind kinds[] = {MP_MESH_BEAM, MP_MESH_LATTICE};
    struct CMUnitTest both[2 * COUNT_OF(tests)];
    for (size_t i = 0; i < COUNT_OF(both); i++) {
        both[i] = tests[i / 2];
        both[i].initial_state = &kinds[i % 2];
    }
    return cmocka_run_group_tests(both, NULL, NULL);
}
