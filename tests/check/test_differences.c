/* A beam's deflections and reactions are checked against its lattice. */
#include "support.h"

/* The corrugated beam misses the sag of the panel under a point load. */
static mp_mesh *loaded_panel(mp_mesh_kind kind)
{
    mp_mesh *mesh = make_span(kind, make_core(MP_SHAPE_CORRUGATED), 24, MP_ROLLER, MP_ROLLER);
    assert_ok(mp_mesh_add_point_load(mesh, 12 * 0.53, MP_UY, -100, &last_error));
    return mesh;
}

static void axial_motion_does_not_hide_a_wrong_deflection(void **state)
{
    (void)state;
    const double slides[] = {0, 0.02, 0};
    const double pulls[] = {0, 0, 60e3};
    for (size_t i = 0; i < COUNT_OF(slides); i++) {
        mp_solve *solves[2];
        for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
            mp_mesh *mesh = loaded_panel((mp_mesh_kind)kind);
            assert_ok(mp_mesh_add_displacement(mesh, 0, MP_UX, slides[i], &last_error));
            assert_ok(mp_mesh_add_point_load(mesh, 24 * 0.53, MP_UX, pulls[i], &last_error));
            solves[kind] = solved(mesh, MP_GEOMETRY_NONLINEAR);
        }
        recovery_of(solves[MP_MESH_BEAM]);
        assert_close(warning_value(solves[MP_MESH_BEAM], MP_WARNING_LATTICE_DIFFERS),
                     summary_of(solves[MP_MESH_BEAM]).max_deflection /
                             summary_of(solves[MP_MESH_LATTICE]).max_deflection -
                         1,
                     0.02);
        mp_solve_destroy(solves[MP_MESH_BEAM]);
        mp_solve_destroy(solves[MP_MESH_LATTICE]);
    }
}

static void the_trace_of_deflection_in_a_tie_is_no_difference(void **state)
{
    (void)state;
    for (int variant = 0; variant < 8; variant++) {
        mp_mesh *mesh = make_span(MP_MESH_BEAM, make_core((mp_shape)(MP_SHAPE_WEB + variant / 2)),
                                  24, MP_PINNED, MP_ROLLER);
        assert_ok(mp_mesh_add_point_load(mesh, mp_mesh_length(mesh), MP_UX, 5000, &last_error));
        mp_solve *solve = solved(mesh, (mp_geometry)(variant % 2));
        recovery_of(solve);
        assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 0);
        mp_solve_destroy(solve);
    }
}

static void a_wrong_span_is_reported_though_the_peaks_agree(void **state)
{
    (void)state;
    /* The lattice's deflections, from OpenSees, by tests/reference/lattices.py. */
    const double short_and_long_span_mm[] = {0.47131, 1.2486};
    mp_mesh *mesh =
        make_span(MP_MESH_BEAM, make_core(MP_SHAPE_CORRUGATED), 48, MP_PINNED, MP_ROLLER);
    assert_ok(mp_mesh_add_support(mesh, 36 * 0.53, MP_ROLLER, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, 17.5 * 0.53, MP_UY, -100, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, 42 * 0.53, MP_UY, -150, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
    assert_close(summary_of(solve).max_deflection, recovery_of(solve).lattice_deflection, 0.02);
    assert_close(warning_value(solve, MP_WARNING_LATTICE_DIFFERS),
                 (-1e3 * field_at(solve, 42 * 0.53, MP_UY) - short_and_long_span_mm[0]) /
                     short_and_long_span_mm[1],
                 1e-3);
    mp_solve_destroy(solve);
}

static void the_deflection_that_is_reported_is_the_one_checked(void **state)
{
    (void)state;
    mp_solve *solves[2];
    for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_mesh *mesh =
            make_span((mp_mesh_kind)kind, make_core(MP_SHAPE_WEB), 10, MP_PINNED, MP_ROLLER);
        assert_ok(mp_mesh_add_point_load(mesh, 4.5 * 0.12, MP_UY, -100, &last_error));
        solves[kind] = solved(mesh, MP_GEOMETRY_LINEAR);
    }
    recovery_of(solves[MP_MESH_BEAM]);
    assert_close(warning_value(solves[MP_MESH_BEAM], MP_WARNING_LATTICE_DIFFERS),
                 summary_of(solves[MP_MESH_BEAM]).max_deflection /
                         summary_of(solves[MP_MESH_LATTICE]).max_deflection -
                     1,
                 1e-6);
    mp_solve_destroy(solves[MP_MESH_BEAM]);
    mp_solve_destroy(solves[MP_MESH_LATTICE]);
}

/* Nonlinear: a panel that sags under the load pulls on the pins. Linear: a short span beside a
 * long one, whose inner support settles. */
static mp_solve *restrained_span(mp_mesh_kind kind, mp_shape shape, mp_geometry geometry)
{
    const double cell = published_cell(shape).length;
    mp_mesh *mesh = make_span(kind, make_core(shape), 30, MP_PINNED, MP_PINNED);
    if (geometry == MP_GEOMETRY_NONLINEAR) {
        assert_ok(mp_mesh_add_point_load(mesh, 10.75 * cell, MP_UY, -400, &last_error));
    } else {
        assert_ok(mp_mesh_add_support(mesh, 2 * cell, MP_ROLLER, &last_error));
        assert_ok(mp_mesh_add_displacement(mesh, cell, MP_UY, -1e-6, &last_error));
    }
    return solved(mesh, geometry);
}

static void reactions_are_checked_against_the_lattice(void **state)
{
    (void)state;
    size_t warned[2] = {0, 0};
    for (int variant = 0; variant < 8; variant++) {
        const mp_shape shape = (mp_shape)(MP_SHAPE_WEB + variant / 2);
        const mp_geometry geometry = (mp_geometry)(variant % 2);
        mp_solve *beam = restrained_span(MP_MESH_BEAM, shape, geometry);
        mp_solve *lattice = restrained_span(MP_MESH_LATTICE, shape, geometry);
        double largest = 0;
        double difference = 0;
        for (size_t i = 0; i < 2 * mp_solve_count(beam, MP_REACTIONS); i++) {
            const double own = reaction_of(beam, i / 2).force[i % 2];
            const double truth = reaction_of(lattice, i / 2).force[i % 2];
            largest = fmax(largest, fmax(fabs(own), fabs(truth)));
            difference = fmax(difference, fabs(own - truth));
        }
        assert_true(recovery_of(beam).buckling_margin > 1);
        assert_int_equal(has_warning(beam, MP_WARNING_REACTION_DIFFERS),
                         difference > 0.1 * largest);
        if (difference > 0.1 * largest) {
            assert_close(warning_value(beam, MP_WARNING_REACTION_DIFFERS), difference / largest,
                         0.02);
            warned[geometry]++;
        }
        mp_solve_destroy(beam);
        mp_solve_destroy(lattice);
    }
    assert_in_range(warned[MP_GEOMETRY_NONLINEAR], 1, 3);
    assert_in_range(warned[MP_GEOMETRY_LINEAR], 1, 3);
}

static void reactions_that_are_zero_do_not_differ(void **state)
{
    (void)state;
    for (int variant = 0; variant < 32; variant++) {
        const mp_shape shape = (mp_shape)(MP_SHAPE_WEB + variant / 2 % 4);
        const double length = 20 * published_cell(shape).length;
        const double tilt = pow(10, -1 - 2 * floor(variant / 8.0));
        mp_mesh *mesh = make_span(MP_MESH_BEAM, make_core(shape), 20, MP_PINNED, 0);
        assert_ok(mp_mesh_add_displacement(mesh, length, MP_UY, tilt * length, &last_error));
        mp_solve *solve = solved(mesh, (mp_geometry)(variant % 2));
        recovery_of(solve);
        assert_false(has_warning(solve, MP_WARNING_REACTION_DIFFERS));
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(axial_motion_does_not_hide_a_wrong_deflection),
        cmocka_unit_test(the_trace_of_deflection_in_a_tie_is_no_difference),
        cmocka_unit_test(a_wrong_span_is_reported_though_the_peaks_agree),
        cmocka_unit_test(the_deflection_that_is_reported_is_the_one_checked),
        cmocka_unit_test(reactions_are_checked_against_the_lattice),
        cmocka_unit_test(reactions_that_are_zero_do_not_differ),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
