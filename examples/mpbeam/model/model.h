/* SPDX-License-Identifier: MIT */
/* A model file once it is understood: checked values in SI units. It lives in its document's
 * memory. Each `source` is where a thing was written, for messages (see problem_at). */
#ifndef MPBEAM_MODEL_H
#define MPBEAM_MODEL_H

#include "model/kinds.h"
#include "yaml/node.h"

#include <micropolar/micropolar.h>

#include <float.h>
#include <stdint.h>

/* To the library a Poisson's ratio of zero means that none is given. This stands for a true zero,
 * and gives the very same stiffness. */
#define ZERO_POISSON_RATIO DBL_MIN

/* The standard shapes equal their mp_shape. */
enum core_type {
    CORE_WEB = MP_SHAPE_WEB,
    CORE_HEXAGONAL = MP_SHAPE_HEXAGONAL,
    CORE_Y_FRAME = MP_SHAPE_Y_FRAME,
    CORE_CORRUGATED = MP_SHAPE_CORRUGATED,
    CORE_TRAPEZOIDAL = MP_SHAPE_TRAPEZOIDAL,
    CORE_SINUSOIDAL = MP_SHAPE_SINUSOIDAL,
    CORE_HONEYCOMB = MP_SHAPE_HONEYCOMB,
    CORE_CUSTOM,
    CORE_MATRIX
};

struct model_core {
    const struct node *source;
    enum core_type type;
    /* All of it for a standard shape; length, height, width, edges, plane and joint_zones if
     * custom; length if matrix. */
    mp_dimensions dimensions;
    mp_matrix_core matrix;
    mp_point *nodes; /* custom, as typed; mp_core_get_member gives them after splitting */
    mp_member *members;
    size_t node_count, member_count;
};

struct model_segment {
    const struct node *source;
    const struct model_core *core; /* the model's own, unless the segment changes it */
    size_t cells;
    double from, to;
};

/* The masks have bit 1 << field. A field is in at most one of them. */
struct model_support {
    const struct node *source;
    double x;
    mp_face face; /* of a bearing; MP_FACE_DEFAULT for a bulkhead */
    double width; /* of a bearing; may be zero */
    unsigned held, moved, sprung;
    double displacement[MP_FIELD_COUNT]; /* where moved */
    double stiffness[MP_FIELD_COUNT];    /* where sprung */
};

enum load_type {
    LOAD_DISTRIBUTED,
    LOAD_POINT,
    LOAD_SELF_WEIGHT,
    LOAD_PRESSURE,
    LOAD_TEMPERATURE,
    LOAD_POINT_MASS,
    LOAD_DISTRIBUTED_MASS
};

struct model_load {
    const struct node *source;
    enum load_type type;
    mp_face face;                 /* as typed */
    bool has_position;            /* x, from or to was given, so a moving case moves it */
    double x;                     /* point, point mass */
    double from, to;              /* distributed, pressure, distributed mass */
    double q, q_end;              /* distributed, positive up */
    double force[MP_FIELD_COUNT]; /* point */
    double gravity;               /* self-weight, positive down */
    double pressure;              /* positive if it presses on its face */
    double top, bottom;           /* the rise in temperature */
    double mass, mass_per_length;
};

/* `buckling` and `frequency` are least values, and the others largest ones. */
enum limit { LIMIT_DEFLECTION, LIMIT_UTILISATION, LIMIT_BUCKLING, LIMIT_FREQUENCY, LIMIT_COUNT };

struct model_limits {
    double values[LIMIT_COUNT]; /* zero for none; but that on buckling is never less than 1 */
    const struct node *sources[LIMIT_COUNT]; /* null where none was given */
    uint64_t accepted; /* has bit 1 << mp_warning_code for each warning that is to cast no doubt */
};

struct model_case {
    const struct node *source;
    const char *name;
    bool moving;
    struct model_load *loads;
    size_t load_count;
};

struct model_combination {
    const struct node *source;
    const char *name;
    double *factors;                 /* for each of the model's cases; zero leaves it out */
    const struct model_case *moving; /* null if it has no such case */
    struct model_limits limits;      /* the model's, with its own changes */
};

struct model_analysis {
    const struct model_kind *kind;
    mp_geometry geometry;
    mp_method method;
    mp_integration integration;
    mp_linear_solver linear_solver;
    size_t steps, elements_per_cell, member_divisions;
    size_t max_iterations; /* zero leaves it to the library */
    double tolerance;      /* likewise */
    double beta;           /* negative leaves it to the library */
    double *nodes;         /* of the beam, in place of equal elements */
    size_t node_count;
    bool recovery;
    bool allows_rigid_motion; /* no key sets it; `modes` does */
};

/* A warning about the file. It is shown with the library's. */
struct model_warning {
    const char *code, *message;
    struct model_warning *next;
};

struct model {
    const struct node *source;
    struct arena *arena; /* the document's */
    const char *title;   /* "" if none; valid UTF-8 on one line, without control characters */
    struct model_core core;
    struct model_segment *segments; /* left to right; at least one, unless only the core is read */
    struct model_support *supports;
    struct model_load *loads;
    size_t segment_count, support_count, load_count;
    size_t cells; /* of all segments */
    double length;
    mp_imperfection imperfection;
    double imperfection_amplitude;
    struct model_case *cases;
    /* At least one. Without any in the file each case makes one, and without cases the top-level
     * loads do. */
    struct model_combination *combinations;
    size_t case_count, combination_count;
    struct model_limits limits; /* the top-level ones */
    bool has_limits;            /* the file gives one, at the top or in a combination */
    /* Once model_combine has put a combination into `loads`: which, and its position or NaN. */
    const struct model_combination *applied;
    double applied_position;
    struct model_analysis analysis;
    struct model_warning *warnings;
};

/* True if a segment has no members. */
bool has_matrix_core(const struct model *model);

bool is_mass(const struct model_load *load);
bool has_load(const struct model *model, enum load_type type);

/* True if there is a load other than a mass, or a support that is moved. */
bool is_loaded(const struct model *model);

/* Where to point a message about the loads as a whole: their list, if they come from one, or else
 * the combination that joined them. */
const struct node *source_of_loads(const struct model *model);

/* Adds a warning about `source`. */
void model_warn(struct model *model, const struct node *source, const char *code,
                const char *format, ...) PRINTF_LIKE(4, 5);

#endif
