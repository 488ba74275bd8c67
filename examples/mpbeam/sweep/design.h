/* SPDX-License-Identifier: MIT */
/* One design of a study: running it, and its row. */
#ifndef MPBEAM_DESIGN_H
#define MPBEAM_DESIGN_H

#include "output/json/stream.h"
#include "sweep/grid.h"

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
};

/* The model lives in `document`, which the caller frees in any case. */
bool read_design(const struct grid *grid, size_t design, struct document *document,
                 struct model *model, struct problem *problem);

/* Reads and solves a design; any thread. Release the result with design_result_free. */
struct design_result *run_design(const struct grid *grid, size_t design);
void design_result_free(struct design_result *result);

void put_design_header(FILE *out, const struct grid *grid);
void put_design_row(FILE *out, const struct grid *grid, const struct design_result *result,
                    const char *title);
json_t *design_json(const struct grid *grid, const struct design_result *result);

#endif
