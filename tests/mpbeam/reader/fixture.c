/* SPDX-License-Identifier: MIT */
#include "fixture.h"

#include <math.h>
#include <string.h>

static struct document document;
static struct model model;
static struct problem problem;

int release_model(void **state)
{
    (void)state;
    document_free(&document);
    return 0;
}

static bool try_reading(const char *bytes, size_t size, const char *set)
{
    document_free(&document);
    return document_parse(&document, "m", bytes, size, &problem) &&
           (!set || document_set(&document, "--set", set, &problem)) &&
           model_read(&model, &document, MODEL_WHOLE, &problem);
}

const struct model *read_bytes(const char *bytes, size_t size, const char *set)
{
    if (!try_reading(bytes, size, set)) {
        fail_msg("refused: %s", problem.message);
    }
    return &model;
}

const struct model *read_text(const char *text, const char *set)
{
    return read_bytes(text, strlen(text), set);
}

void expect_refusal_of_bytes(const char *bytes, size_t size, const char *set, const char *place,
                             const char *cause)
{
    if (try_reading(bytes, size, set)) {
        fail_msg("accepted, but expected '%s ... %s'", place, cause);
    }
    if (strncmp(problem.message, place, strlen(place)) != 0) {
        fail_msg("'%s' does not start with '%s'", problem.message, place);
    }
    expect_contains(problem.message, cause);
    assert_int_equal(problem.exit_status, EXIT_BAD_INPUT);
}

void expect_refusal(const char *text, const char *set, const char *place, const char *cause)
{
    expect_refusal_of_bytes(text, strlen(text), set, place, cause);
}

void expect_contains(const char *text, const char *part)
{
    if (!strstr(text, part)) {
        fail_msg("'%s' does not contain '%s'", text, part);
    }
}

void expect_close(double value, double expected, double relative_tolerance)
{
    if (!(fabs(value - expected) <= relative_tolerance * fabs(expected))) {
        fail_msg("%.17g is not within %g of %.17g", value, relative_tolerance, expected);
    }
}
