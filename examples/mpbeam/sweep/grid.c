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

static bool parse_range(struct range *range, char *key, struct problem *problem)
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
    const struct quantity *with_unit = *from.unit_text ? &from : &to;
    const struct quantity *other = with_unit == &from ? &to : &from;
    if (*other->unit_text ? !dimension_fits(from.unit.dimension, to.unit.dimension) &&
                                !dimension_fits(to.unit.dimension, from.unit.dimension)
                          : *with_unit->unit_text && other->value != 0) {
        return problem_set(problem, "give FROM and TO units of the same kind, or none to either");
    }
    if (count.value == 1 && from.value != to.value) {
        return problem_set(problem, "one value cannot be both FROM and TO; make N at least 2");
    }
    const double converted = other->number * (other->unit.factor / with_unit->unit.factor) *
                             pow(10, other->unit.decade - with_unit->unit.decade);
    *range = (struct range){key,
                            with_unit == &from ? from.number : converted,
                            with_unit == &from ? converted : to.number,
                            with_unit->unit_text,
                            (size_t)count.value,
                            1};
    return true;
}

/* Rounded to fifteen digits, so that a row can be repeated exactly with --set. */
static void format_value(const struct range *range, size_t design, char text[VALUE_SIZE])
{
    const size_t index = design / range->stride % range->count;
    const double steps = (double)(range->count - 1);
    const double number =
        index == 0 ? range->from
                   : (range->from * (steps - (double)index) + range->to * (double)index) / steps;
    snprintf(text, VALUE_SIZE, "%.15g%s%s", number, *range->unit ? " " : "", range->unit);
}

double grid_value(const struct grid *grid, size_t design, size_t range)
{
    char text[VALUE_SIZE];
    format_value(&grid->ranges[range], design, text);
    struct quantity quantity;
    struct problem ignored;
    return parse_quantity(text, &quantity, &ignored) ? quantity.value : (double)NAN;
}

bool grid_design(const struct grid *grid, size_t design, struct document *document,
                 struct problem *problem)
{
    document_copy(document, grid->base);
    const struct node **varied =
        arena_allocate(&document->arena, grid->range_count, sizeof(const struct node *));
    for (size_t i = 0; i < grid->range_count; i++) {
        char value[VALUE_SIZE];
        char assignment[LONGEST_RANGE + VALUE_SIZE];
        format_value(&grid->ranges[i], design, value);
        snprintf(assignment, sizeof assignment, "%s=%s", grid->ranges[i].key, value);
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

bool grid_parse(struct grid *grid, const struct document *base, const char *const *texts,
                size_t count, struct problem *problem)
{
    *grid = (struct grid){.base = base, .range_count = count, .design_count = 1};
    grid->ranges = arena_allocate(&grid->arena, count, sizeof *grid->ranges);
    for (size_t i = count; i-- > 0;) {
        struct range *range = &grid->ranges[i];
        struct problem cause = {.message = "this is too long"};
        const size_t length = strlen(texts[i]);
        if (length >= LONGEST_RANGE ||
            !parse_range(range, arena_copy_text(&grid->arena, texts[i], length), &cause)) {
            return problem_set(problem, "--vary %.200s: %s", texts[i], cause.message);
        }
        if (range->count > MAX_DESIGNS / grid->design_count) {
            return problem_set(problem, "--vary: the grid is past the limit of %d designs",
                               MAX_DESIGNS);
        }
        range->stride = grid->design_count;
        grid->design_count *= range->count;
    }
    return true;
}

void grid_free(struct grid *grid)
{
    arena_free(&grid->arena);
}
