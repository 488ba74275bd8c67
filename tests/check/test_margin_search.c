/* SPDX-License-Identifier: MIT */
/* The search for the margin, against plain bisection on the pivots. */
#include "seeded_cells.h"
#include "trusses.h"

#include "check/margin.h"
#include "lattice/assemble.h"
#include "linalg/vector.h"
#include "mesh/snapshot.h"

#define CLAIMED_ACCURACY 1e-3 /* docs/theory.md */

static const mpx_matrix_ops *real_ops;
static int factorisations;

static mp_status count_and_factor(mpx_matrix *matrix, mpx_pivots *pivots, mp_error *error)
{
    factorisations++;
    return real_ops->factor(matrix, pivots, error);
}

static bool is_stable(mpx_coarse_lattice *coarse, double factor)
{
    bool stable = false;
    assert_ok(mpx_test_stability(coarse, factor, &stable));
    return stable;
}

static double bisected_margin(mpx_coarse_lattice *coarse)
{
    double low = 1e-9;
    double high = 1e9;
    while (high > low * (1 + 1e-5)) {
        const double middle = sqrt(low * high);
        *(is_stable(coarse, middle) ? &low : &high) = middle;
    }
    return high;
}

/* x' K(factor) x, from the assembled matrix. */
static double stiffness_of(mpx_coarse_lattice *coarse, const double *x, double factor)
{
    mpx_matrix *matrix = coarse->driver.symmetric;
    mpx_lattice_beam_columns(coarse->lattice, coarse->deflected ? coarse->state.u : NULL,
                             coarse->axial_force, factor, matrix);
    mpx_matrix_multiply(matrix, matrix->values, x, coarse->driver.residual);
    double stiffness = mpx_dot(coarse->lattice->model.size, x, coarse->driver.residual);
    for (size_t i = 0; i < coarse->lattice->axis.node_count; i++) {
        const int section = coarse->lattice->boundaries[i].section;
        const double phi = section >= 0 ? x[section + MP_PHI] : 0;
        stiffness += factor * coarse->section_geometric[i] * phi * phi;
    }
    return stiffness;
}

typedef enum shape { UNLOADED, DEFLECTED, TOO_SLENDER } shape;

/* Destroys the mesh. Returns the number of factorisations that the search took. */
static int check_search(mp_mesh *given, shape sought_in)
{
    mp_mesh *mesh = NULL;
    assert_ok(mpx_mesh_snapshot(given, &mesh, &last_error));
    mp_mesh_destroy(given);
    const mpx_monitor monitor = {0};
    mpx_coarse_lattice coarse;
    assert_ok(
        mpx_coarse_lattice_init(&coarse, mesh, NULL, MPX_FASTEST_SYMMETRIC, &monitor, &last_error));
    assert_ok(mpx_coarse_lattice_solve(&coarse, 1));
    coarse.too_slender = sought_in == TOO_SLENDER; /* whichever way this platform rounds */
    coarse.deflected = sought_in == DEFLECTED;

    real_ops = coarse.driver.symmetric->ops;
    mpx_matrix_ops counting = *real_ops;
    counting.factor = count_and_factor;
    coarse.driver.symmetric->ops = &counting;
    factorisations = 0;
    mpx_margin margin;
    assert_ok(mpx_find_margin(&coarse, HUGE_VAL, &margin));
    const int count = factorisations;
    coarse.driver.symmetric->ops = real_ops;
    assert_close(margin.value, bisected_margin(&coarse), CLAIMED_ACCURACY);
    /* The mode has lost its stiffness just above the margin, unless no joint moves in it. */
    const double above = margin.value * (1 + CLAIMED_ACCURACY);
    const size_t element = coarse.lattice->members[margin.member].first_element;
    const double clamped = mpx_frame_clamped_load(&coarse.lattice->elements[element].frame) /
                           -coarse.axial_force[element];
    if (sought_in != TOO_SLENDER && !(clamped > 0 && clamped < above)) {
        assert_true(stiffness_of(&coarse, margin.mode, above) < 0);
    }
    mpx_margin_free(&margin);
    mpx_coarse_lattice_free(&coarse);
    mp_mesh_destroy(mesh);
    return count;
}

static void the_published_beams_take_at_most_three_factorisations(void **state)
{
    (void)state;
    for (int which = 0; which < PUBLISHED_CASES; which++) {
        assert_in_range(
            check_search(published_mesh((published_case)which, MP_MESH_LATTICE), UNLOADED), 1, 3);
    }
}

/* Bending, a column whose like members buckle together, a point load, and an arch. */
static mp_mesh *seeded_beam(mp_core *core, int load, uint64_t *seed)
{
    static const unsigned held[][2] = {
        {MP_CLAMPED, MP_CLAMPED}, {MP_PINNED, MP_ROLLER}, {MP_CLAMPED, 0}, {MP_PINNED, MP_PINNED}};
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, core, (size_t)random_between(seed, 2, 20),
                              held[load][0], held[load][1]);
    const double length = mp_mesh_length(mesh);
    if (load == 1) {
        assert_ok(mp_mesh_add_point_load(mesh, length, MP_UX, -1000, &last_error));
    } else if (load == 2) {
        assert_ok(mp_mesh_add_point_load(mesh, random_between(seed, 0.3, 1) * length, MP_UY, -100,
                                         &last_error));
    } else {
        add_uniform_load(mesh, -1000);
    }
    if (load == 3) {
        assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_BOW, length / 20, &last_error));
    }
    return mesh;
}

static void seeded_cells_agree_with_bisection(void **state)
{
    (void)state;
    uint64_t seed = 14;
    int total = 0;
    const int cases = 12 * CELL_KINDS;
    for (int i = 0; i < cases; i++) {
        const int load = i / CELL_KINDS % 4;
        const cell_drawing cell = i < 8 * CELL_KINDS
                                      ? seeded_cell((cell_kind)(i % CELL_KINDS), &seed)
                                      : random_cell(&seed);
        const int count = check_search(seeded_beam(drawn_core(&cell), load, &seed),
                                       load == 3 ? DEFLECTED : UNLOADED);
        assert_in_range(count, 1, 10);
        total += count;
    }
    assert_in_range(total, cases, 4 * cases);
}

/* With so few unknowns, Lanczos's method runs out of directions, and its basis is spoilt. */
static void a_few_cells_agree_with_bisection(void **state)
{
    (void)state;
    uint64_t seed = 14;
    for (int i = 0; i < 100; i++) {
        const cell_drawing cell = seeded_cell(CELL_N_TRUSS, &seed);
        mp_mesh *mesh = make_span(MP_MESH_LATTICE, drawn_core(&cell), 2, MP_CLAMPED, MP_CLAMPED);
        add_uniform_load(mesh, -1000);
        check_search(mesh, UNLOADED);
    }
}

/* Each hinged member has a mode of its own, which no other member's mode contains. */
static void trusses_agree_with_bisection(void **state)
{
    (void)state;
    uint64_t seed = 14;
    for (int i = 0; i < 8; i++) {
        const cell_drawing cell = i % 2 == 0 ? pratt_truss() : truss_with_stringer();
        mp_mesh *mesh = make_span(MP_MESH_LATTICE, drawn_core(&cell),
                                  (size_t)random_between(&seed, 2, 60), MP_PINNED, MP_ROLLER);
        if (i < 4) {
            add_uniform_load(mesh, -1000);
        } else {
            assert_ok(
                mp_mesh_add_point_load(mesh, mp_mesh_length(mesh), MP_UX, -1000, &last_error));
        }
        assert_in_range(check_search(mesh, UNLOADED), 1, 5);
    }
}

static mp_core *corrugated_core(double core_thickness)
{
    mp_dimensions cell = published_cell(MP_SHAPE_CORRUGATED);
    cell.core_thickness = core_thickness;
    mp_core *core = NULL;
    assert_ok(mp_core_create(&cell, &core, &last_error));
    return core;
}

/* The thinner the core, the more nearly its faces clamp it. */
static void near_the_clamped_load(void **state)
{
    (void)state;
    for (int i = 0; i < 8; i++) {
        mp_mesh *mesh = make_span(MP_MESH_LATTICE, corrugated_core(0.004 / pow(2, i)), 12,
                                  MP_PINNED, MP_ROLLER);
        add_uniform_load(mesh, -30);
        assert_in_range(check_search(mesh, UNLOADED), 1, 5);
    }
}

/* A wall this thin is all but clamped by the faces. So the margin is the factor that takes the most
 * compressed wall to 4 pi^2 EI / L^2 (Euler), and that wall is named. Its ends turn no more than
 * those of the faces, which carry far more. */
static void a_wall_that_is_all_but_clamped_is_named(void **state)
{
    (void)state;
    for (int i = 0; i < 8; i++) {
        const double thickness = 0.0005 / pow(1.5, i);
        mp_mesh *mesh = make_span(MP_MESH_LATTICE, corrugated_core(thickness), 12, MP_CLAMPED, 0);
        add_uniform_load(mesh, i % 2 == 0 ? 30 : -30);
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        const mp_recovery recovery = recovery_of(solve);
        const double ei = 210e9 * 0.05 * pow(thickness, 3) / 12;
        const double length = hypot(0.53 / 2, 0.44);
        assert_close(-recovery.buckling_margin *
                         forces_of(solve, recovery.buckling_member).axial[0],
                     4 * PI * PI * ei / (length * length), 0.01);
        mp_solve_destroy(solve);
    }
}

/* A weight stands on a bulkhead that only a spring keeps upright. */
static void a_section_that_tips(void **state)
{
    (void)state;
    for (int i = 0; i < 6; i++) {
        mp_mesh *mesh = make_span(MP_MESH_LATTICE, make_core(MP_SHAPE_WEB), 10, 0, 0);
        assert_ok(mp_mesh_add_support(mesh, 0.6, MP_PINNED, &last_error));
        assert_ok(mp_mesh_add_spring(mesh, 0.6, MP_PHI, pow(3, i), &last_error));
        assert_ok(mp_mesh_add_point_load(mesh, 0.6, MP_UY, -100, &last_error));
        if (i % 2 == 1) {
            add_uniform_load(mesh, -10);
        }
        check_search(mesh, UNLOADED);
    }
}

/* The spring that holds it lengthwise is lost beside the stiffness of the faces. */
static void a_lattice_that_is_too_slender(void **state)
{
    (void)state;
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, corrugated_core(0.006), 12, MP_ROLLER, MP_ROLLER);
    assert_ok(mp_mesh_add_spring(mesh, 0, MP_UX, 1e-7, &last_error));
    add_uniform_load(mesh, -30);
    check_search(mesh, TOO_SLENDER);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_published_beams_take_at_most_three_factorisations),
        cmocka_unit_test(seeded_cells_agree_with_bisection),
        cmocka_unit_test(a_few_cells_agree_with_bisection),
        cmocka_unit_test(trusses_agree_with_bisection),
        cmocka_unit_test(near_the_clamped_load),
        cmocka_unit_test(a_wall_that_is_all_but_clamped_is_named),
        cmocka_unit_test(a_section_that_tips),
        cmocka_unit_test(a_lattice_that_is_too_slender),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
