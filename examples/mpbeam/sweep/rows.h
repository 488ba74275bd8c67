/* SPDX-License-Identifier: MIT */
/* A design's row, in CSV and in JSON. */
#ifndef MPBEAM_SWEEP_ROWS_H
#define MPBEAM_SWEEP_ROWS_H

#include "output/json/stream.h"
#include "sweep/design.h"

void put_design_header(FILE *out, const struct study_plan *plan);
void put_design_row(FILE *out, const struct study_plan *plan, const struct design_result *result,
                    const char *title);
json_t *design_json(const struct study_plan *plan, const struct design_result *result);

#endif
