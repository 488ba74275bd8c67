/* SPDX-License-Identifier: MIT */
/* Which of the library's warnings bear on a verdict. */
#ifndef MPBEAM_CHECK_DOUBTS_H
#define MPBEAM_CHECK_DOUBTS_H

#include "run/run.h"

enum warning_weight {
    WARNING_IRRELEVANT, /* it is about the homogenized model, whose figures are not used */
    WARNING_SHOWN,
    WARNING_CASTS_DOUBT
};

enum warning_weight weigh_warning(const struct run *run, const struct model_limits *limits,
                                  mp_warning_code code);

/* The utilisation that a design must keep to if it is to pass without doubt; zero if any will do.
 */
double utilisation_to_keep(const struct model_limits *limits);

#endif
