/* SPDX-License-Identifier: MIT */
/* The largest stress and deflection. Recovery passes over the elements that cannot have the largest
 * deflection, and must still find what a search of each member finds. */
#include "support.h"

#define MODELS 100
#define CELLS 4
#define CURVE_POINTS 201

static mp_core *seeded_core(uint64_t *seed)
{
    cell_drawing cell = random_cell(seed);
    for (size_t i = 0; i < cell.count; i++) {
        cell.members[i].density = 7850;
        cell.members[i].thermal_expansion = random_between(seed, 1e-5, 2e-5);
        cell.members[i].yield_stress = random_between(seed, 2e8, 5e8);
    }
    return drawn_core(&cell);
}

static void add_seeded_loads(mp_mesh *mesh, uint64_t *seed)
{
    const double length = mp_mesh_length(mesh);
    const double q = random_between(seed, -2000, 2000);
    assert_ok(mp_mesh_add_distributed_load(mesh, 0, length, q, random_between(seed, -2000, 2000),
                                           &last_error));
    assert_ok(mp_mesh_set_gravity(mesh, random_between(seed, 0, 1) < 0.5 ? 500 : 0, &last_error));
    for (int i = (int)random_between(seed, 0, 3); i > 0; i--) {
        const double x = random_between(seed, 0, 0.9) * length;
        const mp_face face = i == 1 ? MP_FACE_TOP : MP_FACE_BOTTOM;
        mp_load point = {.type = MP_LOAD_POINT, .face = face, .x = x + 0.02 * length};
        point.force[MP_UX] = random_between(seed, -5, 5);
        point.force[MP_UY] = random_between(seed, -100, 100);
        point.force[MP_PSI] = random_between(seed, -3, 3);
        add_load(mesh, point);
        add_load(mesh, (mp_load){.type = MP_LOAD_DISTRIBUTED,
                                 .face = face,
                                 .from = x,
                                 .to = x + 0.1 * length,
                                 .q_from = 2 * q,
                                 .q_to = -q});
    }
    if (random_between(seed, 0, 1) < 0.3) {
        add_load(mesh, (mp_load){.type = MP_LOAD_TEMPERATURE, .top = 5, .bottom = -3});
    }
}

static mp_solve *seeded_solution(size_t index)
{
    uint64_t seed = 100 + index;
    mp_mesh *mesh = make_span(index % 4 == 3 ? MP_MESH_BEAM : MP_MESH_LATTICE, seeded_core(&seed),
                              CELLS, MP_CLAMPED, index % 3 == 0 ? MP_ROLLER : 0);
    const double length = mp_mesh_length(mesh);
    assert_ok(mp_mesh_set_member_divisions(mesh, index % 5 == 4 ? 3 : 1, &last_error));
    if (index % 3 != 0) {
        add_bearing(mesh, (mp_bearing){.face = MP_FACE_BOTTOM,
                                       .held = MP_ROLLER,
                                       .x = random_between(&seed, 0.8, 0.9) * length,
                                       .width = index % 3 == 1 ? 0.15 * length : 0});
    }
    add_seeded_loads(mesh, &seed);
    return solved(mesh, index % 8 < 4 ? MP_GEOMETRY_LINEAR : MP_GEOMETRY_NONLINEAR);
}

static void the_summary_has_the_largest_of_any_member(void **state)
{
    (void)state;
    for (size_t index = 0; index < MODELS; index++) {
        mp_solve *solve = seeded_solution(index);
        const mp_recovery recovery = recovery_of(solve);
        mp_member_forces largest = {.size = sizeof largest};
        for (size_t i = 0; i < mp_solve_count(solve, MP_MEMBERS); i++) {
            const mp_member_forces one = forces_of(solve, i);
            largest.stress = fmax(largest.stress, one.stress);
            largest.utilisation = fmax(largest.utilisation, one.utilisation);
            if (fabs(one.deflection) > (1 + 1e-9) * fabs(largest.deflection)) {
                largest.deflection = one.deflection;
                largest.deflection_at = one.deflection_at;
            }
        }
        assert_close(recovery.max_stress, largest.stress, 1e-9);
        assert_close(forces_of(solve, recovery.max_stress_member).stress, largest.stress, 1e-9);
        assert_close(recovery.max_utilisation, largest.utilisation, 1e-9);
        assert_close(recovery.max_deflection, largest.deflection, 1e-9);
        assert_within(recovery.max_deflection_at.x, largest.deflection_at.x, 1e-9);
        assert_within(recovery.max_deflection_at.y, largest.deflection_at.y, 1e-9);
        mp_solve_destroy(solve);
    }
}

static void no_point_of_a_member_deflects_more_than_its_largest(void **state)
{
    (void)state;
    for (size_t index = 0; index < MODELS; index++) {
        mp_solve *solve = seeded_solution(index);
        recovery_of(solve);
        for (size_t i = 0; i < mp_solve_count(solve, MP_MEMBERS); i++) {
            mp_point curve[CURVE_POINTS];
            assert_ok(mp_solve_get_member_curve(solve, MP_STATE_STATIC, i, curve, CURVE_POINTS,
                                                &last_error));
            double sampled = 0;
            for (size_t j = 0; j < CURVE_POINTS; j++) {
                sampled = fmax(sampled, fabs(curve[j].y));
            }
            const double found = fabs(forces_of(solve, i).deflection);
            assert_true(sampled <= (1 + 1e-6) * found);
            assert_close(sampled, found, 0.01);
        }
        mp_solve_destroy(solve);
    }
}

/* Between hinges that cannot move, a weight w along a length l gives N = w l sin s / 2 and
 * M = w l^2 cos (1 - s^2) / 8, for s from -1 to 1. So the stress is a |s| + b (1 - s^2), and peaks
 * off the middle. */
static void the_stress_of_a_hinged_diagonal_peaks_off_its_middle(void **state)
{
    (void)state;
    const double dx = 0.2;
    const double dy = 0.6;
    const double thickness = 0.01;
    cell_drawing cell = draw_faces(dx, dy, thickness);
    draw_member(&cell, -dx / 2, -dy / 2, -dx / 2, dy / 2, thickness);
    mp_member *diagonal = draw_member(&cell, -dx / 2, -dy / 2, dx / 2, dy / 2, thickness);
    diagonal->density = 1e6;
    diagonal->start_connection = diagonal->end_connection = MP_CONNECTION_SPRING;
    mp_mesh *mesh = make_span(MP_MESH_BEAM, drawn_core(&cell), 1, MP_CLAMPED, MP_CLAMPED);
    assert_ok(mp_mesh_set_gravity(mesh, 10, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    const double a = 1e7 * dy / 2;
    const double b = 1e7 * dx * hypot(dx, dy) / 8 * 6 / thickness;
    const mp_recovery recovery = recovery_of(solve);
    assert_close(recovery.max_stress, b + a * a / (4 * b), 1e-12);
    assert_close(fabs(forces_of(solve, recovery.max_stress_member).stress_at.y),
                 a / (2 * b) * dy / 2, 1e-9);
    mp_solve_destroy(solve);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_summary_has_the_largest_of_any_member),
        cmocka_unit_test(no_point_of_a_member_deflects_more_than_its_largest),
        cmocka_unit_test(the_stress_of_a_hinged_diagonal_peaks_off_its_middle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
