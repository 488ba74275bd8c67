#include "check/advice.h"

#include "mesh/position.h"

#include <math.h>

static bool has_support_inside_cell(const mp_mesh *mesh)
{
    for (size_t i = 0; i < mesh->supports.count; i++) {
        const double x = mesh->supports.items[i].x;
        if (fabs(mpx_boundary_x(mesh, mpx_nearest_boundary(mesh, x)) - x) > mesh->tolerance) {
            return true;
        }
    }
    return false;
}

const char *mpx_lattice_advice(const mp_mesh *mesh, const mpx_settings *settings)
{
    if (mpx_mesh_require_members(mesh, "", NULL) != MP_OK) {
        return "Describe the cell by its members, and solve those";
    }
    if (mpx_first_segment_needing_tie(mesh) != NULL) {
        return "Replace hinges by springs, and solve every member";
    }
    if (has_support_inside_cell(mesh)) {
        return "Put the supports on cell boundaries, and solve every member";
    }
    if (mesh->imperfection == MP_IMPERFECTION_MODE && mesh->member_divisions == 1) {
        return "Raise member_divisions to 4, and solve every member";
    }
    return settings->method == MP_METHOD_PICARD
               ? "Change to Newton's method, and solve every member"
               : "Use the lattice model";
}
