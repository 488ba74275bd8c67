/* Bowed and cambered beams: their stresses, and the limits of linear theory and of the margin. */
#include "seeded_cells.h"

#define SPAN 4.0
#define RISE 0.05

static mp_core *arch_core(void)
{
    mp_dimensions cell = published_cell(MP_SHAPE_CORRUGATED);
    cell.length = 0.1;
    cell.height = 0.04;
    cell.face_thickness = 0.004;
    cell.core_thickness = 0.003;
    mp_core *core = NULL;
    assert_ok(mp_core_create(&cell, &core, &last_error));
    return core;
}

/* A pinned shallow arch keeps its sine shape. With m = 4 EI / (EA rise^2) it snaps through at
 * q = (pi / 4) (pi / L)^4 EI rise (1 + sqrt(4 (1 - m)^3 / (27 m^2))). */
static double snap_load(void)
{
    mp_core *core = arch_core();
    const mp_core_info info = info_of(core);
    mp_core_destroy(core);
    const double m = 4 * info.bending_stiffness / (info.axial_stiffness * RISE * RISE);
    return PI / 4 * pow(PI / SPAN, 4) * info.bending_stiffness * RISE *
           (1 + sqrt(4 * pow(1 - m, 3) / (27 * m * m)));
}

static mp_solve *arch(mp_mesh_kind kind, mp_geometry geometry, unsigned right, double share)
{
    mp_mesh *mesh = make_span(kind, arch_core(), 40, MP_PINNED, right);
    assert_ok(mp_mesh_set_member_divisions(mesh, 8, &last_error));
    assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_BOW, RISE, &last_error));
    add_uniform_load(mesh, -share * snap_load());
    return solved(mesh, geometry);
}

static void the_margin_of_an_arch_falls_to_one_as_it_snaps(void **state)
{
    (void)state;
    double critical[2];
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_solve *solve = arch(kind, MP_GEOMETRY_NONLINEAR, MP_PINNED, 1.02);
        critical[kind] = 1.02 * summary_of(solve).critical_load_factor;
        assert_close(critical[kind], 1, 0.005);
        assert_int_equal(recovery_of(solve).outcome, MP_RECOVERY_BUCKLED);
        mp_solve_destroy(solve);
    }
    /* The margin is the lattice's in both models, and falls steeply at the last. */
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_solve *solve = arch(kind, MP_GEOMETRY_NONLINEAR, MP_PINNED, critical[MP_MESH_LATTICE]);
        assert_close(recovery_of(solve).buckling_margin, 1, 0.015);
        mp_solve_destroy(solve);
    }
}

/* docs/validation.md gives these figures as an example. */
static void the_margin_of_an_arch_overstates_its_reserve(void **state)
{
    (void)state;
    assert_within(snap_load(), 570, 5);
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_solve *solve = arch(kind, MP_GEOMETRY_NONLINEAR, MP_PINNED, 500 / snap_load());
        assert_within(recovery_of(solve).buckling_margin, 2.2, 0.05);
        mp_solve_destroy(solve);
    }
}

/* The tie makes this beam far too stiff, so its own deflection understates the loss. */
static void the_rise_lost_is_the_lattices_after_recovery(void **state)
{
    (void)state;
    cell_drawing cell = draw_faces(0.12, 0.06, 0.003);
    draw_member(&cell, -0.015, -0.03, 0.015, 0.03, 0.0015);
    mp_solve *solves[2];
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_mesh *mesh =
            make_span(kind, core_with_edges(&cell, MP_EDGES_TIED), 24, MP_PINNED, MP_PINNED);
        assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_BOW, 0.02, &last_error));
        add_uniform_load(mesh, -40);
        solves[kind] = solved(mesh, MP_GEOMETRY_LINEAR);
    }
    const double lost = -summary_of(solves[MP_MESH_LATTICE]).max_deflection / 0.02;
    assert_true(-summary_of(solves[MP_MESH_BEAM]).max_deflection / 0.02 < 0.9 * lost);
    recovery_of(solves[MP_MESH_BEAM]);
    assert_close(warning_value(solves[MP_MESH_BEAM], MP_WARNING_SNAP_THROUGH), lost, 1e-3);
    mp_solve_destroy(solves[0]);
    mp_solve_destroy(solves[1]);
}

static void an_arch_warns_before_it_snaps(void **state)
{
    (void)state;
    const struct {
        mp_geometry geometry;
        unsigned right;
        double share;
        bool warns;
    } cases[] = {{MP_GEOMETRY_NONLINEAR, MP_PINNED, 0.5, false},
                 {MP_GEOMETRY_NONLINEAR, MP_PINNED, 0.7, true},
                 {MP_GEOMETRY_NONLINEAR, MP_PINNED, -2, false},
                 {MP_GEOMETRY_NONLINEAR, MP_ROLLER, 0.7, false},
                 {MP_GEOMETRY_LINEAR, MP_PINNED, 0.1, false},
                 {MP_GEOMETRY_LINEAR, MP_PINNED, 0.3, true}};
    for (size_t i = 0; i < 2 * COUNT_OF(cases); i++) {
        mp_solve *solve = arch((mp_mesh_kind)(i % 2), cases[i / 2].geometry, cases[i / 2].right,
                               cases[i / 2].share);
        assert_int_equal(has_warning(solve, MP_WARNING_SNAP_THROUGH), cases[i / 2].warns);
        mp_solve_destroy(solve);
    }
}

static void the_buckling_factor_of_an_arch_comes_with_a_warning(void **state)
{
    (void)state;
    mp_solve *solve = arch(MP_MESH_BEAM, MP_GEOMETRY_LINEAR, MP_PINNED, 0.1);
    assert_ok(mp_solve_find_buckling(solve, 1, &last_error));
    assert_within(0.1 * mode_value(solve, 0), 4.6, 0.05); /* times the load at which it snaps */
    assert_true(has_warning(solve, MP_WARNING_SNAP_THROUGH));
    mp_solve_destroy(solve);
}

static mp_solve *column(mp_mesh_kind kind, mp_shape shape, mp_imperfection imperfection,
                        mp_geometry geometry, double force)
{
    mp_mesh *mesh = make_span(kind, make_core(shape), 12, MP_PINNED, MP_ROLLER);
    const double length = mp_mesh_length(mesh);
    assert_ok(mp_mesh_set_elements_per_cell(mesh, 1, &last_error));
    assert_ok(mp_mesh_set_member_divisions(mesh, 16, &last_error));
    assert_ok(mp_mesh_set_imperfection(mesh, imperfection, length / 200, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, length, MP_UX, force, &last_error));
    return solved(mesh, geometry);
}

/* Each face is curved between its joints, and its axial force bends it. */
static void a_bow_curves_the_recovered_members(void **state)
{
    (void)state;
    for (int variant = 0; variant < 4; variant++) {
        const mp_geometry geometry = (mp_geometry)(variant % 2);
        const double force = variant < 2 ? -14000 : 3000;
        mp_solve *beam =
            column(MP_MESH_BEAM, MP_SHAPE_CORRUGATED, MP_IMPERFECTION_BOW, geometry, force);
        mp_solve *lattice =
            column(MP_MESH_LATTICE, MP_SHAPE_CORRUGATED, MP_IMPERFECTION_BOW, geometry, force);
        assert_close(recovery_of(beam).max_stress, recovery_of(lattice).max_stress, 0.01);
        mp_solve_destroy(beam);
        mp_solve_destroy(lattice);
    }
}

static void a_beam_says_when_its_mode_is_not_the_lattices_first(void **state)
{
    (void)state;
    for (int variant = 0; variant < 3; variant++) {
        mp_solve *solve = column(variant == 2 ? MP_MESH_LATTICE : MP_MESH_BEAM,
                                 variant == 1 ? MP_SHAPE_WEB : MP_SHAPE_CORRUGATED,
                                 MP_IMPERFECTION_MODE, MP_GEOMETRY_LINEAR, -1000);
        assert_int_equal(has_warning(solve, MP_WARNING_IMPERFECTION_DIFFERS), variant == 0);
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_margin_of_an_arch_falls_to_one_as_it_snaps),
        cmocka_unit_test(the_margin_of_an_arch_overstates_its_reserve),
        cmocka_unit_test(the_rise_lost_is_the_lattices_after_recovery),
        cmocka_unit_test(an_arch_warns_before_it_snaps),
        cmocka_unit_test(the_buckling_factor_of_an_arch_comes_with_a_warning),
        cmocka_unit_test(a_bow_curves_the_recovered_members),
        cmocka_unit_test(a_beam_says_when_its_mode_is_not_the_lattices_first),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
