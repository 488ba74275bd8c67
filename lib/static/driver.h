/* What every static method works with: a trial state, the residual there, and the factorised
 * tangent. A method moves the trial state until it is in equilibrium, and then commits it. */
#ifndef MPX_STATIC_DRIVER_H
#define MPX_STATIC_DRIVER_H

#include "model/monitor.h"
#include "model/state.h"
#include "static/settings.h"

typedef struct mpx_driver {
    const mpx_model *model;
    const mpx_settings *settings;
    const mpx_monitor *monitor;
    mpx_state *state; /* the last one committed */
    mp_error *error;

    /* The tangent, for LDL'. It is factorised even when LU solves, since only its pivots tell the
     * stability. */
    mpx_matrix *symmetric;
    mpx_matrix *pivoting;   /* for LU: the tangent, or a secant stiffness; made when first needed */
    mpx_matrix *factored;   /* whichever of the two solves; null if the tangent is singular */
    mpx_pivots pivots;      /* of `symmetric` */
    double stiffness_scale; /* the largest diagonal entry of the unloaded tangent */

    double *trial;          /* U */
    double *residual;       /* R = load factor F - internal force at U */
    double *correction;     /* the last change in U */
    double correction_norm; /* when convergence was last checked */
    double load_factor;     /* of `residual` */
    /* With prescribed displacements or heat: the internal force a little ahead on the path, and
     * behind. */
    double *force_ahead, *force_behind;
    double energy;        /* at U; less the work of the load vector, it is the total potential */
    int iteration;        /* within the present attempt at a step */
    bool met_instability; /* some tangent was indefinite since the method last cleared this */
    double unstable_load; /* the last load factor with an indefinite tangent, or zero */

    /* Optional. A linear analysis calls it with its solution in `trial`, while K is still
     * factorised. It may overwrite the other vectors. */
    mp_status (*inspect)(struct mpx_driver *driver, void *context);
    void *context;
} mpx_driver;

/* `trial` starts at zero. Call mpx_driver_free even on failure. */
mp_status mpx_driver_init(mpx_driver *driver, const mpx_model *model, const mpx_settings *settings,
                          const mpx_monitor *monitor, mpx_state *state, mp_error *error);
void mpx_driver_free(mpx_driver *driver);

/* Sets `residual` and `energy` at `trial`, and assembles the tangent into `matrix` unless that is
 * null. */
void mpx_evaluate(mpx_driver *driver, double load_factor, mpx_matrix *matrix);

/* mpx_evaluate, and then factorises the tangent. */
mp_status mpx_linearise(mpx_driver *driver, double load_factor);

/* Call it with the unloaded tangent factorised. *error_share is how far rounding has falsified the
 * factor's softest stiffness. Overwrites `residual` and `correction`. */
mp_status mpx_measure_factor_error(mpx_driver *driver, double *error_share);

/* rate = dU / d(load factor) at `trial`, from the factorised tangent. */
mp_status mpx_load_rate(mpx_driver *driver, double *rate);

/* Begins a nonlinear analysis: sets `trial` to zero and factorises the tangent there. Fails if the
 * model is so slender that rounding would hide whether it is stable. */
mp_status mpx_start_path(mpx_driver *driver);

#endif
