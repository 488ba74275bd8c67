/* Allocating, growing, sorting and searching arrays. */
#ifndef MPX_BASE_ARRAY_H
#define MPX_BASE_ARRAY_H

#include <stddef.h>

#define MPX_COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* An array that grows by mpx_grow. */
#define MPX_LIST(type)                                                                             \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type cannot take them */             \
        size_t count, capacity;                                                                    \
    }

/* Zeroed; null only on failure, even for no items. */
void *mpx_allocate(size_t count, size_t item_size);
#define MPX_NEW(type, count) ((type *)mpx_allocate(count, sizeof(type)))

/* The same, but not zeroed: for a large array whose every item is written before it is read. */
void *mpx_allocate_unset(size_t count, size_t item_size);
#define MPX_NEW_UNSET(type, count) ((type *)mpx_allocate_unset(count, sizeof(type)))

void *mpx_duplicate(const void *items, size_t count, size_t item_size);

/* Returns the array with room for `needed` items, or null with the old array intact. */
void *mpx_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

/* The last i in [0, count - 2] with x[i] <= at, or 0. `x` increases and count >= 2. */
size_t mpx_find_interval(const double *x, size_t count, double at);

/* The value at `at` on the straight lines through (x, y). */
double mpx_interpolate(const double *x, const double *y, size_t count, double at);

void mpx_sort(double *values, size_t count);

#endif
