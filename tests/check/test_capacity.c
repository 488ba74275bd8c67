/* SPDX-License-Identifier: MIT */
/* The capacity is the load at which a static analysis and its recovery reach the limit. Those are
 * run here from zero, with every load scaled. */
#include "sample_cells.h"

#define CELLS 12

typedef struct specimen {
    mp_mesh_kind kind;
    mp_geometry geometry;
    mp_shape shape;
    int layout;
} specimen;

enum { CLAMPED, ON_BEARINGS, BOWED_AND_HEATED, CANTILEVER, LAYOUTS, TIE_OVER_A_PROP };

static mp_solve *solver_at(specimen which, double factor)
{
    mp_dimensions cell = cell_of_shape(which.shape);
    cell.yield_stress = 1.5e-3 * cell.face_modulus;
    cell.thermal_expansion = 1e-5;
    const unsigned left[] = {MP_CLAMPED, 0, MP_PINNED, MP_CLAMPED, [TIE_OVER_A_PROP] = MP_PINNED};
    const unsigned right[] = {MP_CLAMPED, 0, MP_PINNED, 0, [TIE_OVER_A_PROP] = MP_ROLLER};
    mp_mesh *mesh =
        make_span(which.kind, core_of(&cell), CELLS, left[which.layout], right[which.layout]);
    const double length = mp_mesh_length(mesh);
    add_uniform_load(mesh, -100 * factor);
    if (which.layout == ON_BEARINGS) {
        rest_on(mesh, 0, MP_PINNED);
        rest_on(mesh, length, MP_ROLLER);
        assert_ok(mp_mesh_add_point_load(mesh, 0.3 * length, MP_UY, -50 * factor, &last_error));
    } else if (which.layout == BOWED_AND_HEATED) {
        assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_BOW, -length / 200, &last_error));
        add_load(mesh, (mp_load){.type = MP_LOAD_TEMPERATURE, .top = factor});
    } else if (which.layout == TIE_OVER_A_PROP) {
        assert_ok(mp_mesh_add_support(mesh, 6.3 * length / CELLS, MP_ROLLER, &last_error));
        assert_ok(mp_mesh_add_point_load(mesh, length, MP_UX, 3000 * factor, &last_error));
    }
    return make_solver(mesh, which.geometry);
}

/* Destroys the solver. */
static mp_capacity search(mp_solve *solve, mp_limits limits)
{
    const mp_capacity capacity = capacity_of(solve, limits);
    mp_solve_destroy(solve);
    return capacity;
}

/* Destroys the solver. */
static mp_recovery run_and_recover(mp_solve *solve)
{
    assert_ok(mp_solve_run(solve, &last_error));
    const mp_recovery recovery = recovery_of(solve);
    mp_solve_destroy(solve);
    return recovery;
}

/* Returns the limit that was reached. */
static mp_limit assert_agrees_with_recovery(specimen which, mp_limits limits, double tolerance)
{
    const mp_capacity found = search(solver_at(which, 1), limits);
    const mp_recovery there = run_and_recover(solver_at(which, found.load_factor));
    const double shares[] = {[MP_LIMIT_DEFLECTION] = fabs(there.max_deflection) / limits.deflection,
                             [MP_LIMIT_UTILISATION] = there.max_utilisation / limits.utilisation,
                             [MP_LIMIT_BUCKLING] = limits.buckling / there.buckling_margin};
    for (size_t i = 0; i < COUNT_OF(shares); i++) {
        assert_true(shares[i] < 1 + tolerance);
    }
    if (found.limit != MP_LIMIT_BUCKLING) {
        assert_within(shares[found.limit], 1, tolerance);
    } else if (shares[MP_LIMIT_BUCKLING] < 1 - 1e-3 - tolerance) {
        const mp_recovery beyond =
            run_and_recover(solver_at(which, 1.01 * limits.buckling * found.load_factor));
        assert_true(beyond.outcome != MP_RECOVERY_SOLVED || beyond.buckling_margin < 1.05);
    }
    return found.limit;
}

/* Recovery divides a beam's lattice less finely. */
static void recovery_reaches_the_limit_at_the_capacity(void **state)
{
    (void)state;
    int counts[MP_LIMIT_BUCKLING + 1] = {0};
    for (mp_shape shape = MP_SHAPE_WEB; shape <= MP_SHAPE_HONEYCOMB; shape++) {
        const mp_dimensions cell = cell_of_shape(shape);
        const mp_limits limits = {.deflection = CELLS * info_of_cell(&cell).length / 100,
                                  .utilisation = 1,
                                  .buckling = 2};
        for (int i = 0; i < 4 * LAYOUTS; i++) {
            const specimen which = {(mp_mesh_kind)(i % 2), (mp_geometry)(i / 2 % 2), shape, i / 4};
            counts[assert_agrees_with_recovery(which, limits,
                                               which.kind == MP_MESH_BEAM ? 5e-3 : 2e-6)]++;
        }
    }
    assert_int_equal(counts[MP_LIMIT_NONE], 0);
    for (int limit = MP_LIMIT_DEFLECTION; limit <= MP_LIMIT_BUCKLING; limit++) {
        assert_true(counts[limit] >= 10);
    }
}

/* Tension makes the beam turn far less over the prop than linear theory says. */
static void a_bulkhead_inside_a_cell_follows_the_nonlinear_beam(void **state)
{
    (void)state;
    const specimen tie = {MP_MESH_BEAM, MP_GEOMETRY_NONLINEAR, MP_SHAPE_WEB, TIE_OVER_A_PROP};
    const mp_limits limits = {.deflection = 1, .utilisation = 1, .buckling = 1};
    assert_int_equal(assert_agrees_with_recovery(tie, limits, 2e-3), MP_LIMIT_UTILISATION);
}

static int count_calls(const mp_progress *progress, void *calls)
{
    *(int *)calls += progress->event == MP_EVENT_SEARCH;
    return 0;
}

static void neither_the_size_of_the_loads_nor_the_method_matters(void **state)
{
    (void)state;
    const mp_limits limits = {.utilisation = 1, .buckling = 1.5};
    for (int layout = 0; layout < LAYOUTS; layout++) {
        const specimen which = {MP_MESH_BEAM, MP_GEOMETRY_NONLINEAR, MP_SHAPE_WEB, layout};
        const double factors[] = {1, 1e-6, 1e6};
        int calls[3] = {0};
        double loads[3];
        for (int i = 0; i < 3; i++) {
            mp_solve *solve = solver_at(which, factors[i]);
            if (i != MP_METHOD_PICARD || mp_has_feature(MP_FEATURE_UMFPACK)) {
                assert_ok(mp_solve_set_method(solve, (mp_method)i, &last_error));
            }
            assert_ok(mp_solve_set_steps(solve, 1 + 500 * (size_t)i, &last_error));
            assert_ok(mp_solve_set_progress(solve, count_calls, &calls[i], &last_error));
            loads[i] = factors[i] * search(solve, limits).load_factor;
            assert_close(loads[i], loads[0], 1e-5);
            assert_close(calls[i], calls[0], 0.1);
        }
        assert_in_range(calls[0], 10, 300);
    }
}

static double hexagonal_margin_at(double load)
{
    mp_mesh *mesh = published_mesh_at(HEXAGONAL_CLAMPED, MP_MESH_LATTICE, load);
    return run_and_recover(make_solver(mesh, MP_GEOMETRY_NONLINEAR)).buckling_margin;
}

/* The margin is least near 1300 N/m, and the limits lie 0.3 % to either side of that. */
static void a_shallow_dip_in_the_margin_is_not_passed_over(void **state)
{
    (void)state;
    const double least = hexagonal_margin_at(1300);
    assert_true(hexagonal_margin_at(1100) > 1.005 * least &&
                hexagonal_margin_at(1500) > 1.005 * least);
    for (int side = -1; side <= 1; side += 2) {
        mp_mesh *mesh = published_mesh_at(HEXAGONAL_CLAMPED, MP_MESH_LATTICE, 1);
        const mp_limits limits = {.deflection = 0.2, .buckling = least * (1 + 0.003 * side)};
        const mp_capacity found = search(make_solver(mesh, MP_GEOMETRY_NONLINEAR), limits);
        assert_int_equal(found.limit, side > 0 ? MP_LIMIT_BUCKLING : MP_LIMIT_DEFLECTION);
        assert_true(side > 0 ? found.load_factor > 1100 && found.load_factor < 1300
                             : found.load_factor > 3000);
    }
}

static mp_solve *bent_chord(double load)
{
    cell_drawing cell = draw_faces(0.2, 0.1, 0.001);
    cell.members[0].thickness = 0.004;
    draw_member(&cell, -0.1, 0.05, 0, -0.05, 0.004);
    draw_member(&cell, 0.1, 0.05, 0, -0.05, 0.004);
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, drawn_core(&cell), 15, MP_PINNED, MP_ROLLER);
    assert_ok(mp_mesh_add_point_load(mesh, 1.5, MP_UY, -load, &last_error));
    return make_solver(mesh, MP_GEOMETRY_NONLINEAR);
}

static void a_gradual_buckling_is_placed_by_the_margin(void **state)
{
    (void)state;
    const mp_capacity found = search(bent_chord(1), (mp_limits){.buckling = 1});
    assert_int_equal(found.limit, MP_LIMIT_BUCKLING);
    mp_solve *solve = bent_chord(found.load_factor / 1.05);
    assert_ok(mp_solve_run(solve, &last_error));
    const mp_recovery there = recovery_of(solve);
    assert_close(there.buckling_margin, 1.05, 1e-3);
    mp_member_place place = {.size = sizeof place};
    assert_ok(mp_solve_get_member(solve, there.buckling_member, NULL, &place, &last_error));
    assert_int_equal(found.cell, place.cell);
    assert_int_equal(found.cell_member, place.cell_member);
    mp_solve_destroy(solve);
    assert_true(run_and_recover(bent_chord(found.load_factor)).buckling_margin > 1);
}

static mp_solve *foil_webs(uint64_t seed, double load)
{
    mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    cell.core_thickness = random_between(&seed, 1e-4, 1.5e-4);
    cell.joint_stiffness = pow(10, random_between(&seed, -3, 1));
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, core_of(&cell), 14, MP_PINNED, MP_PINNED);
    assert_ok(mp_mesh_set_member_divisions(mesh, 4 + 4 * (size_t)(seed % 4), &last_error));
    add_uniform_load(mesh, -load);
    return make_solver(mesh, MP_GEOMETRY_NONLINEAR);
}

/* Where the forces are proportional to the load, the search ends right on the bifurcation, at which
 * Newton's method need not converge. */
static void a_search_that_ends_on_a_singular_tangent_succeeds(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 40; seed++) {
        const mp_capacity found = search(foil_webs(seed, 1), (mp_limits){.buckling = 1});
        assert_int_equal(found.limit, MP_LIMIT_BUCKLING);
        assert_close(run_and_recover(foil_webs(seed, found.load_factor / 1.05)).buckling_margin,
                     1.05, 5e-3);
    }
}

/* It sways sharply under its load, while its margin stays above 1.1. */
static mp_solve *swaying_web(double load)
{
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, make_core(MP_SHAPE_WEB), 10, MP_PINNED, MP_ROLLER);
    assert_ok(mp_mesh_add_point_load(mesh, 0.5, MP_UY, -load, &last_error));
    return make_solver(mesh, MP_GEOMETRY_NONLINEAR);
}

/* It counts even if another limit is reached before the compliance has fallen again. */
static void an_imperfect_bifurcation_is_the_critical_load_of_short_steps(void **state)
{
    (void)state;
    mp_solve *solve = swaying_web(8000);
    assert_ok(mp_solve_set_steps(solve, 1000, &last_error));
    assert_ok(mp_solve_run(solve, &last_error));
    const double critical = 8000 * summary_of(solve).critical_load_factor;
    mp_solve_destroy(solve);
    const mp_recovery beyond = run_and_recover(swaying_web(1.002 * critical));
    assert_true(beyond.buckling_margin > 1.1);
    const mp_limits limits[] = {
        {.buckling = 1}, {.buckling = 1.5}, {.deflection = fabs(beyond.max_deflection)}};
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        const mp_capacity found = search(swaying_web(1), limits[i]);
        assert_int_equal(found.limit, MP_LIMIT_BUCKLING);
        assert_close(found.load_factor, critical / fmax(limits[i].buckling, 1), 5e-3);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(recovery_reaches_the_limit_at_the_capacity),
        cmocka_unit_test(a_bulkhead_inside_a_cell_follows_the_nonlinear_beam),
        cmocka_unit_test(neither_the_size_of_the_loads_nor_the_method_matters),
        cmocka_unit_test(a_shallow_dip_in_the_margin_is_not_passed_over),
        cmocka_unit_test(a_gradual_buckling_is_placed_by_the_margin),
        cmocka_unit_test(a_search_that_ends_on_a_singular_tangent_succeeds),
        cmocka_unit_test(an_imperfect_bifurcation_is_the_critical_load_of_short_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
