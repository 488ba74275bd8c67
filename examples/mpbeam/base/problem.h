/* SPDX-License-Identifier: MIT */
/* Why a step of mpbeam failed, and the exit status that follows. */
#ifndef MPBEAM_PROBLEM_H
#define MPBEAM_PROBLEM_H

#include "base/exit_status.h"

#include <stdbool.h>

#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

struct problem {
    enum exit_status exit_status;
    char message[1024]; /* may quote the input, so show it with put_printable */
};

/* Records bad input, bad usage or a failed write. Returns false, for `return problem_set(...)`. */
bool problem_set(struct problem *problem, const char *format, ...) PRINTF_LIKE(2, 3);

/* Prints "mpbeam: ..." on standard error, with control characters made harmless. */
void tell_user(const char *format, ...) PRINTF_LIKE(1, 2);

#endif
