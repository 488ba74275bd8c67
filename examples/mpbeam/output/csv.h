/* SPDX-License-Identifier: MIT */
/* Comma-separated values that a spreadsheet cannot mistake for formulas. */
#ifndef MPBEAM_CSV_H
#define MPBEAM_CSV_H

#include "output/table.h"

#include <stdio.h>

/* Fifteen digits, which is all that a spreadsheet keeps. NaN leaves the field empty. */
void csv_put_number(FILE *out, double value);
void csv_put_text(FILE *out, const char *text);

/* Writes the table, with the title as its last column, and frees it. */
bool csv_write_file(const char *path, struct table table, const char *title,
                    struct problem *problem);

#endif
