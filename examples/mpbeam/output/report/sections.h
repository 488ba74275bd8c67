/* SPDX-License-Identifier: MIT */
/* The parts of a report. Where there are several runs, they are of one model. */
#ifndef MPBEAM_SECTIONS_H
#define MPBEAM_SECTIONS_H

#include "output/report/page.h"
#include "run/comparison.h"

/* findings.c */
void put_failures_and_warnings(FILE *out, const struct run *const *runs, size_t count);
void put_key_figures(FILE *out, const struct run *run);
void put_run_table(FILE *out, const struct run *const *runs, size_t count);
void put_reaction_section(FILE *out, const struct run *run);

/* cell.c and beam.c */
void put_cell_section(FILE *out, const struct run *run);
void put_beam_section(FILE *out, const struct run *run);

/* lattice.c. The second puts nothing, and returns false, unless the run warns of buckling. */
void put_stress_section(FILE *out, const struct run *run);
bool put_buckling_section(FILE *out, const struct run *run);

/* curves.c */
void put_path_section(FILE *out, const struct run *const *runs, size_t count);
void put_error_section(FILE *out, const struct comparison *comparison);

/* diagrams.c; for one or two runs */
void put_diagram_section(FILE *out, const struct run *const *runs, size_t count);

#endif
