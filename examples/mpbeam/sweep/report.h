/* SPDX-License-Identifier: MIT */
/* The report of a study whose designs have limits. */
#ifndef MPBEAM_SWEEP_REPORT_H
#define MPBEAM_SWEEP_REPORT_H

#include "sweep/survey.h"

/* `sample` is any one of the designs, for the title and the warnings about the file. */
bool report_write_survey(const char *path, const struct survey *survey, const struct model *sample,
                         struct problem *problem);

#endif
