/* SPDX-License-Identifier: MIT */
#include "output/reactions.h"

#include "base/tuning.h"
#include "output/verdict.h"
#include "run/results.h"

#include <math.h>
#include <stdio.h>

static double unless_rounding(double value, double rounding)
{
    return fabs(value) > rounding ? value : 0;
}

static void compared_forces(const mp_reaction *reaction, double rounding, double length,
                            double forces[COMPARED_COUNT])
{
    const double *force = reaction->force;
    forces[COMPARED_FX] = unless_rounding(force[MP_UX], rounding);
    forces[COMPARED_FY] = unless_rounding(force[MP_UY], rounding);
    forces[COMPARED_MOMENT] = unless_rounding(force[MP_PHI] - force[MP_PSI], rounding * length);
}

struct shown_reaction *shown_reactions(const struct run *run, const struct checked *checked)
{
    const size_t count = run_count(run, MP_REACTIONS);
    const double rounding = REACTION_ROUNDING * largest_reaction(run);
    struct shown_reaction *rows = allocate(count, sizeof *rows);
    for (size_t i = 0; i < count; i++) {
        struct shown_reaction *row = &rows[i];
        const mp_reaction own = run_reaction(run, i);
        const mp_reaction leading =
            checked->has_reactions ? lattice_reaction(run, checked, i) : own;
        row->x = own.x;
        for (size_t field = 0; field < MP_FIELD_COUNT; field++) {
            row->force[field] =
                unless_rounding(leading.force[field], rounding * reaction_scale(run, field));
        }
        double exact[COMPARED_COUNT];
        compared_forces(&own, rounding, run->model->length, row->beam);
        compared_forces(&leading, rounding, run->model->length, exact);
        for (size_t j = 0; j < COMPARED_COUNT; j++) {
            row->error_percent[j] = compares_reactions(checked) && exact[j] != 0
                                        ? 100 * (row->beam[j] / exact[j] - 1)
                                        : (double)NAN;
        }
    }
    return rows;
}

bool compares_reactions(const struct checked *checked)
{
    return checked->has_beam && checked->has_reactions;
}

struct phrase describe_beam_force(const struct shown_reaction *reaction, enum compared_force which)
{
    struct phrase phrase;
    const double error = reaction->error_percent[which];
    const struct shown value = show(reaction->beam[which], which == COMPARED_MOMENT ? "N m" : "N");
    if (isnan(error)) {
        snprintf(phrase.text, sizeof phrase.text, "%s", value.text);
    } else {
        snprintf(phrase.text, sizeof phrase.text, "%s (%s)", value.text, show_error(error).text);
    }
    return phrase;
}
