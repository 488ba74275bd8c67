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

const mpx_segment *mpx_segment_at(const mp_mesh *mesh, double x)
{
    return find_segment(mesh, mesh->cells, x);
}

size_t mpx_cell_at(const mp_mesh *mesh, double x)
{
    const mpx_segment *segment = mpx_segment_at(mesh, x);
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

/* `part` and `what` together name the thing that is placed. */
static mp_status place(const mp_mesh *mesh, const char *input, const char *part, const char *what,
                       double *x, mp_error *error)
{
    if (!(*x >= -mesh->tolerance && *x <= mesh->length + mesh->tolerance)) {
        return MPX_REFUSE(error, input,
                          "%s%s at x = %.10g is off the beam; give an x from 0 to %.10g", part,
                          what, *x, mesh->length);
    }
    const double boundary = mpx_boundary_x(mesh, mpx_nearest_boundary(mesh, *x));
    if (fabs(*x - boundary) <= mesh->tolerance || *x < 0 || *x > mesh->length) {
        *x = boundary;
    }
    return MP_OK;
}

mp_status mpx_mesh_place(const mp_mesh *mesh, const char *input, const char *what, double *x,
                         mp_error *error)
{
    return place(mesh, input, "", what, x, error);
}

mp_status mpx_mesh_place_range(const mp_mesh *mesh, const char *what, double *from, double *to,
                               mp_error *error)
{
    MPX_TRY(place(mesh, "from", "the start (from) of ", what, from, error));
    MPX_TRY(place(mesh, "to", "the end (to) of ", what, to, error));
    if (!(*to - *from > mesh->tolerance)) {
        return MPX_REFUSE(error, "to",
                          "%s runs from %.10g to %.10g; make from less than to by "
                          "more than %g, or put it at a point",
                          what, *from, *to, mesh->tolerance);
    }
    return MP_OK;
}

static bool is_on_boundary(const mp_mesh *mesh, double x)
{
    return fabs(x - mpx_boundary_x(mesh, mpx_nearest_boundary(mesh, x))) <= mesh->tolerance;
}

static const mpx_cell *cell_of(const mp_mesh *mesh, size_t index)
{
    return &mpx_segment_of_cell(mesh, index)->core->cell;
}

static size_t cell_from(const mp_mesh *mesh, double x)
{
    return is_on_boundary(mesh, x) ? mpx_nearest_boundary(mesh, x) : mpx_cell_at(mesh, x);
}

size_t mpx_cell_with_face(const mp_mesh *mesh, double x, mpx_face face)
{
    const size_t index = cell_from(mesh, x);
    if (index == 0 || !is_on_boundary(mesh, x)) {
        return index;
    }
    const mpx_cell *left = cell_of(mesh, index - 1);
    const mpx_cell *right = cell_of(mesh, index);
    if (left->member_count == 0 || right->member_count == 0) {
        return index;
    }
    const double step = mpx_outer_edge_y(left, face) - mpx_outer_edge_y(right, face);
    return (face == MPX_TOP ? step : -step) > 0 ? index - 1 : index;
}

double mpx_face_y(const mp_mesh *mesh, double x, mpx_face face)
{
    const size_t index = mpx_cell_with_face(mesh, x, face);
    const mpx_cell *cell = cell_of(mesh, index);
    if (cell->member_count == 0) {
        return 0;
    }
    if (is_on_boundary(mesh, x)) {
        return mpx_outer_edge_y(cell, face);
    }
    return mpx_outline_at(cell, x - (mpx_boundary_x(mesh, index) + cell->length / 2), face).y;
}

mp_status mpx_mesh_require_face(const mp_mesh *mesh, double x, const char *purpose, mp_error *error)
{
    if (cell_of(mesh, cell_from(mesh, x))->member_count == 0) {
        return MPX_FAIL(
            error, MP_ERROR_UNAVAILABLE,
            "the core at x = %g is given only as a matrix, so the height of its face is unknown, "
            "which is needed for %s; give the cell's geometry, or name no face",
            x, purpose);
    }
    return MP_OK;
}

double mpx_bow_at(const mp_mesh *mesh, double x)
{
    return mesh->imperfection == MP_IMPERFECTION_BOW
               ? mesh->imperfection_amplitude * sin(MPX_PI * x / mesh->length)
               : 0;
}
