#include "static/convergence.h"

#include "base/error.h"
#include "base/tuning.h"
#include "linalg/vector.h"
#include "model/norms.h"

#include <float.h>
#include <math.h>

typedef struct balance {
    double unbalanced; /* the largest free residual */
    double net;        /* the sum of the free residuals of translations */
    double scale;      /* the sum of loads, reactions and the force of heat */
} balance;

static balance measure_residual(const mpx_driver *driver, double load_factor)
{
    const mpx_model *model = driver->model;
    const double per_scale[2] = {1, 1 / model->characteristic_length};
    balance result = {.scale = fabs(load_factor) * model->thermal_force};
    for (size_t i = 0; i < model->size; i++) {
        const double scale = per_scale[model->is_rotation[i]];
        const double force = fabs(driver->residual[i]) * scale;
        result.scale += fabs(load_factor * model->load[i]) * scale + (model->held[i] ? force : 0);
        result.net += model->held[i] || model->is_rotation[i] ? 0 : driver->residual[i];
        if (!model->held[i] && force > result.unbalanced) {
            result.unbalanced = force;
        }
    }
    return result;
}

/* The unbalanced force that rounding alone leaves, where displacements have this size. */
static double rounding_force(const mpx_driver *driver, double displacement)
{
    return MPX_ROUNDING_ULPS * DBL_EPSILON * driver->stiffness_scale * displacement;
}

/* Supports may move a structure without straining it, and then all its forces are rounding. */
static double noise_in(const mpx_driver *driver, balance forces)
{
    const mpx_model *model = driver->model;
    double prescribed = 0;
    for (size_t i = 0; model->has_displacement && i < model->restraints.count; i++) {
        const int unknown = model->restraints.items[i].unknown;
        const double arm = model->is_rotation[unknown] ? model->extent : 1;
        prescribed =
            fmax(prescribed, model->held[unknown] ? arm * fabs(driver->trial[unknown]) : 0);
    }
    return MPX_FORCE_NOISE * forces.scale + rounding_force(driver, prescribed);
}

double mpx_force_noise(const mpx_driver *driver, double load_factor)
{
    return noise_in(driver, measure_residual(driver, load_factor));
}

/* On a very soft spring the rigid motion is so large that the strains are lost in its rounding, and
 * the reactions no longer balance the loads. */
static mp_status check_balance(const mpx_driver *driver, balance forces)
{
    const double allowed = fmax(MPX_BALANCE_TOLERANCE, driver->settings->tolerance) * forces.scale +
                           noise_in(driver, forces);
    if (fabs(forces.net) > allowed &&
        rounding_force(driver, mpx_scaled_max(driver->model, driver->trial)) >
            fabs(forces.net) / MPX_ROUNDING_SUM_FACTOR) {
        return MPX_FAIL(
            driver->error, MP_ERROR_PRECISION,
            "rounding leaves the reactions %g short of balancing the loads, because the "
            "model all but moves freely; stiffen its springs, or add a support",
            fabs(forces.net));
    }
    return MP_OK;
}

mp_status mpx_check_convergence(mpx_driver *driver, double load_factor, double residual_factor,
                                bool *converged)
{
    const mpx_model *model = driver->model;
    const double tolerance = driver->settings->tolerance;
    const double moved = driver->correction_norm = mpx_scaled_norm(model, driver->correction);
    const double correction =
        moved == 0 ? 0
                   : moved / mpx_significant_size(model, mpx_scaled_norm(model, driver->trial),
                                                  load_factor);
    driver->iteration++;
    driver->state->iterations++;
    *converged = correction <= tolerance;
    if (*converged) {
        mpx_evaluate(driver, load_factor, NULL);
    } else if (driver->monitor->function == NULL) {
        return MP_OK;
    }
    const balance forces = measure_residual(driver, load_factor);
    if (*converged) {
        const double rounding = rounding_force(driver, mpx_scaled_max(model, driver->trial));
        *converged = isfinite(driver->energy) && isfinite(forces.scale) &&
                     forces.unbalanced <= residual_factor * tolerance * forces.scale + rounding;
    }
    return mpx_notify(
        driver->monitor,
        (mp_progress){.event = MP_EVENT_ITERATION,
                      .iteration = driver->iteration,
                      .step = driver->state->steps.count,
                      .load_factor = load_factor,
                      .correction = correction,
                      .residual = forces.scale > 0 ? forces.unbalanced / forces.scale : 0},
        driver->error);
}

void mpx_keep_reactions(mpx_driver *driver)
{
    for (size_t i = 0; i < driver->model->restraints.count; i++) {
        const mpx_restraint *restraint = &driver->model->restraints.items[i];
        /* Subtracting from 0 avoids a reaction of -0. */
        driver->state->reactions[i] = 0 -
                                      (restraint->held ? driver->residual[restraint->unknown] : 0) -
                                      restraint->stiffness * driver->trial[restraint->unknown] +
                                      driver->load_factor * restraint->spring_load;
    }
}

mp_status mpx_commit(mpx_driver *driver, double load_factor, size_t unstable_modes)
{
    const mpx_model *model = driver->model;
    mpx_state *state = driver->state;
    const balance forces = measure_residual(driver, load_factor);
    MPX_TRY(check_balance(driver, forces));
    mp_step *grown =
        mpx_grow(state->steps.items, &state->steps.capacity, state->steps.count + 1, sizeof *grown);
    if (grown == NULL) {
        return MPX_OUT_OF_MEMORY(driver->error);
    }
    state->steps.items = grown;
    mpx_copy(model->size, driver->trial, state->u);
    state->load_factor = load_factor;
    state->unstable_modes = unstable_modes;
    state->force_noise = noise_in(driver, forces);
    mpx_keep_reactions(driver);
    grown[state->steps.count++] =
        (mp_step){.iterations = (size_t)driver->iteration,
                  .unstable_modes = unstable_modes,
                  .load_factor = load_factor,
                  .max_deflection = model->ops->max_deflection(model, state->u, NULL)};
    return mpx_notify(driver->monitor,
                      (mp_progress){.event = MP_EVENT_STEP,
                                    .iteration = driver->iteration,
                                    .step = state->steps.count - 1,
                                    .load_factor = load_factor},
                      driver->error);
}

mp_status mpx_fail_to_converge(const mpx_driver *driver, const char *cure)
{
    return MPX_FAIL(driver->error, MP_ERROR_NO_CONVERGENCE,
                    "no convergence beyond load factor %.6g, whose state is kept; %s",
                    driver->state->load_factor, cure);
}
