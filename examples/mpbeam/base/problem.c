/* SPDX-License-Identifier: MIT */
#include "base/problem.h"

#include "base/text.h"

#include <stdarg.h>

bool problem_set(struct problem *problem, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(problem->message, sizeof problem->message, format, arguments);
    va_end(arguments);
    problem->exit_status = EXIT_BAD_INPUT;
    return false;
}

void tell_user(const char *format, ...)
{
    char message[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    fputs("mpbeam: ", stderr);
    put_printable(stderr, message);
    fputc('\n', stderr);
}
