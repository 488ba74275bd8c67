/* A nonlinear lattice can have several states of equilibrium under one load, and the answer is the
 * one that loading reaches. Newton's method from the beam's solution finds a state in a few
 * iterations. Unless that state plainly lies on the path from zero, the path is followed. */
#include "check/solve_lattice.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/tuning.h"
#include "check/divisions.h"
#include "check/estimate.h"
#include "check/first_buckling.h"
#include "lattice/create.h"
#include "linalg/vector.h"
#include "model/norms.h"
#include "model/restraints.h"
#include "static/convergence.h"
#include "static/linear.h"
#include "static/load_step.h"
#include "static/newton.h"

#include <math.h>
#include <stdlib.h>

typedef struct analysis {
    mpx_recovered *recovered;
    const mpx_beam *beam;
    const mpx_state *beam_state;
    size_t least_divisions;
    bool stops_at_buckling;
    unsigned short *divisions; /* of each member; null for least_divisions in all */
    /* Copies of the coarse lattice's forces, in the estimate and in a linear analysis. */
    double *estimated_forces, *linear_forces;
    double linear_size; /* the largest displacement of the latter */
    mpx_settings settings;
    mpx_driver driver; /* of recovered->divided */
    mpx_first_buckling buckling;
    mp_error *error;
    mp_error failure; /* the driver's, which is often a finding and not an error */
} analysis;

static void take_forces(mpx_recovered *recovered)
{
    mpx_coarse_lattice_take_forces(&recovered->coarse, &recovered->members,
                                   recovered->state->force_noise);
}

/* The coarse lattice must hold the forces of the recovered state. */
static mp_status find_margin(mpx_recovered *recovered)
{
    return mpx_find_margin_of_state(&recovered->coarse, &recovered->members, recovered->state,
                                    &recovered->margin);
}

static mp_status begin_state(analysis *self, const mpx_model *model)
{
    mpx_state *state = &self->recovered->divided_state;
    MPX_TRY(mpx_state_init(state, model, self->error));
    state->nonlinear = self->beam_state->nonlinear;
    self->settings = self->recovered->coarse.settings;
    return MP_OK;
}

/* Its matrix is a quarter of the check's memory, and the margin does not need it. */
static void free_driver(analysis *self)
{
    mpx_driver_free(&self->driver);
    self->driver = (mpx_driver){0};
}

/* Replaces the divided lattice by an unloaded one. */
static mp_status begin(analysis *self)
{
    mpx_recovered *recovered = self->recovered;
    const mpx_coarse_lattice *coarse = &recovered->coarse;
    free_driver(self);
    mpx_recovered_free_divided(recovered);
    const mpx_lattice_options options = {.divisions = self->least_divisions,
                                         .member_divisions = self->divisions,
                                         .beam_axis = &self->beam->axis};
    MPX_TRY(mpx_lattice_create(coarse->mesh, &options, &recovered->divided, self->error));
    const mpx_model *model = &recovered->divided->model;
    MPX_TRY(begin_state(self, model));
    MPX_TRY(mpx_driver_init(&self->driver, model, &self->settings, coarse->driver.monitor,
                            &recovered->divided_state, self->error));
    self->driver.error = self->beam_state->nonlinear ? &self->failure : self->error;
    return MP_OK;
}

/* The estimate knows nothing of the tension that a member raises by its own bending. So the
 * divisions are checked against the forces that were found. Returns whether it raised them. */
static bool refine(analysis *self, double compression_wave)
{
    mpx_recovered *recovered = self->recovered;
    take_forces(recovered);
    if (!mpx_needs_more_divisions(&recovered->coarse, mpx_recovery_resolution(MPX_COMPRESSION_WAVE),
                                  self->divisions)) {
        return false;
    }
    mpx_raise_divisions(&recovered->coarse, mpx_recovery_resolution(compression_wave), 1,
                        self->divisions);
    return true;
}

/* A lattice that cannot carry the load is a finding, and its last state is kept. */
static mp_status finish(analysis *self, mp_status status)
{
    mpx_recovered *recovered = self->recovered;
    mpx_recovered_use(recovered,
                      recovered->divided != NULL ? recovered->divided : recovered->coarse.lattice,
                      &recovered->divided_state);
    if (status == MP_OK || status == MP_ERROR_NO_CONVERGENCE || status == MP_ERROR_UNSTABLE ||
        status == MP_ERROR_PRECISION) {
        return MP_OK;
    }
    return MPX_FAIL(self->error, status, "%s", self->failure.message);
}

/* Whether no joint has turned much further than in the estimate, or the other way. A member that
 * snaps through does, and tension only makes joints turn less. */
static bool stays_near(const mpx_model *model, const double *u, const double *estimate)
{
    double largest = 0;
    double missed = 0;
    for (size_t i = 0; i < model->size; i++) {
        if (model->is_rotation[i]) {
            const double miss = fabs(u[i] - estimate[i] / 2) - fabs(estimate[i] / 2);
            largest = fabs(u[i]) > largest ? fabs(u[i]) : largest;
            missed = miss > missed ? miss : missed;
        }
    }
    const double noise =
        MPX_ESTIMATE_TOLERANCE * mpx_scaled_max(model, u) / model->characteristic_length;
    return missed <= MPX_ESTIMATE_DEVIATION * largest + noise;
}

/* The estimate is in the driver's `trial`. */
static mp_status correct_estimate(analysis *self, mpx_driver *driver, bool *found)
{
    const mpx_recovered *recovered = self->recovered;
    const double load_factor = self->beam_state->load_factor;
    self->settings.tolerance = MPX_ESTIMATE_TOLERANCE;
    self->settings.max_iterations = MPX_ESTIMATE_ITERATIONS;
    mpx_model_prescribe(driver->model, load_factor, driver->trial);
    double *estimate = MPX_NEW(double, driver->model->size);
    if (estimate == NULL) {
        return MPX_OUT_OF_MEMORY(driver->error);
    }
    mpx_copy(driver->model->size, driver->trial, estimate);
    bool converged = false;
    mp_status status = mpx_newton_correct(driver, load_factor, HUGE_VAL, &converged);
    converged = converged && stays_near(driver->model, driver->trial, estimate) &&
                (mpx_positive_definite(&driver->pivots) || recovered->coarse.too_slender);
    free(estimate);
    if (status == MP_OK && converged) {
        status = mpx_commit(driver, load_factor, 0);
        *found = status == MP_OK;
    }
    return status;
}

static mp_status correct_on_divided_lattice(analysis *self, bool *found)
{
    MPX_TRY(begin(self));
    mpx_interpolate_estimate(&self->recovered->coarse, self->recovered->divided,
                             self->driver.trial);
    return finish(self, correct_estimate(self, &self->driver, found));
}

/* Borrows the coarse lattice's driver, and so its matrix. */
static mp_status correct_on_coarse_lattice(analysis *self, bool *found)
{
    mpx_coarse_lattice *coarse = &self->recovered->coarse;
    mpx_driver *driver = &coarse->driver;
    MPX_TRY(begin_state(self, driver->model));
    mpx_copy(driver->model->size, coarse->state.u, driver->trial);
    driver->settings = &self->settings;
    driver->state = &self->recovered->divided_state;
    driver->error = &self->failure;
    const mp_status status = correct_estimate(self, driver, found);
    driver->settings = &coarse->settings;
    driver->state = &coarse->state;
    driver->error = self->error;
    return finish(self, status);
}

/* For test_path, while K is still factorised. */
static mp_status keep_linear_forces(analysis *self)
{
    mpx_coarse_lattice *coarse = &self->recovered->coarse;
    mpx_coarse_lattice_prescribe(coarse, self->beam_state->load_factor);
    MPX_TRY(mpx_coarse_lattice_solve_roughly(coarse, NULL));
    mpx_copy(mpx_coarse_lattice_force_count(coarse), coarse->axial_force, self->linear_forces);
    self->linear_size = mpx_scaled_max(&coarse->lattice->model, coarse->driver.trial);
    return MP_OK;
}

/* Membrane tension can pull straight a lattice that buckled on the way. Bending forces grow as the
 * deflection and tension as its square, so the member forces follow a parabola. It lies in the
 * triangle between zero, the final forces, and the linear ones at half of the final deflection.
 * Stable forces form a convex set, so it is enough to test those corners. */
static mp_status test_path(const analysis *self, bool *stable)
{
    mpx_recovered *recovered = self->recovered;
    mpx_coarse_lattice *coarse = &recovered->coarse;
    MPX_TRY(find_margin(recovered));
    *stable = recovered->margin.value > MPX_DIRECT_MARGIN;
    if (!*stable) {
        return MP_OK;
    }
    const double linear = self->linear_size;
    const double final = mpx_scaled_max(&recovered->members.lattice->model, recovered->state->u);
    mpx_copy(mpx_coarse_lattice_force_count(coarse), self->linear_forces, coarse->axial_force);
    return mpx_test_stability(coarse, final < linear ? final / linear / 2 : 0.5, stable);
}

static mp_status solve_from_beam(analysis *self, bool *on_path)
{
    mpx_coarse_lattice *coarse = &self->recovered->coarse;
    mpx_raise_divisions(coarse, mpx_recovery_resolution(MPX_COMPRESSION_WAVE),
                        self->least_divisions, self->divisions);
    MPX_TRY(keep_linear_forces(self));
    do {
        *on_path = false;
        MPX_TRY(mpx_divides_further(coarse, self->divisions)
                    ? correct_on_divided_lattice(self, on_path)
                    : correct_on_coarse_lattice(self, on_path));
    } while (*on_path && refine(self, MPX_COMPRESSION_WAVE));
    free_driver(self);
    return *on_path ? test_path(self, on_path) : MP_OK;
}

static mp_status follow(analysis *self)
{
    mpx_recovered *recovered = self->recovered;
    MPX_TRY(begin(self));
    mpx_first_buckling_free(&self->buckling);
    MPX_TRY(mpx_first_buckling_init(&self->buckling, &recovered->coarse, recovered->divided,
                                    &recovered->divided_state));
    self->buckling.stops = self->stops_at_buckling;
    self->driver.monitor = &self->buckling.monitor;
    mpx_method *method = mpx_newton_method(&self->driver, self->beam_state->load_factor);
    const mp_status status = mpx_method_run(method, &self->failure);
    MPX_TRY(self->buckling.status);
    return finish(self, self->buckling.has_stopped ? MP_OK : status);
}

static mp_status solve_from_zero(analysis *self)
{
    mpx_coarse_lattice *coarse = &self->recovered->coarse;
    mpx_copy(mpx_coarse_lattice_force_count(coarse), self->estimated_forces, coarse->axial_force);
    /* Buckling moves compression into members that had none, so all of them are divided. */
    const size_t least = self->least_divisions > MPX_DEFAULT_MEMBER_DIVISIONS
                             ? self->least_divisions
                             : MPX_DEFAULT_MEMBER_DIVISIONS;
    mpx_raise_divisions(coarse, mpx_recovery_resolution(MPX_BUCKLING_WAVE), least, self->divisions);
    MPX_TRY(follow(self));
    /* Only once, since each path may buckle other members. */
    if (!self->buckling.has_stopped && refine(self, MPX_BUCKLING_WAVE)) {
        MPX_TRY(follow(self));
    }
    free_driver(self);
    return mpx_margin_of_path(&self->buckling, self->beam_state->load_factor,
                              &self->recovered->margin);
}

static mp_status solve_nonlinear(analysis *self)
{
    mpx_coarse_lattice *coarse = &self->recovered->coarse;
    const size_t force_count = mpx_coarse_lattice_force_count(coarse);
    self->divisions = MPX_NEW(unsigned short, coarse->lattice->member_count);
    self->estimated_forces = MPX_NEW(double, force_count);
    self->linear_forces = MPX_NEW(double, force_count);
    if (self->divisions == NULL || self->estimated_forces == NULL || self->linear_forces == NULL) {
        return MPX_OUT_OF_MEMORY(self->error);
    }
    MPX_TRY(mpx_estimate_from_beam(coarse, self->beam, self->beam_state));
    mpx_copy(force_count, coarse->axial_force, self->estimated_forces);
    bool on_path = false;
    if (isinf(self->beam_state->critical_load_factor)) {
        MPX_TRY(solve_from_beam(self, &on_path));
    }
    return on_path ? MP_OK : solve_from_zero(self);
}

/* One element is exact for a straight member, so only curved ones need the divided lattice. */
static mp_status solve_linear(analysis *self, bool curved)
{
    mpx_recovered *recovered = self->recovered;
    mpx_coarse_lattice *coarse = &recovered->coarse;
    if (curved && self->beam_state->load_factor != 0) {
        MPX_TRY(begin(self));
        MPX_TRY(mpx_method_run(mpx_linear_method(&self->driver), self->error));
        mpx_recovered_use(recovered, recovered->divided, &recovered->divided_state);
        take_forces(recovered);
    } else {
        MPX_TRY(mpx_coarse_lattice_solve(coarse, self->beam_state->load_factor));
        mpx_recovered_use(recovered, coarse->lattice, &coarse->state);
    }
    return find_margin(recovered);
}

mp_status mpx_solve_lattice(mpx_recovered *recovered, const mpx_beam *beam,
                            const mpx_state *beam_state, mpx_recovery_options options)
{
    const bool curved = beam->axis.mesh->imperfection != MP_IMPERFECTION_NONE;
    analysis self = {.recovered = recovered,
                     .beam = beam,
                     .beam_state = beam_state,
                     .least_divisions = curved ? MPX_CURVED_DIVISIONS : options.least_divisions,
                     .stops_at_buckling = options.stops_at_buckling,
                     .error = recovered->coarse.driver.error};
    const mp_status status =
        beam_state->nonlinear ? solve_nonlinear(&self) : solve_linear(&self, curved);
    mpx_driver_free(&self.driver);
    mpx_first_buckling_free(&self.buckling);
    free(self.divisions);
    free(self.estimated_forces);
    free(self.linear_forces);
    return status;
}
