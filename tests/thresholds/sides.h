/* Each test here builds one model just below a threshold and one just above it. It shows where the
 * model stands without the help of the warning, and only then looks for the warning. The thresholds
 * are written out as docs/warnings.md gives them, and never taken from the library. */
#ifndef TESTS_THRESHOLDS_SIDES_H
#define TESTS_THRESHOLDS_SIDES_H

#include "support.h"

typedef enum threshold_side { BELOW, ABOVE } threshold_side;

/* The value at `distance` from the threshold, on the given side. */
double beside(double threshold, threshold_side side, double distance);

/* The value lies on the given side of the threshold, and no further from it than `reach`. */
#define assert_beside(value, threshold, side, reach)                                               \
    assert_within(value, beside(threshold, side, (reach) / 2.0), (reach) / 2.0)

/* If `given`, the warning has this value, to a relative tolerance. If not, it is absent. */
#define assert_warning(solve, code, given, value, relative)                                        \
    check_warning(solve, code, given, value, relative, __FILE__, __LINE__)
void check_warning(const mp_solve *solve, mp_warning_code code, bool given, double value,
                   double relative, const char *file, int line);

mp_core *core_of(mp_dimensions cell);

/* The published web core, with another stiffness [N m/rad] of the joints between web and faces. */
mp_core *web_core_with_joints(double stiffness);

/* Pulls along the axis at the right end; a negative force pushes. */
void add_end_force(mp_mesh *mesh, double force);

/* These two find the lowest `count` modes, and destroy the mesh. */
mp_solve *buckled(mp_mesh *mesh, size_t count);
mp_solve *vibrated(mp_mesh *mesh, size_t count);

#endif
