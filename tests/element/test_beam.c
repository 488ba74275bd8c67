/* The beam element, against differences and rigid motion. */
#include "element/beam.h"
#include "support.h"

/* A full, positive definite C, and a state far from linear. */
static mpx_beam_element random_element(uint64_t seed, double c[25], double u[8])
{
    for (int i = 0; i < 5; i++) {
        for (int j = 0; j <= i; j++) {
            c[5 * i + j] = c[5 * j + i] = random_between(&seed, -1, 1) + (i == j ? 6 : 0);
        }
    }
    for (int i = 0; i < 8; i++) {
        u[i] = random_between(&seed, -0.5, 0.5);
    }
    return (mpx_beam_element){.stiffness = c,
                              .length = 0.7,
                              .initial_slope = random_between(&seed, -0.1, 0.1),
                              .nonlinear = true};
}

static void force_and_tangent_are_derivatives_of_the_energy(void **state)
{
    (void)state;
    const double step = 1e-5;
    for (unsigned variant = 0; variant < 4; variant++) {
        double c[25];
        double u[8];
        mpx_beam_element element = random_element(variant, c, u);
        element.nonlinear = variant & 1;
        element.full_integration = variant & 2;
        double force[8];
        double tangent[64];
        mpx_beam_response(&element, u, force, tangent);
        for (int j = 0; j < 8; j++) {
            double ahead[8];
            double behind[8];
            u[j] += step;
            const double energy_ahead = mpx_beam_response(&element, u, ahead, NULL);
            u[j] -= 2 * step;
            const double energy_behind = mpx_beam_response(&element, u, behind, NULL);
            u[j] += step;
            assert_within(force[j], (energy_ahead - energy_behind) / (2 * step), 1e-7);
            for (int i = 0; i < 8; i++) {
                assert_within(tangent[8 * i + j], (ahead[i] - behind[i]) / (2 * step), 1e-7);
            }
        }
    }
}

static void the_secant_gives_the_internal_force(void **state)
{
    (void)state;
    double c[25];
    double u[8];
    const mpx_beam_element element = random_element(7, c, u);
    double force[8];
    double secant[64];
    mpx_beam_response(&element, u, force, NULL);
    mpx_beam_secant(&element, u, secant);
    for (int i = 0; i < 8; i++) {
        double sum = 0;
        for (int j = 0; j < 8; j++) {
            sum += secant[8 * i + j] * u[j];
        }
        assert_within(sum, force[i], 1e-13);
    }
}

/* A rotation t has uy = t x, phi = -t and psi = t; von Karman strains add ux = -t^2 x / 2. */
static void rigid_motion_stores_no_energy(void **state)
{
    (void)state;
    mp_core *core = make_core(MP_SHAPE_Y_FRAME);
    const double t = 0.25;
    const double length = 0.5;
    for (int variant = 0; variant < 4; variant++) {
        const mp_geometry geometry = (mp_geometry)(variant / 2);
        const double shortening = geometry == MP_GEOMETRY_NONLINEAR ? t * t * length / 2 : 0;
        const double u[8] = {3, -2, -t, t, 3 - shortening, -2 + t * length, -t, t};
        double force[8];
        assert_ok(mp_mesh_beam_element(core, length, geometry, (mp_integration)(variant % 2), u,
                                       force, NULL, &last_error));
        for (int i = 0; i < 8; i++) {
            assert_within(force[i], 0, 1e-9);
        }
    }
    mp_core_destroy(core);
}

/* The paper prints C33 + C44 in this block; its own weak form gives this. */
static void the_phi_block_follows_from_the_energy(void **state)
{
    (void)state;
    mp_core *core = make_core(MP_SHAPE_WEB);
    const mp_core_info info = info_of(core);
    const double *c = info.stiffness;
    const double u[8] = {0};
    double tangent[64];
    assert_ok(mp_mesh_beam_element(core, 2, MP_GEOMETRY_LINEAR, MP_INTEGRATION_REDUCED, u, NULL,
                                   tangent, &last_error));
    assert_close(tangent[8 * MP_PHI + MP_PHI], c[6] / 2 + (c[12] - 2 * c[13] + c[18]) / 2, 1e-14);
    mp_core_destroy(core);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(force_and_tangent_are_derivatives_of_the_energy),
        cmocka_unit_test(the_secant_gives_the_internal_force),
        cmocka_unit_test(rigid_motion_stores_no_energy),
        cmocka_unit_test(the_phi_block_follows_from_the_energy),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
