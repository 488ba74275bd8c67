/* The inside of mp_core. */
#ifndef MPX_CORE_H
#define MPX_CORE_H

#include "base/base.h"

#include <micropolar/core.h>
#include <stdatomic.h>

typedef enum mpx_side { MPX_LEFT, MPX_RIGHT, MPX_INSIDE } mpx_side;
typedef enum mpx_face { MPX_BOTTOM, MPX_TOP } mpx_face;

/* Between neighbouring node abscissae, the lowest and the highest member. */
typedef struct mpx_outline {
    size_t count;        /* of abscissae */
    double *x;           /* increasing, from edge to edge */
    size_t (*member)[2]; /* for each interval, by mpx_face */
} mpx_outline;

/* A tidy cell: nodes are distinct and used, members are split at every node on them, the two edges
 * are alike, and edge members point up and are whole. */
typedef struct mpx_cell {
    double length, height;
    size_t node_count, member_count;
    size_t inside_count; /* these members come first, and the edge members after them */
    mp_point *nodes;
    mp_member *members;
    size_t edge_count;
    size_t (*edge)[2]; /* the nodes of the edges, from the bottom up, by mpx_side */
    mpx_outline outline;
    bool has_hinge;
} mpx_cell;

struct mp_core {
    mp_core_info info;
    mpx_cell cell;
    mp_core *self; /* lets a holder of a const pointer take a reference */
    atomic_size_t references;
};

/* Give it back with mp_core_destroy. */
mp_core *mpx_core_retain(const mp_core *core);

/* Checks a member and fills in its section values. `name` starts each message. */
mp_status mpx_member_resolve(mp_member *member, const char *name, mp_error *error);

/* Section values scale with `share`; sizes and materials do not. */
mp_member mpx_member_scaled(const mp_member *member, double share);

/* One member that does the work of two halves with the same ends. */
mp_member mpx_member_mean(const mp_member *a, const mp_member *b);

bool mpx_members_alike(const mp_member *a, const mp_member *b);

/* Whether end 0 or 1 turns apart from its joint, and on what spring. */
bool mpx_member_released(const mp_member *member, int end, double *stiffness);

/* Builds a tidy cell from resolved members. Call mpx_cell_free even on failure. */
mp_status mpx_cell_build(double length, double height, const mp_point *nodes, size_t node_count,
                         const mp_member *members, size_t member_count, mpx_cell *cell,
                         mp_error *error);
void mpx_cell_free(mpx_cell *cell);

mpx_side mpx_node_side(const mpx_cell *cell, size_t node);
mpx_side mpx_member_side(const mpx_cell *cell, const mp_member *member);

/* Lists the edge nodes and the outline, and refuses a cell in loose parts. */
mp_status mpx_cell_survey(mpx_cell *cell, mp_error *error);

/* C = T' k_c T / l. Refuses a mechanism. */
mp_status mpx_cell_condense(const mpx_cell *cell, double stiffness[25], mp_error *error);

/* The first strain at which the scaled C loses its stiffness to `tolerance`, or -1. */
int mpx_stiffness_weak_strain(const double stiffness[25], double tolerance);

/* Fills in the classical stiffnesses from info->stiffness. */
void mpx_stiffness_equivalents(mp_core_info *info);

#endif
