/* K(s) is assembled from the exact stiffness of beam-columns, so one element for each member is
 * enough. Below the s that would buckle some member with both ends clamped, the lattice is stable
 * exactly if all pivots of K(s) are positive (Wittrick and Williams). So each factorisation bounds
 * the margin. One that is stable also gives a mode x, by a few steps of Lanczos's method, and the s
 * at which x' K(s) x = 0 is an upper bound that lies close to the margin. The next factorisation is
 * made just below that. Where the mode misleads, the search falls back on bisection. */
#include "check/margin.h"

#include "base/error.h"
#include "base/tuning.h"
#include "check/arch.h"
#include "check/lanczos.h"
#include "eigen/modes.h"
#include "lattice/assemble.h"
#include "lattice/rigid_section.h"
#include "mesh/mesh.h"
#include "model/norms.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void assemble(const mpx_coarse_lattice *coarse, double factor)
{
    mpx_matrix *matrix = coarse->driver.symmetric;
    mpx_lattice_beam_columns(coarse->lattice, coarse->deflected ? coarse->state.u : NULL,
                             coarse->axial_force, factor, matrix);
    for (size_t i = 0; i <= coarse->mesh->cells; i++) {
        if (coarse->section_geometric[i] != 0) {
            *mpx_matrix_diagonal(matrix, coarse->lattice->boundaries[i].section + MP_PHI) +=
                factor * coarse->section_geometric[i];
        }
    }
    /* Stiffening by a little more than the rounding keeps that from being taken for a global mode.
     * It is far too little to change a local one. */
    for (int i = 0; coarse->too_slender && i < matrix->size; i++) {
        *mpx_matrix_diagonal(matrix, i) *= 1 + MPX_ROUNDING_ULPS * DBL_EPSILON;
    }
}

static mp_status test_stability(mpx_coarse_lattice *coarse, double factor, bool *stable)
{
    mpx_driver *driver = &coarse->driver;
    MPX_TRY(mpx_notify_search(driver->monitor, driver->error));
    assemble(coarse, factor);
    MPX_TRY(mpx_matrix_factor(driver->symmetric, &driver->pivots, driver->error));
    *stable = mpx_positive_definite(&driver->pivots);
    return MP_OK;
}

static size_t member_of(const mpx_lattice *lattice, size_t element)
{
    size_t member = element < lattice->member_count ? element : lattice->member_count - 1;
    while (lattice->members[member].first_element > element) {
        member--;
    }
    return member;
}

/* The least s that buckles a member with both ends clamped, which is an upper bound on the
 * margin. */
static double clamped_bound(const mpx_coarse_lattice *coarse, size_t *member)
{
    double bound = HUGE_VAL;
    size_t weakest = 0;
    for (size_t i = 0; i < coarse->lattice->element_count; i++) {
        const double compression = -coarse->axial_force[i];
        if (!(compression > 0)) {
            continue;
        }
        const double load = mpx_frame_clamped_load(&coarse->lattice->elements[i].frame);
        if (load < bound * compression) {
            bound = load / compression;
            weakest = i;
        }
    }
    *member = member_of(coarse->lattice, weakest);
    return bound;
}

/* The s beyond which a compressed rigid section is not tested for tipping over; zero if none is
 * compressed. */
static double tipping_limit(const mpx_coarse_lattice *coarse)
{
    double compression = 0;
    for (size_t i = 0; i <= coarse->mesh->cells; i++) {
        compression = fmax(compression,
                           mpx_section_compression(coarse->lattice, coarse->section_geometric[i]));
    }
    return compression > 0 ? MPX_LARGEST_BUCKLING_STRAIN / compression : 0;
}

typedef struct search {
    mpx_coarse_lattice *coarse;
    mpx_margin *margin; /* its value and mode are the best so far */
    double bound;       /* the clamped one */
    double low, high;   /* the margin is proved to lie between them; `low` starts at zero */
    double width;       /* the share of `high` to which that bracket is narrowed */
    double doubt;       /* the share of `high` by which the margin may well be lower */
    bool has_mode;
    mpx_softening softening;
    mpx_lanczos lanczos;
} search;

/* K is infinite at the clamped bound. */
static double just_below(double bound)
{
    return bound * (1 - 1e-6);
}

/* Where x' K(s) x would vanish if it were linear in s, for a mode with x' K(low) x = 1 that loses
 * `work` of that in the softening. */
static double secant_root(const mpx_softening *softening, double work)
{
    return work > 0 ? softening->low + (softening->high - softening->low) / work : HUGE_VAL;
}

/* Whether the mode in `lanczos` is as soft as the bracket shows that some mode must be. */
static bool mode_is_in_bracket(const search *self)
{
    return secant_root(&self->softening, self->lanczos.largest) <= self->high * (1 + self->width);
}

/* Starts from the force in `lanczos`, whose mode has the value `last` if that is finite. */
static mp_status iterate_mode(search *self, double last)
{
    mpx_driver *driver = &self->coarse->driver;
    mpx_lanczos *lanczos = &self->lanczos;
    do {
        MPX_TRY(mpx_lanczos_step(lanczos, driver->symmetric, &self->softening, driver->error));
        const double value = secant_root(&self->softening, lanczos->largest);
        self->doubt = isfinite(value) ? MPX_MARGIN_STEP_DOUBT * fabs(last / value - 1) : HUGE_VAL;
        last = value;
    } while (!lanczos->exhausted && !(self->doubt <= self->width && mode_is_in_bracket(self)));
    mpx_lanczos_mode(lanczos, self->margin->mode);
    return MP_OK;
}

/* The most compressed members usually buckle first, so the first start favours them. */
static mp_status find_mode(search *self)
{
    const mpx_model *model = &self->coarse->lattice->model;
    const mpx_softening *softening = &self->softening;
    double *mode = self->margin->mode;
    if (!self->has_mode) {
        self->has_mode = true;
        mpx_fill_random(model, 0, mode);
        mpx_softening_force_of_weakest(softening, self->bound, mode,
                                       mpx_lanczos_restart(&self->lanczos));
        return iterate_mode(self, HUGE_VAL);
    }
    mpx_softening_force(softening, mode, mpx_lanczos_restart(&self->lanczos));
    MPX_TRY(iterate_mode(self, self->margin->value));
    if (mode_is_in_bracket(self)) {
        return MP_OK;
    }
    /* The pivots have shown a lower mode, of which this one holds too little. */
    mpx_fill_random(model, 1, mode);
    mpx_softening_force(softening, mode, mpx_lanczos_restart(&self->lanczos));
    return iterate_mode(self, HUGE_VAL);
}

/* Brackets the root of x' K(s) x. That function is concave, so its root lies between the upper end
 * of any softening and the secant root. The distance between those two is nearly linear in s, even
 * beside the clamped bound, so the secant method is applied to it. */
static void lower_high_to_mode(search *self)
{
    mpx_softening *softening = &self->softening;
    const double width = fmax(self->doubt, self->width) / 2;
    double below = self->low;
    double last_factor = 0;
    double last_miss = 0;
    for (int pass = 0;; pass++) {
        const double factor = softening->high;
        const double root =
            secant_root(softening, mpx_softening_work(softening, self->margin->mode));
        below = fmax(below, fmin(factor, root));
        self->high = fmin(self->high, fmax(factor, root));
        self->margin->value = fmin(fmax(root, below), self->high);
        if (self->high - below <= width * below || pass == MPX_MARGIN_ROOT_STEPS) {
            return;
        }
        const double miss = root - factor;
        const double next =
            pass > 0 ? factor - miss * (factor - last_factor) / (miss - last_miss) : below;
        mpx_set_softening(softening, self->low,
                          next > below && next < self->high ? next : (below + self->high) / 2);
        last_factor = factor;
        last_miss = miss;
    }
}

/* With K(low) factorised. The mode is that of a K which is linear in s from there to `aim`. */
static mp_status improve_mode(search *self)
{
    const double aim =
        self->has_mode ? self->high : fmin(self->high, MPX_MARGIN_FIRST_AIM * self->bound);
    mpx_set_softening(&self->softening, self->low, aim);
    MPX_TRY(find_mode(self));
    lower_high_to_mode(self);
    const double missed = aim / self->high - 1;
    self->doubt += MPX_MARGIN_AIM_DOUBT * missed * missed;
    return MP_OK;
}

static double below_high(const search *self, double share)
{
    return self->high * (1 - share);
}

static bool is_narrow(const search *self)
{
    return self->low >= below_high(self, self->width);
}

/* Once a factor has been stable, one of any two tests in a row at least halves the bracket. */
static double next_factor(const search *self, bool was_stable)
{
    if (self->low == 0) {
        return self->high / MPX_MARGIN_DESCENT;
    }
    if (is_narrow(self)) {
        return self->low; /* for the mode */
    }
    const double middle = sqrt(self->low) * sqrt(self->high);
    const double likely = below_high(self, fmax(self->doubt, self->width));
    return was_stable && likely > middle ? likely : middle;
}

static mp_status narrow(search *self)
{
    const double smallest = 1e-30 * self->high;
    double factor = MPX_MARGIN_FIRST_TEST * self->high;
    bool stable = false;
    while (!stable || !is_narrow(self)) {
        MPX_TRY(test_stability(self->coarse, factor, &stable));
        *(stable ? &self->low : &self->high) = factor;
        if (stable) {
            MPX_TRY(improve_mode(self));
        } else if (self->high <= smallest) {
            return MPX_FAIL(self->coarse->driver.error, MP_ERROR_PRECISION,
                            "the stiffness of the lattice is lost in rounding, so its buckling "
                            "margin is unknown; use a shorter span or stiffer springs");
        }
        factor = next_factor(self, stable);
    }
    return MP_OK;
}

static mp_status locate(search *self)
{
    mpx_coarse_lattice *coarse = self->coarse;
    const mpx_model *model = &coarse->lattice->model;
    mpx_margin *margin = self->margin;
    margin->mode = MPX_NEW(double, model->size);
    if (margin->mode == NULL) {
        return MPX_OUT_OF_MEMORY(coarse->driver.error);
    }
    MPX_TRY(mpx_softening_init(&self->softening, coarse));
    MPX_TRY(mpx_lanczos_init(&self->lanczos, model->size, coarse->driver.error));
    MPX_TRY(narrow(self));
    bool between_clamps = false;
    if (self->high >= just_below(self->bound)) {
        MPX_TRY(test_stability(coarse, self->high, &between_clamps));
    }
    if (between_clamps) {
        margin->value = self->bound;
        memset(margin->mode, 0, model->size * sizeof *margin->mode); /* no joint moves */
    } else {
        margin->member = mpx_driving_member(&self->softening, margin->mode);
        mpx_normalise_shape(model, margin->mode);
    }
    return MP_OK;
}

static mp_status find_margin(mpx_coarse_lattice *coarse, double limit, double width,
                             mpx_margin *margin)
{
    *margin = (mpx_margin){.value = HUGE_VAL};
    const double bound = clamped_bound(coarse, &margin->member);
    if (isinf(bound)) {
        limit = fmin(limit, tipping_limit(coarse));
    }
    if (limit == 0) {
        return MP_OK;
    }
    MPX_TRY(mpx_coarse_lattice_measure_slenderness(coarse));
    search self = {.coarse = coarse,
                   .margin = margin,
                   .bound = bound,
                   .width = width,
                   .high = fmin(limit, just_below(bound))};
    bool above_limit = false;
    if (bound > limit) {
        MPX_TRY(test_stability(coarse, self.high, &above_limit));
    }
    const mp_status status = above_limit ? MP_OK : locate(&self);
    mpx_softening_free(&self.softening);
    mpx_lanczos_free(&self.lanczos);
    return status;
}

mp_status mpx_find_margin(mpx_coarse_lattice *coarse, double limit, mpx_margin *margin)
{
    return find_margin(coarse, limit, MPX_MARGIN_WIDTH, margin);
}

/* An arch that has flattened snaps through long before it would buckle in its unloaded shape. */
static mp_status seek_in_deflected_shape(mpx_coarse_lattice *coarse,
                                         const mpx_lattice_state *members, double limit,
                                         double width, mpx_margin *margin)
{
    mpx_margin deflected;
    mpx_coarse_lattice_take_positions(coarse, members);
    coarse->deflected = true;
    const mp_status status = find_margin(coarse, fmin(margin->value, limit), width, &deflected);
    coarse->deflected = false;
    const bool lower = status == MP_OK && deflected.value < margin->value;
    mpx_margin_free(lower ? margin : &deflected);
    *margin = lower ? deflected : *margin;
    return status;
}

mp_status mpx_find_margin_within(mpx_coarse_lattice *coarse, const mpx_lattice_state *members,
                                 const mpx_state *state, double limit, double width,
                                 mpx_margin *margin)
{
    MPX_TRY(find_margin(coarse, limit, width, margin));
    if (members->nonlinear && margin->value > 1 &&
        mpx_is_under_thrust(&members->lattice->model, &members->lattice->axis, state)) {
        return seek_in_deflected_shape(coarse, members, limit, width, margin);
    }
    return MP_OK;
}

mp_status mpx_find_margin_of_state(mpx_coarse_lattice *coarse, const mpx_lattice_state *members,
                                   const mpx_state *state, mpx_margin *margin)
{
    return mpx_find_margin_within(coarse, members, state, MPX_MARGIN_LIMIT, MPX_MARGIN_WIDTH,
                                  margin);
}

mp_status mpx_test_stability(mpx_coarse_lattice *coarse, double factor, bool *stable)
{
    size_t member = 0;
    *stable = factor < clamped_bound(coarse, &member);
    return *stable ? test_stability(coarse, factor, stable) : MP_OK;
}

void mpx_margin_free(mpx_margin *margin)
{
    free(margin->mode);
    margin->mode = NULL;
}
