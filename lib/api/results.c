/* Getters for the results along the beam. */
#include "api/solve.h"

#include <math.h>

size_t mp_solve_count(const mp_solve *solve, mp_table table)
{
    if (solve == NULL) {
        return 0;
    }
    const mpx_lattice *lattice = mpx_reported_lattice(solve);
    switch (table) {
    case MP_NODES:
        return solve->model->node_count;
    case MP_ELEMENTS:
        return mpx_as_beam(solve->model) != NULL ? solve->model->node_count - 1 : 0;
    case MP_REACTIONS:
        return solve->model->station_count;
    case MP_STEPS:
        return solve->state.steps.count;
    case MP_JOINTS:
        return lattice != NULL ? lattice->joint_count : 0;
    case MP_MEMBERS:
        return lattice != NULL ? lattice->member_count : 0;
    case MP_MODES:
        return solve->modes.count;
    case MP_WARNINGS:
        return mpx_warning_count(solve);
    }
    return 0;
}

mp_status mp_solve_get_summary(const mp_solve *solve, mp_summary *summary, mp_error *error)
{
    MPX_TRY(mpx_require_run(solve, error));
    const mpx_model *model = solve->model;
    const mpx_state *state = &solve->state;
    mp_summary ours = {.status = solve->run_status,
                       .stable = state->unstable_modes == 0,
                       .unknowns = model->size,
                       .iterations = state->iterations,
                       .load_factor = state->load_factor,
                       .critical_load_factor = state->critical_load_factor};
    for (size_t i = 0; i < model->restraint_count; i++) {
        ours.unknowns -= model->restraints[i].held;
    }
    ours.max_deflection = mpx_model_max_deflection(model, state->u, &ours.max_deflection_x);
    return MPX_WRITE(mp_summary, max_deflection_x, summary, &ours, error);
}

mp_status mp_solve_get_step(const mp_solve *solve, size_t index, mp_step *step, mp_error *error)
{
    MPX_TRY(mpx_require_run(solve, error));
    MPX_TRY(mpx_check_index("step", index, solve->state.steps.count, error));
    return MPX_WRITE(mp_step, max_deflection, step, &solve->state.steps.items[index], error);
}

mp_status mp_solve_get_reaction(const mp_solve *solve, size_t index, mp_reaction *reaction,
                                mp_error *error)
{
    MPX_TRY(mpx_require_run(solve, error));
    const mpx_model *model = solve->model;
    MPX_TRY(mpx_check_index("reaction", index, model->station_count, error));
    mp_reaction ours = {.x = model->station_x[index]};
    /* Each station has at least one restraint, in order, so its first is no earlier than this. */
    for (size_t i = index; i < model->restraint_count && model->restraints[i].station <= index;
         i++) {
        if (model->restraints[i].station == index) {
            ours.force[model->restraints[i].field] = solve->state.reactions[i];
        }
    }
    return MPX_WRITE(mp_reaction, force, reaction, &ours, error);
}

mp_status mp_solve_get_fields_at(const mp_solve *solve, double x, double fields[MP_FIELD_COUNT],
                                 mp_error *error)
{
    MPX_TRY(mpx_require_run(solve, error));
    MPX_REQUIRE(fields, error);
    MPX_TRY(mpx_mesh_place(solve->mesh, "x", "the point", &x, error));
    mpx_model_fields_at(solve->model, solve->state.u, solve->state.nonlinear, x, fields);
    return MP_OK;
}

static double element_value(const mp_solve *solve, size_t index, mp_element_column column)
{
    const mpx_beam *beam = mpx_as_beam(solve->model);
    if (column == MP_ELEMENT_X) {
        return (beam->model.node_x[index] + beam->model.node_x[index + 1]) / 2;
    }
    const mpx_beam_element element = mpx_beam_element_at(beam, index, solve->state.nonlinear);
    const double *u = solve->state.u + MP_FIELD_COUNT * index;
    double strain[MP_STRAIN_COUNT];
    double resultant[MP_STRAIN_COUNT];
    mpx_beam_section(&element, u, strain, resultant);
    if (column == MP_ELEMENT_V) {
        return resultant[2] + resultant[3] + resultant[0] * mpx_beam_slope(&element, u);
    }
    return column < MP_ELEMENT_V ? resultant[column - MP_ELEMENT_N]
                                 : strain[column - MP_ELEMENT_AXIAL_STRAIN];
}

mp_status mp_solve_get_elements(const mp_solve *solve, mp_element_column column, double *values,
                                size_t capacity, mp_error *error)
{
    MPX_REQUIRE(solve, error);
    MPX_TRY(mpx_check_enum("column", (int)column, 0, MP_ELEMENT_MICRO_CURVATURE, error));
    if (mpx_as_beam(solve->model) == NULL) {
        return MPX_FAIL(error, MP_ERROR_UNAVAILABLE,
                        "a lattice has no beam elements; use mp_solve_get_member_forces");
    }
    if (column != MP_ELEMENT_X) {
        MPX_TRY(mpx_require_run(solve, error));
    }
    const size_t count = mp_solve_count(solve, MP_ELEMENTS);
    MPX_TRY(mpx_check_array("values", values, capacity, count, error));
    for (size_t i = 0; i < count; i++) {
        values[i] = element_value(solve, i, column);
    }
    return MP_OK;
}

mp_status mpx_state_vector(const mp_solve *solve, int state, const double **u, mp_error *error)
{
    if (state == MP_STATE_STATIC) {
        *u = solve->state.u;
        return mpx_require_run(solve, error);
    }
    if (state == MP_STATE_MARGIN) {
        if (solve->recovered == NULL || solve->recovered->margin.mode == NULL) {
            return MPX_FAIL(error, MP_ERROR_CALL_ORDER,
                            "there is no mode of the buckling margin; call mp_solve_recover, and "
                            "check that the margin is finite");
        }
        *u = solve->recovered->margin.mode;
        return MP_OK;
    }
    if (state < 0 || (size_t)state >= solve->modes.count) {
        return MPX_REFUSE(error, "state",
                          "state is %d; give MP_STATE_STATIC, MP_STATE_MARGIN or one of the %zu "
                          "modes found, counted from zero",
                          state, solve->modes.count);
    }
    *u = solve->modes.shapes + (size_t)state * solve->model->size;
    return MP_OK;
}

mp_status mp_solve_get_nodes(const mp_solve *solve, int state, mp_node_column column,
                             double *values, size_t capacity, mp_error *error)
{
    MPX_REQUIRE(solve, error);
    MPX_TRY(mpx_check_enum("column", (int)column, 0, MP_NODE_X, error));
    const mpx_model *model = solve->model;
    MPX_TRY(mpx_check_array("values", values, capacity, model->node_count, error));
    if (column == MP_NODE_X) {
        mpx_copy(model->node_count, model->node_x, values);
        return MP_OK;
    }
    const double *u = NULL;
    MPX_TRY(mpx_state_vector(solve, state, &u, error));
    for (size_t node = 0; node < model->node_count; node++) {
        double fields[MP_FIELD_COUNT];
        if (state == MP_STATE_MARGIN) {
            mpx_model_fields_at(&solve->recovered->skeleton.lattice->model, u, false,
                                model->node_x[node], fields);
        } else {
            model->ops->fields(model, u, state == MP_STATE_STATIC && solve->state.nonlinear, node,
                               fields);
        }
        values[node] = fields[column];
    }
    return MP_OK;
}

mp_status mp_solve_get_mode_values(const mp_solve *solve, double *values, size_t capacity,
                                   mp_error *error)
{
    MPX_REQUIRE(solve, error);
    MPX_TRY(mpx_check_array("values", values, capacity, solve->modes.count, error));
    for (size_t i = 0; i < solve->modes.count; i++) {
        values[i] = solve->modes.values[i];
    }
    return MP_OK;
}
