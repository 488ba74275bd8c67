/* Creating a solver. */
#ifndef MPX_API_CREATE_H
#define MPX_API_CREATE_H

#include "api/kinds.h"

/* mp_solve_create, for any kind and not only those in the table. */
mp_status mpx_solve_create(const mpx_kind *kind, const mp_mesh *mesh, mp_solve **solve,
                           mp_error *error);

#endif
