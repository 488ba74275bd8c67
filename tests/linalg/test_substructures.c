/* SPDX-License-Identifier: MIT */
/* The factoriser for like substructures, at every width, against CHOLMOD. */
#include "api/kinds.h"
#include "base/processor.h"
#include "lattice/assemble.h"
#include "linalg/batch_layout.h"
#include "linalg/vector.h"
#include "mesh/snapshot.h"
#include "model/norms.h"
#include "sample_cells.h"
#include "seeded_cells.h"
#include "trusses.h"

#include <fenv.h>
#include <stdlib.h>
#include <string.h>

/* One build of this test has kernels of eight lanes that need no AVX-512. */
static int widest_lanes(void)
{
#ifdef PORTABLE_EIGHT_LANES
    return mpx_widest_lanes() >= 4 ? 8 : mpx_widest_lanes(); /* a batch may be narrower */
#else
    return mpx_widest_lanes();
#endif
}

static double *new_vector(size_t size)
{
    double *vector = calloc(size, sizeof *vector);
    assert_non_null(vector);
    return vector;
}

static void assert_same_vector(size_t size, const double *ours, const double *theirs, double share)
{
    double largest = 0;
    for (size_t i = 0; i < size; i++) {
        largest = fmax(largest, fabs(theirs[i]));
    }
    for (size_t i = 0; i < size; i++) {
        assert_within(ours[i], theirs[i], share * largest);
    }
}

/* What one backend makes of one matrix. */
typedef struct outcome {
    mpx_pivots pivots;
    double *product, *diagonal, *solution; /* one allocation */
} outcome;

static outcome outcome_of(mpx_matrix *matrix, const double *x)
{
    const size_t size = (size_t)matrix->size;
    outcome found = {.product = new_vector(3 * size)};
    found.diagonal = found.product + size;
    found.solution = found.diagonal + size;
    mpx_matrix_multiply(matrix, matrix->values, x, found.product);
    for (int i = 0; i < matrix->size; i++) {
        found.diagonal[i] = matrix->held[i] ? 0 : *mpx_matrix_diagonal(matrix, i);
    }
    assert_ok(mpx_matrix_factor(matrix, &found.pivots, &last_error));
    mpx_copy(size, found.product, found.solution);
    assert_ok(mpx_matrix_solve(matrix, found.solution, &last_error));
    return found;
}

typedef void (*assembler)(void *context, mpx_matrix *matrix);

/* A host may trap division by zero. */
static void assert_zero_pivots_raise_nothing(mpx_matrix *zero)
{
    mpx_pivots pivots;
    assert_int_equal(feclearexcept(FE_DIVBYZERO), 0);
    assert_ok(mpx_matrix_factor(zero, &pivots, &last_error));
    assert_true(pivots.singular);
    assert_int_equal(fetestexcept(FE_DIVBYZERO), 0);
}

/* Returns the number of negative eigenvalues. `accuracy` is that of a solution. */
static int compare_with_cholmod(mpx_pattern *pattern, assembler assemble, void *context,
                                const double *x, double accuracy)
{
    const size_t size = (size_t)pattern->unknown_count;
    mpx_matrix *general = NULL;
    assert_ok(mpx_matrix_create(pattern, MPX_CHOLMOD, &general, &last_error));
    assemble(context, general);
    const outcome theirs = outcome_of(general, x);
    outcome narrowest = {0};
    for (pattern->lanes = 1; pattern->lanes <= widest_lanes(); pattern->lanes *= 2) {
        mpx_matrix *matrix = NULL;
        assert_ok(mpx_matrix_create(pattern, MPX_FASTEST_SYMMETRIC, &matrix, &last_error));
        assert_ptr_not_equal(matrix->ops, general->ops);
        /* Nothing may be left of a matrix that failed. */
        for (size_t i = 0; i < matrix->value_count; i++) {
            matrix->values[i] = (double)NAN;
        }
        const outcome failed = outcome_of(matrix, x);
        assert_true(failed.pivots.singular);
        free(failed.product);
        mpx_matrix_clear(matrix);
        assert_zero_pivots_raise_nothing(matrix);
        mpx_matrix_clear(matrix);

        assemble(context, matrix);
        const outcome ours = outcome_of(matrix, x);
        assert_false(ours.pivots.singular);
        assert_int_equal(ours.pivots.negative, theirs.pivots.negative);
        assert_same_vector(size, ours.product, theirs.product, 1e-13);
        assert_same_vector(size, ours.diagonal, theirs.diagonal, 1e-14);
        assert_same_vector(size, ours.solution, theirs.solution, accuracy);
        assert_same_vector(size, ours.solution, x, accuracy);
        if (narrowest.product == NULL) {
            narrowest = ours;
        } else {
            assert_same_vector(3 * size, ours.product, narrowest.product, 0);
            free(ours.product);
        }
        mpx_matrix_destroy(matrix);
    }
    pattern->lanes = mpx_widest_lanes();
    free(narrowest.product);
    free(theirs.product);
    mpx_matrix_destroy(general);
    return theirs.pivots.negative;
}

/* Cells of ten unknowns with the same few elements, some of which reach into the next two cells. A
 * few cells have an element of their own, and some unknowns are held or in no element. */
enum { MOST_CELLS = 21, STRIDE = 10, ELEMENTS = 5, MOST_UNKNOWNS = STRIDE * (MOST_CELLS + 2) };

typedef struct random_row {
    int cells;
    int count[MOST_CELLS * ELEMENTS], unknowns[MOST_CELLS * ELEMENTS][6];
    bool held[MOST_UNKNOWNS];
    uint64_t seed;
} random_row;

static void list_random(const void *context, size_t element, mpx_unknown_list *list)
{
    const random_row *row = context;
    mpx_list_unknowns(list, row->unknowns[element], row->count[element]);
}

static void list_random_cells(const void *context, int *cell_of)
{
    const random_row *row = context;
    for (int i = 0; i < row->cells * ELEMENTS; i++) {
        cell_of[i] = i % row->cells;
    }
}

static void draw_element(uint64_t *seed, int first, int *count, int unknowns[6])
{
    const int reach = random_between(seed, 0, 1) < 0.1 ? 3 * STRIDE : STRIDE + 3;
    *count = (int)random_between(seed, 0, 7);
    int at = (int)random_between(seed, 0, reach);
    for (int i = 0; i < *count; i++) {
        unknowns[i] = first + at;
        at = (at + (int)random_between(seed, 1, 3)) % reach;
    }
}

static void draw_row(uint64_t seed, random_row *row)
{
    *row = (random_row){.cells = 1 + (int)(seed % MOST_CELLS), .seed = seed};
    for (int element = 0; element < ELEMENTS; element++) {
        uint64_t common = seed * ELEMENTS + (uint64_t)element;
        random_between(&common, 0, 1);
        for (int cell = 0; cell < row->cells; cell++) {
            const int index = element * row->cells + cell;
            uint64_t copy = common;
            const bool odd_one = random_between(&row->seed, 0, 1) < 0.03;
            draw_element(odd_one ? &row->seed : &copy, STRIDE * cell, &row->count[index],
                         row->unknowns[index]);
        }
    }
    for (int i = 0; i < MOST_UNKNOWNS; i++) {
        row->held[i] = i > 0 && random_between(&row->seed, 0, 1) < 0.02;
    }
}

/* The diagonal dominates, so that no order of elimination meets a small pivot. */
static void assemble_random(void *context, mpx_matrix *matrix)
{
    const random_row *row = context;
    uint64_t seed = row->seed;
    for (int element = 0; element < row->cells * ELEMENTS; element++) {
        const int size = row->count[element];
        double block[36];
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                block[size * i + j] = block[size * j + i] = random_between(&seed, -1, 1);
            }
        }
        mpx_matrix_add(matrix, (size_t)element, block);
    }
    for (int i = 0; i < matrix->size; i++) {
        *mpx_matrix_diagonal(matrix, i) += i % 3 == 0 ? -40 : 40;
    }
}

static void any_row_of_substructures_agrees_with_cholmod(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 300; seed++) {
        random_row row;
        draw_row(seed, &row);
        mpx_pattern pattern = {.unknown_count = STRIDE * (row.cells + 2),
                               .element_count = (size_t)(row.cells * ELEMENTS),
                               .held = row.held,
                               .context = &row,
                               .list_unknowns = list_random,
                               .substructure_count = (size_t)row.cells,
                               .list_substructures = list_random_cells};
        double x[MOST_UNKNOWNS];
        int negative = 0;
        for (int i = 0; i < pattern.unknown_count; i++) {
            x[i] = row.held[i] ? 0 : cos(i);
            negative += !row.held[i] && i % 3 == 0;
        }
        assert_int_equal(compare_with_cholmod(&pattern, assemble_random, &row, x, 1e-14), negative);
    }
}

typedef struct lattice_case {
    mp_mesh *snapshot;
    mpx_model *model;
    double *u, *force, *first_force, *axial_force;
    double factor; /* on axial_force, for the stiffness of beam-columns; zero for the tangent */
} lattice_case;

/* Destroys the mesh. */
static lattice_case lattice_of(mp_mesh *mesh)
{
    lattice_case self = {0};
    assert_ok(mpx_mesh_snapshot(mesh, &self.snapshot, &last_error));
    assert_ok(mpx_kind_of(mesh)->create(self.snapshot, &self.model, &last_error));
    mp_mesh_destroy(mesh);
    return self;
}

static void free_lattice(lattice_case *self)
{
    mpx_model_destroy(self->model);
    mp_mesh_destroy(self->snapshot);
    free(self->u);
}

static void assemble_lattice(void *context, mpx_matrix *matrix)
{
    lattice_case *self = context;
    if (self->factor != 0) {
        mpx_lattice_beam_columns((const mpx_lattice *)self->model, self->u, self->axial_force,
                                 self->factor, matrix);
    } else {
        mpx_model_internal_force(self->model, self->u, 1, true, self->force, matrix);
        assert_same_vector(self->model->size, self->force, self->first_force, 0);
    }
}

static mp_core *core_for(uint64_t variant, uint64_t *seed)
{
    if (variant % 4 == 0) {
        return core_of((const mp_dimensions[]){sample_cell((sample)(variant / 4 % SAMPLES))});
    }
    if (variant % 4 == 1) {
        return make_core((mp_shape)(MP_SHAPE_WEB + (int)(variant / 4 % 4)));
    }
    const cell_drawing cell = variant % 12 == 2 ? pratt_truss()
                              : variant % 4 == 2
                                  ? random_cell(seed)
                                  : seeded_cell((cell_kind)(variant / 4 % CELL_KINDS), seed);
    return drawn_core(&cell);
}

/* With hinges, springs, bulkheads, both sorts of bearing, and a second segment. */
static mp_mesh *mesh_for(uint64_t variant)
{
    uint64_t seed = variant;
    const size_t cells = 1 + (size_t)(variant * 7 % 19);
    mp_mesh *mesh =
        make_span(MP_MESH_LATTICE, core_for(variant, &seed), cells, MP_PINNED, MP_PINNED);
    const double length = mp_mesh_length(mesh);
    if (variant % 3 == 0) {
        add_bearing(mesh, (mp_bearing){.face = MP_FACE_BOTTOM,
                                       .held = MP_ROLLER,
                                       .x = 0.43 * length,
                                       .width = variant % 2 == 0 ? length / 5 : 0});
    }
    if (variant % 5 == 0) {
        mp_core *core = make_core(MP_SHAPE_WEB);
        assert_ok(mp_mesh_add_segment(mesh, core, 6, &last_error));
        assert_ok(mp_mesh_add_support(mesh, mp_mesh_length(mesh), MP_CLAMPED, &last_error));
        mp_core_destroy(core);
    }
    assert_ok(mp_mesh_set_member_divisions(mesh, 1 + (size_t)(variant / 2 % 3), &last_error));
    return mesh;
}

/* Their condition numbers reach 1e9. */
static void lattices_agree_with_cholmod(void **state)
{
    (void)state;
    int unstable = 0;
    for (uint64_t variant = 0; variant < 40; variant++) {
        lattice_case self = lattice_of(mesh_for(variant));
        const mpx_lattice *lattice = (const mpx_lattice *)self.model;
        const size_t size = self.model->size;
        self.u = new_vector(4 * size + lattice->element_count);
        self.force = self.u + size;
        self.first_force = self.u + 2 * size;
        self.axial_force = self.u + 4 * size;
        double *x = self.u + 3 * size;
        mpx_fill_random(self.model, 1, x);
        mpx_add_scaled(size, 1e-9 * self.model->characteristic_length, x, self.u);
        mpx_fill_random(self.model, 2, x);
        mpx_model_internal_force(self.model, self.u, 1, true, self.first_force, NULL);
        compare_with_cholmod(&self.model->pattern, assemble_lattice, &self, x, 1e-7);

        /* Some members are near the load that buckles them between clamps, and some are taut. */
        uint64_t seed = variant;
        for (size_t i = 0; i < lattice->member_count; i++) {
            const mpx_lattice_member *member = &lattice->members[i];
            const size_t element = member->first_element;
            self.axial_force[element] =
                member->properties->in_joint
                    ? 0
                    : mpx_frame_clamped_load(&lattice->elements[element].frame) *
                          pow(random_between(&seed, -0.99, 1.3), 3);
        }
        self.factor = 1;
        unstable +=
            compare_with_cholmod(&self.model->pattern, assemble_lattice, &self, x, 1e-7) > 0;
        free_lattice(&self);
    }
    assert_true(unstable > 20);
}

/* Some chords have turned past a half turn, and their neighbours in the lanes hardly at all. */
static void large_rotations_give_the_same_forces_at_every_width(void **state)
{
    (void)state;
    lattice_case self = lattice_of(mesh_for(5));
    mpx_model *model = self.model;
    self.u = new_vector(3 * model->size);
    double *force = self.u + model->size;
    double *first_force = self.u + 2 * model->size;
    uint64_t seed = 1;
    for (size_t i = 0; i < model->size; i++) {
        self.u[i] = pow(random_between(&seed, -1, 1), 15) * (model->is_rotation[i] ? 20 : 0.3);
    }
    model->pattern.lanes = 1;
    const double energy = mpx_model_internal_force(model, self.u, 1, true, first_force, NULL);
    for (model->pattern.lanes = 2; model->pattern.lanes <= widest_lanes();
         model->pattern.lanes *= 2) {
        assert_within(mpx_model_internal_force(model, self.u, 1, true, force, NULL), energy, 0);
        assert_same_vector(model->size, force, first_force, 0);
    }
    free_lattice(&self);
}

static mpx_batch_layout layout_of(mp_mesh *mesh)
{
    lattice_case self = lattice_of(mesh);
    mpx_batch_layout layout;
    assert_ok(mpx_batch_layout_build(&self.model->pattern, &layout, &last_error));
    free_lattice(&self);
    return layout;
}

static void like_cells_are_analysed_once(void **state)
{
    (void)state;
    mpx_batch_layout layout = layout_of(published_mesh(HEXAGONAL_CLAMPED, MP_MESH_LATTICE));
    const size_t lanes = (size_t)mpx_widest_lanes();
    assert_int_equal(layout.kind_count, 3); /* the two ends, and the 46 cells between */
    assert_int_equal(layout.batch_count, 2 + (46 + lanes - 1) / lanes);
    mpx_batch_layout_free(&layout);
}

static void cells_that_are_too_large_go_to_cholmod(void **state)
{
    (void)state;
    for (size_t variant = 0; variant < 4; variant++) {
        const bool too_large = variant % 2 == 1;
        mp_dimensions cell = sample_cell(HONEYCOMB);
        const size_t rows = variant >= 2 ? cell.rows : too_large ? 42 : 40;
        cell.height *= (double)rows / (double)cell.rows;
        cell.rows = rows;
        mp_mesh *mesh =
            make_span(MP_MESH_LATTICE, variant < 2 ? core_of(&cell) : make_core(MP_SHAPE_HEXAGONAL),
                      3, MP_CLAMPED, MP_CLAMPED);
        assert_ok(mp_mesh_set_member_divisions(mesh,
                                               variant < 2 ? 1
                                               : too_large ? 80
                                                           : 70,
                                               &last_error));
        add_uniform_load(mesh, -1);
        mp_solve *solves[2];
        for (int i = 0; i < 2; i++) {
            assert_ok(mp_solve_create(mesh, &solves[i], &last_error));
            assert_ok(mp_solve_set_geometry(solves[i], MP_GEOMETRY_LINEAR, &last_error));
            assert_ok(mp_solve_set_linear_solver(
                solves[i], i == 0 ? MP_LINEAR_SOLVER_AUTO : MP_LINEAR_SOLVER_CHOLMOD, &last_error));
            assert_ok(mp_solve_run(solves[i], &last_error));
        }
        assert_close(summary_of(solves[0]).max_deflection, summary_of(solves[1]).max_deflection,
                     1e-10);
        mp_solve_destroy(solves[0]);
        mp_solve_destroy(solves[1]);
        mpx_batch_layout layout = layout_of(mesh);
        assert_int_equal(layout.batch_count == 0, too_large);
        mpx_batch_layout_free(&layout);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_row_of_substructures_agrees_with_cholmod),
        cmocka_unit_test(lattices_agree_with_cholmod),
        cmocka_unit_test(large_rotations_give_the_same_forces_at_every_width),
        cmocka_unit_test(like_cells_are_analysed_once),
        cmocka_unit_test(cells_that_are_too_large_go_to_cholmod),
    };
    print_message("widths up to %d\n", widest_lanes());
    return cmocka_run_group_tests(tests, NULL, NULL);
}
