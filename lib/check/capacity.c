/* SPDX-License-Identifier: MIT */
#include "check/capacity.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/tuning.h"
#include "beam/beam.h"
#include "check/divisions.h"
#include "check/lattice_gauge.h"
#include "check/lattice_mesh.h"
#include "lattice/create.h"
#include "static/first_limit.h"
#include "static/linear.h"
#include "static/newton.h"

#include <math.h>
#include <stdlib.h>

typedef struct analysis {
    mpx_settings settings;
    const mpx_monitor *monitor;
    const mp_limits *limits;
    mp_capacity *capacity;
    mp_error *error;
    mpx_coarse_lattice coarse;

    /* Of a beam only. */
    const mpx_axis *beam_axis;
    mpx_lattice_mesh lattice_mesh;
    unsigned short *divisions; /* of each member */
} analysis;

static analysis analysis_of(const mpx_settings *settings, const mpx_monitor *monitor,
                            const mp_limits *limits, mp_capacity *capacity, mp_error *error)
{
    analysis self = {.settings = *settings,
                     .monitor = monitor,
                     .limits = limits,
                     .capacity = capacity,
                     .error = error};
    self.settings.tolerance = fmin(settings->tolerance, MPX_CAPACITY_TOLERANCE);
    return self;
}

static mp_status create_coarse_lattice(analysis *self, const mp_mesh *mesh)
{
    MPX_TRY(mpx_coarse_lattice_init(&self->coarse, mesh, self->beam_axis,
                                    mpx_symmetric_backend(&self->settings), self->monitor,
                                    self->error));
    if (self->limits->utilisation > 0 && !mpx_lattice_can_yield(self->coarse.lattice)) {
        return MPX_FAIL_AT(self->error, MP_ERROR_UNAVAILABLE, "limits.utilisation",
                           "no member has both a stress and a yield stress, so there is no "
                           "utilisation to limit; give a yield stress, or leave this limit out");
    }
    return mpx_notify_search(self->monitor, self->error);
}

/* Leaves the coarse lattice with the forces and the load factor of the last state. */
static mp_status search(analysis *self, const mpx_lattice *lattice, mp_geometry geometry)
{
    mpx_settings settings = self->settings;
    settings.geometry = geometry;
    mpx_lattice_gauge gauge = {lattice, &self->coarse, MPX_MARGIN_LIMIT * self->limits->buckling};
    mpx_state state;
    mpx_driver driver = {0};
    mp_status status = mpx_state_init(&state, &lattice->model, self->error);
    if (status == MP_OK) {
        status = mpx_driver_init(&driver, &lattice->model, &settings, self->monitor, &state,
                                 self->error);
    }
    if (status == MP_OK) {
        status = mpx_find_first_limit(&driver, (mpx_gauge){mpx_measure_lattice, &gauge},
                                      self->limits, self->capacity);
    }
    self->coarse.state.load_factor = state.load_factor;
    mpx_driver_free(&driver);
    mpx_state_free(&state);
    return status;
}

mp_status mpx_find_lattice_capacity(const mpx_model *model, const mpx_settings *settings,
                                    const mpx_monitor *monitor, const mp_limits *limits,
                                    mp_capacity *capacity, mp_error *error)
{
    const mpx_lattice *lattice = (const mpx_lattice *)model;
    analysis self = analysis_of(settings, monitor, limits, capacity, error);
    mp_status status = create_coarse_lattice(&self, lattice->axis.mesh);
    if (status == MP_OK) {
        status = search(&self, lattice, settings->geometry);
    }
    mpx_coarse_lattice_free(&self.coarse);
    return status;
}

static mp_status search_divided(analysis *self, size_t least_divisions)
{
    const mpx_lattice_options options = {.divisions = least_divisions,
                                         .member_divisions = self->divisions,
                                         .beam_axis = self->beam_axis};
    mpx_lattice *lattice = NULL;
    MPX_TRY(mpx_lattice_create(self->coarse.mesh, &options, &lattice, self->error));
    const mp_status status = search(self, lattice, self->settings.geometry);
    mpx_lattice_destroy(lattice);
    return status;
}

/* The first divisions suit the linear forces at the linear capacity. Each search that finds greater
 * forces raises them, which ends at the most that a member may have. */
static mp_status search_nonlinear(analysis *self, size_t least_divisions)
{
    mpx_coarse_lattice *coarse = &self->coarse;
    self->divisions = MPX_NEW(unsigned short, coarse->lattice->member_count);
    if (self->divisions == NULL) {
        return MPX_OUT_OF_MEMORY(self->error);
    }
    MPX_TRY(search(self, coarse->lattice, MP_GEOMETRY_LINEAR));
    const double linear = self->capacity->load_factor;
    coarse->state.load_factor = isfinite(linear) ? linear * self->limits->buckling : 0;
    for (size_t i = 0; i < coarse->lattice->element_count; i++) {
        coarse->axial_force[i] *= coarse->state.load_factor;
    }
    mpx_resolution resolution = {MPX_BUCKLING_WAVE, MPX_CAPACITY_TENSION_WAVE,
                                 MPX_MOST_RECOVERY_DIVISIONS};
    do {
        resolution.compression_wave = MPX_BUCKLING_WAVE;
        mpx_raise_divisions(coarse, resolution, least_divisions, self->divisions);
        MPX_TRY(search_divided(self, least_divisions));
        resolution.compression_wave = MPX_COMPRESSION_WAVE;
        /* Without a limit the search ends at so large a strain that every member is taut. */
        resolution.most = self->capacity->limit != MP_LIMIT_NONE ? MPX_MOST_CAPACITY_DIVISIONS
                                                                 : MPX_MOST_RECOVERY_DIVISIONS;
    } while (mpx_needs_more_divisions(coarse, resolution, self->divisions));
    return MP_OK;
}

static mp_status create_and_search(analysis *self, const mpx_state *beam_state)
{
    MPX_TRY(mpx_lattice_mesh_init(&self->lattice_mesh, self->beam_axis, beam_state, self->error));
    MPX_TRY(create_coarse_lattice(self, &self->lattice_mesh.mesh));
    MPX_TRY(mpx_coarse_lattice_check_mechanism(&self->coarse));
    const bool curved = self->beam_axis->mesh->imperfection != MP_IMPERFECTION_NONE;
    if (self->settings.geometry == MP_GEOMETRY_NONLINEAR) {
        return search_nonlinear(self, curved ? MPX_CURVED_DIVISIONS : MPX_DEFAULT_MEMBER_DIVISIONS);
    }
    /* One element is exact for a straight member. */
    return curved ? search_divided(self, MPX_CURVED_DIVISIONS)
                  : search(self, self->coarse.lattice, MP_GEOMETRY_LINEAR);
}

/* A bulkhead inside a cell is moved to a boundary, where it follows `beam_state`. */
static mp_status search_lattice_of_beam(analysis *self, const mpx_state *beam_state)
{
    const mp_status status = create_and_search(self, beam_state);
    free(self->divisions);
    self->divisions = NULL;
    mpx_coarse_lattice_free(&self->coarse);
    self->coarse = (mpx_coarse_lattice){0};
    mpx_lattice_mesh_free(&self->lattice_mesh);
    return status;
}

static mp_status load_beam(const analysis *self, const mpx_model *beam, double load_factor,
                           mpx_state *state)
{
    mpx_settings settings = self->settings;
    settings.steps = 1;
    mpx_state_reset(state, beam, true);
    mp_error failure = {.status = MP_OK};
    mpx_driver driver;
    mp_status status = mpx_driver_init(&driver, beam, &settings, self->monitor, state, &failure);
    if (status == MP_OK) {
        status = mpx_method_run(mpx_newton_method(&driver, load_factor), &failure);
    }
    mpx_driver_free(&driver);
    return status == MP_OK || status == MP_ERROR_UNSTABLE
               ? MP_OK
               : MPX_FAIL(self->error, status, "%s", failure.message);
}

/* Under tension a beam turns far less about a support than linear theory says. */
static mp_status settle_moved_supports(analysis *self, const mpx_model *beam, mpx_state *state)
{
    for (int pass = 0; pass < MPX_MOVED_SUPPORT_PASSES; pass++) {
        const double before = self->capacity->load_factor;
        MPX_TRY(load_beam(self, beam, before, state));
        if (isfinite(state->critical_load_factor)) {
            /* A buckled beam says nothing of the lattice before it buckles. */
            MPX_TRY(load_beam(self, beam, state->critical_load_factor / MPX_BUCKLED_MARGIN, state));
        }
        MPX_TRY(search_lattice_of_beam(self, state));
        if (fabs(self->capacity->load_factor - before) <= MPX_MOVED_SUPPORT_ACCURACY * before ||
            self->capacity->limit == MP_LIMIT_NONE) {
            return MP_OK;
        }
    }
    return MPX_FAIL(self->error, MP_ERROR_NO_CONVERGENCE,
                    "the capacity is unknown, because it depends on how the bulkhead at x = %g is "
                    "moved to a cell boundary; put it on one, or use a bearing",
                    self->lattice_mesh.moved_support);
}

mp_status mpx_find_beam_capacity(const mpx_model *model, const mpx_settings *settings,
                                 const mpx_monitor *monitor, const mp_limits *limits,
                                 mp_capacity *capacity, mp_error *error)
{
    analysis self = analysis_of(settings, monitor, limits, capacity, error);
    self.beam_axis = &((const mpx_beam *)model)->axis;
    MPX_TRY(mpx_mesh_require_members(self.beam_axis->mesh, "the capacity", error));
    mpx_state state;
    mp_status status = mpx_solve_linear_state(model, &self.settings, monitor, &state, error);
    if (status == MP_OK) {
        status = search_lattice_of_beam(&self, &state);
    }
    if (status == MP_OK && self.lattice_mesh.has_moved_support &&
        settings->geometry == MP_GEOMETRY_NONLINEAR && isfinite(capacity->load_factor)) {
        status = settle_moved_supports(&self, model, &state);
    }
    mpx_state_free(&state);
    return status;
}
