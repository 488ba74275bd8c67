/* SPDX-License-Identifier: MIT */
#include "input/read_loads.h"

#include "base/limits.h"
#include "input/properties.h"
#include "model/combinations.h"

#define STANDARD_GRAVITY 9.80665

static void read_stretch(struct reader *reader, const struct node *map, struct model_load *load)
{
    load->from = read_position(reader, node_get(map, "from"), 0);
    load->to = read_position(reader, node_get(map, "to"), reader->model->length);
    if (reader->model->cells > 0 && load->from >= load->to) {
        reader_fail(reader, map, "'from' (%g m) must be to the left of 'to' (%g m)", load->from,
                    load->to);
    }
}

static void read_distributed(struct reader *reader, const struct node *map, struct model_load *load)
{
    expect_keys(reader, map, DISTRIBUTED_LOAD_KEYS);
    load->q = read_quantity(reader, required(reader, map, "q"), FORCE_PER_LENGTH, ANY_SIGN, 0);
    load->q_end =
        read_quantity(reader, node_get(map, "q_end"), FORCE_PER_LENGTH, ANY_SIGN, load->q);
    read_stretch(reader, map, load);
}

static void read_pressure(struct reader *reader, const struct node *map, struct model_load *load)
{
    expect_keys(reader, map, PRESSURE_KEYS);
    load->pressure = read_property(reader, required(reader, map, "p"), APPLIED_PRESSURE, 0);
    read_stretch(reader, map, load);
}

static void read_temperature(struct reader *reader, const struct node *map, struct model_load *load)
{
    expect_keys(reader, map, TEMPERATURE_KEYS);
    const struct node *top = node_get(map, "top");
    const struct node *bottom = node_get(map, "bottom");
    load->top = read_quantity(reader, top, TEMPERATURE_RISE, ANY_SIGN, 0);
    load->bottom = read_quantity(reader, bottom, TEMPERATURE_RISE, ANY_SIGN, 0);
    if (!top && !bottom) {
        reader_fail(reader, map, "give the rise in temperature at the faces, as top and bottom");
    }
}

static void read_mass(struct reader *reader, const struct node *map, struct model_load *load)
{
    static const char *const of_point[] = {"x", "mass", NULL};
    static const char *const of_stretch[] = {"from", "to", NULL};
    expect_keys(reader, map, MASS_KEYS);
    const struct node *per_length = node_get(map, "mass_per_length");
    for (const char *const *key = per_length ? of_point : of_stretch; *key; key++) {
        if (node_get(map, *key)) {
            reader_fail(reader, node_get(map, *key),
                        "give either 'mass' at an 'x', or 'mass_per_length' with 'from' and 'to'");
        }
    }
    if (per_length) {
        load->type = LOAD_DISTRIBUTED_MASS;
        load->mass_per_length = read_quantity(reader, per_length, MASS_PER_LENGTH, NOT_NEGATIVE, 0);
        read_stretch(reader, map, load);
    } else {
        load->mass = read_quantity(reader, required(reader, map, "mass"), MASS, NOT_NEGATIVE, 0);
        load->x = read_position(reader, required(reader, map, "x"), 0);
    }
}

static void read_point_load(struct reader *reader, const struct node *map, struct model_load *load)
{
    expect_keys(reader, map, POINT_LOAD_KEYS);
    load->x = read_position(reader, required(reader, map, "x"), 0);
    bool any = false;
    for (int field = 0; field < MP_FIELD_COUNT; field++) {
        const struct node *node = node_get(map, force_names[field]);
        load->force[field] =
            read_quantity(reader, node, field < MP_PHI ? FORCE : MOMENT, ANY_SIGN, 0);
        any = any || node;
    }
    if (!any) {
        reader_fail(reader, map, "this load has no force; give fx, fy, m_phi or m_psi");
    }
    const struct node *face = node_get(map, "face");
    if (face && !node_get(map, "fx") && !node_get(map, "fy") && !node_get(map, "m_psi")) {
        model_warn(
            reader->model, face, "unused_key",
            "has no effect, since m_phi always acts on both faces; m_psi is a moment on one");
    }
}

static void read_self_weight(struct reader *reader, const struct node *map, struct model_load *load)
{
    expect_keys(reader, map, SELF_WEIGHT_KEYS);
    const struct node *gravity = node_get(map, "gravity");
    load->gravity = read_quantity(reader, gravity, ACCELERATION, ANY_SIGN, STANDARD_GRAVITY);
    /* Other loads are positive up, so a minus here is probably a mistake. */
    if (load->gravity < 0) {
        reader_fail(reader, gravity, "gravity acts downward by itself; leave out the minus sign");
    } else if (load->gravity > 0) {
        load->gravity = read_property(reader, gravity, GRAVITY, STANDARD_GRAVITY);
    }
}

static void read_load(struct reader *reader, const struct node *map, struct model_load *load)
{
    static const struct word types[] = {{"distributed", LOAD_DISTRIBUTED},
                                        {"point", LOAD_POINT},
                                        {"self_weight", LOAD_SELF_WEIGHT},
                                        {"pressure", LOAD_PRESSURE},
                                        {"temperature", LOAD_TEMPERATURE},
                                        {"mass", LOAD_POINT_MASS},
                                        {"uniform", LOAD_DISTRIBUTED},
                                        {"udl", LOAD_DISTRIBUTED},
                                        {"line", LOAD_DISTRIBUTED},
                                        {"concentrated", LOAD_POINT},
                                        {"force", LOAD_POINT},
                                        {"moment", LOAD_POINT},
                                        {"gravity", LOAD_SELF_WEIGHT},
                                        {"weight", LOAD_SELF_WEIGHT},
                                        {"thermal", LOAD_TEMPERATURE},
                                        {"heat", LOAD_TEMPERATURE},
                                        {"added_mass", LOAD_POINT_MASS},
                                        {"point_mass", LOAD_POINT_MASS},
                                        {NULL, 0}};
    if (!node_get(map, "type")) { /* a misspelt 'type' is better reported as such */
        expect_keys(reader, map, ANY_LOAD_KEYS);
    }
    load->source = map;
    load->type = (enum load_type)read_word(reader, required(reader, map, "type"), types, 0);
    switch (load->type) {
    case LOAD_DISTRIBUTED:
        read_distributed(reader, map, load);
        break;
    case LOAD_POINT:
        read_point_load(reader, map, load);
        break;
    case LOAD_SELF_WEIGHT:
        read_self_weight(reader, map, load);
        break;
    case LOAD_PRESSURE:
        read_pressure(reader, map, load);
        break;
    case LOAD_TEMPERATURE:
        read_temperature(reader, map, load);
        break;
    case LOAD_POINT_MASS:
    case LOAD_DISTRIBUTED_MASS:
        read_mass(reader, map, load);
        break;
    }
    load->face = read_face_word(reader, node_get(map, "face"));
    load->has_position = node_get(map, "x") || node_get(map, "from") || node_get(map, "to");
}

struct model_load *read_loads(struct reader *reader, const struct node *list, size_t *count)
{
    const struct node *item = read_list(reader, list, MAX_LIST_ITEMS);
    struct model_load *loads =
        arena_allocate(reader->model->arena, item ? list->count : 0, sizeof *loads);
    for (*count = 0; item && !reader->failed; item = item->next, ++*count) {
        read_load(reader, item, &loads[*count]);
        if (loads[*count].type == LOAD_SELF_WEIGHT && find_self_weight(loads, *count)) {
            reader_fail(reader, item, "self-weight is listed twice; keep one");
        }
    }
    return loads;
}
