/* Second-order member forces of a beam's lattice. */
#ifndef MPX_CHECK_SECOND_ORDER_H
#define MPX_CHECK_SECOND_ORDER_H

#include "check/recovered.h"

/* Starts from the first-order estimate and the margin in `recovered`, and builds its refined
 * lattice, with at least `least_divisions` elements a member. A linear `beam_state` is solved
 * linearly.
 *
 * If the lattice carries the load, `members` becomes its state. If it collapses on the way, the
 * margin becomes the share of the load that it reached. Neither that nor a failure to converge is
 * an error. */
mp_status mpx_find_second_order(mpx_recovered *recovered, const mpx_beam *beam,
                                const mpx_state *beam_state, size_t least_divisions,
                                const mpx_monitor *monitor, mp_error *error);

#endif
