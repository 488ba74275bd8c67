#include "check/coarse_lattice.h"

#include "base/error.h"
#include "lattice/create.h"
#include "lattice/displacements.h"
#include "lattice/member_forces.h"
#include "lattice/rigid_section.h"
#include "mesh/mesh.h"

#include <math.h>
#include <stdlib.h>

mp_status mpx_coarse_lattice_init(mpx_coarse_lattice *coarse, const mp_mesh *mesh,
                                  const mpx_axis *beam_axis, mpx_backend backend,
                                  const mpx_monitor *monitor, mp_error *error)
{
    *coarse = (mpx_coarse_lattice){.mesh = mesh, .settings = mpx_default_settings()};
    coarse->settings.linear_solver =
        backend == MPX_CHOLMOD ? MP_LINEAR_SOLVER_CHOLMOD : MP_LINEAR_SOLVER_AUTO;
    const mpx_lattice_options options = {.divisions = 1, .beam_axis = beam_axis};
    MPX_TRY(mpx_lattice_create(mesh, &options, &coarse->lattice, error));
    const mpx_model *model = &coarse->lattice->model;
    MPX_TRY(mpx_state_init(&coarse->state, model, error));
    coarse->axial_force = MPX_NEW(double, coarse->lattice->element_count);
    coarse->shortening = MPX_NEW(double, mesh->cells + 1);
    coarse->section_geometric = MPX_NEW(double, mesh->cells + 1);
    if (coarse->axial_force == NULL || coarse->section_geometric == NULL ||
        coarse->shortening == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    return mpx_driver_init(&coarse->driver, model, &coarse->settings, monitor, &coarse->state,
                           error);
}

void mpx_coarse_lattice_free(mpx_coarse_lattice *coarse)
{
    mpx_driver_free(&coarse->driver);
    mpx_state_free(&coarse->state);
    mpx_lattice_destroy(coarse->lattice);
    free(coarse->axial_force);
    free(coarse->section_geometric);
    free(coarse->shortening);
}

void mpx_coarse_lattice_take_positions(mpx_coarse_lattice *coarse, const mpx_lattice_state *source)
{
    const mpx_lattice *lattice = coarse->lattice;
    double *u = coarse->state.u;
    for (size_t i = 0; i < lattice->end_joint_count; i++) {
        const mpx_joint *own = &lattice->joints[i];
        const mpx_joint *theirs = &source->lattice->joints[i]; /* moved by a mode imperfection */
        u[own->unknown[0]] =
            source->u[own->unknown[0]] + (theirs->at.x - theirs->arm.x) - (own->at.x - own->arm.x);
        u[own->unknown[1]] =
            source->u[own->unknown[1]] + (theirs->at.y - theirs->arm.y) - (own->at.y - own->arm.y);
        if (own->phi >= 0) {
            u[own->phi] = source->u[own->phi];
        }
    }
    for (size_t i = 0; i < lattice->member_count; i++) {
        const mpx_lattice_member *member = &lattice->members[i];
        double ends[2][3];
        for (int end = 0; end < 2; end++) {
            mpx_joint_displacement(&lattice->joints[member->joint[end]], u, true, ends[end]);
        }
        for (size_t j = 1; j < member->divisions; j++) {
            const int *unknown = lattice->joints[member->first_inner_joint + j - 1].unknown;
            const double at = (double)j / (double)member->divisions;
            for (int axis = 0; axis < 2; axis++) {
                u[unknown[axis]] = (1 - at) * ends[0][axis] + at * ends[1][axis];
            }
        }
    }
}

void mpx_coarse_lattice_take_forces(mpx_coarse_lattice *coarse, const mpx_lattice_state *source,
                                    double noise)
{
    for (size_t i = 0; i <= coarse->mesh->cells; i++) {
        coarse->section_geometric[i] = mpx_section_geometric(source, i, noise);
    }
    for (size_t i = 0; i < coarse->lattice->member_count; i++) {
        const mpx_lattice_member *member = &coarse->lattice->members[i];
        for (size_t j = 0; j < member->divisions; j++) {
            const double force = mpx_member_axial_force(source, i, j, member->divisions);
            coarse->axial_force[member->first_element + j] = fabs(force) > noise ? force : 0;
        }
    }
}

double mpx_coarse_lattice_shortening(const mpx_coarse_lattice *coarse, double x)
{
    const mpx_axis *axis = &coarse->lattice->axis;
    return mpx_interpolate(axis->node_x, coarse->shortening, axis->node_count, x);
}
