/* SPDX-License-Identifier: MIT */
/* Warnings about input that a command will not read: one function for each analysis.
 *
 * A file serves every command and kind of model, so it may hold any setting. A setting from --set
 * or --vary is expected to change this run, and only those are warned of. An added mass
 * that has no weight is warned of wherever it is given. */
#ifndef MPBEAM_WARNINGS_UNUSED_SETTINGS_H
#define MPBEAM_WARNINGS_UNUSED_SETTINGS_H

#include "model/model.h"

void warn_before_static(struct model *model, const struct model_kind *kind);
void warn_before_buckling(struct model *model);
void warn_before_frequencies(struct model *model, mp_preload preload);

/* For the commands that check every combination against the limits; after any model_select. */
void warn_before_check(struct model *model);

/* These two warn of what is in the file too, since the user might misread the results. */
void warn_before_comparison(struct model *model);
void warn_before_core_properties(struct model *model);

#endif
