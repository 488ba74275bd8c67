/* SPDX-License-Identifier: MIT */
/* What the reader's tests share. */
#ifndef MPBEAM_TEST_FIXTURE_H
#define MPBEAM_TEST_FIXTURE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "input/read_model.h"

/* Lines 1 to 9 of a model. */
#define WEB_CORE                                                                                   \
    "core:\n"                                                                                      \
    "  type: web\n"                                                                                \
    "  length: 0.12\n"                                                                             \
    "  height: 0.043\n"                                                                            \
    "  width: 0.05\n"                                                                              \
    "  face_thickness: 0.003\n"                                                                    \
    "  core_thickness: 0.004\n"                                                                    \
    "  face_modulus: 212e9\n"                                                                      \
    "  core_modulus: 200e9\n"

/* Lines 1 to 10: a beam of 3 m. */
#define WEB_BEAM WEB_CORE "beam: {cells: 25}\n"

/* Both fail the test unless the model is read. `set` is one --set, or null. The result lasts until
 * the next call. */
const struct model *read_bytes(const char *bytes, size_t size, const char *set);
const struct model *read_text(const char *text, const char *set);

/* Both fail the test unless the model is refused with a message that starts with `place` and
 * contains `cause`. The file is called "m". */
void expect_refusal_of_bytes(const char *bytes, size_t size, const char *set, const char *place,
                             const char *cause);
void expect_refusal(const char *text, const char *set, const char *place, const char *cause);

void expect_contains(const char *text, const char *part);
void expect_close(double value, double expected, double relative_tolerance);

/* A group teardown. */
int release_model(void **state);

#endif
