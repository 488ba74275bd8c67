/* Pi, and comparing numbers repeatably. */
#ifndef MPX_BASE_NUMBERS_H
#define MPX_BASE_NUMBERS_H

#include <math.h>
#include <stdbool.h>

#define MPX_PI 3.14159265358979323846

/* Whether |candidate| is above |best| by more than rounding. In a search for the largest value,
 * the first of several equal ones then wins on every platform. */
static inline bool mpx_exceeds(double candidate, double best)
{
    return fabs(candidate) > fabs(best) * (1 + 1e-9);
}

#endif
