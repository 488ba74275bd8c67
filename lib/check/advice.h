/* What to tell a user whose beam model is in doubt. Each advice is a sentence without its full
 * stop. */
#ifndef MPX_CHECK_ADVICE_H
#define MPX_CHECK_ADVICE_H

#include "mesh/mesh.h"
#include "static/settings.h"

/* Sets *change to what must be changed before the lattice model would accept this mesh, or to null
 * if nothing must. */
mp_status mpx_find_change_for_lattice(const mp_mesh *mesh, const char **change, mp_error *error);

/* Recommends the lattice model, unless that `change` or one of the settings must come first. */
const char *mpx_lattice_advice(const char *change, const mpx_settings *settings);

#endif
