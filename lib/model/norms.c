/* Arithmetic on vectors of unknowns. */
#include "static/driver.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

double mpx_motion_dot(const mpx_model *model, const double *a, const double *b)
{
    const double weight[2] = {1, model->lever * model->lever};
    double sum = 0;
    for (size_t i = 0; i < model->size; i++) {
        sum += weight[model->is_rotation[i]] * a[i] * b[i];
    }
    return sum;
}

double mpx_motion_norm(const mpx_model *model, const double *u)
{
    const double squares = mpx_motion_dot(model, u, u);
    /* Under a minute load the squares underflow, and the largest entry serves as well. */
    return squares < 1e-280 ? mpx_motion_max(model, u) : sqrt(squares);
}

double mpx_motion_max(const mpx_model *model, const double *u)
{
    const double weight[2] = {1, model->lever};
    double largest = 0;
    for (size_t i = 0; i < model->size; i++) {
        const double size = fabs(u[i]) * weight[model->is_rotation[i]];
        largest = size > largest ? size : largest;
    }
    return largest;
}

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

void mpx_fill_irregular(const mpx_model *model, unsigned seed, double *x)
{
    uint64_t state = 0x9E3779B97F4A7C15U * (seed + 1);
    for (size_t i = 0; i < model->size; i++) {
        state = state * 6364136223846793005U + 1442695040888963407U;
        const double uniform = (double)(state >> 11) * 0x1p-53;
        x[i] = model->held[i] ? 0 : (uniform - 0.5) / mpx_weight(model, i);
    }
}
