/* The figures for periodic edges in docs/validation.md. */
#include "seeded_cells.h"

#include <stdlib.h>
#include <string.h>

/* The largest, linear and in mm, under q downward. The span is clamped, or on a pin and a roller.
 */
static double deflection_mm(const cell_drawing *cell, mp_edges edges, mp_mesh_kind kind,
                            size_t cells, bool clamped, double q)
{
    mp_mesh *mesh = make_span(kind, core_with_edges(cell, edges), cells,
                              clamped ? MP_CLAMPED : MP_PINNED, clamped ? MP_CLAMPED : MP_ROLLER);
    assert_ok(mp_mesh_set_member_divisions(mesh, 1, &last_error));
    add_uniform_load(mesh, -q);
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    const double deflection = -1e3 * summary_of(solve).max_deflection;
    mp_solve_destroy(solve);
    return deflection;
}

static mp_core_info info_for(const cell_drawing *cell, mp_edges edges)
{
    mp_core *core = core_with_edges(cell, edges);
    const mp_core_info info = info_of(core);
    mp_core_destroy(core);
    return info;
}

static void two_cells_with_unlike_faces(void **state)
{
    (void)state;
    const cell_drawing cells[] = {truss_cell(), slanted_cell()};
    /* From the separate implementation. */
    const double tied[] = {2.83785, 12.2890};
    const double periodic[] = {3.89001, 30.8407};
    /* From OpenSees, by tests/reference/lattices.py. */
    const double unlike_faces_mm[] = {3.80636, 29.4387};
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        assert_digits(deflection_mm(&cells[i], MP_EDGES_TIED, MP_MESH_BEAM, 24, false, 100),
                      tied[i], 6);
        assert_digits(deflection_mm(&cells[i], MP_EDGES_PERIODIC, MP_MESH_BEAM, 24, false, 100),
                      periodic[i], 6);
        assert_digits(deflection_mm(&cells[i], MP_EDGES_PERIODIC, MP_MESH_LATTICE, 24, false, 100),
                      unlike_faces_mm[i], 6);
    }
}

/* A steel sheet 25 mm deep, with one weld at the middle of each flat. The panel is 1 m wide and in
 * plane strain, with E = 200 GPa and a Poisson's ratio of 0.25. */
static cell_drawing welded_trapezoid(size_t which)
{
    static const struct {
        double length, flat, face, sheet;
    } sizes[] = {{0.05, 0.010566, 0.001, 0.001},
                 {0.04, 0.0133013, 0.002, 0.001},
                 {0.05, 0.010566, 0.0025, 0.0025}};
    const double a = sizes[which].length / 2;
    const double f = sizes[which].flat / 2;
    const double t = sizes[which].sheet;
    const double y = 0.0125;
    const double face_y = y + (sizes[which].face + t) / 2;
    cell_drawing cell = draw_faces(2 * a, 2 * face_y, sizes[which].face);
    for (int side = -1; side <= 1; side += 2) {
        draw_member(&cell, side * a, -y, side * (a - f), -y, t);
        draw_member(&cell, side * (a - f), -y, side * f, y, t);
    }
    draw_member(&cell, -f, y, f, y, t);
    draw_member(&cell, 0, y, 0, face_y, 0.01);
    draw_member(&cell, a, -y, a, -face_y, 0.01);
    for (size_t i = 0; i < cell.count; i++) {
        const bool is_weld = i + 2 >= cell.count;
        cell.members[i].width = 1;
        cell.members[i].modulus = (is_weld ? 100 : 1) * 200e9 / (1 - 0.25 * 0.25);
    }
    return cell;
}

/* The GAs of the matrix C itself. */
static double shear_stiffness_of_c(const mp_core_info *info)
{
    mp_matrix_core matrix = {.size = sizeof matrix, .length = info->length};
    memcpy(matrix.stiffness, info->stiffness, sizeof matrix.stiffness);
    mp_core *core = NULL;
    assert_ok(mp_core_create_from_matrix(&matrix, &core, &last_error));
    const double stiffness = info_of(core).shear_stiffness;
    mp_core_destroy(core);
    return stiffness;
}

static void trapezoids_have_the_shear_stiffness_of_libove_and_hubka(void **state)
{
    (void)state;
    /* Their formula, by tests/reference/closed_forms.py. */
    const double libove_hubka_mn[] = {2.293, 1.258, 49.17};
    const double documented_error[] = {-0.9, -0.2, -6.0};
    /* From the separate implementation. */
    const double periodic_mn[] = {2.272, 1.256, 46.21};
    const double tied_mn[] = {3.406, 3.815, 56.62};
    for (size_t i = 0; i < COUNT_OF(libove_hubka_mn); i++) {
        const cell_drawing cell = welded_trapezoid(i);
        const mp_core_info info = info_for(&cell, MP_EDGES_TIED);
        assert_within(percent_error(1e-6 * info.shear_stiffness, libove_hubka_mn[i]),
                      documented_error[i], 0.05);
        assert_digits(1e-6 * info.shear_stiffness, periodic_mn[i], 4);
        assert_digits(1e-6 * shear_stiffness_of_c(&info), tied_mn[i], 4);
    }
}

/* If the stiff weld on the edge locked psi to phi, periodic edges would gain nothing on the tie. */
static void a_weld_on_the_edge_does_not_lock_the_beam(void **state)
{
    (void)state;
    /* From OpenSees, by tests/reference/lattices.py. */
    const double trapezoid_mm = 2.970;
    const cell_drawing cell = welded_trapezoid(1);
    assert_digits(deflection_mm(&cell, MP_EDGES_PERIODIC, MP_MESH_LATTICE, 30, false, 1e4),
                  trapezoid_mm, 4);
    assert_within(
        percent_error(deflection_mm(&cell, MP_EDGES_PERIODIC, MP_MESH_BEAM, 30, false, 1e4),
                      trapezoid_mm),
        2.3, 0.05);
    assert_within(percent_error(deflection_mm(&cell, MP_EDGES_TIED, MP_MESH_BEAM, 30, false, 1e4),
                                trapezoid_mm),
                  -30, 0.5);
}

static void copy_member(cell_drawing *cell, const mp_member *like, mp_point start, mp_point end,
                        double shift)
{
    mp_member *member =
        draw_member(cell, start.x + shift, start.y, end.x + shift, end.y, like->thickness);
    member->width = like->width;
    member->modulus = like->modulus;
}

/* The same row of cells, cut `share` of a cell further to the right. For rigid joints only. */
static cell_drawing recut(const cell_drawing *cell, double share)
{
    const double cut = (share - 0.5) * cell->length;
    const double left_shift = (1 - share) * cell->length;
    const double right_shift = -share * cell->length;
    cell_drawing moved = {.length = cell->length, .height = cell->height};
    for (size_t i = 0; i < cell->count; i++) {
        const mp_point *ends = &cell->nodes[2 * i];
        const mp_point left = ends[ends[0].x > ends[1].x];
        const mp_point right = ends[ends[0].x <= ends[1].x];
        if (left.x < cut && cut < right.x) {
            const mp_point at = {cut,
                                 left.y + (right.y - left.y) * (cut - left.x) / (right.x - left.x)};
            copy_member(&moved, &cell->members[i], left, at, left_shift);
            copy_member(&moved, &cell->members[i], at, right, right_shift);
        } else {
            copy_member(&moved, &cell->members[i], left, right,
                        left.x < cut ? left_shift : right_shift);
        }
    }
    return moved;
}

#define CUTS 8

static void the_equivalents_hardly_depend_on_the_cut(void **state)
{
    (void)state;
    uint64_t seed = 1;
    int compared[CELL_KINDS] = {0};
    for (int i = 0; i < 10 * CELL_KINDS; i++) {
        const cell_kind kind = (cell_kind)(i % CELL_KINDS);
        const cell_drawing cell = seeded_cell(kind, &seed);
        const mp_core_info first = info_for(&cell, MP_EDGES_PERIODIC);
        for (int cut = 1; cut < CUTS; cut++) {
            const cell_drawing moved = recut(&cell, (double)cut / CUTS);
            mp_core *core = NULL;
            const mp_status status = create_drawn(&moved, &core);
            if (status != MP_OK) { /* the cut has severed every link between the faces */
                assert_fails(status, MP_ERROR_CELL, "falls apart");
                continue;
            }
            const mp_core_info info = info_of(core);
            mp_core_destroy(core);
            assert_close(info.axial_stiffness, first.axial_stiffness, 1e-12);
            assert_close(info.bending_stiffness, first.bending_stiffness, 1e-12);
            assert_within(info.neutral_axis, first.neutral_axis, 1e-12 * cell.height);
            if (kind != CELL_N_TRUSS) {
                assert_close(info.shear_stiffness, first.shear_stiffness, 0.007);
            }
            compared[kind]++;
        }
    }
    for (int kind = 0; kind < CELL_KINDS; kind++) {
        assert_true(compared[kind] >= 20);
    }
}

/* The couple V l that balances a shear force V enters the faces at the cut. At a share s of the way
 * between two joints it stretches one part of each face and shortens the other, which adds
 * s (1 - s) l^2 / EI to 1 / GAs. That neglects the members' own bending. */
static void the_shear_stiffness_of_an_n_truss_depends_on_the_cut(void **state)
{
    (void)state;
    uint64_t seed = 1;
    double largest = 0;
    for (int i = 0; i < 10 * CELL_KINDS; i++) {
        const cell_drawing cell = seeded_cell((cell_kind)(i % CELL_KINDS), &seed);
        if (i % CELL_KINDS != CELL_N_TRUSS) {
            continue; /* the others are in the test above */
        }
        const mp_core_info first = info_for(&cell, MP_EDGES_PERIODIC);
        for (int cut = 1; cut < CUTS; cut++) {
            const double s = (double)cut / CUTS;
            const cell_drawing moved = recut(&cell, s);
            const double stiffness = info_for(&moved, MP_EDGES_PERIODIC).shear_stiffness;
            assert_close(1 / stiffness - 1 / first.shear_stiffness,
                         s * (1 - s) * cell.length * cell.length / first.bending_stiffness, 0.005);
            largest = fmax(largest, -percent_error(stiffness, first.shear_stiffness));
            assert_close(deflection_mm(&moved, MP_EDGES_PERIODIC, MP_MESH_BEAM, 30, false, 1),
                         deflection_mm(&moved, MP_EDGES_PERIODIC, MP_MESH_LATTICE, 30, false, 1),
                         0.004);
        }
    }
    assert_within(largest, 19, 0.5);
}

#define BEAMS 200

static int increasing(const void *first, const void *second)
{
    const double difference = *(const double *)first - *(const double *)second;
    return (difference > 0) - (difference < 0);
}

/* Of the size of the beam's error against the lattice, in per cent. */
typedef struct spread {
    double median, nine_in_ten, worst;
} spread;

/* Each kind is clamped in half of its beams. With no `cells`, each beam has from 24 to 40. */
static spread study(mp_edges edges, size_t cells, double worst_of_kind[CELL_KINDS])
{
    double errors[BEAMS];
    uint64_t seed = 1;
    for (int i = 0; i < BEAMS; i++) {
        const int kind = i % CELL_KINDS;
        const cell_drawing cell = seeded_cell((cell_kind)kind, &seed);
        const size_t drawn = (size_t)random_between(&seed, 24, 41);
        const size_t count = cells != 0 ? cells : drawn;
        const bool clamped = i / CELL_KINDS % 2;
        const double error =
            percent_error(deflection_mm(&cell, edges, MP_MESH_BEAM, count, clamped, 100),
                          deflection_mm(&cell, edges, MP_MESH_LATTICE, count, clamped, 100));
        errors[i] = fabs(error);
        if (i < CELL_KINDS || errors[i] > fabs(worst_of_kind[kind])) {
            worst_of_kind[kind] = error;
        }
    }
    qsort(errors, BEAMS, sizeof *errors, increasing);
    return (spread){(errors[BEAMS / 2 - 1] + errors[BEAMS / 2]) / 2, errors[BEAMS * 9 / 10 - 1],
                    errors[BEAMS - 1]};
}

static void assert_documented(spread measured, spread documented)
{
    assert_digits(measured.median, documented.median, 2);
    assert_digits(measured.nine_in_ten, documented.nine_in_ten, 2);
    assert_digits(measured.worst, documented.worst, 2);
}

static void ten_kinds_of_cell_follow_their_lattices(void **state)
{
    (void)state;
    double worst[CELL_KINDS];
    assert_documented(study(MP_EDGES_TIED, 0, worst), (spread){2.8, 65, 99});
    const spread periodic = study(MP_EDGES_PERIODIC, 0, worst);
    assert_true(periodic.median <= 0.5 && periodic.nine_in_ten <= 3.5);
    assert_documented(periodic, (spread){0.29, 2.6, 28});
    const double documented[CELL_KINDS] = {0.2, 28.1, 3.0, 1.1, -0.5, 0.5, 0.4, 0.1, 2.6, 9.5};
    for (int kind = 0; kind < CELL_KINDS; kind++) {
        assert_within(worst[kind], documented[kind], 0.05);
    }
}

static void the_error_vanishes_as_cells_are_added(void **state)
{
    (void)state;
    double worst[CELL_KINDS];
    assert_documented(study(MP_EDGES_PERIODIC, 16, worst), (spread){0.62, 5.1, 60});
    assert_documented(study(MP_EDGES_PERIODIC, 64, worst), (spread){0.082, 0.86, 11});
    assert_documented(study(MP_EDGES_PERIODIC, 256, worst), (spread){0.0058, 0.056, 1.9});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_cells_with_unlike_faces),
        cmocka_unit_test(trapezoids_have_the_shear_stiffness_of_libove_and_hubka),
        cmocka_unit_test(a_weld_on_the_edge_does_not_lock_the_beam),
        cmocka_unit_test(the_equivalents_hardly_depend_on_the_cut),
        cmocka_unit_test(the_shear_stiffness_of_an_n_truss_depends_on_the_cut),
        cmocka_unit_test(ten_kinds_of_cell_follow_their_lattices),
        cmocka_unit_test(the_error_vanishes_as_cells_are_added),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
