/* Each backend against a dense product, and against known inertia. */
#include "linalg/backend.h"
#include "support.h"

#define ELEMENTS 6
#define MOST (4 * (ELEMENTS + 1))

/* A chain of nodes with `*context` unknowns each. */
static void chain_unknowns(const void *context, size_t element, mpx_unknown_list *list)
{
    const int block = *(const int *)context;
    for (int i = 0; i < 2 * block; i++) {
        mpx_list_unknown(list, block * (int)element + i);
    }
}

static mpx_matrix *make_chain(const int *block, const bool *held, mpx_backend backend)
{
    const mpx_pattern pattern = {.unknown_count = *block * (ELEMENTS + 1),
                                 .element_count = ELEMENTS,
                                 .held = held,
                                 .context = block,
                                 .list_unknowns = chain_unknowns};
    mpx_matrix *matrix = NULL;
    assert_ok(mpx_matrix_create(&pattern, backend, &matrix, &last_error));
    return matrix;
}

static size_t backend_count(void)
{
    return mp_has_feature(MP_FEATURE_UMFPACK) ? 3 : 2;
}

static void fill_randomly(mpx_matrix *matrix, int block, bool symmetric, double dense[MOST][MOST])
{
    uint64_t seed = 3;
    const int size = 2 * block;
    for (int element = 0; element < ELEMENTS; element++) {
        double values[64];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                const double fresh = random_between(&seed, -1, 1) + (i == j ? 9 : 0);
                values[size * i + j] = symmetric && j < i ? values[size * j + i] : fresh;
                dense[block * element + i][block * element + j] += values[size * i + j];
            }
        }
        mpx_matrix_add(matrix, (size_t)element, values);
    }
}

static void check_against_dense(int block, mpx_backend backend)
{
    const bool held[MOST] = {[0] = true, [5] = true, [6] = true, [13] = true};
    double dense[MOST][MOST] = {{0}};
    mpx_matrix *matrix = make_chain(&block, held, backend);
    fill_randomly(matrix, block, backend != MPX_UMFPACK, dense);
    double x[MOST] = {0};
    double b[MOST] = {0};
    for (int j = 0; j < matrix->size; j++) {
        x[j] = held[j] ? 0 : sin(j);
        for (int i = 0; i < matrix->size; i++) {
            b[i] += dense[i][j] * x[j];
        }
    }
    if (backend != MPX_UMFPACK) {
        double product[MOST];
        mpx_matrix_multiply(matrix, matrix->values, x, product);
        for (int i = 0; i < matrix->size; i++) {
            assert_within(product[i], held[i] ? 0 : b[i], 1e-13);
        }
    }
    mpx_pivots pivots;
    assert_ok(mpx_matrix_factor(matrix, &pivots, &last_error));
    assert_true(mpx_positive_definite(&pivots));
    assert_ok(mpx_matrix_solve(matrix, b, &last_error));
    for (int i = 0; i < matrix->size; i++) {
        assert_within(b[i], x[i], 1e-13);
    }
    mpx_matrix_destroy(matrix);
}

static void every_backend_solves_and_multiplies(void **state)
{
    (void)state;
    for (int block = 2; block <= 4; block++) {
        for (size_t backend = 0; backend < backend_count(); backend++) {
            check_against_dense(block, (mpx_backend)backend);
        }
    }
}

/* `block` chains of unit springs, held at both ends, less `shift` on the diagonal. */
static mpx_pivots factor_springs(int block, mpx_backend backend, double shift)
{
    const int size = 2 * block;
    bool held[MOST] = {false};
    double springs[64] = {0};
    for (int i = 0; i < block; i++) {
        const int far = block + i;
        held[i] = held[block * ELEMENTS + i] = true;
        springs[size * i + i] = springs[size * far + far] = 1 - shift / 2;
        springs[size * i + far] = springs[size * far + i] = -1;
    }
    mpx_matrix *matrix = make_chain(&block, held, backend);
    for (size_t element = 0; element < ELEMENTS; element++) {
        mpx_matrix_add(matrix, element, springs);
    }
    mpx_pivots pivots;
    assert_ok(mpx_matrix_factor(matrix, &pivots, &last_error));
    mpx_matrix_destroy(matrix);
    return pivots;
}

/* Each chain has the eigenvalues 2 - 2 cos(k pi / ELEMENTS). */
static void negative_pivots_count_eigenvalues(void **state)
{
    (void)state;
    for (int k = 0; k < ELEMENTS; k++) {
        const double between = 2 - 2 * cos((k + 0.43) * PI / ELEMENTS);
        for (int block = 3; block <= 4; block++) {
            assert_int_equal(factor_springs(block, MPX_FASTEST_SYMMETRIC, between).negative,
                             block * k);
            assert_int_equal(factor_springs(block, MPX_CHOLMOD, between).negative, block * k);
        }
    }
}

static void singular_and_non_finite_matrices_are_flagged(void **state)
{
    (void)state;
    for (size_t variant = 0; variant < 2 * backend_count(); variant++) {
        const int block = 3 + (int)(variant % 2);
        const mpx_backend backend = (mpx_backend)(variant / 2);
        assert_true(factor_springs(block, backend, 2).singular);
        assert_true(factor_springs(block, backend, (double)NAN).singular);
        assert_false(factor_springs(block, backend, 0).singular);
    }
}

static void the_pattern_chooses_the_backend(void **state)
{
    (void)state;
    const bool held[MOST] = {false};
    const mpx_matrix_ops *chosen[5] = {NULL};
    for (int block = 1; block <= 4; block++) {
        mpx_matrix *matrix =
            make_chain(&block, held, block > 1 ? MPX_FASTEST_SYMMETRIC : MPX_CHOLMOD);
        chosen[block] = matrix->ops;
        mpx_matrix_destroy(matrix);
    }
    assert_ptr_equal(chosen[2], chosen[1]);
    assert_ptr_equal(chosen[3], chosen[1]);
    assert_ptr_not_equal(chosen[4], chosen[1]);
}

/* One element with K = I + 1 1', for which K x = 1 gives x = 1 / (n + 1). With 300 unknowns it is
 * more than a byte can count. */
static void an_element_may_have_any_number_of_unknowns(void **state)
{
    (void)state;
    enum { SIZE = 300 };
    static const bool held[SIZE];
    static double block[SIZE * SIZE];
    for (int i = 0; i < SIZE * SIZE; i++) {
        block[i] = i % (SIZE + 1) == 0 ? 2 : 1;
    }
    const int half = SIZE / 2;
    const mpx_pattern pattern = {.unknown_count = SIZE,
                                 .element_count = 1,
                                 .held = held,
                                 .context = &half,
                                 .list_unknowns = chain_unknowns};
    for (size_t backend = 0; backend < backend_count(); backend++) {
        mpx_matrix *matrix = NULL;
        mpx_pivots pivots;
        double x[SIZE];
        for (int i = 0; i < SIZE; i++) {
            x[i] = 1;
        }
        assert_ok(mpx_matrix_create(&pattern, (mpx_backend)backend, &matrix, &last_error));
        mpx_matrix_add(matrix, 0, block);
        assert_ok(mpx_matrix_factor(matrix, &pivots, &last_error));
        assert_ok(mpx_matrix_solve(matrix, x, &last_error));
        for (int i = 0; i < SIZE; i++) {
            assert_close(x[i], 1.0 / (SIZE + 1), 1e-11);
        }
        mpx_matrix_destroy(matrix);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_backend_solves_and_multiplies),
        cmocka_unit_test(negative_pivots_count_eigenvalues),
        cmocka_unit_test(the_pattern_chooses_the_backend),
        cmocka_unit_test(singular_and_non_finite_matrices_are_flagged),
        cmocka_unit_test(an_element_may_have_any_number_of_unknowns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
