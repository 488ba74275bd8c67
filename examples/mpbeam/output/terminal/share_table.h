/* SPDX-License-Identifier: MIT */
/* The table of a check: a row for each combination, with its share of each limit. */
#ifndef MPBEAM_OUTPUT_TERMINAL_SHARE_TABLE_H
#define MPBEAM_OUTPUT_TERMINAL_SHARE_TABLE_H

#include "check/assessment.h"

/* To fit 80 columns it first shortens the headings, and then gives long names a line each. */
void print_share_table(const struct assessment *assessment);

#endif
