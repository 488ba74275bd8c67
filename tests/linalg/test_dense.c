/* SPDX-License-Identifier: MIT */
/* The dense factoriser, against CHOLMOD and against a product with a known solution. */
#include "base/tuning.h"
#include "linalg/backend.h"
#include "linalg/dense.h"
#include "support.h"

enum { SIZE = 30, BLOCK = 3, SIDES = 5 };

/* A ring with chords, which fills in when it is factorised. The last element has no unknown. */
static void ring_unknowns(const void *context, size_t element, mpx_unknown_list *list)
{
    (void)context;
    static const int ahead[BLOCK] = {7, 0, 1};
    for (int i = 0; i < BLOCK && element < SIZE; i++) {
        mpx_list_unknown(list, ((int)element + ahead[i]) % SIZE);
    }
}

static const bool held[SIZE] = {[0] = true, [11] = true, [12] = true};
static const mpx_pattern ring = {
    .unknown_count = SIZE, .element_count = SIZE + 1, .held = held, .list_unknowns = ring_unknowns};

static mpx_matrix *make_ring(bool dense, double diagonal)
{
    mpx_matrix *matrix = NULL;
    assert_ok(dense ? mpx_dense_create(&ring, &matrix, &last_error)
                    : mpx_matrix_create(&ring, MPX_CHOLMOD, &matrix, &last_error));
    uint64_t seed = 5;
    for (size_t element = 0; element < ring.element_count; element++) {
        double block[BLOCK * BLOCK];
        for (int i = 0; i < BLOCK; i++) {
            for (int j = 0; j <= i; j++) {
                block[BLOCK * i + j] = block[BLOCK * j + i] = random_between(&seed, -1, 1);
            }
        }
        mpx_matrix_add(matrix, element, block);
    }
    for (int i = 0; i < SIZE; i++) {
        *mpx_matrix_diagonal(matrix, i) += diagonal;
    }
    return matrix;
}

static mpx_pivots factor(mpx_matrix *matrix)
{
    mpx_pivots pivots;
    assert_ok(mpx_matrix_factor(matrix, &pivots, &last_error));
    return pivots;
}

static void it_multiplies_and_solves_for_one_side_or_five(void **state)
{
    (void)state;
    mpx_matrix *dense = make_ring(true, 10);
    mpx_matrix *sparse = make_ring(false, 10);
    double x[SIDES][SIZE];
    double single[SIDES][SIZE];
    double five[SIZE][SIDES];
    for (int side = 0; side < SIDES; side++) {
        for (int i = 0; i < SIZE; i++) {
            x[side][i] = held[i] ? 0 : sin(i + 40 * side);
        }
        double expected[SIZE];
        mpx_matrix_multiply(sparse, sparse->values, x[side], expected);
        mpx_matrix_multiply(dense, dense->values, x[side], single[side]);
        for (int i = 0; i < SIZE; i++) {
            assert_within(single[side][i], expected[i], 1e-13);
            five[i][side] = expected[i];
        }
    }
    assert_false(factor(dense).singular);
    mpx_dense_solve_five(dense, five);
    for (int side = 0; side < SIDES; side++) {
        assert_ok(mpx_matrix_solve(dense, single[side], &last_error));
        for (int i = 0; i < SIZE; i++) {
            assert_within(single[side][i], x[side][i], 1e-13);
            assert_within(five[i][side], x[side][i], 1e-13);
        }
    }
    mpx_matrix_destroy(dense);
    mpx_matrix_destroy(sparse);
}

static void it_finds_the_inertia_that_cholmod_does(void **state)
{
    (void)state;
    for (int diagonal = -5; diagonal <= 5; diagonal++) {
        mpx_matrix *dense = make_ring(true, diagonal);
        mpx_matrix *sparse = make_ring(false, diagonal);
        assert_int_equal(factor(dense).negative, factor(sparse).negative);
        mpx_matrix_destroy(dense);
        mpx_matrix_destroy(sparse);
    }
}

static void it_names_an_unknown_without_stiffness(void **state)
{
    (void)state;
    const double useless[] = {0, (double)NAN};
    for (size_t variant = 0; variant < 2; variant++) {
        mpx_matrix *matrix = make_ring(true, 0);
        mpx_matrix_clear(matrix);
        for (int i = 0; i < SIZE; i++) {
            *mpx_matrix_diagonal(matrix, i) = i == 17 ? useless[variant] : 1;
        }
        const mpx_pivots pivots = factor(matrix);
        assert_true(pivots.singular);
        assert_int_equal(pivots.weakest_unknown, 17);
        mpx_matrix_destroy(matrix);
    }
}

static void only_free_unknowns_count_towards_its_limit(void **state)
{
    (void)state;
    bool is_held[MPX_MOST_DENSE_UNKNOWNS + 1] = {false};
    const mpx_pattern pattern = {.unknown_count = MPX_MOST_DENSE_UNKNOWNS + 1, .held = is_held};
    assert_false(mpx_suits_dense(&pattern));
    is_held[3] = true;
    assert_true(mpx_suits_dense(&pattern));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_multiplies_and_solves_for_one_side_or_five),
        cmocka_unit_test(it_finds_the_inertia_that_cholmod_does),
        cmocka_unit_test(it_names_an_unknown_without_stiffness),
        cmocka_unit_test(only_free_unknowns_count_towards_its_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
