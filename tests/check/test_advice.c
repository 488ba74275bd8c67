/* A warning recommends the lattice model only if that would accept the mesh and the settings. */
#include "support.h"

#include <string.h>

typedef enum obstacle {
    NO_OBSTACLE,
    MATRIX_CORE,
    SUPPORT_IN_CELL,
    DIRECT_ITERATION,
    UNDIVIDED_MODE,
    HINGED_BARS,
    SUPPORT_IN_CELL_AND_DIRECT_ITERATION,
    OBSTACLES
} obstacle;

static mp_core *core_for(obstacle which)
{
    if (which == MATRIX_CORE) {
        return timoshenko_core(6e7, 3e4, 1e4, 3);
    }
    if (which != HINGED_BARS) {
        return make_core(MP_SHAPE_WEB);
    }
    /* Tied edges hold the hinge between these two bars, which in the lattice is free. */
    cell_drawing cell = draw_faces(0.1, 0.1, 0.003);
    draw_member(&cell, 0, -0.05, 0, 0.05, 0.003);
    for (int side = -1; side <= 1; side += 2) {
        mp_member *half = draw_member(&cell, 0, 0, side * 0.05, 0, 0.001);
        half->start_connection = half->end_connection = MP_CONNECTION_SPRING;
    }
    return drawn_core(&cell);
}

static bool uses_direct_iteration(obstacle which)
{
    return which == DIRECT_ITERATION || which == SUPPORT_IN_CELL_AND_DIRECT_ITERATION;
}

/* A span of too few cells, which is what the warning is about. Null if it is refused. */
static mp_solve *attempt(mp_mesh_kind kind, obstacle which)
{
    mp_core *core = core_for(which);
    const double length = 6 * info_of(core).length;
    const bool inside = which == SUPPORT_IN_CELL || which == SUPPORT_IN_CELL_AND_DIRECT_ITERATION;
    mp_mesh *mesh = NULL;
    mp_solve *solve = NULL;
    const bool refused =
        mp_mesh_create(kind, core, 6, &mesh, NULL) ||
        mp_mesh_add_support(mesh, 0, MP_PINNED, NULL) ||
        mp_mesh_add_support(mesh, inside ? 0.9 * length : length, MP_ROLLER, NULL) ||
        mp_mesh_add_point_load(mesh, length, MP_UX, -10, NULL) ||
        (which == UNDIVIDED_MODE &&
         (mp_mesh_set_member_divisions(mesh, 1, NULL) ||
          mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_MODE, 1e-4, NULL))) ||
        mp_solve_create(mesh, &solve, NULL) ||
        mp_solve_set_method(
            solve, uses_direct_iteration(which) ? MP_METHOD_PICARD : MP_METHOD_NEWTON, NULL) ||
        mp_solve_run(solve, NULL);
    mp_mesh_destroy(mesh);
    mp_core_destroy(core);
    if (refused) {
        mp_solve_destroy(solve);
    }
    return refused ? NULL : solve;
}

static bool some_warning_says(const mp_solve *solve, const char *words)
{
    bool found = false;
    for (size_t i = 0; i < mp_solve_count(solve, MP_WARNINGS); i++) {
        mp_warning warning = {.size = sizeof warning};
        assert_ok(mp_solve_get_warning(solve, i, &warning, &last_error));
        found |= strstr(warning.message, words) != NULL;
    }
    return found;
}

static void the_lattice_is_recommended_only_where_it_runs(void **state)
{
    (void)state;
    static const char *const remedies[OBSTACLES] = {"lattice model",
                                                    "by its members",
                                                    "on cell boundaries",
                                                    "Newton's method",
                                                    "member_divisions",
                                                    "hinges by springs",
                                                    "boundaries, change to Newton's method"};
    for (obstacle which = NO_OBSTACLE; which < OBSTACLES; which++) {
        if (uses_direct_iteration(which) && !mp_has_feature(MP_FEATURE_UMFPACK)) {
            continue; /* its matrix is not symmetric */
        }
        mp_solve *beam = attempt(MP_MESH_BEAM, which);
        mp_solve *lattice = attempt(MP_MESH_LATTICE, which);
        assert_non_null(beam);
        assert_int_equal(lattice != NULL, which == NO_OBSTACLE);
        assert_true(has_warning(beam, MP_WARNING_FEW_CELLS));
        assert_int_equal(some_warning_says(beam, "lattice model"), lattice != NULL);
        assert_true(some_warning_says(beam, remedies[which]));
        assert_int_equal(has_warning(beam, MP_WARNING_EDGES_TIED), which == HINGED_BARS);
        mp_solve_destroy(beam);
        mp_solve_destroy(lattice);
    }
}

static void after_recovery_the_checked_results_are_recommended(void **state)
{
    (void)state;
    mp_solve *beam = attempt(MP_MESH_BEAM, NO_OBSTACLE);
    assert_false(some_warning_says(beam, "checked results"));
    recovery_of(beam);
    assert_true(some_warning_says(beam, "checked results"));
    assert_false(some_warning_says(beam, "lattice model"));
    mp_solve_destroy(beam);
}

static void a_column_that_buckles_gets_the_same_advice(void **state)
{
    (void)state;
    for (obstacle which = NO_OBSTACLE; which <= MATRIX_CORE; which++) {
        mp_mesh *mesh = make_span(MP_MESH_BEAM, core_for(which), 24, MP_PINNED, MP_ROLLER);
        assert_ok(mp_mesh_add_point_load(mesh, mp_mesh_length(mesh), MP_UX, -1e5, &last_error));
        mp_solve *solve = make_solver(mesh, MP_GEOMETRY_NONLINEAR);
        assert_fails(mp_solve_run(solve, &last_error), MP_ERROR_UNSTABLE,
                     which == MATRIX_CORE ? "by its members" : "Use the lattice model");
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lattice_is_recommended_only_where_it_runs),
        cmocka_unit_test(after_recovery_the_checked_results_are_recommended),
        cmocka_unit_test(a_column_that_buckles_gets_the_same_advice),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
