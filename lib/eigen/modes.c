#include "eigen/modes.h"

#include <stdlib.h>

void mpx_modes_free(mpx_modes *modes)
{
    free(modes->values);
    free(modes->shapes);
    *modes = (mpx_modes){0};
}

void mpx_normalise_shape(const mpx_model *model, double *shape)
{
    const double largest = model->ops->max_translation(model, shape);
    for (size_t i = 0; largest != 0 && i < model->size; i++) {
        shape[i] = shape[i] / largest + 0; /* adding zero turns -0 into 0 */
    }
}
