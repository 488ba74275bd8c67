/* A unit cell as a plane frame. */
#ifndef MPX_CORE_CELL_H
#define MPX_CORE_CELL_H

#include <math.h>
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

/* What joint zones would do to one member. Once they are applied, only `is_thick` is left. */
typedef struct mpx_member_zones {
    double length[2];         /* of the zone at its start and at its end; zero if there is none */
    double stiffening[2];     /* the factor on EI there */
    double overlap;           /* the share of its mass that other members already count */
    double shear_flexibility; /* the 1 / GAs that Timoshenko's theory would add */
    bool is_face;             /* it is in the outline */
    bool is_thick;            /* its wall is largely inside its neighbours */
} mpx_member_zones;

/* What the thickness of its members means for a cell's stiffness. */
typedef struct mpx_thickness_effects {
    /* What joint zones would add to C, to first order. */
    double zone_stiffness[MP_STRAIN_COUNT * MP_STRAIN_COUNT];
    double thick_share; /* of its energy in shear, the share that bends thick walls */
} mpx_thickness_effects;

/* Its nodes are distinct and all used, its members are split at every node on them, and its two
 * edges are alike. A member on an edge points up, and has its whole stiffness although two cells
 * share it. */
typedef struct mpx_cell {
    double length, height;
    size_t node_count, member_count;
    size_t inside_count; /* these members come first, and the edge members after them */
    mp_point *nodes;
    mp_member *members;
    size_t *origin; /* for each member, the caller's index; null once joint zones are applied */
    size_t edge_count;
    /* The nodes of the edges, from the bottom up, by mpx_side. Those at which a joint zone of a
     * shared member ends are not among them, so that no section holds them. */
    size_t (*edge)[2];
    /* Where the faces cross the edges, by mpx_face: the lowest and the highest row of `edge` that
     * is not on a branch with a free end. The two may be the same. */
    size_t face_row[2];
    mpx_outline outline;
    bool has_hinge;
    bool has_zones;          /* its joint zones are members of their own */
    bool has_cut_edges;      /* its shared members may have nodes that are not in `edge` */
    mpx_member_zones *zones; /* for each member */
} mpx_cell;

void mpx_cell_free(mpx_cell *cell);

typedef struct mpx_outline_point {
    size_t member;
    double y;
} mpx_outline_point;

/* The face at an x that is measured from the centre of the cell. */
mpx_outline_point mpx_outline_at(const mpx_cell *cell, double x, mpx_face face);

static inline double mpx_edge_y(const mpx_cell *cell, size_t row)
{
    return cell->nodes[cell->edge[row][MPX_LEFT]].y;
}

/* The lowest or the highest row of `edge`. */
static inline size_t mpx_outer_row(const mpx_cell *cell, mpx_face face)
{
    return face == MPX_TOP ? cell->edge_count - 1 : 0;
}

static inline double mpx_outer_edge_y(const mpx_cell *cell, mpx_face face)
{
    return mpx_edge_y(cell, mpx_outer_row(cell, face));
}

/* The largest size of any member's free strain for each kelvin. */
double mpx_largest_expansion(const mpx_cell *cell);

/* In these two, `faces` is the rise in temperature at each mpx_face. */
static inline double mpx_temperature_gradient(const mpx_cell *cell, const double faces[2])
{
    return (faces[MPX_TOP] - faces[MPX_BOTTOM]) / cell->height;
}

static inline double mpx_temperature_at(const mpx_cell *cell, const double faces[2], double y)
{
    return (faces[MPX_BOTTOM] + faces[MPX_TOP]) / 2 + y * mpx_temperature_gradient(cell, faces);
}

/* A coordinate that is within `tolerance` of +-`limit` becomes exactly that. */
static inline double mpx_snap(double value, double limit, double tolerance)
{
    return fabs(fabs(value) - limit) <= tolerance ? copysign(limit, value) : value;
}

static inline mpx_side mpx_node_side(const mpx_cell *cell, size_t node)
{
    const double x = cell->nodes[node].x;
    return x == -cell->length / 2 ? MPX_LEFT : x == cell->length / 2 ? MPX_RIGHT : MPX_INSIDE;
}

static inline mpx_side mpx_member_side(const mpx_cell *cell, const mp_member *member)
{
    const mpx_side side = mpx_node_side(cell, member->start);
    return side == mpx_node_side(cell, member->end) ? side : MPX_INSIDE;
}

#endif
