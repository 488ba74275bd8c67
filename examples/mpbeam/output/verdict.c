/* SPDX-License-Identifier: MIT */
#include "output/verdict.h"

#include "base/text.h"
#include "base/tuning.h"
#include "output/loads.h"
#include "run/beam_error.h"
#include "run/results.h"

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
               ? "NOT CHECKED: recovery was skipped. To get the lattice's answer, leave out "
                 "--no-recovery and analysis.recovery=false."
               : "NOT CHECKED for stress or buckling: recovery was skipped. To get both, leave out "
                 "--no-recovery and analysis.recovery=false.";
}

static struct shown show_share(double load_factor)
{
    struct shown shown;
    snprintf(shown.text, sizeof shown.text, "%.3g %%", 100 * load_factor);
    return shown;
}

static struct phrase describe_unsolved(const struct run *run, const struct checked *checked)
{
    struct phrase phrase;
    char when[80] = "under any load";
    if (checked->has_figures) {
        snprintf(when, sizeof when, "past %s of the load", show_share(checked->load_factor).text);
    }
    snprintf(phrase.text, sizeof phrase.text,
             "NOT CHECKED: the lattice could not be solved %s. This is a failure of the solver, "
             "usually from rounding, and not the structure's capacity. Check the units of the "
             "stiffnesses%s.",
             when,
             run->analysis.geometry == MP_GEOMETRY_LINEAR ? ""
                                                          : ", or set analysis.geometry=linear");
    return phrase;
}

static struct phrase describe_outcome(const struct run *run, const struct checked *checked)
{
    struct phrase phrase = {""};
    const size_t size = sizeof phrase.text;
    const char *load = checked->stopped_short ? "that part of the load" : "the load";
    char when[48] = "on the way";
    if (isfinite(checked->first_buckling)) {
        snprintf(when, sizeof when, "at %.3g %% of the full load", 100 * checked->first_buckling);
    }
    switch (checked->outcome) {
    case MP_RECOVERY_SOLVED:
        /* Buckling may be what stopped the run, so its absence up to there must not reassure. */
        append_text(phrase.text, size,
                    checked->stopped_short
                        ? "The figures are for that part of the load only."
                        : "The lattice was solved for the load, and no buckling was found.");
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
                 "COLLAPSED: the lattice buckles, and no stable state was found beyond %s of the "
                 "load, so it may collapse there. In a very long lattice the search can also "
                 "simply run out. Stiffen the structure, or reduce the load.",
                 show_share(checked->load_factor).text);
        break;
    default:
        return describe_unsolved(run, checked);
    }
    return phrase;
}

struct paragraph describe_check(const struct run *run, const struct checked *checked)
{
    struct paragraph verdict = {""};
    const size_t size = sizeof verdict.text;
    if (checked->stopped_short) {
        snprintf(verdict.text, size,
                 "NOT CHECKED at the full load: the analysis stopped at %s of it. ",
                 show_share(checked->run_load_factor).text);
    }
    if (checked->support_moved) {
        append_text(verdict.text, size,
                    "APPROXIMATE: a support inside a cell was moved to make the lattice. Put it on "
                    "a cell boundary for a true check. ");
    }
    if (checked->imperfection_differs) {
        append_text(verdict.text, size,
                    "APPROXIMATE: the lattice was given the beam's buckling mode as its "
                    "imperfection, and not its own. Set analysis.model=lattice for a true check. ");
    }
    append_text(verdict.text, size,
                checked->recovered ? describe_outcome(run, checked).text
                                   : why_unchecked(run, checked));
    return verdict;
}

static void add_caveat(struct phrase *caveats, const char *text)
{
    append_text(caveats->text, sizeof caveats->text, caveats->text[0] ? ", " : "");
    append_text(caveats->text, sizeof caveats->text, text);
}

/* Empty unless `partial`. */
static struct phrase describe_part_load(bool partial, double load_factor)
{
    struct phrase phrase = {""};
    if (partial) {
        snprintf(phrase.text, sizeof phrase.text, "at only %s of the load",
                 show_share(load_factor).text);
    }
    return phrase;
}

struct phrase describe_margin_caveat(const struct checked *checked)
{
    return describe_part_load(checked->recovered && checked->stopped_short,
                              checked->run_load_factor);
}

static struct phrase describe_beam_caveat(const struct checked *checked)
{
    struct phrase phrase = describe_part_load(checked->stopped_short, checked->run_load_factor);
    add_caveat(&phrase, "beam model, not checked");
    return phrase;
}

struct phrase describe_caveat(const struct checked *checked)
{
    if (!checked->has_figures) {
        return describe_beam_caveat(checked);
    }
    struct phrase phrase =
        describe_part_load(checked->stopped_short || !checked->reaches_load, checked->load_factor);
    if (checked->outcome == MP_RECOVERY_UNSTABLE) {
        add_caveat(&phrase, "unstable, does not hold");
    } else if (checked->support_moved || checked->imperfection_differs) {
        add_caveat(&phrase, "approximate");
    }
    return phrase;
}

struct phrase describe_reaction_caveat(const struct checked *checked)
{
    return checked->has_reactions ? describe_caveat(checked) : describe_beam_caveat(checked);
}

struct shown show_deflection(const struct model *model, double uy)
{
    return show_mm(without_deflection_rounding(model, uy));
}

struct lattice_figures show_lattice_figures(const struct run *run, const struct checked *checked)
{
    const struct shown none = {"not checked"};
    struct lattice_figures figures = {
        .load = show_share(checked->has_lattice ? checked->load_factor : checked->run_load_factor),
        .deflection =
            checked->has_figures ? show_deflection(run->model, checked->largest.uy) : none,
        .stress = none,
        .margin = checked->recovered ? describe_margin(run, checked) : none};
    if (checked->recovered && checked->has_figures) {
        const double stress = without_stress_rounding(run, run->recovery.max_stress);
        figures.stress = isfinite(stress) ? show(stress, "Pa") : (struct shown){"unknown"};
    }
    return figures;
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
    snprintf(phrase.text, size, "beam model: %s",
             show_deflection(run->model, run->summary.max_deflection).text);
    if (!checked->reaches_load) {
        append_text(phrase.text, size, " ");
        append_text(phrase.text, size,
                    checked->stopped_short ? describe_part_load(true, checked->run_load_factor).text
                                           : "under its whole load");
        append_text(phrase.text, size, ", not checked");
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
