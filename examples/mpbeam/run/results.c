/* SPDX-License-Identifier: MIT */
#include "run/results.h"

#include "base/tuning.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void require_result(mp_status status, const mp_error *error)
{
    if (status != MP_OK) {
        tell_user("internal error: %s", error->message);
        exit(EXIT_ANALYSIS_FAILED);
    }
}

mp_core_info core_info(const mp_core *core)
{
    mp_error error;
    mp_core_info info = {.size = sizeof info};
    require_result(mp_core_get_info(core, &info, &error), &error);
    return info;
}

mp_member core_member(const mp_core *core, size_t index)
{
    mp_error error;
    mp_member member = {.size = sizeof member};
    require_result(mp_core_get_member(core, index, &member, &error), &error);
    return member;
}

double deflection_rounding(const struct model *model)
{
    return DEFLECTION_ROUNDING * model->length;
}

double without_deflection_rounding(const struct model *model, double uy)
{
    return fabs(uy) <= deflection_rounding(model) ? 0 : uy;
}

mp_point *core_nodes(const mp_core *core)
{
    mp_error error;
    const size_t count = core_info(core).node_count;
    mp_point *nodes = allocate(count, sizeof *nodes);
    if (count > 0) {
        require_result(mp_core_get_nodes(core, nodes, count, &error), &error);
    }
    return nodes;
}

size_t run_count(const struct run *run, mp_table table)
{
    return mp_solve_count(run->solve, table);
}

mp_summary run_summary(const struct run *run)
{
    mp_error error;
    mp_summary summary = {.size = sizeof summary};
    require_result(mp_solve_get_summary(run->solve, &summary, &error), &error);
    return summary;
}

mp_step run_step(const struct run *run, size_t index)
{
    mp_error error;
    mp_step step = {.size = sizeof step};
    require_result(mp_solve_get_step(run->solve, index, &step, &error), &error);
    return step;
}

mp_reaction run_reaction(const struct run *run, size_t index)
{
    mp_error error;
    mp_reaction reaction = {.size = sizeof reaction};
    require_result(mp_solve_get_reaction(run->solve, index, &reaction, &error), &error);
    return reaction;
}

double reaction_scale(const struct run *run, size_t field)
{
    return field < MP_PHI ? 1 : run->model->length;
}

double largest_reaction(const struct run *run)
{
    double largest = 0;
    for (size_t i = 0; i < run_count(run, MP_REACTIONS); i++) {
        const mp_reaction reaction = run_reaction(run, i);
        for (size_t field = 0; field < MP_FIELD_COUNT; field++) {
            largest = fmax(largest, fabs(reaction.force[field]) / reaction_scale(run, field));
        }
    }
    return largest;
}

mp_member run_member(const struct run *run, size_t index, mp_member_place *place)
{
    mp_error error;
    mp_member member = {.size = sizeof member};
    if (place) {
        *place = (mp_member_place){.size = sizeof *place};
    }
    require_result(mp_solve_get_member(run->solve, index, &member, place, &error), &error);
    return member;
}

mp_member_forces run_member_forces(const struct run *run, size_t index)
{
    mp_error error;
    mp_member_forces forces = {.size = sizeof forces};
    require_result(mp_solve_get_member_forces(run->solve, index, &forces, &error), &error);
    return forces;
}

mp_section_forces run_section_forces(const struct run *run, double x)
{
    mp_error error;
    mp_section_forces forces = {.size = sizeof forces};
    require_result(mp_solve_get_section_forces(run->solve, x, &forces, &error), &error);
    return forces;
}

double *run_nodes(const struct run *run, int state, mp_node_column column)
{
    mp_error error;
    const size_t count = run_count(run, MP_NODES);
    double *values = allocate(count, sizeof *values);
    require_result(mp_solve_get_nodes(run->solve, state, column, values, count, &error), &error);
    return values;
}

double *run_elements(const struct run *run, mp_element_column column)
{
    mp_error error;
    const size_t count = run_count(run, MP_ELEMENTS);
    double *values = allocate(count, sizeof *values);
    require_result(mp_solve_get_elements(run->solve, column, values, count, &error), &error);
    return values;
}

double *run_joints(const struct run *run, int state, mp_joint_column column)
{
    mp_error error;
    const size_t count = run_count(run, MP_JOINTS);
    double *values = allocate(count, sizeof *values);
    require_result(mp_solve_get_joints(run->solve, state, column, values, count, &error), &error);
    return values;
}

double *run_mode_values(const struct run *run)
{
    mp_error error;
    const size_t count = run_count(run, MP_MODES);
    double *values = allocate(count, sizeof *values);
    if (count > 0) {
        require_result(mp_solve_get_mode_values(run->solve, values, count, &error), &error);
    }
    return values;
}

double lowest_mode_value(const struct run *run)
{
    double *values = run_mode_values(run);
    const double lowest = run_count(run, MP_MODES) > 0 ? values[0] : HUGE_VAL;
    free(values);
    return lowest;
}

mp_warning library_warning(const struct run *run, size_t index)
{
    mp_error error;
    mp_warning warning = {.size = sizeof warning};
    require_result(mp_solve_get_warning(run->solve, index, &warning, &error), &error);
    return warning;
}

bool run_warns(const struct run *run, mp_warning_code code)
{
    bool warns = false;
    for (size_t i = 0; i < run_count(run, MP_WARNINGS); i++) {
        warns = warns || library_warning(run, i).code == code;
    }
    return warns;
}

bool is_about_drawing(mp_warning_code code)
{
    return code == MP_WARNING_POINTS_MERGED || code == MP_WARNING_MEMBERS_OVERLAP;
}

size_t run_warning_count(const struct run *run)
{
    size_t count = run_count(run, MP_WARNINGS);
    for (const struct model_warning *own = run->model->warnings; own; own = own->next) {
        count++;
    }
    return count;
}

struct run_warning run_warning(const struct run *run, size_t index)
{
    struct run_warning result = {.value = (double)NAN};
    const struct model_warning *own = run->model->warnings;
    for (; own && index > 0; index--) {
        own = own->next;
    }
    if (own) {
        result.code = own->code;
        result.about_file = true;
        snprintf(result.message, sizeof result.message, "%s", own->message);
        return result;
    }
    const mp_warning warning = library_warning(run, index);
    result.code = mp_warning_name(warning.code);
    result.value = warning.value;
    result.about_drawing = is_about_drawing(warning.code);
    snprintf(result.message, sizeof result.message, "%s", warning.message);
    return result;
}

bool all_runs_give(const struct run *const *runs, size_t count, const struct run_warning *warning)
{
    bool given = true;
    for (size_t i = 0; given && i < count; i++) {
        given = false;
        for (size_t j = 0; !given && j < run_warning_count(runs[i]); j++) {
            given = strcmp(run_warning(runs[i], j).message, warning->message) == 0;
        }
    }
    return given;
}
