/* SPDX-License-Identifier: MIT */
#include "check/doubts.h"

static bool accepts(const struct model_limits *limits, mp_warning_code code)
{
    return (limits->accepted >> code & 1U) != 0;
}

static bool is_of_homogenized_model(const struct run *run, mp_warning_code code)
{
    return code == MP_WARNING_FEW_CELLS || code == MP_WARNING_LATTICE_DIFFERS ||
           code == MP_WARNING_LOCAL_DEFLECTION || code == MP_WARNING_REACTION_DIFFERS ||
           code == MP_WARNING_EDGES_TIED ||
           (code == MP_WARNING_LARGE_ROTATION && run->analysis.geometry != MP_GEOMETRY_LINEAR);
}

/* Buckling is not among these, since it is always a limit. */
static bool may_hide_a_failure(const struct run *run, const struct model_limits *limits,
                               mp_warning_code code)
{
    const bool limits_stress = limits->values[LIMIT_UTILISATION] > 0;
    switch (code) {
    case MP_WARNING_YIELD_EXCEEDED:
        return !limits_stress;
    case MP_WARNING_STRESS_UNKNOWN:
    case MP_WARNING_YIELD_UNKNOWN:
        return limits_stress;
    case MP_WARNING_SNAP_THROUGH: /* the capacity on a nonlinear path includes the snap */
        return run->analysis.geometry == MP_GEOMETRY_LINEAR;
    case MP_WARNING_FEW_DIVISIONS: /* a stress errs on the safe side, and a frequency does not */
        return !run->has_state;
    case MP_WARNING_LARGE_ROTATION:
    case MP_WARNING_SUPPORT_INSIDE_CELL:
    case MP_WARNING_IMPERFECTION_DIFFERS:
    case MP_WARNING_TOO_SLENDER:
    case MP_WARNING_BEARING_PULLS:
    case MP_WARNING_THICK_MEMBERS:
        return true;
    default:
        return false;
    }
}

enum warning_weight weigh_warning(const struct run *run, const struct model_limits *limits,
                                  mp_warning_code code)
{
    if (is_of_homogenized_model(run, code)) {
        return WARNING_IRRELEVANT;
    }
    return may_hide_a_failure(run, limits, code) && !accepts(limits, code) ? WARNING_CASTS_DOUBT
                                                                           : WARNING_SHOWN;
}

double utilisation_to_keep(const struct model_limits *limits)
{
    const double given = limits->values[LIMIT_UTILISATION];
    return given > 0 ? given : accepts(limits, MP_WARNING_YIELD_EXCEEDED) ? 0 : 1;
}
