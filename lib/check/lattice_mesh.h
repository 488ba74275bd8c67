/* The mesh of the lattice that a beam stands for. */
#ifndef MPX_CHECK_LATTICE_MESH_H
#define MPX_CHECK_LATTICE_MESH_H

#include "mesh/axis.h"
#include "mesh/mesh.h"
#include "model/state.h"

typedef struct mpx_lattice_mesh {
    mp_mesh mesh; /* borrows every list of the beam's mesh but the supports */
    bool has_moved_support;
    double moved_support; /* the x of one that stood inside a cell */
} mpx_lattice_mesh;

/* A bulkhead inside a cell is moved to the nearest boundary, and given the displacement that the
 * beam has there in `state`. Call mpx_lattice_mesh_free even on failure. */
mp_status mpx_lattice_mesh_init(mpx_lattice_mesh *self, const mpx_axis *axis,
                                const mpx_state *state, mp_error *error);
void mpx_lattice_mesh_free(mpx_lattice_mesh *self);

#endif
