/* Results of other programs for the published beams, indexed by published_case. Deflections are at
 * midspan, downward and in mm, and stresses are in MPa. reference.c gives the source of each. */
#ifndef TESTS_REFERENCE_H
#define TESTS_REFERENCE_H

#include "support.h"

/* The cases before the corrugated one do not buckle. */
#define UNBUCKLED_CASES CORRUGATED_CLAMPED

/* A column is a published beam on a pin and a roller. These are indexed by mp_shape - 1. */
#define PUBLISHED_COLUMNS 4
#define WEB_COLUMN 0

extern const double beam_linear_mm[PUBLISHED_CASES];
extern const double beam_nonlinear_mm[PUBLISHED_CASES];
extern const double beam_column_kn[PUBLISHED_COLUMNS];

extern const double lattice_linear_mm[PUBLISHED_CASES];
extern const double lattice_linear_mpa[PUBLISHED_CASES];
extern const double lattice_nonlinear_mm[UNBUCKLED_CASES];
extern const double lattice_nonlinear_mpa[UNBUCKLED_CASES];
extern const double lattice_buckling_factor[PUBLISHED_CASES];
extern const double lattice_hz[PUBLISHED_CASES][4];
extern const double lattice_column_kn[PUBLISHED_COLUMNS];

/* The buckling load of the web column, in N. */
double web_column_load(mp_mesh_kind kind);

/* The corrugated lattice on its stable path, at 400, 500, 600, 700 and 1000 N/m. */
#define CORRUGATED_STATES 5
extern const double corrugated_path_mm[CORRUGATED_STATES];

#endif
