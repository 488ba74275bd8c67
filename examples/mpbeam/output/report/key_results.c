/* SPDX-License-Identifier: MIT */
#include "output/report/key_results.h"

#include "base/tuning.h"
#include "model/names.h"
#include "output/loads.h"
#include "output/named_members.h"
#include "output/reactions.h"
#include "output/report/page.h"
#include "output/verdict.h"
#include "run/results.h"

#include <math.h>
#include <stdlib.h>

static void put_run_alert(FILE *out, const char *style, const char *label, const struct run *named,
                          const char *message)
{
    char source[128];
    snprintf(source, sizeof source, "%s%s%s", label, named ? ", " : "",
             named ? run_name(named).text : "");
    put_alert(out, style, source, message);
}

static void put_failure(FILE *out, const struct run *run, const struct run *named)
{
    char label[64];
    char message[MP_MESSAGE_SIZE + 128];
    snprintf(label, sizeof label, "FAILED (%s)", run_status_name(run));
    if (run->summary.status != MP_OK) {
        snprintf(message, sizeof message,
                 "Its results are those of the last converged state, at %.5g %% of the load. "
                 "Cause: %s",
                 100 * run->summary.load_factor, run->failure.message);
    } else {
        snprintf(message, sizeof message, "Its results were not checked. Cause: %s",
                 run->failure.message);
    }
    put_run_alert(out, "failure", label, named, message);
}

void put_file_alerts(FILE *out, const struct model *model)
{
    size_t count = 0;
    for (const struct model_warning *own = model->warnings; own; own = own->next) {
        if (count++ < MOST_FILE_WARNINGS_IN_REPORT) {
            put_alert(out, "warning", own->code, own->message);
        }
    }
    if (count > MOST_FILE_WARNINGS_IN_REPORT) {
        put_tagged(out, "div class=\"warning\"", "%zu more warnings about the model file.",
                   count - MOST_FILE_WARNINGS_IN_REPORT);
    }
}

void put_failures_and_warnings(FILE *out, const struct run *const *runs, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (runs[i]->failure.status != MP_OK) {
            put_failure(out, runs[i], count > 1 ? runs[i] : NULL);
        }
    }
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < run_warning_count(runs[i]); j++) {
            const struct run_warning warning = run_warning(runs[i], j);
            const bool of_all = all_runs_give(runs, count, &warning);
            if (!warning.about_file && (!of_all || i == 0)) {
                put_run_alert(out, "warning", warning.code, of_all ? NULL : runs[i],
                              warning.message);
            }
        }
    }
    put_file_alerts(out, runs[0]->model);
}

static void put_member(FILE *out, const struct run *run, size_t member)
{
    mp_member_place place;
    run_member(run, member, &place);
    put_tagged(out, DETAIL, "cell %zu, member %zu", place.cell, place.cell_member);
    put_tagged(out, DETAIL, "%s", describe_member_ends(run, place).text);
}

static void put_deflection(FILE *out, const struct run *run, const struct checked *checked)
{
    const double uy = checked->has_figures ? checked->largest.uy : run->summary.max_deflection;
    figure_begin(out, "Deflection", show_deflection(run->model, uy).text,
                 describe_caveat(checked).text);
    if (checked->has_figures) {
        put_tagged(out, DETAIL, "at %s", describe_place(run->model, checked->largest.at).text);
    } else {
        put_tagged(out, DETAIL, "at x = %s", show_m(run->summary.max_deflection_x).text);
    }
    if (checked->sags_locally) {
        put_tagged(out, DETAIL, "sections of the lattice: %s",
                   show_deflection(run->model, checked->at_sections).text);
    }
    if (checked->has_figures && checked->has_beam) {
        put_tagged(out, DETAIL, "%s", describe_beam_deflection(run, checked).text);
    }
    figure_end(out);
}

static void put_stresses(FILE *out, const struct run *run, const struct checked *checked)
{
    const mp_recovery *recovery = &run->recovery;
    const bool found = checked->recovered && checked->has_figures;
    const bool known = found && isfinite(recovery->max_stress);
    figure_begin(out, "Peak stress", show_lattice_figures(run, checked).stress.text,
                 known ? describe_caveat(checked).text : "");
    if (known && without_stress_rounding(run, recovery->max_stress) > 0) {
        put_member(out, run, recovery->max_stress_member);
    }
    figure_end(out);
    if (found && isfinite(recovery->max_utilisation)) {
        char share[32];
        snprintf(share, sizeof share, "%.1f %%", 100 * recovery->max_utilisation);
        figure_begin(out, "Share of yield", share, describe_caveat(checked).text);
        put_member(out, run, recovery->max_utilisation_member);
        figure_end(out);
    }
}

static void put_largest_reaction(FILE *out, const struct run *run, const struct checked *checked)
{
    struct shown_reaction *reactions = shown_reactions(run, checked);
    const struct shown_reaction *largest = reactions;
    size_t field = MP_UY;
    for (size_t i = 0; i < run_count(run, MP_REACTIONS); i++) {
        for (size_t other = MP_UX; other <= MP_UY; other++) {
            if (fabs(reactions[i].force[other]) >
                (1 + RECOVERY_ROUNDING) * fabs(largest->force[field])) {
                largest = &reactions[i];
                field = other;
            }
        }
    }
    figure_begin(out, "Largest reaction", show(largest->force[field], "N").text,
                 describe_reaction_caveat(checked).text);
    put_tagged(out, DETAIL, "%s at x = %s", force_names[field], show_m(largest->x).text);
    if (compares_reactions(checked)) {
        put_tagged(out, DETAIL, "beam model: %s",
                   describe_beam_force(largest, field == MP_UX ? COMPARED_FX : COMPARED_FY).text);
    }
    figure_end(out);
    free(reactions);
}

void put_key_figures(FILE *out, const struct run *run)
{
    const struct checked checked = run_checked(run);
    put_tagged(out, "p id=\"check\"", "%s%s", describe_check(run, &checked).text,
               checked.has_beam && checked.holds ? " These figures are the lattice's." : "");
    fputs("<dl>\n", out);
    put_deflection(out, run, &checked);
    put_stresses(out, run, &checked);
    if (run_count(run, MP_REACTIONS) > 0) {
        put_largest_reaction(out, run, &checked);
    }
    figure_begin(out, "Buckling margin", show_lattice_figures(run, &checked).margin.text,
                 describe_margin_caveat(&checked).text);
    if (has_buckling_member(run, &checked)) {
        put_member(out, run, run->recovery.buckling_member);
    }
    figure_end(out);
    if (isfinite(run->mass)) {
        figure_begin(out, "Mass", show_plain(run->mass, "k", "g").text, "");
        const double added = total_added_mass(run->model);
        if (added > 0) {
            put_tagged(out, DETAIL, "%.5g kg with the added mass", run->mass + added);
        }
        figure_end(out);
    }
    fputs("</dl>\n", out);
}

void put_run_table(FILE *out, const struct run *const *runs, size_t count)
{
    table_begin(out, (const char *const[]){"Run", "Status", "Lattice", "Load", "Deflection",
                                           "Peak stress", "Buckling margin", NULL});
    for (size_t i = 0; table_row(out, i, count); i++) {
        const struct run *run = runs[i];
        const struct checked checked = run_checked(run);
        put_tagged(out, "td", "%s", run_name(run).text);
        put_tagged(out, "td", "%s", run_status_name(run));
        put_tagged(out, "td", "%s", checked.recovered ? outcome_name(&checked) : "-");
        const struct lattice_figures figures = show_lattice_figures(run, &checked);
        put_tagged(out, "td", "%s", figures.load.text);
        put_tagged(out, "td", "%s", figures.deflection.text);
        put_tagged(out, "td", "%s", figures.stress.text);
        put_tagged(out, "td", "%s", figures.margin.text);
    }
    put_tagged(out, "p class=\"note\"",
               "These are the largest values anywhere in the lattice, along its members too. A "
               "beam's row is from the lattice that checked it.");
}
