/* SPDX-License-Identifier: MIT */
/* The blocks `cases` and `combinations`. The top-level loads and limits must have been read. */
#ifndef MPBEAM_INPUT_READ_CASES_H
#define MPBEAM_INPUT_READ_CASES_H

#include "input/reader.h"

void read_cases(struct reader *reader, const struct node *list);

/* After the cases. It leaves the model with at least one combination. */
void read_combinations(struct reader *reader, const struct node *list);

#endif
