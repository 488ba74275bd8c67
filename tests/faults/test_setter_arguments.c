/* Bad arguments to the functions that build a mesh or drive a solver. After all the refusals the
 * handle must give, bit for bit, what one that never saw them gives. */
#include "refusal.h"

static double level(double x, void *user)
{
    (void)x;
    (void)user;
    return -1;
}

static void null_handles(void **state)
{
    (void)state;
    const double x = 0;
    mp_solve *solve = NULL;
    mp_core *core = make_core(MP_SHAPE_WEB);
    assert_bad("mesh is null", mp_mesh_create, MP_MESH_BEAM, core, 1, NULL);
    assert_bad("mesh is null", mp_mesh_add_segment, NULL, core, 1);
    assert_bad("mesh is null", mp_mesh_set_elements_per_cell, NULL, 1);
    assert_bad("mesh is null", mp_mesh_set_nodes, NULL, &x, 1);
    assert_bad("mesh is null", mp_mesh_set_integration, NULL, MP_INTEGRATION_FULL);
    assert_bad("mesh is null", mp_mesh_allow_rigid_motion, NULL, 1);
    assert_bad("mesh is null", mp_mesh_set_member_divisions, NULL, 1);
    assert_bad("mesh is null", mp_mesh_set_imperfection, NULL, MP_IMPERFECTION_BOW, 1e-3);
    assert_bad("mesh is null", mp_mesh_add_support, NULL, 0, MP_CLAMPED);
    assert_bad("mesh is null", mp_mesh_add_displacement, NULL, 0, MP_UY, 1);
    assert_bad("mesh is null", mp_mesh_add_spring, NULL, 0, MP_UY, 1);
    assert_bad("mesh is null", mp_mesh_add_point_load, NULL, 0, MP_UY, 1);
    assert_bad("mesh is null", mp_mesh_add_distributed_load, NULL, 0, 0.1, 1, 1);
    assert_bad("mesh is null", mp_mesh_add_load_function, NULL, 0, 0.1, level, NULL);
    assert_bad("mesh is null", mp_mesh_set_gravity, NULL, 9.81);
    assert_bad("mesh is null", mp_solve_create, NULL, &solve);
    assert_null(solve);
    assert_bad("solve is null", mp_solve_set_geometry, NULL, MP_GEOMETRY_LINEAR);
    assert_bad("solve is null", mp_solve_set_method, NULL, MP_METHOD_PICARD);
    assert_bad("solve is null", mp_solve_set_steps, NULL, 1);
    assert_bad("solve is null", mp_solve_set_tolerance, NULL, 1e-6);
    assert_bad("solve is null", mp_solve_set_max_iterations, NULL, 1);
    assert_bad("solve is null", mp_solve_set_beta, NULL, 0.5);
    assert_bad("solve is null", mp_solve_set_linear_solver, NULL, MP_LINEAR_SOLVER_AUTO);
    assert_bad("solve is null", mp_solve_set_progress, NULL, NULL, NULL);
    assert_bad("solve is null", mp_solve_run, NULL);
    assert_bad("solve is null", mp_solve_recover, NULL);
    assert_bad("solve is null", mp_solve_find_buckling, NULL, 1);
    assert_bad("solve is null", mp_solve_find_frequencies, NULL, MP_PRELOAD_NONE, 1);
    assert_true(mp_mesh_length(NULL) == 0);
    mp_mesh_destroy(NULL);
    mp_solve_destroy(NULL);
    mp_core_destroy(core);
}

static void refuse_counts(const job *work)
{
    mp_mesh *mesh = work->mesh;
    mp_mesh *created = NULL;
    const double nodes[] = {0.02, 0.01, 0.01};
    assert_bad("core", mp_mesh_create, work->plan->kind, NULL, 1, &created);
    assert_bad("cells", mp_mesh_create, work->plan->kind, work->core, 0, &created);
    assert_bad("core", mp_mesh_add_segment, mesh, NULL, 1);
    assert_bad("cells", mp_mesh_add_segment, mesh, work->core, 0);
    assert_bad("elements_per_cell", mp_mesh_set_elements_per_cell, mesh, 0);
    assert_bad("member_divisions", mp_mesh_set_member_divisions, mesh, 0);
    assert_too_large("member_divisions", mp_mesh_set_member_divisions, mesh, 257);
    assert_bad("null", mp_mesh_set_nodes, mesh, NULL, 1);
    assert_bad("nodes", mp_mesh_set_nodes, mesh, nodes, 0);
    assert_bad("increasing", mp_mesh_set_nodes, mesh, nodes, 2);
    assert_bad("distinct", mp_mesh_set_nodes, mesh, nodes + 1, 2);
    assert_bad("solve is null", mp_solve_create, mesh, NULL);
    FOR_EACH (size_t, huge, huge_counts) {
        assert_too_large("cells", mp_mesh_create, work->plan->kind, work->core, *huge, &created);
        assert_too_large("cells", mp_mesh_add_segment, mesh, work->core, *huge);
        assert_too_large("elements_per_cell", mp_mesh_set_elements_per_cell, mesh, *huge);
        assert_too_large("member_divisions", mp_mesh_set_member_divisions, mesh, *huge);
        assert_too_large("nodes", mp_mesh_set_nodes, mesh, nodes, *huge);
    }
    FOR_EACH (int, bad, bad_enums) {
        assert_bad("kind", mp_mesh_create, (mp_mesh_kind)*bad, work->core, 1, &created);
    }
    assert_null(created);
}

static void refuse_positions(mp_mesh *mesh)
{
    const double end = mp_mesh_length(mesh);
    const double off_the_beam[] = {(double)NAN, HUGE_VAL,   -HUGE_VAL, -1e-3,
                                   DBL_MAX,     end + 1e-3, -DBL_MAX};
    FOR_EACH (double, x, off_the_beam) {
        const double nodes[] = {0.01, *x};
        assert_bad("node", mp_mesh_set_nodes, mesh, nodes, 2);
        assert_bad("support", mp_mesh_add_support, mesh, *x, MP_CLAMPED);
        assert_bad("support", mp_mesh_add_displacement, mesh, *x, MP_PHI, 1e-3);
        assert_bad("support", mp_mesh_add_spring, mesh, *x, MP_PHI, 1e3);
        assert_bad("point load", mp_mesh_add_point_load, mesh, *x, MP_UY, 1);
        assert_bad("from", mp_mesh_add_distributed_load, mesh, *x, end, 1, 1);
        assert_bad("to", mp_mesh_add_distributed_load, mesh, 0, *x, 1, 1);
        assert_bad("from", mp_mesh_add_load_function, mesh, *x, end, level, NULL);
        assert_bad("to", mp_mesh_add_load_function, mesh, 0, *x, level, NULL);
    }
    assert_bad("less than", mp_mesh_add_distributed_load, mesh, end, 0, 1, 1);
    assert_bad("less than", mp_mesh_add_load_function, mesh, 0.1, 0.1, level, NULL);
}

static void refuse_values(mp_mesh *mesh, double settled)
{
    const double end = mp_mesh_length(mesh);
    FOR_EACH (double, bad, not_finite) {
        assert_bad("amplitude", mp_mesh_set_imperfection, mesh, MP_IMPERFECTION_BOW, *bad);
        assert_bad("displacement", mp_mesh_add_displacement, mesh, 0, MP_PHI, *bad);
        assert_bad("fy", mp_mesh_add_point_load, mesh, 0.1, MP_UY, *bad);
        assert_bad("q_from", mp_mesh_add_distributed_load, mesh, 0, end, *bad, 1);
        assert_bad("q_to", mp_mesh_add_distributed_load, mesh, 0, end, 1, *bad);
        assert_bad("gravity", mp_mesh_set_gravity, mesh, *bad);
    }
    FOR_EACH (double, bad, not_finite_or_negative) {
        assert_bad("stiffness", mp_mesh_add_spring, mesh, 0, MP_PHI, *bad);
    }
    FOR_EACH (int, bad, bad_enums) {
        assert_bad("allowed", mp_mesh_allow_rigid_motion, mesh, *bad);
        assert_bad("integration", mp_mesh_set_integration, mesh, (mp_integration)*bad);
        assert_bad("shape", mp_mesh_set_imperfection, mesh, (mp_imperfection)*bad, 1e-3);
        assert_bad("held", mp_mesh_add_support, mesh, 0, (unsigned)*bad);
        assert_bad("field", mp_mesh_add_displacement, mesh, 0, (mp_field)*bad, 0);
        assert_bad("field", mp_mesh_add_spring, mesh, 0, (mp_field)*bad, 1);
        assert_bad("field", mp_mesh_add_point_load, mesh, 0, (mp_field)*bad, 1);
    }
    assert_bad("held", mp_mesh_add_support, mesh, 0, 0);
    assert_bad("amplitude", mp_mesh_set_imperfection, mesh, MP_IMPERFECTION_NONE, 1e-3);
    assert_bad("amplitude", mp_mesh_set_imperfection, mesh, MP_IMPERFECTION_MODE, end);
    assert_bad("function", mp_mesh_add_load_function, mesh, 0, end, NULL, NULL);
    /* Only uy is in conflict with the settlement; the clamp's other fields must not stay. */
    assert_bad("already held", mp_mesh_add_support, mesh, settled, MP_CLAMPED);
    assert_bad("already held", mp_mesh_add_displacement, mesh, 0, MP_UX, 1e-3);
}

static void refuse_settings(mp_solve *solve)
{
    FOR_EACH (int, bad, bad_enums) {
        assert_bad("geometry", mp_solve_set_geometry, solve, (mp_geometry)*bad);
        assert_bad("method", mp_solve_set_method, solve, (mp_method)*bad);
        assert_bad("linear_solver", mp_solve_set_linear_solver, solve, (mp_linear_solver)*bad);
        assert_bad("preload", mp_solve_find_frequencies, solve, (mp_preload)*bad, 1);
    }
    FOR_EACH (double, bad, not_finite_or_negative) {
        assert_bad("tolerance", mp_solve_set_tolerance, solve, *bad);
        assert_bad("beta", mp_solve_set_beta, solve, *bad);
    }
    assert_bad("tolerance", mp_solve_set_tolerance, solve, 0);
    assert_bad("tolerance", mp_solve_set_tolerance, solve, 0.011);
    assert_bad("beta", mp_solve_set_beta, solve, 1.001);
    assert_bad("steps", mp_solve_set_steps, solve, 0);
    assert_bad("max_iterations", mp_solve_set_max_iterations, solve, 0);
    assert_bad("count", mp_solve_find_buckling, solve, 0);
    assert_bad("count", mp_solve_find_frequencies, solve, MP_PRELOAD_NONE, 0);
    FOR_EACH (size_t, huge, huge_counts) {
        assert_too_large("steps", mp_solve_set_steps, solve, *huge);
        assert_too_large("max_iterations", mp_solve_set_max_iterations, solve, *huge);
        assert_too_large("count", mp_solve_find_buckling, solve, *huge);
        assert_too_large("count", mp_solve_find_frequencies, solve, MP_PRELOAD_NONE, *huge);
    }
}

static void refuse_what_does_not_apply(const job *work, int next)
{
    const scenario *plan = work->plan;
    mp_solve *solve = work->solve;
    if (next <= RUN) {
        assert_too_early("mp_solve_run", mp_solve_recover, solve);
        assert_too_early("mp_solve_run", mp_solve_find_frequencies, solve, MP_PRELOAD_STATIC, 1);
    } else if (plan->geometry == MP_GEOMETRY_LINEAR) {
        assert_too_early("nonlinear", mp_solve_find_frequencies, solve, MP_PRELOAD_STATIC, 1);
    } else if (plan->source == FROM_MATRIX) {
        assert_refused(MP_ERROR_UNAVAILABLE, "matrix", mp_solve_recover, solve);
    }
    if (plan->kind == MP_MESH_LATTICE) {
        assert_refused(MP_ERROR_UNAVAILABLE, "beam", mp_solve_set_method, solve, MP_METHOD_PICARD);
    } else if (!mp_has_feature(MP_FEATURE_UMFPACK)) {
        assert_refused(MP_ERROR_UNAVAILABLE, "UMFPACK", mp_solve_set_method, solve,
                       MP_METHOD_PICARD);
        assert_refused(MP_ERROR_UNAVAILABLE, "UMFPACK", mp_solve_set_linear_solver, solve,
                       MP_LINEAR_SOLVER_UMFPACK);
    }
}

static void a_refused_call_changes_nothing(void **state)
{
    job plain = {.plan = *state};
    job work = {.plan = *state};
    for (int next = 0; next < STAGE_COUNT; next++) {
        if (next == ADD_PIN || next == ADD_SETTLEMENT) {
            assert_refused(MP_ERROR_FREE_MOTION, "free to", mp_solve_create, work.mesh,
                           &work.solve);
        } else if (next == CREATE_SOLVER) {
            refuse_counts(&work);
            refuse_positions(work.mesh);
            refuse_values(work.mesh, settlement_x(&work));
        } else if (next > CREATE_SOLVER) {
            refuse_settings(work.solve);
            refuse_what_does_not_apply(&work, next);
        }
        assert_int_equal(fingerprint(work.solve), fingerprint(plain.solve));
        assert_ok(perform(&plain, next, &last_error));
        assert_ok(perform(&work, next, &last_error));
    }
    assert_int_equal(fingerprint(work.solve), fingerprint(plain.solve));
    end_job(&plain);
    end_job(&work);
}

/* Each count is allowed alone. Their product must be refused, and not tried. */
static void counts_whose_product_overflows(void **state)
{
    (void)state;
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_mesh *mesh = make_span(kind, make_core(MP_SHAPE_HEXAGONAL), 1 << 22, MP_CLAMPED, 0);
        assert_ok(mp_mesh_set_elements_per_cell(mesh, 1 << 10, &last_error));
        assert_ok(mp_mesh_set_member_divisions(mesh, 256, &last_error));
        assert_ok(mp_mesh_add_load_function(mesh, 0, 0.1, level, NULL, &last_error));
        mp_solve *solve = NULL;
        assert_too_large("fewer", mp_solve_create, mesh, &solve);
        assert_null(solve);
        mp_mesh_destroy(mesh);
    }
}

static void the_host_element(void **state)
{
    (void)state;
    mp_core *core = make_core(MP_SHAPE_WEB);
    const mp_geometry nonlinear = MP_GEOMETRY_NONLINEAR;
    const mp_integration reduced = MP_INTEGRATION_REDUCED;
    const double u[8] = {0, 1e-3};
    const double vast[8] = {0, 1e200};
    const double zeros[8 + 64] = {0};
    double out[8 + 64] = {0};
#define ELEMENT(...) mp_mesh_beam_element, __VA_ARGS__, out, out + 8
    assert_bad("core", ELEMENT(NULL, 0.1, nonlinear, reduced, u));
    assert_bad("u is null", ELEMENT(core, 0.1, nonlinear, reduced, NULL));
    assert_bad("length", ELEMENT(core, 0, nonlinear, reduced, u));
    FOR_EACH (double, bad, not_finite_or_negative) {
        assert_bad("length", ELEMENT(core, *bad, nonlinear, reduced, u));
    }
    FOR_EACH (int, bad, bad_enums) {
        assert_bad("geometry", ELEMENT(core, 0.1, (mp_geometry)*bad, reduced, u));
        assert_bad("integration", ELEMENT(core, 0.1, nonlinear, (mp_integration)*bad, u));
    }
    for (size_t i = 0; i < 8; i++) {
        double spoilt[8] = {0};
        spoilt[i] = not_finite[i % COUNT_OF(not_finite)];
        assert_bad("of u", ELEMENT(core, 0.1, nonlinear, reduced, spoilt));
    }
    assert_refused(MP_ERROR_PRECISION, "overflow", mp_mesh_beam_element, core, 0.1, nonlinear,
                   reduced, vast, out, out + 8);
    assert_memory_equal(out, zeros, sizeof out);
    assert_ok(mp_mesh_beam_element(core, 0.1, nonlinear, reduced, u, NULL, NULL, &last_error));
    mp_core_destroy(core);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(null_handles),
        cmocka_unit_test(counts_whose_product_overflows),
        cmocka_unit_test(the_host_element),
    };
    return cmocka_run_group_tests(tests, NULL, NULL) +
           run_for_each_scenario("a refused call changes nothing", a_refused_call_changes_nothing);
}
