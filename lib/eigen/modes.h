/* Eigenvalues and their shapes. */
#ifndef MPX_EIGEN_MODES_H
#define MPX_EIGEN_MODES_H

#include "model/model.h"

typedef struct mpx_modes {
    size_t count;
    double *values; /* increasing */
    double *shapes; /* vectors of unknowns, one after another */
} mpx_modes;

void mpx_modes_free(mpx_modes *modes);

/* Scales a shape so that its largest translation is +1. */
void mpx_normalise_shape(const mpx_model *model, double *shape);

#endif
