/* SPDX-License-Identifier: MIT */
#include "input/units.h"

#include "base/text.h"
#include "yaml/encoding.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Exact by definition. */
#define INCH 0.0254
#define FOOT 0.3048
#define POUND 0.45359237
#define GRAVITY 9.80665
#define POUND_FORCE (POUND * GRAVITY)
#define PSI (POUND_FORCE / (INCH * INCH))

#define DEGREES "degrees degree deg \u00B0 \u00BA"

enum { MOST_FACTORS = 8, LARGEST_POWER = 4 };

static const struct symbol {
    const char *names; /* separated by spaces */
    bool takes_prefix;
    struct unit unit;
} symbols[] = {
    {"m meter meters metre metres", true, {1, 0, {0, 1, 0, 0, 0}}},
    {"in inch inches \" \u2033", false, {INCH, 0, {0, 1, 0, 0, 0}}},
    {"ft foot feet ' \u2032", false, {FOOT, 0, {0, 1, 0, 0, 0}}},
    {"N newton newtons", true, {1, 0, {1, 0, 0, 0, 0}}},
    {"lbf lb lbs", false, {POUND_FORCE, 0, {1, 0, 0, 0, 0}}},
    {"kip kips", false, {POUND_FORCE, 3, {1, 0, 0, 0, 0}}},
    {"kgf", false, {GRAVITY, 0, {1, 0, 0, 0, 0}}},
    {"Nm", true, {1, 0, {1, 1, 0, 0, 0}}},
    {"Nmm", true, {1, -3, {1, 1, 0, 0, 0}}},
    {"Pa", true, {1, 0, {1, -2, 0, 0, 0}}},
    {"psi", false, {PSI, 0, {1, -2, 0, 0, 0}}},
    {"ksi", false, {PSI, 3, {1, -2, 0, 0, 0}}},
    {"Msi", false, {PSI, 6, {1, -2, 0, 0, 0}}},
    {"psf", false, {POUND_FORCE / (FOOT * FOOT), 0, {1, -2, 0, 0, 0}}},
    {"ksf", false, {POUND_FORCE / (FOOT * FOOT), 3, {1, -2, 0, 0, 0}}},
    {"bar", true, {1, 5, {1, -2, 0, 0, 0}}},
    {"g", true, {1, -3, {1, -1, 2, 0, 0}}},
    {"t tonne tonnes", false, {1, 3, {1, -1, 2, 0, 0}}},
    {"lbm", false, {POUND, 0, {1, -1, 2, 0, 0}}},
    {"s", false, {1, 0, {0, 0, 1, 0, 0}}},
    {"Hz hertz", true, {1, 0, {0, 0, -1, 0, 0}}},
    {"rad radian radians", true, {1, 0, {0, 0, 0, 1, 0}}},
    {DEGREES, false, {M_PI / 180, 0, {0, 0, 0, 1, 0}}},
    /* Temperatures are always differences, so no scale has an offset. */
    {"K kelvin \u212A C celsius \u2103", false, {1, 0, {0, 0, 0, 0, 1}}},
    {"F fahrenheit \u2109", false, {5.0 / 9, 0, {0, 0, 0, 0, 1}}},
    {"ppm microstrain \u00B5\u03B5 \u03BC\u03B5", false, {1, -6, {0, 0, 0, 0, 0}}},
};

static const struct prefix {
    const char *name;
    int decade;
} prefixes[] = {{"", 0},   {"n", -9},     {"u", -6},     {"\u00B5", -6}, {"\u03BC", -6}, {"m", -3},
                {"c", -2}, {"d", -1},     {"da", 1},     {"k", 3},       {"M", 6},       {"G", 9},
                {"T", 12}, {"milli", -3}, {"centi", -2}, {"kilo", 3}};

typedef int (*text_comparison)(const char *, const char *, size_t);

static bool is_listed(const char *word, const char *names, text_comparison compare)
{
    const size_t wanted = strlen(word);
    while (*names) {
        const size_t length = strcspn(names, " ");
        if (length == wanted && compare(word, names, length) == 0) {
            return true;
        }
        names += length + (names[length] == ' ');
    }
    return false;
}

/* Megametres and millipascals are always mistakes for mm and MPa. */
static bool is_mistaken(const struct prefix *prefix, const struct symbol *symbol)
{
    return (prefix->decade >= 6 && symbol->names[0] == 'm') ||
           (prefix->decade < 0 && symbol->names[0] == 'P');
}

/* Counts the readings of `word`, and leaves the last in *unit. */
static int count_readings(const char *word, text_comparison compare, struct unit *unit)
{
    int readings = 0;
    for (const struct prefix *prefix = prefixes; prefix < prefixes + COUNT_OF(prefixes); prefix++) {
        const size_t length = strlen(prefix->name);
        if (compare(word, prefix->name, length) != 0) {
            continue;
        }
        for (const struct symbol *symbol = symbols; symbol < symbols + COUNT_OF(symbols);
             symbol++) {
            if ((length == 0 || symbol->takes_prefix) && !is_mistaken(prefix, symbol) &&
                is_listed(word + length, symbol->names, compare)) {
                *unit = symbol->unit;
                unit->decade += prefix->decade;
                readings++;
            }
        }
    }
    return readings;
}

static bool look_up(const char *word, struct unit *unit, struct problem *problem)
{
    if (count_readings(word, strncmp, unit) == 1) {
        return true;
    }
    if (strcmp(word, "mPa") == 0 || strcmp(word, "Mm") == 0) {
        return problem_set(problem, "'%s' is a billion times off %s; write that, if it is meant",
                           word, word[0] == 'm' ? "MPa" : "mm");
    }
    const int readings = count_readings(word, strncasecmp, unit);
    if (readings > 1) {
        return problem_set(
            problem, "the unit '%s' is ambiguous; mind the capitals, as in mN, MN and N m", word);
    }
    return readings == 1 || problem_set(problem, "unknown unit '%s'", word);
}

void skip_spaces(const char **text)
{
    for (size_t length; (length = space_length(*text)) > 0;) {
        *text += length;
    }
}

static bool skip_any(const char **text, const char *const *choices)
{
    while (*choices && !skip_prefix(text, *choices)) {
        choices++;
    }
    return *choices != NULL;
}

bool skip_minus(const char **text)
{
    static const char *const signs[] = {"-",      "\u2212", "\u2010", "\u2011", "\u2012",
                                        "\u2013", "\u2014", "\uFF0D", NULL};
    return skip_any(text, signs);
}

bool skip_times(const char **text)
{
    static const char *const signs[] = {"*",      "\u00B7", "\u00D7", "\u22C5",
                                        "\u2219", "\u2022", NULL};
    return skip_any(text, signs);
}

static int read_digit(const char **text, bool raised)
{
    static const char *const superscripts[] = {"\u2070", "\u00B9", "\u00B2", "\u00B3", "\u2074",
                                               "\u2075", "\u2076", "\u2077", "\u2078", "\u2079"};
    for (int digit = 0; digit < 10; digit++) {
        const char plain[] = {(char)('0' + digit), '\0'};
        if (skip_prefix(text, raised ? superscripts[digit] : plain)) {
            return digit;
        }
    }
    return -1;
}

static bool read_integer(const char **text, bool raised, int *value)
{
    const char *at = *text;
    const bool negative = raised ? skip_prefix(&at, "\u207B") : skip_minus(&at);
    if (!negative) {
        skip_prefix(&at, raised ? "\u207A" : "+");
    }
    int size = read_digit(&at, raised);
    if (size < 0) {
        return false;
    }
    for (int digit; (digit = read_digit(&at, raised)) >= 0;) {
        size = size > 9999 ? 99999 : 10 * size + digit;
    }
    *value = negative ? -size : size;
    *text = at;
    return true;
}

bool read_exponent(const char **text, bool bare, int *exponent)
{
    const char *at = *text;
    const bool marked = skip_prefix(&at, "^") || skip_prefix(&at, "**");
    if ((marked || bare) && read_integer(&at, false, exponent)) {
        *text = at;
        return true;
    }
    return read_integer(text, true, exponent);
}

static bool skip_separator(const char **text)
{
    return skip_times(text) || skip_minus(text) || skip_prefix(text, ".");
}

static bool skip_slash(const char **text)
{
    static const char *const signs[] = {"/", "\u2044", "\u2215", "per ", NULL};
    return skip_any(text, signs);
}

static bool ends_symbol(const char *text)
{
    int exponent;
    return !*text || strchr("()^", *text) || space_length(text) > 0 || skip_slash(&text) ||
           read_exponent(&text, true, &exponent) || skip_separator(&text);
}

bool skip_reciprocal(const char **text)
{
    const char *at = *text;
    skip_prefix(&at, "1");
    skip_spaces(&at);
    if (!skip_slash(&at)) {
        return false;
    }
    skip_spaces(&at);
    if (!*at || strchr("0123456789.", *at)) {
        return false;
    }
    *text = at;
    return true;
}

enum { WORD_SIZE = 24 };

static void read_symbol(const char **text, char word[WORD_SIZE])
{
    const char *start = *text;
    while (!ends_symbol(*text)) {
        ++*text;
    }
    snprintf(word, WORD_SIZE, "%.*s", (int)(*text - start), start);
}

/* In "degC", "deg C" and the like, the degree is no angle. */
static void skip_degree_of_temperature(const char **text)
{
    for (const char *name = DEGREES; *name; name += strspn(name, " ")) {
        const size_t length = strcspn(name, " ");
        if (strncasecmp(*text, name, length) == 0) {
            const char *scale = *text + length;
            skip_spaces(&scale);
            const char *end = scale;
            char word[WORD_SIZE];
            read_symbol(&end, word);
            struct unit unit;
            if (count_readings(word, strncasecmp, &unit) == 1 && unit.dimension.temperature == 1) {
                *text = scale;
                return;
            }
        }
        name += length;
    }
}

/* Multiplies *unit by the next symbol with its power, or divides if `sign` is -1. */
static bool apply_factor(const char **text, int sign, struct unit *unit, bool *has_pounds,
                         struct problem *problem)
{
    skip_degree_of_temperature(text);
    const char *start = *text;
    char word[WORD_SIZE];
    read_symbol(text, word);
    if (!*word) {
        return problem_set(problem, "a unit is missing%s%.20s%s", *start ? " before '" : "", start,
                           *start ? "'" : " at the end");
    }
    struct unit factor = {0};
    if (!look_up(word, &factor, problem)) {
        return false;
    }
    int power = 1;
    read_exponent(text, true, &power);
    if (power == 0 || abs(power) > LARGEST_POWER) {
        return problem_set(problem, "the power of '%s' is out of range", word);
    }
    /* In Nm2 and Nmm-2 the power belongs to the length alone. */
    if (factor.dimension.force == 1 && factor.dimension.length == 1) {
        const bool millimetres = strcasecmp(word + strlen(word) - 2, "mm") == 0;
        factor.decade -= millimetres ? 3 * (power - 1) : 0;
        factor.dimension.length = power;
        power = 1;
    }
    power *= sign;
    *has_pounds |= is_listed(word, "lb lbs", strncasecmp);
    unit->factor *= pow(factor.factor, power);
    unit->decade += power * factor.decade;
    unit->dimension.force += power * factor.dimension.force;
    unit->dimension.length += power * factor.dimension.length;
    unit->dimension.time += power * factor.dimension.time;
    unit->dimension.angle += power * factor.dimension.angle;
    unit->dimension.temperature += power * factor.dimension.temperature;
    return true;
}

bool parse_unit(const char *text, struct unit *unit, struct problem *problem)
{
    *unit = (struct unit){.factor = 1};
    bool has_pounds = false;
    bool bracketed = false;
    skip_spaces(&text);
    int sign = skip_reciprocal(&text) ? -1 : 1;
    for (int factors = 0; *text; factors++) {
        if (factors == MOST_FACTORS) {
            return problem_set(problem, "the unit has too many parts");
        }
        if (factors > 0 && !(bracketed && sign < 0) && skip_slash(&text)) {
            sign = -1;
        } else if (factors > 0 && sign < 0 && !bracketed) {
            return problem_set(problem, "what follows '/' is ambiguous; put it in brackets");
        } else if (factors > 0) {
            skip_separator(&text);
        }
        skip_spaces(&text);
        bracketed = bracketed || skip_prefix(&text, "(");
        if (!apply_factor(&text, sign, unit, &has_pounds, problem)) {
            return false;
        }
        bracketed = bracketed && !skip_prefix(&text, ")");
        skip_spaces(&text);
    }
    /* A pound for each volume is a density, not a force. */
    if (has_pounds && dimension_fits(unit->dimension, (struct dimension){1, -3, 0, 0, 0})) {
        unit->factor /= GRAVITY;
        unit->dimension = (struct dimension){1, -4, 2, 0, 0};
    }
    return !bracketed || problem_set(problem, "a bracket is not closed");
}

bool dimension_fits(struct dimension given, struct dimension wanted)
{
    return given.force == wanted.force && given.length == wanted.length &&
           given.time == wanted.time && given.temperature == wanted.temperature &&
           (given.angle == wanted.angle || given.angle == 0);
}
