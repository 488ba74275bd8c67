/* The lattice: the cell tiled into a plane frame. */
#ifndef MPX_LATTICE_H
#define MPX_LATTICE_H

#include "beam/beam.h"
#include "element/frame.h"

#include <micropolar/results.h>

typedef struct mpx_joint {
    mp_point at;
    int unknown[3];
    /* In a rigid section, `unknown` is the section's ux, uy and psi, and the joint stands on a
     * lever that turns with phi. Elsewhere phi is -1. */
    int phi;
    mp_point lever;
} mpx_joint;

typedef struct mpx_lattice_member {
    const mp_member *section;
    size_t joint[2];
    size_t cell, cell_member;
    size_t divisions, first_element, first_inner_joint;
} mpx_lattice_member;

typedef struct mpx_lattice_element {
    mpx_frame_element frame;
    int unknown[6];
    int joint[2];
    int last_load; /* index into span_loads, or -1 */
    bool tied;     /* an end is in a rigid section */
} mpx_lattice_element;

/* Between a joint's rotation and a member end's. In the pattern they follow the elements. */
typedef struct mpx_joint_spring {
    int unknown[2];
    double stiffness;
} mpx_joint_spring;

/* A load on an element, placed from 0 at its start to 1 at its end. */
typedef struct mpx_span_load {
    double from, to;     /* equal for a point load */
    double q_from, q_to; /* vertical force for a unit of that parameter */
    double force[3];     /* of a point load */
    int previous;        /* on the same element, or -1 */
} mpx_span_load;

typedef struct mpx_boundary {
    /* The edge joints of the cells on each side, from the bottom up; the same if they match. */
    size_t first_joint[2], joint_count[2];
    double face_y[2];    /* of the bottom and top joint of the right side, without imperfection */
    int section;         /* first of the four unknowns of a rigid section, or -1 */
    size_t first_member; /* of the cell on the right */
} mpx_boundary;

typedef struct mpx_lattice {
    mpx_model model;
    mpx_boundary *boundaries;
    /* Joints where members meet come first and do not depend on the divisions. Nor do members. */
    size_t joint_count, meeting_count, member_count, element_count, spring_count;
    mpx_joint *joints;
    mpx_lattice_member *members;
    mpx_lattice_element *elements;
    mpx_joint_spring *springs;
    mp_member *merged; /* sections shared by two different cores */
    size_t merged_count;
    MPX_LIST(mpx_span_load) span_loads;
    double (*joint_load)[3]; /* consistent nodal loads, as reported */
} mpx_lattice;

typedef struct mpx_lattice_options {
    size_t divisions;
    const unsigned short *member_divisions; /* if not null, for each member instead */
    const mpx_beam *imperfect_like;         /* if not null, gives a mode imperfection */
} mpx_lattice_options;

mp_status mpx_lattice_create(const mp_mesh *mesh, const mpx_lattice_options *options,
                             mpx_lattice **lattice, mp_error *error);
void mpx_lattice_destroy(mpx_lattice *lattice);

/* Null for another kind of model. */
const mpx_lattice *mpx_as_lattice(const mpx_model *model);

/* Hinges that the cell's edges hold in place may swing once it is tiled. */
mp_status mpx_lattice_check_mechanism(const mp_mesh *mesh, mp_error *error);

/* The stages of mpx_lattice_create. */
mp_status mpx_lattice_tile(mpx_lattice *lattice, mp_error *error);
mp_status mpx_lattice_divide(mpx_lattice *lattice, const mpx_lattice_options *options,
                             mp_error *error);
mp_status mpx_lattice_apply_loads(mpx_lattice *lattice, mp_error *error);
void mpx_lattice_measure_elements(mpx_lattice *lattice);
void mpx_lattice_use_frame_assembly(mpx_lattice *lattice);

/* Its length over the depth of the rectangle that has its EA and EI. */
double mpx_member_slenderness(const mpx_lattice *lattice, const mpx_lattice_member *member);

/* The joint of a face at a boundary. */
size_t mpx_face_joint(const mpx_lattice *lattice, size_t boundary, mpx_face face);

typedef struct mpx_range {
    size_t first, end;
} mpx_range;

/* The members of the cells on each side of a boundary. */
mpx_range mpx_members_beside(const mpx_lattice *lattice, size_t boundary);

/* Ux, Uy and rotation. */
void mpx_joint_motion(const mpx_joint *joint, const double *u, bool nonlinear, double motion[3]);
void mpx_element_motion(const mpx_lattice *lattice, const mpx_lattice_element *element,
                        const double *u, bool nonlinear, double motion[6]);
void mpx_member_motion(const mpx_lattice *lattice, size_t member, double at, const double *u,
                       bool nonlinear, double motion[3]);

/* Adds forces along x and y at a joint, as they act before it moves. */
void mpx_joint_add_force(const mpx_joint *joint, double fx, double fy, double *load);

/* The consistent nodal loads of all that lies on an element, at the full load. */
void mpx_element_load(const mpx_lattice *lattice, const mpx_lattice_element *element,
                      double nodal[6]);

/* Whether a point load between an element's ends has a part along it. */
bool mpx_element_is_pushed_along(const mpx_lattice *lattice, size_t element);

/* Sets `matrix` to the exact stiffness of the lattice when its elements carry `factor` times their
 * axial force, in the position u or unloaded if that is null. */
void mpx_lattice_beam_columns(const mpx_lattice *lattice, const double *u,
                              const double *axial_force, double factor, mpx_matrix *matrix);

/* Sets `matrix` to the stiffness that the lattice would have with stocky members. */
void mpx_lattice_stocky(const mpx_lattice *lattice, mpx_matrix *matrix);

/* A state of a lattice. */
typedef struct mpx_lattice_state {
    const mpx_lattice *lattice;
    const double *u;
    double load_factor;
    bool nonlinear;
} mpx_lattice_state;

/* Along x and y, from the joint at that end; the loads on the member count as the joint's. */
void mpx_member_end_force(const mpx_lattice_state *state, const mpx_lattice_member *member, int end,
                          double force[2]);

/* Roughly the worst stress at a boundary if its support's section did not prop the faces apart.
 * Zero if uy is held there, or if the prop's force is below `noise`. */
double mpx_unpropped_stress(const mpx_lattice_state *state, size_t boundary, double noise);

/* A rigid section carries force along its height as a member does. This is the Kg of its phi: zero
 * if there is no section, if it is held, or if that force is below `noise`. */
double mpx_section_geometric(const mpx_lattice_state *state, size_t boundary, double noise);

/* Roughly the compressive strain that a member would have in its place. */
double mpx_section_compression(const mpx_lattice *lattice, double geometric);

/* The mean over one of `parts` equal parts of the member. */
double mpx_member_axial_force(const mpx_lattice_state *state, size_t member, size_t part,
                              size_t parts);
mp_member_forces mpx_member_forces(const mpx_lattice_state *state, size_t member);

/* k L of its elements, where w = sin k x solves EI w'''' - N w'' = m omega^2 w under `factor` times
 * its axial force. A factor of -1 gives the rate at which tension damps bending instead. */
double mpx_member_wave(const mpx_lattice_state *state, size_t member, double factor,
                       double omega_squared);

#endif
