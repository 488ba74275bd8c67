/* Handles that are changed or destroyed while others depend on them, and load functions that
 * misbehave. The address and leak sanitizers judge what happens to the memory. */
#include "job.h"

static uint64_t finish(job *work, int first)
{
    assert_ok(perform_stages(work, first, STAGE_COUNT, &last_error));
    const uint64_t print = fingerprint(work->solve);
    end_job(work);
    return print;
}

/* Enough of everything to move each of the mesh's arrays. */
static mp_status change_everything(mp_mesh *mesh, const mp_core *core)
{
    const double nodes[] = {0.01, 0.02};
    mp_status status = mp_mesh_set_nodes(mesh, nodes, COUNT_OF(nodes), NULL);
    for (int i = 0; i < 20 && status == MP_OK; i++) {
        const bool failed = mp_mesh_add_segment(mesh, core, 1, NULL) ||
                            mp_mesh_add_support(mesh, mp_mesh_length(mesh), MP_CLAMPED, NULL) ||
                            mp_mesh_add_point_load(mesh, 0.05, MP_UY, 1e3, NULL) ||
                            mp_mesh_add_distributed_load(mesh, 0, 0.1, 1e3, 1e3, NULL);
        status = failed ? MP_ERROR_ARGUMENT : MP_OK;
    }
    return status;
}

static void a_solver_outlives_its_mesh_and_core(void **state)
{
    job work = {.plan = *state};
    const uint64_t clean = finish(&work, 0);

    assert_ok(perform_stages(&work, 0, CREATE_SOLVER + 1, &last_error));
    assert_ok(change_everything(work.mesh, work.core));
    assert_int_equal(finish(&work, CREATE_SOLVER + 1), clean);

    assert_ok(perform_stages(&work, 0, ADD_SEGMENT + 1, &last_error));
    mp_core_destroy(work.core);
    work.core = NULL;
    assert_ok(perform_stages(&work, ADD_SEGMENT + 1, CREATE_SOLVER + 1, &last_error));
    mp_mesh_destroy(work.mesh);
    work.mesh = NULL;
    assert_int_equal(finish(&work, CREATE_SOLVER + 1), clean);
}

static void destroy_one(job *work, char which)
{
    if (which == 'c') {
        mp_core_destroy(work->core);
        work->core = NULL;
    } else if (which == 'm') {
        mp_mesh_destroy(work->mesh);
        work->mesh = NULL;
    } else {
        mp_solve_destroy(work->solve);
        work->solve = NULL;
    }
}

static void handles_go_in_any_order(void **state)
{
    static const char *const orders[] = {"cms", "csm", "mcs", "msc", "scm", "smc"};
    for (size_t i = 0; i < COUNT_OF(orders); i++) {
        job work = {.plan = *state};
        assert_ok(perform_stages(&work, 0, RECOVER + 1, &last_error));
        const uint64_t print = fingerprint(work.solve);
        const double cell_length = info_of(work.core).length;
        for (const char *which = orders[i]; *which != '\0'; which++) {
            destroy_one(&work, *which);
            assert_true(work.core == NULL || info_of(work.core).length == cell_length);
            assert_true(work.solve == NULL || fingerprint(work.solve) == print);
            if (work.mesh != NULL) {
                job another = {.plan = work.plan, .mesh = work.mesh};
                assert_ok(perform_stages(&another, CREATE_SOLVER, RECOVER + 1, &last_error));
                assert_int_equal(fingerprint(another.solve), print);
                mp_solve_destroy(another.solve);
            }
        }
    }
}

typedef enum mischief { BEHAVE, RETURN_BAD_VALUE, CHANGE_MESH, DESTROY_MESH, NEST } mischief;

typedef struct meddler {
    job work;
    mischief act;
    size_t calls, act_at;
    double bad_value;
    mp_status outcome;
} meddler;

static double meddle(double x, void *user)
{
    meddler *self = user;
    const mischief act = self->calls++ == self->act_at ? self->act : BEHAVE;
    if (act == CHANGE_MESH) {
        self->outcome = change_everything(self->work.mesh, self->work.core);
        for (int i = 0; i < 20 && self->outcome == MP_OK; i++) {
            self->outcome = mp_mesh_add_load_function(self->work.mesh, 0, 0.1, meddle, self, NULL);
        }
    } else if (act == DESTROY_MESH) {
        destroy_one(&self->work, 'm');
        destroy_one(&self->work, 'c');
    } else if (act == NEST) {
        mp_solve *inner = NULL;
        self->outcome = mp_solve_create(self->work.mesh, &inner, NULL);
        mp_solve_destroy(inner);
    }
    return act == RETURN_BAD_VALUE ? self->bad_value : -100 * x * x;
}

static void attach(meddler *load)
{
    assert_ok(perform_stages(&load->work, 0, CREATE_SOLVER, &last_error));
    for (int twice = 0; twice < 2; twice++) {
        assert_ok(mp_mesh_add_load_function(load->work.mesh, 0, 0.1, meddle, load, &last_error));
    }
}

static void a_load_function_meddles(void **state)
{
    meddler load = {.work.plan = *state};
    attach(&load);
    assert_ok(perform(&load.work, CREATE_SOLVER, &last_error));
    const size_t calls = load.calls;
    const uint64_t clean = finish(&load.work, CREATE_SOLVER + 1);
    assert_true(calls > 0);
    assert_int_equal(load.calls, calls); /* only mp_solve_create may call it */

    for (mischief act = CHANGE_MESH; act <= NEST; act++) {
        load = (meddler){.work.plan = *state, .act = act, .act_at = 1};
        attach(&load);
        assert_int_equal(finish(&load.work, CREATE_SOLVER), clean);
        assert_int_equal(load.outcome, MP_OK);
    }

    const double bad_values[] = {(double)NAN, HUGE_VAL, -HUGE_VAL};
    load = (meddler){.work.plan = *state, .act = RETURN_BAD_VALUE};
    attach(&load);
    for (load.act_at = 0; load.act_at < calls; load.act_at++) {
        load.calls = 0;
        load.bad_value = bad_values[load.act_at % COUNT_OF(bad_values)];
        assert_fails(perform(&load.work, CREATE_SOLVER, &last_error), MP_ERROR_ARGUMENT,
                     "load function");
        assert_null(load.work.solve);
    }
    load.act = BEHAVE;
    assert_int_equal(finish(&load.work, CREATE_SOLVER), clean);
}

int main(void)
{
    return run_for_each_scenario("a solver outlives its mesh and core",
                                 a_solver_outlives_its_mesh_and_core) +
           run_for_each_scenario("handles go in any order", handles_go_in_any_order) +
           run_for_each_scenario("a load function meddles", a_load_function_meddles);
}
