/* From a static state to the members: their forces, and the load at which they buckle. */
#ifndef MPX_RECOVERY_H
#define MPX_RECOVERY_H

#include "lattice/lattice.h"
#include "static/driver.h"

/* Of a section, or the slope between nodes with the imperfection. Von Karman strains hold up to the
 * limit. */
double mpx_largest_rotation(const mpx_model *model, const mpx_state *state);

/* Whether supports that cannot move apart may be pushing on a span between them. */
bool mpx_is_under_thrust(const mpx_model *model, const mpx_state *state);

/* The share of the imperfection that the deflection takes away; zero without thrust. */
double mpx_camber_lost(const mpx_model *model, const mpx_state *state);

/* The lattice that a model stands for, with one element for nearly every member. */
typedef struct mpx_skeleton {
    mp_mesh mesh; /* a view of the model's, with its own supports */
    mpx_lattice *lattice;
    mpx_settings settings;
    mpx_state state;
    mpx_driver driver;
    double *axial_force;       /* of each element */
    double *section_geometric; /* at each cell boundary */
    double *shortening;        /* of the beam by its slope, up to each cell boundary */
    bool deflected;       /* the margin is sought in the shape of `state`, not the unloaded one */
    bool too_slender;     /* rounding hides the modes of the whole span */
    double moved_support; /* the x of one that stood inside a cell, or NaN */
} mpx_skeleton;

/* Builds the lattice alone. Call mpx_skeleton_free even on failure. */
mp_status mpx_skeleton_init(mpx_skeleton *skeleton, const mpx_model *model, const mpx_state *state,
                            mpx_backend backend, const mpx_monitor *monitor, mp_error *error);
void mpx_skeleton_free(mpx_skeleton *skeleton);

/* Sets the axial forces, and the skeleton's state: a first-order estimate for a beam, and for a
 * lattice the positions of its joints. */
mp_status mpx_skeleton_load(mpx_skeleton *skeleton, const mpx_model *model, const mpx_state *state);

/* What to take from the estimate's Ux at x to get the true one. */
double mpx_skeleton_shortening(const mpx_skeleton *skeleton, double x);

typedef struct mpx_margin {
    double value; /* infinity if above the limit */
    size_t member;
    double *mode; /* on the skeleton; null if the value is infinite */
} mpx_margin;

void mpx_margin_free(mpx_margin *margin);

/* The least factor on the axial forces at which the skeleton buckles. Call mpx_margin_free even on
 * failure. */
mp_status mpx_find_margin(mpx_skeleton *skeleton, double limit, mpx_margin *margin);

/* The reaction force in which a beam differs most from its lattice; all zero if none does. */
typedef struct mpx_reaction_difference {
    double share; /* of the largest reaction */
    double x;
    mp_field field;
    double in_lattice;
} mpx_reaction_difference;

typedef struct mpx_recovered {
    mp_recovery summary;
    mpx_skeleton skeleton;
    mpx_margin margin;
    mpx_lattice *refined; /* a beam's lattice, where the skeleton is too coarse; or null */
    mpx_state refined_state;
    mpx_lattice_state members; /* where the member forces are read */
    double deflection_error;   /* of a beam against its lattice; NaN if unknown */
    double shape_error;        /* the worst at any cell boundary, over the peak deflection */
    double shape_error_x;
    mpx_reaction_difference reaction;
    double unpropped_stress; /* the worst of any support, and its x */
    double unpropped_x;
    size_t unknown_stresses;
    size_t unknown_utilisations; /* of members whose stress is known */
} mpx_recovered;

/* The refined lattice has at least `divisions` elements a member. */
mp_status mpx_recover(const mpx_model *model, const mpx_state *state, size_t divisions,
                      mpx_backend backend, const mpx_monitor *monitor, mpx_recovered **recovered,
                      mp_error *error);
void mpx_recovered_destroy(mpx_recovered *recovered);

/* For mpx_recover, once `members` is in the same kind of state as the model. */
void mpx_compare_deflections(mpx_recovered *recovered, const mpx_model *model,
                             const mpx_state *state);
void mpx_compare_reactions(mpx_recovered *recovered, const mpx_model *model,
                           const mpx_state *state);

#endif
