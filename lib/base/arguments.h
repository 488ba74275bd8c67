/* Checks of what callers pass in, and structs that begin with their size. */
#ifndef MPX_BASE_ARGUMENTS_H
#define MPX_BASE_ARGUMENTS_H

#include <micropolar/status.h>
#include <stddef.h>

/* A `name` without spaces is an input as the headers spell it, and goes into error->input. One
 * with spaces is a phrase for the message, and the caller names the input with mpx_name_input. */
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

#endif
