/* SPDX-License-Identifier: MIT */
/* A mesh: cells in a row, with supports and loads. The rules on units, signs, ownership and
 * threads are in micropolar.h. */
#ifndef MICROPOLAR_MESH_H
#define MICROPOLAR_MESH_H

#include <micropolar/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* mp_solve_create takes a copy, so changing or destroying a mesh never affects a solver. */
typedef struct mp_mesh mp_mesh;

typedef enum mp_mesh_kind {
    MP_MESH_BEAM = 0,   /* the homogenized micropolar beam */
    MP_MESH_LATTICE = 1 /* every member, as a corotational plane frame */
} mp_mesh_kind;

/* The fields of a section. Their forces are fx [F], fy [F], m_phi [F L] and m_psi [F L]. */
typedef enum mp_field {
    MP_UX = 0,  /* [L] along the beam */
    MP_UY = 1,  /* [L] up */
    MP_PHI = 2, /* rotation of the section, clockwise */
    MP_PSI = 3  /* rotation of the joints, anticlockwise */
} mp_field;
#define MP_FIELD_COUNT 4

/* What a support holds; combine with |. */
#define MP_HOLD_UX 1U
#define MP_HOLD_UY 2U
#define MP_HOLD_PHI 4U
#define MP_HOLD_PSI 8U
#define MP_CLAMPED (MP_HOLD_UX | MP_HOLD_UY | MP_HOLD_PHI | MP_HOLD_PSI)
#define MP_PINNED (MP_HOLD_UX | MP_HOLD_UY)
#define MP_ROLLER MP_HOLD_UY
#define MP_GUIDED (MP_HOLD_UX | MP_HOLD_PHI | MP_HOLD_PSI)

typedef enum mp_geometry {
    MP_GEOMETRY_NONLINEAR = 0, /* von Karman strains in the beam, large rotations in the lattice */
    MP_GEOMETRY_LINEAR = 1
} mp_geometry;

typedef enum mp_integration {
    MP_INTEGRATION_REDUCED = 0,
    MP_INTEGRATION_FULL = 1 /* locks in shear; for study only */
} mp_integration;

typedef enum mp_imperfection {
    MP_IMPERFECTION_NONE = 0,
    MP_IMPERFECTION_BOW = 1, /* half a sine wave over the whole length */
    MP_IMPERFECTION_MODE = 2 /* the first buckling mode of the loads */
} mp_imperfection;

/* Stores in *mesh a row of `cells` cells that starts at x = 0. The caller destroys it. A mesh
 * may have 20,000,000 elements. */
MP_API mp_status mp_mesh_create(mp_mesh_kind kind, const mp_core *core, size_t cells,
                                mp_mesh **mesh, mp_error *error);

/* Accepts null. */
MP_API void mp_mesh_destroy(mp_mesh *mesh);

/* Appends cells at the right end. In a lattice, cells whose edge nodes differ meet at a rigid
 * section. */
MP_API mp_status mp_mesh_add_segment(mp_mesh *mesh, const mp_core *core, size_t cells,
                                     mp_error *error);

/* [L] of all segments so far; zero for null. */
MP_API double mp_mesh_length(const mp_mesh *mesh);

/* Discretization. Both kinds accept every setting and use their own. */

/* Beam: equal elements, 4 a cell by default. Replaces nodes given earlier. */
MP_API mp_status mp_mesh_set_elements_per_cell(mp_mesh *mesh, size_t elements_per_cell,
                                               mp_error *error);

/* Beam: your own nodes [L], in increasing order. With these or equal elements, a node is also
 * placed at the ends of each segment and under each support, point load and load edge. */
MP_API mp_status mp_mesh_set_nodes(mp_mesh *mesh, const double *x, size_t count, mp_error *error);

/* Beam: reduced by default. */
MP_API mp_status mp_mesh_set_integration(mp_mesh *mesh, mp_integration integration,
                                         mp_error *error);

/* Lattice: elements in each member, 1 to 256; 4 by default. A member shorter than it is deep stays
 * whole, and one that a point load pushes lengthwise inside an element gets up to 32. */
MP_API mp_status mp_mesh_set_member_divisions(mp_mesh *mesh, size_t member_divisions,
                                              mp_error *error);

/* A stress-free initial shape, from which displacements are then measured. `amplitude` [L] is its
 * largest offset, positive up. */
MP_API mp_status mp_mesh_set_imperfection(mp_mesh *mesh, mp_imperfection shape, double amplitude,
                                          mp_error *error);

/* Supports, at x [L]. Positions within a millionth of a cell are one, and supports at one position
 * all act. In a lattice they must stand on a cell boundary, which becomes a rigid section whatever
 * is held; the stresses that are recovered from a beam assume that too. */

/* Holds fields at zero: MP_CLAMPED, MP_PINNED, MP_ROLLER, MP_GUIDED or any MP_HOLD_ flags. */
MP_API mp_status mp_mesh_add_support(mp_mesh *mesh, double x, unsigned held, mp_error *error);

/* Moves a field to `value` at the full load, in proportion to the load factor. Refused if the
 * field is already held there at another value. */
MP_API mp_status mp_mesh_add_displacement(mp_mesh *mesh, double x, mp_field field, double value,
                                          mp_error *error);

/* A spring to the ground: [F/L], or [F L] a radian. Its reaction is -stiffness times the field. */
MP_API mp_status mp_mesh_add_spring(mp_mesh *mesh, double x, mp_field field, double stiffness,
                                    mp_error *error);

/* Loads add up, and keep their direction. In a lattice, q and fy act on the top face, the faces
 * share fx and m_psi, and m_phi is a pair of forces along the faces. */

/* The force of one field: fx or fy [F], m_phi or m_psi [F L]. */
MP_API mp_status mp_mesh_add_point_load(mp_mesh *mesh, double x, mp_field field, double value,
                                        mp_error *error);

/* q [F/L], positive up, varying linearly between from < to [L]. */
MP_API mp_status mp_mesh_add_distributed_load(mp_mesh *mesh, double from, double to, double q_from,
                                              double q_to, mp_error *error);

/* Returns q [F/L] at x [L]. Return NaN to make mp_solve_create fail; do not throw or longjmp. */
typedef double (*mp_load_function)(double x, void *user);

/* `function` is called only inside mp_solve_create, on that call's thread, so `user` must live
 * until the last solver has been created. It is sampled three times in every eighth of a cell, or
 * more finely on a finer beam mesh: split a load at its jumps. */
MP_API mp_status mp_mesh_add_load_function(mp_mesh *mesh, double from, double to,
                                           mp_load_function function, void *user, mp_error *error);

/* Self-weight under `gravity` [L/T^2], positive down; zero by default. Every core needs a mass. */
MP_API mp_status mp_mesh_set_gravity(mp_mesh *mesh, double gravity, mp_error *error);

/* One beam element, for a host FE code. `u` holds (ux, uy, phi, psi) at the left node and then at
 * the right one. `force` receives the internal forces in that order, so the residual is `force`
 * less your loads; `tangent` receives their symmetric derivative. Either may be null. The fields
 * are linear: a uniform q loads each uy by q length / 2, and the resultants are C times the strains
 * of core.h at the middle. Allocates nothing. */
MP_API mp_status mp_mesh_beam_element(const mp_core *core, double length, mp_geometry geometry,
                                      mp_integration integration, const double u[8],
                                      double force[8], double tangent[64], mp_error *error);

#ifdef __cplusplus
}
#endif
#endif
