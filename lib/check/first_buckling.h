/* Finding where a lattice first buckles, while its load path is followed from zero. */
#ifndef MPX_CHECK_FIRST_BUCKLING_H
#define MPX_CHECK_FIRST_BUCKLING_H

#include "check/margin.h"

typedef struct mpx_first_buckling {
    mpx_monitor monitor; /* for the driver that follows the path; it also calls the user's */
    mp_status status;    /* why that monitor stopped the driver, if it did */
    bool stops,
        has_stopped; /* set the first to have the monitor stop the driver at a critical load */

    mpx_coarse_lattice *coarse;
    const mpx_lattice *lattice;
    const mpx_state *state;
    double *u; /* the last state before the critical load, or the first that has all but buckled */
    double load_factor;
    bool all_but_buckled; /* it is the latter */
} mpx_first_buckling;

/* `state` is the unloaded one that the driver will commit to. Call mpx_first_buckling_free even on
 * failure. */
mp_status mpx_first_buckling_init(mpx_first_buckling *self, mpx_coarse_lattice *coarse,
                                  const mpx_lattice *lattice, const mpx_state *state);
void mpx_first_buckling_free(mpx_first_buckling *self);

/* Once the path has ended: the share of `load_factor` at which the lattice first buckled, with the
 * member and the mode at that load. If it did not buckle, it is the share that the lattice reached,
 * and if it reached it all, the margin of the last state. Replaces *margin. */
mp_status mpx_margin_of_path(const mpx_first_buckling *self, double load_factor,
                             mpx_margin *margin);

#endif
