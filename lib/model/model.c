/* What every kind of model shares: its vectors, its supports and its reported fields. */
#include "beam/beam.h"
#include "lattice/lattice.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

mp_status mpx_model_create(const mp_mesh *mesh, mpx_model **model, mp_error *error)
{
    MPX_TRY(mpx_mesh_check_supports(mesh, error));
    if (mesh->gravity != 0) {
        MPX_TRY(mpx_mesh_require_mass(mesh, "self-weight", error));
    }
    if (mesh->kind == MP_MESH_BEAM) {
        return mpx_beam_create(mesh, model, error);
    }
    MPX_TRY(mpx_lattice_check_mechanism(mesh, error));
    const mpx_lattice_options options = {.divisions = mesh->member_divisions};
    mpx_lattice *lattice = NULL;
    MPX_TRY(mpx_lattice_create(mesh, &options, &lattice, error));
    *model = &lattice->model;
    return MP_OK;
}

void mpx_model_destroy(mpx_model *model)
{
    if (model == NULL) {
        return;
    }
    model->ops->destroy(model);
    free(model->held);
    free(model->is_rotation);
    free(model->load);
    free(model->lever_loads);
    free(model->restraints);
    free(model->station_x);
    free(model->node_x);
    free(model);
}

mp_status mpx_model_allocate(mpx_model *model, size_t size, mp_error *error)
{
    model->held = MPX_NEW(bool, size);
    model->is_rotation = MPX_NEW(bool, size);
    model->load = MPX_NEW(double, size);
    if (model->held == NULL || model->is_rotation == NULL || model->load == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    model->extent = model->mesh->length;
    model->lever = model->extent / (double)model->mesh->cells;
    model->pattern.held = model->held;
    model->pattern.context = model;
    return MP_OK;
}

static mpx_restraint *restraint_on(mpx_model *model, int unknown, mp_field field)
{
    const size_t station = model->station_count - 1;
    for (size_t i = model->restraint_count; i > 0 && model->restraints[i - 1].station == station;
         i--) {
        if (model->restraints[i - 1].unknown == unknown) {
            return &model->restraints[i - 1];
        }
    }
    mpx_restraint *added = &model->restraints[model->restraint_count++];
    *added = (mpx_restraint){.unknown = unknown, .station = station, .field = field};
    return added;
}

mp_status mpx_model_restrain(mpx_model *model, int (*first_unknown)(const mpx_model *, double x),
                             mp_error *error)
{
    const mp_mesh *mesh = model->mesh;
    model->restraints = MPX_NEW(mpx_restraint, mesh->supports.count);
    model->station_x = MPX_NEW(double, mesh->supports.count);
    if (model->restraints == NULL || model->station_x == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    int section = -1;
    for (size_t i = 0; i < mesh->supports.count; i++) {
        const mpx_support *support = &mesh->supports.items[i];
        const int first = first_unknown(model, support->x);
        if (first != section) {
            section = first;
            model->station_x[model->station_count++] = support->x;
        }
        const int unknown = first + (int)support->field;
        mpx_restraint *restraint = restraint_on(model, unknown, support->field);
        restraint->stiffness += support->stiffness;
        model->load[unknown] += support->stiffness * support->value;
        if (support->held) {
            restraint->held = model->held[unknown] = true;
            restraint->value = support->value;
            model->has_displacement |= support->value != 0;
        }
    }
    return MP_OK;
}

void mpx_model_add_springs(const mpx_model *model, const double *u, double *force,
                           mpx_matrix *matrix)
{
    for (size_t i = 0; i < model->restraint_count; i++) {
        const mpx_restraint *spring = &model->restraints[i];
        if (force != NULL) {
            force[spring->unknown] += spring->stiffness * u[spring->unknown];
        }
        if (matrix != NULL && !spring->held) {
            *mpx_matrix_diagonal(matrix, spring->unknown) += spring->stiffness;
        }
    }
}

double mpx_model_respond(const mpx_model *model, const double *u, bool nonlinear, double *force,
                         mpx_matrix *tangent)
{
    memset(force, 0, model->size * sizeof *force);
    if (tangent != NULL) {
        mpx_matrix_clear(tangent);
    }
    double energy = model->ops->respond(model, u, nonlinear, force, tangent);
    mpx_model_add_springs(model, u, force, tangent);
    for (size_t i = 0; i < model->restraint_count; i++) {
        const double stretch = u[model->restraints[i].unknown];
        energy += model->restraints[i].stiffness * stretch * stretch / 2;
    }
    return energy;
}

double mpx_model_add_lever_loads(const mpx_model *model, const double *u, double load_factor,
                                 double *force, mpx_matrix *tangent)
{
    double potential = 0;
    for (size_t i = 0; i < model->lever_load_count; i++) {
        const int unknown = model->lever_loads[i].unknown;
        const double moment = load_factor * model->lever_loads[i].moment;
        const double pull = load_factor * model->lever_loads[i].pull;
        const double sine = sin(u[unknown]);
        const double versine = 2 * pow(sin(u[unknown] / 2), 2);
        potential += moment * (u[unknown] - sine) + pull * versine;
        if (force != NULL) {
            force[unknown] += moment * versine + pull * sine;
        }
        if (tangent != NULL && !model->held[unknown]) {
            *mpx_matrix_diagonal(tangent, unknown) += moment * sine + pull * (1 - versine);
        }
    }
    return potential;
}

void mpx_model_prescribe(const mpx_model *model, double load_factor, double *u)
{
    for (size_t i = 0; i < model->restraint_count; i++) {
        if (model->restraints[i].held) {
            u[model->restraints[i].unknown] = load_factor * model->restraints[i].value;
        }
    }
}

void mpx_model_fields_at(const mpx_model *model, const double *u, bool nonlinear, double x,
                         double fields[MP_FIELD_COUNT])
{
    const size_t node = mpx_find_interval(model->node_x, model->node_count, x);
    const double at = (x - model->node_x[node]) / (model->node_x[node + 1] - model->node_x[node]);
    double left[MP_FIELD_COUNT];
    double right[MP_FIELD_COUNT];
    model->ops->fields(model, u, nonlinear, node, left);
    model->ops->fields(model, u, nonlinear, node + 1, right);
    for (int i = 0; i < MP_FIELD_COUNT; i++) {
        fields[i] = (1 - at) * left[i] + at * right[i];
    }
}

double mpx_model_max_deflection(const mpx_model *model, const double *u, double *x)
{
    double largest = 0;
    *x = 0;
    for (size_t node = 0; node < model->node_count; node++) {
        double fields[MP_FIELD_COUNT];
        model->ops->fields(model, u, false, node, fields);
        if (mpx_exceeds(fields[MP_UY], largest)) {
            largest = fields[MP_UY];
            *x = model->node_x[node];
        }
    }
    return largest;
}
