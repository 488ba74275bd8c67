/* How far a beam's answer lies from that of its lattice, as recovery solved it. */
#include "solve/recovery.h"

#include <math.h>

void mpx_compare_deflections(mpx_recovered *recovered, const mpx_model *model,
                             const mpx_state *state)
{
    const mpx_model *frame = &recovered->members.lattice->model;
    double x = 0;
    const double truth = mpx_model_max_deflection(frame, recovered->members.u, &x);
    double own = 0;
    /* A load that goes straight into a support leaves only the deflection of rounding. */
    const double stiffness = model->mesh->segments.items[0].core->info.bending_stiffness;
    double scale = fmax(fabs(truth), state->force_noise * pow(model->lever, 3) / stiffness);
    for (size_t i = 0; i < frame->node_count; i++) {
        double fields[MP_FIELD_COUNT];
        mpx_model_fields_at(model, state->u, state->nonlinear, frame->node_x[i], fields);
        own = fmax(own, fabs(fields[MP_UY]));
        /* In a tie or a column, a trace of deflection is not the answer. */
        scale = fmax(scale, fmax(fabs(fields[MP_UX]), 0.01 * fabs(fields[MP_PSI]) * frame->lever));
    }
    recovered->summary.lattice_deflection = truth;
    recovered->deflection_error = scale > 0 ? (own - fabs(truth)) / scale : 0;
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
