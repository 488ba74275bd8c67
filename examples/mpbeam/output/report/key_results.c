/* SPDX-License-Identifier: MIT */
#include "output/report/key_results.h"

#include "base/tuning.h"
#include "output/phrases.h"
#include "output/report/page.h"
#include "run/results.h"

#include <math.h>

static void put_alert(FILE *out, const char *style, const char *label, const struct run *named,
                      const char *message)
{
    fprintf(out, "<div class=\"%s\">", style);
    put_tagged(out, "b", "%s%s%s:", label, named ? ", " : "", named ? run_name(named).text : "");
    put_escaped(out, message);
    fputs("</div>\n", out);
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
        snprintf(message, sizeof message, "Stress and buckling were not checked. Cause: %s",
                 run->failure.message);
    }
    put_alert(out, "failure", label, named, message);
}

static void put_file_warnings(FILE *out, const struct model *model)
{
    size_t count = 0;
    for (const struct model_warning *own = model->warnings; own; own = own->next) {
        if (count++ < MOST_FILE_WARNINGS_IN_REPORT) {
            put_alert(out, "warning", own->code, NULL, own->message);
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
            if (!warning.about_file) {
                put_alert(out, "warning", warning.code, count > 1 ? runs[i] : NULL,
                          warning.message);
            }
        }
    }
    put_file_warnings(out, runs[0]->model);
}

static struct shown stress_text(const struct run *run)
{
    return run->recovery_state != RECOVERY_DONE ? (struct shown){"not checked"}
           : isfinite(run->recovery.max_stress) ? show(run->recovery.max_stress, "Pa")
                                                : (struct shown){"unknown"};
}

static struct shown margin_text(const struct run *run)
{
    const double margin = run->recovery.buckling_margin;
    struct shown shown = {"over 100"};
    if (run->recovery_state != RECOVERY_DONE) {
        return (struct shown){"not checked"};
    }
    if (isfinite(margin)) {
        snprintf(shown.text, sizeof shown.text, "%.4g%s", margin, margin < 1 ? ": buckled" : "");
    }
    return shown;
}

static struct shown member_text(const struct run *run, double value, size_t member)
{
    struct shown shown = {""};
    if (run->recovery_state == RECOVERY_DONE && isfinite(value)) {
        mp_member_place place;
        run_member(run, member, &place);
        snprintf(shown.text, sizeof shown.text, "cell %zu, member %zu", place.cell,
                 place.cell_member);
    }
    return shown;
}

static void put_figure(FILE *out, const char *name, const char *value, const char *place)
{
    fputs("<div>", out);
    put_tagged(out, "dt", "%s", name);
    put_tagged(out, "dd", "%s", value);
    put_tagged(out, "dd class=\"place\"", "%s", place);
    fputs("</div>\n", out);
}

void put_key_figures(FILE *out, const struct run *run)
{
    const mp_recovery *recovery = &run->recovery;
    char text[64];
    fputs("<dl>\n", out);
    snprintf(text, sizeof text, "at x = %s", show_m(run->summary.max_deflection_x).text);
    if (run->analysis.kind->has_frame_results) {
        const struct joint_peak peak = largest_joint_deflection(run);
        if (sags_locally(run, peak)) {
            append_text(text, sizeof text, "; a member moves ");
            append_text(text, sizeof text, show_mm(peak.uy).text);
        }
    }
    put_figure(out, "Deflection", show_mm(run->summary.max_deflection).text, text);
    put_figure(out, "Peak stress", stress_text(run).text,
               member_text(run, recovery->max_stress, recovery->max_stress_member).text);
    if (run->recovery_state == RECOVERY_DONE && isfinite(recovery->max_utilisation)) {
        snprintf(text, sizeof text, "%.1f %%", 100 * recovery->max_utilisation);
        put_figure(
            out, "Share of yield", text,
            member_text(run, recovery->max_utilisation, recovery->max_utilisation_member).text);
    }
    put_figure(out, "Buckling margin", margin_text(run).text,
               member_text(run, recovery->buckling_margin, recovery->buckling_member).text);
    if (isfinite(run->mass)) {
        snprintf(text, sizeof text, "%.5g kg", run->mass);
        put_figure(out, "Mass", text, "");
    }
    fputs("</dl>\n", out);
}

void put_run_table(FILE *out, const struct run *const *runs, size_t count)
{
    table_begin(out, (const char *const[]){"Run", "Status", "Load", "Deflection", "Peak stress",
                                           "Buckling margin", NULL});
    for (size_t i = 0; table_row(out, i, count); i++) {
        put_tagged(out, "td", "%s", run_name(runs[i]).text);
        put_tagged(out, "td", "%s", run_status_name(runs[i]));
        put_tagged(out, "td", "%.5g %%", 100 * runs[i]->summary.load_factor);
        put_tagged(out, "td", "%s", show_mm(runs[i]->summary.max_deflection).text);
        put_tagged(out, "td", "%s", stress_text(runs[i]).text);
        put_tagged(out, "td", "%s", margin_text(runs[i]).text);
    }
}

void put_reaction_chapter(FILE *out, const struct run *run)
{
    const size_t count = run_count(run, MP_REACTIONS);
    const double rounding = RESULT_ROUNDING * largest_reaction(run);
    char heading[96];
    snprintf(heading, sizeof heading, "Reactions: %s", state_name(run).text);
    chapter_begin(out, "reactions", heading);
    table_begin(out, (const char *const[]){"x", "fx", "fy", "m_phi (clockwise)",
                                           "m_psi (anticlockwise)", NULL});
    for (size_t i = 0; table_row(out, i, count); i++) {
        const mp_reaction reaction = run_reaction(run, i);
        put_tagged(out, "td", "%s", show_m(reaction.x).text);
        for (size_t field = 0; field < MP_FIELD_COUNT; field++) {
            const double force = reaction.force[field];
            put_tagged(out, "td", "%s",
                       show(fabs(force) > rounding * reaction_scale(run, field) ? force : 0,
                            field < MP_PHI ? "N" : "N m")
                           .text);
        }
    }
    chapter_end(out);
}
