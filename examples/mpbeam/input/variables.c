/* SPDX-License-Identifier: MIT */
#include "input/variables.h"

#include "base/limits.h"
#include "input/quantity.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

/* Ends the text at its first `separator`, and returns what follows, or null. */
static char *split(char *text, char separator)
{
    char *at = text ? strchr(text, separator) : NULL;
    if (at) {
        *at++ = '\0';
    }
    return at;
}

/* Zero needs no unit. */
static bool units_agree(const struct quantity *a, const struct quantity *b)
{
    if (*a->unit_text && *b->unit_text) {
        return dimension_fits(a->unit.dimension, b->unit.dimension) ||
               dimension_fits(b->unit.dimension, a->unit.dimension);
    }
    return *a->unit_text ? b->value == 0 : !*b->unit_text || a->value == 0;
}

static bool is_count_key(const char *key)
{
    static const char *const counts[] = {
        "cells", "rows", "elements_per_cell", "member_divisions", "steps", "max_iterations"};
    const char *dot = strrchr(key, '.');
    struct node last = {0};
    node_set_key(&last, dot ? dot + 1 : key);
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        found = found || node_is(&last, counts[i]);
    }
    return found;
}

static bool parse_count(struct variable *variable, const char *text, struct problem *problem)
{
    struct quantity count;
    if (!parse_quantity(text, &count, problem)) {
        return false;
    }
    if (*count.unit_text || count.value < 1 || count.value > MAX_DESIGNS ||
        count.value != floor(count.value)) {
        return problem_set(problem, "N is how many values to take: a whole number from 1 to %d",
                           MAX_DESIGNS);
    }
    variable->count = (size_t)count.value;
    return variable->count > 1 || variable->from == variable->to ||
           problem_set(problem, "one value cannot be both FROM and TO; make N at least 2");
}

static bool count_whole_numbers(struct variable *variable, struct problem *problem)
{
    const double gap = fabs(variable->to - variable->from);
    if (*variable->unit || variable->from != floor(variable->from) || gap != floor(gap) ||
        gap >= MAX_DESIGNS) {
        return problem_set(problem, "this key is a count; give whole numbers, such as 8:32");
    }
    variable->count = (size_t)gap + 1;
    return true;
}

/* Such as web, span/300 or 80%. Only the reader of its key can tell whether it is valid. */
static bool is_word(const char *text)
{
    return isalpha((unsigned char)*text) || strchr(text, '%');
}

static bool parse_range(struct variable *variable, char *from_text, struct problem *problem)
{
    char *to_text = split(from_text, ':');
    const char *count_text = split(to_text, ':');
    struct quantity from;
    struct quantity to;
    if (count_text && strchr(count_text, ':')) {
        return problem_set(problem, "write KEY=FROM:TO:N, such as core.height=30mm:60mm:7");
    }
    if (is_word(from_text) || is_word(to_text)) {
        return problem_set(problem, "a range needs a number at each end; list other values with "
                                    "commas, as in web,corrugated or span/300,span/200");
    }
    if (!parse_quantity(from_text, &from, problem) || !parse_quantity(to_text, &to, problem)) {
        return false;
    }
    if (!units_agree(&from, &to)) {
        return problem_set(problem, "give FROM and TO units of the same kind, or none to either");
    }
    const struct quantity *with_unit = *from.unit_text ? &from : &to;
    const struct quantity *other = with_unit == &from ? &to : &from;
    const double converted = other->number * (other->unit.factor / with_unit->unit.factor) *
                             pow(10, other->unit.decade - with_unit->unit.decade);
    variable->from = with_unit == &from ? from.number : converted;
    variable->to = with_unit == &from ? converted : to.number;
    if (from.value == to.value) { /* the change of unit may have rounded them apart */
        variable->from = variable->to = with_unit->number;
    }
    variable->unit = with_unit->unit_text;
    if (count_text) {
        return parse_count(variable, count_text, problem);
    }
    variable->count = variable->from == variable->to;
    return !is_count_key(variable->key) || count_whole_numbers(variable, problem);
}

static char *trim(char *text, const char *before, const char *after)
{
    text += strspn(text, before);
    for (size_t length = strlen(text); length > 0 && strchr(after, text[length - 1]); length--) {
        text[length - 1] = '\0';
    }
    return text;
}

/* "2mm" as "2 mm", which is how the values of a range are written. */
static const char *with_space_before(const char *unit, const char *text, struct arena *arena)
{
    if (!*unit || unit[-1] == ' ') {
        return text;
    }
    const size_t size = strlen(text) + sizeof " ";
    char *spaced = arena_allocate(arena, size, 1);
    snprintf(spaced, size, "%.*s %s", (int)(unit - text), text, unit);
    return spaced;
}

/* In "2,3,4mm" the first two would be metres, so every number must have a unit if one has. */
static bool read_items(struct variable *variable, struct arena *arena, struct problem *problem)
{
    struct quantity first = {0};
    for (size_t i = 0; i < variable->count; i++) {
        const char *text = variable->items[i];
        struct quantity item;
        if (!*text) {
            return problem_set(problem, "a value of this list is empty");
        }
        if (is_word(text)) {
            continue;
        }
        if (!parse_quantity(text, &item, problem)) {
            return false;
        }
        if (first.unit_text && !units_agree(&first, &item)) {
            return problem_set(problem, "give each value a unit of the same kind, as in "
                                        "2mm,2.5mm,3mm, or none to any");
        }
        first = first.unit_text && first.value != 0 ? first : item;
        variable->items[i] = with_space_before(item.unit_text, text, arena);
    }
    return true;
}

static bool parse_list(struct variable *variable, char *text, struct arena *arena,
                       struct problem *problem)
{
    variable->items = arena_allocate(arena, strlen(text) + 1, sizeof(const char *));
    for (char *item = trim(text, " [", " ]"); item;) {
        char *next = split(item, ',');
        variable->items[variable->count++] = trim(item, " ", " ");
        item = next;
    }
    return read_items(variable, arena, problem);
}

static bool parse_values(struct variable *variable, char *key, struct arena *arena,
                         struct problem *problem)
{
    char *values = split(key, '=');
    *variable = (struct variable){.key = key, .unit = ""};
    if (!*key || !values || !strpbrk(values, ":,")) {
        return problem_set(problem,
                           "write KEY=FROM:TO:N, such as core.height=30mm:60mm:7, or a list, such "
                           "as core.height=30mm,45mm,80mm; 'optimize' also takes KEY=FROM:TO");
    }
    return strchr(values, ':') ? parse_range(variable, values, problem)
                               : parse_list(variable, values, arena, problem);
}

bool variable_parse(struct variable *variable, const char *text, struct arena *arena,
                    struct problem *problem)
{
    struct problem cause = {.message = "this is too long"};
    const size_t length = strlen(text);
    return (length < LONGEST_VARIABLE &&
            parse_values(variable, arena_copy_text(arena, text, length), arena, &cause)) ||
           problem_set(problem, "--vary %.200s: %s", text, cause.message);
}

struct value_text variable_number(const struct variable *variable, double number, int digits)
{
    struct value_text value;
    snprintf(value.text, sizeof value.text, "%.*g%s%s", digits, number, *variable->unit ? " " : "",
             variable->unit);
    return value;
}

/* Rounded to fifteen digits, so that a design can be repeated exactly with --set. */
struct value_text variable_choice(const struct variable *variable, size_t index)
{
    if (variable->items) {
        struct value_text value;
        snprintf(value.text, sizeof value.text, "%s", variable->items[index]);
        return value;
    }
    const double steps = (double)(variable->count - 1);
    const double number =
        index == 0
            ? variable->from
            : (variable->from * (steps - (double)index) + variable->to * (double)index) / steps;
    return variable_number(variable, number, 15);
}

double value_in_si(const struct value_text *value)
{
    struct quantity quantity;
    struct problem ignored;
    return parse_quantity(value->text, &quantity, &ignored) ? quantity.value : (double)NAN;
}

bool set_variables(struct document *document, const struct document *base,
                   const struct variable *variables, const struct value_text *values, size_t count,
                   struct problem *problem)
{
    document_copy(document, base);
    const struct node **varied =
        arena_allocate(&document->arena, count, sizeof(const struct node *));
    for (size_t i = 0; i < count; i++) {
        char assignment[LONGEST_VARIABLE + sizeof values->text];
        snprintf(assignment, sizeof assignment, "%s=%s", variables[i].key, values[i].text);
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
