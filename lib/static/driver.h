/* The static drivers. They see a model only as pattern, residual, tangent and load. */
#ifndef MPX_DRIVER_H
#define MPX_DRIVER_H

#include "model/model.h"

#include <micropolar/results.h>

typedef struct mpx_settings {
    mp_geometry geometry;
    mp_method method;
    mp_linear_solver linear_solver;
    size_t steps;
    size_t max_iterations; /* zero for the method's default */
    double tolerance, beta;
} mpx_settings;

mpx_settings mpx_default_settings(void);

typedef struct mpx_monitor {
    mp_progress_function function;
    void *user;
    bool searching; /* report everything as MP_EVENT_SEARCH */
    bool abandoned; /* the callback destroyed the solver */
} mpx_monitor;

mp_status mpx_notify(const mpx_monitor *monitor, mp_progress progress, mp_error *error);
mp_status mpx_notify_search(const mpx_monitor *monitor, mp_error *error);

/* The last converged state, and the way to it. */
typedef struct mpx_state {
    double *u;
    double *reactions; /* for each restraint */
    double load_factor, critical_load_factor;
    double force_noise; /* a smaller force in it is rounding */
    bool nonlinear;
    size_t unstable_modes, iterations;
    MPX_LIST(mp_step) steps;
} mpx_state;

/* Call mpx_state_free even on failure. */
mp_status mpx_state_init(mpx_state *state, const mpx_model *model, mp_error *error);
void mpx_state_reset(mpx_state *state, const mpx_model *model, bool nonlinear);
void mpx_state_free(mpx_state *state);

typedef struct mpx_knee {
    double compliance;             /* the largest rate at the converged state */
    double sharpness, load_factor; /* of the sharpest turn so far */
} mpx_knee;

typedef struct mpx_driver {
    const mpx_model *model;
    const mpx_settings *settings;
    const mpx_monitor *monitor;
    mpx_state *state;
    mp_error *error;

    mpx_matrix *symmetric; /* always factorised, for its inertia */
    mpx_matrix *pivoting;  /* made when first needed */
    mpx_matrix *factored;  /* the one that solves; null if the tangent is singular */
    mpx_pivots pivots;
    double stiffness_scale; /* the largest diagonal entry of the unloaded tangent */

    double *trial;      /* the state being tried */
    double *residual;   /* load less internal force at `trial` */
    double *correction; /* scratch */
    double *spare[3];   /* for the method in use */
    double energy;      /* at `trial`: the potential, but for the work of the load vector */
    int iteration;      /* within the present attempt */
    bool met_instability;
    double unstable_load; /* the last load factor with an indefinite tangent, or zero */

    mpx_knee knee;
} mpx_driver;

/* Allocates all that iterations need. Call mpx_driver_free even on failure. */
mp_status mpx_driver_init(mpx_driver *driver, const mpx_model *model, const mpx_settings *settings,
                          const mpx_monitor *monitor, mpx_state *state, mp_error *error);
void mpx_driver_free(mpx_driver *driver);

mpx_backend mpx_symmetric_backend(const mpx_settings *settings);

/* Rotations count as the motion of the model's lever, so that no test depends on the units. */
static inline double mpx_weight(const mpx_model *model, size_t unknown)
{
    return model->is_rotation[unknown] ? model->lever : 1;
}
double mpx_motion_dot(const mpx_model *model, const double *a, const double *b);
double mpx_motion_norm(const mpx_model *model, const double *u);
double mpx_motion_max(const mpx_model *model, const double *u);
double mpx_dot(size_t size, const double *a, const double *b);
void mpx_add_scaled(size_t size, double scale, const double *x, double *y);
void mpx_copy(size_t size, const double *from, double *to);
/* Repeatable numbers with no pattern that a mode could be orthogonal to; zero where held. */
void mpx_fill_irregular(const mpx_model *model, unsigned seed, double *x);

/* Sets the residual and energy at `trial`, and the matrix too unless that is null. */
void mpx_evaluate(mpx_driver *driver, double load_factor, mpx_matrix *matrix);

/* Evaluates, and factorises the tangent. */
mp_status mpx_linearise(mpx_driver *driver, double load_factor);

/* How wrong rounding has made the unloaded tangent's factor in its softest modes, as a share.
 * Above the limit its inertia says nothing about those modes. Uses spare 0. */
mp_status mpx_measure_factor_error(mpx_driver *driver, double *factor_error);

/* Zeroes `trial`, refuses a tangent that is lost in rounding, and leaves the rate in spare 0. */
mp_status mpx_start_path(mpx_driver *driver);

/* rate = dU / d(load factor) at `trial`, by the factorised tangent. With prescribed
 * displacements it overwrites `residual` and `correction`. */
mp_status mpx_load_rate(mpx_driver *driver, double *rate);

/* Counts and reports an iteration that has just moved `trial` by `correction`. If that was small,
 * evaluates the new residual, and sets *converged if it is within `slack` times the tolerance. */
mp_status mpx_check_convergence(mpx_driver *driver, double load_factor, double slack,
                                bool *converged);

/* The size below which a force at `trial` is rounding. The residual must be the one there. */
double mpx_force_noise(const mpx_driver *driver, double load_factor);

/* Sets the state's reactions to those at `trial`. The residual must be the one there. */
void mpx_keep_reactions(mpx_driver *driver);

/* Makes `trial` the converged state, unless rounding has spoilt its forces. The residual must be
 * the one there. */
mp_status mpx_commit(mpx_driver *driver, double load_factor, size_t unstable_modes);

/* Newton's iteration from `trial` at a fixed load. With a finite `leash` it gives up once its
 * corrections add up to more, or at an indefinite tangent. */
mp_status mpx_newton_correct(mpx_driver *driver, double load_factor, double leash, bool *converged);

/* Whether a tangent has been indefinite just past the converged state. So near a critical load,
 * rounding in the soft mode can keep Newton's method from converging. */
bool mpx_nears_critical_load(const mpx_driver *driver);

/* Only the first one counts. */
void mpx_record_critical_load(mpx_state *state, double load_factor);

/* Before committing a state with this rate: records the critical load if the path has a knee. */
void mpx_watch_for_knee(mpx_driver *driver, double load_factor, const double *rate);

/* From a state at which stability has just been lost: records it, and descends in energy to a
 * stable state a little past it but not past `limit`, which it commits. Uses the spares. */
mp_status mpx_pass_critical_point(mpx_driver *driver, double limit);

mp_status mpx_fail_to_converge(const mpx_driver *driver, const char *cure);

/* Solves K trial = load, for a `trial` that is zero but for its prescribed values. */
mp_status mpx_solve_linear_system(mpx_driver *driver, const double *load);

/* Each runs from a reset state. */
mp_status mpx_run_linear(mpx_driver *driver);
mp_status mpx_run_newton(mpx_driver *driver, double final_load_factor);
mp_status mpx_run_picard(mpx_driver *driver);
mp_status mpx_run_arc_length(mpx_driver *driver);

#endif
