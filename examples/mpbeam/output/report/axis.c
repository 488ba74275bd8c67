/* SPDX-License-Identifier: MIT */
#include "output/report/axis.h"

#include <math.h>
#include <string.h>

/* A value within this share of a tick counts as that tick. */
static const double tick_tolerance = 1e-6;

double round_down(double value)
{
    const double power = pow(10, floor(log10(value) + tick_tolerance));
    const double leading = value / power + tick_tolerance;
    return power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
}

static double round_up(double value)
{
    const double below = round_down(value);
    return below >= value * (1 - tick_tolerance) ? below
                                                 : round_down(2.6 * below); /* the next step */
}

static void choose_unit(struct axis *axis, double largest, const char *unit)
{
    static const char *const prefixes[] = {"", "k", "M", "G"};
    unit = strcmp(unit, "mm") == 0 && largest > 3 ? "m" : unit;
    axis->per_unit = strcmp(unit, "mm") == 0 ? 1e-3 : strcmp(unit, "%") == 0 ? 1e-2 : 1;
    size_t prefix = 0;
    while ((unit[0] == 'N' || unit[0] == 'P') && largest / axis->per_unit > 3000 &&
           prefix + 1 < COUNT_OF(prefixes)) {
        axis->per_unit *= 1000;
        prefix++;
    }
    snprintf(axis->unit, sizeof axis->unit, "%s%s", prefixes[prefix], unit);
}

struct axis round_axis(double low, double high, unsigned intervals, const char *unit)
{
    struct axis axis = {0};
    choose_unit(&axis, fmax(fabs(low), fabs(high)), unit);
    if (!isnormal((high - low) / 1000)) {
        low = -axis.per_unit;
        high = axis.per_unit;
    }
    axis.step = round_up((high - low) / intervals);
    axis.first = lround(floor(low / axis.step + tick_tolerance));
    axis.last = lround(ceil(high / axis.step - tick_tolerance));
    axis.low = (double)axis.first * axis.step;
    axis.high = (double)axis.last * axis.step;
    return axis;
}

struct axis beam_axis(double length)
{
    struct axis axis = round_axis(0, length, 10, length < 0.5 ? "mm" : "m");
    axis.high = length;
    axis.last = lround(floor(length / axis.step + tick_tolerance));
    axis.from = PLOT_LEFT;
    axis.to = PLOT_RIGHT;
    return axis;
}

double axis_pixel(const struct axis *axis, double value)
{
    return axis->from + (axis->to - axis->from) * (value - axis->low) / (axis->high - axis->low);
}

struct shown tick_label(const struct axis *axis, long tick)
{
    struct shown label;
    snprintf(label.text, sizeof label.text, "%s%g", tick < 0 ? "\u2212" : "",
             fabs((double)tick * axis->step / axis->per_unit));
    return label;
}

struct axis_title axis_title(const struct axis *axis, const char *name)
{
    struct axis_title title;
    if (axis->unit[0]) {
        snprintf(title.text, sizeof title.text, "%s (%s)", name, axis->unit);
    } else {
        snprintf(title.text, sizeof title.text, "%s", name);
    }
    return title;
}

void draw_axis(FILE *out, const struct axis *axis, double y, const char *name)
{
    svg_line(out, "rule", (mp_point){axis->from, y}, (mp_point){axis->to, y});
    for (long tick = axis->first; tick <= axis->last; tick++) {
        const double x = axis_pixel(axis, (double)tick * axis->step);
        svg_line(out, "rule", (mp_point){x, y}, (mp_point){x, y + 4});
        svg_text(out, "x-tick middle", (mp_point){x, y + 19}, "%s", tick_label(axis, tick).text);
    }
    svg_text(out, "middle", (mp_point){(axis->from + axis->to) / 2, y + 36}, "%s",
             axis_title(axis, name).text);
}
