/* The drivers fall back on pivoting where LDL' cannot do without it. */
#include "static/driver.h"
#include "support.h"

/* Two unknowns with the stiffness ((d, 1), (1, d)), where d is the pattern's context. */
static double internal_force(const mpx_model *model, const double *u, double load_factor,
                             bool nonlinear, double *force, mpx_matrix *tangent)
{
    (void)load_factor;
    (void)nonlinear;
    const double d = *(const double *)model->pattern.context;
    force[0] += d * u[0] + u[1];
    force[1] += u[0] + d * u[1];
    if (tangent != NULL) {
        mpx_matrix_add(tangent, 0, (const double[]){d, 1, 1, d});
    }
    return u[0] * u[1] + d * (u[0] * u[0] + u[1] * u[1]) / 2;
}

static void both_unknowns(const void *context, size_t element, mpx_unknown_list *list)
{
    (void)context;
    (void)element;
    mpx_list_unknown(list, 0);
    mpx_list_unknown(list, 1);
}

static void solve_with_diagonal(double diagonal)
{
    static const mpx_model_ops ops = {.internal_force = internal_force};
    bool none[2] = {false, false};
    double load[2] = {3, 5};
    const mpx_model model = {.ops = &ops,
                             .pattern = {.unknown_count = 2,
                                         .element_count = 1,
                                         .held = none,
                                         .context = &diagonal,
                                         .list_unknowns = both_unknowns},
                             .size = 2,
                             .held = none,
                             .is_rotation = none,
                             .characteristic_length = 1,
                             .load = load};
    const mpx_settings settings = mpx_default_settings();
    const mpx_monitor monitor = {0};
    mpx_state converged = {0};
    mpx_driver driver;
    assert_ok(mpx_driver_init(&driver, &model, &settings, &monitor, &converged, &last_error));
    assert_ok(mpx_linearise(&driver, 1));
    assert_false(mpx_positive_definite(&driver.pivots));
    if (mp_has_feature(MP_FEATURE_UMFPACK)) {
        assert_ok(mpx_matrix_solve(driver.factored, driver.residual, &last_error));
        assert_close(driver.residual[0], 5, 1e-14);
        assert_close(driver.residual[1], 3, 1e-14);
    } else {
        assert_int_equal(driver.factored == NULL, diagonal == 0);
    }
    mpx_driver_free(&driver);
}

static void a_zero_or_tiny_pivot_is_passed_by_pivoting(void **state)
{
    (void)state;
    solve_with_diagonal(0);
    solve_with_diagonal(1e-17);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_zero_or_tiny_pivot_is_passed_by_pivoting)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
