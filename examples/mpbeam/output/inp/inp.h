/* SPDX-License-Identifier: MIT */
/* The lattice as an input deck for CalculiX or Abaqus. */
#ifndef MPBEAM_DECK_H
#define MPBEAM_DECK_H

#include "model/model.h"

/* Where the deck departs from the model, it says so in comments and on standard error. */
bool deck_write_file(const char *path, const struct model *model, struct problem *problem);

#endif
