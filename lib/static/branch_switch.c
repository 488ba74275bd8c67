/* Minimises the total potential energy at a fixed load, by Newton's method with a line search.
 *
 * Where the tangent is indefinite, a shift makes it definite, and the step includes the softest
 * mode, which leads off a saddle even where the residual vanishes. Only a minimum ends the descent,
 * so it serves for bifurcations and for snap-through alike. W is the diagonal of the squared scales
 * of the unknowns. */
#include "static/branch_switch.h"

#include "base/error.h"
#include "base/tuning.h"
#include "linalg/vector.h"
#include "model/norms.h"
#include "model/restraints.h"
#include "static/convergence.h"
#include "static/critical.h"

#include <math.h>
#include <stdlib.h>

typedef struct descent {
    mpx_driver *driver;
    double load_factor;
    double shift;
    double mode_step;  /* the mpx_relative_size of the next step along the softest mode */
    double *direction; /* = (K + shift W)^-1 force */
    double *force;
    double *start; /* of the line search */
} descent;

static double potential(const descent *self)
{
    const mpx_driver *driver = self->driver;
    return driver->energy -
           self->load_factor * mpx_dot(driver->model->size, driver->model->load, driver->trial);
}

/* Factorises K + shift W, with the least shift, within a factor of four, that makes it definite. */
static mp_status factor_shifted(descent *self)
{
    mpx_driver *driver = self->driver;
    const mpx_model *model = driver->model;
    /* The last shift is a good guess, so the search starts two increases below it. */
    self->shift = fmax(self->shift / 64, 1e-16 * driver->stiffness_scale);
    mpx_pivots pivots = {.singular = true};
    while (!mpx_positive_definite(&pivots) && isfinite(self->shift)) {
        self->shift *= 4;
        mpx_evaluate(driver, self->load_factor, driver->symmetric);
        for (size_t i = 0; i < model->size; i++) {
            const double unknown_scale = mpx_unknown_scale(model, i);
            *mpx_matrix_diagonal(driver->symmetric, (int)i) +=
                self->shift * unknown_scale * unknown_scale;
        }
        MPX_TRY(mpx_matrix_factor(driver->symmetric, &pivots, driver->error));
    }
    driver->factored = pivots.singular ? NULL : driver->symmetric;
    return MP_OK;
}

/* Finds the softest mode by inverse iteration, and sets `force` to move the shifted model downhill
 * along it by mode_step. */
static mp_status load_softest_mode(descent *self)
{
    mpx_driver *driver = self->driver;
    const mpx_model *model = driver->model;
    double *mode = self->direction;
    mpx_fill_random(model, 0, mode);
    for (int pass = 0; pass < MPX_SOFTEST_MODE_ITERATIONS; pass++) {
        const double scale = self->shift / mpx_relative_size(model, mode);
        for (size_t i = 0; i < model->size; i++) {
            const double unknown_scale = mpx_unknown_scale(model, i);
            mode[i] = self->force[i] = scale * unknown_scale * unknown_scale * mode[i];
        }
        MPX_TRY(mpx_matrix_solve(driver->factored, mode, driver->error));
    }
    /* On a perfect saddle either side will do, and sagging is the one that people expect. */
    const double slope = mpx_dot(model->size, mode, driver->residual) / mpx_scaled_max(model, mode);
    const bool flat = fabs(slope) <= MPX_FLAT_SLOPE * driver->state->force_noise;
    const double side = flat ? -model->ops->max_translation(model, mode) : slope;
    const double scale = copysign(self->mode_step / mpx_relative_size(model, mode), side);
    for (size_t i = 0; i < model->size; i++) {
        self->force[i] *= scale;
    }
    return MP_OK;
}

/* A straight step stretches members that should only turn. This Newton correction relieves them. It
 * is made K-orthogonal to the step, so that it does not undo it. */
static mp_status relax_conjugate(descent *self)
{
    mpx_driver *driver = self->driver;
    const size_t size = driver->model->size;
    mpx_copy(size, driver->residual, driver->correction);
    MPX_TRY(mpx_matrix_solve(driver->factored, driver->correction, driver->error));
    const double along = mpx_dot(size, self->direction, driver->residual) /
                         mpx_dot(size, self->direction, self->force);
    mpx_add_scaled(size, -along, self->direction, driver->correction);
    mpx_add_scaled(size, 1, driver->correction, driver->trial);
    mpx_evaluate(driver, self->load_factor, NULL);
    return MP_OK;
}

/* Moves `trial` by the longest share of `direction` that lowers the potential, if any. */
static mp_status line_search(descent *self, double *share)
{
    mpx_driver *driver = self->driver;
    const size_t size = driver->model->size;
    const double ceiling = potential(self) + 1e-13 * fabs(driver->energy); /* rounding */
    mpx_copy(size, driver->trial, self->start);
    *share = fmin(1, MPX_LARGEST_DESCENT_STEP / mpx_relative_size(driver->model, self->direction));
    for (int halving = 0; halving < MPX_LINE_SEARCH_HALVINGS; halving++) {
        mpx_add_scaled(size, *share, self->direction, driver->trial);
        mpx_evaluate(driver, self->load_factor, NULL);
        for (int pass = 0; pass < MPX_LINE_SEARCH_RELAXATIONS && !(potential(self) <= ceiling);
             pass++) {
            MPX_TRY(relax_conjugate(self));
        }
        if (potential(self) <= ceiling) {
            return MP_OK;
        }
        mpx_copy(size, self->start, driver->trial);
        *share /= 2;
    }
    *share = 0;
    return MP_OK;
}

static mp_status descend(descent *self, bool *converged, bool *stuck)
{
    mpx_driver *driver = self->driver;
    const mpx_model *model = driver->model;
    MPX_TRY(mpx_linearise(driver, self->load_factor));
    const bool convex = mpx_positive_definite(&driver->pivots);
    if (!convex) {
        MPX_TRY(factor_shifted(self));
    }
    *stuck = driver->factored == NULL;
    if (*stuck) {
        return MP_OK;
    }
    if (convex) {
        mpx_copy(model->size, driver->residual, self->force);
    } else {
        MPX_TRY(load_softest_mode(self));
        mpx_add_scaled(model->size, 1, driver->residual, self->force);
    }
    mpx_copy(model->size, self->force, self->direction);
    MPX_TRY(mpx_matrix_solve(driver->factored, self->direction, driver->error));

    double share = 0;
    MPX_TRY(line_search(self, &share));
    if (!convex) {
        /* Twice the step just taken, and never zero. */
        self->mode_step = fmin(MPX_LARGEST_DESCENT_STEP, 2 * share * self->mode_step + 1e-9);
    }
    mpx_copy(model->size, self->direction, driver->correction);
    MPX_TRY(mpx_check_convergence(driver, self->load_factor, 1, converged));
    *converged = *converged && convex;
    /* Without a stable state the energy falls for ever, as in a von Karman column. */
    *stuck = share == 0 || !(mpx_relative_size(model, driver->trial) < MPX_UNBOUNDED_MOTION);
    return MP_OK;
}

static mp_status minimise(descent *self, bool *converged)
{
    mpx_driver *driver = self->driver;
    mpx_copy(driver->model->size, driver->state->u, driver->trial);
    mpx_model_prescribe(driver->model, self->load_factor, driver->trial);
    driver->iteration = 0;
    bool stuck = false;
    while (!*converged && !stuck && driver->iteration < MPX_MAX_DESCENT_STEPS) {
        MPX_TRY(descend(self, converged, &stuck));
    }
    return MP_OK;
}

mp_status mpx_switch_branch(mpx_driver *driver, double limit)
{
    const size_t size = driver->model->size;
    const double critical = driver->state->load_factor;
    mpx_record_critical_load(driver->state, critical);
    double *vectors = MPX_NEW(double, 3 * size);
    if (vectors == NULL) {
        return MPX_OUT_OF_MEMORY(driver->error);
    }
    descent self = {.driver = driver,
                    .load_factor = fmin(limit, critical * (1 + MPX_CRITICAL_OVERSHOOT)),
                    .mode_step = MPX_FIRST_MODE_STEP,
                    .direction = vectors,
                    .force = vectors + size,
                    .start = vectors + 2 * size};
    bool converged = false;
    const mp_status status = minimise(&self, &converged);
    free(vectors);
    MPX_TRY(status);
    if (!converged) {
        return MPX_FAIL(
            driver->error, MP_ERROR_UNSTABLE,
            "the structure buckles at load factor %.5g, whose state is kept, and no stable state "
            "was found past that critical load; reduce the load or add supports",
            critical);
    }
    return mpx_commit(driver, self.load_factor, 0);
}
