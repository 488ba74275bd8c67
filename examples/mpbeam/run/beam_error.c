/* SPDX-License-Identifier: MIT */
#include "run/beam_error.h"

#include "base/tuning.h"
#include "run/results.h"

#include <math.h>
#include <stdlib.h>

static double deflection_of_nearest_joint(const struct run *run, double place)
{
    double *x = run_joints(run, MP_STATE_STATIC, MP_JOINT_X);
    double *uy = run_joints(run, MP_STATE_STATIC, MP_JOINT_UY);
    size_t nearest = 0;
    for (size_t i = 1; i < run_count(run, MP_JOINTS); i++) {
        nearest = fabs(x[i] - place) < fabs(x[nearest] - place) ? i : nearest;
    }
    const double deflection = uy[nearest];
    free(x);
    free(uy);
    return deflection;
}

/* Given equal peaks up and down, each model may pick either. Their signs then differ, but the
 * lattice has the beam's peak too, in the same place. */
static bool picked_other_peak(struct beam_peak beam, double lattice, const struct run *lattice_run)
{
    return -deflection_of_nearest_joint(lattice_run, beam.x) / lattice > EQUAL_PEAKS;
}

double beam_error_percent(struct beam_peak beam, double lattice, const struct run *lattice_run)
{
    const double rounding = deflection_rounding(lattice_run->model);
    if (!(fabs(lattice) > rounding)) {
        return (double)NAN;
    }
    const double ratio = beam.uy / lattice;
    const bool opposite =
        ratio < 0 && fabs(beam.uy) > rounding && !picked_other_peak(beam, lattice, lattice_run);
    return 100 * ((opposite ? ratio : fabs(ratio)) - 1);
}

bool has_wrong_sign(double error_percent)
{
    return error_percent < -100;
}
