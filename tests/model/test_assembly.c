/* Assembled models: the tangent against differences, and rigid motion. */
#include "api/kinds.h"
#include "linalg/vector.h"
#include "mesh/snapshot.h"
#include "model/norms.h"
#include "support.h"

#include <stdlib.h>

static void check_tangent(const mpx_model *model)
{
    const size_t size = model->size;
    double *u = calloc(5 * size, sizeof *u);
    assert_non_null(u);
    double *direction = u + size;
    double *product = u + 2 * size;
    double *sides[2] = {u + 3 * size, u + 4 * size};
    mpx_fill_random(model, 1, direction);
    mpx_add_scaled(size, 0.02 * model->characteristic_length, direction, u);
    mpx_fill_random(model, 2, direction);

    mpx_matrix *matrix = NULL;
    assert_ok(mpx_matrix_create(&model->pattern, MPX_FASTEST_SYMMETRIC, &matrix, &last_error));
    mpx_model_internal_force(model, u, 1, true, product, matrix);
    const double slope = mpx_dot(size, product, direction);
    mpx_matrix_multiply(matrix, matrix->values, direction, product);

    const double step = 1e-7 * model->characteristic_length;
    mpx_add_scaled(size, step, direction, u);
    double gain = mpx_model_internal_force(model, u, 1, true, sides[0], NULL);
    mpx_add_scaled(size, -2 * step, direction, u);
    gain -= mpx_model_internal_force(model, u, 1, true, sides[1], NULL);
    assert_close(slope, gain / (2 * step), 1e-6);
    const double scale = sqrt(mpx_dot(size, product, product) / (double)size);
    for (size_t i = 0; i < size; i++) {
        const double difference = model->held[i] ? 0 : (sides[0][i] - sides[1][i]) / (2 * step);
        assert_within(product[i], difference, 1e-7 * scale);
    }
    mpx_matrix_destroy(matrix);
    free(u);
}

static void the_tangent_matches_differences(void **state)
{
    (void)state;
    for (uint64_t variant = 0; variant < 12; variant++) {
        uint64_t seed = variant;
        cell_drawing first = random_cell(&seed);
        cell_drawing second = random_cell(&seed);
        first.members[0].thermal_expansion = second.members[2].thermal_expansion = 2e-5;
        mp_mesh *mesh = make_span((mp_mesh_kind)(variant % 2), drawn_core(&first), 2, MP_PINNED, 0);
        mp_core *core = drawn_core(&second);
        assert_ok(mp_mesh_add_segment(mesh, core, 2, &last_error));
        assert_ok(mp_mesh_add_spring(mesh, mp_mesh_length(mesh), MP_PHI, 1e6, &last_error));
        if (variant >= 6) {
            const double x = 2 * first.length;
            add_bearing(
                mesh, (mp_bearing){.face = MP_FACE_TOP, .held = MP_PINNED, .x = x, .width = x / 4});
            add_load(mesh, (mp_load){.type = MP_LOAD_TEMPERATURE, .top = 300, .bottom = -100});
        }
        if (variant % 4 == 0) { /* a beam of several batches, with elements of unequal length */
            const mp_integration integration = (mp_integration)(variant / 4 % 2);
            assert_ok(mp_mesh_set_integration(mesh, integration, &last_error));
            assert_ok(mp_mesh_set_elements_per_cell(mesh, 11, &last_error));
            assert_ok(mp_mesh_add_spring(mesh, 0.77 * first.length, MP_UY, 1e6, &last_error));
        }
        assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_BOW, 0.01, &last_error));
        assert_ok(mp_mesh_set_member_divisions(mesh, (size_t)(1 + variant % 3), &last_error));
        mp_mesh *snapshot = NULL;
        mpx_model *model = NULL;
        assert_ok(mpx_mesh_snapshot(mesh, &snapshot, &last_error));
        assert_ok(mpx_kind_of(snapshot)->create(snapshot, &model, &last_error));
        check_tangent(model);
        mpx_model_destroy(model);
        mp_mesh_destroy(snapshot);
        mp_mesh_destroy(mesh);
        mp_core_destroy(core);
    }
}

static mp_solve *move_rigidly(mp_mesh_kind kind, mp_shape shape, mp_geometry geometry, double turn)
{
    mp_mesh *mesh = make_span(kind, make_core(shape), 3, 0, 0);
    const double motion[MP_FIELD_COUNT] = {0.3, -0.2, -turn, turn};
    for (int field = 0; field < MP_FIELD_COUNT; field++) {
        assert_ok(mp_mesh_add_displacement(mesh, 0, (mp_field)field, motion[field], &last_error));
    }
    /* A spring of no stiffness makes the far end a rigid section too. */
    assert_ok(mp_mesh_add_spring(mesh, mp_mesh_length(mesh), MP_UY, 0, &last_error));
    return solved(mesh, geometry);
}

static void rigid_motion_stresses_no_member(void **state)
{
    (void)state;
    for (int shape = MP_SHAPE_WEB; shape <= MP_SHAPE_CORRUGATED; shape++) {
        const double length = 3 * published_cell((mp_shape)shape).length;
        mp_solve *solve = move_rigidly(MP_MESH_BEAM, (mp_shape)shape, MP_GEOMETRY_LINEAR, 0.1);
        assert_close(field_at(solve, length, MP_UY), -0.2 + 0.1 * length, 1e-9);
        assert_within(recovery_of(solve).max_stress, 0, 1);
        assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
        assert_int_equal(mp_solve_count(solve, MP_MODES), 0);
        assert_false(has_warning(solve, MP_WARNING_LOCAL_BUCKLING));
        mp_solve_destroy(solve);

        solve = move_rigidly(MP_MESH_LATTICE, (mp_shape)shape, MP_GEOMETRY_NONLINEAR, 4);
        assert_close(field_at(solve, length, MP_UX), 0.3 + length * (cos(4) - 1), 1e-9);
        assert_close(field_at(solve, length, MP_UY), -0.2 + length * sin(4), 1e-9);
        assert_close(field_at(solve, length / 3, MP_PHI), -4, 1e-9);
        assert_within(recovery_of(solve).max_stress, 0, 1);
        assert_int_equal(mp_solve_count(solve, MP_WARNINGS), 0);
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tangent_matches_differences),
        cmocka_unit_test(rigid_motion_stresses_no_member),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
