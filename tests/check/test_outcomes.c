/* Recovery of a nonlinear beam finds the state that loading would bring the lattice to, and says
 * what became of it. Where no other program is named, the lattice is solved as a model of its own,
 * from zero and with many divisions. */
#include "reference.h"

typedef mp_mesh *(*mesh_maker)(mp_mesh_kind kind, double load);

static mp_solve *fine_lattice(mesh_maker make, double load)
{
    mp_mesh *mesh = make(MP_MESH_LATTICE, load);
    assert_ok(mp_mesh_set_member_divisions(mesh, 12, &last_error));
    return solved(mesh, MP_GEOMETRY_NONLINEAR);
}

/* Destroys both. */
static void assert_same_state(mp_solve *beam, mp_solve *lattice)
{
    const mp_recovery found = recovery_of(beam);
    const mp_recovery expected = recovery_of(lattice);
    assert_within(found.load_factor, 1, 0);
    assert_close(found.lattice_deflection, expected.lattice_deflection, 1e-3);
    assert_close(found.max_deflection, expected.max_deflection, 1e-3);
    assert_close(found.max_stress, expected.max_stress, 3e-3);
    for (size_t i = 0; i < mp_solve_count(beam, MP_REACTIONS); i++) {
        const mp_reaction own = reaction_of(lattice, i);
        const double scale = hypot(own.force[MP_UX], own.force[MP_UY]);
        for (int field = 0; field < MP_FIELD_COUNT; field++) {
            assert_within(own.lattice_force[field], own.force[field], 0);
            assert_within(reaction_of(beam, i).lattice_force[field], own.force[field],
                          3e-3 * fmax(scale, fabs(own.force[field])));
        }
    }
    mp_solve_destroy(beam);
    mp_solve_destroy(lattice);
}

static mp_mesh *corrugated(mp_mesh_kind kind, double load)
{
    return published_mesh_at(CORRUGATED_CLAMPED, kind, load);
}

static void recovery_follows_the_corrugated_lattice_through_buckling(void **state)
{
    (void)state;
    const double loads[CORRUGATED_STATES] = {400, 500, 600, 700, 1000};
    const double buckling_load = 1000 * lattice_buckling_factor[CORRUGATED_CLAMPED];
    for (size_t i = 0; i < CORRUGATED_STATES; i++) {
        mp_solve *beam = solved(corrugated(MP_MESH_BEAM, loads[i]), MP_GEOMETRY_NONLINEAR);
        const mp_recovery recovery = recovery_of(beam);
        const bool buckled = loads[i] > buckling_load;
        assert_close(-1e3 * recovery.lattice_deflection, corrugated_path_mm[i], 3e-4);
        assert_close(recovery.buckling_margin, buckling_load / loads[i], 0.01);
        assert_int_equal(recovery.outcome, buckled ? MP_RECOVERY_BUCKLED : MP_RECOVERY_SOLVED);
        assert_int_equal(has_warning(beam, MP_WARNING_LOCAL_BUCKLING), buckled);
        assert_int_equal(mp_solve_count(beam, MP_WARNINGS), buckled);
        mp_solve *lattice = fine_lattice(corrugated, loads[i]);
        assert_int_equal(recovery_of(lattice).outcome, recovery.outcome);
        assert_same_state(beam, lattice);
    }
}

/* The beam itself stays stable, and so is the lattice at the end, with a wide margin. */
static void assert_buckling_on_the_way_is_found(mesh_maker make, double load)
{
    mp_solve *beam = solved(make(MP_MESH_BEAM, load), MP_GEOMETRY_NONLINEAR);
    mp_solve *lattice = fine_lattice(make, load);
    assert_true(isinf(summary_of(beam).critical_load_factor));
    assert_true(recovery_of(lattice).buckling_margin > 2);
    assert_int_equal(recovery_of(beam).outcome, MP_RECOVERY_BUCKLED);
    assert_close(recovery_of(beam).buckling_margin, summary_of(lattice).critical_load_factor, 0.01);
    assert_true(has_warning(beam, MP_WARNING_LOCAL_BUCKLING));
    assert_same_state(beam, lattice);
}

/* The thin top face buckles early, and is pulled straight when the span has sagged into a tie. */
static mp_mesh *thin_faced_tie(mp_mesh_kind kind, double load)
{
    cell_drawing cell = draw_faces(0.1, 0.05, 0.0006);
    draw_member(&cell, -0.05, 0.025, 0, -0.025, 0.002);
    draw_member(&cell, 0.05, 0.025, 0, -0.025, 0.002);
    mp_mesh *mesh = make_span(kind, drawn_core(&cell), 60, MP_PINNED, MP_PINNED);
    for (int i = 1; i < 60; i++) {
        assert_ok(mp_mesh_add_point_load(mesh, 0.1 * i, MP_UY, -load, &last_error));
    }
    return mesh;
}

static void a_buckle_that_tension_pulls_straight_is_reported(void **state)
{
    (void)state;
    assert_buckling_on_the_way_is_found(thin_faced_tie, 100);
}

/* The top face of a truss is a shallow roof in each cell, and one roof snaps through. */
static mp_mesh *shallow_roofs(mp_mesh_kind kind, double load)
{
    cell_drawing cell = {.length = 0.2, .height = 0.1};
    draw_member(&cell, -0.1, -0.05, 0.1, -0.05, 0.01);
    draw_member(&cell, -0.1, 0.047, 0, 0.05, 0.001);
    draw_member(&cell, 0.1, 0.047, 0, 0.05, 0.001);
    draw_member(&cell, -0.1, 0.04, 0.1, 0.04, 0.01);
    draw_member(&cell, -0.1, -0.05, -0.1, 0.047, 0.02);
    draw_member(&cell, -0.1, -0.05, 0.1, 0.04, 0.01);
    mp_mesh *mesh = make_span(kind, drawn_core(&cell), 11, MP_CLAMPED, MP_CLAMPED);
    assert_ok(mp_mesh_add_point_load(mesh, 1.1, MP_UY, -load, &last_error));
    return mesh;
}

static void a_member_that_snaps_through_is_reported(void **state)
{
    (void)state;
    assert_buckling_on_the_way_is_found(shallow_roofs, 100);
}

/* The load bends the top chord as it compresses it, so the chord buckles with no critical load. */
static mp_mesh *bent_chord(mp_mesh_kind kind, double load)
{
    cell_drawing cell = draw_faces(0.2, 0.1, 0.001);
    cell.members[0].thickness = 0.004;
    draw_member(&cell, -0.1, 0.05, 0, -0.05, 0.004);
    draw_member(&cell, 0.1, 0.05, 0, -0.05, 0.004);
    mp_mesh *mesh = make_span(kind, drawn_core(&cell), 15, MP_PINNED, MP_ROLLER);
    assert_ok(mp_mesh_add_point_load(mesh, 1.5, MP_UY, -load, &last_error));
    return mesh;
}

static void a_gradual_buckling_is_placed_on_the_path(void **state)
{
    (void)state;
    const double load = 148;
    mp_solve *beam = solved(bent_chord(MP_MESH_BEAM, load), MP_GEOMETRY_NONLINEAR);
    mp_solve *lattice = fine_lattice(bent_chord, load);
    assert_true(isinf(summary_of(lattice).critical_load_factor));
    assert_within(recovery_of(lattice).buckling_margin, 1, 0.05);
    const mp_recovery recovery = recovery_of(beam);
    assert_int_equal(recovery.outcome, MP_RECOVERY_BUCKLED);
    assert_same_state(beam, lattice);

    /* The lattice's own margin is within 5 % of 1 at that share of the load, and not 15 % below. */
    for (int below = 0; below < 2; below++) {
        lattice = fine_lattice(bent_chord, load * recovery.buckling_margin * (1 - 0.15 * below));
        assert_int_equal(recovery_of(lattice).buckling_margin > 1.05, below);
        mp_solve_destroy(lattice);
    }
}

static mp_core *n_truss(double length, double face_thickness, double core_thickness)
{
    cell_drawing cell = draw_faces(length, length / 2, face_thickness);
    draw_member(&cell, -length / 2, -length / 4, length / 2, length / 4, core_thickness);
    draw_member(&cell, length / 2, -length / 4, length / 2, length / 4, core_thickness);
    return drawn_core(&cell);
}

/* After the faces have buckled gradually, the margin of the state drifts back above 1.05. */
static mp_mesh *settling_clamp(mp_mesh_kind kind, double settlement)
{
    mp_mesh *mesh =
        make_span(kind, n_truss(0.1, 0.001, 0.003), 8, MP_CLAMPED, MP_CLAMPED & ~MP_HOLD_UY);
    assert_ok(mp_mesh_add_displacement(mesh, 0.8, MP_UY, -settlement, &last_error));
    return mesh;
}

/* The loaded panel folds like a hinge, and the margin of the state never comes near 1. */
static mp_mesh *folding_panel(mp_mesh_kind kind, double load)
{
    mp_mesh *mesh = make_span(kind, n_truss(0.2, 0.002, 0.002), 12, MP_PINNED, MP_ROLLER);
    assert_ok(mp_mesh_add_point_load(mesh, 1.1, MP_UY, -load, &last_error));
    return mesh;
}

/* The buckling load is found in steps that depend on the full load, so it varies a little. */
static void assert_stays_buckled(mesh_maker make, double load)
{
    double first = 0;
    for (int times = 1; times <= 4; times *= 2) {
        mp_solve *beam = solved(make(MP_MESH_BEAM, times * load), MP_GEOMETRY_NONLINEAR);
        const mp_recovery recovery = recovery_of(beam);
        assert_int_equal(recovery.outcome, MP_RECOVERY_BUCKLED);
        assert_true(has_warning(beam, MP_WARNING_LOCAL_BUCKLING));
        first = times == 1 ? recovery.buckling_margin : first;
        assert_close(times * recovery.buckling_margin, first, 0.1);
        mp_solve_destroy(beam);
    }
}

static void more_load_does_not_undo_a_gradual_buckling(void **state)
{
    (void)state;
    assert_stays_buckled(settling_clamp, 0.01);
    assert_stays_buckled(folding_panel, 800);
}

static void a_linear_state_past_buckling_is_unstable(void **state)
{
    (void)state;
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        for (int past = 0; past < 2; past++) {
            mp_solve *solve = solved(corrugated(kind, past ? 460 : 440), MP_GEOMETRY_LINEAR);
            assert_int_equal(recovery_of(solve).outcome,
                             past ? MP_RECOVERY_UNSTABLE : MP_RECOVERY_SOLVED);
            mp_solve_destroy(solve);
        }
    }
}

/* Nothing that is reported may pass for a result under the full load. */
static void assert_load_is_not_reached(mp_solve *beam, mp_recovery_outcome outcome)
{
    const mp_recovery recovery = recovery_of(beam);
    assert_int_equal(recovery.outcome, outcome);
    assert_true(recovery.buckling_margin <= recovery.load_factor && recovery.load_factor < 1);
    assert_true(isnan(recovery.lattice_deflection));
    assert_true(isnan(reaction_of(beam, 0).lattice_force[MP_UY]));
    assert_int_equal(has_warning(beam, MP_WARNING_LOCAL_BUCKLING),
                     outcome == MP_RECOVERY_COLLAPSED);
    assert_int_equal(has_warning(beam, MP_WARNING_LATTICE_DIFFERS),
                     outcome == MP_RECOVERY_UNSOLVED);
    mp_point shape[2];
    assert_ok(mp_solve_get_member_curve(beam, MP_STATE_MARGIN, 0, shape, 2, &last_error));
}

/* A moment winds the joints up without end. */
static mp_mesh *wound_joints(mp_mesh_kind kind, double load)
{
    mp_mesh *mesh = make_span(kind, make_core(MP_SHAPE_WEB), 2, MP_PINNED, MP_ROLLER);
    assert_ok(mp_mesh_add_point_load(mesh, 0.12, MP_PSI, load, &last_error));
    return mesh;
}

static void a_lattice_that_collapses_keeps_its_last_state(void **state)
{
    (void)state;
    mp_solve *beam = solved(wound_joints(MP_MESH_BEAM, 1e4), MP_GEOMETRY_NONLINEAR);
    assert_load_is_not_reached(beam, MP_RECOVERY_COLLAPSED);
    mp_solve_destroy(beam);
}

/* Beside such springs, rounding hides the stiffness of the lattice's members. */
static void a_lattice_that_cannot_be_solved_leaves_the_beam_unchecked(void **state)
{
    (void)state;
    mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    cell.joint_stiffness = 1e20;
    mp_core *core = NULL;
    assert_ok(mp_core_create(&cell, &core, &last_error));
    mp_mesh *mesh = make_span(MP_MESH_BEAM, core, 24, MP_CLAMPED, MP_CLAMPED);
    add_uniform_load(mesh, -1000);
    mp_solve *beam = solved(mesh, MP_GEOMETRY_NONLINEAR);
    assert_load_is_not_reached(beam, MP_RECOVERY_UNSOLVED);
    mp_solve_destroy(beam);
}

static void reactions_are_unchecked_before_recovery_and_at_a_moved_support(void **state)
{
    (void)state;
    for (int moved = 0; moved < 2; moved++) {
        mp_mesh *mesh = make_span(MP_MESH_BEAM, make_core(MP_SHAPE_WEB), 20, MP_PINNED, 0);
        const double x = moved ? 2.2 : 2.4;
        assert_ok(mp_mesh_add_support(mesh, x, MP_ROLLER, &last_error));
        assert_ok(mp_mesh_add_point_load(mesh, 0.6, MP_UY, -10, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        assert_true(isnan(reaction_of(solve, 1).lattice_force[MP_UY]));
        recovery_of(solve);
        const double force = reaction_of(solve, 1).lattice_force[MP_UY];
        assert_true(moved ? isnan(force) : fabs(force - 10 * 0.6 / x) < 1e-9);
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(recovery_follows_the_corrugated_lattice_through_buckling),
        cmocka_unit_test(a_buckle_that_tension_pulls_straight_is_reported),
        cmocka_unit_test(a_member_that_snaps_through_is_reported),
        cmocka_unit_test(a_gradual_buckling_is_placed_on_the_path),
        cmocka_unit_test(more_load_does_not_undo_a_gradual_buckling),
        cmocka_unit_test(a_linear_state_past_buckling_is_unstable),
        cmocka_unit_test(a_lattice_that_collapses_keeps_its_last_state),
        cmocka_unit_test(a_lattice_that_cannot_be_solved_leaves_the_beam_unchecked),
        cmocka_unit_test(reactions_are_unchecked_before_recovery_and_at_a_moved_support),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
