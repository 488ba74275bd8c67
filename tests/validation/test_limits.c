/* The errors that docs/validation.md reports where a model is used beyond its range. Each is
 * measured against the lattice or against OpenSees, and must round to the figure on that page. */
#include "reference.h"
#include "support.h"

static double deflection_of(mp_mesh *mesh, mp_geometry geometry)
{
    mp_solve *solve = solved(mesh, geometry);
    const double deflection = summary_of(solve).max_deflection;
    mp_solve_destroy(solve);
    return deflection;
}

/* Over three kinds of span, under a uniform load or a point load at midspan or at the tip. */
static double largest_error(mp_shape shape, size_t cells)
{
    const unsigned ends[3][2] = {{MP_CLAMPED, MP_CLAMPED}, {MP_PINNED, MP_ROLLER}, {MP_CLAMPED, 0}};
    double largest = 0;
    for (size_t variant = 0; variant < 2 * COUNT_OF(ends); variant++) {
        const unsigned *held = ends[variant / 2];
        double deflection[2];
        for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
            mp_mesh *mesh =
                make_span((mp_mesh_kind)kind, make_core(shape), cells, held[0], held[1]);
            assert_ok(mp_mesh_set_member_divisions(mesh, 1, &last_error));
            if (variant % 2) {
                const double x = mp_mesh_length(mesh) / (held[1] != 0 ? 2 : 1);
                assert_ok(mp_mesh_add_point_load(mesh, x, MP_UY, -1, &last_error));
            } else {
                add_uniform_load(mesh, -1);
            }
            deflection[kind] = deflection_of(mesh, MP_GEOMETRY_LINEAR);
        }
        const double error = percent_error(deflection[MP_MESH_BEAM], deflection[MP_MESH_LATTICE]);
        largest = fabs(error) > fabs(largest) ? error : largest;
    }
    return largest;
}

static void the_beam_needs_enough_cells(void **state)
{
    (void)state;
    const size_t cells[] = {4, 6, 8, 10, 12, 16, 24, 48};
    const double documented[4][8] = {{11.6, 8.2, 6.2, 5.0, 4.1, 2.9, 1.6, 0.4},
                                     {-11.8, -8.2, -6.2, -5.0, -4.1, -3.1, -2.4, -1.5},
                                     {-8.1, -3.9, -2.3, -1.7, -1.4, -1.1, -0.7, -0.4},
                                     {-98.9, -97.8, -96.2, -93.9, -90.9, -82.5, -60.5, -16.9}};
    for (int row = 0; row < 4; row++) {
        for (size_t i = 0; i < COUNT_OF(cells); i++) {
            assert_within(largest_error((mp_shape)(MP_SHAPE_WEB + row), cells[i]),
                          documented[row][i], 0.05);
        }
    }
}

/* By linear theory, a tip force P gives the slope P L^2 / (2 EI). */
static void the_beam_needs_small_slopes(void **state)
{
    (void)state;
    const double slopes[] = {0.1, 0.2, 0.4};
    const double documented[] = {0.4, 1.8, 6.9};
    for (size_t i = 0; i < COUNT_OF(slopes); i++) {
        double deflection[2];
        for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
            mp_core *core = make_core(MP_SHAPE_WEB);
            const double force = 2 * slopes[i] * info_of(core).bending_stiffness / (24 * 24);
            mp_mesh *mesh = make_span((mp_mesh_kind)kind, core, 200, MP_CLAMPED, 0);
            assert_ok(mp_mesh_set_member_divisions(mesh, 1, &last_error));
            assert_ok(mp_mesh_add_point_load(mesh, 24, MP_UY, -force, &last_error));
            deflection[kind] = deflection_of(mesh, MP_GEOMETRY_NONLINEAR);
        }
        assert_within(percent_error(deflection[MP_MESH_BEAM], deflection[MP_MESH_LATTICE]),
                      documented[i], 0.05);
    }
}

static void the_beam_overrates_high_frequencies(void **state)
{
    (void)state;
    const double documented[] = {0, 1, 5, 37};
    mp_solve *solve =
        make_solver(published_mesh(CORRUGATED_CLAMPED, MP_MESH_BEAM), MP_GEOMETRY_LINEAR);
    assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 4, &last_error));
    for (size_t i = 0; i < COUNT_OF(documented); i++) {
        assert_within(percent_error(mode_value(solve, i), lattice_hz[CORRUGATED_CLAMPED][i]),
                      documented[i], 0.5);
    }
    mp_solve_destroy(solve);
}

static void a_buckled_lattice_needs_divisions(void **state)
{
    (void)state;
    const double documented[] = {-22.9, -0.5, -0.1};
    for (size_t i = 0; i < COUNT_OF(documented); i++) {
        mp_mesh *mesh = published_mesh(CORRUGATED_CLAMPED, MP_MESH_LATTICE);
        assert_ok(mp_mesh_set_member_divisions(mesh, (size_t)1 << i, &last_error));
        assert_within(percent_error(-1e3 * deflection_of(mesh, MP_GEOMETRY_NONLINEAR),
                                    corrugated_path_mm[CORRUGATED_STATES - 1]),
                      documented[i], 0.05);
    }
}

static void a_lattice_in_strong_tension_needs_divisions(void **state)
{
    (void)state;
    /* From OpenSees, by tests/reference/lattices.py. */
    const double overloaded_web_mpa = 2666.0;
    const double documented[] = {16.5, 3.9, 0.5};
    for (size_t i = 0; i < COUNT_OF(documented); i++) {
        mp_mesh *mesh = published_mesh_at(WEB_CLAMPED, MP_MESH_LATTICE, 1e4);
        assert_ok(mp_mesh_set_member_divisions(mesh, (size_t)1 << i, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
        assert_within(percent_error(recovery_of(solve).max_stress, 1e6 * overloaded_web_mpa),
                      documented[i], 0.05);
        mp_solve_destroy(solve);
    }
}

/* A spring of no stiffness adds nothing to a span but a rigid section, here under the load. */
static double stress_ratio(mp_shape shape)
{
    double stress[2];
    for (int rigid = 0; rigid < 2; rigid++) {
        mp_mesh *mesh = make_span(MP_MESH_LATTICE, make_core(shape), 12, MP_PINNED, MP_ROLLER);
        const double middle = mp_mesh_length(mesh) / 2;
        assert_ok(mp_mesh_add_point_load(mesh, middle, MP_UY, -10, &last_error));
        if (rigid) {
            assert_ok(mp_mesh_add_spring(mesh, middle, MP_UY, 0, &last_error));
        }
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        stress[rigid] = recovery_of(solve).max_stress;
        mp_solve_destroy(solve);
    }
    return stress[0] / stress[1];
}

static void a_rigid_section_under_a_load_lowers_the_stress(void **state)
{
    (void)state;
    assert_digits(stress_ratio(MP_SHAPE_CORRUGATED), 21, 2);
    assert_digits(stress_ratio(MP_SHAPE_HEXAGONAL), 1.7, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_beam_needs_enough_cells),
        cmocka_unit_test(the_beam_needs_small_slopes),
        cmocka_unit_test(the_beam_overrates_high_frequencies),
        cmocka_unit_test(a_buckled_lattice_needs_divisions),
        cmocka_unit_test(a_lattice_in_strong_tension_needs_divisions),
        cmocka_unit_test(a_rigid_section_under_a_load_lowers_the_stress),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
