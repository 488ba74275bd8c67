/* SPDX-License-Identifier: MIT */
/* The load at which a limit is first reached. */
#include "api/solve.h"
#include "base/arguments.h"
#include "base/limits.h"

static mp_status read_limits(const mp_limits *limits, mp_limits *ours, mp_error *error)
{
    MPX_TRY(MPX_READ(mp_limits, buckling, limits, ours, error));
    MPX_TRY(mpx_check_not_negative("limits.deflection", ours->deflection, error));
    MPX_TRY(mpx_check_not_negative("limits.utilisation", ours->utilisation, error));
    ours->buckling = ours->buckling == 0 ? 1 : ours->buckling;
    if (!(ours->buckling >= 1 && ours->buckling <= MPX_MAX_BUCKLING_LIMIT)) {
        return MPX_REFUSE(
            error, "limits.buckling",
            "limits.buckling is %g; give a safety against buckling from 1 to %d, or zero for 1",
            ours->buckling, MPX_MAX_BUCKLING_LIMIT);
    }
    return MP_OK;
}

mp_status mp_solve_find_capacity(mp_solve *solve, const mp_limits *limits, mp_capacity *capacity,
                                 mp_error *error)
{
    MPX_TRY(mpx_require_idle(solve, error));
    mp_limits our_limits;
    MPX_TRY(read_limits(limits, &our_limits, error));
    MPX_TRY(mpx_struct_check("mp_capacity", "capacity", capacity,
                             MPX_SIZE_THROUGH(mp_capacity, cell_member), error));
    MPX_TRY(mpx_require_supports(solve, error));
    if (solve->kind->find_capacity == NULL) {
        return MPX_KIND_LACKS(solve, "search for its capacity", error);
    }
    mpx_begin_analysis(solve, true);
    mp_capacity found;
    const mp_status status = solve->kind->find_capacity(
        solve->model, &solve->settings, &solve->monitor, &our_limits, &found, error);
    MPX_TRY(
        mpx_end_analysis(solve, mpx_blame_sliver(solve->findings.faulty.sliver, status, error)));
    return MPX_WRITE(mp_capacity, cell_member, capacity, &found, error);
}
