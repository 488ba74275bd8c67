/* SPDX-License-Identifier: MIT */
/* Output files that are replaced whole or not at all. Use them from one thread. */
#ifndef MPBEAM_ATOMIC_FILE_H
#define MPBEAM_ATOMIC_FILE_H

#include "base/problem.h"

#include <stdio.h>

/* Writes the content. It need not check its writes, since the stream's error flag is read
 * afterwards. Returning false, with the problem set, keeps the old file. */
typedef bool (*file_writer)(FILE *out, const void *subject, struct problem *problem);

/* Writes beside `path` and renames, keeping the old file's permissions and following symbolic
 * links. "-" is standard output; devices and pipes are written in place. */
bool replace_file(const char *path, file_writer writer, const void *subject,
                  struct problem *problem);

/* Refuses a path that replace_file could not write, so that no analysis is wasted. */
bool check_replaceable(const char *path, struct problem *problem);

/* True if both name one regular file, which need not exist yet. */
bool same_file(const char *a, const char *b);

/* True if `path` names the regular file that is open on `descriptor`. */
bool is_open_on(const char *path, int descriptor);

/* Removes the unfinished file, if any. Safe in a signal handler. */
void abandon_unfinished_file(void);

/* Flushes, and turns any failed write so far into a problem. */
bool flush_stream(FILE *stream, const char *name, struct problem *problem);

#endif
