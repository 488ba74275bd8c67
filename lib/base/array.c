#include "base/array.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void *mpx_allocate(size_t count, size_t item_size)
{
    return calloc(count > 0 ? count : 1, item_size);
}

void *mpx_allocate_unset(size_t count, size_t item_size)
{
    return count <= SIZE_MAX / item_size ? malloc((count > 0 ? count : 1) * item_size) : NULL;
}

void *mpx_duplicate(const void *items, size_t count, size_t item_size)
{
    void *copy = mpx_allocate(count, item_size);
    if (copy != NULL && count > 0) {
        memcpy(copy, items, count * item_size);
    }
    return copy;
}

void *mpx_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (items != NULL && needed <= *capacity) {
        return items;
    }
    if (needed > SIZE_MAX / 4 / item_size) {
        return NULL;
    }
    const size_t room = needed + needed / 2 + 8;
    void *grown = realloc(items, room * item_size);
    if (grown != NULL) {
        *capacity = room;
    }
    return grown;
}

size_t mpx_find_interval(const double *x, size_t count, double at)
{
    size_t low = 0;
    size_t high = count - 1;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        if (x[middle] <= at) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low;
}

double mpx_interpolate(const double *x, const double *y, size_t count, double at)
{
    const size_t left = mpx_find_interval(x, count, at);
    const double share = (at - x[left]) / (x[left + 1] - x[left]);
    return (1 - share) * y[left] + share * y[left + 1];
}

static int compare_doubles(const void *a, const void *b)
{
    const double left = *(const double *)a;
    const double right = *(const double *)b;
    return (left > right) - (left < right);
}

void mpx_sort(double *values, size_t count)
{
    if (count > 32) {
        qsort(values, count, sizeof *values, compare_doubles);
        return;
    }
    /* Most lists are so short that insertion is several times faster. */
    for (size_t i = 1; i < count; i++) {
        const double value = values[i];
        size_t at = i;
        for (; at > 0 && values[at - 1] > value; at--) {
            values[at] = values[at - 1];
        }
        values[at] = value;
    }
}
