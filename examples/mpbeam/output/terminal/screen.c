/* SPDX-License-Identifier: MIT */
#include "output/terminal/screen.h"

#include "base/text.h"
#include "model/names.h"
#include "output/phrases.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LABEL_WIDTH = 12, TEXT_WIDTH = 68, LONGEST_ITEM = 24, MOST_LISTED = 3 };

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

void print_core_description(const char *label, const struct model_core *core)
{
    const mp_dimensions *cell = &core->dimensions;
    if (core->type == CORE_MATRIX) {
        print_entry(label, "matrix, for a cell %s long", show_mm(cell->length).text);
    } else if (core->type == CORE_CUSTOM) {
        print_entry(label, "custom, %zu members in a cell %s long and %s high", core->member_count,
                    show_mm(cell->length).text, show_mm(cell->height).text);
    } else {
        const bool rigid = cell->connection == MP_CONNECTION_RIGID;
        print_entry(label, "%s, cell %s long, %s high, %s wide%s", core_type_name(core->type),
                    show_mm(cell->length).text, show_mm(cell->height).text,
                    show_mm(cell->width).text, cell->theory == MP_TIMOSHENKO ? ", Timoshenko" : "");
        print_entry("", "faces %s, %s; core %s, %s; joints %s", show_mm(cell->face_thickness).text,
                    show(cell->face_modulus, "Pa").text, show_mm(cell->core_thickness).text,
                    show(cell->core_modulus, "Pa").text,
                    rigid ? "rigid" : show(cell->joint_stiffness, "N m/rad").text);
    }
}

static void print_support(const char *label, const struct model_support *support)
{
    print_entry(label, "%s at %s", describe_support(support).text, show_m(support->x).text);
}

static void print_load(const char *label, const struct model_load *load)
{
    if (load->type == LOAD_SELF_WEIGHT) {
        print_entry(label, "%s", describe_load(load).text);
    } else if (load->type == LOAD_DISTRIBUTED && load->q == load->q_end) {
        print_entry(label, "%s from %s to %s", describe_load(load).text, show_m(load->from).text,
                    show_m(load->to).text);
    } else if (load->type == LOAD_DISTRIBUTED) {
        print_entry(label, "q from %s at %s to %s at %s", show(load->q, "N/m").text,
                    show_m(load->from).text, show(load->q_end, "N/m").text, show_m(load->to).text);
    } else {
        print_entry(label, "%s at %s", describe_load(load).text, show_m(load->x).text);
    }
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

void print_model_description(const struct model *model, double mass, bool with_loads)
{
    print_title(model);
    for (size_t i = 0; still_listed(i, model->segment_count); i++) {
        const struct model_segment *segment = &model->segments[i];
        if (model->segment_count > 1) {
            print_entry("Segment", "%zu cell%s, from %s to %s", segment->cells,
                        plural(segment->cells), show_m(segment->from).text,
                        show_m(segment->to).text);
        }
        print_core_description(model->segment_count > 1 ? "" : "Core", segment->core);
    }
    print_entry("Beam", "%zu cell%s, %s long%s%s", model->cells, plural(model->cells),
                show_m(model->length).text, isnan(mass) ? "" : ", ",
                isnan(mass) ? "" : show_plain(mass, "k", "g").text);
    if (model->imperfection != MP_IMPERFECTION_NONE) {
        print_entry("", "imperfect by %s, as %s", show_mm(model->imperfection_amplitude).text,
                    model->imperfection == MP_IMPERFECTION_BOW ? "a bow" : "its buckling mode");
    }
    for (size_t i = 0; still_listed(i, model->support_count); i++) {
        print_support(i == 0 ? "Supports" : "", &model->supports[i]);
    }
    if (!with_loads || model->load_count == 0) {
        print_entry("Loads", "%s", model->load_count == 0 ? "none" : "not applied (see --loaded)");
    }
    for (size_t i = 0; with_loads && still_listed(i, model->load_count); i++) {
        print_load(i == 0 ? "Loads" : "", &model->loads[i]);
    }
}

void print_file_warnings(const struct model *model)
{
    for (const struct model_warning *warning = model->warnings; warning; warning = warning->next) {
        print_entry("Warning", "%s: %s", warning->code, warning->message);
    }
}
