/* SPDX-License-Identifier: MIT */
/* One design of a study: reading it and running it. */
#ifndef MPBEAM_DESIGN_H
#define MPBEAM_DESIGN_H

#include "check/assessment.h"
#include "sweep/grid.h"

struct study_plan {
    const struct grid *grid;
    const char *case_name; /* of --case, or null */
    bool judges;           /* each design is checked against its limits */
};

enum design_figure {
    FIGURE_LOAD_FACTOR,
    FIGURE_MASS,
    FIGURE_DEFLECTION,
    FIGURE_STRESS,
    FIGURE_UTILISATION,
    FIGURE_MARGIN,
    FIGURE_LARGEST_DEFLECTION,
    FIGURE_LATTICE_DEFLECTION,
    FIGURE_LATTICE_LOAD_FACTOR,
    FIGURE_COUNT
};

struct design_result {
    size_t design;
    bool converged, cancelled, checked;
    const char *status, *recovery; /* static storage */
    const char *outcome;           /* likewise, or null */
    double figures[FIGURE_COUNT];  /* NaN where unknown */
    struct arena arena;
    const char **warnings; /* distinct codes */
    size_t warning_count;
    const char *message; /* "" unless it failed */

    bool judged; /* so it has a verdict; a design that is refused has none */
    enum verdict verdict;
    double capacity;                   /* NaN where unknown */
    enum limit governing;              /* LIMIT_COUNT for none */
    const char *governing_combination; /* or null */
};

/* The model lives in `document`, which the caller frees in any case. */
bool read_design(const struct study_plan *plan, size_t design, struct document *document,
                 struct model *model, struct problem *problem);

/* Reads and solves a design; any thread. Release the result with design_result_free. */
struct design_result *run_design(const struct study_plan *plan, size_t design);
bool design_passed(const struct design_result *result);
void design_result_free(struct design_result *result);

#endif
