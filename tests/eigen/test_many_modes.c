/* SPDX-License-Identifier: MIT */
/* Hundreds of modes: their values, their orthogonality, and the work that each one takes. */
#include "api/solve.h"
#include "eigen/slicing.h"
#include "support.h"
#include "trusses.h"

#include <stdlib.h>

typedef enum analysis { VIBRATION, LOADED_VIBRATION, BUCKLING } analysis;

typedef struct operations {
    size_t factorisations, solves, dot_products;
} operations;

typedef struct search {
    mp_solve *solve;
    mpx_pencil pencil;
    mpx_modes modes;
    operations work;
} search;

static operations counted;
static const mpx_matrix_ops *real_ops;

double __real_mpx_dot(size_t size, const double *a, const double *b);
double __wrap_mpx_dot(size_t size, const double *a, const double *b);

double __wrap_mpx_dot(size_t size, const double *a, const double *b)
{
    counted.dot_products++;
    return __real_mpx_dot(size, a, b);
}

static mp_status counting_factor(mpx_matrix *matrix, mpx_pivots *pivots, mp_error *error)
{
    counted.factorisations++;
    return real_ops->factor(matrix, pivots, error);
}

static mp_status counting_solve(mpx_matrix *matrix, double *x, mp_error *error)
{
    counted.solves++;
    return real_ops->solve(matrix, x, error);
}

/* Destroys the mesh. */
static search find(mp_mesh *mesh, analysis type, size_t count)
{
    mp_solve *solve =
        make_solver(mesh, type == LOADED_VIBRATION ? MP_GEOMETRY_NONLINEAR : MP_GEOMETRY_LINEAR);
    if (type != VIBRATION) {
        assert_ok(mp_solve_run(solve, &last_error));
    }
    search found = {.solve = solve};
    const mpx_state *state = type == VIBRATION ? NULL : &solve->state;
    assert_ok((type == BUCKLING ? mpx_buckling_pencil : mpx_vibration_pencil)(
        &found.pencil, solve->model, state, MPX_FASTEST_SYMMETRIC, &solve->monitor, &last_error));

    static mpx_matrix_ops counting_ops;
    real_ops = found.pencil.matrix->ops;
    counting_ops = *real_ops;
    counting_ops.factor = counting_factor;
    counting_ops.solve = counting_solve;
    found.pencil.matrix->ops = &counting_ops;
    counted = (operations){0};
    assert_ok(mpx_find_modes(&found.pencil, count, &found.modes, &last_error));
    found.work = counted;
    found.pencil.matrix->ops = real_ops;
    assert_int_equal(found.modes.count, count);
    return found;
}

static void release(search *found)
{
    mpx_modes_free(&found->modes);
    mpx_pencil_free(&found->pencil);
    mp_solve_destroy(found->solve);
}

/* The cosine between any two shapes, with K as the inner product, is at most `allowed`. */
static void assert_orthogonal(const search *found, double allowed)
{
    const size_t size = found->solve->model->size;
    double *force = test_malloc(size * sizeof *force);
    double *norms = test_malloc(found->modes.count * sizeof *norms);
    for (size_t i = 0; i < found->modes.count; i++) {
        const double *shapes = found->modes.shapes;
        mpx_matrix_multiply(found->pencil.matrix, found->pencil.k, shapes + i * size, force);
        norms[i] = sqrt(__real_mpx_dot(size, shapes + i * size, force));
        for (size_t j = 0; j < i; j++) {
            assert_within(__real_mpx_dot(size, shapes + j * size, force) / (norms[i] * norms[j]), 0,
                          allowed);
        }
    }
    test_free(force);
    test_free(norms);
}

/* By Sylvester's law of inertia, value i is the pencil's eigenvalue i to within `share`. */
static void assert_complete(search *found, double share)
{
    for (size_t i = 0; i < found->modes.count; i++) {
        double shifts[] = {found->modes.values[i] * (1 - share),
                           found->modes.values[i] * (1 + share)};
        size_t below[2];
        for (int side = 0; side < 2; side++) {
            assert_ok(mpx_pencil_count(&found->pencil, &shifts[side], &below[side], &last_error));
        }
        assert_true(below[0] <= i && i < below[1]);
    }
}

/* The arguments are for one mode, on average. */
static void assert_work(const search *found, size_t factorisations, size_t solves,
                        size_t dot_products)
{
    const size_t count = found->modes.count;
    assert_in_range(found->work.factorisations, count, factorisations * count);
    assert_in_range(found->work.solves, count, solves * count);
    assert_in_range(found->work.dot_products, count, dot_products * count);
}

/* ---- Closed forms ------------------------------------------------------------------------------
 * In a row of equal linear elements of length 1 and mass 1, every mode is a sine or a cosine whose
 * phase advances by some angle from node to node. Put into the equation of one node, it has the
 * stiffness 4 sin^2(angle / 2) for a unit EA or tension, and the mass (2 + cos angle) / 3. */

enum { ELEMENTS = 200 };
#define EA 1e4
#define EI 3e3
#define GAS 2e4

/* Rounding in the product K x leaves the lowest modes with a cosine of 3e-10, even when each is
 * made orthogonal to all the others. */
#define COLUMN_ROUNDING 1e-9

static double wave_eigenvalue(double stiffness, double angle)
{
    return stiffness * 4 * pow(sin(angle / 2), 2) * 3 / (2 + cos(angle));
}

/* Engesser's load. Shear is sampled at the middle of an element, so the wave number is
 * 2 tan(angle / 2). */
static double buckling_load(size_t half_waves)
{
    const double wave_number = 2 * tan((double)half_waves * PI / ELEMENTS / 2);
    return 1 / (1 / GAS + 1 / (EI * wave_number * wave_number));
}

static mp_mesh *row_of_elements(mp_core *core, size_t elements, unsigned left, unsigned right)
{
    mp_mesh *mesh = make_span(MP_MESH_BEAM, core, elements, left, right);
    assert_ok(mp_mesh_set_elements_per_cell(mesh, 1, &last_error));
    return mesh;
}

static mp_mesh *pushed(mp_mesh *mesh, double force)
{
    assert_ok(mp_mesh_add_point_load(mesh, mp_mesh_length(mesh), MP_UX, -force, &last_error));
    return mesh;
}

static mp_mesh *column(unsigned left)
{
    return row_of_elements(timoshenko_core(EA, EI, GAS, 1), ELEMENTS, left, MP_ROLLER);
}

static int compare_values(const void *a, const void *b)
{
    const double left = *(const double *)a;
    const double right = *(const double *)b;
    return (left > right) - (left < right);
}

/* The column's bending modes, and its axial modes, of which the first has `half_waves`. */
static void assert_column_frequencies(const search *found, double compression, double half_waves)
{
    double expected[2 * ELEMENTS - 1];
    for (size_t i = 0; i < ELEMENTS; i++) {
        expected[i] = wave_eigenvalue(EA, (half_waves + (double)i) * PI / ELEMENTS);
    }
    for (size_t i = 1; i < ELEMENTS; i++) {
        expected[ELEMENTS + i - 1] =
            wave_eigenvalue(buckling_load(i) - compression, (double)i * PI / ELEMENTS);
    }
    qsort(expected, COUNT_OF(expected), sizeof *expected, compare_values);
    for (size_t i = 0; i < found->modes.count; i++) {
        assert_close(found->modes.values[i], expected[i], 1e-8);
    }
}

static void the_work_for_a_mode_does_not_grow_with_their_number(void **state)
{
    (void)state;
    for (size_t count = 90; count <= 360; count *= 4) {
        search found = find(column(MP_PINNED), VIBRATION, count);
        assert_column_frequencies(&found, 0, 0.5);
        assert_orthogonal(&found, COLUMN_ROUNDING);
        assert_work(&found, 10, 7, 30);
        release(&found);
    }
}

static void a_column_that_can_slide_has_all_its_elastic_modes(void **state)
{
    (void)state;
    mp_mesh *mesh = column(MP_ROLLER);
    assert_ok(mp_mesh_allow_rigid_motion(mesh, true, &last_error));
    search found = find(mesh, VIBRATION, 2 * ELEMENTS - 1);
    assert_column_frequencies(&found, 0, 1);
    assert_orthogonal(&found, COLUMN_ROUNDING);
    assert_work(&found, 10, 7, 30);
    release(&found);
}

static void a_preload_lowers_every_bending_mode(void **state)
{
    (void)state;
    const double force = buckling_load(1) / 2;
    search found = find(pushed(column(MP_PINNED), force), LOADED_VIBRATION, 300);
    assert_column_frequencies(&found, force, 0.5);
    assert_orthogonal(&found, COLUMN_ROUNDING);
    assert_work(&found, 10, 7, 30);
    release(&found);
}

static void buckling_loads_crowd_towards_the_shear_stiffness(void **state)
{
    (void)state;
    search found = find(pushed(column(MP_PINNED), 100), BUCKLING, ELEMENTS - 1);
    for (size_t i = 0; i < found.modes.count; i++) {
        assert_close(100 * found.modes.values[i], buckling_load(i + 1), 1e-8);
    }
    assert_orthogonal(&found, COLUMN_ROUNDING);
    assert_work(&found, 10, 7, 30);
    release(&found);
}

static mp_mesh *clamped_spans(mp_core *core, size_t spans, size_t elements)
{
    mp_mesh *mesh = row_of_elements(core, spans * elements, MP_CLAMPED, MP_CLAMPED);
    for (size_t i = 1; i < spans; i++) {
        assert_ok(mp_mesh_add_support(mesh, (double)(i * elements), MP_CLAMPED, &last_error));
    }
    return mesh;
}

/* The spans are so stiff in bending that all these modes are axial. */
static void equal_spans_have_each_mode_once_each(void **state)
{
    (void)state;
    const size_t rows[][2] = {{2, 120}, {40, 6}};
    for (size_t row = 0; row < COUNT_OF(rows); row++) {
        const size_t spans = rows[row][0];
        const size_t elements = rows[row][1];
        search found =
            find(clamped_spans(timoshenko_core(1, 1e8, 1e6, 1), spans, elements), VIBRATION, 200);
        for (size_t i = 0; i < found.modes.count; i++) {
            const size_t half_waves = i / spans + 1;
            assert_close(found.modes.values[i],
                         wave_eigenvalue(1, (double)half_waves * PI / (double)elements), 1e-12);
        }
        assert_orthogonal(&found, 1e-12);
        assert_work(&found, 2 + 30 / spans, 5, 30 + 3 * spans);
        release(&found);
    }
}

/* Stiff springs all but part the spans, and K is so ill-conditioned that rounding keeps every shape
 * changing, mixes the modes of unlike brackets, and leaves few digits in x' K x itself. */
static void rounding_neither_repeats_a_mode_nor_prolongs_its_iteration(void **state)
{
    (void)state;
    mp_mesh *mesh = row_of_elements(timoshenko_core(2e5, 1, 2e5, 1), 360, MP_CLAMPED, MP_CLAMPED);
    for (int x = 60; x < 360; x += 60) {
        assert_ok(mp_mesh_add_support(mesh, x, MP_PINNED, &last_error));
        assert_ok(mp_mesh_add_spring(mesh, x, MP_PHI, 2e5, &last_error));
    }
    search found = find(mesh, VIBRATION, 60);
    assert_complete(&found, 1e-5);
    assert_orthogonal(&found, 1e-6);
    assert_work(&found, 13, 15, 60);
    release(&found);
}

/* Each chord of the truss is a pinned strut under half the load. Four cubic elements give Euler's
 * load 0.05 % too high. */
static void like_members_each_buckle_once(void **state)
{
    (void)state;
    const size_t cells = 16;
    const cell_drawing cell = pratt_truss();
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, drawn_core(&cell), cells, MP_PINNED, MP_ROLLER);
    search found = find(pushed(mesh, 2), BUCKLING, 100);
    for (size_t i = 0; i < 2 * cells; i++) {
        assert_close(found.modes.values[i], PI * PI * CHORD_EI / (PANEL * PANEL), 6e-4);
    }
    assert_complete(&found, 1e-8);
    assert_orthogonal(&found, 1e-10);
    assert_work(&found, 5, 5, 30 + 6 * cells);
    release(&found);
}

/* The members' own modes lie in narrow bands. */
static void a_free_lattice_has_every_mode_of_its_bands(void **state)
{
    (void)state;
    mp_mesh *mesh = make_span(MP_MESH_LATTICE, make_core(MP_SHAPE_CORRUGATED), 16, 0, 0);
    assert_ok(mp_mesh_allow_rigid_motion(mesh, true, &last_error));
    search found = find(mesh, VIBRATION, 200);
    assert_complete(&found, 1e-8);
    assert_orthogonal(&found, 1e-10);
    assert_work(&found, 10, 7, 30);
    release(&found);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_work_for_a_mode_does_not_grow_with_their_number),
        cmocka_unit_test(a_column_that_can_slide_has_all_its_elastic_modes),
        cmocka_unit_test(a_preload_lowers_every_bending_mode),
        cmocka_unit_test(buckling_loads_crowd_towards_the_shear_stiffness),
        cmocka_unit_test(equal_spans_have_each_mode_once_each),
        cmocka_unit_test(rounding_neither_repeats_a_mode_nor_prolongs_its_iteration),
        cmocka_unit_test(like_members_each_buckle_once),
        cmocka_unit_test(a_free_lattice_has_every_mode_of_its_bands),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
