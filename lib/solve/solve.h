/* The inside of mp_solve. */
#ifndef MPX_SOLVE_H
#define MPX_SOLVE_H

#include "solve/eigen.h"
#include "solve/recovery.h"

/* What the beam model's modes were found to miss, by asking the lattice. */
typedef struct mpx_mode_check {
    double lattice_factor; /* a buckling factor well below the beam's, or zero */
    size_t lattice_modes;  /* that vibrate below the beam's highest, if more than it has; or zero */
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
    double largest_slope;
    mpx_recovered *recovered;

    mpx_modes modes;
    mpx_mode_check mode_check;
};

/* Refuses a null solver, and one whose analysis is running. */
mp_status mpx_require_idle(const mp_solve *solve, mp_error *error);
mp_status mpx_require_run(const mp_solve *solve, mp_error *error);

/* Bracket an analysis. Ending it frees a solver that its callback destroyed. */
void mpx_begin_analysis(mp_solve *solve, bool searching);
mp_status mpx_end_analysis(mp_solve *solve, mp_status status);

/* Gives the model the shape of its first buckling mode. */
mp_status mpx_apply_mode_imperfection(mp_solve *solve, mp_error *error);

/* The unknowns of a public `state` on the solver's own model. */
mp_status mpx_state_vector(const mp_solve *solve, int state, const double **u, mp_error *error);

/* The lattice whose joints and members are reported, or null. */
const mpx_lattice *mpx_reported_lattice(const mp_solve *solve);

size_t mpx_warning_count(const mp_solve *solve);

#endif
