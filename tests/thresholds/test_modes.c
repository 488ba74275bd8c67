/* How far a beam's buckling factors and frequencies may lie from its lattice's. The lattice is
 * solved as a model of its own, to show on which side each beam stands. */
#include "sides.h"

/* A web-core column of two cells. The beam's buckling factor is too low if the joints are soft, and
 * too high if they are stiff. */
static mp_mesh *short_column(mp_mesh_kind kind, double joint_stiffness)
{
    mp_mesh *mesh = make_span(kind, web_core_with_joints(joint_stiffness), 2, MP_PINNED, MP_ROLLER);
    add_end_force(mesh, -1000);
    return mesh;
}

static double lattice_factor(double joint_stiffness)
{
    mp_solve *lattice = buckled(short_column(MP_MESH_LATTICE, joint_stiffness), 1);
    const double factor = mode_value(lattice, 0);
    mp_solve_destroy(lattice);
    return factor;
}

static void the_lattice_may_buckle_5_percent_before_the_beam(void **state)
{
    (void)state;
    const double joints[] = {[BELOW] = 38000, [ABOVE] = 31000};
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const double factor = lattice_factor(joints[side]);
        mp_solve *beam = buckled(short_column(MP_MESH_BEAM, joints[side]), 1);
        assert_beside(factor / mode_value(beam, 0), 0.95, side, 0.003);
        assert_warning(beam, MP_WARNING_LOCAL_BUCKLING, side == BELOW, factor, 1e-3);
        mp_solve_destroy(beam);

        mp_mesh *mesh = short_column(MP_MESH_BEAM, joints[side]);
        assert_ok(mp_mesh_set_imperfection(mesh, MP_IMPERFECTION_MODE, 1e-4, &last_error));
        mp_solve *imperfect = make_solver(mesh, MP_GEOMETRY_NONLINEAR);
        assert_warning(imperfect, MP_WARNING_IMPERFECTION_DIFFERS, side == BELOW, factor, 1e-3);
        mp_solve_destroy(imperfect);
    }
}

static void the_lattice_may_buckle_10_percent_after_the_beam(void **state)
{
    (void)state;
    const double joints[] = {[BELOW] = 3200, [ABOVE] = 3050};
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        mp_solve *beam = buckled(short_column(MP_MESH_BEAM, joints[side]), 1);
        assert_beside(lattice_factor(joints[side]) / mode_value(beam, 0), 1.1, side, 0.005);
        assert_int_equal(has_warning(beam, MP_WARNING_LATTICE_DIFFERS), side == ABOVE);
        assert_true(isnan(warning_value(beam, MP_WARNING_LATTICE_DIFFERS)));
        mp_solve_destroy(beam);
    }
}

/* A deeper corrugated cell has longer struts, whose own vibration the beam cannot show. */
static mp_solve *corrugated_span(mp_mesh_kind kind, double height)
{
    mp_dimensions cell = published_cell(MP_SHAPE_CORRUGATED);
    cell.height = height;
    return vibrated(make_span(kind, core_of(cell), 11, MP_CLAMPED, MP_CLAMPED), 1);
}

static void the_lattice_may_vibrate_10_percent_below_the_beam(void **state)
{
    (void)state;
    const double heights[] = {[BELOW] = 0.448, [ABOVE] = 0.444};
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        mp_solve *beam = corrugated_span(MP_MESH_BEAM, heights[side]);
        mp_solve *lattice = corrugated_span(MP_MESH_LATTICE, heights[side]);
        assert_beside(mode_value(lattice, 0) / mode_value(beam, 0), 0.9, side, 0.008);
        assert_warning(beam, MP_WARNING_LOCAL_VIBRATION, side == BELOW, 0, 0);
        mp_solve_destroy(beam);
        mp_solve_destroy(lattice);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lattice_may_buckle_5_percent_before_the_beam),
        cmocka_unit_test(the_lattice_may_buckle_10_percent_after_the_beam),
        cmocka_unit_test(the_lattice_may_vibrate_10_percent_below_the_beam),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
