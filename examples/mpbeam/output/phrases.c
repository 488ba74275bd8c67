/* SPDX-License-Identifier: MIT */
#include "output/phrases.h"

#include "base/text.h"
#include "model/names.h"
#include "output/loads.h"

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
    append_text(phrase.text, size, type ? " " : "");
    append_text(phrase.text, size, support->face == MP_FACE_DEFAULT ? "bulkhead" : "bearing");
    if (support->width > 0) {
        append_text(phrase.text, size, ", ");
        append_text(phrase.text, size, show_mm(support->width).text);
        append_text(phrase.text, size, " wide");
    }
    append_fields(phrase.text, size, holds, type ? 0 : support->held, NULL, NULL);
    append_fields(phrase.text, size, moves, support->moved, support->displacement,
                  &(struct field_units){"m", "rad"});
    append_fields(phrase.text, size, springs, support->sprung, support->stiffness,
                  &(struct field_units){"N/m", "N m/rad"});
    return phrase;
}

static struct phrase describe_point_load(const struct model_load *load)
{
    struct phrase phrase = {""};
    unsigned given = 0;
    for (unsigned field = 0; field < MP_FIELD_COUNT; field++) {
        given |= load->force[field] != 0 ? 1U << field : 0;
    }
    append_fields(phrase.text, sizeof phrase.text, force_names, given, load->force,
                  &(struct field_units){"N", "N m"});
    append_text(phrase.text, sizeof phrase.text, given ? "" : "zero");
    return phrase;
}

struct phrase describe_load(const struct model_load *load)
{
    struct phrase phrase = {""};
    const size_t size = sizeof phrase.text;
    switch (load->type) {
    case LOAD_POINT:
        return describe_point_load(load);
    case LOAD_DISTRIBUTED:
        if (load->q == load->q_end) {
            snprintf(phrase.text, size, "q %s (%s)", show(load->q, "N/m").text,
                     load->q > 0 ? "up" : "down");
        } else {
            snprintf(phrase.text, size, "q from %s to %s", show(load->q, "N/m").text,
                     show(load->q_end, "N/m").text);
        }
        break;
    case LOAD_SELF_WEIGHT:
        snprintf(phrase.text, size, "self-weight at %g m/s2", load->gravity);
        break;
    case LOAD_PRESSURE:
        snprintf(phrase.text, size, "pressure %s (%s)", show(load->pressure, "Pa").text,
                 pressure_as_load(load, 1) > 0 ? "up" : "down");
        break;
    case LOAD_TEMPERATURE:
        if (load->top == load->bottom) {
            snprintf(phrase.text, size, "temperature %+.5g K", load->top);
        } else {
            snprintf(phrase.text, size, "temperature %+.5g K at the top, %+.5g K at the bottom",
                     load->top, load->bottom);
        }
        break;
    case LOAD_POINT_MASS:
        snprintf(phrase.text, size, "mass %.5g kg", load->mass);
        break;
    case LOAD_DISTRIBUTED_MASS:
        snprintf(phrase.text, size, "mass %.5g kg/m", load->mass_per_length);
        break;
    }
    return phrase;
}

struct phrase describe_case(const struct model *model)
{
    struct phrase phrase = {""};
    const struct model_combination *applied = model->applied;
    if (!applied || model->case_count == 0) {
        return phrase;
    }
    if (applied->moving) {
        snprintf(phrase.text, sizeof phrase.text, "%s, with the left end of %s at x = %s",
                 applied->name, applied->moving->name, show_m(model->applied_position).text);
    } else {
        append_text(phrase.text, sizeof phrase.text, applied->name);
    }
    return phrase;
}

struct phrase describe_case_factors(const struct model *model)
{
    static const char more[] = " + ...";
    struct phrase phrase = {""};
    const size_t size = sizeof phrase.text;
    const struct model_combination *applied = model->applied;
    const struct node *common = node_get(model->source, "loads");
    const bool has_common = common && common->count > 0;
    if (!applied || model->case_count == 0 ||
        (!has_common && !node_get(applied->source, "factors"))) {
        return phrase;
    }
    append_text(phrase.text, size, has_common ? "top-level loads" : "");
    for (size_t i = 0; i < model->case_count; i++) {
        const double factor = applied->factors[i];
        const bool is_first = !*phrase.text;
        if (factor == 0) {
            continue;
        }
        struct phrase term;
        snprintf(term.text, size, "%s%g x %s",
                 is_first     ? ""
                 : factor < 0 ? " - "
                              : " + ",
                 is_first ? factor : fabs(factor), model->cases[i].name);
        if (strlen(phrase.text) + strlen(term.text) + sizeof more > size) {
            append_text(phrase.text, size, more);
            break;
        }
        append_text(phrase.text, size, term.text);
    }
    return phrase;
}

const char *describe_face(mp_face face)
{
    return face == MP_FACE_TOP ? "top face" : face == MP_FACE_BOTTOM ? "bottom face" : "";
}

struct shown on_the(mp_face face)
{
    struct shown shown = {""};
    if (face != MP_FACE_DEFAULT) {
        snprintf(shown.text, sizeof shown.text, " on the %s", describe_face(face));
    }
    return shown;
}

struct paragraph describe_placed_load(const struct model_load *load)
{
    const struct shown face = on_the(load->face);
    struct paragraph words;
    if (load->type == LOAD_SELF_WEIGHT || load->type == LOAD_TEMPERATURE) {
        snprintf(words.text, sizeof words.text, "%s", describe_load(load).text);
    } else if (load->type == LOAD_DISTRIBUTED && load->q != load->q_end) {
        snprintf(words.text, sizeof words.text, "q from %s at %s to %s at %s%s",
                 show(load->q, "N/m").text, show_m(load->from).text, show(load->q_end, "N/m").text,
                 show_m(load->to).text, face.text);
    } else if (is_along_stretch(load)) {
        snprintf(words.text, sizeof words.text, "%s from %s to %s%s", describe_load(load).text,
                 show_m(load->from).text, show_m(load->to).text, face.text);
    } else {
        snprintf(words.text, sizeof words.text, "%s at %s%s", describe_load(load).text,
                 show_m(load->x).text, face.text);
    }
    return words;
}

struct phrase describe_mass(const struct model *model, double own_mass)
{
    struct phrase phrase = {""};
    const size_t size = sizeof phrase.text;
    const double added = total_added_mass(model);
    if (isnan(own_mass)) {
        return phrase;
    }
    if (added > 0) {
        snprintf(phrase.text, size, "%.5g kg, or %.5g kg with the added mass", own_mass,
                 own_mass + added);
    } else {
        snprintf(phrase.text, size, "%.5g kg", own_mass);
    }
    return phrase;
}
