/* A lattice balanced on one pin and a rotational spring k, with a weight P on its top face, is an
 * inverted pendulum: k phi = P (h / 2) sin phi. Only the rigid section's own turning shows that. */
#include "support.h"

#define HEIGHT 0.043
#define LENGTH 1.2
#define SPRING 5.0
#define CRITICAL_WEIGHT (2 * SPRING / HEIGHT)

static mp_mesh *pendulum(mp_mesh_kind kind, double weight, bool spread)
{
    mp_mesh *mesh = make_span(kind, make_core(MP_SHAPE_WEB), 10, 0, 0);
    assert_ok(mp_mesh_add_support(mesh, LENGTH / 2, MP_PINNED, &last_error));
    assert_ok(mp_mesh_add_spring(mesh, LENGTH / 2, MP_PHI, SPRING, &last_error));
    if (spread) {
        assert_ok(mp_mesh_add_distributed_load(mesh, LENGTH / 2 - 0.12, LENGTH / 2 + 0.12,
                                               -weight / 0.24, -weight / 0.24, &last_error));
    } else {
        assert_ok(mp_mesh_add_point_load(mesh, LENGTH / 2, MP_UY, -weight, &last_error));
    }
    return mesh;
}

static void it_tips_at_the_closed_form_load(void **state)
{
    (void)state;
    for (int variant = 0; variant < 4; variant++) {
        const mp_mesh_kind kind = (mp_mesh_kind)(variant % 2);
        mp_solve *solve =
            solved(pendulum(kind, CRITICAL_WEIGHT / 2, variant / 2), MP_GEOMETRY_LINEAR);
        assert_close(recovery_of(solve).buckling_margin, 2, 2e-3);
        mp_member_place place = {.size = sizeof place};
        assert_ok(mp_solve_get_member(solve, recovery_of(solve).buckling_member, NULL, &place,
                                      &last_error));
        assert_in_range(place.cell, 4, 6);
        assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
        assert_close(kind == MP_MESH_LATTICE ? mode_value(solve, 0)
                                             : warning_value(solve, MP_WARNING_LOCAL_BUCKLING),
                     2, 2e-3);
        mp_solve_destroy(solve);
    }
}

static void it_leans_past_that_load(void **state)
{
    (void)state;
    const double angle = 1;
    const double overload = angle / sin(angle);
    for (size_t variant = 0; variant < 12; variant++) {
        mp_solve *solve = make_solver(pendulum(MP_MESH_LATTICE, overload * CRITICAL_WEIGHT, false),
                                      MP_GEOMETRY_NONLINEAR);
        assert_ok(mp_solve_set_steps(solve, 1 + variant, &last_error));
        assert_ok(mp_solve_set_method(solve, variant % 2 ? MP_METHOD_ARC_LENGTH : MP_METHOD_NEWTON,
                                      &last_error));
        assert_ok(mp_solve_run(solve, &last_error));
        assert_close(summary_of(solve).critical_load_factor, 1 / overload, 2e-3);
        assert_close(fabs(field_at(solve, LENGTH / 2, MP_PHI)), angle, 1e-6);
        mp_solve_destroy(solve);
    }
}

static void the_weight_slows_its_rocking(void **state)
{
    (void)state;
    mp_solve *solve =
        solved(pendulum(MP_MESH_LATTICE, 0.75 * CRITICAL_WEIGHT, false), MP_GEOMETRY_NONLINEAR);
    assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 1, &last_error));
    const double unloaded = mode_value(solve, 0);
    assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_STATIC, 1, &last_error));
    assert_close(mode_value(solve, 0), sqrt(1 - 0.75) * unloaded, 1e-3);
    mp_solve_destroy(solve);
}

/* Close to the critical load, rounding in the soft mode is larger than the tolerance. */
static void rounding_at_the_critical_load_is_not_called_divergence(void **state)
{
    (void)state;
    mp_dimensions cell = published_cell(MP_SHAPE_CORRUGATED);
    cell.length = 0.1;
    cell.height = 0.06;
    cell.face_thickness = cell.core_thickness = 0.003;
    for (size_t steps = 1; steps <= 6; steps++) {
        mp_core *core = NULL;
        assert_ok(mp_core_create(&cell, &core, &last_error));
        mp_mesh *mesh = make_span(MP_MESH_LATTICE, core, 10, 0, 0);
        assert_ok(mp_mesh_add_support(mesh, 0.5, MP_PINNED, &last_error));
        assert_ok(mp_mesh_add_spring(mesh, 0.5, MP_PHI, 4, &last_error));
        add_uniform_load(mesh, -150);
        mp_solve *solve = make_solver(mesh, MP_GEOMETRY_NONLINEAR);
        assert_ok(mp_solve_set_steps(solve, steps, &last_error));
        assert_ok(mp_solve_run(solve, &last_error));
        assert_close(summary_of(solve).critical_load_factor, 4 / (150 * 0.03), 2e-3);
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_tips_at_the_closed_form_load),
        cmocka_unit_test(it_leans_past_that_load),
        cmocka_unit_test(the_weight_slows_its_rocking),
        cmocka_unit_test(rounding_at_the_critical_load_is_not_called_divergence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
