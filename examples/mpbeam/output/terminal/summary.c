/* SPDX-License-Identifier: MIT */
#include "output/terminal/summary.h"

#include "base/tuning.h"
#include "model/names.h"
#include "output/phrases.h"
#include "output/terminal/messages.h"
#include "output/terminal/screen.h"
#include "run/results.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST_REACTIONS = 5, MOST_COMPARED_STEPS = 20 };

static void print_file_warnings(const struct model *model)
{
    for (const struct model_warning *warning = model->warnings; warning; warning = warning->next) {
        print_entry("Warning", "%s: %s", warning->code, warning->message);
    }
}

static void print_warnings(const struct run *run)
{
    for (size_t i = 0; i < run_warning_count(run); i++) {
        const struct run_warning warning = run_warning(run, i);
        print_entry("Warning", "%s: %s", warning.code, warning.message);
    }
    if (run_warning_count(run) == 0) {
        print_entry("Warnings", "none");
    }
}

static void print_stiffness(const double *stiffness)
{
    static const char *const resultants[] = {"N", "M", "Qs", "Qa", "P"};
    printf("\nStiffness C, in N, N m and N m2\n%4s%14s%14s%14s%14s%14s\n", "", "ux'", "phi'",
           "uy'+phi", "uy'-phi-2psi", "psi'");
    for (size_t i = 0; i < MP_STRAIN_COUNT; i++) {
        printf("  %-2s", resultants[i]);
        for (size_t j = 0; j < MP_STRAIN_COUNT; j++) {
            const double value = stiffness[i * MP_STRAIN_COUNT + j];
            const double scale = sqrt(stiffness[i * (MP_STRAIN_COUNT + 1)]) *
                                 sqrt(stiffness[j * (MP_STRAIN_COUNT + 1)]);
            printf(" %13.7g", fabs(value) > RESULT_ROUNDING * scale ? value : 0);
        }
        printf("\n");
    }
}

void print_core_summary(const struct model *model, const mp_core *core)
{
    const mp_core_info info = core_info(core);
    print_title(model);
    print_core_description("Core", &model->core);
    if (info.mass_per_length > 0) {
        print_entry("Mass", "%.5g kg/m", info.mass_per_length);
    } else {
        print_entry("Mass", "not given");
    }
    print_stiffness(info.stiffness);
    printf("\nThe classical (Timoshenko) beam that a long span behaves like\n");
    print_entry("  EA", "%.7g N", info.axial_stiffness);
    print_entry(
        "  EI", "%.7g N m2, about the neutral axis at y = %s", info.bending_stiffness,
        show_mm(fabs(info.neutral_axis) > RESULT_ROUNDING * info.length ? info.neutral_axis : 0)
            .text);
    print_entry("  GAs", "%.7g N", info.shear_stiffness);
    print_file_warnings(model);
}

static void print_static_status(const struct run *run)
{
    const mp_summary *summary = &run->summary;
    const size_t steps = run_count(run, MP_STEPS);
    if (summary->status != MP_OK) {
        print_entry("Status",
                    "FAILED (%s). This is the last converged state, at %.5g %% of the load",
                    mp_status_name(summary->status), 100 * summary->load_factor);
    } else {
        print_entry("Status", "converged in %zu step%s, %zu iteration%s%s", steps, plural(steps),
                    summary->iterations, plural(summary->iterations),
                    summary->stable ? "" : ", to an UNSTABLE state");
    }
    print_entry("Deflection", "%s at x = %s", show_mm(summary->max_deflection).text,
                show_m(summary->max_deflection_x).text);
    if (run->analysis.kind->has_frame_results) {
        const struct joint_peak peak = largest_joint_deflection(run);
        if (sags_locally(run, peak)) {
            print_entry("", "a member moves more: %s at x = %s, y = %s", show_mm(peak.uy).text,
                        show_m(peak.x).text, show_mm(peak.y).text);
        }
    }
}

static void print_reactions(const struct run *run)
{
    const size_t count = run_count(run, MP_REACTIONS);
    const double largest = largest_reaction(run);
    for (size_t i = 0; i < count && i < MOST_REACTIONS; i++) {
        const mp_reaction reaction = run_reaction(run, i);
        unsigned acting = 0;
        for (unsigned field = 0; field < MP_FIELD_COUNT; field++) {
            acting |=
                fabs(reaction.force[field]) > RESULT_ROUNDING * largest * reaction_scale(run, field)
                    ? 1U << field
                    : 0;
        }
        char text[160] = "";
        append_fields(text, sizeof text, force_names, acting, reaction.force,
                      &(struct field_units){"N", "N m"});
        print_entry(i == 0 ? "Reactions" : "", "at %s: %s", show_m(reaction.x).text,
                    acting ? text : "none");
    }
    if (count > MOST_REACTIONS) {
        print_entry("", "and %zu more; --json has them all", count - MOST_REACTIONS);
    }
}

static void print_peak(const struct run *run, const char *label, const char *value, size_t member)
{
    mp_member_place place;
    run_member(run, member, &place);
    mp_point at = run_member_forces(run, member).stress_at;
    at.x = fabs(at.x) > SHOWN_POSITION_ROUNDING * run->model->length ? at.x : 0;
    print_entry(label, "%s at x = %s, y = %s (cell %zu, member %zu)", value, show_m(at.x).text,
                show_mm(at.y).text, place.cell, place.cell_member);
}

static void print_recovery(const struct run *run)
{
    const mp_recovery *recovery = &run->recovery;
    if (run->recovery_state != RECOVERY_DONE) {
        print_entry("Stress", "%s",
                    run->recovery_state == RECOVERY_UNAVAILABLE ? STRESS_UNCHECKED
                    : run->recovery_state == RECOVERY_SKIPPED
                        ? "skipped, and so was the check for local buckling"
                        : "FAILED, and so did the check for local buckling");
        return;
    }
    if (isfinite(recovery->max_stress)) {
        print_peak(run, "Stress", show(recovery->max_stress, "Pa").text,
                   recovery->max_stress_member);
    } else {
        print_entry("Stress", "unknown: no member has an area and a section modulus");
    }
    if (isfinite(recovery->max_utilisation)) {
        char share[48];
        snprintf(share, sizeof share, "%.1f %% of yield", 100 * recovery->max_utilisation);
        print_peak(run, "Utilisation", share, recovery->max_utilisation_member);
    }
    if (isfinite(recovery->buckling_margin)) {
        mp_member_place place;
        run_member(run, recovery->buckling_member, &place);
        print_entry("Buckling", "margin %.4g%s (cell %zu, member %zu)", recovery->buckling_margin,
                    recovery->buckling_margin < 1 ? ": BUCKLED" : "", place.cell,
                    place.cell_member);
    } else {
        print_entry("Buckling", "margin over 100");
    }
}

static void print_analysis(const struct run *run)
{
    const struct model_analysis *analysis = &run->analysis;
    const bool linear = analysis->geometry == MP_GEOMETRY_LINEAR;
    print_entry("Analysis", "%s model, %s%s%s, %zu unknowns", analysis->kind->name,
                geometry_name(analysis->geometry), linear ? "" : ", ",
                linear ? "" : method_name(analysis->method), run->summary.unknowns);
}

void print_solve_summary(const struct run *run, bool timing)
{
    print_model_description(run->model, run->mass, true);
    print_analysis(run);
    printf("\n");
    print_static_status(run);
    print_reactions(run);
    print_recovery(run);
    if (timing) {
        print_entry("Time", "%.3g s to solve, %.3g s for stress and buckling", run->solve_seconds,
                    run->recovery_seconds);
    }
    print_warnings(run);
}

static void print_figure(double value, bool is_percent)
{
    if (!isfinite(value)) {
        printf(" %10s", "-");
    } else if (is_percent) {
        printf(" %+8.2f %%", value);
    } else {
        printf(" %10.5g", value == 0 ? 0.0 : value);
    }
}

static void print_compared_steps(const struct comparison *comparison)
{
    static const mp_geometry order[] = {MP_GEOMETRY_LINEAR, MP_GEOMETRY_NONLINEAR};
    printf("\n%-12s%33s%33s\n%-12s", "", "linear deflection, mm", "nonlinear deflection, mm",
           "Load factor");
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        printf("%11s%11s%11s", comparison->kinds[HOMOGENIZED]->name, comparison->kinds[FULL]->name,
               "error");
    }
    const size_t count = comparison->step_count;
    const size_t stride = (count + MOST_COMPARED_STEPS - 1) / MOST_COMPARED_STEPS;
    for (size_t row = (count - 1) % stride; row < count; row += stride) {
        const struct comparison_step *step = &comparison->steps[row];
        printf("\n%-12.4g", step->load_factor);
        for (size_t i = 0; i < COUNT_OF(order); i++) {
            print_figure(1000 * step->deflection[order[i]][HOMOGENIZED], false);
            print_figure(1000 * step->deflection[order[i]][FULL], false);
            print_figure(step->error_percent[order[i]], true);
        }
    }
    printf("\n%s\n",
           stride > 1 ? "Some steps are left out; --csv and --json have them all.\n" : "");
}

static void print_compared_run(const struct run *run, bool timing)
{
    const mp_recovery *recovery = &run->recovery;
    const bool recovered = run->recovery_state == RECOVERY_DONE;
    char margin[48] = "over 100";
    if (isfinite(recovery->buckling_margin)) {
        snprintf(margin, sizeof margin, "%.4g", recovery->buckling_margin);
    }
    printf("%-10s%-9s%-16s%12s%17s", geometry_name(run->analysis.geometry),
           run->analysis.kind->name, run_status_name(run),
           recovered && isfinite(recovery->max_stress) ? show(recovery->max_stress, "Pa").text
                                                       : "-",
           recovered ? margin : "-");
    if (timing) {
        printf("%12.3g s", run->solve_seconds);
    }
    printf("\n");
}

void print_comparison_summary(const struct comparison *comparison, bool timing)
{
    print_model_description(comparison->model, comparison_nth_run(comparison, 0)->mass, true);
    print_compared_steps(comparison);
    printf("%-19s%-16s%12s%17s%s\n", "Run", "status", "stress", "buckling margin",
           timing ? "    solve time" : "");
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        print_compared_run(comparison_nth_run(comparison, i), timing);
    }
    print_file_warnings(comparison->model);
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        const struct run *run = comparison_nth_run(comparison, i);
        for (size_t j = 0; j < run_warning_count(run); j++) {
            const struct run_warning warning = run_warning(run, j);
            if (!warning.about_file) {
                print_entry("Warning", "%s (%s %s): %s", warning.code,
                            geometry_name(run->analysis.geometry), run->analysis.kind->name,
                            warning.message);
            }
        }
    }
}

void print_modes_summary(const struct run *run, enum mode_type type, bool timing)
{
    const bool buckling = type == BUCKLING_MODES;
    const size_t count = run_count(run, MP_MODES);
    print_model_description(run->model, run->mass, buckling || run->has_state);
    print_entry("Analysis", "%s model, %s", run->analysis.kind->name,
                buckling         ? "linear buckling"
                : run->has_state ? "vibration about the loaded state"
                                 : "free vibration");
    printf("\n");
    if (run->has_state) {
        print_static_status(run);
    }
    double *values = run_mode_values(run);
    for (size_t i = 0; i < count; i++) {
        char label[32];
        snprintf(label, sizeof label, "Mode %zu", i + 1);
        print_entry(label, "%.6g %s", values[i], buckling ? "times the loads" : "Hz");
    }
    free(values);
    if (run->failure.status != MP_OK) {
        print_entry("Modes", "FAILED (%s)", run_status_name(run));
    } else if (count == 0) {
        print_entry("Modes", "none in the %s model", run->analysis.kind->name);
    }
    if (run->modes_unchecked) {
        print_entry("Unchecked", MODES_UNCHECKED, run->analysis.kind->full->name);
    }
    if (timing) {
        print_entry("Time", "%.3g s for the modes", run->modes_seconds);
    }
    print_warnings(run);
}
