/* Arch action. A curved span whose ends cannot move apart carries load by thrust, and loses
 * stiffness as it flattens. An analysis on the unloaded shape misses that, and the snap-through
 * that ends it. */
#ifndef MPX_CHECK_ARCH_H
#define MPX_CHECK_ARCH_H

#include "eigen/modes.h"
#include "mesh/axis.h"
#include "model/state.h"

/* Whether supports that hold ux may be pushing on a span between them. */
bool mpx_is_under_thrust(const mpx_model *model, const mpx_axis *axis, const mpx_state *state);

/* The share of the rise, which is the imperfection's amplitude, that the deflection takes away;
 * zero without thrust. */
double mpx_rise_lost(const mpx_model *model, const mpx_axis *axis, const mpx_state *state);

/* The same for a linear solution scaled to its first buckling factor, if it has one. */
double mpx_rise_lost_at_buckling(const mpx_model *model, const mpx_axis *axis,
                                 const mpx_state *linear, const mpx_modes *modes);

#endif
