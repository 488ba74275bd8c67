/* SPDX-License-Identifier: MIT */
/* The results in words and numbers. Where there are several runs, they are of one model. */
#ifndef MPBEAM_OUTPUT_REPORT_KEY_RESULTS_H
#define MPBEAM_OUTPUT_REPORT_KEY_RESULTS_H

#include "run/run.h"

#include <stdio.h>

void put_file_alerts(FILE *out, const struct model *model);
void put_failures_and_warnings(FILE *out, const struct run *const *runs, size_t count);
void put_key_figures(FILE *out, const struct run *run);
void put_run_table(FILE *out, const struct run *const *runs, size_t count);

#endif
