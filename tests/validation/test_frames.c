/* Large-rotation benchmarks for the frame element and the nonlinear methods, on a plain chain of
 * elements. It has only the operations that those methods call. */
#include "element/frame.h"
#include "linalg/vector.h"
#include "static/arc_length.h"
#include "static/newton.h"
#include "support.h"

#define ELEMENTS 40
#define SIZE (3 * (ELEMENTS + 1))
#define TIP (3 * ELEMENTS)

typedef struct chain {
    mpx_model model;
    mpx_frame_element elements[ELEMENTS];
    bool held[SIZE], is_rotation[SIZE];
    double load[SIZE];
    size_t watched; /* the node whose uy goes into the history */
    mpx_state state;
} chain;

static double internal_force(const mpx_model *model, const double *u, double load_factor,
                             bool nonlinear, double *force, mpx_matrix *tangent)
{
    double energy = 0;
    for (size_t i = 0; i < ELEMENTS; i++) {
        const mpx_frame_element *element = &((const chain *)model)->elements[i];
        mpx_frame_state now;
        double values[36];
        energy += mpx_frame_deform(element, u + 3 * i, load_factor, nonlinear, &now);
        mpx_frame_force(&now, values);
        mpx_add_scaled(6, 1, values, force + 3 * i);
        if (tangent != NULL) {
            mpx_frame_tangent(element, &now, nonlinear, values);
            mpx_matrix_add(tangent, i, values);
        }
    }
    return energy;
}

static double watched_uy(const mpx_model *model, const double *u)
{
    return u[3 * ((const chain *)model)->watched + 1];
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the signature is that of mpx_model_ops */
static double max_deflection(const mpx_model *model, const double *u, double *x)
{
    assert_null(x);
    return watched_uy(model, u);
}

static void list_unknowns(const void *context, size_t element, mpx_unknown_list *list)
{
    (void)context;
    for (int i = 0; i < 6; i++) {
        mpx_list_unknown(list, 3 * (int)element + i);
    }
}

static void follow(chain *frame, mp_method method, mp_linear_solver solver, mp_status expected)
{
    static const mpx_model_ops ops = {.internal_force = internal_force,
                                      .max_deflection = max_deflection,
                                      .max_translation = watched_uy};
    const double length = frame->elements[0].length;
    frame->model = (mpx_model){.ops = &ops,
                               .pattern = {.unknown_count = SIZE,
                                           .element_count = ELEMENTS,
                                           .held = frame->held,
                                           .list_unknowns = list_unknowns},
                               .size = SIZE,
                               .held = frame->held,
                               .is_rotation = frame->is_rotation,
                               .extent = ELEMENTS * length,
                               .characteristic_length = length,
                               .load = frame->load};
    for (int i = 0; i < SIZE; i++) {
        frame->is_rotation[i] = i % 3 == 2;
    }
    mpx_settings settings = mpx_default_settings();
    settings.linear_solver = solver;
    const mpx_monitor monitor = {0};
    mpx_driver driver;
    assert_ok(mpx_state_init(&frame->state, &frame->model, &last_error));
    frame->state.nonlinear = true;
    assert_ok(
        mpx_driver_init(&driver, &frame->model, &settings, &monitor, &frame->state, &last_error));
    assert_fails(mpx_method_run(method == MP_METHOD_NEWTON ? mpx_newton_method(&driver, 1)
                                                           : mpx_arc_length_method(&driver),
                                &last_error),
                 expected, "");
    mpx_driver_free(&driver);
}

/* L = 1 and EI = 1. */
static chain cantilever(void)
{
    chain frame = {.held = {true, true, true}, .watched = ELEMENTS};
    for (int i = 0; i < ELEMENTS; i++) {
        frame.elements[i] = mpx_frame_make(1.0 / ELEMENTS, 0, 1e8, 1, 0);
    }
    return frame;
}

static void the_elastica_under_a_tip_force(void **state)
{
    (void)state;
    /* P L^2 / EI, w / L and u / L of the exact elastica, by tests/reference/closed_forms.py. */
    const double exact[4][3] = {{1, 0.301721, 0.056433},
                                {2, 0.493457, 0.160642},
                                {5, 0.713792, 0.387628},
                                {10, 0.810609, 0.554996}};
    for (int i = 0; i < 8; i++) {
        chain frame = cantilever();
        frame.load[TIP + 1] = exact[i / 2][0];
        follow(&frame, i % 2 ? MP_METHOD_ARC_LENGTH : MP_METHOD_NEWTON, MP_LINEAR_SOLVER_AUTO,
               MP_OK);
        assert_within(frame.state.u[TIP + 1], exact[i / 2][1], 1e-6);
        assert_within(-frame.state.u[TIP], exact[i / 2][2], 1e-6);
        assert_true(isinf(frame.state.critical_load_factor));
        mpx_state_free(&frame.state);
    }
}

static void a_tip_moment_closes_the_circle(void **state)
{
    (void)state;
    chain frame = cantilever();
    frame.load[TIP + 2] = 2 * PI;
    follow(&frame, MP_METHOD_NEWTON, MP_LINEAR_SOLVER_AUTO, MP_OK);
    assert_within(frame.state.u[TIP], -1, 1e-9);
    assert_within(frame.state.u[TIP + 1], 0, 1e-9);
    assert_within(frame.state.u[TIP + 2], 2 * PI, 1e-9);
    assert_within(frame.state.u[TIP / 2 + 1], 1 / PI, 1e-6);
    mpx_state_free(&frame.state);
}

/* With a tip angle of 60 degrees, P L^2 / EI = K(1/2)^2 and w / L = 1 / K(1/2). */
static void a_straight_column_goes_on_as_the_elastica(void **state)
{
    (void)state;
    const double elliptic_k = 1.685750354812596;
    for (int method = MP_METHOD_NEWTON; method <= MP_METHOD_ARC_LENGTH; method += 2) {
        chain frame = cantilever();
        frame.load[TIP] = -elliptic_k * elliptic_k;
        follow(&frame, (mp_method)method, MP_LINEAR_SOLVER_AUTO, MP_OK);
        assert_close(frame.state.critical_load_factor, pow(PI / 2 / elliptic_k, 2), 3e-4);
        assert_close(fabs(frame.state.u[TIP + 2]), PI / 3, 1e-5);
        assert_close(fabs(frame.state.u[TIP + 1]), 1 / elliptic_k, 1e-5);
        mpx_state_free(&frame.state);
    }
}

static chain lees_frame(double load)
{
    chain frame = {.held = {true, true, [TIP] = true, true}, .watched = 24};
    for (int i = 0; i < ELEMENTS; i++) {
        frame.elements[i] = mpx_frame_make(i < 20 ? 0 : 6, i < 20 ? 6 : 0, 720 * 6, 720 * 2, 0);
    }
    frame.load[3 * frame.watched + 1] = -load;
    return frame;
}

/* The first limit load is published as 1.86. A separate implementation of the same elements, whose
 * code we do not have, gives 1.856. */
static void lees_frame_snaps_back(void **state)
{
    (void)state;
    chain jumped = lees_frame(2.5);
    follow(&jumped, MP_METHOD_NEWTON, MP_LINEAR_SOLVER_AUTO, MP_OK);
    assert_close(2.5 * jumped.state.critical_load_factor, 1.856, 1e-3);

    for (int pivoting = 0; pivoting <= mp_has_feature(MP_FEATURE_UMFPACK); pivoting++) {
        chain frame = lees_frame(2.5);
        follow(&frame, MP_METHOD_ARC_LENGTH,
               pivoting ? MP_LINEAR_SOLVER_UMFPACK : MP_LINEAR_SOLVER_AUTO, MP_OK);
        assert_close(2.5 * frame.state.critical_load_factor, 1.856, 1e-3);
        const mp_step *steps = frame.state.steps.items;
        bool snaps_back = false;
        bool pulls = false;
        for (size_t i = 1; i < frame.state.steps.count; i++) {
            snaps_back |= steps[i].max_deflection > steps[i - 1].max_deflection &&
                          steps[i].unstable_modes == 1;
            pulls |= steps[i].load_factor < 0;
        }
        assert_true(snaps_back && pulls);
        /* Following the path and jumping across it end in the same state. */
        assert_close(frame.state.u[73], jumped.state.u[73], 1e-7);
        mpx_state_free(&frame.state);
    }
    mpx_state_free(&jumped.state);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_elastica_under_a_tip_force),
        cmocka_unit_test(a_tip_moment_closes_the_circle),
        cmocka_unit_test(a_straight_column_goes_on_as_the_elastica),
        cmocka_unit_test(lees_frame_snaps_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
