/* SPDX-License-Identifier: MIT */
#include "output/report/svg.h"

#include "base/text.h"
#include "output/geometry.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

void put_escaped(FILE *out, const char *text)
{
    char *printable = printable_copy(text);
    for (const char *c = printable; *c; c++) {
        if (strchr("<>&\"'", *c)) {
            fprintf(out, "&#%d;", *c);
        } else {
            putc(*c, out);
        }
    }
    free(printable);
}

double text_width(const char *text)
{
    double width = 0;
    while (*text) {
        const uint32_t character = next_character(&text);
        width += character == 'm' ? 12 : character == ' ' ? 4 : 7.7;
    }
    return width;
}

void svg_begin(FILE *out, const char *name, double width, double height, const char *description)
{
    fprintf(out, "<svg class=\"%s\" viewBox=\"0 0 %.0f %.0f\" role=\"img\" aria-label=\"", name,
            width, height);
    put_escaped(out, description);
    fputs("\">\n", out);
}

void svg_end(FILE *out)
{
    fputs("</svg>\n", out);
}

void svg_line(FILE *out, const char *style, mp_point from, mp_point to)
{
    svg_path(out, style, (mp_point[]){from, to}, 2);
}

void svg_circle(FILE *out, const char *style, mp_point centre, double radius)
{
    fprintf(out, "<circle class=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"%g\"/>\n", style, centre.x,
            centre.y, radius);
}

void svg_box(FILE *out, const char *style, struct box box)
{
    fprintf(out, "<rect class=\"%s\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"/>\n",
            style, box.left, box.top, box.right - box.left, box.bottom - box.top);
}

void svg_arrow(FILE *out, const char *style, mp_point tail, mp_point tip)
{
    const mp_point along = direction(tail, tip);
    const mp_point across = {-along.y, along.x};
    const mp_point neck = displaced(tip, along, -6);
    const mp_point points[] = {
        tail, neck, displaced(neck, across, 2), tip, displaced(neck, across, -2), neck};
    svg_path(out, style, points, COUNT_OF(points));
}

void svg_path(FILE *out, const char *style, const mp_point *points, size_t count)
{
    fprintf(out, "<path class=\"%s\" d=\"", style);
    char command = 'M';
    for (size_t i = 0; i < count; i++) {
        const bool known = isfinite(points[i].x) && isfinite(points[i].y);
        if (known) {
            fprintf(out, "%c%.1f,%.1f", command, points[i].x, points[i].y);
        }
        command = known ? ' ' : 'M';
    }
    fputs("\"/>\n", out);
}

static void end_text(FILE *out, const char *name, const char *value)
{
    put_escaped(out, name);
    if (value) {
        fputs("<tspan class=\"value\"> ", out);
        put_escaped(out, value);
        fputs("</tspan>", out);
    }
    fputs("</text>\n", out);
}

void svg_named_value(FILE *out, const char *style, mp_point at, const char *name, const char *value)
{
    fprintf(out, "<text class=\"%s\" x=\"%.1f\" y=\"%.1f\">", style, at.x, at.y);
    end_text(out, name, value);
}

void svg_text(FILE *out, const char *style, mp_point at, const char *format, ...)
{
    char text[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    svg_named_value(out, style, at, text, NULL);
}

void svg_upright_text(FILE *out, mp_point at, const char *name, const char *value)
{
    fprintf(out, "<text class=\"middle\" transform=\"translate(%.1f,%.1f) rotate(-90)\">", at.x,
            at.y);
    end_text(out, name, value);
}
