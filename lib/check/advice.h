/* What to tell a user whose beam model is in doubt. */
#ifndef MPX_CHECK_ADVICE_H
#define MPX_CHECK_ADVICE_H

#include "mesh/mesh.h"
#include "static/settings.h"

/* A sentence without its full stop. It recommends the lattice model if that would accept the mesh
 * and the settings, and otherwise says what to change first. */
const char *mpx_lattice_advice(const mp_mesh *mesh, const mpx_settings *settings);

#endif
