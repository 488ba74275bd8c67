/* The settings of a static analysis, as solve.h describes them. */
#ifndef MPX_STATIC_SETTINGS_H
#define MPX_STATIC_SETTINGS_H

#include "linalg/backend.h"

#include <micropolar/solve.h>

typedef struct mpx_settings {
    mp_geometry geometry;
    mp_method method;
    mp_linear_solver linear_solver;
    size_t steps;
    size_t max_iterations; /* zero for the method's default */
    double tolerance, beta;
} mpx_settings;

mpx_settings mpx_default_settings(void);

/* The iterations allowed in one attempt at a step, by a method with that default. */
static inline size_t mpx_iteration_limit(const mpx_settings *settings, size_t by_default)
{
    return settings->max_iterations != 0 ? settings->max_iterations : by_default;
}

/* For matrices whose inertia is needed, which UMFPACK cannot give. */
mpx_backend mpx_symmetric_backend(const mpx_settings *settings);

#endif
