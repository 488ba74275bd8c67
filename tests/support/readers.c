/* Getters that return their result. */
#include "support.h"

#include <stdlib.h>

mp_core_info info_of(const mp_core *core)
{
    mp_core_info info = {.size = sizeof info};
    assert_ok(mp_core_get_info(core, &info, &last_error));
    return info;
}

mp_summary summary_of(const mp_solve *solve)
{
    mp_summary summary = {.size = sizeof summary};
    assert_ok(mp_solve_get_summary(solve, &summary, &last_error));
    return summary;
}

mp_step step_of(const mp_solve *solve, size_t index)
{
    mp_step step = {.size = sizeof step};
    assert_ok(mp_solve_get_step(solve, index, &step, &last_error));
    return step;
}

mp_reaction reaction_of(const mp_solve *solve, size_t index)
{
    mp_reaction reaction = {.size = sizeof reaction};
    assert_ok(mp_solve_get_reaction(solve, index, &reaction, &last_error));
    return reaction;
}

mp_member_forces forces_of(const mp_solve *solve, size_t member)
{
    mp_member_forces forces = {.size = sizeof forces};
    assert_ok(mp_solve_get_member_forces(solve, member, &forces, &last_error));
    return forces;
}

double field_at(const mp_solve *solve, double x, mp_field field)
{
    double fields[MP_FIELD_COUNT] = {0};
    assert_ok(mp_solve_get_fields_at(solve, x, fields, &last_error));
    return fields[field];
}

double mode_value(const mp_solve *solve, size_t index)
{
    double values[64] = {0};
    assert_ok(mp_solve_get_mode_values(solve, values, COUNT_OF(values), &last_error));
    assert_true(index < mp_solve_count(solve, MP_MODES));
    return values[index];
}

mp_recovery recovery_of(mp_solve *solve)
{
    mp_recovery recovery = {.size = sizeof recovery};
    assert_ok(mp_solve_recover(solve, &last_error));
    assert_ok(mp_solve_get_recovery(solve, &recovery, &last_error));
    return recovery;
}

static bool find_warning(const mp_solve *solve, mp_warning_code code, mp_warning *warning)
{
    for (size_t i = 0; i < mp_solve_count(solve, MP_WARNINGS); i++) {
        assert_ok(mp_solve_get_warning(solve, i, warning, &last_error));
        if (warning->code == code) {
            return true;
        }
    }
    return false;
}

double warning_value(const mp_solve *solve, mp_warning_code code)
{
    mp_warning warning = {.size = sizeof warning};
    return find_warning(solve, code, &warning) ? warning.value : (double)NAN;
}

bool has_warning(const mp_solve *solve, mp_warning_code code)
{
    mp_warning warning = {.size = sizeof warning};
    return find_warning(solve, code, &warning);
}

static double *new_column(const mp_solve *solve, mp_table table, size_t *count)
{
    *count = mp_solve_count(solve, table);
    double *values = calloc(*count + 1, sizeof *values);
    assert_non_null(values);
    return values;
}

double *node_column(const mp_solve *solve, int state, mp_node_column column)
{
    size_t count = 0;
    double *values = new_column(solve, MP_NODES, &count);
    assert_ok(mp_solve_get_nodes(solve, state, column, values, count, &last_error));
    return values;
}

double *element_column(const mp_solve *solve, mp_element_column column)
{
    size_t count = 0;
    double *values = new_column(solve, MP_ELEMENTS, &count);
    assert_ok(mp_solve_get_elements(solve, column, values, count, &last_error));
    return values;
}

double *joint_column(const mp_solve *solve, int state, mp_joint_column column)
{
    size_t count = 0;
    double *values = new_column(solve, MP_JOINTS, &count);
    assert_ok(mp_solve_get_joints(solve, state, column, values, count, &last_error));
    return values;
}

mp_capacity capacity_of(mp_solve *solve, mp_limits limits)
{
    limits.size = sizeof limits;
    mp_capacity capacity = {.size = sizeof capacity};
    assert_ok(mp_solve_find_capacity(solve, &limits, &capacity, &last_error));
    return capacity;
}
