/* First-order member forces from a beam solution.
 *
 * A cell's mean strains miss its response to the load on its own face, which crosses cell edges,
 * and the disturbance at supports and point loads. One linear solution of the undivided lattice
 * restores equilibrium at every joint and so supplies both, for any cell. The beam gives it the two
 * von Karman terms, as fixed data: the shortening by uy'^2 / 2, and the force N uy'. */
#include "check/recover.h"

#include <math.h>
#include <stdlib.h>

static void add_support(mp_mesh *mesh, mpx_support support)
{
    support.order = mesh->supports.count;
    mesh->supports.items[mesh->supports.count++] = support;
}

/* Two supports of uy that land together would lose the couple that they made. It comes back as a
 * clamp if both are held, and else as a spring on phi. */
static void keep_couple(mp_mesh *mesh, const mpx_support *a, const mpx_support *b, double x,
                        const double turned_to[MP_FIELD_COUNT])
{
    const bool held = a->held && b->held;
    const double give = (a->held ? 0 : 1 / a->stiffness) + (b->held ? 0 : 1 / b->stiffness);
    for (int field = MP_PHI; field <= (held ? MP_PSI : MP_PHI); field++) {
        add_support(mesh, (mpx_support){.x = x,
                                        .field = (mp_field)field,
                                        .held = held,
                                        .value = turned_to[field],
                                        .stiffness = held ? 0 : pow(b->x - a->x, 2) / give});
    }
}

/* A support inside a cell goes to the nearest boundary, and follows the beam's motion there. */
static void move_supports(mpx_skeleton *skeleton, const mpx_model *model, const mpx_state *state)
{
    const mp_mesh *mesh = model->mesh;
    const double per_load = state->load_factor != 0 ? 1 / state->load_factor : 0;
    const mpx_support *last_uy = NULL;
    for (size_t i = 0; i < mesh->supports.count; i++) {
        const mpx_support *given = &mesh->supports.items[i];
        const size_t boundary = mpx_nearest_boundary(mesh, given->x);
        mpx_support moved = *given;
        moved.x = mpx_boundary_x(mesh, boundary);
        double here[MP_FIELD_COUNT];
        double there[MP_FIELD_COUNT];
        mpx_model_fields_at(model, state->u, state->nonlinear, given->x, here);
        mpx_model_fields_at(model, state->u, state->nonlinear, moved.x, there);
        for (int field = 0; field < MP_FIELD_COUNT; field++) {
            there[field] *= per_load;
        }
        if (fabs(moved.x - given->x) > mesh->tolerance) {
            moved.value += there[given->field] - here[given->field] * per_load;
            skeleton->moved_support = given->x;
        }
        add_support(&skeleton->mesh, moved);
        if (given->field == MP_UY && (given->held || given->stiffness > 0)) {
            if (last_uy != NULL && mpx_nearest_boundary(mesh, last_uy->x) == boundary &&
                given->x - last_uy->x > mesh->tolerance) {
                keep_couple(&skeleton->mesh, last_uy, given, moved.x, there);
            }
            last_uy = given;
        }
    }
}

mp_status mpx_skeleton_init(mpx_skeleton *skeleton, const mpx_model *model, const mpx_state *state,
                            mpx_backend backend, const mpx_monitor *monitor, mp_error *error)
{
    const mp_mesh *mesh = model->mesh;
    *skeleton = (mpx_skeleton){
        .mesh = *mesh, .settings = mpx_default_settings(), .moved_support = (double)NAN};
    skeleton->settings.linear_solver =
        backend == MPX_CHOLMOD ? MP_LINEAR_SOLVER_CHOLMOD : MP_LINEAR_SOLVER_AUTO;
    skeleton->mesh.supports.count = 0;
    skeleton->mesh.supports.items = MPX_NEW(mpx_support, 3 * mesh->supports.count);
    if (skeleton->mesh.supports.items == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    move_supports(skeleton, model, state);

    if (mpx_as_beam(model) != NULL) {
        MPX_TRY(mpx_lattice_check_mechanism(&skeleton->mesh, error));
    }
    const mpx_lattice_options options = {.divisions = 1, .imperfect_like = mpx_as_beam(model)};
    MPX_TRY(mpx_lattice_create(&skeleton->mesh, &options, &skeleton->lattice, error));
    const mpx_model *frame = &skeleton->lattice->model;
    MPX_TRY(mpx_state_init(&skeleton->state, frame, error));
    skeleton->axial_force = MPX_NEW(double, skeleton->lattice->element_count);
    skeleton->shortening = MPX_NEW(double, mesh->cells + 1);
    skeleton->section_geometric = MPX_NEW(double, mesh->cells + 1);
    if (skeleton->axial_force == NULL || skeleton->section_geometric == NULL ||
        skeleton->shortening == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    return mpx_driver_init(&skeleton->driver, frame, &skeleton->settings, monitor, &skeleton->state,
                           error);
}

void mpx_skeleton_free(mpx_skeleton *skeleton)
{
    mpx_driver_free(&skeleton->driver);
    mpx_state_free(&skeleton->state);
    mpx_lattice_destroy(skeleton->lattice);
    free(skeleton->mesh.supports.items);
    free(skeleton->axial_force);
    free(skeleton->section_geometric);
    free(skeleton->shortening);
}

static void add_transverse_force(const mpx_lattice *lattice, size_t boundary, double force,
                                 double *load)
{
    for (int face = MPX_BOTTOM; face <= MPX_TOP; face++) {
        const size_t joint = mpx_face_joint(lattice, boundary, (mpx_face)face);
        mpx_joint_add_force(&lattice->joints[joint], 0, force / 2, load);
    }
}

static void add_von_karman_terms(mpx_skeleton *skeleton, const mpx_beam *beam, const double *u,
                                 double *load)
{
    const double *node_x = beam->model.node_x;
    const double *boundary_x = skeleton->lattice->model.node_x;
    size_t index = 0;
    for (size_t cell = 0; cell < skeleton->mesh.cells; cell++) {
        double shortening = skeleton->shortening[cell];
        double transverse = 0;
        for (;; index++) {
            const mpx_beam_element element = mpx_beam_element_at(beam, index, true);
            const double *own = u + MP_FIELD_COUNT * index;
            const double slope = mpx_beam_slope(&element, own) - element.initial_slope;
            const double overlap = fmin(node_x[index + 1], boundary_x[cell + 1]) -
                                   fmax(node_x[index], boundary_x[cell]);
            double strain[MP_STRAIN_COUNT];
            double resultant[MP_STRAIN_COUNT];
            mpx_beam_section(&element, own, strain, resultant);
            shortening += overlap * slope * slope / 2;
            transverse += overlap * slope * resultant[0];
            if (node_x[index + 1] >= boundary_x[cell + 1] || index + 2 == beam->model.node_count) {
                break;
            }
        }
        skeleton->shortening[cell + 1] = shortening;
        transverse /= boundary_x[cell + 1] - boundary_x[cell];
        add_transverse_force(skeleton->lattice, cell, transverse, load);
        add_transverse_force(skeleton->lattice, cell + 1, -transverse, load);
    }
}

/* The unknown is ux plus the shortening, whose gradient is the whole axial strain. */
static mp_status estimate(mpx_skeleton *skeleton, const mpx_beam *beam, const mpx_state *state)
{
    mpx_driver *driver = &skeleton->driver;
    const mpx_model *frame = driver->model;
    double *load = driver->spare[2];
    for (size_t i = 0; i < frame->size; i++) {
        load[i] = state->load_factor * frame->load[i];
    }
    if (state->nonlinear) {
        add_von_karman_terms(skeleton, beam, state->u, load);
    }
    mpx_model_prescribe(frame, state->load_factor, driver->trial);
    for (size_t i = 0; i < frame->restraint_count; i++) {
        const mpx_restraint *restraint = &frame->restraints[i];
        if (restraint->field == MP_UX) {
            const size_t boundary =
                mpx_nearest_boundary(frame->mesh, frame->station_x[restraint->station]);
            const double shortening = skeleton->shortening[boundary];
            load[restraint->unknown] += restraint->stiffness * shortening;
            driver->trial[restraint->unknown] += restraint->held ? shortening : 0;
        }
    }
    MPX_TRY(mpx_solve_linear_system(driver, load));
    mpx_copy(frame->size, driver->trial, skeleton->state.u);
    skeleton->state.load_factor = state->load_factor;
    if (!state->nonlinear) {
        mpx_evaluate(driver, state->load_factor, NULL);
        mpx_keep_reactions(driver);
        skeleton->state.force_noise = mpx_force_noise(driver, state->load_factor);
    }
    return MP_OK;
}

/* Joints where members meet are numbered alike in both lattices. The members stay straight. */
static void copy_positions(mpx_skeleton *skeleton, const mpx_lattice_state *source)
{
    const mpx_lattice *lattice = skeleton->lattice;
    double *u = skeleton->state.u;
    for (size_t i = 0; i < lattice->meeting_count; i++) {
        const mpx_joint *own = &lattice->joints[i];
        const mpx_joint *theirs = &source->lattice->joints[i]; /* moved by a mode imperfection */
        u[own->unknown[0]] = source->u[own->unknown[0]] + (theirs->at.x - theirs->lever.x) -
                             (own->at.x - own->lever.x);
        u[own->unknown[1]] = source->u[own->unknown[1]] + (theirs->at.y - theirs->lever.y) -
                             (own->at.y - own->lever.y);
        if (own->phi >= 0) {
            u[own->phi] = source->u[own->phi];
        }
    }
    for (size_t i = 0; i < lattice->member_count; i++) {
        const mpx_lattice_member *member = &lattice->members[i];
        double ends[2][3];
        for (int end = 0; end < 2; end++) {
            mpx_joint_motion(&lattice->joints[member->joint[end]], u, true, ends[end]);
        }
        for (size_t j = 1; j < member->divisions; j++) {
            const int *unknown = lattice->joints[member->first_inner_joint + j - 1].unknown;
            const double at = (double)j / (double)member->divisions;
            for (int axis = 0; axis < 2; axis++) {
                u[unknown[axis]] = (1 - at) * ends[0][axis] + at * ends[1][axis];
            }
        }
    }
}

mp_status mpx_skeleton_load(mpx_skeleton *skeleton, const mpx_model *model, const mpx_state *state)
{
    mpx_lattice_state source = {mpx_as_lattice(model), state->u, state->load_factor,
                                state->nonlinear};
    if (source.lattice == NULL) {
        MPX_TRY(estimate(skeleton, mpx_as_beam(model), state));
        source =
            (mpx_lattice_state){skeleton->lattice, skeleton->state.u, state->load_factor, false};
    } else {
        copy_positions(skeleton, &source);
    }
    for (size_t i = 0; i <= skeleton->mesh.cells; i++) {
        skeleton->section_geometric[i] = mpx_section_geometric(&source, i, state->force_noise);
    }
    for (size_t i = 0; i < skeleton->lattice->member_count; i++) {
        const mpx_lattice_member *member = &skeleton->lattice->members[i];
        for (size_t j = 0; j < member->divisions; j++) {
            const double force = mpx_member_axial_force(&source, i, j, member->divisions);
            skeleton->axial_force[member->first_element + j] =
                fabs(force) > state->force_noise ? force : 0;
        }
    }
    return MP_OK;
}

double mpx_skeleton_shortening(const mpx_skeleton *skeleton, double x)
{
    const mpx_model *frame = &skeleton->lattice->model;
    return mpx_interpolate(frame->node_x, skeleton->shortening, frame->node_count, x);
}

double mpx_largest_rotation(const mpx_model *model, const mpx_state *state)
{
    const mpx_beam *beam = mpx_as_beam(model);
    double largest = 0;
    double last_y = 0;
    for (size_t node = 0; node < model->node_count; node++) {
        double fields[MP_FIELD_COUNT];
        model->ops->fields(model, state->u, false, node, fields);
        const double y =
            fields[MP_UY] + (beam != NULL && beam->initial_uy != NULL ? beam->initial_uy[node] : 0);
        if (node > 0) {
            largest =
                fmax(largest, fabs(y - last_y) / (model->node_x[node] - model->node_x[node - 1]));
        }
        largest = fmax(largest, fabs(fields[MP_PHI]));
        last_y = y;
    }
    return largest;
}
