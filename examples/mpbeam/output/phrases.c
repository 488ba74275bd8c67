/* SPDX-License-Identifier: MIT */
#include "output/phrases.h"

#include "base/text.h"
#include "model/names.h"

#include <math.h>
#include <string.h>

struct shown show_plain(double value, const char *prefix, const char *unit)
{
    struct shown shown;
    snprintf(shown.text, sizeof shown.text, "%.5g %s%s", value == 0 ? 0.0 : value, prefix, unit);
    return shown;
}

struct shown show(double value, const char *unit)
{
    static const char *const prefixes[] = {"", "k", "M", "G"};
    if (strcmp(unit, "m") == 0) {
        return show_mm(value);
    }
    size_t prefix = 0;
    for (; fabs(value) >= 999.995 && prefix + 1 < COUNT_OF(prefixes); prefix++) {
        value /= 1000;
    }
    return show_plain(value, prefixes[prefix], unit);
}

struct shown show_mm(double metres)
{
    return show_plain(1000 * metres, "m", "m");
}

struct shown show_m(double metres)
{
    return show_plain(metres, "", "m");
}

const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

void append_fields(char *text, size_t size, const char *const *names, unsigned mask,
                   const double *values, const struct field_units *units)
{
    for (unsigned field = 0; field < MP_FIELD_COUNT; field++) {
        if (!(mask & 1U << field)) {
            continue;
        }
        append_text(text, size, *text ? ", " : "");
        append_text(text, size, names[field]);
        if (units) {
            append_text(text, size, " ");
            append_text(
                text, size,
                show(values[field], field < MP_PHI ? units->translation : units->rotation).text);
        }
    }
}

struct phrase describe_support(const struct model_support *support)
{
    static const char *const holds[] = {"ux held", "uy held", "phi held", "psi held"};
    static const char *const moves[] = {"ux moved", "uy moved", "phi moved", "psi moved"};
    static const char *const springs[] = {"ux spring", "uy spring", "phi spring", "psi spring"};
    struct phrase phrase = {""};
    const size_t size = sizeof phrase.text;
    const char *type = support_type_name(support->held);
    append_text(phrase.text, size, type ? type : "");
    append_fields(phrase.text, size, holds, type ? 0 : support->held, NULL, NULL);
    append_fields(phrase.text, size, moves, support->moved, support->displacement,
                  &(struct field_units){"m", "rad"});
    append_fields(phrase.text, size, springs, support->sprung, support->stiffness,
                  &(struct field_units){"N/m", "N m/rad"});
    return phrase;
}

struct phrase describe_load(const struct model_load *load)
{
    struct phrase phrase = {""};
    const size_t size = sizeof phrase.text;
    if (load->type == LOAD_SELF_WEIGHT) {
        snprintf(phrase.text, size, "self-weight at %g m/s2", load->gravity);
    } else if (load->type == LOAD_DISTRIBUTED && load->q == load->q_end) {
        snprintf(phrase.text, size, "q %s (%s)", show(load->q, "N/m").text,
                 load->q > 0 ? "up" : "down");
    } else if (load->type == LOAD_DISTRIBUTED) {
        snprintf(phrase.text, size, "q from %s to %s", show(load->q, "N/m").text,
                 show(load->q_end, "N/m").text);
    } else {
        unsigned given = 0;
        for (unsigned field = 0; field < MP_FIELD_COUNT; field++) {
            given |= load->force[field] != 0 ? 1U << field : 0;
        }
        append_fields(phrase.text, size, force_names, given, load->force,
                      &(struct field_units){"N", "N m"});
        append_text(phrase.text, size, given ? "" : "zero");
    }
    return phrase;
}
