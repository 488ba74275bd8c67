/* The mesh's supports as a whole. */
#ifndef MPX_MESH_SUPPORTS_H
#define MPX_MESH_SUPPORTS_H

#include <micropolar/mesh.h>

/* By x, and at one x in the order of adding. */
void mpx_mesh_sort_supports(mp_mesh *mesh);

/* Refuses supports that leave a rigid motion free, and names it. */
mp_status mpx_mesh_check_supports(const mp_mesh *mesh, mp_error *error);

#endif
