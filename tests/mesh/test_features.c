/* Nodes, segments, loads, supports and imperfections. */
#include "reference.h"
#include "support.h"

#include <stdlib.h>

#define EA (2 * 212e9 * 0.05 * 0.003) /* of the two faces */

static void nodes_go_under_supports_and_loads_without_slivers(void **state)
{
    (void)state;
    mp_mesh *mesh = make_span(MP_MESH_BEAM, timoshenko_core(1, 1, 1, 0), 4, MP_PINNED, 0);
    const double given[] = {1, 2, 3};
    assert_ok(mp_mesh_set_nodes(mesh, given, 3, &last_error));
    assert_ok(mp_mesh_add_support(mesh, 3.5, MP_ROLLER, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, 2.01, MP_UY, -1, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, 3.50001, MP_UY, -1, &last_error));
    assert_ok(mp_mesh_add_distributed_load(mesh, 0.25, 1.5, -1, -1, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    const double expected[] = {0, 0.25, 1, 1.5, 2.01, 3, 3.5, 4};
    assert_int_equal(mp_solve_count(solve, MP_NODES), COUNT_OF(expected));
    double *x = node_column(solve, MP_STATE_STATIC, MP_NODE_X);
    assert_memory_equal(x, expected, sizeof expected);
    assert_close(reaction_of(solve, 1).force[MP_UY], (2.01 + 3.50001 + 1.25 * 0.875) / 3.5, 1e-12);
    free(x);
    mp_solve_destroy(solve);
}

static double parabola(double x, void *peak)
{
    return *(const double *)peak * x * x;
}

/* The integrals of 12 x^2 and 12 x^3, from 1 to 4. */
static void a_load_function_has_its_force_and_moment(void **state)
{
    (void)state;
    for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        double peak = -12;
        mp_mesh *mesh =
            make_span((mp_mesh_kind)kind, make_core(MP_SHAPE_Y_FRAME), 9, MP_CLAMPED, 0);
        assert_ok(mp_mesh_add_load_function(mesh, 1, 4, parabola, &peak, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        const mp_reaction root = reaction_of(solve, 0);
        assert_close(root.force[MP_UY], 4 * (64 - 1), 1e-8);
        assert_close(root.force[MP_PSI] - root.force[MP_PHI], 3 * (256 - 1), 1e-8);
        mp_solve_destroy(solve);
    }
}

/* The lattice has a whole web at each end, so one more than it has cells. */
static void self_weight_is_the_weight_of_the_members(void **state)
{
    (void)state;
    for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_mesh *mesh =
            make_span((mp_mesh_kind)kind, make_core(MP_SHAPE_WEB), 25, MP_PINNED, MP_ROLLER);
        assert_ok(mp_mesh_set_gravity(mesh, 9.81, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        const double webs = kind == MP_MESH_LATTICE ? 26 : 25;
        const double weight = 9.81 * 7850 * 0.05 * (2 * 0.003 * 3 + webs * 0.004 * 0.043);
        assert_close(reaction_of(solve, 0).force[MP_UY], weight / 2, 1e-9);
        mp_solve_destroy(solve);
    }
}

static void prescribed_displacements_work_in_every_method(void **state)
{
    (void)state;
    for (int variant = 0; variant < 5; variant++) {
        const mp_method method = (mp_method)(variant < 3 ? variant : 2 * (variant - 3));
        if (method == MP_METHOD_PICARD && !mp_has_feature(MP_FEATURE_UMFPACK)) {
            continue;
        }
        /* Three-point bending at 1000 N, the other way about. */
        const bool beam = variant < 3;
        mp_mesh *mesh =
            published_mesh_at(WEB_THREE_POINT, beam ? MP_MESH_BEAM : MP_MESH_LATTICE, 0);
        const double sag =
            -1e-3 * (beam ? beam_nonlinear_mm : lattice_nonlinear_mm)[WEB_THREE_POINT];
        assert_ok(mp_mesh_add_displacement(mesh, 1.44, MP_UY, sag, &last_error));
        mp_solve *solve = make_solver(mesh, MP_GEOMETRY_NONLINEAR);
        assert_ok(mp_solve_set_method(solve, method, &last_error));
        assert_ok(mp_solve_run(solve, &last_error));
        assert_close(reaction_of(solve, 1).force[MP_UY], -1000, beam ? 1e-6 : 1e-4);
        mp_solve_destroy(solve);
    }
}

static mp_core *web_with(double face_thickness, double core_thickness, double height)
{
    mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    cell.face_thickness = face_thickness;
    cell.core_thickness = core_thickness;
    cell.height = height;
    mp_core *core = NULL;
    assert_ok(mp_core_create(&cell, &core, &last_error));
    return core;
}

static mp_mesh *two_segments(mp_mesh_kind kind, mp_core *second)
{
    mp_mesh *mesh = make_span(kind, make_core(MP_SHAPE_WEB), 10, MP_CLAMPED, 0);
    assert_ok(mp_mesh_add_segment(mesh, second, 5, &last_error));
    mp_core_destroy(second);
    return mesh;
}

static void segments_stretch_in_series(void **state)
{
    (void)state;
    const double heights[] = {0.043, 0.08}; /* edges that match, and edges that do not */
    for (int variant = 0; variant < 4; variant++) {
        mp_mesh *mesh =
            two_segments((mp_mesh_kind)(variant % 2), web_with(0.006, 0.004, heights[variant / 2]));
        assert_ok(mp_mesh_add_point_load(mesh, 1.8, MP_UX, 1000, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
        assert_close(field_at(solve, 1.8, MP_UX), 1000 * (1.2 / EA + 0.6 / (2 * EA)), 1e-10);
        assert_close(recovery_of(solve).max_stress, 1000 / (2 * 0.05 * 0.003), 1e-8);
        mp_solve_destroy(solve);
    }
}

/* With one element a cell, the web beam is the web lattice, if the web between two segments is
 * half of each. */
static void different_webs_merge_into_one(void **state)
{
    (void)state;
    double sag[2];
    for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_mesh *mesh = two_segments((mp_mesh_kind)kind, web_with(0.002, 0.004, 0.043));
        assert_ok(mp_mesh_set_elements_per_cell(mesh, 1, &last_error));
        assert_ok(mp_mesh_add_support(mesh, 1.8, MP_CLAMPED, &last_error));
        assert_ok(mp_mesh_add_point_load(mesh, 1.2, MP_PHI, 100, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        sag[kind] = field_at(solve, 1.2, MP_PHI);
        assert_int_equal(mp_solve_count(solve, MP_MEMBERS), kind == MP_MESH_LATTICE ? 46 : 0);
        mp_solve_destroy(solve);
    }
    assert_close(sag[MP_MESH_LATTICE], sag[MP_MESH_BEAM], 1e-9);
}

static void a_web_stays_whole_beside_a_cell_without_one(void **state)
{
    (void)state;
    mp_dimensions corrugated = published_cell(MP_SHAPE_CORRUGATED);
    corrugated.height = 0.043;
    mp_core *core = NULL;
    assert_ok(mp_core_create(&corrugated, &core, &last_error));
    mp_mesh *mesh = two_segments(MP_MESH_LATTICE, core);
    assert_ok(mp_mesh_set_gravity(mesh, 1, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    const double area =
        2 * 0.003 * 1.2 + 11 * 0.004 * 0.043 + 10 * 0.006 * (0.53 + hypot(0.265, 0.043));
    assert_close(reaction_of(solve, 0).force[MP_UY], 7850 * 0.05 * area, 1e-8);
    mp_solve_destroy(solve);
}

static void a_lattice_says_what_it_cannot_take(void **state)
{
    (void)state;
    mp_core *matrix = timoshenko_core(1, 1, 1, 0);
    mp_mesh *mesh = NULL;
    assert_fails(mp_mesh_create(MP_MESH_LATTICE, matrix, 3, &mesh, &last_error),
                 MP_ERROR_UNAVAILABLE, "give the cell's geometry");
    mp_core_destroy(matrix);
    mesh = make_span(MP_MESH_LATTICE, make_core(MP_SHAPE_WEB), 25, MP_CLAMPED, 0);
    assert_fails(mp_mesh_add_support(mesh, 0.3, MP_ROLLER, &last_error), MP_ERROR_ARGUMENT,
                 "move it to 0.24 or 0.36");
    mp_mesh_destroy(mesh);
}

/* Struts hinged to the web meet at the cell's edge, where a free end leaves one dangling. */
static void a_mechanism_of_the_tiled_lattice_is_found(void **state)
{
    (void)state;
    cell_drawing cell = draw_faces(2, 1, 0.01);
    draw_member(&cell, 0, -0.5, 0, 0.5, 0.01);
    draw_member(&cell, 0, 0, -1, 0, 0.01)->start_connection = MP_CONNECTION_SPRING;
    draw_member(&cell, 0, 0, 1, 0, 0.01)->start_connection = MP_CONNECTION_SPRING;
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, drawn_core(&cell), 5, MP_CLAMPED, 0);
    mp_solve *solve = NULL;
    assert_fails(mp_solve_create(mesh, &solve, &last_error), MP_ERROR_FREE_MOTION, "free to swing");
    assert_ok(mp_mesh_add_spring(mesh, 10, MP_UY, 1, &last_error));
    assert_ok(mp_solve_create(mesh, &solve, &last_error));
    mp_solve_destroy(solve);
    mp_mesh_destroy(mesh);
}

/* A pin-jointed core with one face hinged too: the forces follow from statics. */
static void joints_with_only_hinges_carry_truss_forces(void **state)
{
    (void)state;
    cell_drawing cell = draw_faces(2, 1, 1e-3);
    cell.nodes[3].x = 0;
    draw_member(&cell, 0, 0.5, 1, 0.5, 1e-3)->start_connection = MP_CONNECTION_SPRING;
    cell.members[1].end_connection = MP_CONNECTION_SPRING;
    for (int side = -1; side <= 1; side += 2) {
        mp_member *diagonal = draw_member(&cell, side, -0.5, 0, 0.5, 1e-3);
        diagonal->start_connection = diagonal->end_connection = MP_CONNECTION_SPRING;
    }
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, drawn_core(&cell), 3, MP_PINNED, MP_ROLLER);
    assert_ok(mp_mesh_add_point_load(mesh, 3, MP_UY, -2, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    const mp_member_forces first_diagonal = forces_of(solve, 3);
    assert_close(first_diagonal.axial[0], -sqrt(2), 1e-5);
    assert_within(first_diagonal.moment[1], 0, 1e-12);
    mp_solve_destroy(solve);
}

/* At half its critical load, a column doubles an imperfection of the buckling shape. The beam's is
 * the bow; the lattice's also bends each face panel into an S. */
static void an_imperfection_is_magnified_by_compression(void **state)
{
    (void)state;
    for (int variant = 0; variant < 3; variant++) {
        const mp_mesh_kind kind = variant < 2 ? MP_MESH_BEAM : MP_MESH_LATTICE;
        mp_mesh *mesh = make_span(kind, make_core(MP_SHAPE_WEB), 24, MP_PINNED, MP_ROLLER);
        assert_ok(mp_mesh_set_member_divisions(mesh, 16, &last_error));
        const double critical = web_column_load(kind);
        assert_ok(mp_mesh_add_point_load(mesh, 2.88, MP_UX, -critical / 2, &last_error));
        assert_ok(mp_mesh_set_imperfection(
            mesh, variant == 0 ? MP_IMPERFECTION_BOW : MP_IMPERFECTION_MODE, -1e-4, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
        assert_close(field_at(solve, 1.44, MP_UY), -1e-4, 0.002);
        mp_solve_destroy(solve);
    }
}

/* The load's offset from a bowed column is in the member forces of both models. */
static void a_bow_bends_the_members_of_a_column(void **state)
{
    (void)state;
    for (int kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_mesh *mesh =
            make_span((mp_mesh_kind)kind, make_core(MP_SHAPE_WEB), 25, MP_PINNED, MP_ROLLER);
        assert_ok(mp_mesh_add_point_load(mesh, 3, MP_UX, -1000, &last_error));
        assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_BOW, 0.01, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        recovery_of(solve);
        const size_t bottom_face_at_midspan = 3 * 12;
        assert_close(forces_of(solve, bottom_face_at_midspan).axial[0], -500 - 10 / 0.043, 0.003);
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nodes_go_under_supports_and_loads_without_slivers),
        cmocka_unit_test(a_load_function_has_its_force_and_moment),
        cmocka_unit_test(self_weight_is_the_weight_of_the_members),
        cmocka_unit_test(prescribed_displacements_work_in_every_method),
        cmocka_unit_test(segments_stretch_in_series),
        cmocka_unit_test(different_webs_merge_into_one),
        cmocka_unit_test(a_web_stays_whole_beside_a_cell_without_one),
        cmocka_unit_test(a_lattice_says_what_it_cannot_take),
        cmocka_unit_test(a_mechanism_of_the_tiled_lattice_is_found),
        cmocka_unit_test(joints_with_only_hinges_carry_truss_forces),
        cmocka_unit_test(an_imperfection_is_magnified_by_compression),
        cmocka_unit_test(a_bow_bends_the_members_of_a_column),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
