/* SPDX-License-Identifier: MIT */
/* Drawing in inline SVG. Coordinates are pixels, with y down; styles are the page's classes. */
#ifndef MPBEAM_SVG_H
#define MPBEAM_SVG_H

#include "base/problem.h"

#include <micropolar/micropolar.h>

#include <stdio.h>

enum { PAGE_WIDTH = 760, LINE_HEIGHT = 16 };

/* The plots along the beam share these margins, so that their x axes line up. */
enum { PLOT_LEFT = 72, PLOT_RIGHT = PAGE_WIDTH - 44 };

struct box {
    double left, top, right, bottom;
};

/* For text and attribute values. */
void put_escaped(FILE *out, const char *text);

/* An upper estimate, since the reader's font is not known. */
double text_width(const char *text);

/* `name` is the class; `description` is for those who cannot see the drawing. */
void svg_begin(FILE *out, const char *name, double width, double height, const char *description);
void svg_end(FILE *out);

void svg_line(FILE *out, const char *style, mp_point from, mp_point to);
void svg_circle(FILE *out, const char *style, mp_point centre, double radius);
void svg_box(FILE *out, const char *style, struct box box);
void svg_arrow(FILE *out, const char *style, mp_point tail, mp_point tip);

/* Points that are not finite break the line. */
void svg_path(FILE *out, const char *style, const mp_point *points, size_t count);

/* `at` is on the baseline; the styles "middle" and "end" align the text. */
void svg_text(FILE *out, const char *style, mp_point at, const char *format, ...) PRINTF_LIKE(4, 5);

/* The same, reading upward and centred. `value`, if not null, follows the name. */
void svg_upright_text(FILE *out, mp_point at, const char *name, const char *value);
void svg_named_value(FILE *out, const char *style, mp_point at, const char *name,
                     const char *value);

#endif
