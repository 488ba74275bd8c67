/* The lattice: the cell tiled into a plane frame. */
#ifndef MPX_LATTICE_LATTICE_H
#define MPX_LATTICE_LATTICE_H

#include "core/cell.h"
#include "element/frame.h"
#include "mesh/axis.h"
#include "model/model.h"

typedef struct mpx_joint {
    mp_point at;
    int unknown[3];  /* Ux, Uy and rotation; in a rigid section, the section's ux, uy and psi */
    int phi;         /* the unknown by which its rigid section turns, or -1 if it is in none */
    mp_point arm;    /* from the pivot of that section to the joint */
    double growth;   /* of that arm along y, from heat at the full load */
    int pinned_ends; /* the number of members that meet at a pin; zero for any other joint */
} mpx_joint;

/* Every member is hinged to a pin, and to the rest of its rigid section. It has no rotation, so its
 * third unknown is held, or is that of a member's end. */
static inline bool mpx_is_pin(const mpx_joint *joint)
{
    return joint->pinned_ends > 0;
}

typedef struct mpx_lattice_member {
    const mp_member *properties;
    size_t joint[2];
    size_t cell, cell_member;
    size_t divisions, first_element, first_inner_joint;
    double layer_stress; /* between its layers, from heat at the full load */
} mpx_lattice_member;

typedef struct mpx_lattice_element {
    mpx_frame_element frame;
    int unknown[6]; /* an end on a spring or a hinge has a rotation of its own */
    int joint[2];
    int last_load;      /* index into element_loads, or -1 */
    int first_load_end; /* index into load_ends, unless all its loads span it */
    bool tied;          /* an end is in a rigid section */
} mpx_lattice_element;

/* Between a joint's rotation and a member end's. In the pattern they follow the elements. */
typedef struct mpx_joint_spring {
    int unknown[2];
    double stiffness;
    size_t element; /* at whose end it is */
} mpx_joint_spring;

/* A load on an element, placed from 0 at its start to 1 at its end. */
typedef struct mpx_element_load {
    double from, to;     /* equal for a point load */
    double q_from, q_to; /* the vertical force for a unit length, times the element's length */
    double force[3];     /* of a point load: along x, along y, and its moment */
    int previous;        /* on the same element, or -1 */
    int coupling;        /* the coupling whose force scales it; -1 if the load factor does */
} mpx_element_load;

/* Where a load on an element starts or stops. */
typedef struct mpx_load_end {
    double at;
    int load; /* index into element_loads */
    bool stops;
} mpx_load_end;

/* A part of a bearing that acts between joints; bearings.c explains it. Its force is `stiffness`
 * times its extension, which is the sum of coefficient times unknown, less `sag` times the load
 * factor. In the pattern the couplings follow the springs. */
typedef struct mpx_coupling {
    int count;
    int unknown[10];
    int last_applied_load; /* of its element, leaving out the loads of couplings; or -1 */
    double coefficient[10];
    double stiffness, sag;
    size_t element; /* on which it acts */
} mpx_coupling;

/* An added mass, or the part of one that lies on one element. It is placed as a load is. */
typedef struct mpx_element_mass {
    size_t element;
    double from, to, mass;
} mpx_element_mass;

/* Where two cells meet, or an end of the lattice. */
typedef struct mpx_boundary {
    /* The edge joints of the cell on each mpx_side, from the bottom up. Cells whose edges match
     * have the same ones. */
    size_t first_joint[2], joint_count[2];
    double face_y[2];    /* of the bottom and top joint of the right side, without imperfection */
    int section;         /* first of the four unknowns of a rigid section, or -1 */
    double pivot_y;      /* where that section has its ux and uy; see mesh/section.h */
    size_t first_member; /* of the cell on the right */
} mpx_boundary;

typedef struct mpx_lattice {
    mpx_model model;
    mpx_axis axis; /* its nodes are the boundaries */
    mpx_boundary *boundaries;
    /* The joints at the ends of members come first, and those that divide members after them. So
     * two lattices of one mesh number their end joints and members alike, whatever their
     * divisions. */
    size_t joint_count, end_joint_count, member_count, element_count, spring_count;
    mpx_joint *joints;
    double *perfect_x; /* of each joint, if an imperfection has moved them along x; or null */
    mpx_lattice_member *members;
    mpx_lattice_element *elements;
    mpx_joint_spring *springs;
    mp_member
        *derived; /* the properties of members that two cores share, or that a bearing splits */
    size_t derived_count;
    MPX_LIST(mpx_coupling) couplings;
    MPX_LIST(mpx_element_mass) masses;
    MPX_LIST(mpx_element_load) element_loads;
    mpx_load_end *load_ends; /* two for a load, in order along each element; may be null */
    double (*joint_load)[3]; /* consistent nodal loads, as reported */
} mpx_lattice;

/* A lattice with its displacements. */
typedef struct mpx_lattice_state {
    const mpx_lattice *lattice;
    const double *u;
    double load_factor;
    bool nonlinear;
} mpx_lattice_state;

/* Appends a joint with three new unknowns, and returns its index. There must be room for it. */
static inline size_t mpx_add_free_joint(mpx_lattice *lattice, mp_point at)
{
    const int first = (int)lattice->model.size;
    lattice->model.size += 3;
    lattice->joints[lattice->joint_count] =
        (mpx_joint){.at = at, .unknown = {first, first + 1, first + 2}, .phi = -1};
    return lattice->joint_count++;
}

/* The upward force of a bearing on its face, as one of its couplings carries it. */
double mpx_coupling_force(const mpx_coupling *coupling, const double *u, double load_factor);

/* Its length over the depth of the rectangle that has its EA and EI. */
double mpx_member_slenderness(const mpx_lattice *lattice, const mpx_lattice_member *member);

/* The joint of a face at a boundary. */
size_t mpx_face_joint(const mpx_lattice *lattice, size_t boundary, mpx_face face);

typedef struct mpx_range {
    size_t first, end;
} mpx_range;

/* The members of the cells on each side of a boundary. */
mpx_range mpx_members_beside(const mpx_lattice *lattice, size_t boundary);

#endif
