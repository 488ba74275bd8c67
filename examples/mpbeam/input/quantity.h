/* SPDX-License-Identifier: MIT */
/* A number with an optional unit, such as "2.1D11" or "-1 kN/m". */
#ifndef MPBEAM_QUANTITY_H
#define MPBEAM_QUANTITY_H

#include "input/units.h"

struct quantity {
    double value;          /* in SI; finite */
    double number;         /* as typed, in its own unit */
    const char *unit_text; /* the rest of the parsed text; "" for a bare number */
    struct unit unit;
};

/* The problem's message names no file or line. */
bool parse_quantity(const char *text, struct quantity *quantity, struct problem *problem);

#endif
