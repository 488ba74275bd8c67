/* SPDX-License-Identifier: MIT */
#include "output/report/beam.h"

#include "output/loads.h"
#include "output/report/load_symbols.h"
#include "output/report/page.h"
#include "output/report/support_symbols.h"
#include "run/results.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_MEMBERS = 1500 };
enum { LEAST_DEPTH = 12, MOST_DEPTH = 240 }; /* of the beam, in pixels */

static bool has_arcs(const struct model_core *core)
{
    bool found = false;
    for (size_t i = 0; core->type == CORE_CUSTOM && i < core->member_count; i++) {
        found |= core->members[i].arc_angle != 0;
    }
    return found;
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

/* Cells with arcs are drawn only to scale, since a ring would pass for an ellipse. */
static void draw_body(const struct sketch *sketch, const struct run *run, bool to_scale)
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
            box.right - box.left >= 5 * (double)segment->cells &&
            (to_scale || !has_arcs(segment->core))) {
            draw_cells(sketch, segment, run->cores[i]);
        } else {
            svg_box(sketch->out, "body", box);
        }
    }
}

/* What is drawn on one side of the beam. */
struct side {
    double height; /* of the tallest symbol */
    size_t labels;
};

static struct side measure_side(const struct model *model, mp_face face)
{
    struct side side = {SUPPORT_HEIGHT, 0};
    for (size_t i = 0; i < model->load_count && i < MOST_SYMBOLS; i++) {
        if (outward(model->loads[i].face) == outward(face)) {
            side.height = fmax(side.height, load_symbol_height(&model->loads[i]));
            side.labels++;
        }
    }
    for (size_t i = 0; i < model->support_count && i < MOST_SYMBOLS; i++) {
        side.labels += model->supports[i].face == face;
    }
    return side;
}

static void draw_beam(FILE *out, const struct run *run)
{
    const struct model *model = run->model;
    double height = 0;
    double width = 0;
    for (size_t i = 0; i < model->segment_count; i++) {
        height = fmax(height, core_info(run->cores[i]).height);
        width = fmax(width, core_info(run->cores[i]).width);
    }
    const double true_depth = (PLOT_RIGHT - PLOT_LEFT) * height / model->length;
    const double depth = fmin(fmax(true_depth, LEAST_DEPTH), MOST_DEPTH);
    const bool to_scale = depth == true_depth;
    const struct side above = measure_side(model, MP_FACE_TOP);
    const double top = above.height + 4 + fmin((double)above.labels, LABEL_ROWS) * LINE_HEIGHT;
    struct sketch sketch = {.out = out,
                            .model = model,
                            .x = beam_axis(model->length),
                            .top = top,
                            .middle = top + depth / 2,
                            .bottom = top + depth,
                            .y_scale = height > 0 ? depth / height : 0,
                            .labels_above = top - above.height - 6,
                            .labels_below =
                                top + depth + measure_side(model, MP_FACE_BOTTOM).height + 14};
    const double axis_y = sketch.labels_below + (LABEL_ROWS - 1) * LINE_HEIGHT + 6;
    svg_begin(out, "beam", PAGE_WIDTH, axis_y + AXIS_HEIGHT, "The beam, its supports and loads");
    draw_body(&sketch, run, to_scale);
    for (size_t i = 0; i < model->support_count && i < MOST_SYMBOLS; i++) {
        draw_support(&sketch, &model->supports[i]);
    }
    draw_loads(&sketch, width);
    draw_axis(out, &sketch.x, axis_y, "x");
    svg_end(out);
    if (height > 0 && !to_scale) {
        put_tagged(out, "p class=\"note\"",
                   "This drawing is not to scale: its depth is %s %.3g times.",
                   depth > true_depth ? "enlarged" : "reduced",
                   fmax(depth / true_depth, true_depth / depth));
    }
}

static void put_place(FILE *out, const char *along, mp_face face)
{
    put_tagged(out, "td", "%s%s%s", along, face == MP_FACE_DEFAULT ? "" : ", ",
               describe_face(face));
}

static void put_lists(FILE *out, const struct model *model)
{
    table_begin(out, (const char *const[]){"Support", "Where", NULL});
    for (size_t i = 0; table_row(out, i, model->support_count); i++) {
        put_tagged(out, "td", "%s", describe_support(&model->supports[i]).text);
        put_place(out, show_m(model->supports[i].x).text, model->supports[i].face);
    }
    const struct phrase name = describe_case(model);
    const struct phrase factors = describe_case_factors(model);
    if (*name.text) {
        put_tagged(out, "p", "Load case: %s%s%s.", name.text, *factors.text ? "; " : "",
                   factors.text);
    }
    if (model->load_count == 0) {
        put_tagged(out, "p", "There are no loads.");
        return;
    }
    table_begin(out, (const char *const[]){"Load", "Where", NULL});
    for (size_t i = 0; table_row(out, i, model->load_count); i++) {
        const struct model_load *load = &model->loads[i];
        char along[128] = "every member";
        if (is_along_stretch(load)) {
            snprintf(along, sizeof along, "%s to %s", show_m(load->from).text,
                     show_m(load->to).text);
        } else if (load->type == LOAD_POINT || load->type == LOAD_POINT_MASS) {
            snprintf(along, sizeof along, "%s", show_m(load->x).text);
        }
        put_tagged(out, "td", "%s", describe_load(load).text);
        put_place(out, along, load->face);
    }
    if (total_added_mass(model) > 0 && !has_load(model, LOAD_SELF_WEIGHT)) {
        put_tagged(out, "p class=\"note\"",
                   "The model has no self_weight, so the added mass does not load the beam.");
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
