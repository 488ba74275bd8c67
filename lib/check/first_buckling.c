/* A sudden buckling gives the path a critical load. A member that its load bends may instead buckle
 * gradually, and shed whatever load is added. The margin then falls almost to 1. In that case the
 * buckling load is taken from the first state with such a margin: its load times its margin. */
#include "check/first_buckling.h"

#include "base/error.h"
#include "base/tuning.h"
#include "linalg/vector.h"

#include <math.h>
#include <stdlib.h>

static mp_status examine_step(mpx_first_buckling *self)
{
    const mpx_state *state = self->state;
    if (isfinite(state->critical_load_factor) || self->all_but_buckled) {
        return MP_OK;
    }
    const mpx_lattice_state members = {self->lattice, state->u, state->load_factor, true};
    mpx_coarse_lattice_take_forces(self->coarse, &members, state->force_noise);
    bool stable = false;
    MPX_TRY(mpx_test_stability(self->coarse, MPX_BUCKLED_MARGIN, &stable));
    mpx_copy(self->lattice->model.size, state->u, self->u);
    self->load_factor = state->load_factor;
    self->all_but_buckled = !stable;
    return MP_OK;
}

static int on_progress(const mp_progress *progress, void *user)
{
    mpx_first_buckling *self = user;
    const mpx_driver *outer = &self->coarse->driver;
    self->status = mpx_notify_search(outer->monitor, outer->error);
    if (self->status == MP_OK && progress->event == MP_EVENT_STEP) {
        self->status = examine_step(self);
    }
    self->has_stopped = self->stops && isfinite(self->state->critical_load_factor);
    return self->status != MP_OK || self->has_stopped;
}

mp_status mpx_first_buckling_init(mpx_first_buckling *self, mpx_coarse_lattice *coarse,
                                  const mpx_lattice *lattice, const mpx_state *state)
{
    *self = (mpx_first_buckling){.monitor = {.function = on_progress, .user = self},
                                 .coarse = coarse,
                                 .lattice = lattice,
                                 .state = state,
                                 .u = MPX_NEW(double, lattice->model.size)};
    return self->u != NULL ? MP_OK : MPX_OUT_OF_MEMORY(coarse->driver.error);
}

void mpx_first_buckling_free(mpx_first_buckling *self)
{
    free(self->u);
    self->u = NULL;
}

static mp_status find_margin(const mpx_first_buckling *self, const double *u, double load_factor,
                             mpx_margin *margin)
{
    const mpx_lattice_state members = {self->lattice, u, load_factor, true};
    mpx_margin_free(margin);
    mpx_coarse_lattice_take_forces(self->coarse, &members, self->state->force_noise);
    return mpx_find_margin_of_state(self->coarse, &members, self->state, margin);
}

/* A finite margin always has a mode, which is zero if the search found none. */
static mp_status set_margin(const mpx_first_buckling *self, double value, mpx_margin *margin)
{
    margin->value = fabs(value);
    if (margin->mode == NULL) {
        margin->mode = MPX_NEW(double, self->coarse->lattice->model.size);
    }
    return margin->mode != NULL ? MP_OK : MPX_OUT_OF_MEMORY(self->coarse->driver.error);
}

mp_status mpx_margin_of_path(const mpx_first_buckling *self, double load_factor, mpx_margin *margin)
{
    const mpx_state *state = self->state;
    MPX_TRY(find_margin(self, self->u, self->load_factor, margin));
    if (isfinite(state->critical_load_factor)) {
        return set_margin(self, state->critical_load_factor / load_factor, margin);
    }
    if (state->load_factor != load_factor) {
        return set_margin(self, state->load_factor / load_factor, margin);
    }
    if (self->load_factor == load_factor) {
        return MP_OK;
    }
    margin->value *= self->load_factor / load_factor;
    return margin->value < 1 ? MP_OK : find_margin(self, state->u, load_factor, margin);
}
