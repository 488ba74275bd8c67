/* SPDX-License-Identifier: MIT */
#include "output/report/cell.h"

#include "model/names.h"
#include "output/geometry.h"
#include "output/phrases.h"
#include "output/report/page.h"
#include "run/results.h"

#include <math.h>
#include <stdlib.h>

enum { WIDTH = 520, LEFT = 66, ROOM_ACROSS = 260, ROOM_UP = 190, ROW = 28, MOST_CELLS = 4 };

struct sheet {
    FILE *out;
    double scale;
    mp_point centre;
    struct box edges; /* of the cell */
};

static mp_point on_sheet(const struct sheet *sheet, mp_point point)
{
    return (mp_point){sheet->centre.x + sheet->scale * point.x,
                      sheet->centre.y - sheet->scale * point.y};
}

static void draw_double_arrow(FILE *out, mp_point a, mp_point b)
{
    svg_arrow(out, "dimension", between(a, b, 0.5), a);
    svg_arrow(out, "dimension", between(a, b, 0.5), b);
}

/* A width that is centred on the cell at its height `y`, written on the line at `row`. */
static void draw_width(const struct sheet *sheet, const char *name, double width, double y,
                       double row)
{
    const mp_point left = on_sheet(sheet, (mp_point){-width / 2, y});
    const mp_point right = on_sheet(sheet, (mp_point){width / 2, y});
    const bool below = row > left.y;
    svg_line(sheet->out, "guide", left, (mp_point){left.x, row + (below ? 3 : -3)});
    svg_line(sheet->out, "guide", right, (mp_point){right.x, row + (below ? 3 : -3)});
    draw_double_arrow(sheet->out, (mp_point){left.x, row}, (mp_point){right.x, row});
    svg_named_value(sheet->out, "middle", (mp_point){sheet->centre.x, row + (below ? 15 : -7)},
                    name, show_mm(width).text);
}

/* From the height of `bottom` to that of `top`, on the line at `column`. */
static void draw_rise(FILE *out, mp_point bottom, mp_point top, double column)
{
    const double past = column + (column < top.x ? -3 : 3);
    svg_line(out, "guide", top, (mp_point){past, top.y});
    svg_line(out, "guide", bottom, (mp_point){past, bottom.y});
    draw_double_arrow(out, (mp_point){column, top.y}, (mp_point){column, bottom.y});
}

static void draw_thickness(const struct sheet *sheet, const char *name, double thickness,
                           mp_point target, double y)
{
    const double x = sheet->edges.right + 20;
    svg_arrow(sheet->out, "dimension", (mp_point){x - 3, y}, target);
    svg_named_value(sheet->out, "start", (mp_point){x, y + 4}, name, show_mm(thickness).text);
}

/* A point on the right-hand side of the core. */
static mp_point point_on_core(const mp_dimensions *cell)
{
    switch (cell->shape) {
    case MP_SHAPE_HEXAGONAL:
        return (mp_point){(cell->hexagon_width + cell->flat_width) / 4, -3 * cell->height / 8};
    case MP_SHAPE_Y_FRAME:
        return (mp_point){(cell->opening_width + cell->flat_width) / 4, cell->leg_height / 2};
    case MP_SHAPE_CORRUGATED:
        return (mp_point){cell->length / 4, 0};
    default:
        return (mp_point){cell->length / 2, 0};
    }
}

static bool has_flat(const struct model_core *core)
{
    return core->type == CORE_HEXAGONAL || core->type == CORE_Y_FRAME;
}

static void draw_dimensions(const struct sheet *sheet, const struct model_core *core)
{
    const mp_dimensions *cell = &core->dimensions;
    const struct box edges = sheet->edges;
    const double half = cell->height / 2;
    const bool y_frame = core->type == CORE_Y_FRAME;
    draw_width(sheet, "length", cell->length, -half,
               edges.bottom + (has_flat(core) ? 2 : 1) * ROW - 8);
    draw_rise(sheet->out, (mp_point){edges.left, edges.bottom}, (mp_point){edges.left, edges.top},
              edges.left - 20);
    svg_upright_text(sheet->out, (mp_point){edges.left - 26, sheet->centre.y}, "height",
                     show_mm(cell->height).text);
    if (core->type == CORE_CUSTOM) {
        return;
    }
    const mp_point target = on_sheet(sheet, point_on_core(cell));
    const double core_label_y = fmax(target.y, edges.top + 6);
    draw_thickness(sheet, "face_thickness", cell->face_thickness,
                   (mp_point){edges.right + 2, edges.top - 2}, edges.top - 12);
    draw_thickness(sheet, "core_thickness", cell->core_thickness,
                   (mp_point){target.x + 3, target.y}, core_label_y);
    const double flat_y = y_frame ? cell->leg_height - half : -half / 2;
    if (has_flat(core)) {
        draw_width(sheet, "flat_width", cell->flat_width, flat_y, edges.bottom + ROW - 10);
        draw_width(sheet, y_frame ? "opening_width" : "hexagon_width",
                   y_frame ? cell->opening_width : cell->hexagon_width, half, edges.top - 26);
    }
    if (y_frame) {
        const mp_point top = on_sheet(sheet, (mp_point){cell->flat_width / 2, flat_y});
        const double label_y = fmax((top.y + edges.bottom) / 2, core_label_y + LINE_HEIGHT);
        draw_rise(sheet->out, (mp_point){edges.right, edges.bottom}, top, edges.right + 13);
        svg_named_value(sheet->out, "start", (mp_point){edges.right + 20, label_y + 4},
                        "leg_height", show_mm(cell->leg_height).text);
    }
}

/* Returns true if some end is hinged or sprung. */
static bool draw_members(const struct sheet *sheet, const mp_core *core)
{
    const size_t count = core_info(core).member_count;
    mp_point *nodes = core_nodes(core);
    for (size_t i = 0; i < count; i++) {
        const mp_member member = core_member(core, i);
        fprintf(sheet->out, "<g stroke-width=\"%.1f\">",
                fmin(fmax(sheet->scale * member.thickness, 1.2), 14));
        svg_line(sheet->out, "member", on_sheet(sheet, nodes[member.start]),
                 on_sheet(sheet, nodes[member.end]));
        fputs("</g>", sheet->out);
    }
    bool released = false;
    for (size_t i = 0; i < 2 * count; i++) {
        const mp_member member = core_member(core, i / 2);
        const struct member_end end = member_end(&member, i % 2);
        const mp_point at = on_sheet(sheet, nodes[end.node]);
        const mp_point other = on_sheet(sheet, nodes[member_end(&member, 1 - i % 2).node]);
        if (end.released) {
            svg_circle(sheet->out, end.stiffness > 0 ? "spring" : "pin",
                       displaced(at, direction(at, other), fmin(9, distance(at, other) / 3)), 4);
            released = true;
        }
    }
    free(nodes);
    return released;
}

static bool draw_cell(FILE *out, const struct model_core *description, const mp_core *core)
{
    const mp_dimensions *cell = &description->dimensions;
    struct sheet sheet = {out, .scale = fmin(ROOM_ACROSS / cell->length, ROOM_UP / cell->height)};
    const mp_point half = {sheet.scale * cell->length / 2, sheet.scale * cell->height / 2};
    /* The upright label of a flat cell reaches past its faces. */
    const double room = fmax(half.y + (has_flat(description) ? 48 : 26), 66);
    sheet.centre = (mp_point){LEFT + fmax(half.x, 30), room};
    sheet.edges = (struct box){sheet.centre.x - half.x, room - half.y, sheet.centre.x + half.x,
                               room + half.y};
    svg_begin(out, "cell", WIDTH, 2 * room + (has_flat(description) ? 22 : 16),
              "One cell, with its dimensions");
    draw_dimensions(&sheet, description);
    const bool released = draw_members(&sheet, core);
    svg_end(out);
    return released;
}

static void put_property(FILE *out, const char *name, const char *value)
{
    fputs("<tr>", out);
    put_tagged(out, "td", "%s", name);
    put_tagged(out, "td", "%s", value);
    fputs("</tr>\n", out);
}

static void put_quantity(FILE *out, const char *name, double value, const char *unit)
{
    char plain[64];
    snprintf(plain, sizeof plain, "%.5g %s", value, unit);
    if (value > 0) {
        put_property(out, name, unit[0] == 'k' ? plain : show(value, unit).text);
    }
}

static void put_properties(FILE *out, const struct model_core *core, const mp_core_info *info)
{
    const mp_dimensions *cell = &core->dimensions;
    fputs("<table>\n", out);
    put_property(out, "type", core_type_name(core->type));
    put_quantity(out, "length", core->type == CORE_MATRIX ? info->length : 0, "m");
    if (core->type < CORE_CUSTOM) {
        put_quantity(out, "width", cell->width, "m");
        put_quantity(out, "face_modulus", cell->face_modulus, "Pa");
        put_quantity(out, "core_modulus", cell->core_modulus, "Pa");
        put_property(out, "joints",
                     cell->connection == MP_CONNECTION_RIGID ? "rigid"
                     : cell->joint_stiffness == 0            ? "hinged"
                                                  : show(cell->joint_stiffness, "N m/rad").text);
        put_property(out, "theory",
                     cell->theory == MP_TIMOSHENKO ? "Timoshenko" : "Euler-Bernoulli");
        put_quantity(out, "yield_stress", cell->yield_stress, "Pa");
    }
    if (core->type != CORE_MATRIX) {
        put_property(out, "edges", edges_name(info->edges));
    }
    put_quantity(out, "mass", info->mass_per_length, "kg/m");
    put_quantity(out, "EA", info->axial_stiffness, "N");
    put_quantity(out, "EI", info->bending_stiffness, "N m\u00B2");
    put_quantity(out, "GAs", info->shear_stiffness, "N");
    fputs("</table>\n", out);
}

static void put_matrix(FILE *out, const double *stiffness)
{
    static const char *const resultants[] = {"N", "M", "Qs", "Qa", "P"};
    table_begin(out, (const char *const[]){"C, in SI units", "ux'", "phi'", "uy' + phi",
                                           "uy' - phi - 2 psi", "psi'", NULL});
    for (size_t row = 0; table_row(out, row, MP_STRAIN_COUNT); row++) {
        put_tagged(out, "td", "%s", resultants[row]);
        for (size_t column = 0; column < MP_STRAIN_COUNT; column++) {
            put_tagged(out, "td", "%.7g", stiffness[row * MP_STRAIN_COUNT + column]);
        }
    }
}

/* A custom cell has no named dimensions, so its members are listed. */
static void put_members(FILE *out, const mp_core *core)
{
    mp_point *nodes = core_nodes(core);
    table_begin(out, (const char *const[]){"Member", "from (mm)", "to (mm)", "thickness", "EA",
                                           "EI", NULL});
    for (size_t i = 0; table_row(out, i, core_info(core).member_count); i++) {
        const mp_member member = core_member(core, i);
        put_tagged(out, "td", "%zu", i);
        for (size_t side = 0; side < 2; side++) {
            const mp_point at = nodes[member_end(&member, side).node];
            put_tagged(out, "td", "%.5g, %.5g", 1000 * at.x, 1000 * at.y);
        }
        put_tagged(out, "td", "%s", member.thickness > 0 ? show_mm(member.thickness).text : "-");
        put_tagged(out, "td", "%s", show(member.axial_stiffness, "N").text);
        put_tagged(out, "td", "%s", show(member.bending_stiffness, "N m\u00B2").text);
    }
    free(nodes);
}

static void put_cell(FILE *out, const struct model_core *description, const mp_core *core)
{
    const mp_core_info info = core_info(core);
    if (description->type == CORE_MATRIX) {
        put_matrix(out, info.stiffness);
        put_properties(out, description, &info);
        return;
    }
    fputs("<div class=\"beside\">\n", out);
    const bool released = draw_cell(out, description, core);
    put_properties(out, description, &info);
    fputs("</div>\n", out);
    if (released) {
        put_tagged(out, "p class=\"note\"",
                   "A filled circle is a rotational spring, and an open one a hinge.");
    }
    if (description->type == CORE_CUSTOM) {
        put_members(out, core);
    }
}

/* The first segment that has the same core as this one. */
static size_t first_like(const struct model *model, size_t segment)
{
    size_t first = 0;
    while (model->segments[first].core != model->segments[segment].core) {
        first++;
    }
    return first;
}

void put_cell_chapter(FILE *out, const struct run *run)
{
    const struct model *model = run->model;
    chapter_begin(out, "cell", model->segment_count > 1 ? "Cells" : "Cell");
    size_t cores = 0;
    for (size_t i = 0; i < model->segment_count; i++) {
        if (first_like(model, i) != i || cores++ >= MOST_CELLS) {
            continue;
        }
        size_t others = 0;
        for (size_t j = i + 1; j < model->segment_count; j++) {
            others += model->segments[j].core == model->segments[i].core;
        }
        char also[64] = "";
        if (others > 0) {
            snprintf(also, sizeof also, ", and in %zu more segment%s", others, plural(others));
        }
        if (model->segment_count > 1) {
            put_tagged(out, "h3", "From %s to %s%s", show_m(model->segments[i].from).text,
                       show_m(model->segments[i].to).text, also);
        }
        put_cell(out, model->segments[i].core, run->cores[i]);
    }
    if (cores > MOST_CELLS) {
        put_tagged(out, "p class=\"note\"", "%zu more are not drawn.", cores - MOST_CELLS);
    }
    chapter_end(out);
}
