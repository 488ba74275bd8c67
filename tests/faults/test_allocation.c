/* Every allocation of every scenario fails in turn: once, and then as a memory that stays full. */
#include "allocator.h"
#include "job.h"

/* What the clean run gives after each stage. */
typedef struct record {
    uint64_t prints[STAGE_COUNT];
    size_t requests[STAGE_COUNT];
    mp_capacity capacity;
} record;

static size_t requests_so_far(void)
{
    return allocations().ours + allocations().suitesparse;
}

static record record_clean_run(const scenario *plan)
{
    record clean;
    job work = {.plan = plan};
    for (int next = 0; next < STAGE_COUNT; next++) {
        const size_t before = requests_so_far();
        assert_ok(perform(&work, next, &last_error));
        clean.requests[next] = requests_so_far() - before;
        clean.prints[next] = fingerprint(work.solve);
    }
    assert_true(has_warning(work.solve, MP_WARNING_STABILITY_LOST) == plan->buckles);
    clean.capacity = work.capacity;
    end_job(&work);
    return clean;
}

/* A run that fails on the way keeps what has converged, and says that it failed. */
static void assert_marked_as_failed(const mp_solve *solve)
{
    const mp_summary summary = summary_of(solve);
    const size_t steps = mp_solve_count(solve, MP_STEPS);
    assert_int_equal(summary.status, MP_ERROR_MEMORY);
    assert_true(summary.load_factor == (steps > 0 ? step_of(solve, steps - 1).load_factor : 0));
    assert_true(isfinite(summary.max_deflection));
}

/* Returns whether the call failed. SuiteSparse may get by with less, which is as good. */
static bool starve(job *work, int victim, size_t granted, size_t refused, const record *clean)
{
    const job before = *work;
    const uint64_t print = fingerprint(work->solve);
    const allocation_counts counts = allocations();
    refuse_allocations(granted, refused);
    const mp_status status = perform(work, victim, &last_error);
    refuse_allocations(0, 0);
    assert_true(allocations().refused > counts.refused);
    if (status == MP_OK) {
        assert_true(allocations().suitesparse > counts.suitesparse);
        assert_int_equal(fingerprint(work->solve), clean->prints[victim]);
        return false;
    }
    assert_fails(status, MP_ERROR_MEMORY, "out of memory");
    assert_memory_equal(work, &before, sizeof before);
    if (victim == RUN && fingerprint(work->solve) != print) {
        assert_marked_as_failed(work->solve);
    } else {
        assert_int_equal(fingerprint(work->solve), print);
        assert_int_equal(allocations().live, counts.live);
    }
    return true;
}

/* The same handles go through one failure after another, and must then give the clean answer. */
static void starve_stage(const scenario *plan, int victim, size_t refused, const record *clean)
{
    const long live = allocations().live;
    size_t failures = 0;
    job work = {.plan = plan};
    assert_ok(perform_stages(&work, 0, victim, &last_error));
    for (size_t granted = 0; granted < clean->requests[victim]; granted++) {
        const bool failed = starve(&work, victim, granted, refused, clean);
        failures += failed;
        /* A failed run keeps the room for its history, so the next would allocate less. */
        if (failed && victim == RUN) {
            assert_ok(perform(&work, RUN, &last_error));
            assert_int_equal(fingerprint(work.solve), clean->prints[RUN]);
        }
        if (!failed || victim == RUN) {
            end_job(&work);
            assert_ok(perform_stages(&work, 0, victim, &last_error));
        }
    }
    assert_true(failures > 0);
    for (int next = victim; next < STAGE_COUNT; next++) {
        assert_ok(perform(&work, next, &last_error));
        assert_int_equal(fingerprint(work.solve), clean->prints[next]);
    }
    assert_memory_equal(&work.capacity, &clean->capacity, sizeof work.capacity);
    end_job(&work);
    assert_int_equal(allocations().live, live);
}

static void each_allocation_fails_in_turn(void **state)
{
    const scenario *plan = *state;
    const allocation_counts before = allocations();
    const record clean = record_clean_run(plan);
    assert_true(allocations().ours > before.ours);
    if (plan->linear_solver != MP_LINEAR_SOLVER_AUTO) {
        assert_true(allocations().suitesparse > before.suitesparse);
    }
    print_message("%lu allocations\n",
                  (unsigned long)(requests_so_far() - before.ours - before.suitesparse));
    for (int victim = 0; victim < STAGE_COUNT; victim++) {
        if (clean.requests[victim] > 0) {
            starve_stage(plan, victim, 1, &clean);
            starve_stage(plan, victim, SIZE_MAX, &clean);
        }
    }
}

typedef struct iteration_watch {
    size_t ours;
    size_t iterations_seen;
    size_t allocations_seen;
} iteration_watch;

static int watch_iterations(const mp_progress *progress, void *user)
{
    iteration_watch *watch = user;
    if (progress->event == MP_EVENT_ITERATION && progress->iteration > 1) {
        watch->iterations_seen++;
        watch->allocations_seen += allocations().ours - watch->ours;
    }
    watch->ours = allocations().ours;
    return 0;
}

static void an_iteration_allocates_nothing_of_ours(void **state)
{
    (void)state;
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        for (mp_linear_solver solver = 0; solver <= MP_LINEAR_SOLVER_UMFPACK; solver++) {
            for (mp_method method = 0; method <= MP_METHOD_ARC_LENGTH; method++) {
                const scenario plan = {.method = method, .linear_solver = solver};
                if (!is_available(&plan) || (kind != MP_MESH_BEAM && method == MP_METHOD_PICARD)) {
                    continue;
                }
                iteration_watch watch = {0};
                mp_solve *solve =
                    make_solver(published_mesh_at(WEB_CLAMPED, kind, 500), MP_GEOMETRY_NONLINEAR);
                assert_ok(mp_solve_set_method(solve, method, &last_error));
                assert_ok(mp_solve_set_linear_solver(solve, solver, &last_error));
                assert_ok(mp_solve_set_steps(solve, 4, &last_error));
                assert_ok(mp_solve_set_progress(solve, watch_iterations, &watch, &last_error));
                assert_ok(mp_solve_run(solve, &last_error));
                assert_true(watch.iterations_seen >= 4);
                assert_int_equal(watch.allocations_seen, 0);
                mp_solve_destroy(solve);
            }
        }
    }
}

static void getters_and_the_element_allocate_nothing(void **state)
{
    (void)state;
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        const scenario plan = {.shape = MP_SHAPE_WEB, .kind = kind};
        job work = {.plan = &plan};
        assert_ok(perform_stages(&work, 0, STAGE_COUNT, &last_error));
        const size_t before = requests_so_far();
        const uint64_t first_reading = fingerprint(work.solve);
        assert_int_equal(fingerprint(work.solve), first_reading);
        const double u[8] = {0, 1e-3};
        double force[8];
        double tangent[64];
        assert_ok(mp_mesh_beam_element(work.core, 0.1, MP_GEOMETRY_NONLINEAR,
                                       MP_INTEGRATION_REDUCED, u, force, tangent, &last_error));
        const mp_beam_element element = {.size = sizeof element, .core = work.core, .end = {1, 1}};
        assert_ok(mp_beam_element_force(&element, u, force, tangent, &last_error));
        assert_ok(mp_beam_element_resultants(&element, u, force, &last_error));
        assert_ok(mp_beam_element_mass(&element, u, tangent, &last_error));
        assert_ok(mp_beam_element_geometric_stiffness(&element, 1, tangent, &last_error));
        mp_section_forces section = {.size = sizeof section};
        assert_ok(mp_solve_get_section_forces(work.solve, 0.1, &section, &last_error));
        assert_int_equal(requests_so_far(), before);
        end_job(&work);
    }
}

int main(void)
{
    hook_suitesparse();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_iteration_allocates_nothing_of_ours),
        cmocka_unit_test(getters_and_the_element_allocate_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL) +
           run_for_each_scenario("each allocation fails in turn", each_allocation_fails_in_turn);
}
