/* SPDX-License-Identifier: MIT */
#include "output/report/beam.h"

#include "base/text.h"
#include "output/report/axis.h"
#include "output/report/page.h"
#include "run/results.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_SYMBOLS = 100, MOST_MEMBERS = 1500, LABEL_ROWS = 3, ARROW_GAP = 22 };
enum { DISTRIBUTED_HEIGHT = 26, FORCE_HEIGHT = 44 };

struct sketch {
    FILE *out;
    struct axis x;
    double top, middle, bottom; /* of the beam */
    double y_scale;
    struct box labels[2 * MOST_SYMBOLS];
    size_t label_count;
};

/* Takes the first free row from `y` on, in steps of `rise`. A label that finds no room is left out,
 * since the table below lists it too. */
static void place_label(struct sketch *sketch, const char *text, double target, double y,
                        double rise)
{
    const double half = text_width(text) / 2 + 3;
    const double x = fmin(fmax(target, half), PAGE_WIDTH - half);
    for (unsigned row = 0; row < LABEL_ROWS && *text && 2 * half < PAGE_WIDTH; row++) {
        const double baseline = y + row * rise;
        const struct box box = {x - half, baseline - LINE_HEIGHT + 1, x + half, baseline};
        bool is_free = box.top >= -3;
        for (size_t i = 0; i < sketch->label_count; i++) {
            const struct box *other = &sketch->labels[i];
            is_free &= box.right <= other->left || other->right <= box.left ||
                       box.bottom <= other->top || other->bottom <= box.top;
        }
        if (is_free) {
            sketch->labels[sketch->label_count++] = box;
            svg_text(sketch->out, "middle", (mp_point){x, baseline}, "%s", text);
            if (x != target && rise < 0) { /* pushed aside by the edge of the page */
                svg_line(sketch->out, "guide", (mp_point){target, baseline + 4},
                         (mp_point){target, sketch->top});
            }
            return;
        }
    }
}

static void draw_cells(const struct sketch *sketch, const struct model_segment *segment,
                       const mp_core *core)
{
    const mp_core_info info = core_info(core);
    mp_point *nodes = core_nodes(core);
    for (size_t i = 0; i < info.member_count * segment->cells; i++) {
        const size_t cell = i / info.member_count;
        const double centre = segment->from + ((double)cell + 0.5) * info.length;
        const mp_member member = core_member(core, i % info.member_count);
        mp_point ends[] = {nodes[member.start], nodes[member.end]};
        for (size_t side = 0; side < 2; side++) {
            ends[side] = (mp_point){axis_pixel(&sketch->x, centre + ends[side].x),
                                    sketch->middle - sketch->y_scale * ends[side].y};
        }
        svg_path(sketch->out, "member", ends, 2);
    }
    free(nodes);
}

static void draw_body(const struct sketch *sketch, const struct run *run)
{
    const struct model *model = run->model;
    size_t members = 0;
    for (size_t i = 0; i < model->segment_count; i++) {
        members += model->segments[i].cells * core_info(run->cores[i]).member_count;
    }
    for (size_t i = 0; i < model->segment_count; i++) {
        const struct model_segment *segment = &model->segments[i];
        const mp_core_info info = core_info(run->cores[i]);
        const double half =
            info.height > 0 ? sketch->y_scale * info.height / 2 : sketch->bottom - sketch->middle;
        const struct box box = {axis_pixel(&sketch->x, segment->from), sketch->middle - half,
                                axis_pixel(&sketch->x, segment->to), sketch->middle + half};
        if (info.member_count > 0 && members <= MOST_MEMBERS &&
            box.right - box.left >= 5 * (double)segment->cells) {
            draw_cells(sketch, segment, run->cores[i]);
        } else {
            svg_box(sketch->out, "body", box);
        }
    }
}

/* A line with hatching on the side that `away` points to. */
static void draw_ground(FILE *out, mp_point centre, mp_point away, int half)
{
    const mp_point along = {fabs(away.y), fabs(away.x)};
    svg_line(out, "support", (mp_point){centre.x - half * along.x, centre.y - half * along.y},
             (mp_point){centre.x + half * along.x, centre.y + half * along.y});
    for (int offset = 5 - half; offset <= half; offset += 5) {
        const mp_point root = {centre.x + offset * along.x, centre.y + offset * along.y};
        svg_line(out, "rule", root,
                 (mp_point){root.x + 5 * (away.x - along.x), root.y + 5 * (away.y - along.y)});
    }
}

static void draw_support(const struct sketch *sketch, const struct model_support *support)
{
    FILE *out = sketch->out;
    const double x = axis_pixel(&sketch->x, support->x);
    const double y = sketch->bottom;
    const unsigned fixed = support->held | support->moved;
    const double side = 2 * x < PLOT_LEFT + PLOT_RIGHT ? -1 : 1;
    const int half = (int)(sketch->bottom - sketch->middle) + 10;
    if (fixed == MP_CLAMPED || fixed == MP_GUIDED) {
        const double gap = fixed == MP_GUIDED ? 5 * side : 0;
        svg_line(out, "support", (mp_point){x, sketch->top - 4}, (mp_point){x, y + 4});
        draw_ground(out, (mp_point){x + gap, sketch->middle}, (mp_point){side, 0}, half);
    } else if (fixed == MP_PINNED || fixed == MP_ROLLER) {
        const mp_point triangle[] = {{x, y}, {x + 8, y + 13}, {x - 8, y + 13}, {x, y}};
        svg_path(out, "support solid", triangle, COUNT_OF(triangle));
        draw_ground(out, (mp_point){x, y + (fixed == MP_ROLLER ? 18 : 13)}, (mp_point){0, 1}, 13);
    } else if (support->sprung & MP_HOLD_UY) {
        const mp_point coil[] = {{x, y},          {x, y + 3},      {x + 5, y + 5}, {x - 5, y + 8},
                                 {x + 5, y + 11}, {x - 5, y + 14}, {x, y + 16},    {x, y + 19}};
        svg_path(out, "support", coil, COUNT_OF(coil));
        draw_ground(out, (mp_point){x, y + 19}, (mp_point){0, 1}, 13);
    } else {
        svg_box(out, "support solid", (struct box){x - 6, y, x + 6, y + 12});
    }
}

static void draw_moment(const struct sketch *sketch, double x, double radius, bool clockwise)
{
    enum { POINTS = 16 };
    mp_point arc[POINTS];
    for (size_t i = 0; i < POINTS; i++) {
        const double angle = (clockwise ? 1 : -1) * (4.4 * (double)i / (POINTS - 1) - 2.2);
        arc[i] = (mp_point){x + radius * sin(angle), sketch->middle - radius * cos(angle)};
    }
    svg_path(sketch->out, "load open", arc, POINTS - 1);
    svg_arrow(sketch->out, "load", arc[POINTS - 3], arc[POINTS - 1]);
}

static void draw_vertical_force(const struct sketch *sketch, double x, double height, bool up)
{
    const mp_point foot = {x, sketch->top - 1};
    const mp_point head = {x, sketch->top - height};
    svg_arrow(sketch->out, "load", up ? foot : head, up ? head : foot);
}

static void draw_point_load(const struct sketch *sketch, const struct model_load *load)
{
    const double x = axis_pixel(&sketch->x, load->x);
    if (load->force[MP_UY] != 0) {
        draw_vertical_force(sketch, x, FORCE_HEIGHT, load->force[MP_UY] > 0);
    }
    if (load->force[MP_UX] != 0) {
        const double side = 2 * x < PLOT_LEFT + PLOT_RIGHT ? -1 : 1;
        const mp_point inner = {x, sketch->middle};
        const mp_point outer = {x + 38 * side, sketch->middle};
        const bool outward = load->force[MP_UX] * side > 0;
        svg_arrow(sketch->out, "load", outward ? inner : outer, outward ? outer : inner);
    }
    if (load->force[MP_PHI] != 0) {
        draw_moment(sketch, x, 22, load->force[MP_PHI] > 0);
    }
    if (load->force[MP_PSI] != 0) {
        draw_moment(sketch, x, 14, load->force[MP_PSI] < 0);
    }
}

static void draw_distributed_load(const struct sketch *sketch, const struct model_load *load,
                                  double largest)
{
    const double from = axis_pixel(&sketch->x, load->from);
    const double to = axis_pixel(&sketch->x, load->to);
    const double start = DISTRIBUTED_HEIGHT * load->q / largest;
    const double end = DISTRIBUTED_HEIGHT * load->q_end / largest;
    const mp_point first = {from, sketch->top - fabs(start)};
    const mp_point reversal = {from + (to - from) * start / (start - end), sketch->top};
    const mp_point outline[] = {{from, sketch->top},
                                first,
                                start * end < 0 ? reversal : first,
                                {to, sketch->top - fabs(end)},
                                {to, sketch->top}};
    svg_path(sketch->out, "spread", outline, COUNT_OF(outline));
    const long gaps = lround(ceil((to - from) / ARROW_GAP));
    for (long i = 0; i <= gaps; i++) {
        const double share = (double)i / (double)gaps;
        const double height = start + share * (end - start);
        if (fabs(height) >= 8) {
            draw_vertical_force(sketch, from + share * (to - from), fabs(height), height > 0);
        }
    }
}

static void draw_loads(struct sketch *sketch, const struct model *model)
{
    const size_t count = model->load_count < MOST_SYMBOLS ? model->load_count : MOST_SYMBOLS;
    double largest = 0;
    double label_y = sketch->top - DISTRIBUTED_HEIGHT - 6;
    for (size_t i = 0; i < count; i++) {
        const struct model_load *load = &model->loads[i];
        largest = fmax(largest, fmax(fabs(load->q), fabs(load->q_end)));
        label_y = load->force[MP_UY] != 0 ? sketch->top - FORCE_HEIGHT - 6 : label_y;
    }
    for (size_t i = 0; i < count; i++) {
        const struct model_load *load = &model->loads[i];
        double x = model->length / 2;
        if (load->type == LOAD_POINT) {
            draw_point_load(sketch, load);
            x = load->x;
        } else if (load->type == LOAD_DISTRIBUTED && largest > 0) {
            draw_distributed_load(sketch, load, largest);
            x = (load->from + load->to) / 2;
        }
        place_label(sketch, describe_load(load).text, axis_pixel(&sketch->x, x), label_y,
                    -LINE_HEIGHT);
    }
}

static void draw_beam(FILE *out, const struct run *run)
{
    const struct model *model = run->model;
    double height = 0;
    for (size_t i = 0; i < model->segment_count; i++) {
        height = fmax(height, core_info(run->cores[i]).height);
    }
    const double depth = fmin(fmax((PLOT_RIGHT - PLOT_LEFT) * height / model->length, 12), 60);
    const double label_rows = fmin((double)model->load_count, LABEL_ROWS);
    const double top = FORCE_HEIGHT + 4 + label_rows * LINE_HEIGHT;
    struct sketch sketch = {.out = out,
                            .x = beam_axis(model->length),
                            .top = top,
                            .middle = top + depth / 2,
                            .bottom = top + depth,
                            .y_scale = height > 0 ? depth / height : 0};
    const double label_y = sketch.bottom + 38;
    const double axis_y = label_y + (LABEL_ROWS - 1) * LINE_HEIGHT + 6;
    svg_begin(out, "beam", PAGE_WIDTH, axis_y + AXIS_HEIGHT, "The beam, its supports and loads");
    draw_body(&sketch, run);
    for (size_t i = 0; i < model->support_count && i < MOST_SYMBOLS; i++) {
        const struct model_support *support = &model->supports[i];
        draw_support(&sketch, support);
        place_label(&sketch, describe_support(support).text, axis_pixel(&sketch.x, support->x),
                    label_y, LINE_HEIGHT);
    }
    draw_loads(&sketch, model);
    draw_axis(out, &sketch.x, axis_y, "x");
    svg_end(out);
}

static void put_lists(FILE *out, const struct model *model)
{
    table_begin(out, (const char *const[]){"Support", "Where", NULL});
    for (size_t i = 0; table_row(out, i, model->support_count); i++) {
        put_tagged(out, "td", "%s", describe_support(&model->supports[i]).text);
        put_tagged(out, "td", "%s", show_m(model->supports[i].x).text);
    }
    if (model->load_count == 0) {
        put_tagged(out, "p", "There are no loads.");
        return;
    }
    table_begin(out, (const char *const[]){"Load", "Where", NULL});
    for (size_t i = 0; table_row(out, i, model->load_count); i++) {
        const struct model_load *load = &model->loads[i];
        put_tagged(out, "td", "%s", describe_load(load).text);
        if (load->type == LOAD_DISTRIBUTED) {
            put_tagged(out, "td", "%s to %s", show_m(load->from).text, show_m(load->to).text);
        } else {
            put_tagged(out, "td", "%s",
                       load->type == LOAD_POINT ? show_m(load->x).text : "every member");
        }
    }
}

void put_beam_chapter(FILE *out, const struct run *run)
{
    const struct model *model = run->model;
    char heading[128];
    snprintf(heading, sizeof heading, "Beam: %zu cell%s, %s long", model->cells,
             plural(model->cells), show_m(model->length).text);
    chapter_begin(out, "beam", heading);
    draw_beam(out, run);
    if (model->support_count > MOST_SYMBOLS || model->load_count > MOST_SYMBOLS) {
        put_tagged(out, "p class=\"note\"", "Only the first %d supports and loads are drawn.",
                   MOST_SYMBOLS);
    }
    if (model->imperfection != MP_IMPERFECTION_NONE) {
        put_tagged(out, "p", "It is imperfect by %s, in the shape of %s.",
                   show_mm(model->imperfection_amplitude).text,
                   model->imperfection == MP_IMPERFECTION_BOW ? "a bow" : "its buckling mode");
    }
    put_lists(out, model);
    chapter_end(out);
}
