/* The mean strains of a cell miss its response to the load on its own face, and the disturbance
 * near supports and point loads. One linear solution of the coarse lattice supplies both, for any
 * cell.
 *
 * A nonlinear beam adds its two von Karman terms to that solution as fixed data. The transverse
 * force N uy' becomes a load. The shortening, the integral of uy'^2 / 2, is added to ux, so that
 * the gradient of the sum is the whole axial strain. */
#include "check/first_order.h"

#include "base/error.h"
#include "lattice/rigid_section.h"
#include "linalg/vector.h"
#include "mesh/position.h"
#include "model/restraints.h"
#include "static/convergence.h"
#include "static/linear.h"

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

static void add_von_karman_terms(mpx_coarse_lattice *coarse, const mpx_beam *beam, const double *u,
                                 double *load)
{
    const double *node_x = beam->axis.node_x;
    const double *boundary_x = coarse->lattice->axis.node_x;
    size_t index = 0;
    for (size_t cell = 0; cell < coarse->mesh->cells; cell++) {
        double shortening = coarse->shortening[cell];
        double transverse = 0;
        for (;; index++) {
            const mpx_beam_element element = mpx_beam_element_at(beam, index, true);
            const double *own = u + MP_FIELD_COUNT * index;
            const double slope = mpx_beam_slope(&element, own) - element.initial_slope;
            const double overlap = fmin(node_x[index + 1], boundary_x[cell + 1]) -
                                   fmax(node_x[index], boundary_x[cell]);
            double strain[MP_STRAIN_COUNT];
            double resultant[MP_STRAIN_COUNT];
            mpx_beam_resultants(&element, own, strain, resultant);
            shortening += overlap * slope * slope / 2;
            transverse += overlap * slope * resultant[0];
            if (node_x[index + 1] >= boundary_x[cell + 1] || index + 2 == beam->axis.node_count) {
                break;
            }
        }
        coarse->shortening[cell + 1] = shortening;
        transverse /= boundary_x[cell + 1] - boundary_x[cell];
        add_transverse_force(coarse->lattice, cell, transverse, load);
        add_transverse_force(coarse->lattice, cell + 1, -transverse, load);
    }
}

static void add_shortening_at_supports(mpx_coarse_lattice *coarse, double *load)
{
    const mpx_lattice *lattice = coarse->lattice;
    for (size_t i = 0; i < lattice->axis.supports.count; i++) {
        const mpx_supported_section *section = &lattice->axis.supports.items[i];
        const mpx_restraint *ux = mpx_restraint_on(&lattice->model, section->first_unknown + MP_UX);
        if (ux != NULL) {
            const double shortening =
                coarse->shortening[mpx_nearest_boundary(coarse->mesh, section->x)];
            load[ux->unknown] += ux->stiffness * shortening;
            coarse->driver.trial[ux->unknown] += ux->held ? shortening : 0;
        }
    }
}

static mp_status solve(mpx_coarse_lattice *coarse, const mpx_beam *beam, const mpx_state *state)
{
    mpx_driver *driver = &coarse->driver;
    const mpx_model *model = driver->model;
    double *load = MPX_NEW(double, model->size);
    if (load == NULL) {
        return MPX_OUT_OF_MEMORY(driver->error);
    }
    for (size_t i = 0; i < model->size; i++) {
        load[i] = state->load_factor * model->load[i];
    }
    if (state->nonlinear) {
        add_von_karman_terms(coarse, beam, state->u, load);
    }
    mpx_model_prescribe(model, state->load_factor, driver->trial);
    add_shortening_at_supports(coarse, load);
    const mp_status status = mpx_solve_linear_system(driver, load);
    free(load);
    return status;
}

mp_status mpx_estimate_first_order(mpx_coarse_lattice *coarse, const mpx_beam *beam,
                                   const mpx_state *state)
{
    mpx_driver *driver = &coarse->driver;
    MPX_TRY(solve(coarse, beam, state));
    mpx_copy(driver->model->size, driver->trial, coarse->state.u);
    coarse->state.load_factor = state->load_factor;
    if (!state->nonlinear) {
        mpx_evaluate(driver, state->load_factor, NULL);
        mpx_keep_reactions(driver);
        coarse->state.force_noise = mpx_force_noise(driver, state->load_factor);
    }
    const mpx_lattice_state estimate = {coarse->lattice, coarse->state.u, state->load_factor,
                                        false};
    mpx_coarse_lattice_take_forces(coarse, &estimate, state->force_noise);
    return MP_OK;
}
