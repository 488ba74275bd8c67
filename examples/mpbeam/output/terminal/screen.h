/* SPDX-License-Identifier: MIT */
/* The labelled paragraphs of a summary, and the description of the model that starts it. */
#ifndef MPBEAM_SCREEN_H
#define MPBEAM_SCREEN_H

#include "model/model.h"

enum { LABEL_WIDTH = 12, TEXT_WIDTH = 68 };

/* Prints a paragraph beside its label, wrapped to the width of a terminal. */
void print_entry(const char *label, const char *format, ...) PRINTF_LIKE(2, 3);

/* On one line if both fit, and otherwise as two paragraphs. `second` may be empty. */
void print_entry_pair(const char *label, const char *first, const char *second);

/* What was understood of the file. */
void print_title(const struct model *model);
void print_core_description(const char *label, const struct model_core *core);
void print_structure_description(const struct model *model, double mass); /* without loads */
void print_model_description(const struct model *model, double mass, bool with_loads);
void print_file_warnings(const struct model *model);

#endif
