#include "check/coarse_lattice.h"

#include "base/error.h"
#include "base/tuning.h"
#include "lattice/create.h"
#include "lattice/displacements.h"
#include "lattice/member_forces.h"
#include "lattice/rigid_section.h"
#include "linalg/vector.h"
#include "mesh/mesh.h"
#include "mesh/temperature.h"
#include "model/restraints.h"
#include "static/convergence.h"
#include "static/linear.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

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
    coarse->axial_force = MPX_NEW(double, mpx_coarse_lattice_force_count(coarse));
    if (coarse->axial_force == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    coarse->section_geometric = coarse->axial_force + coarse->lattice->element_count;
    return mpx_driver_init(&coarse->driver, model, &coarse->settings, monitor, &coarse->state,
                           error);
}

void mpx_coarse_lattice_free(mpx_coarse_lattice *coarse)
{
    mpx_driver_free(&coarse->driver);
    mpx_state_free(&coarse->state);
    mpx_lattice_destroy(coarse->lattice);
    free(coarse->axial_force);
}

size_t mpx_coarse_lattice_force_count(const mpx_coarse_lattice *coarse)
{
    return coarse->lattice->element_count + coarse->mesh->cells + 1;
}

mp_status mpx_coarse_lattice_check_mechanism(mpx_coarse_lattice *coarse)
{
    return mpx_lattice_check_mechanism_of(coarse->lattice, coarse->driver.symmetric,
                                          coarse->driver.error);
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
            mpx_joint_displacement(&lattice->joints[member->joint[end]], u, 0, true, ends[end]);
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

mp_status mpx_coarse_lattice_measure_slenderness(mpx_coarse_lattice *coarse)
{
    mpx_driver *driver = &coarse->driver;
    if (coarse->slenderness_known) {
        return MP_OK;
    }
    if (driver->factored == NULL) {
        MPX_TRY(mpx_linearise(driver, 0));
    }
    double factor_error = 0;
    MPX_TRY(mpx_measure_factor_error(driver, &factor_error));
    coarse->too_slender = !(factor_error <= MPX_FACTOR_ERROR_LIMIT);
    coarse->factor_is_accurate = factor_error <= MPX_ESTIMATE_FACTOR_ERROR;
    coarse->slenderness_known = true;
    return MP_OK;
}

void mpx_coarse_lattice_prescribe(mpx_coarse_lattice *coarse, double load_factor)
{
    const mpx_model *model = &coarse->lattice->model;
    memset(coarse->driver.trial, 0, model->size * sizeof *coarse->driver.trial);
    mpx_model_prescribe(model, load_factor, coarse->driver.trial);
    coarse->state.load_factor = load_factor;
}

static void take_forces_of_trial(mpx_coarse_lattice *coarse, double noise)
{
    const mpx_lattice_state solution = {coarse->lattice, coarse->driver.trial,
                                        coarse->state.load_factor, false};
    mpx_coarse_lattice_take_forces(coarse, &solution, noise);
}

static mp_status solve_exactly(mpx_coarse_lattice *coarse, const double *extra_load)
{
    mpx_driver *driver = &coarse->driver;
    mpx_state *state = &coarse->state;
    MPX_TRY(mpx_solve_linear_system(driver, state->load_factor, extra_load));
    mpx_evaluate(driver, state->load_factor, NULL);
    mpx_keep_reactions(driver);
    state->force_noise = mpx_force_noise(driver, state->load_factor);
    take_forces_of_trial(coarse, state->force_noise);
    return MP_OK;
}

mp_status mpx_coarse_lattice_solve(mpx_coarse_lattice *coarse, double load_factor)
{
    mpx_coarse_lattice_prescribe(coarse, load_factor);
    MPX_TRY(solve_exactly(coarse, NULL));
    mpx_copy(coarse->lattice->model.size, coarse->driver.trial, coarse->state.u);
    return mpx_coarse_lattice_measure_slenderness(coarse);
}

/* Whether the trial state strains nothing, so that its residual is the load. */
static bool is_unstrained(const mpx_coarse_lattice *coarse)
{
    const mpx_model *model = &coarse->lattice->model;
    bool moved = false;
    for (size_t i = 0; i < model->restraints.count; i++) {
        moved |= coarse->driver.trial[model->restraints.items[i].unknown] != 0;
    }
    return !moved && !mpx_mesh_is_heated(coarse->mesh);
}

mp_status mpx_coarse_lattice_solve_roughly(mpx_coarse_lattice *coarse, const double *extra_load)
{
    mpx_driver *driver = &coarse->driver;
    const mpx_model *model = driver->model;
    MPX_TRY(mpx_coarse_lattice_measure_slenderness(coarse));
    if (!coarse->factor_is_accurate) {
        return solve_exactly(coarse, extra_load);
    }
    if (is_unstrained(coarse)) {
        for (size_t i = 0; i < model->size; i++) {
            driver->residual[i] = coarse->state.load_factor * model->load[i];
        }
    } else {
        mpx_evaluate(driver, coarse->state.load_factor, NULL);
    }
    if (extra_load != NULL) {
        mpx_add_scaled(model->size, 1, extra_load, driver->residual);
    }
    MPX_TRY(mpx_matrix_solve(driver->factored, driver->residual, driver->error));
    mpx_add_scaled(model->size, 1, driver->residual, driver->trial);
    take_forces_of_trial(coarse, 0);
    return MP_OK;
}
