/* The mean strains of a cell miss its response to the load on its own face, and the disturbance
 * near supports and point loads. One linear solution of the coarse lattice supplies both, for any
 * cell.
 *
 * The beam adds its two von Karman terms to that solution as fixed data. The transverse force N uy'
 * becomes a load. The shortening, the integral of uy'^2 / 2, is added to ux, so that the gradient
 * of the sum is the whole axial strain. It is taken out again once the forces are known. */
#include "check/estimate.h"

#include "base/error.h"
#include "lattice/displacements.h"
#include "lattice/rigid_section.h"
#include "linalg/vector.h"
#include "mesh/position.h"
#include "model/restraints.h"

#include <math.h>
#include <stdlib.h>

static void add_transverse_force(const mpx_lattice *lattice, size_t boundary, double force,
                                 double *load)
{
    for (int face = MPX_BOTTOM; face <= MPX_TOP; face++) {
        const size_t joint = mpx_face_joint(lattice, boundary, (mpx_face)face);
        mpx_joint_add_force(&lattice->joints[joint], 0, force / 2, load);
    }
}

/* `shortening` runs from x = 0 to each cell boundary. */
static void add_von_karman_terms(const mpx_coarse_lattice *coarse, const mpx_beam *beam,
                                 const double *u, double *load, double *shortening)
{
    const double *node_x = beam->axis.node_x;
    const double *boundary_x = coarse->lattice->axis.node_x;
    size_t index = 0;
    for (size_t cell = 0; cell < coarse->mesh->cells; cell++) {
        shortening[cell + 1] = shortening[cell];
        double transverse = 0;
        for (;; index++) {
            const mpx_beam_element element =
                mpx_beam_element_at(beam, index, coarse->state.load_factor, true);
            double room[8];
            const double *own = mpx_beam_element_fields(beam, u, index, room);
            const double slope = mpx_beam_slope(&element, own) - element.initial_slope;
            const double overlap = fmin(node_x[index + 1], boundary_x[cell + 1]) -
                                   fmax(node_x[index], boundary_x[cell]);
            double strain[MP_STRAIN_COUNT];
            double resultant[MP_STRAIN_COUNT];
            mpx_beam_resultants(&element, own, strain, resultant);
            shortening[cell + 1] += overlap * slope * slope / 2;
            transverse += overlap * slope * resultant[0];
            if (node_x[index + 1] >= boundary_x[cell + 1] || index + 2 == beam->axis.node_count) {
                break;
            }
        }
        transverse /= boundary_x[cell + 1] - boundary_x[cell];
        add_transverse_force(coarse->lattice, cell, transverse, load);
        add_transverse_force(coarse->lattice, cell + 1, -transverse, load);
    }
}

static void add_shortening_at_supports(mpx_coarse_lattice *coarse, const double *shortening,
                                       double *load)
{
    const mpx_lattice *lattice = coarse->lattice;
    for (size_t i = 0; i < lattice->axis.supports.count; i++) {
        const mpx_supported_section *section = &lattice->axis.supports.items[i];
        const double here =
            mpx_interpolate(lattice->axis.node_x, shortening, lattice->axis.node_count, section->x);
        for (size_t j = 0; j < MPX_COUNT_OF(section->points); j++) {
            const int unknown = section->points[j].unknown[MP_UX];
            const mpx_restraint *ux =
                unknown >= 0 ? mpx_restraint_on(&lattice->model, unknown) : NULL;
            if (ux != NULL) {
                load[unknown] += ux->stiffness * here;
                coarse->driver.trial[unknown] += ux->held ? here : 0;
            }
        }
    }
}

/* A section that turns by uy' also lowers a point at the height y, by y uy'^2 / 2. */
static void remove_shortening(mpx_coarse_lattice *coarse, const double *shortening)
{
    const mpx_lattice *lattice = coarse->lattice;
    const double *x = lattice->axis.node_x;
    double *u = coarse->state.u;
    size_t cell = 0;
    for (size_t i = 0; i < lattice->joint_count; i++) {
        const mpx_joint *joint = &lattice->joints[i];
        if (joint->phi < 0) {
            if (!(joint->at.x > x[cell] && joint->at.x < x[cell + 1])) {
                cell = mpx_find_interval(x, lattice->axis.node_count, joint->at.x);
            }
            const double strain =
                (shortening[cell + 1] - shortening[cell]) / (x[cell + 1] - x[cell]);
            u[joint->unknown[0]] -= shortening[cell] + strain * (joint->at.x - x[cell]);
            u[joint->unknown[1]] -= strain * joint->at.y;
        }
    }
    for (size_t i = 0; i < lattice->axis.node_count; i++) {
        if (lattice->boundaries[i].section >= 0) {
            u[lattice->boundaries[i].section + MP_UX] -= shortening[i];
        }
    }
}

mp_status mpx_estimate_from_beam(mpx_coarse_lattice *coarse, const mpx_beam *beam,
                                 const mpx_state *state)
{
    const size_t size = coarse->lattice->model.size;
    double *load = MPX_NEW(double, size + coarse->mesh->cells + 1);
    if (load == NULL) {
        return MPX_OUT_OF_MEMORY(coarse->driver.error);
    }
    double *shortening = load + size;
    mpx_coarse_lattice_prescribe(coarse, state->load_factor);
    add_von_karman_terms(coarse, beam, state->u, load, shortening);
    add_shortening_at_supports(coarse, shortening, load);
    const mp_status status = mpx_coarse_lattice_solve_roughly(coarse, load);
    if (status == MP_OK) {
        mpx_copy(size, coarse->driver.trial, coarse->state.u);
        remove_shortening(coarse, shortening);
    }
    free(load);
    return status;
}

static void interpolate_member(const mpx_lattice_state *estimate, const mpx_lattice *lattice,
                               size_t index, double *u)
{
    const mpx_lattice_member *member = &lattice->members[index];
    const mpx_lattice_member *coarse = &estimate->lattice->members[index];
    const mpx_lattice_element *to = &lattice->elements[member->first_element];
    const mpx_lattice_element *from = &estimate->lattice->elements[coarse->first_element];
    u[to->unknown[2]] = estimate->u[from->unknown[2]];
    u[to[member->divisions - 1].unknown[5]] = estimate->u[from[coarse->divisions - 1].unknown[5]];
    size_t point = 1;
    for (size_t part = 0; point < member->divisions; part++) {
        const mpx_deformed_element deformed = mpx_deform_element(estimate, &from[part]);
        for (; point * coarse->divisions < (part + 1) * member->divisions; point++) {
            const double at = (double)(point * coarse->divisions) / (double)member->divisions;
            double displacement[3];
            mpx_displacement_in_element(estimate, &from[part], &deformed, at - (double)part,
                                        displacement);
            for (int j = 0; j < 3; j++) {
                u[to[point].unknown[j]] = displacement[j];
            }
        }
    }
}

void mpx_interpolate_estimate(const mpx_coarse_lattice *coarse, const mpx_lattice *lattice,
                              double *u)
{
    const mpx_lattice_state estimate = {coarse->lattice, coarse->state.u, coarse->state.load_factor,
                                        false};
    for (size_t i = 0; i < lattice->end_joint_count; i++) {
        const int *unknown = lattice->joints[i].unknown; /* numbered alike in both */
        for (int j = 0; j < 3; j++) {
            u[unknown[j]] = estimate.u[unknown[j]];
        }
    }
    for (size_t i = 0; i < lattice->member_count; i++) {
        interpolate_member(&estimate, lattice, i, u);
    }
    for (size_t i = 0; i < lattice->axis.node_count; i++) {
        const int section = lattice->boundaries[i].section;
        for (int field = 0; section >= 0 && field < MP_FIELD_COUNT; field++) {
            u[section + field] = estimate.u[section + field];
        }
    }
}
