#include "linalg/vector.h"

#include <string.h>

double mpx_dot(size_t size, const double *a, const double *b)
{
    /* With four partial sums, each addition need not wait for the last. */
    double sum[4] = {0};
    size_t i = 0;
    for (; i + 4 <= size; i += 4) {
        for (size_t part = 0; part < 4; part++) {
            sum[part] += a[i + part] * b[i + part];
        }
    }
    for (; i < size; i++) {
        sum[0] += a[i] * b[i];
    }
    return (sum[0] + sum[2]) + (sum[1] + sum[3]);
}

void mpx_add_scaled(size_t size, double scale, const double *x, double *y)
{
    for (size_t i = 0; i < size; i++) {
        y[i] += scale * x[i];
    }
}

void mpx_copy(size_t size, const double *from, double *to)
{
    memcpy(to, from, size * sizeof *to);
}
