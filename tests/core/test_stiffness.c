/* C, mass and the classical equivalents, against closed forms and published matrices. */
#include "seeded_cells.h"

#define C(info, i, j) ((info).stiffness[5 * ((i)-1) + (j)-1])

static mp_core_info info_for(const mp_dimensions *cell)
{
    mp_core *core = NULL;
    assert_ok(mp_core_create(cell, &core, &last_error));
    const mp_core_info info = info_of(core);
    mp_core_destroy(core);
    return info;
}

static mp_core_info info_for_drawing(const cell_drawing *cell)
{
    mp_core *core = drawn_core(cell);
    const mp_core_info info = info_of(core);
    mp_core_destroy(core);
    return info;
}

/* The value at `index` of a symmetric C whose `entries` are in the order 11, 12, 15, 22, 25, 33,
 * 34, 44, 55. All others are zero. */
static double entry_at(const double entries[9], int index)
{
    static const int at[9] = {11, 12, 15, 22, 25, 33, 34, 44, 55};
    const int row = index / 5 + 1;
    const int column = index % 5 + 1;
    for (int k = 0; k < 9; k++) {
        if (at[k] == 10 * row + column || at[k] == 10 * column + row) {
            return entries[k];
        }
    }
    return 0;
}

static void assert_entries(const mp_core_info *info, const double entries[9], double tolerance)
{
    for (int k = 0; k < 25; k++) {
        assert_close(info->stiffness[k], entry_at(entries, k), tolerance);
    }
}

/* By slope-deflection: r is what a web and its two springs add against a turn of their joints. */
static void assert_web_closed_form(const mp_dimensions *cell, const mp_core_info *info)
{
    const double l = cell->length;
    const double h = cell->height;
    const double ea = cell->face_modulus * cell->width * cell->face_thickness;
    const double ei = ea * pow(cell->face_thickness, 2) / 12;
    const double web = cell->core_modulus * cell->width * pow(cell->core_thickness, 3) / 12;
    const double play = cell->connection == MP_CONNECTION_SPRING ? 1 / cell->joint_stiffness : 0;
    const double r = 3 * web * l / (6 * web * play + h);
    const double shear = (6 * ei + r) / (l * l);
    const double entries[9] = {
        2 * ea, 0, 0, ea * h * h / 2 + r, r, shear, (6 * ei - r) / (l * l), shear, 2 * ei + r};
    assert_entries(info, entries, 1e-11);
}

static void web_matches_its_closed_form(void **state)
{
    (void)state;
    mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    const double springs[] = {2675, 10, 1e9, 0};
    for (size_t i = 0; i < COUNT_OF(springs); i++) {
        cell.connection = springs[i] > 0 ? MP_CONNECTION_SPRING : MP_CONNECTION_RIGID;
        cell.joint_stiffness = springs[i];
        const mp_core_info info = info_for(&cell);
        assert_web_closed_form(&cell, &info);
    }
}

static void assert_printed_matrix(mp_shape shape, const double entries[9], int digits)
{
    const mp_dimensions cell = published_cell(shape);
    const mp_core_info info = info_for(&cell);
    for (int k = 0; k < 25; k++) {
        assert_digits(info.stiffness[k], entry_at(entries, k), digits);
    }
}

static void published_matrices_are_reproduced(void **state)
{
    (void)state;
    /* The closed form above, with the published dimensions. */
    const double web[] = {6.36e7, 0, 0, 29517.16, 118.0622, 18136.26, 1738.737, 18136.26, 165.7622};
    assert_printed_matrix(MP_SHAPE_WEB, web, 7);

    /* The paper's. */
    const double y_frame[] = {1.26053e8, 11696.2, 5292.50, 6.10097e6, 1164.35,
                              42094.9,   9541.42, 5302.30, 1012.92};
    assert_printed_matrix(MP_SHAPE_Y_FRAME, y_frame, 6);

    /* The paper's, except that it prints 3734.96 for C34. OpenSees gives all nine as they are here,
     * by tests/reference/lattices.py. */
    const double corrugated[] = {1.26018e8, -3902.45, -3902.45, 6.09926e6, 858.539,
                                 2.09792e7, 3734.61,  5078.42,  1334.05};
    assert_printed_matrix(MP_SHAPE_CORRUGATED, corrugated, 6);
}

static void the_fitted_hexagonal_cell_is_close_to_the_papers(void **state)
{
    (void)state;
    const double paper[] = {4.26438e7, 0, 0, 340740, 27.1761, 94735.4, 8319.08, 3315.25, 44.3467};
    const mp_dimensions cell = published_cell(MP_SHAPE_HEXAGONAL);
    const mp_core_info info = info_for(&cell);
    assert_entries(&info, paper, 4.5e-3);

    /* From OpenSees, by tests/reference/lattices.py. */
    const double fitted[] = {4.263735e7, 0,        0,        340736.9, 27.15899,
                             94314.64,   8287.512, 3312.473, 44.32809};
    assert_printed_matrix(MP_SHAPE_HEXAGONAL, fitted, 7);
}

/* Shear adds 1 / GAs in series with the sway of each face and web. */
static void timoshenko_members_add_their_shear_flexibility(void **state)
{
    (void)state;
    mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    cell.theory = MP_TIMOSHENKO;
    cell.face_shear_modulus = 1e9;
    const mp_core_info info = info_for(&cell);
    const double l = cell.length;
    const double h = cell.height;
    const double face = 212e9 * 0.05 * pow(0.003, 3) / 12;
    const double web = 200e9 * 0.05 * pow(0.004, 3) / 12;
    const double face_shear = 5.0 / 6 * 1e9 * 0.05 * 0.003;
    const double web_shear = 5.0 / 6 * 200e9 / 2.6 * 0.05 * 0.004;
    const double faces = 1 / (l * l / (6 * face) + 2 / face_shear);
    const double webs = 1 / (l * (h / (3 * web) + 2.0 / 2675 + 4 / (h * web_shear)));
    assert_close(C(info, 3, 3), faces + webs, 1e-11);
    assert_close(C(info, 3, 4), faces - webs, 1e-11);
}

static cell_drawing draw_web(const mp_dimensions *web, bool left, bool right)
{
    cell_drawing cell = draw_faces(web->length, web->height, web->face_thickness);
    cell.members[0].modulus = cell.members[1].modulus = web->face_modulus;
    for (int side = left ? -1 : 1; side <= (right ? 1 : -1); side += 2) {
        const double x = side * web->length / 2;
        mp_member *member = draw_member(&cell, x, side * web->height / 2, x,
                                        -side * web->height / 2, web->core_thickness);
        member->modulus = web->core_modulus;
        member->start_connection = member->end_connection = MP_CONNECTION_SPRING;
        member->start_stiffness = member->end_stiffness = web->joint_stiffness;
    }
    return cell;
}

static void an_edge_member_may_be_given_on_either_edge_or_both(void **state)
{
    (void)state;
    const mp_dimensions web = published_cell(MP_SHAPE_WEB);
    for (int edges = 1; edges <= 3; edges++) {
        const cell_drawing cell = draw_web(&web, edges & 1, edges & 2);
        const mp_core_info info = info_for_drawing(&cell);
        assert_web_closed_form(&web, &info);
        assert_int_equal(info.member_count, 4);
    }
}

static void cross_section_values_can_replace_a_rectangle(void **state)
{
    (void)state;
    const mp_dimensions web = published_cell(MP_SHAPE_WEB);
    cell_drawing cell = draw_web(&web, true, false);
    for (size_t i = 0; i < cell.count; i++) {
        mp_member *member = &cell.members[i];
        member->axial_stiffness = member->modulus * member->width * member->thickness;
        member->bending_stiffness = member->axial_stiffness * pow(member->thickness, 2) / 12;
        member->width = member->thickness = member->modulus = member->density = 0;
    }
    const mp_core_info info = info_for_drawing(&cell);
    assert_web_closed_form(&web, &info);
}

static void members_are_split_where_others_end_but_not_where_they_cross(void **state)
{
    (void)state;
    cell_drawing cell = draw_faces(2, 1, 0.01);
    draw_member(&cell, -0.5, -0.5, 0.5, 0.5, 0.01);
    draw_member(&cell, -0.5, 0.5, 0.5, -0.5, 0.01);
    mp_core *core = drawn_core(&cell);
    assert_int_equal(info_of(core).node_count, 8);
    assert_int_equal(info_of(core).member_count, 8);

    mp_point nodes[8];
    assert_ok(mp_core_get_nodes(core, nodes, 8, &last_error));
    double length = 0;
    for (size_t i = 0; i < 8; i++) {
        mp_member member = {.size = sizeof member};
        assert_ok(mp_core_get_member(core, i, &member, &last_error));
        assert_close(member.section_modulus, 0.05 * 0.01 * 0.01 / 6, 1e-14);
        length += hypot(nodes[member.end].x - nodes[member.start].x,
                        nodes[member.end].y - nodes[member.start].y);
    }
    assert_close(length, 4 + 2 * sqrt(2), 1e-14);
    mp_core_destroy(core);
}

/* Between tied edges a pinned diagonal stretches by (l^2 e1 + l h e3) / d, coupling the two. */
static void a_cell_without_symmetry_couples_stretching_and_shear(void **state)
{
    (void)state;
    const double l = 0.3;
    const double h = 0.4;
    cell_drawing cell = draw_faces(l, h, 0.002);
    draw_member(&cell, -l / 2, -h / 2, -l / 2, h / 2, 0.002);
    mp_member *diagonal = draw_member(&cell, -l / 2, -h / 2, l / 2, h / 2, 0.002);
    diagonal->start_connection = diagonal->end_connection = MP_CONNECTION_SPRING;
    mp_core *core = core_with_edges(&cell, MP_EDGES_TIED);
    const mp_core_info info = info_of(core);
    mp_core_destroy(core);
    const double ea = 210e9 * 0.05 * 0.002;
    assert_close(C(info, 1, 3), ea * l * l * h / pow(0.5, 3), 1e-11);
    assert_close(C(info, 1, 1), 2 * ea + ea * pow(l / 0.5, 3), 1e-11);
}

static void mass_and_its_moments_count_a_shared_web_once(void **state)
{
    (void)state;
    const mp_dimensions web = published_cell(MP_SHAPE_WEB);
    cell_drawing cell = draw_web(&web, true, true);
    cell.members[1].thickness = 0.005;
    const mp_core_info info = info_for_drawing(&cell);
    const double sheet = 7850 * 0.05;
    const double h = web.height;
    const double webs = sheet * 0.004 * h / web.length;
    assert_close(info.mass_per_length, sheet * 0.008 + webs, 1e-13);
    assert_close(info.mass_first_moment, sheet * 0.002 * h / 2, 1e-13);
    assert_close(info.mass_second_moment, sheet * 0.008 * h * h / 4 + webs * h * h / 12, 1e-13);
}

/* The parallel-axis theorem, and the racking of a Vierendeel girder. */
static void classical_equivalents_match_hand_formulas(void **state)
{
    (void)state;
    const mp_dimensions web = published_cell(MP_SHAPE_WEB);
    const double l = web.length;
    const double h = web.height;
    const double ea = 212e9 * 0.05 * 0.003;
    const double ei = ea * 0.003 * 0.003 / 12;
    const double web_ei = 200e9 * 0.05 * pow(0.004, 3) / 12;
    mp_core_info info = info_for(&web);
    assert_close(info.axial_stiffness, 2 * ea, 1e-12);
    assert_close(info.bending_stiffness, ea * h * h / 2 + 2 * ei, 1e-12);
    assert_close(1 / info.shear_stiffness,
                 l * l / (24 * ei) + l * h / (12 * web_ei) + l / (2 * 2675), 1e-12);

    cell_drawing cell = draw_web(&web, true, false);
    cell.members[1].modulus *= 3;
    info = info_for_drawing(&cell);
    assert_close(info.neutral_axis, h / 4, 1e-12);
    assert_close(info.bending_stiffness, 0.75 * ea * h * h + 4 * ei, 1e-12);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(web_matches_its_closed_form),
        cmocka_unit_test(published_matrices_are_reproduced),
        cmocka_unit_test(the_fitted_hexagonal_cell_is_close_to_the_papers),
        cmocka_unit_test(timoshenko_members_add_their_shear_flexibility),
        cmocka_unit_test(an_edge_member_may_be_given_on_either_edge_or_both),
        cmocka_unit_test(cross_section_values_can_replace_a_rectangle),
        cmocka_unit_test(members_are_split_where_others_end_but_not_where_they_cross),
        cmocka_unit_test(a_cell_without_symmetry_couples_stretching_and_shear),
        cmocka_unit_test(mass_and_its_moments_count_a_shared_web_once),
        cmocka_unit_test(classical_equivalents_match_hand_formulas),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
