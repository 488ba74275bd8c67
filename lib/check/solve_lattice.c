/* A nonlinear lattice can have several states of equilibrium under one load, and the answer is the
 * one that loading reaches. Newton's method from the beam's solution finds a state in a few
 * iterations. Unless that state plainly lies on the path from zero, the path is followed. */
#include "check/solve_lattice.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/tuning.h"
#include "check/divisions.h"
#include "check/estimate.h"
#include "lattice/create.h"
#include "linalg/vector.h"
#include "model/norms.h"
#include "model/restraints.h"
#include "static/convergence.h"
#include "static/linear.h"
#include "static/newton.h"

#include <math.h>
#include <stdlib.h>

typedef struct analysis {
    mpx_recovered *recovered;
    const mpx_beam *beam;
    const mpx_state *beam_state;
    size_t least_divisions;
    mpx_settings settings;
    mpx_driver driver; /* of recovered->divided */
    mp_error *error;
    mp_error failure; /* the driver's, which is often a finding and not an error */
} analysis;

static void use_state(mpx_recovered *recovered, const mpx_lattice *lattice, const mpx_state *state)
{
    recovered->state = state;
    recovered->members =
        (mpx_lattice_state){lattice, state->u, state->load_factor, state->nonlinear};
}

static mp_status find_margin(mpx_recovered *recovered, const mpx_lattice_state *members)
{
    mpx_margin_free(&recovered->margin);
    return mpx_find_margin_of_state(&recovered->coarse, members, recovered->state,
                                    &recovered->margin);
}

/* Replaces the divided lattice by an unloaded one. */
static mp_status begin(analysis *self, const mpx_lattice_options *options)
{
    mpx_recovered *recovered = self->recovered;
    const mpx_coarse_lattice *coarse = &recovered->coarse;
    mpx_driver_free(&self->driver);
    self->driver = (mpx_driver){0};
    mpx_recovered_free_divided(recovered);
    MPX_TRY(mpx_lattice_create(coarse->mesh, options, &recovered->divided, self->error));
    const mpx_model *model = &recovered->divided->model;
    MPX_TRY(mpx_state_init(&recovered->divided_state, model, self->error));
    recovered->divided_state.nonlinear = self->beam_state->nonlinear;
    self->settings = coarse->settings;
    return mpx_driver_init(&self->driver, model, &self->settings, coarse->driver.monitor,
                           &recovered->divided_state, self->error);
}

static mp_status begin_with(analysis *self, const unsigned short *divisions)
{
    return begin(self, &(mpx_lattice_options){.member_divisions = divisions,
                                              .beam_axis = &self->beam->axis});
}

/* A lattice that cannot carry the load is a finding, and its last state is kept. */
static mp_status finish(analysis *self, mp_status status)
{
    use_state(self->recovered, self->recovered->divided, &self->recovered->divided_state);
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
            largest = fmax(largest, fabs(u[i]));
            missed = fmax(missed, fabs(u[i] - estimate[i] / 2) - fabs(estimate[i] / 2));
        }
    }
    const double noise =
        MPX_STRESS_TOLERANCE * mpx_scaled_max(model, u) / model->characteristic_length;
    return missed <= MPX_ESTIMATE_DEVIATION * largest + noise;
}

static mp_status correct_estimate(analysis *self, bool *found)
{
    mpx_driver *driver = &self->driver;
    const mpx_recovered *recovered = self->recovered;
    const double load_factor = self->beam_state->load_factor;
    self->settings.tolerance = MPX_STRESS_TOLERANCE;
    self->settings.max_iterations = MPX_ESTIMATE_ITERATIONS;
    mpx_interpolate_estimate(&recovered->coarse, recovered->divided, driver->trial);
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

/* Membrane tension can pull straight a lattice that buckled on the way. Bending forces grow as the
 * deflection and tension as its square, so the member forces follow a parabola. It lies in the
 * triangle between zero, the final forces, and the linear ones at half of the final deflection.
 * Stable forces form a convex set, so it is enough to test those corners. */
static mp_status test_path(mpx_recovered *recovered, bool *stable)
{
    mpx_coarse_lattice *coarse = &recovered->coarse;
    MPX_TRY(mpx_coarse_lattice_solve(coarse, recovered->state->load_factor));
    const double linear = mpx_scaled_max(&coarse->lattice->model, coarse->state.u);
    const double final = mpx_scaled_max(&recovered->divided->model, recovered->state->u);
    MPX_TRY(mpx_test_stability(coarse, final < linear ? final / linear / 2 : 0.5, stable));
    if (*stable) {
        MPX_TRY(find_margin(recovered, &recovered->members));
        *stable = recovered->margin.value > MPX_DIRECT_MARGIN;
    }
    return MP_OK;
}

static mp_status solve_from_beam(analysis *self, const unsigned short *divisions, bool *on_path)
{
    MPX_TRY(begin_with(self, divisions));
    self->driver.error = &self->failure;
    MPX_TRY(finish(self, correct_estimate(self, on_path)));
    return *on_path ? test_path(self->recovered, on_path) : MP_OK;
}

/* The margin is the share of the load at which the lattice first buckled, or else at which it could
 * go no further. Its member and mode are those at that load. */
static mp_status find_margin_of_path(analysis *self)
{
    mpx_recovered *recovered = self->recovered;
    const mpx_state *state = recovered->state;
    const bool buckled = isfinite(state->critical_load_factor);
    mpx_lattice_state members = recovered->members;
    if (buckled) {
        members.u = self->driver.critical_u;
        members.load_factor = state->critical_load_factor;
    }
    MPX_TRY(find_margin(recovered, &members));
    if (members.load_factor != self->beam_state->load_factor) {
        return mpx_set_margin(&recovered->coarse,
                              fabs(members.load_factor / self->beam_state->load_factor),
                              &recovered->margin);
    }
    return MP_OK;
}

static mp_status solve_from_zero(analysis *self, const unsigned short *divisions)
{
    MPX_TRY(begin_with(self, divisions));
    mpx_driver *driver = &self->driver;
    driver->error = &self->failure;
    driver->critical_u = MPX_NEW(double, driver->model->size);
    if (driver->critical_u == NULL) {
        return MPX_OUT_OF_MEMORY(self->error);
    }
    mpx_method *method = mpx_newton_method(driver, self->beam_state->load_factor);
    mp_status status = finish(self, mpx_method_run(method, driver->error));
    if (status == MP_OK) {
        status = find_margin_of_path(self);
    }
    free(driver->critical_u);
    return status;
}

static mp_status solve_nonlinear(analysis *self)
{
    mpx_coarse_lattice *coarse = &self->recovered->coarse;
    MPX_TRY(mpx_estimate_from_beam(coarse, self->beam, self->beam_state));
    const size_t count = coarse->lattice->member_count;
    unsigned short *divisions = MPX_NEW(unsigned short, 2 * count);
    if (divisions == NULL) {
        return MPX_OUT_OF_MEMORY(self->error);
    }
    /* Buckling moves compression into members that had none, so then all of them are divided. */
    unsigned short *for_buckling = divisions + count;
    const size_t least = self->least_divisions;
    mpx_choose_divisions(coarse, MPX_COMPRESSION_WAVE, least, divisions);
    mpx_choose_divisions(
        coarse, MPX_BUCKLING_WAVE,
        least > MPX_DEFAULT_MEMBER_DIVISIONS ? least : MPX_DEFAULT_MEMBER_DIVISIONS, for_buckling);
    bool on_path = false;
    mp_status status = MP_OK;
    if (isinf(self->beam_state->critical_load_factor)) {
        status = solve_from_beam(self, divisions, &on_path);
    }
    if (status == MP_OK && !on_path) {
        status = solve_from_zero(self, for_buckling);
    }
    free(divisions);
    return status;
}

/* One element is exact for a straight member, so only curved ones need the divided lattice. */
static mp_status solve_linear(analysis *self, bool curved)
{
    mpx_recovered *recovered = self->recovered;
    mpx_coarse_lattice *coarse = &recovered->coarse;
    if (curved && self->beam_state->load_factor != 0) {
        MPX_TRY(begin(self, &(mpx_lattice_options){.divisions = MPX_CURVED_DIVISIONS,
                                                   .beam_axis = &self->beam->axis}));
        MPX_TRY(mpx_method_run(mpx_linear_method(&self->driver), self->error));
        use_state(recovered, recovered->divided, &recovered->divided_state);
    } else {
        MPX_TRY(mpx_coarse_lattice_solve(coarse, self->beam_state->load_factor));
        use_state(recovered, coarse->lattice, &coarse->state);
    }
    return find_margin(recovered, &recovered->members);
}

mp_status mpx_solve_lattice(mpx_recovered *recovered, const mpx_beam *beam,
                            const mpx_state *beam_state, size_t least_divisions)
{
    const bool curved = beam->axis.mesh->imperfection != MP_IMPERFECTION_NONE;
    analysis self = {.recovered = recovered,
                     .beam = beam,
                     .beam_state = beam_state,
                     .least_divisions = curved ? MPX_CURVED_DIVISIONS : least_divisions,
                     .error = recovered->coarse.driver.error};
    const mp_status status =
        beam_state->nonlinear ? solve_nonlinear(&self) : solve_linear(&self, curved);
    mpx_driver_free(&self.driver);
    return status;
}
