/* SPDX-License-Identifier: MIT */
/* Load cases, combinations and limits. commands/test_cases.py checks the loads that they give. */
#include "fixture.h"

#include "model/combinations.h"
#include "warnings/unused_settings.h"

#include <math.h>

/* Lines 1 to 11: a simple span of 3 m. */
#define SPAN WEB_BEAM "supports: [{x: start, type: pinned}, {x: end, type: roller}]\n"

/* Lines 1 to 15. */
#define CASES                                                                                      \
    SPAN "cases:\n"                                                                                \
         "- {name: cargo, loads: [{type: pressure, p: 5 kPa}, {type: self_weight}]}\n"             \
         "- {name: wheel, moving: true, loads: [{type: point, x: 1, fy: -10}]}\n"                  \
         "- {name: crew, loads: [{type: mass, x: 2, mass: 80}]}\n"

/* Lines 1 to 19. */
#define DESIGN                                                                                     \
    CASES "combinations:\n"                                                                        \
          "- {name: strength, factors: {cargo: 1.35, wheel: -1.5, crew: 0}}\n"                     \
          "- {name: service, factors: {cargo: 1, crew: 1}}\n"                                      \
          "limits: {deflection: 10 mm, buckling: 2, frequency: 8 Hz, accept: [bearing_pulls]}\n"

static double limit_from(const char *text, const char *set, enum limit limit)
{
    return read_text(text, set)->combinations[0].limits.values[limit];
}

static void without_cases_the_loads_are_one_combination(void **state)
{
    (void)state;
    const struct model *model = read_text(SPAN "cases:\ncombinations: []\nlimits:\n", NULL);
    assert_int_equal(model->combination_count, 1);
    assert_string_equal(model->combinations[0].name, "loads");
    assert_true(model->combinations[0].limits.values[LIMIT_BUCKLING] == 1);
    assert_null(model->combinations[0].limits.sources[LIMIT_BUCKLING]);
    assert_false(model->has_limits);
    assert_false(read_text(SPAN, "limits={deflection: null, accept: too_slender}")->has_limits);
    assert_true(read_text(SPAN, "limits.buckling=1")->has_limits);
}

static void without_combinations_each_case_is_one(void **state)
{
    (void)state;
    const struct model *model = read_text(CASES, "limits.utilisation=0.5");
    assert_int_equal(model->combination_count, 3);
    const struct model_combination *wheel = &model->combinations[1];
    assert_string_equal(wheel->name, "wheel");
    assert_true(wheel->factors[0] == 0 && wheel->factors[1] == 1 && wheel->factors[2] == 0);
    assert_ptr_equal(wheel->moving, &model->cases[1]);
    assert_true(wheel->limits.values[LIMIT_UTILISATION] == 0.5);
    assert_null(model->combinations[0].moving);
    assert_null(model->warnings);
}

static void a_combination_changes_the_limits_key_by_key(void **state)
{
    (void)state;
    const struct model *model = read_text(
        DESIGN, "combinations.0.limits={deflection: null, buckling: ~, utilization: 0.9, accept: "
                "[snap_through, Thick Members]}");
    const struct model_limits *own = &model->combinations[0].limits;
    assert_true(own->values[LIMIT_DEFLECTION] == 0 && !own->sources[LIMIT_DEFLECTION]);
    assert_true(own->values[LIMIT_BUCKLING] == 1 && !own->sources[LIMIT_BUCKLING]);
    assert_true(own->values[LIMIT_UTILISATION] == 0.9 && own->values[LIMIT_FREQUENCY] == 8);
    assert_int_equal(own->accepted, 1U << MP_WARNING_SNAP_THROUGH | 1U << MP_WARNING_THICK_MEMBERS);
    const struct model_limits *common = &model->combinations[1].limits;
    assert_true(common->values[LIMIT_DEFLECTION] == 0.01 && common->values[LIMIT_BUCKLING] == 2);
    assert_true(common->values[LIMIT_UTILISATION] == 0);
    assert_int_equal(common->accepted, 1U << MP_WARNING_BEARING_PULLS);
    model = read_text(DESIGN, "combinations.0.limits.accept=null");
    assert_int_equal(model->combinations[0].limits.accepted, 0);
}

static void limits_are_read_as_engineers_write_them(void **state)
{
    (void)state;
    expect_close(limit_from(SPAN, "limits.deflection=span/300", LIMIT_DEFLECTION), 0.01, 1e-15);
    expect_close(limit_from(SPAN, "limits.deflection=L / 1 000", LIMIT_DEFLECTION), 0.003, 1e-15);
    expect_close(limit_from(SPAN, "limits.deflection=0.5 in", LIMIT_DEFLECTION), 0.0127, 1e-15);
    expect_close(limit_from(SPAN, "limits.utilisation=80 %", LIMIT_UTILISATION), 0.8, 1e-15);
    expect_close(limit_from(SPAN, "limits.Utilization=120%", LIMIT_UTILISATION), 1.2, 1e-15);
    expect_close(limit_from(SPAN, "limits.frequency=1.2 kHz", LIMIT_FREQUENCY), 1200, 1e-15);
}

static void the_span_is_the_longest_stretch_without_vertical_support(void **state)
{
    (void)state;
    static const struct {
        const char *supports;
        double span;
    } examples[] = {
        {"supports=[{x: 0, type: clamped}]", 3},
        {"supports=[{x: end, type: roller}, {x: 0, type: pinned}, {x: 1.2, type: roller}]", 1.8},
        {"supports=[{x: 2, type: pinned}, {x: 2.5, type: roller}]", 2},
        {"supports=[{x: 0.5, type: pinned}, {x: 1.1, springs: {uy: 1e6}}]", 1.9},
        {"supports=[{x: 0, type: pinned}, {x: 1.6, displacements: {uy: 0}}]", 1.6},
        {"supports=[{x: 0, type: clamped}, {x: 1, type: guided}, {x: 2, springs: {uy: 0}}]", 3}};
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        expect_close(limit_from(WEB_BEAM "limits: {deflection: span/100}", examples[i].supports,
                                LIMIT_DEFLECTION),
                     examples[i].span / 100, 1e-14);
    }
}

static void names_are_matched_as_typed(void **state)
{
    (void)state;
    static const char text[] =
        SPAN "cases: [{name: q, loads: []}, {name: q_start, loads: []}, {name: Q, loads: []},\n"
             "  {name: R\u00E4der, loads: []}, {name: name, loads: []}, {name: title, loads: []}]\n"
             "combinations:\n"
             "- {name: a, factors: &f {title: 6, name: 5, R\u00E4der: 4, Q: 3, q_start: 2, q: 1}}\n"
             "- {name: A, factors: {<<: *f, q: 7}}\n";
    const struct model *model = read_text(text, "combinations.1.factors.Q=8");
    static const double merged[] = {7, 2, 8, 4, 5, 6};
    for (size_t i = 0; i < COUNT_OF(merged); i++) {
        assert_true(model->combinations[0].factors[i] == (double)(i + 1));
        assert_true(model->combinations[1].factors[i] == merged[i]);
    }
    model = read_text(text, "combinations.1.factors={q: 9, Q: 10}");
    assert_true(model->combinations[1].factors[0] == 9 && model->combinations[1].factors[2] == 10);
}

static void an_accent_may_be_a_character_of_its_own(void **state)
{
    (void)state;
    static const char text[] =
        SPAN "cases: [{name: Ra\u0308der, loads: []}, {name: Rader, loads: []},\n"
             "  {name: R\u00E1der, loads: []}]\n"
             "combinations: [{name: a, factors: {R\u00E4der: 2, Ra\u0301der: 3}}]\n";
    const double *factors = read_text(text, NULL)->combinations[0].factors;
    assert_true(factors[0] == 2 && factors[1] == 0 && factors[2] == 3);
    expect_refusal(text, "cases.1.name=R\u00E4der", "--set", "already named");
    expect_refusal(text, "combinations.0.factors={R\u00E4der: 1, Ra\u0308der: 2}", "--set",
                   "repeated");
}

static void selecting_leaves_one_combination(void **state)
{
    (void)state;
    const struct model *all = read_text(DESIGN, "combinations.1.limits.buckling=3");
    struct problem problem;
    struct model model = *all;
    assert_true(model_select(&model, NULL, &problem));
    assert_int_equal(model.combination_count, 2);
    assert_true(model_select(&model, "service", &problem));
    assert_int_equal(model.combination_count, 1);
    assert_true(model.combinations[0].limits.values[LIMIT_BUCKLING] == 3);
    model = *all;
    assert_true(model_select(&model, "wheel", &problem));
    assert_true(model.combinations[0].factors[0] == 0 && model.combinations[0].factors[1] == 1);
    assert_true(model.combinations[0].limits.values[LIMIT_BUCKLING] == 2);
    model = *all;
    assert_false(model_select(&model, "Strenght", &problem));
    expect_contains(problem.message, "did you mean 'strength'?");
    assert_false(model_select(&model, "snow", &problem));
    expect_contains(problem.message, "'cargo', 'wheel', 'crew', 'strength', 'service'");
}

static void the_scale_multiplies_all_but_the_masses(void **state)
{
    (void)state;
    const struct model *model = read_text(
        WEB_BEAM
        "supports: [{x: 0, type: clamped, displacements: {uy: 2 mm}}]\n"
        "loads: [{type: temperature, top: 10, bottom: 4}, {type: self_weight, gravity: 8}]\n"
        "cases: [{name: crew, loads: [{type: mass, x: 2, mass: 80}]}]\n"
        "combinations: [{name: all, factors: {crew: 1.5}}]\n",
        NULL);
    struct arena arena = {0};
    struct model loaded;
    model_combine(&loaded, model, (struct loading){model->combinations, 1, 3}, &arena);
    expect_close(loaded.supports[0].displacement[MP_UY], 0.006, 1e-15);
    assert_int_equal(loaded.load_count, 4);
    assert_true(loaded.loads[0].top == 30 && loaded.loads[0].bottom == 12);
    assert_true(loaded.loads[1].gravity == 24);
    assert_true(loaded.loads[2].mass == 80 && loaded.loads[2].x == 2);
    expect_close(80 * 24 - loaded.loads[3].force[MP_UY], 3 * 1.5 * 80 * 8, 1e-15);
    assert_true(isnan(loaded.applied_position));
    assert_true(model->supports[0].displacement[MP_UY] == 0.002 && model->loads[0].top == 10);
    arena_free(&arena);
}

static const char *warning_before_check(const char *text, const char *set)
{
    struct model model = *read_text(text, set);
    warn_before_check(&model);
    return model.warnings ? model.warnings->message : "";
}

static void what_counts_nowhere_is_pointed_out(void **state)
{
    (void)state;
    assert_string_equal(warning_before_check(DESIGN, NULL), "");
    assert_string_equal(warning_before_check(DESIGN, "limits.frequency=null"), "");
    assert_string_equal(warning_before_check(CASES, "limits.frequency=8"), "");
    expect_contains(warning_before_check(CASES, NULL),
                    "m:15: cases[2].loads[0]: this mass has no effect in 'crew'");
    expect_contains(warning_before_check(SPAN, "loads=[{type: mass, x: 1, mass: 1}]"), "no effect");
    expect_contains(warning_before_check(DESIGN, "combinations.0.factors.wheel=null"),
                    "m:14: cases[1]: no combination has the case 'wheel'");
    const char *expands = "core.thermal_expansion=1e-5";
    expect_contains(warning_before_check(DESIGN, expands), "type: temperature");
    assert_string_equal(
        warning_before_check(SPAN "cases: [{name: sun, loads: [{type: heat, top: 9}]}]", expands),
        "");
}

static void mistakes_are_refused_by_place(void **state)
{
    (void)state;
    static const char *const examples[][3] = {
        {"cases.1.name=cargo", "--set: cases[1].name", "a case is already named 'cargo'"},
        {"combinations.0.name=crew", "--set: combinations[0].name", "a case is already named"},
        {"combinations.0.name=service", "m:18: combinations[1].name", "a combination is already"},
        {"cases.0.name=null", "m:13: cases[0]", "'name' is missing"},
        {"cases.0.name=", "--set: cases[0].name", "expected a name"},
        {"cases.0.name=a\tb", "--set: cases[0].name", "control characters"},
        {"cases.0.loads=null", "m:13: cases[0]", "'loads' is missing"},
        {"cases.0.factor=2", "--set: cases[0].factor", "in a combination"},
        {"cases.0.moving=true", "--set: cases[0].moving", "nothing can move"},
        {"cases.1.loads.0.x=4", "--set: cases[1].loads[0].x", "beyond the beam"},
        {"cases.0={name: cargo, moving: yes, loads: [{type: point, x: 0, fy: 1}]}",
         "m:17: combinations[0].factors.wheel", "what moves together in one case"},
        {"cases.2.loads.1.type=weight", "m:18: combinations[1].factors.crew", "count twice"},
        {"loads.0.type=weight", "m:13: cases[0].loads[1]", "also in the top-level loads"},
        {"cases.0.loads.2.type=weight", "--set: cases[0].loads[2]", "listed twice"},
        {"combinations.0.factors.Cargo=1", "--set", "did you mean 'cargo'?"},
        {"combinations.0.factors.snow=1", "--set", "one of: 'cargo', 'wheel', 'crew'"},
        {"combinations.1.factors.strength=1", "--set", "is a combination"},
        {"combinations.0.factors=[cargo]", "--set", "such as {cargo: 1.5}"},
        {"combinations.0.factors={cargo, wheel}", "--set", "the value is missing"},
        {"combinations.0.factors={cargo: 1,35}", "--set", "comma in '1,35'"},
        {"combinations.0.factors={cargo: 1,5, wheel: 1,5}", "--set", "comma in '1,5'"},
        {"combinations.0.factors={cargo: 1, cargo: 2}", "--set", "repeated"},
        {"combinations.0.factors.cargo=2 kN", "--set", "not a plain number"},
        {"combinations.0.factors.cargo=1e300", "--set", "must be from"},
        {"combinations.0.deflection=1 mm", "--set", "belongs under 'limits'"},
        {"limits.deflection=10", "--set: limits.deflection", "as in 10 mm"},
        {"limits.deflection=300", "--set", "as in span/300"},
        {"limits.deflection=1/300", "--set", "such as span/300"},
        {"limits.deflection=span", "--set", "or span/300"},
        {"limits.deflection=span/0", "--set", "at least 10"},
        {"limits.deflection=L/1.000", "--set", "at least 10"},
        {"limits.deflection=L/300 mm", "--set", "not a plain number"},
        {"limits.deflection=-5 mm", "--set", "greater than zero"},
        {"limits.deflection=", "--set", "the value is missing"},
        {"limits.utilisation=80", "--set", "80 times the yield stress"},
        {"limits.utilisation=355 MPa", "--set", "core.yield_stress"},
        {"limits.utilisation=0 %", "--set", "greater than zero"},
        {"limits.stress=200 MPa", "--set", "with 'utilisation'"},
        {"limits.buckling=0.99", "--set", "from 1 to 100"},
        {"limits.buckling=101", "--set", "from 1 to 100"},
        {"limits.frequency=50 rad/s", "--set", "use Hz or kHz"},
        {"limits.accept=[local_buckling]", "--set: limits.accept[0]", "one of: yield_exceeded"}};
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        expect_refusal(DESIGN, examples[i][0], examples[i][1], examples[i][2]);
    }
    expect_refusal(WEB_BEAM, "limits.deflection=L/300", "--set", "no support acts on uy");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(without_cases_the_loads_are_one_combination),
        cmocka_unit_test(without_combinations_each_case_is_one),
        cmocka_unit_test(a_combination_changes_the_limits_key_by_key),
        cmocka_unit_test(limits_are_read_as_engineers_write_them),
        cmocka_unit_test(the_span_is_the_longest_stretch_without_vertical_support),
        cmocka_unit_test(names_are_matched_as_typed),
        cmocka_unit_test(an_accent_may_be_a_character_of_its_own),
        cmocka_unit_test(selecting_leaves_one_combination),
        cmocka_unit_test(the_scale_multiplies_all_but_the_masses),
        cmocka_unit_test(what_counts_nowhere_is_pointed_out),
        cmocka_unit_test(mistakes_are_refused_by_place)};
    return cmocka_run_group_tests(tests, NULL, release_model);
}
