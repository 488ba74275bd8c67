/* SPDX-License-Identifier: MIT */
#include "input/reader.h"

#include "base/text.h"
#include "base/tuning.h"
#include "input/quantity.h"
#include "input/suggestions.h"

#include <math.h>
#include <string.h>

static const struct {
    const char *name, *units;
    struct dimension dimension;
} measures[] = {
    [PURE_NUMBER] = {"a plain number", "no unit", {0, 0, 0, 0, 0}},
    [LENGTH] = {"a length", "m, mm, in or ft", {0, 1, 0, 0, 0}},
    [ANGLE] = {"an angle", "rad or deg", {0, 0, 0, 1, 0}},
    [AREA] = {"an area", "m2, mm2 or in2", {0, 2, 0, 0, 0}},
    [SECTION_MODULUS] = {"a section modulus", "m3, mm3 or in3", {0, 3, 0, 0, 0}},
    [FORCE] = {"a force", "N, kN or lbf", {1, 0, 0, 0, 0}},
    [MOMENT] = {"a moment", "N m, kN m or lbf in", {1, 1, 0, 0, 0}},
    [FORCE_PER_LENGTH] = {"a force per length", "N/m, kN/m or lbf/in", {1, -1, 0, 0, 0}},
    [ROTATIONAL_STIFFNESS] = {"a rotational stiffness", "N m/rad or lbf in/rad", {1, 1, 0, -1, 0}},
    [ROTATIONAL_STIFFNESS_PER_WIDTH] = {"a rotational stiffness for a unit width",
                                        "N m/rad/m",
                                        {1, 0, 0, -1, 0}},
    [BENDING_STIFFNESS] = {"a bending stiffness", "N m2 or lbf in2", {1, 2, 0, 0, 0}},
    [STRESS] = {"a stress", "Pa, MPa, GPa, N/mm2, psi or ksi", {1, -2, 0, 0, 0}},
    [PRESSURE] = {"a pressure", "Pa, kPa, bar, psi or psf", {1, -2, 0, 0, 0}},
    [DENSITY] = {"a density", "kg/m3, g/cm3 or lbm/in3", {1, -4, 2, 0, 0}},
    [MASS] = {"a mass", "kg or lbm", {1, -1, 2, 0, 0}},
    [MASS_PER_LENGTH] = {"a mass per length", "kg/m or lbm/ft", {1, -2, 2, 0, 0}},
    [MASS_TIMES_LENGTH] = {"a mass times a length", "kg m or lbm in", {1, 0, 2, 0, 0}},
    [ACCELERATION] = {"an acceleration", "m/s2 or ft/s2", {0, 1, -2, 0, 0}},
    [TEMPERATURE_RISE] = {"a rise in temperature", "K, degC or degF", {0, 0, 0, 0, 1}},
    [EXPANSION] = {"a thermal expansion", "1/K, ppm/K or 1/degF", {0, 0, 0, 0, -1}},
    [FREQUENCY] = {"a frequency", "Hz or kHz", {0, 0, -1, 0, 0}},
};

void reader_fail(struct reader *reader, const struct node *node, const char *format, ...)
{
    if (reader->failed) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    problem_at_list(reader->problem, node, format, arguments);
    va_end(arguments);
    reader->failed = true;
}

static bool starts_with_digit(const char *text)
{
    return *text >= '0' && *text <= '9';
}

bool refuse_mistyped_entry(struct reader *reader, const struct node *entry,
                           const struct node *previous)
{
    /* Within braces, YAML splits "fy: 2,675" into "fy: 2" and a key "675". */
    if (previous && entry->kind == NODE_BLANK && starts_with_digit(entry->key)) {
        reader_fail(reader, previous,
                    "the comma in '%.30s,%.30s' is ambiguous; use a point for decimals and "
                    "nothing between thousands",
                    previous->text, entry->key);
    } else if (strpbrk(entry->key, ":=")) {
        reader_fail(reader, entry, "write 'key: value', with a space after the colon");
    } else {
        return false;
    }
    return true;
}

void expect_keys(struct reader *reader, const struct node *map, enum key_set_name name)
{
    const struct key_set *set = &key_sets[name];
    if (!map || map->kind == NODE_BLANK) {
        return;
    }
    if (map->kind != NODE_MAP) {
        reader_fail(reader, map, "expected keys with values here, such as '%s: ...'", set->keys[0]);
        return;
    }
    const struct node *previous = NULL;
    for (const struct node *entry = map->first; entry; previous = entry, entry = entry->next) {
        if (has_key(set, entry->key)) {
            continue;
        }
        if (!refuse_mistyped_entry(reader, entry, previous)) {
            reader_fail(reader, entry, "unknown key '%.60s'; %s", entry->key,
                        advice_on_key(entry->key, set).text);
        }
        return;
    }
}

const struct node *required(struct reader *reader, const struct node *map, const char *key)
{
    const struct node *entry = node_get(map, key);
    if (map && !entry) {
        reader_fail(reader, map, "the key '%s' is missing; add it", key);
    }
    return entry;
}

const struct node *read_list(struct reader *reader, const struct node *list, size_t most)
{
    if (!list || list->kind == NODE_BLANK) {
        return NULL;
    }
    if (list->kind != NODE_LIST) {
        reader_fail(reader, list, "expected a list; start each item with '- ', or write [a, b]");
    } else if (list->count > most) {
        reader_fail(reader, list, "%zu items are past the limit of %zu", list->count, most);
    }
    return reader->failed ? NULL : list->first;
}

static bool has_text(struct reader *reader, const struct node *node, const char *expected)
{
    if (node && node->kind != NODE_TEXT) {
        const bool nested = node->kind == NODE_LIST || node->kind == NODE_MAP;
        reader_fail(reader, node, "%s; expected %s",
                    nested ? "this is more than one value" : "the value is missing", expected);
    }
    return node && !reader->failed;
}

/* For a value whose unit shows that it belongs to another key. */
static const char *hint_for_unit(const struct node *node, enum measure measure,
                                 struct dimension given)
{
    static const struct {
        const char *key;
        enum measure given;
        const char *hint;
    } hints[] = {{"q", PRESSURE, " (a pressure times the width), or 'type: pressure' with 'p'"},
                 {"q_end", PRESSURE, " (a pressure times the width)"},
                 {"q", MASS_PER_LENGTH, ", or 'type: mass' with 'mass_per_length'"},
                 {"p", FORCE_PER_LENGTH, ", or 'type: distributed' with 'q'"},
                 {"p", FORCE, ", or 'type: point' with 'fy'"},
                 {"fy", MASS, ", or 'type: mass' with 'mass'"},
                 {"mass", MASS_PER_LENGTH, ", or the key 'mass_per_length'"}};
    for (size_t i = 0; i < COUNT_OF(hints); i++) {
        if (node_is(node, hints[i].key) &&
            dimension_fits(given, measures[hints[i].given].dimension)) {
            return hints[i].hint;
        }
    }
    const struct dimension unit_weight = {1, -3, 0, 0, 0};
    return measure == DENSITY && dimension_fits(given, unit_weight)
               ? " (this is a unit weight, so divide it by 9.81 m/s2)"
               : "";
}

double read_quantity(struct reader *reader, const struct node *node, enum measure measure,
                     enum sign sign, double fallback)
{
    const char *name = measures[measure].name;
    const char *units = measures[measure].units;
    if (!has_text(reader, node, name)) {
        return fallback;
    }
    struct quantity quantity;
    struct problem cause;
    if (!parse_quantity(node->text, &quantity, &cause)) {
        reader_fail(reader, node, "%s (expected %s: %s)", cause.message, name, units);
    } else if (*quantity.unit_text &&
               (measure == PURE_NUMBER ||
                !dimension_fits(quantity.unit.dimension, measures[measure].dimension) ||
                (measure == ANGLE && quantity.unit.dimension.angle != 1))) {
        reader_fail(reader, node, "'%.60s' is not %s; use %s%s", node->text, name, units,
                    hint_for_unit(node, measure, quantity.unit.dimension));
    } else if (sign == POSITIVE && quantity.value <= 0) {
        reader_fail(reader, node, "must be greater than zero, not %.60s", node->text);
    } else if (sign == NOT_NEGATIVE && quantity.value < 0) {
        reader_fail(reader, node, "must be zero or more, not %.60s", node->text);
    } else {
        return quantity.value;
    }
    return fallback;
}

double read_in_range(struct reader *reader, const struct node *node, double least, double most,
                     double fallback)
{
    const double value = read_quantity(reader, node, PURE_NUMBER, ANY_SIGN, fallback);
    if (node && (value < least || value > most)) {
        reader_fail(reader, node, "must be from %g to %g, not %.60s", least, most, node->text);
    }
    return value;
}

size_t read_count(struct reader *reader, const struct node *node, size_t most, size_t fallback)
{
    const double value = read_quantity(reader, node, PURE_NUMBER, POSITIVE, (double)fallback);
    if (!node || reader->failed) {
        return fallback;
    }
    /* Much of the world writes a thousand as 1.000. */
    const char *point = strchr(node->text, '.');
    if (point && strcmp(point, ".000") == 0) {
        reader_fail(reader, node, "'%.60s' is ambiguous; write a count without a point",
                    node->text);
    } else if (value != floor(value)) {
        reader_fail(reader, node, "must be a whole number, not %.60s", node->text);
    } else if (value > (double)most) {
        reader_fail(reader, node, "%.60s is past the limit of %zu", node->text, most);
    }
    return reader->failed ? fallback : (size_t)value;
}

const struct word *find_word(const struct word *words, const char *text)
{
    /* same_word skips hyphens, but "-1" is no spelling of a word. */
    if (skip_minus(&text)) {
        return NULL;
    }
    while (words->name && !same_word(words->name, text)) {
        words++;
    }
    return words->name ? words : NULL;
}

int read_word(struct reader *reader, const struct node *node, const struct word *words,
              int fallback)
{
    if (!has_text(reader, node, "a word")) {
        return fallback;
    }
    const struct word *found = find_word(words, node->text);
    if (found) {
        return found->value;
    }
    const char *names[16] = {0};
    size_t count = 0;
    for (const struct word *word = words; word->name && count + 1 < COUNT_OF(names); word++) {
        if (word_for(words, word->value) == word->name) {
            names[count++] = word->name;
        }
    }
    reader_fail(reader, node, "unknown word '%.60s'; %s", node->text,
                advice_on_word(node->text, names).text);
    return fallback;
}

bool read_switch(struct reader *reader, const struct node *node, bool fallback)
{
    static const struct word switches[] = {{"true", 1}, {"false", 0}, {"yes", 1}, {"no", 0},
                                           {"on", 1},   {"off", 0},   {NULL, 0}};
    return read_word(reader, node, switches, fallback) != 0;
}

mp_face read_face_word(struct reader *reader, const struct node *node)
{
    return (mp_face)read_word(reader, node, faces, MP_FACE_DEFAULT);
}

bool has_unit_of(const struct node *node, enum measure measure)
{
    struct quantity quantity;
    struct problem ignored;
    return node && parse_quantity(node->text, &quantity, &ignored) && *quantity.unit_text &&
           dimension_fits(quantity.unit.dimension, measures[measure].dimension);
}

bool is_bare_number(const struct node *node)
{
    struct quantity quantity;
    struct problem ignored;
    return node && parse_quantity(node->text, &quantity, &ignored) && !*quantity.unit_text;
}

double read_position(struct reader *reader, const struct node *node, double fallback)
{
    /* The values count halves of the beam's length. */
    static const struct word places[] = {
        {"start", 0}, {"middle", 1}, {"end", 2},    {"left", 0},    {"right", 2},
        {"mid", 1},   {"centre", 1}, {"center", 1}, {"midspan", 1}, {NULL, 0}};
    if (!has_text(reader, node, "a length, start, middle or end")) {
        return fallback;
    }
    const struct model *model = reader->model;
    const char first = node->text[0];
    if (find_word(places, node->text) || (first >= 'a' && first <= 'z') ||
        (first >= 'A' && first <= 'Z')) {
        return model->length / 2 * read_word(reader, node, places, 0);
    }
    const double x = read_quantity(reader, node, LENGTH, ANY_SIGN, fallback);
    if (model->cells == 0) { /* only the core is wanted, and there is no beam to check against */
        return x;
    }
    const double tolerance = POSITION_TOLERANCE * model->length / (double)model->cells;
    if (x < -tolerance || x > model->length + tolerance) {
        const bool in_millimetres =
            is_bare_number(node) && x > POSITION_MEANT_IN_MM * model->length;
        reader_fail(reader, node, "%.10g m is beyond the beam, which runs from 0 to %.10g m; %s", x,
                    model->length,
                    in_millimetres ? "a bare number is in metres, so add the unit, such as mm"
                                   : "move it, write start or end, or change beam.cells");
    }
    return fmin(fmax(x, 0), model->length);
}
