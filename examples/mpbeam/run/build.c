/* SPDX-License-Identifier: MIT */
#include "run/build.h"

#include "base/text.h"
#include "run/element_limit.h"
#include "run/progress.h"
#include "run/refusals.h"
#include "run/results.h"
#include "run/supports_and_loads.h"

#include <math.h>
#include <string.h>

bool core_create(const struct model_core *description, mp_core **core, struct problem *problem)
{
    mp_error error = {0};
    const struct node *source = description->source;
    const mp_dimensions *cell = &description->dimensions;
    mp_status status;
    if (description->type == CORE_CUSTOM) {
        const mp_cell custom = {.size = sizeof custom,
                                .length = cell->length,
                                .height = cell->height,
                                .nodes = description->nodes,
                                .node_count = description->node_count,
                                .members = description->members,
                                .member_count = description->member_count,
                                .edges = cell->edges,
                                .joint_zones = cell->joint_zones};
        status = mp_core_create_from_cell(&custom, core, &error);
        const char *input = within_argument(&error);
        source = node_along(source, *input ? input : "members");
    } else {
        status = description->type == CORE_MATRIX
                     ? mp_core_create_from_matrix(&description->matrix, core, &error)
                     : mp_core_create(cell, core, &error);
        source = node_along(source, within_argument(&error));
    }
    return accepted(status, &error, source, problem);
}

static const struct node *analysis_key(const struct run *run, const char *key)
{
    return node_nearest(run->model->source, "analysis", key);
}

static double mass_of_segment(const struct model_segment *segment, const mp_core *core)
{
    const double per_length = core_info(core).mass_per_length;
    return per_length > 0 ? per_length * (segment->to - segment->from) : (double)NAN;
}

bool find_mass(const struct model *model, double *mass, struct problem *problem)
{
    *mass = 0;
    for (size_t i = 0; i < model->segment_count; i++) {
        mp_core *core = NULL;
        if (!core_create(model->segments[i].core, &core, problem)) {
            return false;
        }
        *mass += mass_of_segment(&model->segments[i], core);
        mp_core_destroy(core);
    }
    return true;
}

static bool create_cores(struct run *run, struct problem *problem)
{
    const struct model *model = run->model;
    const struct model_kind *kind = run->analysis.kind;
    run->cores = allocate(model->segment_count, sizeof(mp_core *));
    for (size_t i = 0; i < model->segment_count; i++) {
        const struct model_segment *segment = &model->segments[i];
        if (kind->meshes_members && segment->core->type == CORE_MATRIX) {
            return problem_at(problem, node_get(segment->core->source, "type"),
                              "a matrix has no members to build a %s from; use the %s "
                              "model, or describe the cell with 'type: custom'",
                              kind->name, kind->homogenized->name);
        }
        if (!core_create(segment->core, &run->cores[i], problem)) {
            return false;
        }
        run->mass += mass_of_segment(segment, run->cores[i]);
    }
    return check_expected_elements(run, problem);
}

static bool create_mesh(const struct run *run, mp_mesh **mesh, struct problem *problem)
{
    const struct model *model = run->model;
    mp_error error;
    for (size_t i = 0; i < model->segment_count; i++) {
        const size_t cells = model->segments[i].cells;
        const mp_status status = i == 0 ? mp_mesh_create(run->analysis.kind->mesh_kind,
                                                         run->cores[i], cells, mesh, &error)
                                        : mp_mesh_add_segment(*mesh, run->cores[i], cells, &error);
        if (!accepted(status, &error, model->segments[i].source, problem)) {
            return false;
        }
    }
    return true;
}

static bool discretize(const struct run *run, mp_mesh *mesh, struct problem *problem)
{
    const struct model *model = run->model;
    const struct model_analysis *analysis = &run->analysis;
    mp_error error = {0};
    const mp_status spacing =
        analysis->nodes ? mp_mesh_set_nodes(mesh, analysis->nodes, analysis->node_count, &error)
                        : mp_mesh_set_elements_per_cell(mesh, analysis->elements_per_cell, &error);
    const struct node *given = analysis_key(run, analysis->nodes ? "nodes" : "elements_per_cell");
    return accepted(spacing, &error, node_along(given, within_argument(&error)), problem) &&
           accepted(mp_mesh_set_integration(mesh, analysis->integration, &error), &error,
                    analysis_key(run, "integration"), problem) &&
           accepted(mp_mesh_set_member_divisions(mesh, analysis->member_divisions, &error), &error,
                    analysis_key(run, "member_divisions"), problem) &&
           accepted(mp_mesh_set_imperfection(mesh, model->imperfection,
                                             model->imperfection_amplitude, &error),
                    &error, node_nearest(model->source, "beam", "imperfection"), problem);
}

static bool refuse_free_motion(const struct run *run, const mp_error *error,
                               struct problem *problem)
{
    const struct model *model = run->model;
    if (run->analysis.allows_rigid_motion && model->imperfection == MP_IMPERFECTION_MODE) {
        return problem_at(problem, node_nearest(model->source, "beam", "imperfection"),
                          "a buckling mode needs a beam that is held, or else use 'shape: bow': %s",
                          error->message);
    }
    const bool may_be_modal = model->support_count == 0 && !run->analysis.allows_rigid_motion;
    return problem_at(
        problem, node_nearest(model->source, "supports", NULL), "%s%s", error->message,
        may_be_modal ? "; for a free-free modal test, run 'mpbeam modes' without --loaded" : "");
}

static bool create_solver(struct run *run, mp_mesh *mesh, struct problem *problem)
{
    mp_error error = {0};
    const struct node *root = run->model->source;
    mp_status status = mp_mesh_allow_rigid_motion(mesh, run->analysis.allows_rigid_motion, &error);
    if (status == MP_OK) {
        status = mp_solve_create(mesh, &run->solve, &error);
    }
    if (status == MP_ERROR_FREE_MOTION) {
        return refuse_free_motion(run, &error, problem);
    }
    const char *key = within_argument(&error);
    const struct node *setting = strcmp(key, "support") == 0 ? node_get(root, "supports")
                                 : strcmp(key, "point_load") == 0
                                     ? source_of_loads(run->model)
                                     : node_get(node_get(root, "analysis"), key);
    return accepted(status, &error, setting ? setting : node_nearest(root, "beam", key), problem);
}

static bool configure(const struct run *run, struct problem *problem)
{
    const struct model_analysis *analysis = &run->analysis;
    mp_solve *solve = run->solve;
    mp_error error;
    return accepted(mp_solve_set_geometry(solve, analysis->geometry, &error), &error,
                    analysis_key(run, "geometry"), problem) &&
           accepted(mp_solve_set_method(solve, analysis->method, &error), &error,
                    analysis_key(run, "method"), problem) &&
           accepted(mp_solve_set_steps(solve, analysis->steps, &error), &error,
                    analysis_key(run, "steps"), problem) &&
           accepted(mp_solve_set_linear_solver(solve, analysis->linear_solver, &error), &error,
                    analysis_key(run, "linear_solver"), problem) &&
           (analysis->tolerance == 0 ||
            accepted(mp_solve_set_tolerance(solve, analysis->tolerance, &error), &error,
                     analysis_key(run, "tolerance"), problem)) &&
           (analysis->max_iterations == 0 ||
            accepted(mp_solve_set_max_iterations(solve, analysis->max_iterations, &error), &error,
                     analysis_key(run, "max_iterations"), problem)) &&
           (analysis->beta < 0 || accepted(mp_solve_set_beta(solve, analysis->beta, &error), &error,
                                           analysis_key(run, "beta"), problem));
}

bool run_create(struct run *run, const struct model *model, const struct model_analysis *analysis,
                struct problem *problem)
{
    const double start = monotonic_seconds();
    *run = (struct run){.model = model, .analysis = *analysis};
    mp_mesh *mesh = NULL;
    const bool created = create_cores(run, problem) && create_mesh(run, &mesh, problem) &&
                         discretize(run, mesh, problem) &&
                         add_supports_and_loads(run, mesh, problem) &&
                         create_solver(run, mesh, problem) && check_elements(run, problem) &&
                         configure(run, problem);
    mp_mesh_destroy(mesh);
    run->solve_seconds = monotonic_seconds() - start;
    return created;
}
