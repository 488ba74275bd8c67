#include "model/norms.h"

#include <math.h>
#include <stdint.h>

#define PARTS 4 /* as in mpx_dot */

double mpx_scaled_dot(const mpx_model *model, const double *a, const double *b)
{
    const double scale[2] = {1, model->characteristic_length * model->characteristic_length};
    double sum[PARTS] = {0};
    size_t i = 0;
    for (; i + PARTS <= model->size; i += PARTS) {
        for (size_t part = 0; part < PARTS; part++) {
            sum[part] += scale[model->is_rotation[i + part]] * a[i + part] * b[i + part];
        }
    }
    for (; i < model->size; i++) {
        sum[0] += scale[model->is_rotation[i]] * a[i] * b[i];
    }
    return (sum[0] + sum[2]) + (sum[1] + sum[3]);
}

double mpx_scaled_norm(const mpx_model *model, const double *u)
{
    const double squares = mpx_scaled_dot(model, u, u);
    /* Under a minute load the squares underflow, and the largest entry serves as well. */
    return squares < 1e-280 ? mpx_scaled_max(model, u) : sqrt(squares);
}

double mpx_scaled_max(const mpx_model *model, const double *u)
{
    const double scale[2] = {1, model->characteristic_length};
    double largest = 0;
    for (size_t i = 0; i < model->size; i++) {
        const double size = fabs(u[i]) * scale[model->is_rotation[i]];
        largest = size > largest ? size : largest;
    }
    return largest;
}

double mpx_relative_size(const mpx_model *model, const double *u)
{
    double largest = 0;
    for (size_t i = 0; i < model->size; i++) {
        largest = fmax(largest, fabs(u[i]) / (model->is_rotation[i] ? 1 : model->extent));
    }
    return largest;
}

void mpx_fill_random(const mpx_model *model, unsigned seed, double *x)
{
    uint64_t state = 0x9E3779B97F4A7C15U * (seed + 1);
    for (size_t i = 0; i < model->size; i++) {
        state = state * 6364136223846793005U + 1442695040888963407U;
        const double uniform = (double)(state >> 11) * 0x1p-53;
        x[i] = model->held[i] ? 0 : (uniform - 0.5) / mpx_unknown_scale(model, i);
    }
}
