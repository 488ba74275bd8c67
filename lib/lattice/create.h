/* Discretizing a mesh as a lattice. The mesh must outlive the lattice. */
#ifndef MPX_LATTICE_CREATE_H
#define MPX_LATTICE_CREATE_H

#include "lattice/lattice.h"

/* With the mesh's own divisions. Refuses a mechanism. */
mp_status mpx_lattice_create_model(const mp_mesh *mesh, mpx_model **model, mp_error *error);

typedef struct mpx_lattice_options {
    size_t divisions;
    const unsigned short *member_divisions; /* if not null, for each member instead */
    const mpx_axis *beam_axis; /* if not null, a mode imperfection takes this beam's shape */
} mpx_lattice_options;

/* A member that a point load pushes lengthwise may get more divisions than the options give. */
mp_status mpx_lattice_create(const mp_mesh *mesh, const mpx_lattice_options *options,
                             mpx_lattice **lattice, mp_error *error);

/* Accepts null. */
void mpx_lattice_destroy(mpx_lattice *lattice);

/* A cell is tested with its edge nodes held, so its hinges may still leave the lattice a mechanism.
 * This refuses one. */
mp_status mpx_lattice_check_mechanism(const mp_mesh *mesh, mp_error *error);

/* The same for the mesh of a lattice. One that is straight and undivided serves for the test, with
 * its own `matrix`, which is overwritten. */
mp_status mpx_lattice_check_mechanism_of(const mpx_lattice *lattice, mpx_matrix *matrix,
                                         mp_error *error);

#endif
