/* SPDX-License-Identifier: MIT */
/* A core: one unit cell and the 5 x 5 stiffness C that stands for it. The rules on units, signs,
 * ownership and threads are in micropolar.h. */
#ifndef MICROPOLAR_CORE_H
#define MICROPOLAR_CORE_H

#include <micropolar/status.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Never changes once created, so any number of meshes and threads may share it. */
typedef struct mp_core mp_core;

/* C relates the resultants (N, M, Qs, Qa, P) to the strains
 * (ux' + uy'^2 / 2, phi', uy' + phi, uy' - phi - 2 psi, psi'). It is stored row by row. */
#define MP_STRAIN_COUNT 5

typedef enum mp_shape {
    MP_SHAPE_WEB = 1,
    MP_SHAPE_HEXAGONAL = 2,
    MP_SHAPE_Y_FRAME = 3,
    MP_SHAPE_CORRUGATED = 4
} mp_shape;

typedef enum mp_member_theory { MP_EULER_BERNOULLI = 0, MP_TIMOSHENKO = 1 } mp_member_theory;

/* How a member's end meets its joint. A spring of zero stiffness is a hinge; a stiffness given
 * with a rigid connection is refused. */
typedef enum mp_connection { MP_CONNECTION_RIGID = 0, MP_CONNECTION_SPRING = 1 } mp_connection;

/* One of the four standard cells. Leave at zero what is optional or belongs to another shape. */
typedef struct mp_dimensions {
    size_t size;
    mp_shape shape;
    mp_connection connection; /* of the core members to the faces */
    double joint_stiffness;   /* [F L] a radian, with MP_CONNECTION_SPRING */
    double length;            /* [L] of one cell */
    double height;            /* [L] between the centre lines of the faces */
    double width;             /* [L] out of the plane */
    double face_thickness;    /* [L] */
    double core_thickness;    /* [L] */
    double face_modulus;      /* [F/L^2] */
    double core_modulus;      /* [F/L^2] */
    double flat_width;        /* [L] hexagonal and Y-frame: of the horizontal core members */
    double hexagon_width;     /* [L] hexagonal: where the core meets a face */
    double leg_height;        /* [L] Y-frame: of the leg that stands on the bottom face */
    double opening_width;     /* [L] Y-frame: where the arms meet the top face */
    double density;           /* [M/L^3] optional */
    double yield_stress;      /* [F/L^2] optional */
    mp_member_theory theory;
    int reserved;              /* zero */
    double face_shear_modulus; /* [F/L^2] Timoshenko; zero means modulus / 2.6 */
    double core_shear_modulus; /* [F/L^2] likewise */
} mp_dimensions;

/* [L] from the centre of the cell. Its layout is fixed. */
typedef struct mp_point {
    double x, y;
} mp_point;

/* A straight member. Give a rectangle, section values, or both: a section value that is not zero
 * overrides the rectangle's. Getters fill in the section values. */
typedef struct mp_member {
    size_t size;
    size_t start, end; /* indices of its nodes */

    double width, thickness; /* [L] */
    double modulus;          /* [F/L^2] */
    double shear_modulus;    /* [F/L^2] Timoshenko; zero means modulus / 2.6 */
    double density;          /* [M/L^3] optional */

    double axial_stiffness;   /* [F] EA */
    double bending_stiffness; /* [F L^2] EI */
    double shear_stiffness;   /* [F] GAs, Timoshenko; a rectangle's is 5/6 GA */
    double mass_per_length;   /* [M/L] */
    double area;              /* [L^2] A; with modulus and density it gives EA and mass */
    double section_modulus;   /* [L^3] W, for stress = |N| / A + |M| / W */

    double yield_stress;                   /* [F/L^2] optional */
    double start_stiffness, end_stiffness; /* [F L] a radian, with MP_CONNECTION_SPRING */
    mp_connection start_connection, end_connection;
    mp_member_theory theory;
    int reserved; /* zero */
} mp_member;

/* A core known by its matrix alone. It has no members, so no lattice, stress or buckling margin. */
typedef struct mp_matrix_core {
    size_t size;
    double length;                                       /* [L] of one cell */
    double stiffness[MP_STRAIN_COUNT * MP_STRAIN_COUNT]; /* symmetric, positive definite */
    double mass_per_length;                              /* [M/L] optional */
    double mass_first_moment;                            /* [M] about y = 0, optional */
    double mass_second_moment;                           /* [M L] about y = 0, optional */
} mp_matrix_core;

typedef struct mp_core_info {
    size_t size;
    size_t node_count, member_count; /* after splitting; zero for a matrix core */
    double length;                   /* [L] */
    double height;                   /* [L] zero for a matrix core */
    double stiffness[MP_STRAIN_COUNT * MP_STRAIN_COUNT];
    double mass_per_length;    /* [M/L] zero if no density was given */
    double mass_first_moment;  /* [M] about y = 0 */
    double mass_second_moment; /* [M L] about y = 0 */
    /* The Timoshenko beam that a long span of this core behaves like. */
    double axial_stiffness;   /* [F] EA */
    double bending_stiffness; /* [F L^2] EI about the neutral axis */
    double shear_stiffness;   /* [F] GAs */
    double neutral_axis;      /* [L] its y */
} mp_core_info;

/* Each create stores a new core in *core, which the caller destroys; failure leaves *core alone. */
MP_API mp_status mp_core_create(const mp_dimensions *dimensions, mp_core **core, mp_error *error);

/* Any cell within |x| <= length / 2, |y| <= height / 2, faces included; at most 4096 nodes and
 * 4096 members. Nodes within a millionth of the cell's size are one. A member is split where
 * another ends on it; members that only cross are not joined, and a free end that lies within
 * another's thickness is refused. A member that lies on the left or right edge is shared with the
 * next cell: give it whole, on one edge or on both. */
MP_API mp_status mp_core_create_custom(double length, double height, const mp_point *nodes,
                                       size_t node_count, const mp_member *members,
                                       size_t member_count, mp_core **core, mp_error *error);

MP_API mp_status mp_core_create_from_matrix(const mp_matrix_core *matrix, mp_core **core,
                                            mp_error *error);

/* Accepts null. Meshes and solvers that use the core keep it alive. */
MP_API void mp_core_destroy(mp_core *core);

MP_API mp_status mp_core_get_info(const mp_core *core, mp_core_info *info, mp_error *error);

/* The cell's nodes, which become the joints of a lattice. `capacity` is the length of `nodes`: at
 * least node_count. */
MP_API mp_status mp_core_get_nodes(const mp_core *core, mp_point *nodes, size_t capacity,
                                   mp_error *error);

/* A shared member appears whole on both edges. */
MP_API mp_status mp_core_get_member(const mp_core *core, size_t index, mp_member *member,
                                    mp_error *error);

#ifdef __cplusplus
}
#endif
#endif
