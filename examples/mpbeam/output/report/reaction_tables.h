/* SPDX-License-Identifier: MIT */
/* The chapter on reactions. */
#ifndef MPBEAM_OUTPUT_REPORT_REACTION_TABLES_H
#define MPBEAM_OUTPUT_REPORT_REACTION_TABLES_H

#include "run/run.h"

#include <stdio.h>

void put_reaction_chapter(FILE *out, const struct run *run);

#endif
