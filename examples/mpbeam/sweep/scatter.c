/* SPDX-License-Identifier: MIT */
#include "sweep/scatter.h"

#include "output/report/axis.h"
#include "output/report/page.h"

#include <math.h>
#include <stdlib.h>

enum { PLOT_TOP = 44, PLOT_HEIGHT = 340, MOST_SPARSE_MARKS = 600, RING_RADIUS = 8 };

/* Capacities run over decades, so their axis is logarithmic. It goes no further than these. */
static const double least_capacity = 0.01, largest_capacity = 100;

struct plot {
    struct axis x; /* of the capacity's logarithm */
    struct axis y;
    size_t count;   /* of the designs that can be drawn */
    size_t clipped; /* of those, how many lie beyond the ends of x */
};

static bool can_draw(const struct surveyed *design)
{
    return design->verdict != VERDICT_UNSOLVED && !isnan(design->mass) && !isnan(design->capacity);
}

static double clip(double capacity)
{
    return fmin(fmax(capacity, least_capacity), largest_capacity);
}

static double next_tick(double tick)
{
    return round_down(2.6 * tick);
}

static struct plot lay_out(const struct survey *survey)
{
    struct plot plot = {0};
    mp_point low = {0.5, (double)INFINITY};
    mp_point high = {2, 0};
    for (size_t i = 0; i < survey->count; i++) {
        const struct surveyed *design = &survey->designs[i];
        if (can_draw(design)) {
            const double capacity = clip(design->capacity);
            low = (mp_point){fmin(low.x, capacity), fmin(low.y, design->mass)};
            high = (mp_point){fmax(high.x, capacity), fmax(high.y, design->mass)};
            plot.count++;
            plot.clipped += capacity != design->capacity;
        }
    }
    const double end = round_down(high.x) < high.x ? next_tick(round_down(high.x)) : high.x;
    plot.x = (struct axis){
        .low = log(round_down(low.x)), .high = log(end), .from = PLOT_LEFT, .to = PLOT_RIGHT};
    plot.y = round_axis(plot.count > 0 ? 0.97 * low.y : 0, 1.03 * high.y, 8, "kg");
    plot.y.to = PLOT_TOP;
    plot.y.from = PLOT_TOP + PLOT_HEIGHT;
    return plot;
}

static mp_point pixel_of(const struct plot *plot, const struct surveyed *design)
{
    return (mp_point){axis_pixel(&plot->x, log(clip(design->capacity))),
                      axis_pixel(&plot->y, design->mass)};
}

static void draw_frame(FILE *out, const struct plot *plot)
{
    const struct axis *y = &plot->y;
    for (long tick = y->first; tick <= y->last; tick++) {
        const double pixel = axis_pixel(y, (double)tick * y->step);
        svg_line(out, tick == y->first ? "rule" : "grid", (mp_point){PLOT_LEFT, pixel},
                 (mp_point){PLOT_RIGHT, pixel});
        svg_text(out, "y-tick end", (mp_point){PLOT_LEFT - 8, pixel + 4}, "%s",
                 tick_label(y, tick).text);
    }
    double tick = round_down(exp(plot->x.low));
    while (log(tick) < plot->x.high + 0.01) {
        const double pixel = axis_pixel(&plot->x, log(tick));
        svg_line(out, "grid", (mp_point){pixel, y->from}, (mp_point){pixel, y->to});
        svg_text(out, "x-tick middle", (mp_point){pixel, y->from + 19}, "%g", tick);
        tick = next_tick(tick);
    }
    svg_text(out, "middle", (mp_point){(PLOT_LEFT + PLOT_RIGHT) / 2.0, y->from + 36},
             "capacity, as a factor on the loads");
    svg_upright_text(out, (mp_point){13, (y->from + y->to) / 2}, axis_title(y, "mass").text, NULL);
}

/* A dot, a cross or a triangle, as part of a path. */
static void put_mark(FILE *out, enum verdict verdict, mp_point at, double size)
{
    if (verdict == VERDICT_PASSED) {
        fprintf(out, "M%.1f,%.1fh0", at.x, at.y);
    } else if (verdict == VERDICT_FAILED) {
        fprintf(out, "M%.1f,%.1fm%g %gl%g %gm0 %gl%g %g", at.x, at.y, -size, -size, 2 * size,
                2 * size, -2 * size, -2 * size, 2 * size);
    } else {
        fprintf(out, "M%.1f,%.1fm0 %gl%g %gh%gz", at.x, at.y, -size, size, 2 * size, -2 * size);
    }
}

/* Of marks that would lie on one another only the first is drawn, which bounds the page's size. */
static void draw_marks(FILE *out, const struct survey *survey, const struct plot *plot,
                       enum verdict verdict)
{
    const bool dense = plot->count > MOST_SPARSE_MARKS;
    const double spacing = dense ? 3 : 1;
    bool *taken = allocate((size_t)PAGE_WIDTH * (PLOT_TOP + PLOT_HEIGHT + 1), sizeof *taken);
    fprintf(out, "<path class=\"%s%s marks\" d=\"", verdict_name(verdict), dense ? " dense" : "");
    for (size_t i = 0; i < survey->count; i++) {
        const struct surveyed *design = &survey->designs[i];
        if (design->verdict == verdict && can_draw(design)) {
            const mp_point at = pixel_of(plot, design);
            bool *place = &taken[(size_t)(at.y / spacing) * PAGE_WIDTH + (size_t)(at.x / spacing)];
            if (!*place) {
                put_mark(out, verdict, at, dense ? 1.5 : 3);
            }
            *place = true;
        }
    }
    fputs("\"/>\n", out);
    free(taken);
}

void draw_lightest_mark(FILE *out, mp_point at)
{
    svg_circle(out, "halo", at, RING_RADIUS);
    svg_circle(out, "lightest", at, RING_RADIUS);
}

static void draw_designs(FILE *out, const struct survey *survey, const struct plot *plot)
{
    static const struct {
        enum verdict verdict;
        const char *name;
    } kinds[] = {
        {VERDICT_FAILED, "failed"}, {VERDICT_IN_DOUBT, "in doubt"}, {VERDICT_PASSED, "passed"}};
    mp_point key = {PLOT_LEFT + 4, 12};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (survey->tally[kinds[i].verdict] > 0) {
            draw_marks(out, survey, plot, kinds[i].verdict);
            fprintf(out, "<path class=\"%s\" d=\"", verdict_name(kinds[i].verdict));
            put_mark(out, kinds[i].verdict, key, 3);
            fputs("\"/>\n", out);
            svg_text(out, "key", (mp_point){key.x + 10, key.y + 4}, "%s", kinds[i].name);
            key.x += text_width(kinds[i].name) + 30;
        }
    }
    const double one = axis_pixel(&plot->x, 0);
    svg_line(out, "threshold", (mp_point){one, plot->y.from}, (mp_point){one, PLOT_TOP - 2});
    svg_text(out, "middle", (mp_point){one, PLOT_TOP - 7}, "capacity = 1");
    if (survey->ranked > 0) {
        const struct surveyed *lightest = &survey->designs[survey->lightest[0]];
        draw_lightest_mark(out, pixel_of(plot, lightest));
        draw_lightest_mark(out, (mp_point){key.x + 4, key.y});
        svg_named_value(out, "key", (mp_point){key.x + 18, key.y + 4}, "the lightest that passed,",
                        show_plain(lightest->mass, "k", "g").text);
    }
}

static bool fails_by_frequency(const struct survey *survey)
{
    bool found = false;
    for (size_t i = 0; i < survey->count; i++) {
        found = found ||
                (survey->designs[i].verdict == VERDICT_FAILED && survey->designs[i].capacity >= 1 &&
                 survey->designs[i].governing == LIMIT_FREQUENCY);
    }
    return found;
}

void put_scatter_chapter(FILE *out, const struct survey *survey)
{
    const struct plot plot = lay_out(survey);
    chapter_begin(out, "scatter", "Mass against capacity");
    if (plot.count > 0) {
        svg_begin(out, "scatter", PAGE_WIDTH, plot.y.from + AXIS_HEIGHT, "mass against capacity");
        draw_frame(out, &plot);
        draw_designs(out, survey, &plot);
        svg_end(out);
        put_tagged(out, "p class=\"note\"",
                   "The capacity is the least factor on the loads that reaches a limit, and its "
                   "scale is logarithmic.%s",
                   fails_by_frequency(survey)
                       ? " A design that fails to the right of the line has too low a frequency."
                       : "");
    }
    if (plot.clipped > 0) {
        put_tagged(out, "p class=\"note\"",
                   "Capacities below %g or above %g are drawn at the edge (%zu design%s).",
                   least_capacity, largest_capacity, plot.clipped, plural(plot.clipped));
    }
    if (plot.count < survey->count) {
        put_tagged(out, "p class=\"note\"",
                   "Not drawn: %zu design%s without a capacity or a mass. A mass needs a density.",
                   survey->count - plot.count, plural(survey->count - plot.count));
    }
    chapter_end(out);
}
