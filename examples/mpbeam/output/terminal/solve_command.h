/* SPDX-License-Identifier: MIT */
/* The command line that shows a combination's governing state. */
#ifndef MPBEAM_OUTPUT_TERMINAL_SOLVE_COMMAND_H
#define MPBEAM_OUTPUT_TERMINAL_SOLVE_COMMAND_H

#include "check/assessment.h"
#include "input/variables.h"

/* A model as a command line gives it: a file, and the changes to it. */
struct model_origin {
    const char *file;
    const char *const *sets;
    size_t set_count;
    const struct variable *variables;
    const struct value_text *values;
    size_t variable_count;
};

/* The command is `solve`, or `modes` if the frequency governs. It is quoted and wrapped so that it
 * can be pasted into a shell. */
void print_solve_command(const char *label, const struct model_origin *origin,
                         const struct model *model, const struct combination_result *result);

#endif
