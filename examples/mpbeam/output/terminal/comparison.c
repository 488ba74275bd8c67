/* SPDX-License-Identifier: MIT */
#include "output/terminal/comparison.h"

#include "model/names.h"
#include "output/terminal/screen.h"
#include "output/verdict.h"
#include "run/results.h"

#include <math.h>
#include <stdio.h>

enum { MOST_COMPARED_STEPS = 20 };

static void print_figure(double value, bool is_percent)
{
    if (!isfinite(value)) {
        printf(" %10s", "-");
    } else if (is_percent) {
        printf(" %10s", show_error(value).text);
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
    printf("\nThese are the largest deflections of the sections.\n%s%s\n",
           comparison_has_wrong_sign(comparison)
               ? "WRONG SIGN: an error below -100 % means that the beam deflects the wrong way.\n"
               : "",
           stride > 1 ? "Some steps are left out; --csv and --json have them all.\n" : "");
}

/* Figures at part of the load are left out, since they would pass for those of the whole. */
static void print_compared_run(const struct run *run, bool timing)
{
    const struct checked checked = run_checked(run);
    const bool has_stress =
        checked.recovered && checked.reaches_load && isfinite(run->recovery.max_stress);
    const bool notable = checked.recovered && checked.outcome != MP_RECOVERY_SOLVED;
    printf("%-10s%-8s%-15s%12s%12s  %s", geometry_name(run->analysis.geometry),
           run->analysis.kind->name,
           notable && run->failure.status == MP_OK ? outcome_name(&checked) : run_status_name(run),
           checked.reaches_load ? show_mm(checked.largest.uy).text : "-",
           has_stress ? show(run->recovery.max_stress, "Pa").text : "-",
           checked.recovered ? describe_margin(run, &checked).text : "-");
    if (timing) {
        printf("; solved in %.3g s", run->solve_seconds);
    }
    printf("\n");
}

void print_comparison_summary(const struct comparison *comparison, bool timing)
{
    print_model_description(comparison->model, comparison_nth_run(comparison, 0)->mass, true);
    print_compared_steps(comparison);
    printf("%-18s%-15s%12s%12s  %s\n", "Run", "status", "deflection", "stress", "buckling margin");
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        print_compared_run(comparison_nth_run(comparison, i), timing);
    }
    printf("These are the largest anywhere in the lattice; a beam's row is from its check.\n");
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
