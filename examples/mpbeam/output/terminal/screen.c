/* SPDX-License-Identifier: MIT */
#include "output/terminal/screen.h"

#include "base/text.h"
#include "model/names.h"
#include "output/loads.h"
#include "output/materials.h"
#include "output/phrases.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_ITEM = 24, MOST_LISTED = 3 };

/* The bytes that go on this line. A break after a comma keeps a name with its value and unit. */
static size_t line_length(const char *text)
{
    if (strlen(text) <= TEXT_WIDTH) {
        return strlen(text);
    }
    for (size_t i = TEXT_WIDTH; i > TEXT_WIDTH - LONGEST_ITEM; i--) {
        if (text[i] == ' ' && strchr(",;", text[i - 1])) {
            return i;
        }
    }
    for (size_t i = TEXT_WIDTH; i > 0; i--) {
        if (text[i] == ' ' && !strchr("0123456789=", text[i - 1])) {
            return i;
        }
    }
    return TEXT_WIDTH + strcspn(text + TEXT_WIDTH, " ");
}

void print_entry(const char *label, const char *format, ...)
{
    char text[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    char *printable = printable_copy(text);
    for (const char *rest = printable; *rest; label = "") {
        const size_t length = line_length(rest);
        printf("%-*s%.*s\n", LABEL_WIDTH, label, (int)length, rest);
        rest += length + strspn(rest + length, " ");
    }
    free(printable);
}

void print_entry_pair(const char *label, const char *first, const char *second)
{
    if (*second && strlen(first) + strlen("; ") + strlen(second) <= TEXT_WIDTH) {
        print_entry(label, "%s; %s", first, second);
    } else {
        print_entry(label, "%s", first);
        print_entry("", "%s", second);
    }
}

void print_title(const struct model *model)
{
    print_entry("Title", "%s", model->title);
}

/* The settings that change the answer most, each after a comma. */
static struct phrase describe_core_options(const struct model_core *core)
{
    const mp_dimensions *cell = &core->dimensions;
    struct phrase phrase = {""};
    const size_t size = sizeof phrase.text;
    if (core->type == CORE_TRAPEZOIDAL) {
        snprintf(phrase.text, size, ", flats %s", flats_name(cell->flats));
    } else if (core->type == CORE_HONEYCOMB) {
        snprintf(phrase.text, size, ", %zu row%s%s", cell->rows, plural(cell->rows),
                 cell->zigzag < 0 ? ", re-entrant" : "");
    }
    append_text(phrase.text, size, cell->theory == MP_TIMOSHENKO ? ", Timoshenko" : "");
    append_text(phrase.text, size, cell->plane == MP_PLANE_STRAIN ? ", plane strain" : "");
    append_text(phrase.text, size, cell->joint_zones ? ", joint zones" : "");
    return phrase;
}

static struct phrase describe_faces(const mp_dimensions *cell)
{
    const mp_face_sheet top = sheet_of(cell, PART_TOP_FACE);
    const mp_face_sheet bottom = sheet_of(cell, PART_BOTTOM_FACE);
    struct phrase phrase;
    if (top.thickness == bottom.thickness && top.modulus == bottom.modulus) {
        snprintf(phrase.text, sizeof phrase.text, "faces %s, %s", show_mm(top.thickness).text,
                 show(top.modulus, "Pa").text);
    } else {
        snprintf(phrase.text, sizeof phrase.text, "top face %s, %s; bottom face %s, %s",
                 show_mm(top.thickness).text, show(top.modulus, "Pa").text,
                 show_mm(bottom.thickness).text, show(bottom.modulus, "Pa").text);
    }
    return phrase;
}

static struct phrase describe_cell(const struct model_core *core)
{
    const mp_dimensions *cell = &core->dimensions;
    struct phrase phrase;
    const size_t size = sizeof phrase.text;
    if (core->type == CORE_MATRIX) {
        snprintf(phrase.text, size, "matrix, for a cell %s long", show_mm(cell->length).text);
    } else if (core->type == CORE_CUSTOM) {
        snprintf(phrase.text, size, "custom, %zu members in a cell %s long and %s high",
                 core->member_count, show_mm(cell->length).text, show_mm(cell->height).text);
    } else {
        snprintf(phrase.text, size, "%s, cell %s long, %s high, %s wide",
                 core_type_name(core->type), show_mm(cell->length).text, show_mm(cell->height).text,
                 show_mm(cell->width).text);
    }
    append_text(phrase.text, size, describe_core_options(core).text);
    return phrase;
}

/* Of a standard shape. */
static void print_members(const mp_dimensions *cell)
{
    const bool rigid = cell->connection == MP_CONNECTION_RIGID;
    print_entry("", "%s; core %s, %s; joints %s", describe_faces(cell).text,
                show_mm(cell->core_thickness).text, show(cell->core_modulus, "Pa").text,
                rigid ? "rigid" : show(cell->joint_stiffness, "N m/rad").text);
}

void print_core_description(const char *label, const struct model_core *core)
{
    print_entry(label, "%s", describe_cell(core).text);
    if (core->type < CORE_CUSTOM) {
        print_members(&core->dimensions);
    }
}

static void print_segment(const struct model_segment *segment, const struct model_segment *before)
{
    const struct model_core *core = segment->core;
    const bool alike = before && core->type < CORE_CUSTOM &&
                       strcmp(describe_cell(core).text, describe_cell(before->core).text) == 0;
    print_entry("Segment", "%zu cell%s%s, from %s to %s", segment->cells, plural(segment->cells),
                alike ? " of the same type and size" : "", show_m(segment->from).text,
                show_m(segment->to).text);
    if (alike) {
        print_members(&core->dimensions);
    } else {
        print_core_description("", core);
    }
}

static void print_support(const char *label, const struct model_support *support)
{
    print_entry(label, "%s at %s%s", describe_support(support).text, show_m(support->x).text,
                on_the(support->face).text);
}

/* True while item `index` of `count` is to be printed; says so when the rest is left out. */
static bool still_listed(size_t index, size_t count)
{
    if (index == MOST_LISTED && count > MOST_LISTED + 1) {
        print_entry("", "and %zu more", count - index);
        return false;
    }
    return index < count;
}

static size_t count_loads(const struct model *model, bool masses)
{
    size_t count = 0;
    for (size_t i = 0; i < model->load_count; i++) {
        count += is_mass(&model->loads[i]) == masses;
    }
    return count;
}

/* Either the added masses or the other loads. */
static void print_loads(const char *label, const struct model *model, bool masses)
{
    const size_t count = count_loads(model, masses);
    const struct model_load *load = model->loads;
    for (size_t i = 0; still_listed(i, count); i++, load++) {
        while (is_mass(load) != masses) {
            load++;
        }
        print_entry(i == 0 ? label : "", "%s", describe_placed_load(load).text);
    }
}

void print_structure_description(const struct model *model, double mass)
{
    print_title(model);
    for (size_t i = 0; still_listed(i, model->segment_count); i++) {
        const struct model_segment *segment = &model->segments[i];
        if (model->segment_count > 1) {
            print_segment(segment, i > 0 ? segment - 1 : NULL);
        } else {
            print_core_description("Core", segment->core);
        }
    }
    print_entry("Beam", "%zu cell%s, %s long%s%s", model->cells, plural(model->cells),
                show_m(model->length).text, isnan(mass) ? "" : ", ",
                describe_mass(model, mass).text);
    if (model->imperfection != MP_IMPERFECTION_NONE) {
        print_entry("", "imperfect by %s, as %s", show_mm(model->imperfection_amplitude).text,
                    model->imperfection == MP_IMPERFECTION_BOW ? "a bow" : "its buckling mode");
    }
    if (model->support_count == 0) {
        print_entry("Supports", "none");
    }
    for (size_t i = 0; still_listed(i, model->support_count); i++) {
        print_support(i == 0 ? "Supports" : "", &model->supports[i]);
    }
}

void print_model_description(const struct model *model, double mass, bool with_loads)
{
    print_structure_description(model, mass);
    print_entry_pair("Case", describe_case(model).text, describe_case_factors(model).text);
    print_loads("Added", model, true);
    if (count_loads(model, false) == 0) {
        print_entry("Loads", "none");
    } else if (with_loads) {
        print_loads("Loads", model, false);
    } else {
        print_entry("Loads", "not applied (see --loaded)");
    }
}

void print_file_warnings(const struct model *model)
{
    for (const struct model_warning *warning = model->warnings; warning; warning = warning->next) {
        print_entry("Warning", "%s: %s", warning->code, warning->message);
    }
}
