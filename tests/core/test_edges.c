/* Periodic and tied edges: which a cell gets, and what they do to C. */
#include "seeded_cells.h"

#include <string.h>

#define C(info, i, j) ((info).stiffness[5 * ((i)-1) + (j)-1])

/* Of the steel strips that draw_member makes. */
#define EA(thickness) (210e9 * 0.05 * (thickness))
#define EI(thickness) (EA(thickness) * (thickness) * (thickness) / 12)

static mp_core_info info_and_destroy(mp_core *core)
{
    const mp_core_info info = info_of(core);
    mp_core_destroy(core);
    return info;
}

static mp_core_info drawn_info(const cell_drawing *cell, mp_edges edges)
{
    return info_and_destroy(core_with_edges(cell, edges));
}

static mp_core_info shape_info(mp_dimensions cell, mp_edges edges)
{
    cell.edges = edges;
    mp_core *core = NULL;
    assert_ok(mp_core_create(&cell, &core, &last_error));
    return info_and_destroy(core);
}

static mp_core_info matrix_info(const double stiffness[25])
{
    mp_matrix_core matrix = {.size = sizeof matrix, .length = 1};
    memcpy(matrix.stiffness, stiffness, sizeof matrix.stiffness);
    mp_core *core = NULL;
    assert_ok(mp_core_create_from_matrix(&matrix, &core, &last_error));
    return info_and_destroy(core);
}

static void assert_same_c(const mp_core_info *a, const mp_core_info *b)
{
    for (int k = 0; k < 25; k++) {
        assert_within(a->stiffness[k], b->stiffness[k],
                      1e-10 * sqrt(b->stiffness[k / 5 * 6] * b->stiffness[k % 5 * 6]));
    }
}

static void assert_same_equivalents(const mp_core_info *a, const mp_core_info *b)
{
    assert_within(a->axial_stiffness, b->axial_stiffness, 0);
    assert_within(a->bending_stiffness, b->bending_stiffness, 0);
    assert_within(a->shear_stiffness, b->shear_stiffness, 0);
    assert_within(a->neutral_axis, b->neutral_axis, 0);
}

/* A stiffness of zero is a hinge. */
static void fasten(mp_member *member, double start, double end)
{
    member->start_connection = member->end_connection = MP_CONNECTION_SPRING;
    member->start_stiffness = start;
    member->end_stiffness = end;
}

/* The entries are C11, C12, C13, C22, C25, C33, C34, C44 and C55. Two of those quoted seem to have
 * been rounded twice, which adds a tenth to the half of the last digit. */
static void assert_entries(const mp_core_info *info, const double entries[9], int digits)
{
    static const int at[9] = {11, 12, 13, 22, 25, 33, 34, 44, 55};
    for (int k = 0; k < 9; k++) {
        assert_within(C(*info, at[k] / 10, at[k] % 10), entries[k],
                      1.1 * half_of_last_digit(entries[k], digits));
    }
}

/* From the separate implementation, which prints seven digits. */
static void periodic_matrices_are_reproduced(void **state)
{
    (void)state;
    const double truss[] = {5.250174e7, 314895.9, 0,        47256.25, 6.103946,
                            93955.80,   15950.64, 6343.836, 37.19463};
    const double slanted[] = {5.250092e7, 315000,   2198.355, 47250,   0,
                              9789.724,   5393.015, 4662.235, 30.93238};
    const double hexagonal[] = {4.214103e7, 0,        0,        340373.5, 34.04470,
                                84496.90,   5375.375, 2448.674, 44.19764};
    const cell_drawing cells[] = {truss_cell(), slanted_cell()};
    const mp_core_info infos[] = {
        drawn_info(&cells[0], MP_EDGES_PERIODIC), drawn_info(&cells[1], MP_EDGES_PERIODIC),
        shape_info(published_cell(MP_SHAPE_HEXAGONAL), MP_EDGES_PERIODIC)};
    assert_entries(&infos[0], truss, 7);
    assert_entries(&infos[1], slanted, 7);
    assert_entries(&infos[2], hexagonal, 7);
}

/* The corrugated cell's matrix from OpenSees, as in test_stiffness.c. */
static void a_tied_drawing_has_the_papers_matrix(void **state)
{
    (void)state;
    cell_drawing cell = draw_faces(0.53, 0.44, 0.006);
    draw_member(&cell, -0.265, -0.22, 0, 0.22, 0.006);
    draw_member(&cell, 0.265, -0.22, 0, 0.22, 0.006);
    const double tied[] = {1.26018e8, -3902.45, 0,       6.09926e6, 858.539,
                           2.09792e7, 3734.61,  5078.42, 1334.05};
    const mp_core_info info = drawn_info(&cell, MP_EDGES_TIED);
    assert_entries(&info, tied, 6);
}

static void only_the_published_shapes_are_tied_by_default(void **state)
{
    (void)state;
    const cell_drawing cell = truss_cell();
    assert_int_equal(info_and_destroy(drawn_core(&cell)).edges, MP_EDGES_PERIODIC);
    for (mp_edges edges = MP_EDGES_DEFAULT; edges <= MP_EDGES_TIED; edges++) {
        const mp_core_info info = drawn_info(&cell, edges);
        assert_int_equal(info.edges, edges == MP_EDGES_TIED ? edges : MP_EDGES_PERIODIC);
        assert_int_equal(info.needs_tie, 0);
        assert_int_equal(matrix_info(info.stiffness).edges, MP_EDGES_DEFAULT);
        assert_int_equal(matrix_info(info.stiffness).needs_tie, 0);
        for (mp_shape shape = MP_SHAPE_WEB; shape <= MP_SHAPE_CORRUGATED; shape++) {
            const mp_core_info standard = shape_info(published_cell(shape), edges);
            assert_int_equal(standard.edges, edges == MP_EDGES_PERIODIC ? edges : MP_EDGES_TIED);
            assert_int_equal(standard.needs_tie, 0);
        }
    }
}

static cell_drawing any_cell(uint64_t seed)
{
    return seed % 2 ? random_cell(&seed) : seeded_cell((cell_kind)(seed / 2 % CELL_KINDS), &seed);
}

static void the_equivalents_are_periodic_even_if_c_is_tied(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 40; seed++) {
        const cell_drawing cell = any_cell(seed);
        const mp_core_info tied = drawn_info(&cell, MP_EDGES_TIED);
        const mp_core_info periodic = matrix_info(drawn_info(&cell, MP_EDGES_PERIODIC).stiffness);
        assert_same_equivalents(&tied, &periodic);
    }
}

/* Tied less periodic has no negative eigenvalue: with a little added, a matrix core accepts it. */
static void lifting_the_tie_can_only_soften(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 400; seed++) {
        const cell_drawing cell = any_cell(seed);
        const mp_core_info tied = drawn_info(&cell, MP_EDGES_TIED);
        const mp_core_info periodic = drawn_info(&cell, MP_EDGES_PERIODIC);
        assert_int_equal(periodic.edges, MP_EDGES_PERIODIC);
        double fall[25];
        for (int k = 0; k < 25; k++) {
            fall[k] = (k % 6 == 0 ? 1 + 1e-9 : 1) * tied.stiffness[k] - periodic.stiffness[k];
        }
        matrix_info(fall);
    }
}

static void a_web_core_with_like_faces_keeps_its_c(void **state)
{
    (void)state;
    for (int variant = 0; variant < 4; variant++) {
        mp_dimensions web = published_cell(MP_SHAPE_WEB);
        web.theory = (mp_member_theory)(variant % 2);
        if (variant >= 2) {
            web.connection = MP_CONNECTION_RIGID;
            web.joint_stiffness = 0;
        }
        const mp_core_info periodic = shape_info(web, MP_EDGES_PERIODIC);
        const mp_core_info tied = shape_info(web, MP_EDGES_TIED);
        assert_same_c(&periodic, &tied);
    }
}

static cell_drawing unlike_faces(void)
{
    cell_drawing cell = draw_faces(0.1, 0.06, 0.002);
    cell.members[1].thickness = 0.003;
    return cell;
}

static void a_shared_web_may_be_drawn_in_pieces(void **state)
{
    (void)state;
    cell_drawing whole = unlike_faces();
    cell_drawing pieces = whole;
    draw_member(&whole, 0.05, -0.03, 0.05, 0.03, 0.002)->theory = MP_TIMOSHENKO;
    draw_member(&pieces, 0.05, -0.03, 0.05, 0.01, 0.002)->theory = MP_TIMOSHENKO;
    draw_member(&pieces, -0.05, 0.03, -0.05, 0.01, 0.002)->theory = MP_TIMOSHENKO;
    const mp_core_info infos[] = {drawn_info(&whole, MP_EDGES_PERIODIC),
                                  drawn_info(&pieces, MP_EDGES_PERIODIC)};
    assert_same_c(&infos[1], &infos[0]);
}

/* By virtual work, equal moments M turn the two ends of a web by M (h / (3 EI) + 1 / k1 + 1 / k2)
 * in all. With a hinge it cannot carry them. */
static void a_shared_web_resists_turning_only_with_equal_end_moments(void **state)
{
    (void)state;
    const double top_springs[] = {900, 40, 0};
    for (size_t i = 0; i < COUNT_OF(top_springs); i++) {
        const double k = top_springs[i];
        cell_drawing cell = unlike_faces();
        fasten(draw_member(&cell, 0.05, -0.03, 0.05, 0.03, 0.002), 900, k);
        const mp_core_info info = drawn_info(&cell, MP_EDGES_PERIODIC);
        const double r = k > 0 ? 0.1 / (0.06 / (3 * EI(0.002)) + 1.0 / 900 + 1 / k) : 0;
        assert_close(C(info, 2, 5), r, 1e-11);
        assert_close(C(info, 5, 5), EI(0.002) + EI(0.003) + r, 1e-11);
    }
}

/* It carries no force, so it must not be taken for the top face. */
static void a_stiffener_outside_a_face_changes_nothing(void **state)
{
    (void)state;
    cell_drawing cell = unlike_faces();
    cell.height = 0.1;
    draw_member(&cell, 0.05, -0.03, 0.05, 0.03, 0.002);
    const mp_core_info bare = drawn_info(&cell, MP_EDGES_PERIODIC);
    draw_member(&cell, 0.05, 0.03, 0.05, 0.05, 0.001);
    const mp_core_info with_fin = drawn_info(&cell, MP_EDGES_PERIODIC);
    assert_same_c(&with_fin, &bare);
    draw_member(&cell, 0.04, 0.05, 0.05, 0.05, 0.001);
    draw_member(&cell, -0.04, 0.05, -0.05, 0.05, 0.001);
    const mp_core_info with_flange = drawn_info(&cell, MP_EDGES_PERIODIC);
    assert_same_c(&with_flange, &bare);
}

/* A Warren truss, by the method of joints: 1 / GAs = 2 d^3 / (EA l h^2) for the diagonals, and
 * l^2 / (4 EA h^2) for the top face, which the edge cuts between two joints. That face is
 * continuous, and its bending adds only 1e-5. */
static void a_joint_of_hinges_alone_is_no_mechanism(void **state)
{
    (void)state;
    cell_drawing cell = draw_faces(0.6, 0.4, 0.001);
    fasten(&cell.members[0], 0, 0);
    fasten(draw_member(&cell, -0.3, -0.2, 0, 0.2, 0.002), 0, 0);
    fasten(draw_member(&cell, 0.3, -0.2, 0, 0.2, 0.002), 0, 0);
    const mp_core_info info = drawn_info(&cell, MP_EDGES_PERIODIC);
    assert_int_equal(info.needs_tie, 0);
    assert_close(1 / info.shear_stiffness,
                 2 * 0.125 / (EA(0.002) * 0.6 * 0.16) + 0.36 / (4 * EA(0.001) * 0.16), 1e-5);
}

static void assert_keeps_the_tie(const cell_drawing *cell)
{
    const mp_core_info tied = drawn_info(cell, MP_EDGES_TIED);
    const mp_core_info of_c = matrix_info(tied.stiffness);
    for (mp_edges edges = MP_EDGES_DEFAULT; edges <= MP_EDGES_TIED; edges++) {
        memset(&last_error, 0, sizeof last_error);
        const mp_core_info info = drawn_info(cell, edges);
        assert_string_equal(last_error.message, "");
        assert_int_equal(info.edges, MP_EDGES_TIED);
        assert_int_equal(info.needs_tie, 1);
        assert_same_c(&info, &tied);
        assert_same_equivalents(&info, &of_c);
    }
}

static cell_drawing lone_diagonal(double spring)
{
    cell_drawing cell = draw_faces(0.3, 0.4, 0.002);
    fasten(draw_member(&cell, -0.15, -0.2, 0.15, 0.2, 0.002), spring, spring);
    return cell;
}

static void a_cell_that_only_the_tie_holds_keeps_it(void **state)
{
    (void)state;
    /* The faces can slide by moving apart. Tied, the diagonal stretches by l h e3 / d. */
    cell_drawing cell = lone_diagonal(0);
    assert_keeps_the_tie(&cell);
    assert_close(C(drawn_info(&cell, MP_EDGES_PERIODIC), 1, 3), EA(0.002) * 0.09 * 0.4 / 0.125,
                 1e-11);

    /* A rod between the webs, with a third hinge on the edge. */
    cell = unlike_faces();
    draw_member(&cell, 0, -0.03, 0, 0.03, 0.002);
    fasten(draw_member(&cell, 0, 0, 0.05, 0, 0.001), 0, 0);
    fasten(draw_member(&cell, 0, 0, -0.05, 0, 0.001), 0, 0);
    assert_keeps_the_tie(&cell);

    /* A comb has one face, and only its teeth make a section. */
    cell = unlike_faces();
    cell.count = 1;
    draw_member(&cell, 0.05, -0.03, 0.05, 0.03, 0.002);
    assert_keeps_the_tie(&cell);
}

/* A shear strain turns the diagonal by as much against its two weak springs, so GAs = 2 k / l. */
static void a_near_mechanism_is_right_or_keeps_the_tie(void **state)
{
    (void)state;
    int tied = 0;
    for (int exponent = -3; exponent >= -20; exponent--) {
        const double spring = pow(10, exponent);
        const cell_drawing cell = lone_diagonal(spring);
        const mp_core_info info = drawn_info(&cell, MP_EDGES_PERIODIC);
        if (info.needs_tie) {
            assert_keeps_the_tie(&cell);
            tied++;
        } else {
            assert_close(info.shear_stiffness, 2 * spring / 0.3, 1e-3);
        }
    }
    assert_in_range(tied, 1, 14);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(periodic_matrices_are_reproduced),
        cmocka_unit_test(a_tied_drawing_has_the_papers_matrix),
        cmocka_unit_test(only_the_published_shapes_are_tied_by_default),
        cmocka_unit_test(the_equivalents_are_periodic_even_if_c_is_tied),
        cmocka_unit_test(lifting_the_tie_can_only_soften),
        cmocka_unit_test(a_web_core_with_like_faces_keeps_its_c),
        cmocka_unit_test(a_shared_web_may_be_drawn_in_pieces),
        cmocka_unit_test(a_shared_web_resists_turning_only_with_equal_end_moments),
        cmocka_unit_test(a_stiffener_outside_a_face_changes_nothing),
        cmocka_unit_test(a_joint_of_hinges_alone_is_no_mechanism),
        cmocka_unit_test(a_cell_that_only_the_tie_holds_keeps_it),
        cmocka_unit_test(a_near_mechanism_is_right_or_keeps_the_tie),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
