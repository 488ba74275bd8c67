/* The beam as a model: assembling its elements. */
#include "beam/beam.h"

#include <math.h>
#include <stdlib.h>

static inline mpx_beam_element element_in(const mpx_beam *beam, size_t segment, size_t element,
                                          bool nonlinear)
{
    const mp_mesh *mesh = beam->model.mesh;
    const double length = beam->model.node_x[element + 1] - beam->model.node_x[element];
    const double *initial = beam->initial_uy;
    return (mpx_beam_element){
        .stiffness = mesh->segments.items[segment].core->info.stiffness,
        .length = length,
        .initial_slope = initial != NULL ? (initial[element + 1] - initial[element]) / length : 0,
        .nonlinear = nonlinear,
        .full_integration = mesh->integration == MP_INTEGRATION_FULL};
}

mpx_beam_element mpx_beam_element_at(const mpx_beam *beam, size_t element, bool nonlinear)
{
    const mp_mesh *mesh = beam->model.mesh;
    const double middle = (beam->model.node_x[element] + beam->model.node_x[element + 1]) / 2;
    const mpx_segment *segment = mpx_segment_of_cell(mesh, mpx_cell_at(mesh, middle));
    return element_in(beam, (size_t)(segment - mesh->segments.items), element, nonlinear);
}

static double respond(const mpx_model *model, const double *u, bool nonlinear, double *force,
                      mpx_matrix *tangent)
{
    const mpx_beam *beam = (const mpx_beam *)model;
    double energy = 0;
    size_t segment = 0;
    for (size_t index = 0; index + 1 < model->node_count; index++) {
        segment += index == beam->first_element[segment + 1];
        const mpx_beam_element element = element_in(beam, segment, index, nonlinear);
        double nodal[8];
        double block[64];
        energy += mpx_beam_response(&element, u + 4 * index, nodal, tangent != NULL ? block : NULL);
        for (size_t i = 0; i < 8; i++) {
            force[4 * index + i] += nodal[i];
        }
        if (tangent != NULL) {
            mpx_matrix_add(tangent, index, block);
        }
    }
    return energy;
}

static double geometric(const mpx_model *model, const double *u, double noise, mpx_matrix *matrix)
{
    double compression = 0;
    for (size_t index = 0; index + 1 < model->node_count; index++) {
        const mpx_beam_element element = mpx_beam_element_at((const mpx_beam *)model, index, false);
        double strain[5];
        double resultant[5];
        mpx_beam_section(&element, u + 4 * index, strain, resultant);
        if (fabs(resultant[0]) > noise) {
            double block[64];
            mpx_beam_geometric(element.length, resultant[0], block);
            mpx_matrix_add(matrix, index, block);
            compression = fmax(compression, -resultant[0] / element.stiffness[0]);
        }
    }
    return compression;
}

static void mass(const mpx_model *model, const double *u, mpx_matrix *matrix)
{
    (void)u;
    const mpx_beam *beam = (const mpx_beam *)model;
    size_t segment = 0;
    for (size_t index = 0; index + 1 < model->node_count; index++) {
        segment += index == beam->first_element[segment + 1];
        const mp_core_info *core = &model->mesh->segments.items[segment].core->info;
        double block[64];
        mpx_beam_mass(model->node_x[index + 1] - model->node_x[index], core->mass_per_length,
                      core->mass_first_moment, core->mass_second_moment, block);
        mpx_matrix_add(matrix, index, block);
    }
}

static void secant(const mpx_model *model, const double *w, const double *u, double *force,
                   mpx_matrix *matrix)
{
    for (size_t index = 0; index + 1 < model->node_count; index++) {
        const mpx_beam_element element = mpx_beam_element_at((const mpx_beam *)model, index, true);
        double block[64];
        mpx_beam_secant(&element, w + 4 * index, block);
        mpx_matrix_add(matrix, index, block);
        /* A translation strains nothing, and removing it first avoids cancellation. */
        const double *own = u + 4 * index;
        for (size_t i = 0; i < 8; i++) {
            for (size_t j = 0; j < 8; j++) {
                force[4 * index + i] += block[8 * i + j] * (own[j] - (j % 4 < 2 ? own[j % 4] : 0));
            }
        }
    }
}

static void fields(const mpx_model *model, const double *u, bool nonlinear, size_t node,
                   double values[MP_FIELD_COUNT])
{
    (void)model;
    (void)nonlinear;
    for (size_t i = 0; i < MP_FIELD_COUNT; i++) {
        values[i] = u[MP_FIELD_COUNT * node + i];
    }
}

static double peak(const mpx_model *model, const double *u)
{
    double largest[2] = {0, 0};
    for (size_t i = 0; i < model->size; i++) {
        double *best = &largest[model->is_rotation[i]];
        *best = mpx_exceeds(u[i], *best) ? u[i] : *best;
    }
    /* A thickness-shear mode turns sections and moves nothing. */
    const double turned = largest[1] * model->lever;
    return fabs(largest[0]) > 1e-6 * fabs(turned) ? largest[0] : turned;
}

static mp_status distort(mpx_model *model, const double *offsets, mp_error *error)
{
    mpx_beam *beam = (mpx_beam *)model;
    beam->initial_uy = MPX_NEW(double, model->node_count);
    if (beam->initial_uy == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    for (size_t node = 0; node < model->node_count; node++) {
        beam->initial_uy[node] = offsets != NULL ? offsets[MP_FIELD_COUNT * node + MP_UY]
                                                 : mpx_bow_at(model->mesh, model->node_x[node]);
    }
    return MP_OK;
}

double mpx_beam_initial_uy(const mpx_beam *beam, double x)
{
    if (beam->initial_uy == NULL) {
        return 0;
    }
    return mpx_interpolate(beam->model.node_x, beam->initial_uy, beam->model.node_count, x);
}

static void destroy(mpx_model *model)
{
    mpx_beam *beam = (mpx_beam *)model;
    free(beam->first_element);
    free(beam->initial_uy);
}

static const mpx_model_ops beam_ops = {respond, geometric, mass,    secant,
                                       fields,  peak,      distort, destroy};

const mpx_beam *mpx_as_beam(const mpx_model *model)
{
    return model->ops == &beam_ops ? (const mpx_beam *)model : NULL;
}

static int element_unknowns(const void *context, size_t element, int *unknowns)
{
    (void)context;
    for (int i = 0; i < 8; i++) {
        unknowns[i] = MP_FIELD_COUNT * (int)element + i;
    }
    return 8;
}

static size_t nearest_node(const mpx_model *model, double x)
{
    const size_t left = mpx_find_interval(model->node_x, model->node_count, x);
    return x - model->node_x[left] <= model->node_x[left + 1] - x ? left : left + 1;
}

static int first_unknown(const mpx_model *model, double x)
{
    return MP_FIELD_COUNT * (int)nearest_node(model, x);
}

static mp_status build(mpx_beam *beam, mp_error *error)
{
    mpx_model *model = &beam->model;
    const mp_mesh *mesh = model->mesh;
    MPX_TRY(mpx_beam_place_nodes(model, error));
    model->size = MP_FIELD_COUNT * model->node_count;
    model->pattern = (mpx_pattern){.unknown_count = (int)model->size,
                                   .element_count = model->node_count - 1,
                                   .element_unknowns = element_unknowns};
    MPX_TRY(mpx_model_allocate(model, model->size, error));
    for (size_t i = 0; i < model->size; i++) {
        model->is_rotation[i] = i % MP_FIELD_COUNT >= MP_PHI;
    }
    beam->first_element = MPX_NEW(size_t, mesh->segments.count + 1);
    if (beam->first_element == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < mesh->segments.count; i++) {
        beam->first_element[i] = nearest_node(model, mesh->segments.items[i].start);
    }
    beam->first_element[mesh->segments.count] = model->node_count - 1;
    mpx_beam_apply_loads(beam);
    MPX_TRY(mpx_model_restrain(model, first_unknown, error));
    return mesh->imperfection == MP_IMPERFECTION_BOW ? distort(model, NULL, error) : MP_OK;
}

mp_status mpx_beam_create(const mp_mesh *mesh, mpx_model **model, mp_error *error)
{
    mpx_beam *beam = MPX_NEW(mpx_beam, 1);
    if (beam == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    beam->model.ops = &beam_ops;
    beam->model.mesh = mesh;
    const mp_status status = build(beam, error);
    if (status != MP_OK) {
        mpx_model_destroy(&beam->model);
        return status;
    }
    *model = &beam->model;
    return MP_OK;
}
