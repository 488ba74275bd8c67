/* How far a beam's answer lies from that of its lattice, as recovery solved it. */
#include "check/recover.h"

#include <math.h>

static double negligible_deflection(const mpx_model *model, const mpx_state *state)
{
    /* A load that goes straight into a support leaves only the deflection of rounding. */
    const double stiffness = model->mesh->segments.items[0].core->info.bending_stiffness;
    double negligible = state->force_noise * pow(model->lever, 3) / stiffness;
    double first[MP_FIELD_COUNT];
    model->ops->fields(model, state->u, state->nonlinear, 0, first);
    for (size_t i = 0; i < model->node_count; i++) {
        double fields[MP_FIELD_COUNT];
        model->ops->fields(model, state->u, state->nonlinear, i, fields);
        negligible = fmax(negligible, MPX_SHARE_OF_STRETCH * fabs(fields[MP_UX] - first[MP_UX]));
        negligible = fmax(negligible, MPX_SHARE_OF_TURN * fabs(fields[MP_PSI]) * model->lever);
    }
    return negligible;
}

void mpx_compare_deflections(mpx_recovered *recovered, const mpx_model *model,
                             const mpx_state *state)
{
    const mpx_model *frame = &recovered->members.lattice->model;
    double x = 0;
    const double own = mpx_model_max_deflection(model, state->u, &x);
    const double truth = mpx_model_max_deflection(frame, recovered->members.u, &x);
    const double negligible = negligible_deflection(model, state);
    recovered->summary.lattice_deflection = truth;
    recovered->deflection_error = 0;
    if (fmax(fabs(own), fabs(truth)) <= negligible) {
        return;
    }
    const double scale = truth != 0 ? fmax(fabs(truth), negligible) : fabs(own);
    recovered->deflection_error = (fabs(own) - fabs(truth)) / scale;
    /* Peaks of one size may still differ in sign or place, and say nothing of another span. */
    for (size_t i = 0; i < frame->node_count; i++) {
        double beam[MP_FIELD_COUNT];
        double lattice[MP_FIELD_COUNT];
        mpx_model_fields_at(model, state->u, state->nonlinear, frame->node_x[i], beam);
        frame->ops->fields(frame, recovered->members.u, false, i, lattice);
        const double error = (beam[MP_UY] - lattice[MP_UY]) / copysign(scale, lattice[MP_UY]);
        if (mpx_exceeds(error, recovered->shape_error)) {
            recovered->shape_error = error;
            recovered->shape_error_x = frame->node_x[i];
        }
    }
}

/* The couples are left out: the two models split them differently between m_phi and m_psi. */
void mpx_compare_reactions(mpx_recovered *recovered, const mpx_model *model, const mpx_state *state)
{
    if (mpx_as_beam(model) == NULL || !isnan(recovered->skeleton.moved_support)) {
        return;
    }
    /* With the supports where they were, both models list the same restraints. */
    const mpx_state *truth = recovered->members.lattice == recovered->refined
                                 ? &recovered->refined_state
                                 : &recovered->skeleton.state;
    const double rotation = state->nonlinear ? mpx_largest_rotation(model, state) : 0;
    const double unconverged = model->mesh->segments.items[0].core->info.axial_stiffness *
                               pow(MPX_STRESS_TOLERANCE * rotation, 2);
    double scale = 0;
    double worst = state->force_noise + truth->force_noise + unconverged;
    const mpx_restraint *found = NULL;
    for (size_t i = 0; i < model->restraint_count; i++) {
        const mpx_restraint *restraint = &model->restraints[i];
        const bool is_force = restraint->field == MP_UX || restraint->field == MP_UY;
        const double larger = fmax(fabs(truth->reactions[i]), fabs(state->reactions[i]));
        const double difference = fabs(state->reactions[i] - truth->reactions[i]);
        scale = fmax(scale, is_force ? larger : larger / model->extent);
        if (is_force && mpx_exceeds(difference, worst)) {
            worst = difference;
            found = restraint;
        }
    }
    if (found != NULL) {
        recovered->reaction =
            (mpx_reaction_difference){worst / scale, model->station_x[found->station], found->field,
                                      truth->reactions[found - model->restraints]};
    }
}
