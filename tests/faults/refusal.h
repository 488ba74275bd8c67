/* What the tests of bad arguments share. */
#ifndef TESTS_FAULTS_REFUSAL_H
#define TESTS_FAULTS_REFUSAL_H

#include "job.h"

#include <float.h>
#include <limits.h>
#include <string.h>

/* Makes the call twice: with an mp_error, whose message must contain `words`, and without. */
#define assert_refused(expected, words, function, ...)                                             \
    do {                                                                                           \
        memset(&last_error, 0, sizeof last_error);                                                 \
        assert_fails(function(__VA_ARGS__, &last_error), expected, words);                         \
        assert_int_equal(function(__VA_ARGS__, NULL), expected);                                   \
    } while (0)
#define assert_bad(words, ...) assert_refused(MP_ERROR_ARGUMENT, words, __VA_ARGS__)
#define assert_too_large(words, ...) assert_refused(MP_ERROR_TOO_LARGE, words, __VA_ARGS__)
#define assert_too_early(words, ...) assert_refused(MP_ERROR_CALL_ORDER, words, __VA_ARGS__)

#define FOR_EACH(type, item, array)                                                                \
    for (const type *(item) = (array); (item) < (array) + COUNT_OF(array); (item)++)

static const double not_finite[] = {(double)NAN, HUGE_VAL, -HUGE_VAL};
static const double not_finite_or_negative[] = {(double)NAN, HUGE_VAL, -HUGE_VAL, -1, -DBL_MIN};
static const int bad_enums[] = {-1, 77, INT_MAX, INT_MIN};
/* What a negative int becomes, and counts whose bytes or low 32 bits would wrap to something small.
 */
static const size_t huge_counts[] = {SIZE_MAX, SIZE_MAX / 2 + 2, SIZE_MAX / 8 + 2, UINT_MAX,
                                     (size_t)INT_MAX + 2};

/* Sizes that no release of any struct has had. */
static const size_t bad_sizes[] = {0, sizeof(size_t), 3 * sizeof(size_t) - 1, 1 << 20, SIZE_MAX};

#endif
