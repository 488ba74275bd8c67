/* SPDX-License-Identifier: MIT */
/* The figures of a check as text. Rounding never takes one to the safe side of its limit. */
#ifndef MPBEAM_OUTPUT_SHARES_H
#define MPBEAM_OUTPUT_SHARES_H

#include "check/assessment.h"
#include "output/phrases.h"

/* Such as "79 %", and "100.2 %" close to the limit. "?" for NaN. */
struct shown show_share(double share);

/* Such as "1.27". "?" for NaN. */
struct shown show_capacity(double capacity);

/* Such as "10 mm" or "8 Hz". */
struct shown show_limit(enum limit limit, double value);

/* The same for the value that a combination reached. */
struct shown show_reached(const struct combination_result *result, enum limit limit);

bool has_limit(const struct combination_result *result, enum limit limit);
bool any_has_limit(const struct assessment *assessment, enum limit limit);

/* "at most" or "at least". */
const char *limit_sense(enum limit limit);

/* "Deflection" and so on. */
const char *limit_heading(enum limit limit);

/* The key of the limit, or null for LIMIT_COUNT. */
const char *governing_name(enum limit limit);

/* For a table, such as "passed" or "FAILED". */
const char *verdict_word(enum verdict verdict);

#endif
