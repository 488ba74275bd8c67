/* The axis of a model that runs along x: the nodes at which it reports the four fields of a
 * section, and the sections that are supported. The beam and the lattice each have one, and are
 * compared on it. */
#ifndef MPX_MESH_AXIS_H
#define MPX_MESH_AXIS_H

#include "base/array.h"

#include <micropolar/mesh.h>
#include <stdbool.h>

/* All the supports at one position. */
typedef struct mpx_supported_section {
    double x;
    int first_unknown; /* of the section's four, in the order of mp_field */
} mpx_supported_section;

typedef struct mpx_axis {
    const mp_mesh *mesh; /* must outlive the axis */
    size_t node_count;
    double *node_x;
    double *initial_uy; /* the imperfection at each node; null if the kind keeps none here */
    MPX_LIST(mpx_supported_section) supports; /* from left to right */

    /* The fields at a node, from the unknowns u of the model `context`. */
    void (*fields)(const void *context, const double *u, bool nonlinear, size_t node,
                   double fields[MP_FIELD_COUNT]);
    const void *context;
} mpx_axis;

void mpx_axis_free(mpx_axis *axis);

/* Call it in order of x. A section that is already listed is not added again. */
mp_status mpx_axis_add_support(mpx_axis *axis, double x, int first_unknown, mp_error *error);

static inline void mpx_axis_fields(const mpx_axis *axis, const double *u, bool nonlinear,
                                   size_t node, double fields[MP_FIELD_COUNT])
{
    axis->fields(axis->context, u, nonlinear, node, fields);
}

/* Linear between the nodes. */
void mpx_axis_fields_at(const mpx_axis *axis, const double *u, bool nonlinear, double x,
                        double fields[MP_FIELD_COUNT]);
double mpx_axis_initial_uy(const mpx_axis *axis, double x);

/* The nodal uy of largest size, with its sign; the leftmost of equal ones. `x` may be null. */
double mpx_axis_max_deflection(const mpx_axis *axis, const double *u, double *x);

/* The largest |phi|, or slope of uy + initial_uy between two nodes. */
double mpx_axis_max_rotation(const mpx_axis *axis, const double *u);

#endif
