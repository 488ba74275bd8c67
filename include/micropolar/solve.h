/* SPDX-License-Identifier: MIT */
/* A solver: settings and analyses. What they find is read through results.h. The rules on units,
 * signs, ownership and threads are in micropolar.h. */
#ifndef MICROPOLAR_SOLVE_H
#define MICROPOLAR_SOLVE_H

#include <micropolar/mesh.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Holds all that changes during an analysis. Use one for each thread. */
typedef struct mp_solve mp_solve;

typedef enum mp_method {
    /* Load steps, cut as needed. Where stability is lost it records the critical load and goes on
     * along a stable branch. */
    MP_METHOD_NEWTON = 0,
    /* Direct iteration in equal load steps. Beam only; needs MP_FEATURE_UMFPACK. */
    MP_METHOD_PICARD = 1,
    /* Follows the path, stable or not, through limit points and snap-backs to the full load. */
    MP_METHOD_ARC_LENGTH = 2
} mp_method;

typedef enum mp_linear_solver {
    MP_LINEAR_SOLVER_AUTO = 0, /* our LDL' in blocks where the pattern allows, else CHOLMOD */
    MP_LINEAR_SOLVER_CHOLMOD = 1,
    MP_LINEAR_SOLVER_UMFPACK = 2 /* stability, recovery and eigenproblems use CHOLMOD */
} mp_linear_solver;

typedef enum mp_event {
    MP_EVENT_ITERATION = 0,
    MP_EVENT_STEP = 1,  /* a step has converged, and the getters show it */
    MP_EVENT_SEARCH = 2 /* recovery or an eigenproblem is at work; the numbers are zero */
} mp_event;

/* Lives only during the callback. Later releases may add events, and members at the end. */
typedef struct mp_progress {
    size_t size;
    mp_event event;
    int iteration;      /* within this attempt at the step, from 1 */
    size_t step;        /* index that this step has, or will have, in the history */
    double load_factor; /* share of the full load */
    double correction;  /* |dU| / |U| */
    double residual;    /* largest unbalanced force over the sum of loads and reactions */
} mp_progress;

/* Runs on the calling thread. Return zero to go on, anything else for MP_ERROR_CANCELLED. It may
 * use the solver's getters. Setters and analyses give MP_ERROR_CALL_ORDER; mp_solve_destroy
 * cancels, and takes effect as the analysis returns. It must not throw or longjmp. */
typedef int (*mp_progress_function)(const mp_progress *progress, void *user);

/* Discretizes a copy of the mesh and stores in *solve a solver, unloaded, which the caller
 * destroys. Too few supports give MP_ERROR_FREE_MOTION. */
MP_API mp_status mp_solve_create(const mp_mesh *mesh, mp_solve **solve, mp_error *error);

/* Accepts null. */
MP_API void mp_solve_destroy(mp_solve *solve);

/* Settings apply to later analyses and leave present results as they are. */

/* Nonlinear by default. A linear analysis is one step, whatever the method. */
MP_API mp_status mp_solve_set_geometry(mp_solve *solve, mp_geometry geometry, mp_error *error);

/* Newton by default. */
MP_API mp_status mp_solve_set_method(mp_solve *solve, mp_method method, mp_error *error);

/* Equal load steps, 1 to 1,000,000; 20 by default. The history has each of them, and any shorter
 * ones that were needed. For arc length it sets the first step, and allows 100 times as many (at
 * least 2000). */
MP_API mp_status mp_solve_set_steps(mp_solve *solve, size_t steps, mp_error *error);

/* On |dU| / |U|, 1e-14 to 0.01; 1e-8 by default. The residual must be small as well. */
MP_API mp_status mp_solve_set_tolerance(mp_solve *solve, double tolerance, mp_error *error);

/* For one attempt at a step, 1 to 1,000,000. By default 25, or 200 for direct iteration. */
MP_API mp_status mp_solve_set_max_iterations(mp_solve *solve, size_t max_iterations,
                                             mp_error *error);

/* Direct iteration takes its stiffness at beta U(r-2) + (1 - beta) U(r-1). From 0 to 1; 0.3 by
 * default. */
MP_API mp_status mp_solve_set_beta(mp_solve *solve, double beta, mp_error *error);

MP_API mp_status mp_solve_set_linear_solver(mp_solve *solve, mp_linear_solver linear_solver,
                                            mp_error *error);

/* A null function removes the callback. `user` must live while analyses run. */
MP_API mp_status mp_solve_set_progress(mp_solve *solve, mp_progress_function function, void *user,
                                       mp_error *error);

/* Static analysis from zero to the full load; replaces the last one and its recovery. If it fails
 * on the way, the getters show the last converged state, and mp_summary has the failure and that
 * state's load factor. If it cannot start, nothing changes. Read the warnings after success too. */
MP_API mp_status mp_solve_run(mp_solve *solve, mp_error *error);

/* After mp_solve_run, failed or not: finds member stresses and the buckling margin of the present
 * state, and adds their warnings. This is what tells whether a beam answer can be trusted. The
 * cost is linear in the number of cells. Every core needs members. */
MP_API mp_status mp_solve_recover(mp_solve *solve, mp_error *error);

/* The next two replace each other's modes and leave the static results alone. They find the lowest
 * `count` (1 to 1000), or as many as exist; an inertia count proves that none was skipped. */

/* Linear buckling: the positive factors of the full load. Needs no mp_solve_run. */
MP_API mp_status mp_solve_find_buckling(mp_solve *solve, size_t count, mp_error *error);

typedef enum mp_preload {
    MP_PRELOAD_NONE = 0,
    MP_PRELOAD_STATIC = 1 /* about the nonlinear, stable state that mp_solve_run left */
} mp_preload;

/* Natural frequencies [1/T], in cycles. Every core needs a mass. */
MP_API mp_status mp_solve_find_frequencies(mp_solve *solve, mp_preload preload, size_t count,
                                           mp_error *error);

#ifdef __cplusplus
}
#endif
#endif
