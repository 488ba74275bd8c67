/* SPDX-License-Identifier: MIT */
/* Scales with round ticks. */
#ifndef MPBEAM_AXIS_H
#define MPBEAM_AXIS_H

#include "output/phrases.h"
#include "output/report/svg.h"

/* The ticks are first * step to last * step, in SI units. */
struct axis {
    double low, high, step;
    long first, last;
    double per_unit; /* the SI value of the unit shown */
    char unit[16];
    double from, to; /* the pixels of `low` and `high` */
};

/* The largest of 1, 2 and 5 times a power of ten that is at most `value`. */
double round_down(double value);

/* Covers `low` to `high` with at most about `intervals` steps, and ends on ticks. Newtons and
 * pascals get a prefix; "mm" (metres if large) and "%" are converted; any other unit is shown as it
 * is. */
struct axis round_axis(double low, double high, unsigned intervals, const char *unit);

/* From PLOT_LEFT to PLOT_RIGHT, ending with the beam. */
struct axis beam_axis(double length);

double axis_pixel(const struct axis *axis, double value);
struct shown tick_label(const struct axis *axis, long tick);

/* A horizontal axis at `y`, with its ticks, and `name` below them. It is AXIS_HEIGHT high. */
enum { AXIS_HEIGHT = 42 };
void draw_axis(FILE *out, const struct axis *axis, double y, const char *name);

/* "name (unit)", or the name alone. */
struct axis_title {
    char text[128];
};
struct axis_title axis_title(const struct axis *axis, const char *name);

#endif
