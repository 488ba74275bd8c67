/* mp_error.input names what is at fault as the headers spell it. That every refused argument has
 * some name is checked by assert_fails, in all tests. */
#include "refusal.h"

#define assert_blames(path, function, ...)                                                         \
    do {                                                                                           \
        assert_int_not_equal(function(__VA_ARGS__, &last_error), MP_OK);                           \
        assert_string_equal(last_error.input, path);                                               \
    } while (0)

static void assert_dimensions_blame(mp_dimensions cell, const char *path)
{
    mp_core *core = NULL;
    assert_blames(path, mp_core_create, &cell, &core);
}

static void standard_cells(void **state)
{
    (void)state;
    const mp_dimensions web = published_cell(MP_SHAPE_WEB);
    mp_dimensions cell = web;
    cell.size = 0;
    assert_dimensions_blame(cell, "dimensions.size");
    cell = web;
    cell.face_thickness = 3;
    assert_dimensions_blame(cell, "dimensions.face_thickness");
    cell = web;
    cell.leg_height = 0.01;
    assert_dimensions_blame(cell, "dimensions.leg_height");
    cell = web;
    cell.core_shear_modulus = 80e9;
    assert_dimensions_blame(cell, "dimensions.core_shear_modulus");
    cell = web;
    cell.width = DBL_MAX; /* only its product with the modulus is out of range */
    assert_dimensions_blame(cell, "dimensions");
    assert_blames("core", mp_core_create, &web, NULL);
}

static void assert_drawing_blames(const cell_drawing *cell, const char *path)
{
    mp_core *core = NULL;
    assert_int_not_equal(create_drawn(cell, &core), MP_OK);
    assert_string_equal(last_error.input, path);
}

static void custom_cells(void **state)
{
    (void)state;
    cell_drawing ladder = draw_faces(0.2, 0.1, 0.003);
    const cell_drawing loose_faces = ladder;
    draw_member(&ladder, 0, -0.05, 0, 0.05, 0.003);

    cell_drawing cell = ladder;
    cell.members[2].modulus = -1;
    assert_drawing_blames(&cell, "members[2].modulus");
    cell = ladder;
    cell.members[1].end = 99;
    assert_drawing_blames(&cell, "members[1].end");
    cell = ladder;
    cell.members[0].size = cell.members[1].size = cell.members[2].size = 8;
    assert_drawing_blames(&cell, "members[0].size");
    cell = ladder;
    cell.nodes[5].y = (double)NAN;
    assert_drawing_blames(&cell, "nodes[5]");
    cell = ladder;
    cell.nodes[5].y = 1;
    assert_drawing_blames(&cell, "members[2]");
    cell = ladder;
    draw_member(&cell, 0, -0.05, 0, 0.05, 0.003);
    assert_drawing_blames(&cell, "members[3]");
    /* No one member is to blame, and the last failure's name must not linger. */
    assert_drawing_blames(&loose_faces, "");
}

static void matrix_cores(void **state)
{
    (void)state;
    mp_core *core = NULL;
    mp_matrix_core matrix = {.size = sizeof matrix};
    assert_blames("matrix.length", mp_core_create_from_matrix, &matrix, &core);
    matrix.length = 1;
    assert_blames("matrix.stiffness", mp_core_create_from_matrix, &matrix, &core);
    assert_blames("matrix", mp_core_create_from_matrix, NULL, &core);
}

static double no_number(double x, void *user)
{
    (void)x;
    (void)user;
    return (double)NAN;
}

static void meshes(void **state)
{
    (void)state;
    mp_mesh *mesh = published_mesh(WEB_CLAMPED, MP_MESH_LATTICE);
    const double nodes[] = {0, 1, 0.5};
    assert_blames("x[2]", mp_mesh_set_nodes, mesh, nodes, COUNT_OF(nodes));
    assert_blames("x", mp_mesh_add_support, mesh, 0.05, MP_ROLLER);
    assert_blames("held", mp_mesh_add_support, mesh, 0, 0);
    assert_blames("value", mp_mesh_add_displacement, mesh, 0, MP_UY, 0.001);
    assert_blames("value", mp_mesh_add_point_load, mesh, 0, MP_UY, HUGE_VAL);
    assert_blames("stiffness", mp_mesh_add_spring, mesh, 0, MP_UY, -1);
    assert_blames("from", mp_mesh_add_distributed_load, mesh, -1, 1, 5, 5);
    assert_blames("to", mp_mesh_add_distributed_load, mesh, 0, 99, 5, 5);
    assert_blames("member_divisions", mp_mesh_set_member_divisions, mesh, 1000);

    mp_solve *solve = NULL;
    assert_ok(mp_mesh_set_member_divisions(mesh, 1, &last_error));
    assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_MODE, 0.001, &last_error));
    assert_blames("mesh.member_divisions", mp_solve_create, mesh, &solve);
    assert_ok(mp_mesh_add_load_function(mesh, 0, 1, no_number, NULL, &last_error));
    assert_blames("mesh.load_function", mp_solve_create, mesh, &solve);
    mp_mesh_destroy(mesh);
}

static void solvers(void **state)
{
    (void)state;
    mp_solve *solve = solved(published_mesh(WEB_CLAMPED, MP_MESH_BEAM), MP_GEOMETRY_LINEAR);
    double values[1];
    mp_step step = {0};
    assert_blames("tolerance", mp_solve_set_tolerance, solve, 1);
    assert_blames("count", mp_solve_find_buckling, solve, 0);
    assert_blames("capacity", mp_solve_get_nodes, solve, MP_STATE_STATIC, MP_NODE_UY, values, 1);
    assert_blames("values", mp_solve_get_nodes, solve, MP_STATE_STATIC, MP_NODE_UY, NULL, 1000);
    assert_blames("index", mp_solve_get_step, solve, 5, &step);
    assert_blames("step.size", mp_solve_get_step, solve, 0, &step);
    mp_solve_destroy(solve);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(standard_cells), cmocka_unit_test(custom_cells),
        cmocka_unit_test(matrix_cores),   cmocka_unit_test(meshes),
        cmocka_unit_test(solvers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
