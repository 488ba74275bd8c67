/* SPDX-License-Identifier: MIT */
/* The lattice as the nodes and elements of an input file. Indices count from zero. */
#ifndef MPBEAM_INP_MESH_H
#define MPBEAM_INP_MESH_H

#include "run/run.h"

struct inp_node {
    mp_point at;
    mp_point along;             /* the direction of an element that ends here; zero if none does */
    double load[3];             /* fx, fy and an anticlockwise moment */
    double prescribed_rotation; /* of a joint whose support moves psi, else zero */
    bool needs_knot;            /* a node with rotations, in the terms of CalculiX; see add_stubs */
};

struct rectangle {
    double width, thickness, modulus;
};

/* Consecutive elements with the same rectangle. */
struct inp_group {
    struct rectangle rectangle;
    size_t first, count;
};

struct inp_element {
    size_t nodes[3]; /* start, middle, end */
};

/* A member's end that moves with its joint, but turns by itself. */
struct inp_release {
    size_t joint, end;
    double stiffness;  /* zero for a hinge */
    size_t angle_node; /* with a spring: its x displacement stands for the spring's angle */
};

/* A rigid section. The x and y displacements of node `first` are its ux and uy; those of the next
 * node are its phi and psi. */
struct inp_section {
    double x;
    size_t first;
    double prescribed_psi;
    unsigned fixed, sprung; /* masks of fields: held or moved; on a spring */
};

/* A joint that moves with a rigid section. */
struct inp_tie {
    size_t joint, section;
    mp_point offset; /* from the section's origin */
};

struct inp_mesh {
    struct inp_node *nodes; /* the lattice's joints come first, in their order */
    struct inp_element *elements;
    struct inp_group *groups; /* the last one holds the stubs */
    struct inp_release *releases;
    struct inp_section *sections; /* left to right */
    struct inp_tie *ties;
    size_t joint_count, node_count, element_count, group_count;
    size_t release_count, section_count, tie_count;
};

/* `perfect` is the same lattice without its imperfection. */
struct inp_mesh inp_mesh_create(const struct run *run, const struct run *perfect);
void inp_mesh_free(struct inp_mesh *mesh);

/* The index of the section at a support. */
size_t inp_section_at(const struct inp_mesh *mesh, double x);

/* True if the member's EA and EI are those of its own width, thickness and modulus. */
bool is_plain_rectangle(const mp_member *member);

#endif
