/* The conditions on a cell's two edges. Node n has the unknowns 3 n + (Ux, Uy, rotation). */
#ifndef MPX_CORE_EDGES_H
#define MPX_CORE_EDGES_H

#include "core/cell.h"

/* An unknown of the fluctuation w equals `sign` times its master, which may be itself. */
typedef struct mpx_link {
    int master;
    int sign;
} mpx_link;

/* On entry each unknown is its own master, and only the rotations that no member resists are held.
 * An unknown that gets another master is held too. Periodic edges need two faces. */
void mpx_edges_constrain(const mpx_cell *cell, mp_edges edges, mpx_link *links, bool *held);

#endif
