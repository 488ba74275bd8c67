#include "lattice/lattice.h"

#include "mesh/mesh.h"

#include <math.h>

double mpx_coupling_force(const mpx_coupling *coupling, const double *u, double load_factor)
{
    double extension = -load_factor * coupling->sag;
    for (int i = 0; i < coupling->count; i++) {
        extension += coupling->coefficient[i] * u[coupling->unknown[i]];
    }
    return coupling->stiffness * extension;
}

double mpx_member_slenderness(const mpx_lattice *lattice, const mpx_lattice_member *member)
{
    const mp_point start = lattice->joints[member->joint[0]].at;
    const mp_point end = lattice->joints[member->joint[1]].at;
    const double squared =
        (end.x - start.x) * (end.x - start.x) + (end.y - start.y) * (end.y - start.y);
    return sqrt(squared * member->properties->axial_stiffness /
                (12 * member->properties->bending_stiffness));
}

size_t mpx_face_joint(const mpx_lattice *lattice, size_t boundary, mpx_face face)
{
    const mpx_boundary *at = &lattice->boundaries[boundary];
    return at->first_joint[MPX_RIGHT] + (face == MPX_TOP ? at->joint_count[MPX_RIGHT] - 1 : 0);
}

mpx_range mpx_members_beside(const mpx_lattice *lattice, size_t boundary)
{
    const mpx_boundary *at = &lattice->boundaries[boundary];
    const bool last = boundary + 1 >= lattice->axis.mesh->cells;
    return (mpx_range){boundary > 0 ? at[-1].first_member : 0,
                       last ? lattice->member_count : at[1].first_member};
}
