#include "mesh/position.h"

#include "base/error.h"
#include "base/numbers.h"

#include <math.h>

/* The last segment that starts at or before both the cell and x. */
static const mpx_segment *find_segment(const mp_mesh *mesh, size_t cell, double x)
{
    size_t low = 0;
    size_t high = mesh->segments.count;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        const mpx_segment *segment = &mesh->segments.items[middle];
        if (segment->first_cell <= cell && segment->start <= x) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return &mesh->segments.items[low];
}

const mpx_segment *mpx_segment_of_cell(const mp_mesh *mesh, size_t cell)
{
    return find_segment(mesh, cell, HUGE_VAL);
}

size_t mpx_cell_at(const mp_mesh *mesh, double x)
{
    const mpx_segment *segment = find_segment(mesh, mesh->cells, x);
    const double cells = (x - segment->start) / segment->core->info.length;
    return segment->first_cell + (size_t)fmin(fmax(cells, 0), (double)segment->cells - 1);
}

double mpx_boundary_x(const mp_mesh *mesh, size_t boundary)
{
    const mpx_segment *segment = mpx_segment_of_cell(mesh, boundary);
    return segment->start + (double)(boundary - segment->first_cell) * segment->core->info.length;
}

size_t mpx_nearest_boundary(const mp_mesh *mesh, double x)
{
    const size_t cell = mpx_cell_at(mesh, x);
    return x - mpx_boundary_x(mesh, cell) <= mpx_boundary_x(mesh, cell + 1) - x ? cell : cell + 1;
}

mp_status mpx_mesh_place(const mp_mesh *mesh, const char *input, const char *what, double *x,
                         mp_error *error)
{
    if (!(*x >= -mesh->tolerance && *x <= mesh->length + mesh->tolerance)) {
        return MPX_REFUSE(error, input,
                          "%s at x = %.10g is off the beam; give an x from 0 to %.10g", what, *x,
                          mesh->length);
    }
    const double boundary = mpx_boundary_x(mesh, mpx_nearest_boundary(mesh, *x));
    if (fabs(*x - boundary) <= mesh->tolerance || *x < 0 || *x > mesh->length) {
        *x = boundary;
    }
    return MP_OK;
}

double mpx_bow_at(const mp_mesh *mesh, double x)
{
    return mesh->imperfection == MP_IMPERFECTION_BOW
               ? mesh->imperfection_amplitude * sin(MPX_PI * x / mesh->length)
               : 0;
}
