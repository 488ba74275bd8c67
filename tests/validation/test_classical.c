/* The beam model in its classical limits. */
#include "support.h"

static double deflection(mp_mesh *mesh, size_t elements, mp_geometry geometry)
{
    assert_ok(mp_mesh_set_elements_per_cell(mesh, elements, &last_error));
    mp_solve *solve = solved(mesh, geometry);
    const double largest = summary_of(solve).max_deflection;
    mp_solve_destroy(solve);
    return largest;
}

static void timoshenkos_closed_forms(void **state)
{
    (void)state;
    const double l = 4;
    const double ei = 30;
    const double gas = 7;
    const struct {
        unsigned left, right;
        double point_x; /* zero for a uniform load */
        double bending, shear;
    } rows[] = {{MP_CLAMPED, 0, l, l * l * l / 3, l},
                {MP_CLAMPED, 0, 0, pow(l, 4) / 8, l * l / 2},
                {MP_PINNED, MP_ROLLER, l / 2, l * l * l / 48, l / 4},
                {MP_PINNED, MP_ROLLER, 0, 5 * pow(l, 4) / 384, l * l / 8},
                {MP_CLAMPED, MP_CLAMPED, 0, pow(l, 4) / 384, l * l / 8}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        mp_mesh *mesh = make_span(MP_MESH_BEAM, timoshenko_core(1e3, ei, gas, 0), 4, rows[i].left,
                                  rows[i].right);
        if (rows[i].point_x > 0) {
            assert_ok(mp_mesh_add_point_load(mesh, rows[i].point_x, MP_UY, 1, &last_error));
        } else {
            add_uniform_load(mesh, 1);
        }
        assert_close(deflection(mesh, 500, MP_GEOMETRY_LINEAR),
                     rows[i].bending / ei + rows[i].shear / gas, 1e-6);
    }
}

/* L = 100, a cross-section of 1 x 1 and E = 30e6, without shear deformation. */
static mp_mesh *slender_strip(unsigned held, double q)
{
    mp_mesh *mesh =
        make_span(MP_MESH_BEAM, timoshenko_core(30e6, 30e6 / 12, 1e11, 0), 100, held, held);
    add_uniform_load(mesh, q);
    return mesh;
}

static void the_exact_von_karman_beam(void **state)
{
    (void)state;
    const double loads[] = {1, 2, 5, 10};
    /* Derived and evaluated in tests/reference/closed_forms.py. */
    const double pinned[] = {0.3684589, 0.5453769, 0.8311723, 1.096684};
    const double clamped[] = {0.1033591, 0.2022815, 0.4529657, 0.7429008};
    for (size_t i = 0; i < COUNT_OF(loads); i++) {
        assert_close(deflection(slender_strip(MP_PINNED, loads[i]), 16, MP_GEOMETRY_NONLINEAR),
                     pinned[i], 5e-6);
        assert_close(deflection(slender_strip(MP_CLAMPED, loads[i]), 16, MP_GEOMETRY_NONLINEAR),
                     clamped[i], 5e-6);
    }
}

/* Full integration adds GAs Le^2 / 12 to EI: here 3333 times as much again. */
static void full_integration_locks_and_reduced_does_not(void **state)
{
    (void)state;
    const double exact = 5 * 1e8 / (384 * 30e6 / 12);
    assert_close(deflection(slender_strip(MP_PINNED, 1), 1, MP_GEOMETRY_LINEAR), exact, 1e-3);
    mp_mesh *mesh = slender_strip(MP_PINNED, 1);
    assert_ok(mp_mesh_set_integration(mesh, MP_INTEGRATION_FULL, &last_error));
    assert_close(deflection(mesh, 1, MP_GEOMETRY_LINEAR), exact / (1 + 1e11 / 30e6), 1e-3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(timoshenkos_closed_forms),
        cmocka_unit_test(the_exact_von_karman_beam),
        cmocka_unit_test(full_integration_locks_and_reduced_does_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
