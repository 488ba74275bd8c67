/* SPDX-License-Identifier: MIT */
/* Warnings on standard error, for when no summary on standard output carries them. */
#ifndef MPBEAM_OUTPUT_TERMINAL_MESSAGES_H
#define MPBEAM_OUTPUT_TERMINAL_MESSAGES_H

#include "run/run.h"
#include "yaml/document.h"

/* The summaries use the same words. It is a format, for the name of the full model. */
#define MODES_UNCHECKED                                                                            \
    "a matrix core has no members, so the %s may have lower modes than these; to check them, "     \
    "describe the cell as a custom core"

void tell_file_warnings(const struct model *model);
void tell_library_warnings(const struct run *run, bool name_run);

/* Says so if the file was read as Windows-1252 and its title may have come out wrong. */
void tell_assumed_encoding(const struct document *document);

#endif
