/* SPDX-License-Identifier: MIT */
/* The keys that --vary names, and the values that each may take. */
#ifndef MPBEAM_INPUT_VARIABLES_H
#define MPBEAM_INPUT_VARIABLES_H

#include "yaml/document.h"

enum { LONGEST_VARIABLE = 1000 };

/* A value as --set would take it, such as "2.5 mm". */
struct value_text {
    char text[LONGEST_VARIABLE + 32];
};

struct variable {
    const char *key;
    size_t count;       /* of its choices; zero if it takes any value from `from` to `to` */
    const char **items; /* of a list; null for a range */
    double from, to;    /* of a range, in `unit` */
    const char *unit;
};

/* Reads KEY=FROM:TO:N, KEY=A,B,C or KEY=FROM:TO. The last has a choice for each whole number if the
 * key is a count, and otherwise no choices. */
bool variable_parse(struct variable *variable, const char *text, struct arena *arena,
                    struct problem *problem);

struct value_text variable_choice(const struct variable *variable, size_t index);

/* `number` is in the variable's unit. It is rounded to so many significant digits. */
struct value_text variable_number(const struct variable *variable, double number, int digits);

/* In SI; NaN for a word, such as the type of a core. */
double value_in_si(const struct value_text *value);

/* A copy of `base` with the values set, as --set would. The caller frees it in any case. */
bool set_variables(struct document *document, const struct document *base,
                   const struct variable *variables, const struct value_text *values, size_t count,
                   struct problem *problem);

#endif
