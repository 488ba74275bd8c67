/* SPDX-License-Identifier: MIT */
/* An accented letter may be saved as one character, or as the letter and a combining mark, as macOS
 * often does. The two look the same. */
#ifndef MPBEAM_BASE_ACCENTS_H
#define MPBEAM_BASE_ACCENTS_H

#include <stdbool.h>

/* True if the texts differ in nothing else. */
bool same_text(const char *a, const char *b);

#endif
