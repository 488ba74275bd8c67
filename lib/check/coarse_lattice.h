/* The lattice with one element for nearly every member, and an axial force in each. The buckling
 * margin is found on it, and so is a beam's linear lattice. */
#ifndef MPX_CHECK_COARSE_LATTICE_H
#define MPX_CHECK_COARSE_LATTICE_H

#include "lattice/lattice.h"
#include "static/driver.h"

typedef struct mpx_coarse_lattice {
    const mp_mesh *mesh;
    mpx_lattice *lattice;
    mpx_settings settings;
    mpx_state state;
    mpx_driver driver;
    double *axial_force;       /* of each element */
    double *section_geometric; /* mpx_section_geometric at each cell boundary */
    bool deflected; /* the margin is sought in the shape of `state`, not the unloaded one */
    bool slenderness_known;
    bool too_slender;        /* rounding hides the modes of the whole span */
    bool factor_is_accurate; /* enough for an estimate, without refinement */
} mpx_coarse_lattice;

/* `beam_axis` is as in mpx_lattice_options. Call mpx_coarse_lattice_free even on failure. */
mp_status mpx_coarse_lattice_init(mpx_coarse_lattice *coarse, const mp_mesh *mesh,
                                  const mpx_axis *beam_axis, mpx_backend backend,
                                  const mpx_monitor *monitor, mp_error *error);

/* Accepts one that is all zero. */
void mpx_coarse_lattice_free(mpx_coarse_lattice *coarse);

/* Refuses one that is a mechanism. Call it before it is solved. */
mp_status mpx_coarse_lattice_check_mechanism(mpx_coarse_lattice *coarse);

/* Moves the ends of its members to where they are in another lattice of the same mesh. The members
 * stay straight. */
void mpx_coarse_lattice_take_positions(mpx_coarse_lattice *coarse, const mpx_lattice_state *source);

/* Sets axial_force and section_geometric from a lattice of the same mesh. Forces below `noise`
 * become zero. */
void mpx_coarse_lattice_take_forces(mpx_coarse_lattice *coarse, const mpx_lattice_state *source,
                                    double noise);

/* The number of values in axial_force and section_geometric, which follow one another. A copy of so
 * many from axial_force saves them all. */
size_t mpx_coarse_lattice_force_count(const mpx_coarse_lattice *coarse);

/* Solves it linearly, which sets `state`, the forces and too_slender. */
mp_status mpx_coarse_lattice_solve(mpx_coarse_lattice *coarse, double load_factor);

/* Sets driver.trial to zero but for its prescribed values, for the function below. */
void mpx_coarse_lattice_prescribe(mpx_coarse_lattice *coarse, double load_factor);

/* Solves it linearly to about six digits, which sets driver.trial, the forces and too_slender.
 * `extra_load` may be null. It factorises K only the first time, so nothing else may use the matrix
 * before or between its calls. */
mp_status mpx_coarse_lattice_solve_roughly(mpx_coarse_lattice *coarse, const double *extra_load);

/* Sets too_slender, unless that is known. */
mp_status mpx_coarse_lattice_measure_slenderness(mpx_coarse_lattice *coarse);

#endif
