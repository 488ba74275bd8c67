/* SPDX-License-Identifier: MIT */
/* The lattice as the nodes and elements of a deck. Indices count from zero. */
#ifndef MPBEAM_DECK_MESH_H
#define MPBEAM_DECK_MESH_H

#include "run/run.h"

struct deck_node {
    mp_point at;
    mp_point along;             /* the direction of an element that ends here; zero if none does */
    double load[3];             /* fx, fy and an anticlockwise moment */
    double prescribed_rotation; /* of a joint whose support moves psi, else zero */
    bool needs_knot;
};

struct rectangle {
    double width, thickness, modulus;
};

/* Consecutive elements with one section. */
struct deck_group {
    struct rectangle rectangle;
    size_t first, count;
};

struct deck_element {
    size_t nodes[3]; /* start, middle, end */
};

/* A member's end that moves with its joint, but turns by itself. */
struct deck_release {
    size_t joint, end;
    double stiffness; /* zero for a hinge */
    size_t gauge;     /* with a spring: the node whose x displacement is the spring's angle */
};

/* A rigid section. The x and y displacements of node `first` are its ux and uy; those of the next
 * node are its phi and psi. */
struct deck_section {
    double x;
    size_t first;
    double prescribed_psi;
    unsigned fixed, sprung; /* masks of fields: held or moved; on a spring */
};

struct deck_tie {
    size_t joint, section;
    mp_point lever; /* from the section's origin */
};

struct deck_mesh {
    struct deck_node *nodes; /* the lattice's joints come first, in their order */
    struct deck_element *elements;
    struct deck_group *groups; /* the last one holds the stubs */
    struct deck_release *releases;
    struct deck_section *sections; /* left to right */
    struct deck_tie *ties;
    size_t joint_count, node_count, element_count, group_count;
    size_t release_count, section_count, tie_count;
};

/* `perfect` is the same lattice without its imperfection. */
struct deck_mesh deck_mesh_create(const struct run *run, const struct run *perfect);
void deck_mesh_free(struct deck_mesh *mesh);

/* The index of the section at a support. */
size_t deck_section_at(const struct deck_mesh *mesh, double x);

/* True if the member's EA and EI are those of its own width, thickness and modulus. */
bool is_plain_rectangle(const mp_member *member);

#endif
