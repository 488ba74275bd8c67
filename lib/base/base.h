/* Errors, argument checks, growing structs and allocation: what every layer needs.
 * Names that are shared between files but not public begin with mpx_. */
#ifndef MPX_BASE_H
#define MPX_BASE_H

#include "base/limits.h"
#include "base/tuning.h"

#include <micropolar/status.h>
#include <stdbool.h>
#include <stddef.h>

#define MPX_PI 3.14159265358979323846
#define MPX_COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#if defined(__GNUC__)
#define MPX_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#else
#define MPX_PRINTF(format_at, first_at)
#endif

/* Returns from the caller on failure. Only where there is nothing to free. */
#define MPX_TRY(call)                                                                              \
    do {                                                                                           \
        const mp_status mpx_try_status = (call);                                                   \
        if (mpx_try_status != MP_OK) {                                                             \
            return mpx_try_status;                                                                 \
        }                                                                                          \
    } while (0)

void mpx_report(mp_error *error, mp_status status, const char *format, ...) MPX_PRINTF(3, 4);

/* Fills `error` and yields `status`. A macro, so that static analysis sees the value. */
#define MPX_FAIL(error, status, ...) (mpx_report(error, status, __VA_ARGS__), (mp_status)(status))

/* If `status` is a failure, other than of memory, puts a name in front of error->input: "modulus"
 * becomes "members[3].modulus". Returns `status`. */
mp_status mpx_blame(mp_status status, mp_error *error, const char *format, ...) MPX_PRINTF(3, 4);

/* MPX_FAIL for a failure that one input causes. */
#define MPX_FAIL_AT(error, status, input, ...)                                                     \
    (mpx_report(error, status, __VA_ARGS__), (void)mpx_blame(status, error, "%s", input),          \
     (mp_status)(status))
#define MPX_REFUSE(error, input, ...) MPX_FAIL_AT(error, MP_ERROR_ARGUMENT, input, __VA_ARGS__)

#define MPX_OUT_OF_MEMORY(error)                                                                   \
    MPX_FAIL(error, MP_ERROR_MEMORY, "out of memory; free some, or use a smaller model")

/* Returns from the caller if the pointer is null. */
#define MPX_REQUIRE(pointer, error)                                                                \
    do {                                                                                           \
        if ((pointer) == NULL) {                                                                   \
            return MPX_REFUSE(error, #pointer, "%s is null; pass a valid pointer", #pointer);      \
        }                                                                                          \
    } while (0)

/* `name` is an input as the headers spell it. Or it is a phrase, with spaces, which only the
 * message shows: the caller then says what is to blame. */
mp_status mpx_check_finite(const char *name, double value, mp_error *error);
mp_status mpx_check_positive(const char *name, double value, mp_error *error);
mp_status mpx_check_not_negative(const char *name, double value, mp_error *error);
mp_status mpx_check_count(const char *name, size_t value, size_t most, mp_error *error);
mp_status mpx_check_enum(const char *name, int value, int first, int last, mp_error *error);
/* The argument `index`, of a `row` such as "member". */
mp_status mpx_check_index(const char *row, size_t index, size_t count, mp_error *error);
/* A caller's array for results, which may be null if there are none. */
mp_status mpx_check_array(const char *name, const void *array, size_t capacity, size_t needed,
                          mp_error *error);

/* The size that a struct had when `last` was its last member. Callers built against that release
 * pass this size for ever, so the member named at each use must never change. */
#define MPX_SIZE_THROUGH(type, last) (offsetof(type, last) + sizeof(((type *)NULL)->last))

/* Copies a caller's struct that begins with its size. Members that the caller lacks become zero;
 * members that we lack must be zero. */
mp_status mpx_struct_read(const char *type, const char *name, const void *theirs, size_t first_size,
                          void *ours, size_t our_size, mp_error *error);
mp_status mpx_struct_check(const char *type, const char *name, const void *theirs,
                           size_t first_size, mp_error *error);
/* Fills as much of a caller's struct as it has, and zeroes what we lack. */
mp_status mpx_struct_write(const char *type, const char *name, void *theirs, size_t first_size,
                           const void *ours, size_t our_size, mp_error *error);

#define MPX_READ(type, last, theirs, ours, error)                                                  \
    mpx_struct_read(#type, #theirs, theirs, MPX_SIZE_THROUGH(type, last), ours, sizeof(type), error)
#define MPX_WRITE(type, last, theirs, ours, error)                                                 \
    mpx_struct_write(#type, #theirs, theirs, MPX_SIZE_THROUGH(type, last), ours, sizeof(type),     \
                     error)

/* Zeroed; null only on failure, even for no items. */
void *mpx_allocate(size_t count, size_t item_size);
#define MPX_NEW(type, count) ((type *)mpx_allocate(count, sizeof(type)))

void *mpx_duplicate(const void *items, size_t count, size_t item_size);

/* Returns the array with room for `needed` items, or null with the old array intact. */
void *mpx_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

/* The last i in [0, count - 2] with x[i] <= at, or 0. `x` increases and count >= 2. */
size_t mpx_find_interval(const double *x, size_t count, double at);

/* The value at `at` on the straight lines through (x, y). */
double mpx_interpolate(const double *x, const double *y, size_t count, double at);

void mpx_sort(double *values, size_t count);

#endif
