/* SPDX-License-Identifier: MIT */
#include "model/combinations.h"

#include "base/tuning.h"

#include <assert.h>
#include <math.h>

static bool is_at_point(const struct model_load *load)
{
    return load->type == LOAD_POINT || load->type == LOAD_POINT_MASS;
}

struct extent case_extent(const struct model_case *load_case)
{
    struct extent extent = {HUGE_VAL, -HUGE_VAL};
    for (size_t i = 0; i < load_case->load_count; i++) {
        const struct model_load *load = &load_case->loads[i];
        if (load->has_position) {
            extent.from = fmin(extent.from, is_at_point(load) ? load->x : load->from);
            extent.to = fmax(extent.to, is_at_point(load) ? load->x : load->to);
        }
    }
    return extent.from <= extent.to ? extent : (struct extent){0, 0};
}

const struct model_load *find_self_weight(const struct model_load *loads, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (loads[i].type == LOAD_SELF_WEIGHT) {
            return &loads[i];
        }
    }
    return NULL;
}

struct self_weight combination_self_weight(const struct model *model,
                                           const struct model_combination *combination)
{
    struct self_weight found = {find_self_weight(model->loads, model->load_count), 1};
    for (size_t i = 0; i < model->case_count && !found.load; i++) {
        if (combination->factors[i] != 0) {
            found.load = find_self_weight(model->cases[i].loads, model->cases[i].load_count);
            found.factor = combination->factors[i];
        }
    }
    return found;
}

static struct model_load factored(struct model_load load, double factor)
{
    load.q *= factor;
    load.q_end *= factor;
    for (int field = 0; field < MP_FIELD_COUNT; field++) {
        load.force[field] *= factor;
    }
    load.gravity *= factor;
    load.pressure *= factor;
    load.top *= factor;
    load.bottom *= factor;
    return load;
}

static struct model_load weight_of(const struct model_load *mass, double gravity)
{
    struct model_load weight = *mass;
    weight.mass = weight.mass_per_length = 0;
    if (mass->type == LOAD_POINT_MASS) {
        weight.type = LOAD_POINT;
        weight.force[MP_UY] = -gravity * mass->mass;
    } else {
        weight.type = LOAD_DISTRIBUTED;
        weight.q = weight.q_end = -gravity * mass->mass_per_length;
    }
    return weight;
}

/* Points this close are the same point. It is never less than the library's own tolerance. */
static double position_tolerance(const struct model *model)
{
    double longest_cell = 0;
    for (size_t i = 0; i < model->segment_count; i++) {
        longest_cell = fmax(longest_cell, model->segments[i].core->dimensions.length);
    }
    return POSITION_TOLERANCE * longest_cell;
}

/* Shifts a load, and cuts off what then lies beyond the beam. False if nothing is left. */
static bool shift_load(struct model_load *load, double shift, double length, double tolerance)
{
    if (is_at_point(load)) {
        const double x = load->x + shift;
        load->x = fmin(fmax(x, 0), length);
        return fabs(load->x - x) <= tolerance;
    }
    const double from = load->from + shift;
    const double to = load->to + shift;
    const double slope = (load->q_end - load->q) / (load->to - load->from);
    load->from = fmax(from, 0);
    load->to = fmin(to, length);
    load->q += slope * (load->from - from);
    load->q_end -= slope * (to - load->to);
    const bool is_cut = from < 0 || to > length;
    return !is_cut || load->to - load->from > SHORTEST_CUT_LOAD * tolerance;
}

static void add_case(struct model *loaded, const struct model_case *load_case, double factor,
                     double shift, double extra_gravity)
{
    const double tolerance = position_tolerance(loaded);
    for (size_t i = 0; i < load_case->load_count; i++) {
        struct model_load load = factored(load_case->loads[i], factor);
        if (shift != 0 && load.has_position &&
            !shift_load(&load, shift, loaded->length, tolerance)) {
            continue;
        }
        loaded->loads[loaded->load_count++] = load;
        if (is_mass(&load) && extra_gravity != 0) {
            loaded->loads[loaded->load_count++] = weight_of(&load, extra_gravity);
        }
    }
}

static struct model_support *scaled_supports(const struct model *model, double scale,
                                             struct arena *arena)
{
    struct model_support *supports = arena_allocate(arena, model->support_count, sizeof *supports);
    for (size_t i = 0; i < model->support_count; i++) {
        supports[i] = model->supports[i];
        for (int field = 0; field < MP_FIELD_COUNT; field++) {
            supports[i].displacement[field] *= scale;
        }
    }
    return supports;
}

void model_combine(struct model *loaded, const struct model *model, struct loading loading,
                   struct arena *arena)
{
    assert(!model->applied); /* its cases would count twice */
    const struct model_combination *combination = loading.combination;
    size_t room = model->load_count;
    for (size_t i = 0; i < model->case_count; i++) {
        /* A mass may bring a force with it. */
        room += combination->factors[i] != 0 ? 2 * model->cases[i].load_count : 0;
    }
    struct model copy = *model;
    copy.supports = scaled_supports(model, loading.scale, arena);
    copy.loads = arena_allocate(arena, room, sizeof *copy.loads);
    for (size_t i = 0; i < model->load_count; i++) {
        copy.loads[i] = factored(model->loads[i], loading.scale);
    }
    copy.applied = combination;
    copy.applied_position = (double)NAN;
    double shift = 0;
    if (combination->moving) {
        const double written = case_extent(combination->moving).from;
        copy.applied_position = isnan(loading.position) ? written : loading.position;
        shift = copy.applied_position - written;
    }
    /* The library weighs every mass with the one gravity, which has the self-weight's factor. */
    const struct self_weight weight = combination_self_weight(model, combination);
    const double gravity = weight.load ? weight.load->gravity * loading.scale : 0;
    for (size_t i = 0; i < model->case_count; i++) {
        const struct model_case *load_case = &model->cases[i];
        const double factor = combination->factors[i];
        if (factor != 0) {
            add_case(&copy, load_case, factor * loading.scale, load_case->moving ? shift : 0,
                     gravity * (factor - weight.factor));
        }
    }
    *loaded = copy;
}

struct model_combination case_alone(const struct model *model, size_t index)
{
    const struct model_case *load_case = &model->cases[index];
    double *factors = arena_allocate(model->arena, model->case_count, sizeof *factors);
    factors[index] = 1;
    return (struct model_combination){load_case->source, load_case->name, factors,
                                      load_case->moving ? load_case : NULL, model->limits};
}
