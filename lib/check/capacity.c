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

static mp_status create_lattice_mesh(analysis *self, const mpx_model *beam)
{
    mpx_state linear;
    mp_status status =
        mpx_solve_linear_state(beam, &self->settings, self->monitor, &linear, self->error);
    if (status == MP_OK) {
        status = mpx_lattice_mesh_init(&self->lattice_mesh, self->beam_axis, &linear, self->error);
    }
    mpx_state_free(&linear);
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
    do {
        mpx_raise_divisions(coarse, MPX_BUCKLING_WAVE, least_divisions, self->divisions);
        MPX_TRY(search_divided(self, least_divisions));
    } while (mpx_needs_more_divisions(coarse, self->divisions));
    return MP_OK;
}

static mp_status search_beam(analysis *self, const mpx_model *beam)
{
    const mp_mesh *mesh = self->beam_axis->mesh;
    MPX_TRY(mpx_mesh_require_members(mesh, "the capacity", self->error));
    MPX_TRY(create_lattice_mesh(self, beam));
    MPX_TRY(create_coarse_lattice(self, &self->lattice_mesh.mesh));
    MPX_TRY(mpx_coarse_lattice_check_mechanism(&self->coarse));
    const bool curved = mesh->imperfection != MP_IMPERFECTION_NONE;
    if (self->settings.geometry == MP_GEOMETRY_NONLINEAR) {
        return search_nonlinear(self, curved ? MPX_CURVED_DIVISIONS : MPX_DEFAULT_MEMBER_DIVISIONS);
    }
    /* One element is exact for a straight member. */
    return curved ? search_divided(self, MPX_CURVED_DIVISIONS)
                  : search(self, self->coarse.lattice, MP_GEOMETRY_LINEAR);
}

mp_status mpx_find_beam_capacity(const mpx_model *model, const mpx_settings *settings,
                                 const mpx_monitor *monitor, const mp_limits *limits,
                                 mp_capacity *capacity, mp_error *error)
{
    analysis self = analysis_of(settings, monitor, limits, capacity, error);
    self.beam_axis = &((const mpx_beam *)model)->axis;
    const mp_status status = search_beam(&self, model);
    free(self.divisions);
    mpx_coarse_lattice_free(&self.coarse);
    mpx_lattice_mesh_free(&self.lattice_mesh);
    return status;
}
