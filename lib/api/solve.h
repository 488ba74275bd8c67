/* The inside of mp_solve. */
#ifndef MPX_SOLVE_H
#define MPX_SOLVE_H

#include "check/recover.h"
#include "eigen/slicing.h"

/* What a search for modes was found to miss. All zero if nothing. */
typedef struct mpx_mode_check {
    double lattice_factor;   /* a buckling factor well below the beam's */
    bool lattice_stands;     /* well above the beam's first buckling factor */
    double camber_lost;      /* at the first buckling factor */
    size_t doubtful_modes;   /* the highest ones, from the first that the lattice has well lower */
    size_t unresolved_modes; /* the highest ones, whose waves a lattice's elements cannot follow */
    double wave;             /* the largest k L among those */
} mpx_mode_check;

struct mp_solve {
    mp_mesh *mesh;
    mpx_model *model;
    mpx_settings settings;
    mpx_monitor monitor;
    bool busy; /* an analysis is running, so a call can only come from its callback */

    bool has_run;
    mp_status run_status;
    mpx_state state;
    double largest_rotation;
    double camber_lost;
    mpx_recovered *recovered;

    mpx_modes modes;
    mpx_mode_check mode_check;
    mpx_mode_check imperfection_check; /* of the mode that shaped it */
};

/* Refuses a null solver, and one whose analysis is running. */
mp_status mpx_require_idle(const mp_solve *solve, mp_error *error);
mp_status mpx_require_run(const mp_solve *solve, mp_error *error);

/* Bracket an analysis. Ending it frees a solver that its callback destroyed. */
void mpx_begin_analysis(mp_solve *solve, bool searching);
mp_status mpx_end_analysis(mp_solve *solve, mp_status status);

/* Gives the model the shape of its first buckling mode. */
mp_status mpx_apply_mode_imperfection(mp_solve *solve, mp_error *error);

/* (K - omega^2 M) x = 0, about `preload` or unloaded. Call mpx_pencil_free even on failure. */
mp_status mpx_make_vibration_pencil(const mp_solve *solve, const mpx_model *model,
                                    const mpx_state *preload, mpx_pencil *pencil, mp_error *error);

/* A beam is checked against its lattice, if its cores have members, and a lattice for enough
 * divisions. The values of vibration modes are omega^2. */
mp_status mpx_check_buckling(const mp_solve *solve, const mpx_state *linear, const mpx_modes *modes,
                             mpx_mode_check *check, mp_error *error);
mp_status mpx_check_vibration(const mp_solve *solve, bool loaded, const mpx_modes *modes,
                              mpx_mode_check *check, mp_error *error);

/* The unknowns of a public `state` on the solver's own model. */
mp_status mpx_state_vector(const mp_solve *solve, int state, const double **u, mp_error *error);

/* The lattice whose joints and members are reported, or null. */
const mpx_lattice *mpx_reported_lattice(const mp_solve *solve);

size_t mpx_warning_count(const mp_solve *solve);

#endif
