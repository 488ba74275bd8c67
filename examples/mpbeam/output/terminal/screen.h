/* SPDX-License-Identifier: MIT */
/* The pieces of a summary for people: quantities with units, and labelled paragraphs. */
#ifndef MPBEAM_SCREEN_H
#define MPBEAM_SCREEN_H

#include "model/model.h"

struct shown {
    char text[48];
};

/* Five digits and the SI prefix that suits them, as in "1.44 kN". */
struct shown show(double value, const char *unit);

/* In millimetres, however large or small, so that deflections can be compared at a glance. */
struct shown show_mm(double metres);

/* In metres, for places along the beam. */
struct shown show_m(double metres);

/* "" for one, else "s". */
const char *plural(size_t count);

/* Prints a paragraph beside its label, wrapped to the width of a terminal. */
void print_entry(const char *label, const char *format, ...) PRINTF_LIKE(2, 3);

/* A support or a load in words, without its place. */
struct phrase {
    char text[320];
};
struct phrase describe_support(const struct model_support *support);
struct phrase describe_load(const struct model_load *load);

/* What was understood of the file. */
void print_title(const struct model *model);
void print_core_description(const char *label, const struct model_core *core);
void print_model_description(const struct model *model, double mass, bool with_loads);

/* Appends ", name value" for each field in `mask`. A null `units` leaves the values out. */
struct field_units {
    const char *translation, *rotation;
};
void append_fields(char *text, size_t size, const char *const *names, unsigned mask,
                   const double *values, const struct field_units *units);

#endif
