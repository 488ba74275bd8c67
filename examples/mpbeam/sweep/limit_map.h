/* SPDX-License-Identifier: MIT */
/* The map of which limit governs where, for a study of two keys. */
#ifndef MPBEAM_SWEEP_LIMIT_MAP_H
#define MPBEAM_SWEEP_LIMIT_MAP_H

#include "sweep/survey.h"

/* The first key runs up the page, and the second across it. */
void put_map_chapter(FILE *out, const struct survey *survey);

#endif
