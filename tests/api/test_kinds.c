/* A kind of model with only the required operations, behind the public functions. What it can do
 * works, and all the rest is refused. */
#include "../model/plane_stress.h"

#include "api/create.h"
#include "support.h"

#define DEPTH 0.01

/* A solid cantilever as long as the mesh, with EI = 1 and a mass of 1 for a unit length. Its tip
 * carries the mesh's one point load. */
static mp_status create_strip(const mp_mesh *mesh, mpx_model **model, mp_error *error)
{
    (void)error;
    *model = create_sheet((sheet){{mesh->length, DEPTH}, {4, 1}, 12 / pow(DEPTH, 3), 0, 1 / DEPTH});
    hold_edge(*model, LEFT, 0);
    hold_edge(*model, LEFT, 1);
    load_edge(*model, RIGHT, (int)mesh->point_loads.items[0].field,
              mesh->point_loads.items[0].value);
    return MP_OK;
}

static const mpx_kind strip = {.name = "strip", .create = create_strip};

static mp_mesh *unit_cantilever(mp_field field, double force)
{
    mp_mesh *mesh = make_span(MP_MESH_BEAM, timoshenko_core(1, 1, 1, 1), 1, MP_CLAMPED, 0);
    assert_ok(mp_mesh_add_point_load(mesh, 1, field, force, &last_error));
    return mesh;
}

static mp_solve *solved_strip(mp_field field, double force)
{
    mp_mesh *mesh = unit_cantilever(field, force);
    mp_solve *solve = NULL;
    assert_ok(mpx_solve_create(&strip, mesh, &solve, &last_error));
    mp_mesh_destroy(mesh);
    assert_ok(mp_solve_set_geometry(solve, MP_GEOMETRY_LINEAR, &last_error));
    assert_ok(mp_solve_run(solve, &last_error));
    return solve;
}

/* Against the Euler-Bernoulli cantilever, whose first frequency has k L = 1.875104. */
static void the_analyses_need_only_the_required_operations(void **state)
{
    (void)state;
    mp_solve *solve = solved_strip(MP_UY, -1);
    assert_close(summary_of(solve).max_deflection, -1.0 / 3, 1e-4);
    assert_close(summary_of(solve).max_deflection_x, 1, 1e-15);
    assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 1, &last_error));
    assert_close(mode_value(solve, 0), 1.875104 * 1.875104 / (2 * PI), 1e-4);
    mp_solve_destroy(solve);

    solve = solved_strip(MP_UX, -3);
    assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
    assert_close(mode_value(solve, 0), PI * PI / 4 / 3, 1e-4);
    assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 1);
    assert_true(has_warning(solve, MP_WARNING_UNSTABLE_STATE));
    mp_solve_destroy(solve);
}

#define assert_lacks(call, words) assert_fails(call, MP_ERROR_UNAVAILABLE, words)

static void what_the_kind_lacks_is_refused(void **state)
{
    (void)state;
    mp_solve *solve = solved_strip(MP_UY, -1);
    const mp_table empty[] = {MP_NODES, MP_ELEMENTS, MP_REACTIONS, MP_JOINTS, MP_MEMBERS};
    for (size_t i = 0; i < COUNT_OF(empty); i++) {
        assert_int_equal(mp_solve_count(solve, empty[i]), 0);
    }
    double values[MP_FIELD_COUNT];
    mp_reaction reaction = {.size = sizeof reaction};
    mp_member_forces forces = {.size = sizeof forces};
    mp_error *error = &last_error;
    assert_lacks(mp_solve_recover(solve, error), "a strip has no recovery");
    const mp_limits limits = {.size = sizeof limits};
    mp_capacity capacity = {.size = sizeof capacity};
    assert_lacks(mp_solve_find_capacity(solve, &limits, &capacity, error),
                 "no search for its capacity");
    assert_lacks(mp_solve_set_method(solve, MP_METHOD_PICARD, error), "no direct iteration");
    assert_lacks(mp_solve_get_nodes(solve, MP_STATE_STATIC, MP_NODE_UY, values, 4, error),
                 "no sections");
    assert_lacks(mp_solve_get_fields_at(solve, 0.5, values, error), "no sections");
    assert_lacks(mp_solve_get_reaction(solve, 0, &reaction, error), "no sections");
    assert_lacks(mp_solve_get_elements(solve, MP_ELEMENT_N, values, 4, error), "no beam elements");
    assert_lacks(mp_solve_get_joints(solve, MP_STATE_STATIC, MP_JOINT_X, values, 4, error),
                 "no joints");
    assert_lacks(mp_solve_get_member_forces(solve, 0, &forces, error), "no joints or members");
    mp_solve_destroy(solve);

    mp_mesh *mesh = unit_cantilever(MP_UX, -1);
    assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_MODE, 0.001, error));
    assert_lacks(mpx_solve_create(&strip, mesh, &solve, error), "no mode imperfection");
    assert_string_equal(last_error.input, "mesh.imperfection");
    mp_mesh_destroy(mesh);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_analyses_need_only_the_required_operations),
        cmocka_unit_test(what_the_kind_lacks_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
