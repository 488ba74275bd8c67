#include "check/advice.h"

#include "base/error.h"
#include "lattice/create.h"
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

mp_status mpx_find_change_for_lattice(const mp_mesh *mesh, const char **change, mp_error *error)
{
    *change = NULL;
    if (mpx_mesh_require_members(mesh, "", NULL) != MP_OK) {
        *change = "Describe the cell by its members, and solve those";
    } else if (has_support_inside_cell(mesh)) {
        *change = "Put the supports on cell boundaries, and solve every member";
    } else if (mesh->imperfection == MP_IMPERFECTION_MODE && mesh->member_divisions == 1) {
        *change = "Raise member_divisions to 4, and solve every member";
    } else if (mpx_first_segment_needing_tie(mesh) != NULL) {
        /* This takes a factorisation of the whole lattice, so only suspect cells get it. */
        const mp_status status = mpx_lattice_check_mechanism(mesh, NULL);
        if (status == MP_ERROR_MEMORY) {
            return MPX_OUT_OF_MEMORY(error);
        }
        *change = status != MP_OK ? "Replace hinges by springs, and solve every member" : NULL;
    }
    return MP_OK;
}

const char *mpx_lattice_advice(const char *change, const mpx_settings *settings)
{
    if (change != NULL) {
        return change;
    }
    return settings->method == MP_METHOD_PICARD
               ? "Change to Newton's method, and solve every member"
               : "Use the lattice model";
}
