/* SPDX-License-Identifier: MIT */
/* Reading a solver's results. No getter allocates or changes anything. Indices count from zero,
 * and `capacity` is the length of the array before it: at least the table's count. An empty array
 * may be null. The rules on units, signs, ownership and threads are in micropolar.h. */
#ifndef MICROPOLAR_RESULTS_H
#define MICROPOLAR_RESULTS_H

#include <micropolar/solve.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum mp_table {
    MP_NODES = 0,     /* the beam's nodes, or the lattice's cell boundaries, left to right */
    MP_ELEMENTS = 1,  /* the beam's elements; a lattice has members instead */
    MP_REACTIONS = 2, /* one for each position with supports, left to right */
    MP_STEPS = 3,     /* the converged steps, in order */
    MP_JOINTS = 4,    /* where members meet or are divided; a beam has them after recovery */
    MP_MEMBERS = 5,   /* of all cells, a shared one once; a beam has them after recovery */
    MP_MODES = 6,     /* from the last search for buckling factors or frequencies */
    MP_WARNINGS = 7   /* about the static state, its recovery and the modes */
} mp_table;

/* Rows that the table has now; zero for null or an unknown table. */
MP_API size_t mp_solve_count(const mp_solve *solve, mp_table table);

/* The static state. Its getters give MP_ERROR_CALL_ORDER until mp_solve_run has been called;
 * positions, sections and loads can be read at once. Inside the progress callback they show the
 * last converged step, with a status of MP_OK. */

typedef struct mp_summary {
    size_t size;
    mp_status status;   /* of mp_solve_run; if not MP_OK, this is the last converged state */
    int stable;         /* 1 if the tangent stiffness is positive definite, else 0 */
    size_t unknowns;    /* that no support holds */
    size_t iterations;  /* in all, abandoned attempts included */
    double load_factor; /* share of the full load that this state carries */
    /* Where it first buckled or snapped; infinity if never, and NaN if direct iteration passed it.
     * Where buckling is only a knee in a stable path this is approximate, and a soft knee may pass
     * unreported: the margin still shows it. */
    double critical_load_factor;
    double max_deflection;   /* [L] the nodal uy of largest size, with its sign */
    double max_deflection_x; /* [L] */
} mp_summary;

MP_API mp_status mp_solve_get_summary(const mp_solve *solve, mp_summary *summary, mp_error *error);

typedef struct mp_step {
    size_t size;
    size_t iterations;
    size_t unstable_modes; /* negative eigenvalues of the tangent stiffness */
    double load_factor;
    double max_deflection; /* [L] */
} mp_step;

MP_API mp_status mp_solve_get_step(const mp_solve *solve, size_t index, mp_step *step,
                                   mp_error *error);

typedef struct mp_reaction {
    size_t size;
    double x;                     /* [L] */
    double force[MP_FIELD_COUNT]; /* on the beam, springs included, indexed by mp_field */
} mp_reaction;

MP_API mp_status mp_solve_get_reaction(const mp_solve *solve, size_t index, mp_reaction *reaction,
                                       mp_error *error);

/* The fields at any x [L], indexed by mp_field; linear between nodes. */
MP_API mp_status mp_solve_get_fields_at(const mp_solve *solve, double x,
                                        double fields[MP_FIELD_COUNT], mp_error *error);

/* Values at the middle of each beam element; MP_ERROR_UNAVAILABLE for a lattice. The section's
 * whole moment is M - P. */
typedef enum mp_element_column {
    MP_ELEMENT_X = 0,            /* [L] */
    MP_ELEMENT_N = 1,            /* [F] axial force, tension positive */
    MP_ELEMENT_M = 2,            /* [F L] sandwich moment, positive with the top face in tension */
    MP_ELEMENT_QS = 3,           /* [F] symmetric shear */
    MP_ELEMENT_QA = 4,           /* [F] antisymmetric shear */
    MP_ELEMENT_P = 5,            /* [F L] couple-stress moment */
    MP_ELEMENT_V = 6,            /* [F] transverse force, with V' = -q: Qs + Qa + N uy' */
    MP_ELEMENT_AXIAL_STRAIN = 7, /* ux' + uy'^2 / 2 */
    MP_ELEMENT_CURVATURE = 8,    /* [1/L] phi' */
    MP_ELEMENT_SYMMETRIC_SHEAR = 9,      /* uy' + phi */
    MP_ELEMENT_ANTISYMMETRIC_SHEAR = 10, /* uy' - phi - 2 psi */
    MP_ELEMENT_MICRO_CURVATURE = 11      /* [1/L] psi' */
} mp_element_column;

MP_API mp_status mp_solve_get_elements(const mp_solve *solve, mp_element_column column,
                                       double *values, size_t capacity, mp_error *error);

/* Displacements. `state` is one of these two, or the index of a mode. A mode is scaled so that its
 * largest translation is +1; in a local mode that may lie between joints, on a member's curve.
 * Columns that are not displacements ignore `state`. */
#define MP_STATE_STATIC (-1)
#define MP_STATE_MARGIN (-2) /* the mode of the buckling margin, if that is finite */

/* The first four are the values of mp_field. A lattice gives ux, uy and psi as the mean of the two
 * faces, and phi as the turn of the line through them. */
typedef enum mp_node_column {
    MP_NODE_UX = 0,
    MP_NODE_UY = 1,
    MP_NODE_PHI = 2,
    MP_NODE_PSI = 3,
    MP_NODE_X = 4 /* [L] */
} mp_node_column;

MP_API mp_status mp_solve_get_nodes(const mp_solve *solve, int state, mp_node_column column,
                                    double *values, size_t capacity, mp_error *error);

/* The modes of a beam mesh have no joints. */
typedef enum mp_joint_column {
    MP_JOINT_X = 0,           /* [L] before loading, imperfection included */
    MP_JOINT_Y = 1,           /* [L] */
    MP_JOINT_UX = 2,          /* [L] */
    MP_JOINT_UY = 3,          /* [L] */
    MP_JOINT_ROTATION = 4,    /* anticlockwise */
    MP_JOINT_LOAD_X = 5,      /* [F] the full load, as consistent nodal loads */
    MP_JOINT_LOAD_Y = 6,      /* [F] */
    MP_JOINT_LOAD_MOMENT = 7, /* [F L] anticlockwise */
    MP_JOINT_TIED = 8         /* 1 if it is part of a rigid section, else 0 */
} mp_joint_column;

MP_API mp_status mp_solve_get_joints(const mp_solve *solve, int state, mp_joint_column column,
                                     double *values, size_t capacity, mp_error *error);

/* Ux and Uy [L] at `count` >= 2 equally spaced points from a member's start to its end. */
MP_API mp_status mp_solve_get_member_curve(const mp_solve *solve, int state, size_t index,
                                           mp_point *displacements, size_t count, mp_error *error);

/* What a member is, and where. */
typedef struct mp_member_place {
    size_t size;
    size_t cell;        /* from the left end; a shared member counts with the cell on its right */
    size_t cell_member; /* its index in that cell's core */
    size_t divisions;   /* elements in it */
    size_t first_inner_joint; /* divisions - 1 joints follow from here, from start to end */
} mp_member_place;

/* In `member`, start and end index MP_JOINTS. Either output may be null. */
MP_API mp_status mp_solve_get_member(const mp_solve *solve, size_t index, mp_member *member,
                                     mp_member_place *place, mp_error *error);

/* Index 0 is the member's start and 1 its end. Seen with the start on the left, a sagging moment
 * is positive and the shear is its slope. The end moments are those that the joints carry. */
typedef struct mp_member_forces {
    size_t size;
    double axial[2];    /* [F] tension positive */
    double shear[2];    /* [F] both follow the loaded chord of the element at that end */
    double moment[2];   /* [F L] */
    double stress;      /* [F/L^2] the largest |N| / A + |M| / W along it; NaN without A and W */
    mp_point stress_at; /* [L] where that is, before loading */
    double utilisation; /* stress / yield stress; NaN without one */
} mp_member_forces;

MP_API mp_status mp_solve_get_member_forces(const mp_solve *solve, size_t index,
                                            mp_member_forces *forces, mp_error *error);

/* What mp_solve_recover found. Members are indices into MP_MEMBERS, and mean nothing where their
 * value is not finite. */
typedef struct mp_recovery {
    size_t size;
    double max_stress; /* [F/L^2] NaN if no member has A and W */
    size_t max_stress_member;
    double max_utilisation; /* NaN if no member has a yield stress */
    size_t max_utilisation_member;
    /* The factor on the present member forces at which the lattice buckles; infinity above 100.
     * Below 1 it has buckled, and a beam's deflections and stresses are void. If the lattice is
     * found to collapse on the way to a beam's load, it is the share of that load that was reached.
     */
    double buckling_margin;
    size_t buckling_member; /* the one that drives the mode most */
    /* [L] The lattice's max_deflection under the same load; NaN if a beam's core has buckled,
     * or its lattice could not be solved. */
    double lattice_deflection;
} mp_recovery;

MP_API mp_status mp_solve_get_recovery(const mp_solve *solve, mp_recovery *recovery,
                                       mp_error *error);

/* The buckling factors or frequencies [1/T] of MP_MODES, in increasing order. */
MP_API mp_status mp_solve_get_mode_values(const mp_solve *solve, double *values, size_t capacity,
                                          mp_error *error);

/* Later releases may add codes. Each comment says what mp_warning.value is. */
typedef enum mp_warning_code {
    MP_WARNING_LOCAL_BUCKLING = 1,        /* the margin, or the lattice's buckling factor */
    MP_WARNING_YIELD_EXCEEDED = 2,        /* the utilisation */
    MP_WARNING_LARGE_ROTATION = 3,        /* the largest slope or phi */
    MP_WARNING_FEW_CELLS = 4,             /* cells in the longest span */
    MP_WARNING_UNSTABLE_STATE = 5,        /* the load factor of the state */
    MP_WARNING_STABILITY_LOST = 6,        /* the critical load factor */
    MP_WARNING_LATTICE_DIFFERS = 7,       /* (beam - lattice) / largest deflection, or NaN */
    MP_WARNING_SUPPORT_INSIDE_CELL = 8,   /* its x [L] */
    MP_WARNING_STRESS_UNKNOWN = 9,        /* members without A and W */
    MP_WARNING_LOCAL_VIBRATION = 10,      /* how many of the beam's lowest modes hold */
    MP_WARNING_TOO_SLENDER = 11,          /* cells in the longest span */
    MP_WARNING_SNAP_THROUGH = 12,         /* the share of an arch's rise that is lost */
    MP_WARNING_IMPERFECTION_DIFFERS = 13, /* the lattice's buckling factor */
    MP_WARNING_YIELD_UNKNOWN = 14,        /* members without a yield stress, if others have one */
    MP_WARNING_RIGID_SECTION = 15,        /* the x [L] of the support that props the faces */
    MP_WARNING_FEW_DIVISIONS = 16,        /* the member divisions that are needed */
    MP_WARNING_REACTION_DIFFERS = 17 /* the beam's error in a force, over the largest reaction */
} mp_warning_code;

typedef struct mp_warning {
    size_t size;
    double value;
    mp_warning_code code;
    char message[MP_MESSAGE_SIZE]; /* what happened and what to do; wording may change */
} mp_warning;

MP_API mp_status mp_solve_get_warning(const mp_solve *solve, size_t index, mp_warning *warning,
                                      mp_error *error);

/* A lasting lower-case name such as "local_buckling"; "unknown" for other values. Static storage;
 * any thread. */
MP_API const char *mp_warning_name(mp_warning_code code);

#ifdef __cplusplus
}
#endif
#endif
