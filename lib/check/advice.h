/* What to tell a user whose beam model is in doubt. */
#ifndef MPX_CHECK_ADVICE_H
#define MPX_CHECK_ADVICE_H

#include "mesh/mesh.h"
#include "static/settings.h"

/* Why the lattice model would refuse a mesh. */
typedef struct mpx_lattice_refusals {
    bool matrix_core, mechanism, support_inside_cell, undivided_mode;
} mpx_lattice_refusals;

mp_status mpx_find_lattice_refusals(const mp_mesh *mesh, mpx_lattice_refusals *refusals,
                                    mp_error *error);

/* A sentence without its full stop. */
typedef struct mpx_advice {
    char text[256];
} mpx_advice;

/* Recommends the lattice model, after every change that the mesh and the settings need for it. */
mpx_advice mpx_lattice_advice(const mpx_lattice_refusals *refusals, const mpx_settings *settings);

#endif
