/* A member's own axial force changes how it bends: membrane tension gathers the curvature of a face
 * at its joints. First-order forces miss that. So Newton's method takes the estimate to nonlinear
 * equilibrium, on a lattice whose members are divided as finely as their axial forces require. */
#include "check/second_order.h"

#include "base/error.h"
#include "base/tuning.h"
#include "lattice/create.h"
#include "lattice/displacements.h"
#include "lattice/element_loads.h"
#include "model/restraints.h"
#include "static/convergence.h"
#include "static/linear.h"
#include "static/newton.h"

#include <math.h>
#include <stdlib.h>

/* k L for the membrane force that a member's own load may raise by making it sag. */
static double sag_parameter(const mpx_coarse_lattice *coarse, const mpx_lattice_element *element)
{
    double load[6];
    mpx_equivalent_loads(coarse->lattice, element, load);
    const mpx_frame_element *frame = &element->frame;
    const double end_rotation =
        fabs(coarse->state.load_factor) * fmax(fabs(load[2]), fabs(load[5])) / frame->bending;
    return end_rotation * frame->length * sqrt(frame->axial / (24 * frame->bending));
}

static void choose_divisions(const mpx_recovered *recovered, bool nonlinear, size_t least,
                             unsigned short *divisions)
{
    const mpx_coarse_lattice *coarse = &recovered->coarse;
    /* The k L that keeps (k L)^4 / (margin - 1), and so the error, about constant. */
    const double in_compression =
        fmin(fmax(pow(3 * (recovered->margin.value - 1), 0.25), MPX_FINEST_WAVE),
             MPX_COARSEST_COMPRESSION_WAVE);
    for (size_t i = 0; i < coarse->lattice->member_count; i++) {
        const mpx_lattice_member *member = &coarse->lattice->members[i];
        const mpx_lattice_element *element = &coarse->lattice->elements[member->first_element];
        const double force = coarse->axial_force[member->first_element];
        const double kl = sqrt(fabs(force) * element->frame.length / element->frame.bending);
        const double needed = fmax(kl / (force < 0 ? in_compression : MPX_TENSION_WAVE),
                                   sag_parameter(coarse, element) / MPX_FINEST_WAVE);
        const double chosen = (nonlinear ? floor(needed) : 0) + (double)member->divisions;
        divisions[i] =
            (unsigned short)fmin(fmax(chosen, (double)least), MPX_MOST_RECOVERY_DIVISIONS);
    }
}

/* Sets u to the first-order estimate, less the beam's shortening. */
static void interpolate_estimate(const mpx_coarse_lattice *coarse, const mpx_lattice *refined,
                                 double *u)
{
    const double *estimate = coarse->state.u;
    for (size_t i = 0; i < refined->end_joint_count; i++) {
        const int rotation = refined->joints[i].unknown[2]; /* numbered alike in both */
        u[rotation] = estimate[rotation];
    }
    for (size_t i = 0; i < refined->member_count; i++) {
        const mpx_lattice_member *member = &refined->members[i];
        const double *edge = refined->axis.node_x + member->cell;
        const double *shortening = coarse->shortening + member->cell;
        /* A section that turns by uy' lowers a point at the height y by y times this, uy'^2 / 2. */
        const double drop = (shortening[1] - shortening[0]) / (edge[1] - edge[0]);
        for (size_t point = 0; point <= member->divisions; point++) {
            const size_t end = point == member->divisions;
            const mpx_lattice_element *element =
                &refined->elements[member->first_element + point - end];
            const mp_point at = refined->joints[element->joint[end]].at;
            double displacement[3];
            mpx_member_displacement(coarse->lattice, i, (double)point / (double)member->divisions,
                                    estimate, false, displacement);
            u[element->unknown[3 * end]] =
                displacement[0] - mpx_coarse_lattice_shortening(coarse, at.x);
            u[element->unknown[3 * end + 1]] = displacement[1] - at.y * drop;
            u[element->unknown[3 * end + 2]] = displacement[2];
        }
    }
    for (size_t i = 0; i < refined->axis.node_count; i++) {
        const int section = refined->boundaries[i].section;
        for (int field = 0; section >= 0 && field < MP_FIELD_COUNT; field++) {
            u[section + field] =
                estimate[section + field] - (field == MP_UX ? coarse->shortening[i] : 0);
        }
    }
}

static mp_status equilibrate(const mpx_coarse_lattice *coarse, const mpx_lattice *refined,
                             bool beam_holds, mpx_driver *driver)
{
    const double load_factor = coarse->state.load_factor;
    driver->state->nonlinear = true;
    interpolate_estimate(coarse, refined, driver->trial);
    mpx_model_prescribe(driver->model, load_factor, driver->trial);
    bool converged = false;
    MPX_TRY(mpx_newton_correct(driver, load_factor, HUGE_VAL, &converged));
    if (converged && mpx_positive_definite(&driver->pivots)) {
        return mpx_commit(driver, load_factor, 0);
    }
    /* Load the lattice from zero instead. That is slow, so it is skipped where large rotations
     * already rule out the beam's answer. It needs the usual tolerance, since loosely converged
     * states would look like imperfect bifurcations. */
    driver->settings = &coarse->settings;
    return load_factor > 0 && beam_holds
               ? mpx_method_run(mpx_newton_method(driver, load_factor), driver->error)
               : MP_ERROR_NO_CONVERGENCE;
}

mp_status mpx_find_second_order(mpx_recovered *recovered, const mpx_beam *beam,
                                const mpx_state *beam_state, size_t least_divisions,
                                const mpx_monitor *monitor, mp_error *error)
{
    const mpx_coarse_lattice *coarse = &recovered->coarse;
    unsigned short *divisions = MPX_NEW(unsigned short, coarse->lattice->member_count);
    if (divisions == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    const bool nonlinear = beam_state->nonlinear;
    choose_divisions(recovered, nonlinear, least_divisions, divisions);
    const mpx_lattice_options options = {.member_divisions = divisions, .beam_axis = &beam->axis};
    mp_status status = mpx_lattice_create(coarse->mesh, &options, &recovered->refined, error);
    free(divisions);
    MPX_TRY(status);
    const mpx_model *model = &recovered->refined->model;
    mpx_state *state = &recovered->refined_state;
    MPX_TRY(mpx_state_init(state, model, error));

    mpx_settings settings = coarse->settings;
    settings.tolerance =
        MPX_STRESS_TOLERANCE * fmin(1, fmax(recovered->margin.value - 1, MPX_LEAST_EXCESS_MARGIN));
    settings.max_iterations = MPX_SECOND_ORDER_ITERATIONS;
    mp_error failure = {0};
    mpx_driver driver;
    status = mpx_driver_init(&driver, model, &settings, monitor, state, &failure);
    if (status == MP_OK) {
        const bool beam_holds =
            mpx_axis_max_rotation(&beam->axis, beam_state->u) <= MPX_LARGEST_ROTATION;
        status = nonlinear ? equilibrate(coarse, recovered->refined, beam_holds, &driver)
                           : mpx_method_run(mpx_linear_method(&driver), &failure);
    }
    mpx_driver_free(&driver);
    const bool collapsed = isfinite(state->critical_load_factor);
    if (collapsed && recovered->margin.mode != NULL) {
        /* A member that its load bends can give way well before its axial force would buckle it. */
        recovered->margin.value = state->critical_load_factor / coarse->state.load_factor;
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
