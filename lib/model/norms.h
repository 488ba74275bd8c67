/* Measuring a vector of unknowns. Each rotation is first multiplied by the model's characteristic
 * length, so that no comparison depends on the units. */
#ifndef MPX_MODEL_NORMS_H
#define MPX_MODEL_NORMS_H

#include "model/model.h"

#include <math.h>

static inline double mpx_unknown_scale(const mpx_model *model, size_t unknown)
{
    return model->is_rotation[unknown] ? model->characteristic_length : 1;
}

double mpx_scaled_dot(const mpx_model *model, const double *a, const double *b);
double mpx_scaled_norm(const mpx_model *model, const double *u);
double mpx_scaled_max(const mpx_model *model, const double *u);

/* The largest rotation, or translation over the size of the structure. */
double mpx_relative_size(const mpx_model *model, const double *u);

/* `size` is that of a displacement at this load factor. Under heat it may be mere rounding, and is
 * then raised to a size that is fit to divide by. */
static inline double mpx_significant_size(const mpx_model *model, double size, double load_factor)
{
    return fmax(size, fabs(load_factor) * model->thermal_displacement);
}

/* A start for inverse iteration: repeatable random entries of one scaled size, and zero where
 * held. */
void mpx_fill_random(const mpx_model *model, unsigned seed, double *x);

#endif
