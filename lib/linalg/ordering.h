/* A fill-reducing order of the unknowns, by AMD. */
#ifndef MPX_LINALG_ORDERING_H
#define MPX_LINALG_ORDERING_H

#include "linalg/columns.h"

/* mpx_columns_build for the upper triangle in that order. `position` receives the new index of
 * each unknown, and `unknown_at` its inverse. */
mp_status mpx_columns_build_ordered(const mpx_pattern *pattern, int *unknown_at, int *position,
                                    mpx_columns *columns, mp_error *error);

#endif
