/* SPDX-License-Identifier: MIT */
#include "output/report/chart.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_BUCKETS = 600, MOST_MARKS = 60, KEY_LENGTH = 26, SPOT_RADIUS = 4 };

struct series *add_series(struct chart *chart, const char *name, const char *style, size_t count)
{
    struct series *series = &chart->series[chart->series_count++];
    *series = (struct series){
        .style = style, .points = allocate(count, sizeof(mp_point)), .count = count};
    snprintf(series->name, sizeof series->name, "%s", name);
    return series;
}

/* Keeps the ends, and the lowest and the highest point of each run of points, so no peak is lost.
 */
static void decimate(struct series *series)
{
    if (series->count <= 2 * MOST_BUCKETS + 2) {
        return;
    }
    mp_point *points = series->points;
    mp_point *kept = allocate(2 * MOST_BUCKETS + 2, sizeof *kept);
    size_t count = 0;
    kept[count++] = points[0];
    for (size_t bucket = 0; bucket < MOST_BUCKETS; bucket++) {
        size_t lowest = bucket * series->count / MOST_BUCKETS;
        size_t highest = lowest;
        for (size_t i = lowest; i < (bucket + 1) * series->count / MOST_BUCKETS; i++) {
            lowest = points[i].y < points[lowest].y ? i : lowest;
            highest = points[i].y > points[highest].y ? i : highest;
        }
        kept[count++] = points[lowest < highest ? lowest : highest];
        kept[count++] = points[lowest < highest ? highest : lowest];
    }
    kept[count++] = points[series->count - 1];
    free(points);
    series->points = kept;
    series->count = count;
}

static void find_range(const struct chart *chart, mp_point *low, mp_point *high)
{
    *low = *high = (mp_point){0, 0};
    for (size_t i = 0; i < chart->series_count; i++) {
        for (size_t j = 0; j < chart->series[i].count; j++) {
            const mp_point point = chart->series[i].points[j];
            if (isfinite(point.x) && isfinite(point.y)) {
                *low = (mp_point){fmin(low->x, point.x), fmin(low->y, point.y)};
                *high = (mp_point){fmax(high->x, point.x), fmax(high->y, point.y)};
            }
        }
    }
}

static struct axis chart_axis(double low, double high, double rounding, unsigned intervals,
                              const char *unit)
{
    if (high - low > rounding) {
        return round_axis(low < -rounding / 2 ? low : 0, high > rounding / 2 ? high : 0, intervals,
                          unit);
    }
    struct axis flat = round_axis(0, 0, 2, unit);
    return flat.high > 100 * rounding ? flat : round_axis(-100 * rounding, 100 * rounding, 2, unit);
}

static void draw_key(FILE *out, const struct series *series, mp_point left)
{
    if (series->spot) {
        svg_circle(out, series->style, (mp_point){left.x + KEY_LENGTH - SPOT_RADIUS, left.y},
                   SPOT_RADIUS);
    } else {
        svg_line(out, series->style, left, (mp_point){left.x + KEY_LENGTH, left.y});
    }
}

/* Lays the keys out in rows, and returns their height. A null `out` only measures. */
static double draw_legend(FILE *out, const struct chart *chart)
{
    mp_point at = {PLOT_LEFT, 12};
    for (size_t i = 0; i < chart->series_count; i++) {
        const struct series *series = &chart->series[i];
        const double width = KEY_LENGTH + 6 + text_width(series->name);
        if (at.x + width > PAGE_WIDTH) {
            at = (mp_point){PLOT_LEFT, at.y + LINE_HEIGHT};
        }
        if (out) {
            draw_key(out, series, (mp_point){at.x, at.y - 4});
            svg_text(out, "key", (mp_point){at.x + KEY_LENGTH + 6, at.y}, "%s", series->name);
        }
        at.x += width + 18;
    }
    return at.y + 12;
}

static void draw_grid(FILE *out, const struct axis *x, const struct axis *y)
{
    for (long tick = x->first; tick <= x->last; tick++) {
        const double pixel = axis_pixel(x, (double)tick * x->step);
        svg_line(out, tick == 0 ? "rule" : "grid", (mp_point){pixel, y->from},
                 (mp_point){pixel, y->to});
    }
    for (long tick = y->first; tick <= y->last; tick++) {
        const double pixel = axis_pixel(y, (double)tick * y->step);
        svg_line(out, tick == 0 ? "rule" : "grid", (mp_point){x->from, pixel},
                 (mp_point){x->to, pixel});
        svg_text(out, "y-tick end", (mp_point){x->from - 6, pixel + 4}, "%s",
                 tick_label(y, tick).text);
    }
}

static void draw_series(FILE *out, struct series *series, const struct axis *x,
                        const struct axis *y)
{
    char style[64];
    snprintf(style, sizeof style, "%s mark", series->style);
    for (size_t i = 0; i < series->count; i++) {
        mp_point *point = &series->points[i];
        *point = (mp_point){axis_pixel(x, point->x), axis_pixel(y, point->y)};
        if (series->spot) {
            svg_circle(out, series->style, *point, SPOT_RADIUS);
        } else if (series->marked && series->count <= MOST_MARKS && isfinite(point->x + point->y)) {
            svg_circle(out, style, *point, 1.6);
        }
    }
    snprintf(style, sizeof style, "%s series", series->style);
    decimate(series);
    svg_path(out, style, series->points, series->count);
}

void draw_chart(FILE *out, struct chart *chart)
{
    mp_point low;
    mp_point high;
    find_range(chart, &low, &high);
    struct axis x = chart->beam_length > 0
                        ? beam_axis(chart->beam_length)
                        : chart_axis(low.x, high.x, chart->rounding.x, 9, chart->x_unit);
    x.from = PLOT_LEFT;
    x.to = PLOT_RIGHT;
    /* A constant force would otherwise hide on the frame. */
    const double room = chart->beam_length > 0 ? 1.01 : 1;
    struct axis y = chart_axis(room * low.y, room * high.y, chart->rounding.y,
                               chart->height > 200 ? 8 : 5, chart->y_unit);
    y.to = draw_legend(NULL, chart);
    y.from = y.to + chart->height;

    char description[160];
    snprintf(description, sizeof description, "%s against %s", chart->y_name, chart->x_name);
    svg_begin(out, chart->name, PAGE_WIDTH, y.from + AXIS_HEIGHT, description);
    draw_legend(out, chart);
    draw_grid(out, &x, &y);
    draw_axis(out, &x, y.from, chart->x_name);
    svg_upright_text(out, (mp_point){13, (y.from + y.to) / 2}, axis_title(&y, chart->y_name).text,
                     NULL);
    for (size_t i = 0; i < chart->series_count; i++) {
        draw_series(out, &chart->series[i], &x, &y);
        free(chart->series[i].points);
    }
    chart->series_count = 0;
    svg_end(out);
}
