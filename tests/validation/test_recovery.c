/* Recovery of nonlinear beams against the lattice model, over many cells, supports and loads. The
 * lattice is followed from zero, with twelve elements in each member. */
#include "seeded_cells.h"

#define CASES 120

/* Each call draws the same model for the same index. `load` is the whole transverse load. */
static mp_mesh *seeded_mesh(mp_mesh_kind kind, uint64_t index, double load)
{
    static const unsigned ends[4][2] = {
        {MP_CLAMPED, MP_CLAMPED}, {MP_PINNED, MP_PINNED}, {MP_PINNED, MP_ROLLER}, {MP_CLAMPED, 0}};
    uint64_t seed = index;
    const cell_kind shape = (cell_kind)(index % (CELL_KINDS + 2));
    const cell_drawing cell = shape < CELL_KINDS ? seeded_cell(shape, &seed) : random_cell(&seed);
    const size_t supports = (size_t)random_between(&seed, 0, 4);
    mp_mesh *mesh = make_span(kind, drawn_core(&cell), (size_t)random_between(&seed, 10, 20),
                              ends[supports][0], ends[supports][1]);
    const double length = mp_mesh_length(mesh);
    const double at_a_point = random_between(&seed, 0, 3) < 1 ? load : 0;
    const double x = length * random_between(&seed, 0.3, 0.7);
    assert_ok(mp_mesh_add_point_load(mesh, x, MP_UY, -at_a_point, &last_error));
    add_uniform_load(mesh, (at_a_point - load) / length);
    assert_ok(mp_mesh_set_member_divisions(mesh, 12, &last_error));
    return mesh;
}

/* From 0.15 to 1.5 times the linear buckling load, or the load that deflects a tenth of the span if
 * that is less. */
static double seeded_load(uint64_t index)
{
    mp_mesh *mesh = seeded_mesh(MP_MESH_BEAM, index, 1);
    const double length = mp_mesh_length(mesh);
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    const double load = 0.1 * length / fabs(summary_of(solve).max_deflection);
    mp_solve_destroy(solve);
    solve = solved(seeded_mesh(MP_MESH_BEAM, index, load), MP_GEOMETRY_LINEAR);
    const double margin = recovery_of(solve).buckling_margin;
    mp_solve_destroy(solve);
    uint64_t seed = CASES + index;
    return load * fmin(margin, 1) * 0.15 * pow(10, random_between(&seed, 0, 1));
}

/* The tolerances are the figures in docs/validation.md. */
static void recovery_is_the_lattice(void **state)
{
    (void)state;
    int buckled = 0;
    for (uint64_t index = 0; index < CASES; index++) {
        const double load = seeded_load(index);
        mp_solve *beam = make_solver(seeded_mesh(MP_MESH_BEAM, index, load), MP_GEOMETRY_NONLINEAR);
        (void)mp_solve_run(beam, NULL); /* it may buckle, and keep the state before that */
        mp_solve *lattice =
            solved(seeded_mesh(MP_MESH_LATTICE, index, load * summary_of(beam).load_factor),
                   MP_GEOMETRY_NONLINEAR);
        const mp_recovery found = recovery_of(beam);
        const mp_recovery expected = recovery_of(lattice);
        assert_int_equal(found.outcome, expected.outcome);
        if (expected.outcome == MP_RECOVERY_BUCKLED) {
            assert_close(found.buckling_margin, summary_of(lattice).critical_load_factor, 0.002);
            buckled++;
        } else {
            assert_close(1 / found.buckling_margin, 1 / expected.buckling_margin, 0.002);
            assert_close(found.max_deflection, expected.max_deflection, 0.003);
            assert_close(found.max_stress, expected.max_stress, 0.005);
        }
        mp_solve_destroy(beam);
        mp_solve_destroy(lattice);
    }
    assert_int_equal(buckled, 9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(recovery_is_the_lattice),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
