/* How far a beam's deflections and reactions may lie from its lattice's. The lattice is solved as a
 * model of its own, to show on which side each beam stands. */
#include "sides.h"

typedef struct model_pair {
    mp_solve *beam, *lattice;
} model_pair;

typedef mp_mesh *(*mesh_maker)(mp_mesh_kind kind, double parameter);

/* Solves both kinds linearly, and recovers the beam. */
static model_pair solve_both(mesh_maker make, double parameter)
{
    const model_pair pair = {solved(make(MP_MESH_BEAM, parameter), MP_GEOMETRY_LINEAR),
                             solved(make(MP_MESH_LATTICE, parameter), MP_GEOMETRY_LINEAR)};
    recovery_of(pair.beam);
    return pair;
}

static void destroy_both(model_pair pair)
{
    mp_solve_destroy(pair.beam);
    mp_solve_destroy(pair.lattice);
}

static double peak_error(model_pair pair)
{
    return summary_of(pair.beam).max_deflection / summary_of(pair.lattice).max_deflection - 1;
}

static mp_mesh *hexagonal_span(mp_mesh_kind kind, size_t cells, double core_thickness)
{
    mp_dimensions cell = published_cell(MP_SHAPE_HEXAGONAL);
    cell.core_thickness = core_thickness;
    mp_mesh *mesh = make_span(kind, core_of(cell), cells, MP_CLAMPED, MP_CLAMPED);
    assert_ok(mp_mesh_add_point_load(mesh, mp_mesh_length(mesh) / 2, MP_UY, -10, &last_error));
    return mesh;
}

static mp_mesh *span_of_8_cells(mp_mesh_kind kind, double core_thickness)
{
    return hexagonal_span(kind, 8, core_thickness);
}

static mp_mesh *span_of_11_cells(mp_mesh_kind kind, double core_thickness)
{
    return hexagonal_span(kind, 11, core_thickness);
}

static void the_largest_deflection_may_be_5_percent_too_small(void **state)
{
    (void)state;
    const double core_thicknesses[] = {[BELOW] = 0.0021, [ABOVE] = 0.0022};
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const model_pair pair = solve_both(span_of_8_cells, core_thicknesses[side]);
        assert_beside(peak_error(pair), -0.05, side, 0.002);
        assert_warning(pair.beam, MP_WARNING_LATTICE_DIFFERS, side == BELOW, peak_error(pair),
                       1e-6);
        destroy_both(pair);
    }
}

static void the_largest_deflection_may_be_5_percent_too_large(void **state)
{
    (void)state;
    const double core_thicknesses[] = {[BELOW] = 0.00207, [ABOVE] = 0.00213};
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const model_pair pair = solve_both(span_of_11_cells, core_thicknesses[side]);
        assert_beside(peak_error(pair), 0.05, side, 0.002);
        assert_warning(pair.beam, MP_WARNING_LATTICE_DIFFERS, side == ABOVE, peak_error(pair),
                       1e-6);
        destroy_both(pair);
    }
}

#define CORRUGATED_CELL 0.53
#define SHORT_SPAN_MIDDLE (38 * CORRUGATED_CELL)

/* Two spans, which a clamp keeps apart. The long one has the largest deflection, and the beam gets
 * that right. In the short one, a load stands between two joints of the top face, and the beam
 * misses the sag of that face. */
static mp_mesh *long_and_short_span(mp_mesh_kind kind, double short_span_load)
{
    mp_mesh *mesh = make_span(kind, make_core(MP_SHAPE_CORRUGATED), 40, MP_PINNED, MP_ROLLER);
    assert_ok(mp_mesh_add_support(mesh, 36 * CORRUGATED_CELL, MP_CLAMPED, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, 17.5 * CORRUGATED_CELL, MP_UY, -100, &last_error));
    assert_ok(
        mp_mesh_add_point_load(mesh, SHORT_SPAN_MIDDLE, MP_UY, -short_span_load, &last_error));
    return mesh;
}

static void any_deflection_may_be_off_by_10_percent_of_the_largest(void **state)
{
    (void)state;
    const double loads[] = {[BELOW] = 36.7, [ABOVE] = 38.2};
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const model_pair pair = solve_both(long_and_short_span, loads[side]);
        const double missed = (field_at(pair.lattice, SHORT_SPAN_MIDDLE, MP_UY) -
                               field_at(pair.beam, SHORT_SPAN_MIDDLE, MP_UY)) /
                              summary_of(pair.lattice).max_deflection;
        assert_within(peak_error(pair), 0, 0.02);
        assert_beside(missed, 0.1, side, 0.004);
        assert_warning(pair.beam, MP_WARNING_LATTICE_DIFFERS, side == ABOVE, -missed, 1e-6);
        destroy_both(pair);
    }
}

/* A cantilever whose tip is pushed down by a given distance. */
static mp_mesh *settled_cantilever(mp_mesh_kind kind, double joint_stiffness)
{
    mp_mesh *mesh = make_span(kind, web_core_with_joints(joint_stiffness), 2, MP_CLAMPED, 0);
    assert_ok(mp_mesh_add_displacement(mesh, mp_mesh_length(mesh), MP_UY, -1e-4, &last_error));
    return mesh;
}

static void a_reaction_may_be_off_by_10_percent_of_the_largest(void **state)
{
    (void)state;
    const double joints[] = {[BELOW] = 1970, [ABOVE] = 1790};
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const model_pair pair = solve_both(settled_cantilever, joints[side]);
        /* The two supports take equal and opposite forces, and the lattice's are the larger. */
        const double error =
            1 - reaction_of(pair.beam, 0).force[MP_UY] / reaction_of(pair.lattice, 0).force[MP_UY];
        assert_beside(error, 0.1, side, 0.004);
        assert_warning(pair.beam, MP_WARNING_REACTION_DIFFERS, side == ABOVE, error, 1e-6);
        destroy_both(pair);
    }
}

/* A clamp parts the first cell from a span of three, whose deflection the beam gets wrong. The left
 * end can then slide or turn without changing that deflection. The first cell has no node inside
 * it, so it adds no deflection of its own. */
static mp_mesh *span_beside_a_moved_end(mp_mesh_kind kind, mp_field field, double motion)
{
    mp_mesh *mesh =
        make_span(kind, make_core(MP_SHAPE_CORRUGATED), 4, MP_CLAMPED & ~(1U << field), MP_CLAMPED);
    assert_ok(mp_mesh_set_elements_per_cell(mesh, 1, &last_error));
    assert_ok(mp_mesh_add_displacement(mesh, 0, field, motion, &last_error));
    assert_ok(mp_mesh_add_support(mesh, CORRUGATED_CELL, MP_CLAMPED, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, 2 * CORRUGATED_CELL, MP_UY, -1, &last_error));
    return mesh;
}

static mp_mesh *stretched_by(mp_mesh_kind kind, double stretch)
{
    return span_beside_a_moved_end(kind, MP_UX, -stretch);
}

/* `travel` is the turn of the joints times the length of a cell. */
static mp_mesh *turned_by(mp_mesh_kind kind, double travel)
{
    return span_beside_a_moved_end(kind, MP_PSI, travel / CORRUGATED_CELL);
}

static void check_negligible_share(mesh_maker make, double share)
{
    const model_pair unmoved = solve_both(make, 0);
    const double deflection = fmax(fabs(summary_of(unmoved.beam).max_deflection),
                                   fabs(summary_of(unmoved.lattice).max_deflection));
    assert_true(fabs(peak_error(unmoved)) > 0.1);
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const model_pair pair = solve_both(make, deflection / beside(share, side, 0.02 * share));
        assert_close(peak_error(pair), peak_error(unmoved), 1e-6);
        assert_int_equal(has_warning(pair.beam, MP_WARNING_LATTICE_DIFFERS), side == ABOVE);
        destroy_both(pair);
    }
    destroy_both(unmoved);
}

static void a_deflection_under_a_tenth_of_the_stretch_is_not_compared(void **state)
{
    (void)state;
    check_negligible_share(stretched_by, 0.1);
}

static void a_deflection_under_a_hundredth_of_the_turn_is_not_compared(void **state)
{
    (void)state;
    check_negligible_share(turned_by, 0.01);
}

/* The load on the joint bends the span, and the one beside it also sags a panel of the face. */
static mp_mesh *sagging_panel(mp_mesh_kind kind, double on_panel)
{
    mp_mesh *mesh = make_span(kind, make_core(MP_SHAPE_CORRUGATED), 25, MP_PINNED, MP_ROLLER);
    assert_ok(mp_mesh_add_point_load(mesh, 12.5 * 0.53, MP_UY, -100, &last_error));
    assert_ok(mp_mesh_add_point_load(mesh, 12 * 0.53, MP_UY, -on_panel, &last_error));
    return mesh;
}

static void a_member_may_deflect_10_percent_more_than_any_section(void **state)
{
    (void)state;
    const double on_panel[] = {42, 46};
    for (threshold_side side = BELOW; side <= ABOVE; side++) {
        const model_pair pair = solve_both(sagging_panel, on_panel[side]);
        const double anywhere = recovery_of(pair.lattice).max_deflection;
        const double at_sections =
            fmin(summary_of(pair.beam).max_deflection, summary_of(pair.lattice).max_deflection);
        assert_beside(anywhere / at_sections, 1.1, side, 0.008);
        assert_warning(pair.beam, MP_WARNING_LOCAL_DEFLECTION, side == ABOVE, anywhere, 1e-6);
        destroy_both(pair);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_largest_deflection_may_be_5_percent_too_small),
        cmocka_unit_test(the_largest_deflection_may_be_5_percent_too_large),
        cmocka_unit_test(any_deflection_may_be_off_by_10_percent_of_the_largest),
        cmocka_unit_test(a_reaction_may_be_off_by_10_percent_of_the_largest),
        cmocka_unit_test(a_deflection_under_a_tenth_of_the_stretch_is_not_compared),
        cmocka_unit_test(a_deflection_under_a_hundredth_of_the_turn_is_not_compared),
        cmocka_unit_test(a_member_may_deflect_10_percent_more_than_any_section),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
