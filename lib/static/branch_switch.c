/* Finding the stable state past a critical point, by descending in total potential energy.
 *
 * Where the tangent is indefinite, a shift makes it definite, and the step takes in the softest
 * mode, which leads off a saddle even where the residual vanishes. Only a minimum ends the descent,
 * so it serves for bifurcations and for snap-through alike. */
#include "static/driver.h"

#include <math.h>

typedef struct descent {
    mpx_driver *driver;
    double load_factor;
    double shift;
    double reach;      /* of the next step along the softest mode */
    double *direction; /* = (K + shift W)^-1 push */
    double *push;
    double *start;
} descent;

static double potential(const descent *down)
{
    const mpx_driver *driver = down->driver;
    return driver->energy -
           down->load_factor * mpx_dot(driver->model->size, driver->model->load, driver->trial);
}

static double turn_of(const mpx_model *model, const double *motion)
{
    double largest = 0;
    for (size_t i = 0; i < model->size; i++) {
        largest = fmax(largest, fabs(motion[i]) / (model->is_rotation[i] ? 1 : model->extent));
    }
    return largest;
}

/* Factorises K + shift W, with the least shift, within a factor of four, that makes it definite. */
static mp_status factor_shifted(descent *down)
{
    mpx_driver *driver = down->driver;
    const mpx_model *model = driver->model;
    down->shift = fmax(down->shift / 64, 1e-16 * driver->stiffness_scale);
    mpx_pivots pivots = {.singular = true};
    while (!mpx_positive_definite(&pivots) && isfinite(down->shift)) {
        down->shift *= 4;
        mpx_evaluate(driver, down->load_factor, driver->symmetric);
        for (size_t i = 0; i < model->size; i++) {
            const double weight = mpx_weight(model, i);
            *mpx_matrix_diagonal(driver->symmetric, (int)i) += down->shift * weight * weight;
        }
        MPX_TRY(mpx_matrix_factor(driver->symmetric, &pivots, driver->error));
    }
    driver->factored = pivots.singular ? NULL : driver->symmetric;
    return MP_OK;
}

/* Sets `push` to the force that moves the shifted model downhill along its softest mode. */
static mp_status push_along_softest_mode(descent *down)
{
    mpx_driver *driver = down->driver;
    const mpx_model *model = driver->model;
    double *mode = down->direction;
    mpx_fill_irregular(model, 0, mode);
    for (int pass = 0; pass < MPX_SOFTEST_MODE_ITERATIONS; pass++) {
        const double scale = down->shift / turn_of(model, mode);
        for (size_t i = 0; i < model->size; i++) {
            const double weight = mpx_weight(model, i);
            mode[i] = down->push[i] = scale * weight * weight * mode[i];
        }
        MPX_TRY(mpx_matrix_solve(driver->factored, mode, driver->error));
    }
    /* On a perfect saddle either side will do, and sagging is the one that people expect. */
    const double slope = mpx_dot(model->size, mode, driver->residual) / mpx_motion_max(model, mode);
    const bool level = fabs(slope) <= 1e-3 * driver->state->force_noise;
    const double side = level ? -model->ops->peak(model, mode) : slope;
    const double scale = copysign(down->reach / turn_of(model, mode), side);
    for (size_t i = 0; i < model->size; i++) {
        down->push[i] *= scale;
    }
    return MP_OK;
}

/* A straight step stretches the stiff members. This relaxes all that is conjugate to the step. */
static mp_status relax_across(descent *down)
{
    mpx_driver *driver = down->driver;
    const size_t size = driver->model->size;
    mpx_copy(size, driver->residual, driver->correction);
    MPX_TRY(mpx_matrix_solve(driver->factored, driver->correction, driver->error));
    const double along = mpx_dot(size, down->direction, driver->residual) /
                         mpx_dot(size, down->direction, down->push);
    mpx_add_scaled(size, -along, down->direction, driver->correction);
    mpx_add_scaled(size, 1, driver->correction, driver->trial);
    mpx_evaluate(driver, down->load_factor, NULL);
    return MP_OK;
}

/* Moves `trial` by the longest share of `direction` that lowers the potential, if any. */
static mp_status search_line(descent *down, double *share)
{
    mpx_driver *driver = down->driver;
    const size_t size = driver->model->size;
    const double ceiling = potential(down) + 1e-13 * fabs(driver->energy); /* rounding */
    mpx_copy(size, driver->trial, down->start);
    *share = fmin(1, MPX_LARGEST_DESCENT_STEP / turn_of(driver->model, down->direction));
    for (int halving = 0; halving < MPX_LINE_SEARCH_HALVINGS; halving++) {
        mpx_add_scaled(size, *share, down->direction, driver->trial);
        mpx_evaluate(driver, down->load_factor, NULL);
        for (int pass = 0; pass < MPX_LINE_SEARCH_RELAXATIONS && !(potential(down) <= ceiling);
             pass++) {
            MPX_TRY(relax_across(down));
        }
        if (potential(down) <= ceiling) {
            return MP_OK;
        }
        mpx_copy(size, down->start, driver->trial);
        *share /= 2;
    }
    *share = 0;
    return MP_OK;
}

static mp_status descend(descent *down, bool *converged, bool *stuck)
{
    mpx_driver *driver = down->driver;
    const mpx_model *model = driver->model;
    MPX_TRY(mpx_linearise(driver, down->load_factor));
    const bool convex = mpx_positive_definite(&driver->pivots);
    if (!convex) {
        MPX_TRY(factor_shifted(down));
    }
    *stuck = driver->factored == NULL;
    if (*stuck) {
        return MP_OK;
    }
    if (convex) {
        mpx_copy(model->size, driver->residual, down->push);
    } else {
        MPX_TRY(push_along_softest_mode(down));
        mpx_add_scaled(model->size, 1, driver->residual, down->push);
    }
    mpx_copy(model->size, down->push, down->direction);
    MPX_TRY(mpx_matrix_solve(driver->factored, down->direction, driver->error));

    double share = 0;
    MPX_TRY(search_line(down, &share));
    if (!convex) {
        down->reach = fmin(MPX_LARGEST_DESCENT_STEP, 2 * share * down->reach + 1e-9);
    }
    mpx_copy(model->size, down->direction, driver->correction);
    MPX_TRY(mpx_check_convergence(driver, down->load_factor, 1, converged));
    *converged = *converged && convex;
    /* Without a stable state the energy falls for ever, as in a von Karman column. */
    *stuck = share == 0 || !(turn_of(model, driver->trial) < MPX_UNBOUNDED_MOTION);
    return MP_OK;
}

mp_status mpx_pass_critical_point(mpx_driver *driver, double limit)
{

    mpx_state *state = driver->state;
    const double critical = state->load_factor;
    mpx_record_critical_load(state, critical);
    descent down = {.driver = driver,
                    .load_factor = fmin(limit, critical * (1 + MPX_CRITICAL_OVERSHOOT)),
                    .reach = MPX_FIRST_MODE_STEP,
                    .direction = driver->spare[0],
                    .push = driver->spare[1],
                    .start = driver->spare[2]};
    mpx_copy(driver->model->size, state->u, driver->trial);
    mpx_model_prescribe(driver->model, down.load_factor, driver->trial);
    driver->iteration = 0;
    bool converged = false;
    bool stuck = false;
    while (!converged && !stuck && driver->iteration < MPX_MAX_DESCENT_STEPS) {
        MPX_TRY(descend(&down, &converged, &stuck));
    }
    if (!converged) {
        return MPX_FAIL(
            driver->error, MP_ERROR_UNSTABLE,
            "the structure buckles at load factor %.5g, whose state is kept, and no stable state "
            "was found past that critical load; reduce the load or add supports. Following a "
            "column past buckling takes the lattice model, with 4 or more member_divisions",
            critical);
    }
    return mpx_commit(driver, down.load_factor, 0);
}
