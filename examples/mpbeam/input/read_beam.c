/* SPDX-License-Identifier: MIT */
#include "input/read_beam.h"

#include "base/limits.h"
#include "input/properties.h"
#include "input/read_core.h"
#include "warnings/overridden.h"

#include <math.h>

/* A segment's core is whole if it has a type, and otherwise lists what differs from `core`. */
static const struct model_core *read_segment_core(struct reader *reader, struct node *map)
{
    const struct model_core *common = &reader->model->core;
    if (!map || map->kind == NODE_NULL) {
        return common;
    }
    struct arena *arena = reader->model->arena;
    if (map->kind == NODE_MAP && !node_get(map, "type")) {
        if (common->member_count * reader->model->segment_count > MAX_INHERITED_MEMBERS) {
            reader_fail(reader, map, "the segments are past the limit of %d members in all",
                        MAX_INHERITED_MEMBERS);
            return common;
        }
        node_inherit(arena, map, common->source);
    }
    struct model_core *core = arena_allocate(arena, 1, sizeof *core);
    read_core(reader, map, core);
    return core;
}

static void append_segment(struct reader *reader, const struct node *map,
                           const struct model_core *core)
{
    struct model *model = reader->model;
    const struct node *count = required(reader, map, "cells");
    const size_t cells = read_count(reader, count, MAX_CELLS, 1);
    const double from = model->length;
    model->cells += cells;
    model->length += (double)cells * core->dimensions.length;
    model->segments[model->segment_count++] =
        (struct model_segment){map, core, cells, from, model->length};
    if (!isfinite(model->length)) {
        reader_fail(reader, map, "the beam is too long to compute with; check the cell's length");
    } else if (model->cells > MAX_CELLS) {
        reader_fail(reader, map, "%zu cells in all are past the limit of %d", model->cells,
                    MAX_CELLS);
    }
}

static void read_segments(struct reader *reader, const struct node *list)
{
    static const char *const keys[] = {"cells", "core", NULL};
    struct model *model = reader->model;
    const struct node *item = read_list(reader, list, MAX_SEGMENTS);
    if (!item) {
        reader_fail(reader, list, "list at least one segment, such as '- {cells: 12}'");
        return;
    }
    model->segments = arena_allocate(reader->model->arena, list->count, sizeof *model->segments);
    warn_of_overridden_core(model, list);
    for (; item && !reader->failed; item = item->next) {
        expect_keys(reader, item, keys);
        append_segment(reader, item, read_segment_core(reader, node_entry(item, "core")));
    }
}

static void read_imperfection(struct reader *reader, const struct node *map)
{
    static const char *const keys[] = {"shape", "amplitude", NULL};
    static const struct word shapes[] = {{"bow", MP_IMPERFECTION_BOW},
                                         {"mode", MP_IMPERFECTION_MODE},
                                         {"sine", MP_IMPERFECTION_BOW},
                                         {"buckling_mode", MP_IMPERFECTION_MODE},
                                         {NULL, 0}};
    struct model *model = reader->model;
    expect_keys(reader, map, keys);
    const int shape = read_word(reader, node_get(map, "shape"), shapes, MP_IMPERFECTION_BOW);
    const double amplitude = read_offset(reader, required(reader, map, "amplitude"));
    model->imperfection = amplitude != 0 ? (mp_imperfection)shape : MP_IMPERFECTION_NONE;
    model->imperfection_amplitude = amplitude;
}

void read_beam(struct reader *reader, const struct node *map)
{
    static const char *const keys[] = {"cells", "segments", "imperfection", NULL};
    struct model *model = reader->model;
    expect_keys(reader, map, keys);
    if (!map || reader->failed) {
        return;
    }
    const struct node *segments = node_get(map, "segments");
    if (segments && node_get(map, "cells")) {
        reader_fail(reader, segments, "give either cells or segments, not both");
    } else if (segments) {
        read_segments(reader, segments);
    } else {
        model->segments = arena_allocate(reader->model->arena, 1, sizeof *model->segments);
        append_segment(reader, map, &model->core);
    }
    read_imperfection(reader, node_get(map, "imperfection"));
}
