/* Convergence, resultants, progress and the static methods. */
#include "reference.h"
#include "support.h"

#include <stdlib.h>

typedef struct trace {
    size_t iterations, steps, stop_at_step;
    double correction[8];
} trace;

static int record(const mp_progress *progress, void *user)
{
    trace *seen = user;
    if (progress->event == MP_EVENT_ITERATION && progress->step == 0 && progress->iteration <= 8) {
        seen->correction[progress->iteration - 1] = progress->correction;
    }
    seen->iterations += progress->event == MP_EVENT_ITERATION;
    seen->steps += progress->event == MP_EVENT_STEP;
    return seen->steps == seen->stop_at_step;
}

static void newton_converges_quadratically(void **state)
{
    (void)state;
    for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_solve *solve = make_solver(published_mesh_at(WEB_CLAMPED, (mp_mesh_kind)kind, 300),
                                      MP_GEOMETRY_NONLINEAR);
        trace seen = {.stop_at_step = 9};
        assert_ok(mp_solve_set_steps(solve, 1, &last_error));
        assert_ok(mp_solve_set_progress(solve, record, &seen, &last_error));
        assert_ok(mp_solve_run(solve, &last_error));
        assert_int_equal(seen.steps, 1);
        assert_int_equal(seen.iterations, summary_of(solve).iterations);
        assert_in_range(seen.iterations, 4, 5);
        assert_true(seen.correction[0] > 0.05);
        for (size_t i = 1; i < 4; i++) {
            assert_true(seen.correction[i] < 3 * pow(seen.correction[i - 1], 2));
        }
        mp_solve_destroy(solve);
    }
}

static void cancelling_keeps_the_last_step(void **state)
{
    (void)state;
    mp_solve *solve = make_solver(published_mesh(WEB_CLAMPED, MP_MESH_BEAM), MP_GEOMETRY_NONLINEAR);
    trace seen = {.stop_at_step = 3};
    assert_ok(mp_solve_set_progress(solve, record, &seen, &last_error));
    assert_fails(mp_solve_run(solve, &last_error), MP_ERROR_CANCELLED, "cancelled");
    assert_int_equal(summary_of(solve).status, MP_ERROR_CANCELLED);
    assert_close(summary_of(solve).load_factor, 0.15, 1e-15);
    assert_close(reaction_of(solve, 1).force[MP_UY], 0.15 * 1000 * 2.88 / 2, 1e-9);
    mp_solve_destroy(solve);
}

/* The error of a second-order method falls fourfold as the elements are halved. */
static void the_mesh_converges_at_second_order(void **state)
{
    (void)state;
    double sag[3];
    for (int i = 0; i < 3; i++) {
        mp_mesh *mesh = published_mesh(CORRUGATED_CLAMPED, MP_MESH_BEAM);
        assert_ok(mp_mesh_set_elements_per_cell(mesh, 16U << i, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
        sag[i] = summary_of(solve).max_deflection;
        mp_solve_destroy(solve);
    }
    assert_close((sag[0] - sag[1]) / (sag[1] - sag[2]), 4, 0.05);
}

static void a_beam_on_a_roller_has_no_axial_force(void **state)
{
    (void)state;
    mp_mesh *mesh = make_span(MP_MESH_BEAM, make_core(MP_SHAPE_Y_FRAME), 30, MP_PINNED, MP_ROLLER);
    add_uniform_load(mesh, -100);
    mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
    double *axial = element_column(solve, MP_ELEMENT_N);
    for (size_t i = 0; i < mp_solve_count(solve, MP_ELEMENTS); i++) {
        assert_within(axial[i], 0, 1e-6);
    }
    assert_true(field_at(solve, 15.9, MP_UX) < -1e-3);
    free(axial);
    mp_solve_destroy(solve);
}

/* N' = 0, V' = -q, M' = Qs - Qa, P' = -2 Qa, and S = C e. */
static void resultants_satisfy_the_field_equations(void **state)
{
    (void)state;
    mp_solve *solve = solved(published_mesh(Y_FRAME_CLAMPED, MP_MESH_BEAM), MP_GEOMETRY_NONLINEAR);
    mp_core *core = make_core(MP_SHAPE_Y_FRAME);
    const mp_core_info info = info_of(core);
    double *c[MP_ELEMENT_MICRO_CURVATURE + 1];
    for (size_t i = 0; i < COUNT_OF(c); i++) {
        c[i] = element_column(solve, (mp_element_column)i);
    }
    const double *qs = c[MP_ELEMENT_QS];
    const double *qa = c[MP_ELEMENT_QA];
    for (size_t i = 1; i < mp_solve_count(solve, MP_ELEMENTS); i++) {
        const double step = 0.53 / 4;
        assert_close(c[MP_ELEMENT_N][i], -reaction_of(solve, 0).force[MP_UX], 1e-9);
        assert_within(c[MP_ELEMENT_V][i], 100 * (c[MP_ELEMENT_X][i] - 7.95), 1e-6);
        assert_within((c[MP_ELEMENT_M][i] - c[MP_ELEMENT_M][i - 1]) / step,
                      (qs[i] + qs[i - 1] - qa[i] - qa[i - 1]) / 2, 1e-6);
        assert_within((c[MP_ELEMENT_P][i] - c[MP_ELEMENT_P][i - 1]) / step, -qa[i] - qa[i - 1],
                      1e-6);
        for (int row = 0; row < MP_STRAIN_COUNT; row++) {
            double sum = 0;
            for (int j = 0; j < MP_STRAIN_COUNT; j++) {
                sum += info.stiffness[5 * row + j] * c[MP_ELEMENT_AXIAL_STRAIN + j][i];
            }
            assert_within(c[MP_ELEMENT_N + row][i], sum, 1e-8);
        }
    }
    for (size_t i = 0; i < COUNT_OF(c); i++) {
        free(c[i]);
    }
    mp_core_destroy(core);
    mp_solve_destroy(solve);
}

/* The 26 iterations, and the failure at 900 N/m, are those of a separate implementation of the same
 * theory, whose code we do not have. */
static void direct_iteration_needs_its_beta(void **state)
{
    (void)state;
    mp_solve *solve = make_solver(published_mesh(WEB_CLAMPED, MP_MESH_BEAM), MP_GEOMETRY_NONLINEAR);
    const mp_status status = mp_solve_set_method(solve, MP_METHOD_PICARD, &last_error);
    if (!mp_has_feature(MP_FEATURE_UMFPACK)) {
        assert_fails(status, MP_ERROR_UNAVAILABLE, "UMFPACK");
        mp_solve_destroy(solve);
        return;
    }
    assert_ok(status);
    assert_ok(mp_solve_run(solve, &last_error));
    assert_close(-1e3 * summary_of(solve).max_deflection, beam_nonlinear_mm[WEB_CLAMPED], 5e-7);
    for (size_t i = 0; i < 20; i++) {
        assert_in_range(step_of(solve, i).iterations, 2, 26);
    }
    /* Without it, the step to 900 N/m is out of reach. */
    assert_ok(mp_solve_set_beta(solve, 0, &last_error));
    assert_ok(mp_solve_set_max_iterations(solve, 500, &last_error));
    assert_fails(mp_solve_run(solve, &last_error), MP_ERROR_NO_CONVERGENCE, "beta");
    assert_close(summary_of(solve).load_factor, 0.85, 1e-12);
    mp_solve_destroy(solve);
}

#define TIP_FORCE (-1e-5)

static mp_solve *long_cantilever(size_t cells)
{
    mp_mesh *mesh = make_span(MP_MESH_BEAM, make_core(MP_SHAPE_WEB), cells, MP_CLAMPED, 0);
    assert_ok(mp_mesh_set_elements_per_cell(mesh, 1, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, mp_mesh_length(mesh), MP_UY, TIP_FORCE, &last_error));
    return make_solver(mesh, MP_GEOMETRY_NONLINEAR);
}

static void a_thousand_cells_are_not_too_slender(void **state)
{
    (void)state;
    mp_solve *solve = long_cantilever(1000);
    assert_ok(mp_solve_run(solve, &last_error));
    recovery_of(solve);
    assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 1, &last_error));
    assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 0);
    mp_solve_destroy(solve);
}

static void a_model_too_slender_for_doubles_is_not_guessed_at(void **state)
{
    (void)state;
    mp_solve *solve = long_cantilever(100000);
    assert_fails(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 1, &last_error),
                 MP_ERROR_PRECISION, "");
    assert_fails(mp_solve_run(solve, &last_error), MP_ERROR_PRECISION, "slender");
    assert_ok(mp_solve_set_geometry(solve, MP_GEOMETRY_LINEAR, &last_error));
    assert_ok(mp_solve_run(solve, &last_error));
    /* P L^3 / (3 EI), with EI by the parallel-axis theorem. Shear adds less than 1e-7 of that. */
    const double ei = 2 * 212e9 * 0.05 * 0.003 * (0.043 * 0.043 / 4 + 0.003 * 0.003 / 12);
    assert_close(summary_of(solve).max_deflection, TIP_FORCE * pow(12000, 3) / (3 * ei), 5e-7);
    assert_true(isinf(recovery_of(solve).buckling_margin));
    assert_true(has_warning(solve, MP_WARNING_TOO_SLENDER));
    mp_solve_destroy(solve);
}

static void loads_that_overflow_fail(void **state)
{
    (void)state;
    for (int variant = 0; variant < 4; variant++) {
        mp_solve *solve =
            make_solver(published_mesh_at(WEB_CLAMPED, (mp_mesh_kind)(variant % 2), 1e300),
                        (mp_geometry)(variant / 2));
        assert_int_not_equal(mp_solve_run(solve, &last_error), MP_OK);
        assert_within(summary_of(solve).max_deflection, 0, 0);
        mp_solve_destroy(solve);
    }
}

static int keep_worst_late_residual(const mp_progress *progress, void *worst)
{
    if (progress->event == MP_EVENT_ITERATION && progress->correction > 1e-8 &&
        progress->correction < 1e-5) {
        *(double *)worst = fmax(*(double *)worst, progress->residual);
    }
    return 0;
}

/* The internal force at the loaded joint is half of all loads and reactions, so a residual that
 * left out the load would stay near 1/2. */
static void the_reported_residual_vanishes_with_a_settlement_too(void **state)
{
    (void)state;
    for (int method = MP_METHOD_NEWTON; method <= MP_METHOD_ARC_LENGTH; method += 2) {
        mp_mesh *mesh = make_span(MP_MESH_LATTICE, make_core(MP_SHAPE_WEB), 12, MP_PINNED, 0);
        const double span = mp_mesh_length(mesh);
        assert_ok(mp_mesh_add_displacement(mesh, span, MP_UY, -0.001, &last_error));
        assert_ok(mp_mesh_add_point_load(mesh, span / 2, MP_UY, -1000, &last_error));
        mp_solve *solve = make_solver(mesh, MP_GEOMETRY_NONLINEAR);
        double worst = 0;
        assert_ok(mp_solve_set_method(solve, (mp_method)method, &last_error));
        assert_ok(mp_solve_set_progress(solve, keep_worst_late_residual, &worst, &last_error));
        assert_ok(mp_solve_run(solve, &last_error));
        assert_true(worst > 0);
        assert_within(worst, 0, 0.05);
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(newton_converges_quadratically),
        cmocka_unit_test(cancelling_keeps_the_last_step),
        cmocka_unit_test(the_mesh_converges_at_second_order),
        cmocka_unit_test(a_beam_on_a_roller_has_no_axial_force),
        cmocka_unit_test(resultants_satisfy_the_field_equations),
        cmocka_unit_test(direct_iteration_needs_its_beta),
        cmocka_unit_test(a_thousand_cells_are_not_too_slender),
        cmocka_unit_test(a_model_too_slender_for_doubles_is_not_guessed_at),
        cmocka_unit_test(loads_that_overflow_fail),
        cmocka_unit_test(the_reported_residual_vanishes_with_a_settlement_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
