/* Supports, as conditions on single unknowns. */
#ifndef MPX_MODEL_RESTRAINTS_H
#define MPX_MODEL_RESTRAINTS_H

#include "model/model.h"

/* Adds a support to those on its unknown. Its `value` is where it holds the unknown, or where the
 * far end of its spring lies, at the full load. */
mp_status mpx_model_restrain(mpx_model *model, mpx_restraint support, mp_error *error);

/* Null if no support acts on the unknown. */
const mpx_restraint *mpx_restraint_on(const mpx_model *model, int unknown);

/* Whether it resists motion, which a spring of no stiffness does not. Accepts null. */
static inline bool mpx_restraint_acts(const mpx_restraint *restraint)
{
    return restraint != NULL && (restraint->held || restraint->stiffness > 0);
}

/* Adds the springs' forces at u to `force`, and their stiffness to `matrix`. Either may be null. */
void mpx_model_add_springs(const mpx_model *model, const double *u, double *force,
                           mpx_matrix *matrix);

/* Sets the held unknowns in u to `load_factor` times their values. */
void mpx_model_prescribe(const mpx_model *model, double load_factor, double *u);

#endif
