/* SPDX-License-Identifier: MIT */
/* Line charts. */
#ifndef MPBEAM_CHART_H
#define MPBEAM_CHART_H

#include "output/report/axis.h"

enum { MOST_SERIES = 5 };

struct series {
    char name[96];
    const char *style;
    mp_point *points; /* in SI units; the chart frees them */
    size_t count;
    bool marked; /* each point is a result, not just a corner of the line */
    bool spot;   /* it is a single result, drawn large */
};

struct chart {
    const char *name; /* its class */
    double height;
    const char *x_name, *x_unit, *y_name, *y_unit;
    double beam_length; /* if not zero, x runs along the beam */
    mp_point rounding;  /* a series that stays below this is rounding, and is drawn as zero */
    struct series series[MOST_SERIES];
    size_t series_count;
};

/* Returns the new series, with room for `count` points. */
struct series *add_series(struct chart *chart, const char *name, const char *style, size_t count);

/* Both axes include zero. Frees the series. */
void draw_chart(FILE *out, struct chart *chart);

#endif
