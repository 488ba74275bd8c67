/* Progress callbacks that cancel, call back in or destroy the solver, at every chance they get. */
#include "job.h"

typedef enum mischief { CANCEL, DESTROY, CALL_BACK_IN } mischief;

typedef struct meddler {
    job *work;
    mischief act;
    size_t calls, act_at;
    size_t steps_seen;
    size_t wrongly_allowed;
} meddler;

/* Counts the calls that were not refused; an assertion must not jump out of a callback. */
static size_t try_every_change(mp_solve *solve)
{
    const mp_limits limits = {.size = sizeof limits};
    mp_capacity capacity = {.size = sizeof capacity};
    const mp_status outcomes[] = {
        mp_solve_set_geometry(solve, MP_GEOMETRY_LINEAR, NULL),
        mp_solve_set_method(solve, MP_METHOD_ARC_LENGTH, NULL),
        mp_solve_set_steps(solve, 7, NULL),
        mp_solve_set_tolerance(solve, 0.01, NULL),
        mp_solve_set_max_iterations(solve, 1, NULL),
        mp_solve_set_beta(solve, 0.9, NULL),
        mp_solve_set_linear_solver(solve, MP_LINEAR_SOLVER_CHOLMOD, NULL),
        mp_solve_set_progress(solve, NULL, NULL, NULL),
        mp_solve_run(solve, NULL),
        mp_solve_recover(solve, NULL),
        mp_solve_find_capacity(solve, &limits, &capacity, NULL),
        mp_solve_find_buckling(solve, 1, NULL),
        mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 1, NULL),
    };
    size_t allowed = 0;
    for (size_t i = 0; i < COUNT_OF(outcomes); i++) {
        allowed += outcomes[i] != MP_ERROR_CALL_ORDER;
    }
    return allowed;
}

static int meddle(const mp_progress *progress, void *user)
{
    meddler *self = user;
    const bool now = self->calls++ == self->act_at;
    self->steps_seen += progress->event == MP_EVENT_STEP;
    if (self->act == CALL_BACK_IN) {
        self->wrongly_allowed += try_every_change(self->work->solve);
        fingerprint(self->work->solve);
    } else if (self->act == DESTROY && now) {
        mp_solve_destroy(self->work->solve);
        self->work->solve = NULL;
    }
    return self->act == CANCEL && now ? -7 : 0;
}

static mp_status perform_with(meddler *callback, int next)
{
    assert_ok(mp_solve_set_progress(callback->work->solve, meddle, callback, &last_error));
    return perform(callback->work, next, &last_error);
}

/* Returns how often the stage calls back, and in *print what it gives with no callback at all. */
static size_t rehearse(const scenario *plan, int next, uint64_t *print)
{
    job work = {.plan = plan};
    assert_ok(perform_stages(&work, 0, next + 1, &last_error));
    *print = fingerprint(work.solve);
    end_job(&work);

    assert_ok(perform_stages(&work, 0, next, &last_error));
    meddler counter = {.work = &work, .act_at = SIZE_MAX};
    assert_ok(perform_with(&counter, next));
    assert_int_equal(fingerprint(work.solve), *print);
    assert_int_equal(counter.steps_seen, next == RUN ? mp_solve_count(work.solve, MP_STEPS) : 0);
    const bool must_call = next == RUN || next == FIND_BUCKLING ||
                           (next == FIND_CAPACITY && plan->source != FROM_MATRIX);
    assert_true(counter.calls > 0 || !must_call);
    end_job(&work);
    return counter.calls;
}

static void assert_kept_what_converged(const mp_solve *solve, size_t steps)
{
    const mp_summary summary = summary_of(solve);
    assert_int_equal(summary.status, MP_ERROR_CANCELLED);
    assert_int_equal(mp_solve_count(solve, MP_STEPS), steps);
    const mp_step last = steps > 0 ? step_of(solve, steps - 1) : (mp_step){0};
    assert_true(summary.load_factor == last.load_factor);
    assert_true(summary.max_deflection == last.max_deflection);
}

static void cancels_at_each_call(void **state)
{
    for (int next = RUN; next < STAGE_COUNT; next++) {
        uint64_t clean = 0;
        const size_t calls = rehearse(*state, next, &clean);
        job work = {.plan = *state};
        assert_ok(perform_stages(&work, 0, next, &last_error));
        const uint64_t before = fingerprint(work.solve);
        for (size_t call = 0; call < calls; call++) {
            meddler callback = {.work = &work, .act = CANCEL, .act_at = call};
            assert_fails(perform_with(&callback, next), MP_ERROR_CANCELLED, "cancelled");
            assert_int_equal(callback.calls, call + 1);
            if (next == RUN) {
                assert_kept_what_converged(work.solve, callback.steps_seen);
            } else {
                assert_int_equal(fingerprint(work.solve), before);
                assert_true(next != FIND_CAPACITY || work.capacity.load_factor == 0);
            }
        }
        assert_ok(mp_solve_set_progress(work.solve, NULL, NULL, &last_error));
        assert_ok(perform(&work, next, &last_error));
        assert_int_equal(fingerprint(work.solve), clean);
        end_job(&work);
    }
}

/* The address and leak sanitizers judge what happens to the memory. */
static void destroys_at_each_call(void **state)
{
    for (int next = RUN; next < STAGE_COUNT; next++) {
        uint64_t clean = 0;
        const size_t calls = rehearse(*state, next, &clean);
        for (size_t call = 0; call < calls; call++) {
            job work = {.plan = *state};
            const int needed = next == RECOVER || next == FIND_LOADED_FREQUENCIES ? RECOVER : RUN;
            assert_ok(perform_stages(&work, 0, needed, &last_error));
            meddler callback = {.work = &work, .act = DESTROY, .act_at = call};
            assert_fails(perform_with(&callback, next), MP_ERROR_CANCELLED, "cancelled");
            assert_int_equal(callback.calls, call + 1);
            end_job(&work);
        }
    }
}

static void calls_back_in_at_each_call(void **state)
{
    job plain = {.plan = *state};
    job work = {.plan = *state};
    assert_ok(perform_stages(&plain, 0, RUN, &last_error));
    assert_ok(perform_stages(&work, 0, RUN, &last_error));
    meddler callback = {.work = &work, .act = CALL_BACK_IN};
    /* The second round reads while the results of the first are being replaced. */
    for (int round = 0; round < 2; round++) {
        for (int next = RUN; next < STAGE_COUNT; next++) {
            assert_ok(perform(&plain, next, &last_error));
            assert_ok(perform_with(&callback, next));
            assert_int_equal(fingerprint(work.solve), fingerprint(plain.solve));
        }
    }
    assert_true(callback.calls > 0);
    assert_int_equal(callback.wrongly_allowed, 0);
    end_job(&plain);
    end_job(&work);
}

int main(void)
{
    return run_for_each_scenario("a callback cancels", cancels_at_each_call) +
           run_for_each_scenario("a callback destroys the solver", destroys_at_each_call) +
           run_for_each_scenario("a callback calls back in", calls_back_in_at_each_call);
}
