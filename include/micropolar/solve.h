/* SPDX-License-Identifier: MIT */
/** @file
 * Solvers: their settings and their analyses. What they find is read through results.h. The rules
 * on units, signs, ownership and threads are in micropolar.h. */
#ifndef MICROPOLAR_SOLVE_H
#define MICROPOLAR_SOLVE_H

#include <micropolar/mesh.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup solving Solving
 * Solvers, and the analyses that they run.
 *
 * Create a solver from a mesh with mp_solve_create(), change any @ref settings "settings", run one
 * or more analyses, and read the @ref results "results". The analyses are mp_solve_run(),
 * mp_solve_recover(), mp_solve_find_buckling(), mp_solve_find_frequencies() and
 * mp_solve_find_capacity(). Each of them may return #MP_ERROR_PRECISION if rounding would spoil its
 * answer, and #MP_ERROR_CANCELLED if the progress callback stops it.
 *
 * All but mp_solve_run() check a beam mesh against its lattice, if its cores have members. They
 * return #MP_ERROR_FREE_MOTION if hinges make that lattice a mechanism, and #MP_ERROR_TOO_LARGE if
 * it has more than 20,000,000 elements.
 *
 * The **load factor** is the share of the mesh's loads, prescribed displacements and temperature
 * that is applied: 0 for none and 1 for the full load. The **static state** is the equilibrium that
 * mp_solve_run() reached last. U is the vector of all unknowns, and dU is the change that one
 * iteration makes to it.
 * @{ */

/** A solver, which holds the settings and the results of analyses of one mesh. To run analyses in
 * parallel, give each thread a solver of its own. */
typedef struct mp_solve mp_solve;

/** How a nonlinear static analysis gets from zero to the full load. */
typedef enum mp_method {
    /** Newton's method in load steps, which it shortens as needed. Where the structure loses
     * stability, it records the critical load and goes on from a stable state beyond it. */
    MP_METHOD_NEWTON = 0,
    /** Direct iteration, which solves again and again with the secant stiffness, in equal load
     * steps. It stops where the structure loses stability. It is for beam meshes only, and needs
     * #MP_FEATURE_UMFPACK. */
    MP_METHOD_PICARD = 1,
    /** The arc-length method, which takes its steps along the load-deflection path, so that the
     * load may fall as well as rise. It follows stable and unstable states through limit points
     * (peaks of the load) and snap-backs (reversals of the deflection) to the full load. */
    MP_METHOD_ARC_LENGTH = 2
} mp_method;

/** The code that solves the linear equations in each iteration. */
typedef enum mp_linear_solver {
    /** The library's own LDL' factorization if the matrix suits it, and otherwise CHOLMOD. */
    MP_LINEAR_SOLVER_AUTO = 0,
    /** The sparse symmetric factorization of CHOLMOD, from SuiteSparse. */
    MP_LINEAR_SOLVER_CHOLMOD = 1,
    /** The sparse LU factorization of UMFPACK, which pivots. It needs #MP_FEATURE_UMFPACK. CHOLMOD
     * is still used to test stability, to recover stresses and to find modes. */
    MP_LINEAR_SOLVER_UMFPACK = 2
} mp_linear_solver;

/** Why the progress callback is being called. Later releases may add events, so ignore any that you
 * do not know. */
typedef enum mp_event {
    /** mp_solve_run() has finished one iteration within a load step. */
    MP_EVENT_ITERATION = 0,
    /** A load step has converged, and the getters now show its state. */
    MP_EVENT_STEP = 1,
    /** Recovery or a search for modes is at work. This event is only a chance to cancel: the
     * numbers in #mp_progress are zero. Since 1.1, mp_solve_run() sends it too, within the
     * iterations of a large model. */
    MP_EVENT_SEARCH = 2
} mp_event;

/** What the progress callback is told. It is valid only during that call. Later releases may add
 * members at the end. */
typedef struct mp_progress {
    size_t size;    /**< The size of this struct in the library that is in use, in bytes. */
    mp_event event; /**< What has just happened. */
    int iteration;  /**< The number of the iteration within this attempt at the step, from 1. */
    size_t step;    /**< The index that this step has in #MP_STEPS, or will have if it converges. */
    double load_factor; /**< The share of the full load that is being applied. */
    /** The relative size of the last correction, |dU| / |U|, which is compared with the tolerance.
     * It is zero except at the #MP_EVENT_ITERATION of a nonlinear analysis. */
    double correction;
    /** The largest unbalanced force, divided by the sum of the sizes of the loads and reactions. It
     * is zero except at the #MP_EVENT_ITERATION of a nonlinear analysis. */
    double residual;
} mp_progress;

/** A callback that watches an analysis and can stop it, for mp_solve_set_progress().
 *
 * It runs on the thread that started the analysis, and may call the solver's getters. If it calls a
 * setter or an analysis on that solver, the call returns #MP_ERROR_CALL_ORDER. If it calls
 * mp_solve_destroy(), the analysis is cancelled, and the solver is destroyed as the analysis
 * returns. It must not throw an exception or call `longjmp`.
 * @param user The pointer that was given with the function.
 * @return Zero to go on, or anything else to end the analysis with #MP_ERROR_CANCELLED. */
typedef int (*mp_progress_function)(const mp_progress *progress, void *user);

/** Creates a solver for a copy of the mesh, and stores it in `*solve`. Release it with
 * mp_solve_destroy().
 *
 * This divides the mesh into elements, calls its load functions and applies its imperfection. The
 * structure is not loaded until mp_solve_run().
 * @retval MP_ERROR_FREE_MOTION There are too few supports, or hinges make a lattice a mechanism.
 * After mp_mesh_allow_rigid_motion(), too few supports are refused only with #MP_IMPERFECTION_MODE.
 * @retval MP_ERROR_TOO_LARGE The mesh has more than 20,000,000 elements.
 * @retval MP_ERROR_ARGUMENT A load function returned a value that is not finite. Or a moment on one
 * face, or a support of psi without phi, acts on joints at which every member is hinged. Or the
 * imperfection is #MP_IMPERFECTION_MODE, and either the loads buckle nothing or the mesh is a
 * lattice with one element for each member, which a mode cannot curve.
 * @retval MP_ERROR_UNAVAILABLE The mesh has self-weight, and one of its cores has no mass. Or it
 * has a temperature, and one of its cores does not expand.
 * @retval MP_ERROR_PRECISION Rounding hides the mode that #MP_IMPERFECTION_MODE asks for. */
MP_API mp_status mp_solve_create(const mp_mesh *mesh, mp_solve **solve, mp_error *error);

/** Releases a solver and its results; does nothing if `solve` is null. */
MP_API void mp_solve_destroy(mp_solve *solve);

/** @defgroup settings Settings
 * The method of analysis, its limits, and the progress callback.
 *
 * Every setting has a default. A change applies to later analyses, and leaves the results that the
 * solver already holds as they are.
 * @{ */

/** Chooses between a nonlinear and a linear static analysis. The default is #MP_GEOMETRY_NONLINEAR.
 * A linear analysis takes one step, whichever method is set. */
MP_API mp_status mp_solve_set_geometry(mp_solve *solve, mp_geometry geometry, mp_error *error);

/** Chooses the method of a nonlinear static analysis. The default is #MP_METHOD_NEWTON.
 * @retval MP_ERROR_UNAVAILABLE The method is #MP_METHOD_PICARD, and the mesh is a lattice or the
 * library was built without UMFPACK. */
MP_API mp_status mp_solve_set_method(mp_solve *solve, mp_method method, mp_error *error);

/** Sets the number of equal load steps in a nonlinear analysis. The table #MP_STEPS gets a row for
 * each of them, and for any shorter steps that were needed in between.
 *
 * For the arc-length method, this sets the length of the first step. That method may then take up
 * to 100 times as many steps, or 2000 if that is more.
 * @param steps From 1 to 1,000,000; the default is 20. */
MP_API mp_status mp_solve_set_steps(mp_solve *solve, size_t steps, mp_error *error);

/** Sets how closely each load step must converge. A step has converged when the relative correction
 * |dU| / |U| is within the tolerance, and the unbalanced forces are also small beside the loads.
 * @param tolerance From 1e-14 to 0.01; the default is 1e-8. */
MP_API mp_status mp_solve_set_tolerance(mp_solve *solve, double tolerance, mp_error *error);

/** Limits the iterations in one attempt at a load step. At the limit, direct iteration fails, and
 * the other methods try a shorter step.
 * @param max_iterations From 1 to 1,000,000; the default is 25, or 200 for direct iteration. */
MP_API mp_status mp_solve_set_max_iterations(mp_solve *solve, size_t max_iterations,
                                             mp_error *error);

/** Sets the relaxation of direct iteration (#MP_METHOD_PICARD). Iteration r evaluates the stiffness
 * at a blend of the two solutions before it, beta U(r-2) + (1 - beta) U(r-1). If the iterations
 * oscillate, raise beta towards 0.5.
 * @param beta From 0 to 1; the default is 0.3. */
MP_API mp_status mp_solve_set_beta(mp_solve *solve, double beta, mp_error *error);

/** Chooses the code that solves the linear equations. The default is #MP_LINEAR_SOLVER_AUTO.
 * @retval MP_ERROR_UNAVAILABLE UMFPACK was chosen, and the library was built without it. */
MP_API mp_status mp_solve_set_linear_solver(mp_solve *solve, mp_linear_solver linear_solver,
                                            mp_error *error);

/** Sets the callback that watches analyses and can cancel them. By default there is none.
 * @param function The callback, or null to remove the present one.
 * @param user Passed to `function`. What it points to must live while analyses run. */
MP_API mp_status mp_solve_set_progress(mp_solve *solve, mp_progress_function function, void *user,
                                       mp_error *error);

/** @} */

/** Runs a static analysis, from zero to the full load. Its results replace those of the last static
 * analysis, and of the recovery that followed it.
 *
 * If the analysis fails once it has begun, the getters show the last state that converged, which
 * may be the unloaded one. #mp_summary then holds the failure and the load factor of that state. If
 * it cannot begin, as when there is no memory for its matrix, the earlier results are kept.
 *
 * Success means that the equations were solved. To learn whether they describe the structure, call
 * mp_solve_recover() and read the @ref warnings "warnings".
 * @retval MP_ERROR_FREE_MOTION The structure has #MP_RIGID_MODES.
 * @retval MP_ERROR_NO_CONVERGENCE The iterations found no equilibrium beyond some load factor.
 * @retval MP_ERROR_UNSTABLE The structure buckles or collapses below the full load, and the method
 * found no stable state that carries that load. */
MP_API mp_status mp_solve_run(mp_solve *solve, mp_error *error);

/** Finds the lattice's largest deflection, its member stresses and its buckling margin under the
 * load of the static state, and adds the warnings about them. This is called recovery. Read its
 * findings with mp_solve_get_recovery().
 *
 * For a beam mesh, recovery solves the corresponding lattice and compares the two. It is the only
 * way to learn whether the beam model's answer can be trusted. It may follow a failed
 * mp_solve_run() as well as a successful one. A lattice that cannot carry the load is no error: see
 * #mp_recovery_outcome.
 *
 * It usually starts from the beam's solution, at a cost proportional to the number of cells. Near
 * or past buckling it follows the lattice from zero load, which can take hundreds of times as long:
 * minutes for thousands of cells. The progress callback can cancel it.
 * @retval MP_ERROR_CALL_ORDER mp_solve_run() has not been called.
 * @retval MP_ERROR_UNAVAILABLE One of the cores was made from a matrix, and so has no members. */
MP_API mp_status mp_solve_recover(mp_solve *solve, mp_error *error);

/** Finds the lowest linear buckling factors and their mode shapes. A buckling factor is a positive
 * number by which the full load must be multiplied for the structure to buckle.
 *
 * The modes replace those in the table #MP_MODES. The static state is neither needed nor changed.
 * No mode is skipped, because the search counts the eigenvalues below each one that it finds.
 * @param count The number of modes wanted, from 1 to 1000. If fewer exist, as under pure tension,
 * the call still succeeds; mp_solve_count() tells how many were found.
 * @retval MP_ERROR_FREE_MOTION The structure has #MP_RIGID_MODES. */
MP_API mp_status mp_solve_find_buckling(mp_solve *solve, size_t count, mp_error *error);

/** The state about which the structure vibrates, for mp_solve_find_frequencies(). */
typedef enum mp_preload {
    /** The unloaded structure. */
    MP_PRELOAD_NONE = 0,
    /** The static state that mp_solve_run() left, which must be nonlinear and stable. Tension then
     * raises the frequencies, and compression lowers them. */
    MP_PRELOAD_STATIC = 1
} mp_preload;

/** Finds the lowest natural frequencies [1/T] and their mode shapes. Frequencies are in cycles, not
 * radians, per unit of time: hertz in SI units.
 *
 * The modes replace those in the table #MP_MODES. The static state is not changed. No mode is
 * skipped, because the search counts the eigenvalues below each one that it finds.
 *
 * After mp_mesh_allow_rigid_motion(), the structure may be free to move as a rigid body. The modes
 * are then the elastic ones alone, and #MP_RIGID_MODES counts the others. A motion that only a soft
 * spring resists is an elastic mode.
 * @param count The number of modes wanted, from 1 to 1000. If fewer exist, the call still succeeds;
 * mp_solve_count() tells how many were found.
 * @retval MP_ERROR_UNAVAILABLE One of the cores has no mass.
 * @retval MP_ERROR_FREE_MOTION With #MP_PRELOAD_STATIC, the structure has #MP_RIGID_MODES.
 * @retval MP_ERROR_CALL_ORDER With #MP_PRELOAD_STATIC, there is no nonlinear static state.
 * @retval MP_ERROR_UNSTABLE With #MP_PRELOAD_STATIC, the static state is unstable. */
MP_API mp_status mp_solve_find_frequencies(mp_solve *solve, mp_preload preload, size_t count,
                                           mp_error *error);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
