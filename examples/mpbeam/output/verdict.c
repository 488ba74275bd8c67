/* SPDX-License-Identifier: MIT */
#include "output/verdict.h"

#include "base/text.h"
#include "base/tuning.h"
#include "run/beam_error.h"

#include <math.h>
#include <stdio.h>

static const char *why_unchecked(const struct run *run, const struct checked *checked)
{
    if (run->recovery_state == RECOVERY_UNAVAILABLE) {
        return "NOT CHECKED: a matrix core has no members, and so no lattice. To check the "
               "deflection, stress and local buckling, describe the cell as a custom core.";
    }
    if (run->recovery_state == RECOVERY_FAILED) {
        return "NOT CHECKED: recovery failed.";
    }
    return checked->has_beam
               ? "NOT CHECKED: recovery was skipped. Run with it to get the lattice's answer."
               : "NOT CHECKED for stress or buckling: recovery was skipped. Run with it to get "
                 "both.";
}

static struct phrase describe_outcome(const struct run *run, const struct checked *checked)
{
    struct phrase phrase = {""};
    const size_t size = sizeof phrase.text;
    const double percent = 100 * checked->load_factor;
    const char *load = run->summary.status == MP_OK ? "the load" : "this part of the load";
    char when[48] = "on the way";
    if (isfinite(checked->first_buckling)) {
        snprintf(when, sizeof when, "at %.3g %% of the full load", 100 * checked->first_buckling);
    }
    switch (checked->outcome) {
    case MP_RECOVERY_SOLVED:
        snprintf(phrase.text, size, "The lattice was solved for %s, and has not buckled.", load);
        break;
    case MP_RECOVERY_BUCKLED:
        snprintf(phrase.text, size,
                 "BUCKLED: the lattice buckles %s, and carries %s in a buckled shape.", when, load);
        break;
    case MP_RECOVERY_UNSTABLE:
        snprintf(phrase.text, size,
                 "UNSTABLE: the lattice would buckle away from this state, so these results do not "
                 "hold. Reduce the load, or set %s.",
                 run->analysis.geometry == MP_GEOMETRY_LINEAR ? "analysis.geometry=nonlinear"
                 : run->analysis.method == MP_METHOD_NEWTON   ? "more analysis.steps"
                                                              : "analysis.method=newton");
        break;
    case MP_RECOVERY_COLLAPSED:
        snprintf(phrase.text, size,
                 "COLLAPSED: the lattice buckles, and no stable state was found past %.3g %% of "
                 "the load. Stiffen the structure, or reduce the load.",
                 percent);
        break;
    default:
        snprintf(phrase.text, size,
                 "NOT CHECKED: the lattice could be solved only up to %.3g %% of the load. Design "
                 "for no more than that.",
                 percent);
    }
    return phrase;
}

struct phrase describe_check(const struct run *run, const struct checked *checked)
{
    struct phrase phrase = {""};
    const size_t size = sizeof phrase.text;
    if (checked->support_moved) {
        append_text(phrase.text, size,
                    "APPROXIMATE: a support inside a cell was moved to make the lattice. Put it on "
                    "a cell boundary for a true check. ");
    }
    append_text(phrase.text, size,
                checked->recovered ? describe_outcome(run, checked).text
                                   : why_unchecked(run, checked));
    return phrase;
}

struct shown describe_caveat(const struct checked *checked)
{
    struct shown shown = {""};
    if (!checked->has_lattice) {
        return (struct shown){"beam model, not checked"};
    }
    if (!checked->reaches_load) {
        snprintf(shown.text, sizeof shown.text, "at only %.3g %% of the load",
                 100 * checked->load_factor);
        return shown;
    }
    if (checked->outcome == MP_RECOVERY_UNSTABLE) {
        return (struct shown){"unstable, does not hold"};
    }
    return checked->support_moved ? (struct shown){"approximate"} : shown;
}

struct shown describe_reaction_caveat(const struct checked *checked)
{
    return checked->has_reactions ? describe_caveat(checked)
                                  : (struct shown){"beam model, not checked"};
}

struct shown show_error(double percent)
{
    struct shown shown;
    const double rounded = round(100 * percent) / 100;
    snprintf(shown.text, sizeof shown.text, "%+.2f %%", rounded == 0 ? 0.0 : rounded);
    return shown;
}

struct phrase describe_beam_deflection(const struct run *run, const struct checked *checked)
{
    struct phrase phrase;
    const size_t size = sizeof phrase.text;
    snprintf(phrase.text, size, "beam model: %s", show_mm(run->summary.max_deflection).text);
    if (!checked->reaches_load) {
        append_text(phrase.text, size, " under its whole load, not checked");
    } else if (isfinite(checked->error_percent)) {
        append_text(phrase.text, size, ", error ");
        append_text(phrase.text, size, show_error(checked->error_percent).text);
        append_text(phrase.text, size, checked->sags_locally ? " against the sections" : "");
        append_text(phrase.text, size,
                    has_wrong_sign(checked->error_percent) ? ", WRONG SIGN" : "");
    }
    return phrase;
}

struct phrase describe_place(const struct model *model, mp_point at)
{
    struct phrase phrase;
    snprintf(phrase.text, sizeof phrase.text, "x = %s, y = %s",
             show_m(fabs(at.x) > SHOWN_POSITION_ROUNDING * model->length ? at.x : 0).text,
             show_mm(at.y).text);
    return phrase;
}

struct shown describe_margin(const struct run *run, const struct checked *checked)
{
    const double margin = run->recovery.buckling_margin;
    struct shown shown = {"over 100"};
    if (checked->outcome == MP_RECOVERY_UNSOLVED) {
        return (struct shown){"not found"};
    }
    if (isfinite(margin)) {
        snprintf(shown.text, sizeof shown.text, "%.4g", margin);
    }
    /* A lattice that has buckled may be stable again, with a margin above 1. */
    if (checked->outcome != MP_RECOVERY_SOLVED) {
        append_text(shown.text, sizeof shown.text, margin <= 1 ? ": BUCKLED" : " after buckling");
    }
    return shown;
}

bool has_buckling_member(const struct run *run, const struct checked *checked)
{
    return checked->recovered && checked->outcome != MP_RECOVERY_UNSOLVED &&
           isfinite(run->recovery.buckling_margin);
}
