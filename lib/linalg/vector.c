#include "linalg/vector.h"

#include <string.h>

double mpx_dot(size_t size, const double *a, const double *b)
{
    double sum = 0;
    for (size_t i = 0; i < size; i++) {
        sum += a[i] * b[i];
    }
    return sum;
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
