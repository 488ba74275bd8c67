#include "mesh/axis.h"

#include "base/error.h"
#include "base/numbers.h"

#include <math.h>
#include <stdlib.h>

void mpx_axis_free(mpx_axis *axis)
{
    free(axis->node_x);
    free(axis->initial_uy);
    free(axis->supports.items);
}

mp_status mpx_axis_add_support(mpx_axis *axis, double x, int first_unknown, mp_error *error)
{
    const size_t count = axis->supports.count;
    if (count > 0 && axis->supports.items[count - 1].first_unknown == first_unknown) {
        return MP_OK;
    }
    mpx_supported_section *grown =
        mpx_grow(axis->supports.items, &axis->supports.capacity, count + 1, sizeof *grown);
    if (grown == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    axis->supports.items = grown;
    grown[axis->supports.count++] = (mpx_supported_section){x, first_unknown};
    return MP_OK;
}

void mpx_axis_fields_at(const mpx_axis *axis, const double *u, bool nonlinear, double x,
                        double fields[MP_FIELD_COUNT])
{
    const size_t node = mpx_find_interval(axis->node_x, axis->node_count, x);
    const double at = (x - axis->node_x[node]) / (axis->node_x[node + 1] - axis->node_x[node]);
    double left[MP_FIELD_COUNT];
    double right[MP_FIELD_COUNT];
    mpx_axis_fields(axis, u, nonlinear, node, left);
    mpx_axis_fields(axis, u, nonlinear, node + 1, right);
    for (int i = 0; i < MP_FIELD_COUNT; i++) {
        fields[i] = (1 - at) * left[i] + at * right[i];
    }
}

double mpx_axis_initial_uy(const mpx_axis *axis, double x)
{
    if (axis->initial_uy == NULL) {
        return 0;
    }
    return mpx_interpolate(axis->node_x, axis->initial_uy, axis->node_count, x);
}

double mpx_axis_max_deflection(const mpx_axis *axis, const double *u, double *x)
{
    double largest = 0;
    size_t found = 0;
    for (size_t node = 0; node < axis->node_count; node++) {
        double fields[MP_FIELD_COUNT];
        mpx_axis_fields(axis, u, false, node, fields);
        if (mpx_exceeds(fields[MP_UY], largest)) {
            largest = fields[MP_UY];
            found = node;
        }
    }
    if (x != NULL) {
        *x = axis->node_x[found];
    }
    return largest;
}

double mpx_axis_max_rotation(const mpx_axis *axis, const double *u)
{
    double largest = 0;
    double last_y = 0;
    for (size_t node = 0; node < axis->node_count; node++) {
        double fields[MP_FIELD_COUNT];
        mpx_axis_fields(axis, u, false, node, fields);
        const double y = fields[MP_UY] + (axis->initial_uy != NULL ? axis->initial_uy[node] : 0);
        if (node > 0) {
            largest =
                fmax(largest, fabs(y - last_y) / (axis->node_x[node] - axis->node_x[node - 1]));
        }
        largest = fmax(largest, fabs(fields[MP_PHI]));
        last_y = y;
    }
    return largest;
}
