/* The static and eigen drivers on a two-dimensional continuum, with no mesh, no line and no
 * rotations. Every expected value is a closed form. */
#include "plane_stress.h"

#include "eigen/slicing.h"
#include "static/arc_length.h"
#include "static/linear.h"
#include "static/newton.h"
#include "support.h"

enum { X, Y };

static const mpx_monitor no_monitor;

static mpx_method *newton_method(mpx_driver *driver)
{
    return mpx_newton_method(driver, 1);
}

static mpx_method *(*const nonlinear_methods[])(mpx_driver *) = {newton_method,
                                                                 mpx_arc_length_method};

static mpx_state solve(const mpx_model *model, mpx_method *(*create)(mpx_driver *))
{
    mpx_settings settings = mpx_default_settings();
    settings.steps = 4;
    mpx_state state;
    mpx_driver driver;
    assert_ok(mpx_state_init(&state, model, &last_error));
    mpx_state_reset(&state, model, create != mpx_linear_method);
    assert_ok(mpx_driver_init(&driver, model, &settings, &no_monitor, &state, &last_error));
    assert_ok(mpx_method_run(create(&driver), &last_error));
    mpx_driver_free(&driver);
    return state;
}

static mpx_modes modes_of(mpx_pencil *pencil, size_t count)
{
    mpx_modes modes = {0};
    assert_ok(mpx_find_modes(pencil, count, &modes, &last_error));
    assert_int_equal(modes.count, count);
    mpx_pencil_free(pencil);
    return modes;
}

/* 3 x 2, on rollers at the left and the bottom, with E = 1000 and nu = 0.3. */
static mpx_model *block(int elements)
{
    mpx_model *model = create_sheet((sheet){{3, 2}, {elements, elements}, 1000, 0.3, 5});
    hold_edge(model, LEFT, X);
    hold_edge(model, BOTTOM, Y);
    return model;
}

static void biaxial_stress_follows_hookes_law(void **state)
{
    (void)state;
    mpx_model *model = block(2);
    load_edge(model, RIGHT, X, 10 * 2);
    load_edge(model, TOP, Y, 40 * 3);
    mpx_state solved = solve(model, mpx_linear_method);
    assert_close(solved.u[middle_of_edge(model, RIGHT, X)], 3 * (10 - 0.3 * 40) / 1000, 1e-11);
    assert_close(solved.steps.items[0].max_deflection, 2 * (40 - 0.3 * 10) / 1000, 1e-11);
    assert_int_equal(solved.unstable_modes, 0);
    double reactions[2] = {0, 0};
    for (size_t i = 0; i < model->size; i++) {
        reactions[i % 2] += mpx_state_reaction(&solved, model, (int)i);
    }
    assert_close(reactions[X], -20, 1e-11);
    assert_close(reactions[Y], -120, 1e-11);
    mpx_state_free(&solved);
    mpx_model_destroy(model);
}

/* At a stretch s, Green's strain is e = (s^2 - 1) / 2 and the force on a unit of the first area is
 * E e s. The strain across is -nu e. */
static void a_large_stretch_follows_the_material_law(void **state)
{
    (void)state;
    const double stretch = 1.4;
    const double strain = (stretch * stretch - 1) / 2;
    for (size_t i = 0; i < COUNT_OF(nonlinear_methods); i++) {
        mpx_model *model = block(2);
        load_edge(model, RIGHT, X, 1000 * strain * stretch * 2);
        mpx_state solved = solve(model, nonlinear_methods[i]);
        assert_close(solved.u[middle_of_edge(model, RIGHT, X)], 3 * (stretch - 1), 1e-9);
        assert_close(solved.u[middle_of_edge(model, TOP, Y)], 2 * (sqrt(1 - 2 * 0.3 * strain) - 1),
                     1e-9);
        assert_true(isinf(solved.critical_load_factor));
        mpx_state_free(&solved);
        mpx_model_destroy(model);
    }
}

/* On rollers all round, the modes are standing waves with k^2 = (m pi / a)^2 + (n pi / b)^2. Shear
 * waves have omega^2 = k^2 G / rho, and pressure waves k^2 E / (rho (1 - nu^2)). */
static void a_rectangle_on_rollers_has_standing_waves(void **state)
{
    (void)state;
    const double shear = 1000 / (2 * 1.3 * 5);
    const double pressure = 1000 / (0.91 * 5);
    const struct {
        double speed_squared, m, n;
    } waves[] = {
        {pressure, 1, 0}, {shear, 1, 1}, {shear, 2, 1}, {pressure, 0, 1}, {pressure, 1, 1}};
    mpx_model *model = block(3);
    hold_edge(model, RIGHT, X);
    hold_edge(model, TOP, Y);
    mpx_pencil pencil;
    assert_ok(mpx_vibration_pencil(&pencil, model, NULL, MPX_CHOLMOD, &no_monitor, &last_error));
    mpx_modes modes = modes_of(&pencil, COUNT_OF(waves));
    for (size_t i = 0; i < COUNT_OF(waves); i++) {
        const double k = PI * hypot(waves[i].m / 3, waves[i].n / 2);
        assert_close(modes.values[i], waves[i].speed_squared * k * k, 2e-5);
    }
    /* The fourth is Uy = sin(pi y / b). */
    assert_close(modes.shapes[3 * model->size + (size_t)middle_of_edge(model, LEFT, Y)], 1, 1e-6);
    mpx_modes_free(&modes);
    mpx_model_destroy(model);
}

/* A cantilever with L = 1 and EI = 1, pushed at its tip. It is 100 times as long as it is deep, so
 * shear and shortening move its results from beam theory's by a few times 1e-4. */
static mpx_model *column(double force)
{
    mpx_model *model = create_sheet((sheet){{1, 0.01}, {6, 1}, 12e6, 0, 1});
    hold_edge(model, LEFT, X);
    hold_middle_of_edge(model, LEFT, Y);
    load_edge(model, RIGHT, X, -force);
    return model;
}

static void a_slender_strip_has_eulers_buckling_loads(void **state)
{
    (void)state;
    mpx_model *model = column(PI * PI / 2);
    mpx_state linear = solve(model, mpx_linear_method);
    assert_int_equal(linear.unstable_modes, 1);
    mpx_pencil pencil;
    assert_ok(mpx_buckling_pencil(&pencil, model, &linear, MPX_FASTEST_SYMMETRIC, &no_monitor,
                                  &last_error));
    mpx_modes modes = modes_of(&pencil, 2);
    assert_close(modes.values[0], 0.5, 1e-4);
    assert_close(modes.values[1], 4.5, 1e-3);
    mpx_modes_free(&modes);
    mpx_state_free(&linear);
    mpx_model_destroy(model);
}

/* Pinned at one end and on a roller at the other, a column has omega^2 = pi^4 (1 - P / pi^2) for
 * L = 1, EI = 1 and a unit mass. */
static void compression_lowers_the_first_frequency(void **state)
{
    (void)state;
    mpx_model *model = create_sheet((sheet){{1, 0.01}, {6, 1}, 12e6, 0, 100});
    hold_middle_of_edge(model, LEFT, Y);
    hold_middle_of_edge(model, RIGHT, Y);
    hold_middle_of_edge(model, LEFT, X);
    load_edge(model, LEFT, X, PI * PI / 2);
    load_edge(model, RIGHT, X, -PI * PI / 2);
    mpx_state loaded = solve(model, newton_method);
    mpx_pencil pencil;
    assert_ok(mpx_vibration_pencil(&pencil, model, &loaded, MPX_FASTEST_SYMMETRIC, &no_monitor,
                                   &last_error));
    mpx_modes modes = modes_of(&pencil, 1);
    assert_close(modes.values[0], pow(PI, 4) / 2, 1e-3);
    mpx_modes_free(&modes);
    mpx_state_free(&loaded);
    mpx_model_destroy(model);
}

/* The elastica with a tip angle of 60 degrees has P L^2 / EI = K^2 and w / L = 1 / K, where K is
 * the complete elliptic integral of modulus 1/2. */
static void past_buckling_it_takes_the_stable_branch(void **state)
{
    (void)state;
    const double elliptic_k = 1.685750354812596;
    for (size_t i = 0; i < COUNT_OF(nonlinear_methods); i++) {
        mpx_model *model = column(elliptic_k * elliptic_k);
        mpx_state solved = solve(model, nonlinear_methods[i]);
        assert_close(solved.critical_load_factor, pow(PI / 2 / elliptic_k, 2), 2e-4);
        assert_close(fabs(solved.u[middle_of_edge(model, RIGHT, Y)]), 1 / elliptic_k, 5e-4);
        mpx_state_free(&solved);
        mpx_model_destroy(model);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(biaxial_stress_follows_hookes_law),
        cmocka_unit_test(a_large_stretch_follows_the_material_law),
        cmocka_unit_test(a_rectangle_on_rollers_has_standing_waves),
        cmocka_unit_test(a_slender_strip_has_eulers_buckling_loads),
        cmocka_unit_test(compression_lowers_the_first_frequency),
        cmocka_unit_test(past_buckling_it_takes_the_stable_branch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
