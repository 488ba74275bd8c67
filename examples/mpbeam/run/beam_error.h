/* SPDX-License-Identifier: MIT */
/* The error of the beam model's deflection. */
#ifndef MPBEAM_RUN_BEAM_ERROR_H
#define MPBEAM_RUN_BEAM_ERROR_H

#include "run/run.h"

struct beam_peak {
    double uy, x;
};

/* 100 (|beam / lattice| - 1) of the largest deflections at the sections, or 100 (beam / lattice -
 * 1) if the beam deflects the wrong way. NaN if either is unknown or the lattice's is rounding.
 * `lattice_run` has the joints of the lattice, in the state to compare. */
double beam_error_percent(struct beam_peak beam, double lattice, const struct run *lattice_run);

bool has_wrong_sign(double error_percent);

#endif
