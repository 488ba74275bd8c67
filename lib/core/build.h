/* From nodes and members as the user gives them to an mpx_cell. */
#ifndef MPX_CORE_BUILD_H
#define MPX_CORE_BUILD_H

#include "core/cell.h"

/* The members must have passed mpx_member_resolve. Call mpx_cell_free even on failure. */
mp_status mpx_cell_build(double length, double height, const mp_point *nodes, size_t node_count,
                         const mp_member *members, size_t member_count, mpx_cell *cell,
                         mp_error *error);

#endif
