/* The frame element, against differences, rigid motion and textbook matrices. */
#include "element/frame.h"
#include "support.h"

static double respond(const mpx_frame_element *element, const double u[6], bool nonlinear,
                      double force[6], double tangent[36])
{
    mpx_frame_state now;
    const double energy = mpx_frame_deform(element, u, 0, nonlinear, &now);
    mpx_frame_force(&now, force);
    mpx_frame_tangent(element, &now, nonlinear, tangent);
    return energy;
}

static void force_and_tangent_are_derivatives_of_the_energy(void **state)
{
    (void)state;
    const double step = 1e-5;
    for (unsigned variant = 0; variant < 16; variant++) {
        uint64_t seed = variant;
        const mpx_frame_element element = mpx_frame_make(0.6, -0.9, 5, 0.3, variant & 2 ? 4 : 0);
        double u[6];
        for (int i = 0; i < 6; i++) {
            u[i] = random_between(&seed, -1, 1) * (variant & 4 ? 0.4 : 0.04);
        }
        double force[6];
        double tangent[36];
        respond(&element, u, variant & 1, force, tangent);
        for (int j = 0; j < 6; j++) {
            double sides[2][6];
            double unused[36];
            u[j] += step;
            double gain = respond(&element, u, variant & 1, sides[0], unused);
            u[j] -= 2 * step;
            gain -= respond(&element, u, variant & 1, sides[1], unused);
            u[j] += step;
            assert_within(force[j], gain / (2 * step), 1e-7);
            for (int i = 0; i < 6; i++) {
                assert_within(tangent[6 * i + j], (sides[0][i] - sides[1][i]) / (2 * step), 1e-7);
            }
        }
    }
}

static void a_rigid_rotation_changes_no_deformation(void **state)
{
    (void)state;
    const mpx_frame_element element = mpx_frame_make(0.6, 0.8, 5, 0.3, 0);
    const double bent[6] = {0, 0, 0.1, 0.02, -0.03, -0.25};
    mpx_frame_state before;
    mpx_frame_deform(&element, bent, 0, true, &before);
    for (int i = -120; i <= 120; i++) {
        const double angle = 0.083 * i; /* past a whole turn each way */
        const double x = 0.6 + bent[3];
        const double y = 0.8 + bent[4];
        const double u[6] = {1,
                             2,
                             bent[2] + angle,
                             1 + x * cos(angle) - y * sin(angle) - 0.6,
                             2 + x * sin(angle) + y * cos(angle) - 0.8,
                             bent[5] + angle};
        mpx_frame_state after;
        mpx_frame_deform(&element, u, 0, true, &after);
        assert_within(after.stretch, before.stretch, 1e-14);
        assert_within(after.symmetric, before.symmetric, 1e-14);
        assert_within(after.antisymmetric, before.antisymmetric, 1e-14);
    }
}

/* Livesley's s and c, for a compression of u^2 EI / L^2 and for the same tension. */
static void the_beam_column_has_the_stability_functions(void **state)
{
    (void)state;
    const mpx_frame_element element = mpx_frame_make(1, 0, 1e3, 1, 0);
    const double values[] = {0.25, 0.3, 1, PI, 6};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        const double u = values[i];
        double k[36];
        mpx_frame_beam_column(&element, -u * u, k);
        double below = 2 - 2 * cos(u) - u * sin(u);
        assert_close(k[14], u * (sin(u) - u * cos(u)) / below, 1e-10);
        assert_close(k[17], u * (u - sin(u)) / below, 1e-10);
        mpx_frame_beam_column(&element, u * u, k);
        below = 2 - 2 * cosh(u) + u * sinh(u);
        assert_close(k[14], u * (u * cosh(u) - sinh(u)) / below, 1e-10);
        assert_close(k[17], u * (sinh(u) - u) / below, 1e-10);
    }
}

/* In symmetric bending the stiffness is 4 EI / L times m cot m, or m coth m in tension, for
 * m = u / 2. The element has these from a continued fraction. */
static void the_stability_function_is_exact_to_rounding(void **state)
{
    (void)state;
    const mpx_frame_element element = mpx_frame_make(1, 0, 1e3, 1, 0);
    for (int i = 1; i <= 400; i++) {
        const double m = 0.01 * i;
        assert_close(mpx_frame_bending_under(&element, 4 * m * m).symmetric, 4 * m / tanh(m),
                     2e-15);
        if (m < 3.1) {
            assert_within(mpx_frame_bending_under(&element, -4 * m * m).symmetric, 4 * m / tan(m),
                          1e-14 * (1 + pow(m / sin(m), 2)));
        }
    }
}

/* Engesser: P = Pe / (1 + Pe / GAs), pinned and clamped. */
static void shear_lowers_the_buckling_load(void **state)
{
    (void)state;
    const mpx_frame_element element = mpx_frame_make(1, 0, 1e3, 1, 30);
    double k[36];
    mpx_frame_beam_column(&element, -PI * PI / (1 + PI * PI / 30), k);
    assert_within(k[14] - k[17], 0, 1e-12);
    assert_close(mpx_frame_clamped_load(&element), 4 * PI * PI / (1 + 4 * PI * PI / 30), 1e-14);
}

static void mass_and_geometric_stiffness_are_the_textbook_ones(void **state)
{
    (void)state;
    const double l = 2;
    const mpx_frame_element element = mpx_frame_make(l, 0, 1, 1, 0);
    const double mass_row[6] = {0, 156, 22 * l, 0, 54, -13 * l};
    const double geometric_row[6] = {0, 3 * l, 4 * l * l, 0, -3 * l, -l * l};
    double mass[36];
    double geometric[36];
    mpx_frame_mass(&element, 0, 1, 420, mass);
    mpx_frame_geometric(&element, 30 * l, geometric);
    assert_close(mass[0], 140, 1e-14);
    for (int j = 0; j < 6; j++) {
        assert_within(mass[6 + j], mass_row[j], 1e-12);
        assert_within(geometric[12 + j], geometric_row[j], 1e-12);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(force_and_tangent_are_derivatives_of_the_energy),
        cmocka_unit_test(a_rigid_rotation_changes_no_deformation),
        cmocka_unit_test(the_beam_column_has_the_stability_functions),
        cmocka_unit_test(the_stability_function_is_exact_to_rounding),
        cmocka_unit_test(shear_lowers_the_buckling_load),
        cmocka_unit_test(mass_and_geometric_stiffness_are_the_textbook_ones),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
