/* SPDX-License-Identifier: MIT */
/* What mp_solve_find_capacity refuses. */
#include "refusal.h"
#include "trusses.h"

static const mp_limits only_buckling = {.size = sizeof only_buckling};
static const mp_capacity untouched = {.size = sizeof untouched, .load_factor = 77};

static mp_solve *web_beam(mp_mesh_kind kind)
{
    return make_solver(published_mesh(WEB_CLAMPED, kind), MP_GEOMETRY_NONLINEAR);
}

static void bad_arguments_are_refused(void **state)
{
    (void)state;
    mp_solve *solve = web_beam(MP_MESH_BEAM);
    mp_capacity capacity = untouched;
    assert_bad("solve", mp_solve_find_capacity, NULL, &only_buckling, &capacity);
    assert_bad("limits", mp_solve_find_capacity, solve, NULL, &capacity);
    assert_bad("capacity", mp_solve_find_capacity, solve, &only_buckling, NULL);
    FOR_EACH (size_t, bad, bad_sizes) {
        const mp_limits limits = {.size = *bad};
        mp_capacity spoilt = {.size = *bad};
        assert_bad("size", mp_solve_find_capacity, solve, &limits, &capacity);
        assert_bad("size", mp_solve_find_capacity, solve, &only_buckling, &spoilt);
    }
    FOR_EACH (double, bad, not_finite_or_negative) {
        const mp_limits limits[] = {{sizeof(mp_limits), .deflection = *bad},
                                    {sizeof(mp_limits), .utilisation = *bad},
                                    {sizeof(mp_limits), .buckling = *bad}};
        const char *names[] = {"limits.deflection", "limits.utilisation", "limits.buckling"};
        for (size_t i = 0; i < COUNT_OF(limits); i++) {
            assert_bad(names[i], mp_solve_find_capacity, solve, &limits[i], &capacity);
            assert_string_equal(last_error.input, names[i]);
        }
    }
    const double out_of_range[] = {0.999, 100.001};
    FOR_EACH (double, bad, out_of_range) {
        const mp_limits limits = {.size = sizeof limits, .buckling = *bad};
        assert_bad("from 1 to 100", mp_solve_find_capacity, solve, &limits, &capacity);
    }
    assert_memory_equal(&capacity, &untouched, sizeof capacity);
    mp_solve_destroy(solve);
}

/* Destroys the solver. */
static void assert_no_capacity(mp_solve *solve, mp_limits limits, mp_status status,
                               const char *words)
{
    mp_capacity capacity = untouched;
    limits.size = sizeof limits;
    assert_refused(status, words, mp_solve_find_capacity, solve, &limits, &capacity);
    assert_memory_equal(&capacity, &untouched, sizeof capacity);
    mp_solve_destroy(solve);
}

static void a_model_must_have_what_the_limits_need(void **state)
{
    (void)state;
    mp_mesh *mesh = make_span(MP_MESH_BEAM, timoshenko_core(1, 1, 1, 0), 4, MP_CLAMPED, 0);
    assert_no_capacity(make_solver(mesh, MP_GEOMETRY_LINEAR), only_buckling, MP_ERROR_UNAVAILABLE,
                       "the capacity");
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        assert_no_capacity(web_beam(kind), (mp_limits){.utilisation = 1}, MP_ERROR_UNAVAILABLE,
                           "yield stress");
        assert_string_equal(last_error.input, "limits.utilisation");
    }
}

static void a_structure_that_moves_freely_is_refused(void **state)
{
    (void)state;
    mp_mesh *mesh = make_span(MP_MESH_BEAM, make_core(MP_SHAPE_WEB), 4, MP_ROLLER, 0);
    assert_ok(mp_mesh_allow_rigid_motion(mesh, 1, &last_error));
    assert_no_capacity(make_solver(mesh, MP_GEOMETRY_LINEAR), only_buckling, MP_ERROR_FREE_MOTION,
                       "");

    /* Half of a chord hangs from the last pin. */
    const cell_drawing cell = warren_truss();
    mesh = make_span(MP_MESH_BEAM, drawn_core(&cell), 4, MP_CLAMPED, 0);
    add_uniform_load(mesh, -1);
    mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
    const mp_status of_recovery = mp_solve_recover(solve, NULL);
    assert_int_not_equal(of_recovery, MP_OK);
    assert_no_capacity(solve, only_buckling, of_recovery, "mechanism");
}

static void a_path_that_cannot_be_followed_gives_no_number(void **state)
{
    (void)state;
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_solve *solve = web_beam(kind);
        assert_ok(mp_solve_set_max_iterations(solve, 1, &last_error));
        assert_ok(mp_solve_set_tolerance(solve, 1e-14, &last_error));
        assert_no_capacity(solve, (mp_limits){.deflection = 0.03}, MP_ERROR_NO_CONVERGENCE,
                           "the capacity is unknown");
        assert_no_capacity(web_beam(kind), (mp_limits){.deflection = DBL_MIN / 1e10},
                           MP_ERROR_PRECISION, "overflows");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bad_arguments_are_refused),
        cmocka_unit_test(a_model_must_have_what_the_limits_need),
        cmocka_unit_test(a_structure_that_moves_freely_is_refused),
        cmocka_unit_test(a_path_that_cannot_be_followed_gives_no_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
