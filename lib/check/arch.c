/* Arch action. A curved span whose ends cannot move apart carries load by thrust, and loses
 * stiffness as it flattens. Whatever takes the unloaded shape misses that, and the snap-through
 * that ends it. */
#include "check/recover.h"

bool mpx_is_under_thrust(const mpx_model *model, const mpx_state *state)
{
    size_t abutments = 0;
    double first = 0;
    double last = 0;
    for (size_t i = 0; i < model->restraint_count; i++) {
        const mpx_restraint *restraint = &model->restraints[i];
        if (restraint->field == MP_UX && (restraint->held || restraint->stiffness > 0)) {
            last = state->reactions[i];
            first = abutments++ == 0 ? last : first;
        }
    }
    /* With more than two, an inner span may be pushed while the outer ones pull. */
    return abutments > 2 ||
           (abutments == 2 && (first > state->force_noise || last < -state->force_noise));
}

double mpx_camber_lost(const mpx_model *model, const mpx_state *state)
{
    const double camber = model->mesh->imperfection_amplitude;
    double x = 0;
    return camber != 0 && mpx_is_under_thrust(model, state)
               ? -mpx_model_max_deflection(model, state->u, &x) / camber
               : 0;
}
