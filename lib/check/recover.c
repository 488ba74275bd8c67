/* Member stresses and the buckling margin of a static state.
 *
 * First-order forces give the margin. They do not give a nonlinear state's stresses, because a
 * member's own axial force changes how it bends: membrane tension gathers the curvature of a face
 * at its joints. So, unless the lattice has buckled, Newton's method takes the estimate to
 * second-order equilibrium, with members divided as finely as their axial force requires.
 * An imperfection curves the members, and so divides them in a linear state too. */
#include "check/recover.h"

#include <math.h>
#include <stdlib.h>

void mpx_recovered_destroy(mpx_recovered *recovered)
{
    if (recovered != NULL) {
        mpx_state_free(&recovered->refined_state);
        mpx_lattice_destroy(recovered->refined);
        mpx_margin_free(&recovered->margin);
        mpx_skeleton_free(&recovered->skeleton);
        free(recovered);
    }
}

/* k L for the membrane force that a member's own load may raise by making it sag. */
static double sag_parameter(const mpx_skeleton *skeleton, const mpx_lattice_element *element)
{
    double load[6];
    mpx_element_load(skeleton->lattice, element, load);
    const mpx_frame_element *frame = &element->frame;
    const double turn =
        fabs(skeleton->state.load_factor) * fmax(fabs(load[2]), fabs(load[5])) / frame->bending;
    return turn * frame->length * sqrt(frame->axial / (24 * frame->bending));
}

/* A cubic element's stiffness errs by about (k L)^4 / 720, with k^2 = |N| / EI. Compression
 * magnifies that by 1 / (margin - 1). */
static void choose_divisions(const mpx_recovered *recovered, bool nonlinear, size_t least,
                             unsigned short *divisions)
{
    const mpx_skeleton *skeleton = &recovered->skeleton;
    const double in_compression =
        fmin(fmax(pow(3 * (recovered->margin.value - 1), 0.25), MPX_FINEST_WAVE),
             MPX_COARSEST_COMPRESSION_WAVE);
    for (size_t i = 0; i < skeleton->lattice->member_count; i++) {
        const mpx_lattice_member *member = &skeleton->lattice->members[i];
        const mpx_lattice_element *element = &skeleton->lattice->elements[member->first_element];
        const double force = skeleton->axial_force[member->first_element];
        const double kl = sqrt(fabs(force) * element->frame.length / element->frame.bending);
        const double needed = fmax(kl / (force < 0 ? in_compression : MPX_TENSION_WAVE),
                                   sag_parameter(skeleton, element) / MPX_FINEST_WAVE);
        const double chosen = (nonlinear ? floor(needed) : 0) + (double)member->divisions;
        divisions[i] =
            (unsigned short)fmin(fmax(chosen, (double)least), MPX_MOST_RECOVERY_DIVISIONS);
    }
}

static void carry_estimate_over(const mpx_skeleton *skeleton, const mpx_lattice *refined, double *u)
{
    const double *estimate = skeleton->state.u;
    for (size_t i = 0; i < refined->meeting_count; i++) {
        const int rotation = refined->joints[i].unknown[2]; /* numbered alike in both */
        u[rotation] = estimate[rotation];
    }
    for (size_t i = 0; i < refined->member_count; i++) {
        const mpx_lattice_member *member = &refined->members[i];
        const double *edge = refined->model.node_x + member->cell;
        const double *shortening = skeleton->shortening + member->cell;
        const double tilt = (shortening[1] - shortening[0]) / (edge[1] - edge[0]);
        for (size_t station = 0; station <= member->divisions; station++) {
            const size_t end = station == member->divisions;
            const mpx_lattice_element *element =
                &refined->elements[member->first_element + station - end];
            const mp_point at = refined->joints[element->joint[end]].at;
            double motion[3];
            mpx_member_motion(skeleton->lattice, i, (double)station / (double)member->divisions,
                              estimate, false, motion);
            u[element->unknown[3 * end]] = motion[0] - mpx_skeleton_shortening(skeleton, at.x);
            u[element->unknown[3 * end + 1]] = motion[1] - at.y * tilt;
            u[element->unknown[3 * end + 2]] = motion[2];
        }
    }
    for (size_t i = 0; i < refined->model.node_count; i++) {
        const int section = refined->boundaries[i].section;
        for (int field = 0; section >= 0 && field < MP_FIELD_COUNT; field++) {
            u[section + field] =
                estimate[section + field] - (field == MP_UX ? skeleton->shortening[i] : 0);
        }
    }
}

static mp_status equilibrate(const mpx_skeleton *skeleton, bool beam_holds, mpx_driver *driver)
{
    const double load_factor = skeleton->state.load_factor;
    driver->state->nonlinear = true;
    carry_estimate_over(skeleton, mpx_as_lattice(driver->model), driver->trial);
    mpx_model_prescribe(driver->model, load_factor, driver->trial);
    bool converged = false;
    MPX_TRY(mpx_newton_correct(driver, load_factor, HUGE_VAL, &converged));
    if (converged && mpx_positive_definite(&driver->pivots)) {
        return mpx_commit(driver, load_factor, 0);
    }
    /* The lattice finds its own way from zero. That is slow, and is spared where large rotations
     * have discredited the beam already. Loosely converged states would give its path false knees.
     */
    driver->settings = &skeleton->settings;
    return load_factor > 0 && beam_holds ? mpx_run_newton(driver, load_factor)
                                         : MP_ERROR_NO_CONVERGENCE;
}

static mp_status refine(mpx_recovered *recovered, const mpx_beam *beam, const mpx_state *beam_state,
                        size_t least_divisions, const mpx_monitor *monitor, mp_error *error)
{
    const mpx_skeleton *skeleton = &recovered->skeleton;
    unsigned short *divisions = MPX_NEW(unsigned short, skeleton->lattice->member_count);
    if (divisions == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    const bool nonlinear = beam_state->nonlinear;
    choose_divisions(recovered, nonlinear, least_divisions, divisions);
    const mpx_lattice_options options = {.member_divisions = divisions, .imperfect_like = beam};
    mp_status status = mpx_lattice_create(&skeleton->mesh, &options, &recovered->refined, error);
    free(divisions);
    MPX_TRY(status);
    const mpx_model *model = &recovered->refined->model;
    mpx_state *state = &recovered->refined_state;
    MPX_TRY(mpx_state_init(state, model, error));

    mpx_settings settings = skeleton->settings;
    settings.tolerance = MPX_STRESS_TOLERANCE * fmin(1, fmax(recovered->margin.value - 1, 0.01));
    settings.max_iterations = MPX_SECOND_ORDER_ITERATIONS;
    mp_error failure = {0};
    mpx_driver driver;
    status = mpx_driver_init(&driver, model, &settings, monitor, state, &failure);
    if (status == MP_OK) {
        const bool beam_holds =
            mpx_largest_rotation(&beam->model, beam_state) <= MPX_LARGEST_ROTATION;
        status = nonlinear ? equilibrate(skeleton, beam_holds, &driver) : mpx_run_linear(&driver);
    }
    mpx_driver_free(&driver);
    const bool collapsed = isfinite(state->critical_load_factor);
    if (collapsed && recovered->margin.mode != NULL) {
        /* A member that its load bends can give way well before its axial force would buckle it. */
        recovered->margin.value = state->critical_load_factor / skeleton->state.load_factor;
    } else if (!collapsed && status == MP_OK) {
        recovered->members =
            (mpx_lattice_state){recovered->refined, state->u, state->load_factor, nonlinear};
    }
    /* A lattice that cannot carry the load is a finding, which the warnings report. */
    if (status == MP_OK || status == MP_ERROR_NO_CONVERGENCE || status == MP_ERROR_UNSTABLE ||
        status == MP_ERROR_PRECISION) {
        return MP_OK;
    }
    return MPX_FAIL(error, status, "%s", failure.message);
}

static void find_worst_members(mpx_recovered *recovered)
{
    mp_recovery *summary = &recovered->summary;
    summary->max_stress = summary->max_utilisation = (double)NAN;
    for (size_t i = 0; i < recovered->members.lattice->member_count; i++) {
        const mp_member_forces forces = mpx_member_forces(&recovered->members, i);
        recovered->unknown_stresses += isnan(forces.stress) != 0;
        recovered->unknown_utilisations += !isnan(forces.stress) && isnan(forces.utilisation);
        if (isnan(summary->max_stress) || mpx_exceeds(forces.stress, summary->max_stress)) {
            summary->max_stress = forces.stress;
            summary->max_stress_member = i;
        }
        if (isnan(summary->max_utilisation) ||
            mpx_exceeds(forces.utilisation, summary->max_utilisation)) {
            summary->max_utilisation = forces.utilisation;
            summary->max_utilisation_member = i;
        }
    }
}

static void find_worst_prop(mpx_recovered *recovered, double noise)
{
    const mpx_model *frame = &recovered->members.lattice->model;
    for (size_t i = 0; i < frame->station_count; i++) {
        const size_t boundary = mpx_nearest_boundary(frame->mesh, frame->station_x[i]);
        const double stress = mpx_unpropped_stress(&recovered->members, boundary, noise);
        if (mpx_exceeds(stress, recovered->unpropped_stress)) {
            recovered->unpropped_stress = stress;
            recovered->unpropped_x = frame->station_x[i];
        }
    }
}

/* An arch that has flattened snaps through long before it would buckle in its unloaded shape. */
static mp_status find_margin(mpx_skeleton *skeleton, const mpx_model *model, const mpx_state *state,
                             mpx_margin *margin)
{
    MPX_TRY(mpx_find_margin(skeleton, MPX_MARGIN_LIMIT, margin));
    if (!state->nonlinear || margin->value <= 1 || !mpx_is_under_thrust(model, state)) {
        return MP_OK;
    }
    mpx_margin deflected;
    skeleton->deflected = true;
    const mp_status status =
        mpx_find_margin(skeleton, fmin(margin->value, MPX_MARGIN_LIMIT), &deflected);
    const bool lower = status == MP_OK && deflected.value < margin->value;
    mpx_margin_free(lower ? margin : &deflected);
    *margin = lower ? deflected : *margin;
    return status;
}

static mp_status recover(mpx_recovered *recovered, const mpx_model *model, const mpx_state *state,
                         size_t divisions, mpx_backend backend, const mpx_monitor *monitor,
                         mp_error *error)
{
    mpx_skeleton *skeleton = &recovered->skeleton;
    MPX_TRY(mpx_skeleton_init(skeleton, model, state, backend, monitor, error));
    MPX_TRY(mpx_notify_search(monitor, error));
    MPX_TRY(mpx_skeleton_load(skeleton, model, state));
    MPX_TRY(find_margin(skeleton, model, state, &recovered->margin));
    mpx_driver_free(&skeleton->driver); /* its matrix is most of the memory */
    skeleton->driver = (mpx_driver){0};

    const mpx_beam *beam = mpx_as_beam(model);
    if (beam == NULL) {
        recovered->members = (mpx_lattice_state){mpx_as_lattice(model), state->u,
                                                 state->load_factor, state->nonlinear};
    } else {
        recovered->members =
            (mpx_lattice_state){skeleton->lattice, skeleton->state.u, state->load_factor, false};
        const bool curved = model->mesh->imperfection != MP_IMPERFECTION_NONE;
        if (state->load_factor != 0 && (state->nonlinear ? recovered->margin.value > 1 : curved)) {
            MPX_TRY(refine(recovered, beam, state, curved ? MPX_CURVED_DIVISIONS : divisions,
                           monitor, error));
        }
    }
    recovered->summary = (mp_recovery){.buckling_margin = recovered->margin.value,
                                       .buckling_member = recovered->margin.member,
                                       .lattice_deflection = (double)NAN};
    recovered->deflection_error = (double)NAN;
    if (recovered->members.nonlinear == state->nonlinear || state->load_factor == 0) {
        mpx_compare_deflections(recovered, model, state);
        mpx_compare_reactions(recovered, model, state);
    }
    find_worst_members(recovered);
    find_worst_prop(recovered, state->force_noise);
    return MP_OK;
}

mp_status mpx_recover(const mpx_model *model, const mpx_state *state, size_t divisions,
                      mpx_backend backend, const mpx_monitor *monitor, mpx_recovered **recovered,
                      mp_error *error)
{
    MPX_TRY(mpx_mesh_require_members(model->mesh, "stresses and the buckling margin", error));
    mpx_recovered *created = MPX_NEW(mpx_recovered, 1);
    if (created == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    const mp_status status = recover(created, model, state, divisions, backend, monitor, error);
    if (status != MP_OK) {
        mpx_recovered_destroy(created);
        return status;
    }
    *recovered = created;
    return MP_OK;
}
