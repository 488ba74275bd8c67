/* A unit cell as a plane frame. */
#ifndef MPX_CORE_CELL_H
#define MPX_CORE_CELL_H

#include <micropolar/core.h>
#include <stdbool.h>
#include <stddef.h>

typedef enum mpx_side { MPX_LEFT, MPX_RIGHT, MPX_INSIDE } mpx_side;
typedef enum mpx_face { MPX_BOTTOM, MPX_TOP } mpx_face;

/* The faces: the lowest and the highest member between each node's x and the next. */
typedef struct mpx_outline {
    size_t count;        /* of x */
    double *x;           /* increasing, from edge to edge */
    size_t (*member)[2]; /* for each interval, by mpx_face */
} mpx_outline;

/* Its nodes are distinct and all used, its members are split at every node on them, and its two
 * edges are alike. A member on an edge points up, and has its whole stiffness although two cells
 * share it. */
typedef struct mpx_cell {
    double length, height;
    size_t node_count, member_count;
    size_t inside_count; /* these members come first, and the edge members after them */
    mp_point *nodes;
    mp_member *members;
    size_t edge_count;
    size_t (*edge)[2]; /* the nodes of the edges, from the bottom up, by mpx_side */
    /* Where the faces cross the edges, by mpx_face: the lowest and the highest row of `edge` that
     * is not on a branch with a free end. The two may be the same. */
    size_t face_row[2];
    mpx_outline outline;
    bool has_hinge;
} mpx_cell;

void mpx_cell_free(mpx_cell *cell);

mpx_side mpx_node_side(const mpx_cell *cell, size_t node);
mpx_side mpx_member_side(const mpx_cell *cell, const mp_member *member);

#endif
