/* SPDX-License-Identifier: MIT */
/* The `analysis` section. */
#include "base/limits.h"
#include "input/reader.h"

static const struct word kinds[] = {{"beam", MP_MESH_BEAM},
                                    {"lattice", MP_MESH_LATTICE},
                                    {"micropolar", MP_MESH_BEAM},
                                    {"homogenized", MP_MESH_BEAM},
                                    {"homogenised", MP_MESH_BEAM},
                                    {"frame", MP_MESH_LATTICE},
                                    {NULL, 0}};
static const struct word geometries[] = {
    {"nonlinear", MP_GEOMETRY_NONLINEAR}, {"linear", MP_GEOMETRY_LINEAR}, {NULL, 0}};
static const struct word methods[] = {
    {"newton", MP_METHOD_NEWTON},         {"picard", MP_METHOD_PICARD},
    {"arc_length", MP_METHOD_ARC_LENGTH}, {"newton_raphson", MP_METHOD_NEWTON},
    {"direct", MP_METHOD_PICARD},         {"direct_iteration", MP_METHOD_PICARD},
    {"riks", MP_METHOD_ARC_LENGTH},       {NULL, 0}};
static const struct word integrations[] = {
    {"reduced", MP_INTEGRATION_REDUCED}, {"full", MP_INTEGRATION_FULL}, {NULL, 0}};
static const struct word linear_solvers[] = {{"auto", MP_LINEAR_SOLVER_AUTO},
                                             {"cholmod", MP_LINEAR_SOLVER_CHOLMOD},
                                             {"umfpack", MP_LINEAR_SOLVER_UMFPACK},
                                             {NULL, 0}};
static const struct word switches[] = {{"true", 1}, {"false", 0}, {"yes", 1}, {"no", 0},
                                       {"on", 1},   {"off", 0},   {NULL, 0}};

const char *mesh_kind_name(mp_mesh_kind kind)
{
    return word_for(kinds, (int)kind);
}

const char *geometry_name(mp_geometry geometry)
{
    return word_for(geometries, (int)geometry);
}

const char *method_name(mp_method method)
{
    return word_for(methods, (int)method);
}

static void read_nodes(struct reader *reader, const struct node *list,
                       struct model_analysis *analysis)
{
    const struct node *item = read_list(reader, list, MAX_VALUES);
    if (!item) {
        reader_fail(reader, list, "list the positions of the nodes, or leave this key out");
        return;
    }
    double *x = arena_allocate(&reader->document->arena, list->count, sizeof *x);
    analysis->nodes = x;
    analysis->node_count = list->count;
    for (; item; item = item->next) {
        const size_t i = item->index;
        x[i] = read_position(reader, item, 0);
        if (i > 0 && x[i] <= x[i - 1]) {
            reader_fail(reader, item, "%g m is not to the right of the node before it, at %g m",
                        x[i], x[i - 1]);
        }
    }
}

static void read_discretization(struct reader *reader, const struct node *map,
                                struct model_analysis *analysis)
{
    const struct node *per_cell = node_get(map, "elements_per_cell");
    const struct node *nodes = node_get(map, "nodes");
    analysis->elements_per_cell = read_count(reader, per_cell, MAX_ELEMENTS, 4);
    analysis->member_divisions =
        read_count(reader, node_get(map, "member_divisions"), MAX_MEMBER_DIVISIONS, 4);
    analysis->integration =
        (mp_integration)read_word(reader, node_get(map, "integration"), integrations, 0);
    if (nodes && per_cell) {
        reader_fail(reader, nodes, "give either nodes or elements_per_cell, not both");
    } else if (nodes) {
        read_nodes(reader, nodes, analysis);
    }
    const double elements = (double)reader->model->cells * (double)analysis->elements_per_cell;
    if (per_cell && elements > MAX_ELEMENTS) {
        reader_fail(reader, per_cell, "%.0f elements in all are past the limit of %d", elements,
                    MAX_ELEMENTS);
    }
}

void read_analysis(struct reader *reader, const struct node *map)
{
    static const char *const keys[] = {"model",
                                       "geometry",
                                       "method",
                                       "beta",
                                       "steps",
                                       "elements_per_cell",
                                       "member_divisions",
                                       "nodes",
                                       "integration",
                                       "tolerance",
                                       "max_iterations",
                                       "linear_solver",
                                       "recovery",
                                       NULL};
    struct model_analysis *analysis = &reader->model->analysis;
    expect_keys(reader, map, keys);
    analysis->kind = (mp_mesh_kind)read_word(reader, node_get(map, "model"), kinds, 0);
    analysis->geometry = (mp_geometry)read_word(reader, node_get(map, "geometry"), geometries, 0);
    analysis->method = (mp_method)read_word(reader, node_get(map, "method"), methods, 0);
    analysis->steps = read_count(reader, node_get(map, "steps"), MAX_STEPS, 20);
    analysis->tolerance = read_in_range(reader, node_get(map, "tolerance"), 1e-14, 0.01, 0);
    analysis->max_iterations =
        read_count(reader, node_get(map, "max_iterations"), MAX_ITERATIONS, 0);
    analysis->linear_solver =
        (mp_linear_solver)read_word(reader, node_get(map, "linear_solver"), linear_solvers, 0);
    analysis->recovery = read_word(reader, node_get(map, "recovery"), switches, 1) != 0;
    read_discretization(reader, map, analysis);

    const struct node *beta = node_get(map, "beta");
    analysis->beta = read_in_range(reader, beta, 0, 1, -1);
    if (beta && analysis->method != MP_METHOD_PICARD) {
        model_warn(reader->model, reader->document, beta, "unused_key",
                   "has no effect without 'method: picard'");
    }
}

static void warn_if_set(struct model *model, struct document *document, const char *const *keys,
                        const char *needed)
{
    for (; *keys; keys++) {
        const struct node *node = node_get(node_get(model->source, "analysis"), *keys);
        if (node && node->line == 0) {
            model_warn(model, document, node, "unused_key", "has no effect here; it is for %s",
                       needed);
        }
    }
}

void warn_of_idle_settings(struct model *model, struct document *document, mp_mesh_kind kind,
                           bool in_steps)
{
    static const char *const of_beam[] = {"elements_per_cell", "nodes", "integration", NULL};
    static const char *const of_lattice[] = {"member_divisions", NULL};
    static const char *const of_steps[] = {"method", "beta", "steps", "max_iterations", NULL};
    if (kind == MP_MESH_BEAM) {
        warn_if_set(model, document, of_lattice, "the lattice model");
    } else {
        warn_if_set(model, document, of_beam, "the beam model");
    }
    if (!in_steps) {
        warn_if_set(model, document, of_steps, "a nonlinear static analysis");
    }
}

void warn_of_static_settings(struct model *model, struct document *document)
{
    static const char *const geometry[] = {"geometry", NULL};
    static const char *const recovery[] = {"recovery", NULL};
    if (model->analysis.geometry == MP_GEOMETRY_NONLINEAR) {
        warn_if_set(model, document, geometry, "a static analysis");
    }
    if (!model->analysis.recovery) {
        warn_if_set(model, document, recovery, "a static analysis");
    }
}
