/* SPDX-License-Identifier: MIT */
#include "output/shares.h"

#include "model/names.h"

#include <math.h>
#include <string.h>

struct shown show_share(double share)
{
    const double percent = 100 * share;
    struct shown shown = {"?"};
    if (percent > 9999) {
        return (struct shown){">9999 %"};
    }
    if (percent >= 98.5 && percent < 100.95) {
        snprintf(shown.text, sizeof shown.text, "%.1f %%",
                 share > 1 ? fmax(percent, 100.1) : percent);
    } else if (!isnan(percent)) {
        snprintf(shown.text, sizeof shown.text, "%.0f %%", percent);
    }
    return shown;
}

struct shown show_capacity(double capacity)
{
    struct shown shown = {"?"};
    if (isinf(capacity)) {
        return (struct shown){"infinite"};
    }
    if (capacity >= 1e5 || capacity < 0.1) {
        snprintf(shown.text, sizeof shown.text, "%.2g", capacity);
    } else if (!isnan(capacity)) {
        snprintf(shown.text, sizeof shown.text, "%.*f", capacity < 100 ? 2 : 0,
                 capacity < 1 ? fmin(capacity, 0.99) : capacity);
    }
    return shown;
}

static struct shown show_digits(enum limit limit, double value, int digits)
{
    static const char *const units[LIMIT_COUNT] = {" mm", " % of yield", "", " Hz"};
    static const double per_unit[LIMIT_COUNT] = {1000, 100, 1, 1};
    struct shown shown;
    snprintf(shown.text, sizeof shown.text, "%.*g%s", digits, per_unit[limit] * value,
             units[limit]);
    return shown;
}

struct shown show_limit(enum limit limit, double value)
{
    return show_digits(limit, value, 5);
}

struct shown show_reached(const struct combination_result *result, enum limit limit)
{
    const struct limit_result *reached = &result->limits[limit];
    const struct shown allowed = show_limit(limit, result->combination->limits.values[limit]);
    if (!isfinite(reached->value)) {
        return isnan(reached->value) ? (struct shown){"?"} : (struct shown){"over 100"};
    }
    struct shown shown = show_limit(limit, reached->value);
    for (int digits = 6;
         reached->share > 1 && digits <= DBL_DIG && strcmp(shown.text, allowed.text) == 0;
         digits++) {
        shown = show_digits(limit, reached->value, digits);
    }
    return shown;
}

bool has_limit(const struct combination_result *result, enum limit limit)
{
    return result->combination->limits.values[limit] > 0;
}

bool any_has_limit(const struct assessment *assessment, enum limit limit)
{
    bool found = false;
    for (size_t i = 0; i < assessment->count; i++) {
        found = found || has_limit(&assessment->results[i], limit);
    }
    return found;
}

const char *limit_sense(enum limit limit)
{
    return limit == LIMIT_BUCKLING || limit == LIMIT_FREQUENCY ? "at least" : "at most";
}

const char *limit_heading(enum limit limit)
{
    static const char *const headings[LIMIT_COUNT] = {"Deflection", "Utilisation", "Buckling",
                                                      "Frequency"};
    return headings[limit];
}

const char *governing_name(enum limit limit)
{
    return limit_names[limit];
}

const char *verdict_word(enum verdict verdict)
{
    static const char *const words[] = {[VERDICT_PASSED] = "passed",
                                        [VERDICT_IN_DOUBT] = "IN DOUBT",
                                        [VERDICT_UNSOLVED] = "UNSOLVED",
                                        [VERDICT_FAILED] = "FAILED"};
    return words[verdict];
}
