/* Bad arguments to the getters, and getters called too early. None may write to its output. */
#include "refusal.h"

#define ROOM 1024
#define CANARY 0x5A

/* Room for any output, as a later release might lay it out. */
static union {
    size_t size;
    unsigned char bytes[ROOM * sizeof(double)];
    double values[ROOM];
    mp_point points[ROOM / 2];
} out;

static void *blank(size_t size)
{
    memset(&out, CANARY, sizeof out);
    out.size = size;
    return &out;
}

static void assert_bytes(size_t first, size_t end, unsigned char value)
{
    for (size_t i = first; i < end; i++) {
        assert_int_equal(out.bytes[i], value);
    }
}

static void assert_unwritten(size_t size)
{
    assert_int_equal(out.size, size);
    assert_bytes(sizeof out.size, sizeof out, CANARY);
}

/* Every getter of a sized struct, behind one signature. */
typedef mp_status struct_getter(const job *work, size_t index, void *into, mp_error *error);

#define GETTER(name, ...)                                                                          \
    static mp_status name(const job *work, size_t index, void *into, mp_error *error)              \
    {                                                                                              \
        (void)index;                                                                               \
        return __VA_ARGS__;                                                                        \
    }
GETTER(core_info, mp_core_get_info(work->core, into, error))
GETTER(core_member, mp_core_get_member(work->core, index, into, error))
GETTER(summary, mp_solve_get_summary(work->solve, into, error))
GETTER(step, mp_solve_get_step(work->solve, index, into, error))
GETTER(reaction, mp_solve_get_reaction(work->solve, index, into, error))
GETTER(member, mp_solve_get_member(work->solve, index, into, NULL, error))
GETTER(place, mp_solve_get_member(work->solve, index, NULL, into, error))
GETTER(forces, mp_solve_get_member_forces(work->solve, index, into, error))
GETTER(recovery, mp_solve_get_recovery(work->solve, into, error))
GETTER(warning, mp_solve_get_warning(work->solve, index, into, error))

typedef struct getter {
    struct_getter *get;
    size_t size;
    size_t rows; /* zero if it takes no index */
    bool optional;
} getter;

static void check_struct_getter(const job *work, const getter *which)
{
    const job no_handles = {0};
    const size_t size = which->size;
    assert_bad("null", which->get, &no_handles, 0, blank(size));
    assert_unwritten(size);
    if (which->optional) {
        assert_ok(which->get(work, 0, NULL, &last_error));
    } else {
        assert_bad("null", which->get, work, 0, NULL);
    }
    FOR_EACH (size_t, bad, bad_sizes) {
        assert_bad("sizeof", which->get, work, 0, blank(*bad));
        assert_unwritten(*bad);
    }
    if (which->rows > 0) {
        assert_ok(which->get(work, which->rows - 1, blank(size), &last_error));
        assert_bad("there is no", which->get, work, which->rows, blank(size));
        FOR_EACH (size_t, huge, huge_counts) {
            assert_bad("there is no", which->get, work, *huge, &out);
        }
        assert_unwritten(size);
    }

    unsigned char exact[sizeof out];
    assert_ok(which->get(work, 0, blank(size), &last_error));
    assert_int_equal(out.size, size);
    assert_bytes(size, sizeof out, CANARY);
    memcpy(exact, &out, size);

    /* From later headers: the same values, and zero for what this release does not know. */
    assert_ok(which->get(work, 0, blank(size + 24), &last_error));
    assert_int_equal(out.size, size + 24);
    assert_memory_equal(out.bytes + sizeof size, exact + sizeof size, size - sizeof size);
    assert_bytes(size, size + 24, 0);
    assert_bytes(size + 24, sizeof out, CANARY);
}

static const scenario beam = {.shape = MP_SHAPE_WEB};
static const scenario lattice = {
    .shape = MP_SHAPE_CORRUGATED, .kind = MP_MESH_LATTICE, .buckles = true};

static job done_until(const scenario *plan, int end)
{
    job work = {.plan = plan};
    assert_ok(perform_stages(&work, 0, end, &last_error));
    return work;
}

static void check_struct_getters(const scenario *plan)
{
    job work = done_until(plan, STAGE_COUNT);
    const size_t members = mp_solve_count(work.solve, MP_MEMBERS);
    const getter getters[] = {
        {core_info, sizeof(mp_core_info), 0, false},
        {core_member, sizeof(mp_member), info_of(work.core).member_count, false},
        {summary, sizeof(mp_summary), 0, false},
        {step, sizeof(mp_step), mp_solve_count(work.solve, MP_STEPS), false},
        {reaction, sizeof(mp_reaction), 2, false},
        {member, sizeof(mp_member), members, true},
        {place, sizeof(mp_member_place), members, true},
        {forces, sizeof(mp_member_forces), members, false},
        {recovery, sizeof(mp_recovery), 0, false},
        {warning, sizeof(mp_warning), mp_solve_count(work.solve, MP_WARNINGS), false},
    };
    FOR_EACH (getter, which, getters) {
        check_struct_getter(&work, which);
    }

    /* With two outputs, a fault in either must spare the other. */
    mp_member bad_member = {0};
    mp_member_place bad_place = {0};
    assert_bad("sizeof", mp_solve_get_member, work.solve, 0, blank(sizeof bad_member), &bad_place);
    assert_unwritten(sizeof bad_member);
    assert_bad("sizeof", mp_solve_get_member, work.solve, 0, &bad_member, blank(sizeof bad_place));
    assert_unwritten(sizeof bad_place);
    end_job(&work);
}

static void struct_getters(void **state)
{
    (void)state;
    check_struct_getters(&beam);
    check_struct_getters(&lattice);
}

static void array_getters(void **state)
{
    (void)state;
    job work = done_until(&beam, STAGE_COUNT);
    const mp_solve *solve = work.solve;
    const int now = MP_STATE_STATIC;
    double *values = blank(0);
    mp_point *points = out.points;

    assert_bad("null", mp_core_get_nodes, NULL, points, ROOM / 2);
    assert_bad("null", mp_core_get_nodes, work.core, NULL, ROOM / 2);
    assert_bad("null", mp_solve_get_fields_at, NULL, 0, values);
    assert_bad("null", mp_solve_get_fields_at, solve, 0, NULL);
    assert_bad("null", mp_solve_get_elements, NULL, MP_ELEMENT_N, values, ROOM);
    assert_bad("null", mp_solve_get_elements, solve, MP_ELEMENT_N, NULL, ROOM);
    assert_bad("null", mp_solve_get_nodes, NULL, now, MP_NODE_UY, values, ROOM);
    assert_bad("null", mp_solve_get_nodes, solve, now, MP_NODE_UY, NULL, ROOM);
    assert_bad("null", mp_solve_get_joints, NULL, now, MP_JOINT_UY, values, ROOM);
    assert_bad("null", mp_solve_get_joints, solve, now, MP_JOINT_UY, NULL, ROOM);
    assert_bad("null", mp_solve_get_member_curve, NULL, now, 0, points, 2);
    assert_bad("null", mp_solve_get_member_curve, solve, now, 0, NULL, 2);
    assert_bad("null", mp_solve_get_mode_values, NULL, values, ROOM);
    assert_bad("null", mp_solve_get_mode_values, solve, NULL, ROOM);
    assert_int_equal(mp_solve_count(NULL, MP_NODES), 0);

#define ONE_SHORT(table) (mp_solve_count(solve, table) - 1)
    assert_bad("capacity", mp_core_get_nodes, work.core, points, info_of(work.core).node_count - 1);
    assert_bad("capacity", mp_solve_get_elements, solve, MP_ELEMENT_X, values,
               ONE_SHORT(MP_ELEMENTS));
    assert_bad("capacity", mp_solve_get_nodes, solve, now, MP_NODE_X, values, ONE_SHORT(MP_NODES));
    assert_bad("capacity", mp_solve_get_joints, solve, now, MP_JOINT_UX, values,
               ONE_SHORT(MP_JOINTS));
    assert_bad("capacity", mp_solve_get_mode_values, solve, values, ONE_SHORT(MP_MODES));
    assert_bad("count", mp_solve_get_member_curve, solve, now, 0, points, 1);

    FOR_EACH (size_t, huge, huge_counts) {
        assert_bad("count", mp_solve_get_member_curve, solve, now, 0, points, *huge);
        assert_bad("member", mp_solve_get_member_curve, solve, now, *huge, points, 2);
    }
    FOR_EACH (int, bad, bad_enums) {
        assert_int_equal(mp_solve_count(solve, (mp_table)*bad), 0);
        assert_bad("column", mp_solve_get_elements, solve, (mp_element_column)*bad, values, ROOM);
        assert_bad("column", mp_solve_get_nodes, solve, now, (mp_node_column)*bad, values, ROOM);
        assert_bad("column", mp_solve_get_joints, solve, now, (mp_joint_column)*bad, values, ROOM);
    }
    const int bad_states[] = {-3, (int)mp_solve_count(solve, MP_MODES), INT_MAX, INT_MIN};
    FOR_EACH (int, bad, bad_states) {
        assert_bad("state", mp_solve_get_nodes, solve, *bad, MP_NODE_UY, values, ROOM);
        assert_bad("state", mp_solve_get_joints, solve, *bad, MP_JOINT_UY, values, ROOM);
        assert_bad("state", mp_solve_get_member_curve, solve, *bad, 0, points, 2);
    }
    const double off_the_beam[] = {(double)NAN, HUGE_VAL, -HUGE_VAL, -1e-3, 0.241};
    FOR_EACH (double, x, off_the_beam) {
        assert_bad("point", mp_solve_get_fields_at, solve, *x, values);
    }
    assert_refused(MP_ERROR_UNAVAILABLE, "no joints", mp_solve_get_joints, solve, 0, MP_JOINT_UY,
                   values, ROOM);
    assert_unwritten(0);
    end_job(&work);
}

/* An empty std::vector has a null data(). */
static void empty_tables(void **state)
{
    (void)state;
    const scenario matrix = {.source = FROM_MATRIX};
    job work = done_until(&matrix, RUN + 1);
    assert_ok(mp_solve_get_mode_values(work.solve, NULL, 0, &last_error));
    assert_ok(mp_core_get_nodes(work.core, NULL, 0, &last_error));
    end_job(&work);

    work = done_until(&lattice, RUN + 1);
    assert_refused(MP_ERROR_UNAVAILABLE, "lattice", mp_solve_get_elements, work.solve, MP_ELEMENT_N,
                   blank(0), ROOM);
    assert_unwritten(0);
    end_job(&work);
}

static void assert_not_recovered(const job *work)
{
    assert_too_early("mp_solve_recover", recovery, work, 0, blank(sizeof(mp_recovery)));
    assert_too_early("mp_solve_recover", mp_solve_get_nodes, work->solve, MP_STATE_MARGIN,
                     MP_NODE_UY, out.values, ROOM);
    assert_unwritten(sizeof(mp_recovery));
    if (work->plan->kind == MP_MESH_BEAM) {
        assert_int_equal(mp_solve_count(work->solve, MP_MEMBERS), 0);
        assert_too_early("mp_solve_recover", member, work, 0, blank(sizeof(mp_member)));
        assert_too_early("mp_solve_recover", mp_solve_get_joints, work->solve, MP_STATE_STATIC,
                         MP_JOINT_X, out.values, ROOM);
        assert_unwritten(sizeof(mp_member));
    }
}

static void getters_called_too_early(void **state)
{
    job work = done_until(*state, RUN);
    const mp_solve *solve = work.solve;
    const int now = MP_STATE_STATIC;
    struct_getter *const need_a_run[] = {summary, step, reaction, forces};
    blank(ROOM);
    for (size_t i = 0; i < COUNT_OF(need_a_run); i++) {
        assert_too_early("mp_solve_run", need_a_run[i], &work, 0, &out);
    }
    assert_too_early("mp_solve_run", mp_solve_get_fields_at, solve, 0, out.values);
    assert_too_early("mp_solve_run", mp_solve_get_nodes, solve, now, MP_NODE_UY, out.values, ROOM);
    assert_too_early("mp_solve_run", mp_solve_get_joints, solve, now, MP_JOINT_UY, out.values,
                     ROOM);
    assert_too_early("mp_solve_run", mp_solve_get_member_curve, solve, now, 0, out.points, 2);
    if (work.plan->kind == MP_MESH_BEAM) {
        assert_too_early("mp_solve_run", mp_solve_get_elements, solve, MP_ELEMENT_N, out.values,
                         ROOM);
    }
    assert_bad("state", mp_solve_get_nodes, solve, 0, MP_NODE_UY, out.values, ROOM);
    assert_unwritten(ROOM);
    assert_not_recovered(&work);

    /* A new run must not keep the old run's recovery. */
    assert_ok(perform_stages(&work, RUN, STAGE_COUNT, &last_error));
    assert_ok(perform(&work, RUN, &last_error));
    assert_not_recovered(&work);
    end_job(&work);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(struct_getters),
        cmocka_unit_test(array_getters),
        cmocka_unit_test(empty_tables),
    };
    return cmocka_run_group_tests(tests, NULL, NULL) +
           run_for_each_scenario("getters called too early", getters_called_too_early);
}
