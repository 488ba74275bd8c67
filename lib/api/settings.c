/* The solver's setters. */
#include "api/solve.h"
#include "base/arguments.h"
#include "base/limits.h"

static mp_status require_umfpack(const char *purpose, const char *instead, mp_error *error)
{
    if (!mp_has_feature(MP_FEATURE_UMFPACK)) {
        return MPX_FAIL(error, MP_ERROR_UNAVAILABLE,
                        "%s needs UMFPACK, which this build lacks; use %s, or rebuild with "
                        "-Dumfpack=enabled",
                        purpose, instead);
    }
    return MP_OK;
}

static mp_status check_range(const char *name, double value, double least, double most,
                             mp_error *error)
{
    if (!(value >= least && value <= most)) {
        return MPX_REFUSE(error, name, "%s is %g; give a number from %g to %g", name, value, least,
                          most);
    }
    return MP_OK;
}

mp_status mp_solve_set_geometry(mp_solve *solve, mp_geometry geometry, mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    MPX_TRY(mpx_check_enum("geometry", (int)geometry, 0, MP_GEOMETRY_LINEAR, error));
    solve->settings.geometry = geometry;
    return MP_OK;
}

mp_status mp_solve_set_method(mp_solve *solve, mp_method method, mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    MPX_TRY(mpx_check_enum("method", (int)method, 0, MP_METHOD_ARC_LENGTH, error));
    if (method == MP_METHOD_PICARD) {
        if (solve->model->ops->secant_stiffness == NULL) {
            return MPX_KIND_LACKS(
                solve, "direct iteration; use Newton's method, arc length or the beam model",
                error);
        }
        MPX_TRY(require_umfpack("direct iteration", "Newton's method", error));
    }
    solve->settings.method = method;
    return MP_OK;
}

mp_status mp_solve_set_steps(mp_solve *solve, size_t steps, mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    MPX_TRY(mpx_check_count("steps", steps, MPX_MAX_STEPS_OR_ITERATIONS, error));
    solve->settings.steps = steps;
    return MP_OK;
}

mp_status mp_solve_set_tolerance(mp_solve *solve, double tolerance, mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    MPX_TRY(
        check_range("tolerance", tolerance, MPX_TIGHTEST_TOLERANCE, MPX_LOOSEST_TOLERANCE, error));
    solve->settings.tolerance = tolerance;
    return MP_OK;
}

mp_status mp_solve_set_max_iterations(mp_solve *solve, size_t max_iterations, mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    MPX_TRY(mpx_check_count("max_iterations", max_iterations, MPX_MAX_STEPS_OR_ITERATIONS, error));
    solve->settings.max_iterations = max_iterations;
    return MP_OK;
}

mp_status mp_solve_set_beta(mp_solve *solve, double beta, mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    MPX_TRY(check_range("beta", beta, 0, 1, error));
    solve->settings.beta = beta;
    return MP_OK;
}

mp_status mp_solve_set_linear_solver(mp_solve *solve, mp_linear_solver linear_solver,
                                     mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    MPX_TRY(
        mpx_check_enum("linear_solver", (int)linear_solver, 0, MP_LINEAR_SOLVER_UMFPACK, error));
    if (linear_solver == MP_LINEAR_SOLVER_UMFPACK) {
        MPX_TRY(require_umfpack("this linear solver", "CHOLMOD", error));
    }
    solve->settings.linear_solver = linear_solver;
    return MP_OK;
}

mp_status mp_solve_set_progress(mp_solve *solve, mp_progress_function function, void *user,
                                mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    solve->monitor.function = function;
    solve->monitor.user = user;
    return MP_OK;
}
