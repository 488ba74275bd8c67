/* SPDX-License-Identifier: MIT */
#include "sweep/grid.h"

#include "base/limits.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_RANGE = 200, VALUE_SIZE = LONGEST_RANGE + 32 };

/* Ends the text at its first `separator`, and returns what follows, or null. */
static char *split(char *text, char separator)
{
    char *at = text ? strchr(text, separator) : NULL;
    if (at) {
        *at++ = '\0';
    }
    return at;
}

static bool parse_axis(struct axis *axis, char *key, struct problem *problem)
{
    char *from_text = split(key, '=');
    char *to_text = split(from_text, ':');
    const char *count_text = split(to_text, ':');
    if (!count_text || !*key || strchr(count_text, ':')) {
        return problem_set(problem, "write KEY=FROM:TO:N, such as core.height=30mm:60mm:7");
    }
    struct quantity from;
    struct quantity to;
    struct quantity count;
    if (!parse_quantity(from_text, &from, problem) || !parse_quantity(to_text, &to, problem) ||
        !parse_quantity(count_text, &count, problem)) {
        return false;
    }
    if (*count.unit_text || count.value < 1 || count.value > MAX_DESIGNS ||
        count.value != floor(count.value)) {
        return problem_set(problem, "N is how many values to take: a whole number from 1 to %d",
                           MAX_DESIGNS);
    }
    const struct quantity *leader = *from.unit_text ? &from : &to;
    const struct quantity *other = leader == &from ? &to : &from;
    if (*other->unit_text ? !dimension_fits(from.unit.dimension, to.unit.dimension) &&
                                !dimension_fits(to.unit.dimension, from.unit.dimension)
                          : *leader->unit_text && other->value != 0) {
        return problem_set(problem, "give FROM and TO units of the same kind, or none to either");
    }
    if (count.value == 1 && from.value != to.value) {
        return problem_set(problem, "one value cannot be both FROM and TO; make N at least 2");
    }
    const double converted = other->number * (other->unit.factor / leader->unit.factor) *
                             pow(10, other->unit.decade - leader->unit.decade);
    *axis = (struct axis){key,
                          leader == &from ? from.number : converted,
                          leader == &from ? converted : to.number,
                          leader->unit_text,
                          (size_t)count.value,
                          1};
    return true;
}

/* Rounded to fifteen digits, so that a row can be repeated exactly with --set. */
static void format_value(const struct axis *axis, size_t design, char text[VALUE_SIZE])
{
    const size_t index = design / axis->stride % axis->count;
    const double steps = (double)(axis->count - 1);
    const double number =
        index == 0 ? axis->from
                   : (axis->from * (steps - (double)index) + axis->to * (double)index) / steps;
    snprintf(text, VALUE_SIZE, "%.15g%s%s", number, *axis->unit ? " " : "", axis->unit);
}

double grid_value(const struct grid *grid, size_t design, size_t axis)
{
    char text[VALUE_SIZE];
    format_value(&grid->axes[axis], design, text);
    struct quantity quantity;
    struct problem ignored;
    return parse_quantity(text, &quantity, &ignored) ? quantity.value : (double)NAN;
}

bool grid_design(const struct grid *grid, size_t design, struct document *document,
                 struct problem *problem)
{
    document_copy(document, grid->base);
    const struct node **varied =
        arena_allocate(&document->arena, grid->axis_count, sizeof(const struct node *));
    for (size_t i = 0; i < grid->axis_count; i++) {
        char value[VALUE_SIZE];
        char assignment[LONGEST_RANGE + VALUE_SIZE];
        format_value(&grid->axes[i], design, value);
        snprintf(assignment, sizeof assignment, "%s=%s", grid->axes[i].key, value);
        varied[i] = document_set(document, "--vary", assignment, problem);
        if (!varied[i]) {
            return false;
        }
        for (size_t j = 0; j < i; j++) {
            if (varied[j] == varied[i]) {
                return problem_at(problem, varied[i], "this key is varied twice; keep one");
            }
        }
    }
    return true;
}

bool grid_parse(struct grid *grid, const struct document *base, const char *const *ranges,
                size_t count, struct problem *problem)
{
    *grid = (struct grid){.base = base, .axis_count = count, .design_count = 1};
    grid->axes = arena_allocate(&grid->arena, count, sizeof *grid->axes);
    for (size_t i = count; i-- > 0;) {
        struct axis *axis = &grid->axes[i];
        struct problem cause = {.message = "this is too long"};
        const size_t length = strlen(ranges[i]);
        if (length >= LONGEST_RANGE ||
            !parse_axis(axis, arena_copy_text(&grid->arena, ranges[i], length), &cause)) {
            return problem_set(problem, "--vary %.200s: %s", ranges[i], cause.message);
        }
        if (axis->count > MAX_DESIGNS / grid->design_count) {
            return problem_set(problem, "--vary: the grid is past the limit of %d designs",
                               MAX_DESIGNS);
        }
        axis->stride = grid->design_count;
        grid->design_count *= axis->count;
    }
    return true;
}

void grid_free(struct grid *grid)
{
    arena_free(&grid->arena);
}
