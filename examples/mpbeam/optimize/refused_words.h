/* SPDX-License-Identifier: MIT */
/* The search passes over designs that are no valid model, which would hide a misspelt word. */
#ifndef MPBEAM_OPTIMIZE_REFUSED_WORDS_H
#define MPBEAM_OPTIMIZE_REFUSED_WORDS_H

#include "optimize/optimum.h"

/* Gives the optimum's model a warning for each word of a --vary list that it would refuse. */
void warn_of_refused_words(struct optimum *optimum, const struct document *base);

#endif
