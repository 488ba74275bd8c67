/* Finding motions that hinges leave free. */
#ifndef MPX_LATTICE_MECHANISM_H
#define MPX_LATTICE_MECHANISM_H

#include "lattice/lattice.h"

/* Gives MP_ERROR_FREE_MOTION, and says where, if the lattice can move without straining in more
 * ways than its rigid motions. It overwrites `matrix`, which has the lattice's pattern, or makes
 * one of its own if that is null. */
mp_status mpx_lattice_refuse_mechanism(const mpx_lattice *lattice, mpx_matrix *matrix,
                                       mp_error *error);

#endif
