/* Threads share one core, one mesh and one finished solver, and get the serial answer bit for bit.
 * The thread sanitizer judges the races. */
#include "job.h"

#include <pthread.h>

#define THREADS 8

typedef struct worker {
    const job *shared;
    pthread_barrier_t *start;
    pthread_t thread;
    mp_error error;
    mp_status status;
    uint64_t from_shared_mesh, from_shared_core, of_shared_solver;
} worker;

static void *work(void *user)
{
    worker *self = user;
    const job *shared = self->shared;
    job on_mesh = {.plan = shared->plan, .mesh = shared->mesh};
    job on_core = {.plan = shared->plan, .core = shared->core};
    pthread_barrier_wait(self->start);
    self->status = perform_stages(&on_mesh, CREATE_SOLVER, STAGE_COUNT, &self->error);
    if (self->status == MP_OK) {
        self->status = perform_stages(&on_core, CREATE_MESH, STAGE_COUNT, &self->error);
    }
    self->from_shared_mesh = fingerprint(on_mesh.solve);
    self->of_shared_solver = fingerprint(shared->solve);

    /* The owner now destroys what was shared, so any thread may be the last to use the core. */
    pthread_barrier_wait(self->start);
    self->from_shared_core = fingerprint(on_core.solve);
    mp_solve_destroy(on_mesh.solve);
    mp_mesh_destroy(on_core.mesh);
    mp_solve_destroy(on_core.solve);
    return NULL;
}

static void threads_agree_with_a_serial_run(void **state)
{
    job shared = {.plan = *state};
    assert_ok(perform_stages(&shared, 0, STAGE_COUNT, &last_error));
    const uint64_t serial = fingerprint(shared.solve);

    pthread_barrier_t start;
    assert_int_equal(pthread_barrier_init(&start, NULL, THREADS + 1), 0);
    worker workers[THREADS];
    for (int i = 0; i < THREADS; i++) {
        workers[i] = (worker){.shared = &shared, .start = &start};
        assert_int_equal(pthread_create(&workers[i].thread, NULL, work, &workers[i]), 0);
    }
    pthread_barrier_wait(&start);
    pthread_barrier_wait(&start);
    end_job(&shared);
    for (int i = 0; i < THREADS; i++) {
        assert_int_equal(pthread_join(workers[i].thread, NULL), 0);
    }
    pthread_barrier_destroy(&start);

    for (int i = 0; i < THREADS; i++) {
        last_error = workers[i].error;
        assert_ok(workers[i].status);
        assert_int_equal(workers[i].from_shared_mesh, serial);
        assert_int_equal(workers[i].from_shared_core, serial);
        assert_int_equal(workers[i].of_shared_solver, serial);
    }
}

int main(void)
{
    return run_for_each_scenario("threads agree with a serial run",
                                 threads_agree_with_a_serial_run);
}
