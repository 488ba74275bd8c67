/* SPDX-License-Identifier: MIT */
/* From the bytes that an editor saved to the text that its user saw. */
#ifndef MPBEAM_ENCODING_H
#define MPBEAM_ENCODING_H

#include "base/problem.h"

#include <stdint.h>

#include <stddef.h>

/* Accepts UTF-8, UTF-16, UTF-32 and Windows-1252. Returns UTF-8 with "\n" line ends and plain
 * spaces, which the caller frees, or null with the problem set. *assumed tells if Windows-1252
 * was used, which nothing in a file can confirm. */
char *decode_text(const char *name, const char *bytes, size_t size, bool *assumed,
                  struct problem *problem);

/* Bytes taken by the space character at `text`, of whatever width; zero if it is none. */
size_t space_length(const char *text);

/* False for a character that decode_text would replace, drop or refuse within a line. */
bool is_read_unchanged(uint32_t c);

#endif
