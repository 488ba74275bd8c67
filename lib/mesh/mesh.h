/* The inside of mp_mesh: a description of the structure, not yet discretized. */
#ifndef MPX_MESH_H
#define MPX_MESH_H

#include "core/core.h"

#include <micropolar/mesh.h>

typedef struct mpx_segment {
    mp_core *core;
    size_t first_cell, cells;
    double start;
} mpx_segment;

/* One field, held at `value` or on a spring whose other end is at `value`. */
typedef struct mpx_support {
    double x;
    mp_field field;
    bool held;
    double value, stiffness;
    size_t order; /* of adding, to make sorting repeatable */
} mpx_support;

typedef struct mpx_point_load {
    double x;
    mp_field field;
    double value;
} mpx_point_load;

typedef struct mpx_line_load {
    double from, to, q_from, q_to;
} mpx_line_load;

typedef struct mpx_function_load {
    double from, to;
    mp_load_function function;
    void *user;
} mpx_function_load;

#define MPX_LIST(type)                                                                             \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type cannot take them */             \
        size_t count, capacity;                                                                    \
    }

struct mp_mesh {
    mp_mesh_kind kind;
    size_t cells;
    double length;
    double tolerance; /* within which two positions are one */
    MPX_LIST(mpx_segment) segments;
    MPX_LIST(mpx_support) supports;
    bool has_displacement; /* some support is held away from zero */
    MPX_LIST(mpx_point_load) point_loads;
    MPX_LIST(mpx_line_load) line_loads;
    MPX_LIST(mpx_function_load) function_loads;
    size_t sampled_count; /* the last line loads, which stand for the function loads */
    double gravity;

    size_t elements_per_cell, member_divisions;
    MPX_LIST(double) nodes;
    mp_integration integration;
    mp_imperfection imperfection;
    double imperfection_amplitude;
};

/* The copy that a solver keeps: supports sorted by x, and load functions sampled. */
mp_status mpx_mesh_freeze(const mp_mesh *mesh, mp_mesh **frozen, mp_error *error);
void mpx_mesh_sort_supports(mp_mesh *mesh);

const mpx_segment *mpx_segment_of_cell(const mp_mesh *mesh, size_t cell);
size_t mpx_cell_at(const mp_mesh *mesh, double x);

/* Boundary b is the left edge of cell b; the last is the right end. */
double mpx_boundary_x(const mp_mesh *mesh, size_t boundary);
size_t mpx_nearest_boundary(const mp_mesh *mesh, double x);

/* Refuses a position off the beam, and moves one that is all but on a cell boundary onto it. */
mp_status mpx_mesh_place(const mp_mesh *mesh, const char *input, const char *what, double *x,
                         mp_error *error);

/* The bow imperfection, if the mesh has one. */
double mpx_bow_at(const mp_mesh *mesh, double x);

/* `purpose` ends the sentence "... is needed for". */
mp_status mpx_mesh_require_members(const mp_mesh *mesh, const char *purpose, mp_error *error);
mp_status mpx_mesh_require_mass(const mp_mesh *mesh, const char *purpose, mp_error *error);

/* Refuses supports that leave a rigid motion free, and names it. */
mp_status mpx_mesh_check_supports(const mp_mesh *mesh, mp_error *error);

static inline double mpx_line_load_at(const mpx_line_load *load, double x)
{
    return load->q_from +
           (load->q_to - load->q_from) * ((x - load->from) / (load->to - load->from));
}

#endif
