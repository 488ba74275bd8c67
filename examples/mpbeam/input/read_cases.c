/* SPDX-License-Identifier: MIT */
#include "input/read_cases.h"

#include "base/limits.h"
#include "input/case_names.h"
#include "input/read_limits.h"
#include "input/read_loads.h"
#include "model/combinations.h"

#include <stdlib.h>
#include <string.h>

/* A name is shown in tables and typed after --case, so it must look like what it is. */
static bool is_visible(const char *name)
{
    char *printable = printable_copy(name);
    const bool same = strcmp(printable, name) == 0;
    free(printable);
    return same && name[0] != ' ' && name[strlen(name) - 1] != ' ';
}

static const char *read_name(struct reader *reader, const struct node *map)
{
    const struct model *model = reader->model;
    const struct node *node = required(reader, map, "name");
    if (reader->failed) {
        return "";
    }
    const char *name = node->text;
    if (!*name) {
        reader_fail(reader, node, "expected a name, such as cargo");
    } else if (strlen(name) > MAX_NAME_BYTES) {
        reader_fail(reader, node, "this name is past the limit of %d bytes", MAX_NAME_BYTES);
    } else if (!is_visible(name)) {
        reader_fail(reader, node,
                    "write the name on one line, without control characters or spaces at its ends");
    } else if (case_named(model, name) || combination_named(model, name)) {
        reader_fail(reader, node, "a %s is already named '%s'; give each a name of its own",
                    case_named(model, name) ? "case" : "combination", name);
    }
    return name;
}

static bool has_load_with_position(const struct model_case *load_case)
{
    bool found = false;
    for (size_t i = 0; i < load_case->load_count; i++) {
        found = found || load_case->loads[i].has_position;
    }
    return found;
}

static struct model_case read_case(struct reader *reader, const struct node *map)
{
    const struct model *model = reader->model;
    expect_keys(reader, map, CASE_KEYS);
    struct model_case load_case = {.source = map, .name = read_name(reader, map)};
    load_case.moving = read_switch(reader, node_get(map, "moving"), false);
    load_case.loads = read_loads(reader, required(reader, map, "loads"), &load_case.load_count);
    if (load_case.moving && !has_load_with_position(&load_case)) {
        reader_fail(reader, node_get(map, "moving"),
                    "no load of this case has a position, so nothing can move; give one an 'x', "
                    "or 'from' and 'to'");
    }
    const struct model_load *weight = find_self_weight(load_case.loads, load_case.load_count);
    if (weight && has_load(model, LOAD_SELF_WEIGHT)) {
        reader_fail(reader, weight->source,
                    "self-weight is also in the top-level loads, which count in every "
                    "combination; keep one");
    }
    return load_case;
}

void read_cases(struct reader *reader, const struct node *list)
{
    struct model *model = reader->model;
    const struct node *item = read_list(reader, list, MAX_CASES);
    model->cases = arena_allocate(model->arena, item ? list->count : 0, sizeof *model->cases);
    size_t load_count = model->load_count;
    for (; item && !reader->failed; item = item->next) {
        const struct model_case load_case = read_case(reader, item);
        model->cases[model->case_count++] = load_case;
        load_count += load_case.load_count;
        if (load_count > MAX_LIST_ITEMS) {
            reader_fail(reader, item, "the model is past the limit of %d loads in all",
                        MAX_LIST_ITEMS);
        }
    }
}

/* What read_factors has found so far. */
struct sum_of_cases {
    struct model_combination *combination;
    const struct model_case *with_self_weight;
};

static void add_to_sum(struct reader *reader, const struct node *entry,
                       const struct model_case *load_case, struct sum_of_cases *sum)
{
    struct model_combination *combination = sum->combination;
    if (load_case->moving && combination->moving) {
        reader_fail(reader, entry,
                    "'%s' and '%s' both move, and a combination can have only one moving case; "
                    "put what moves together in one case",
                    combination->moving->name, load_case->name);
    } else if (load_case->moving) {
        combination->moving = load_case;
    }
    if (!find_self_weight(load_case->loads, load_case->load_count)) {
        return;
    }
    if (sum->with_self_weight) {
        reader_fail(reader, entry,
                    "'%s' and '%s' both have the self-weight, which would count twice; give it a "
                    "case of its own",
                    sum->with_self_weight->name, load_case->name);
    }
    sum->with_self_weight = load_case;
}

static void refuse_unknown_case(struct reader *reader, const struct node *entry,
                                const struct node *previous)
{
    if (refuse_mistyped_entry(reader, entry, previous)) {
        return;
    }
    if (combination_named(reader->model, entry->key)) {
        reader_fail(reader, entry, "'%s' is a combination; list the factors of its cases instead",
                    entry->key);
    } else {
        reader_fail(reader, entry, "no case is named '%.60s'; %s", entry->key,
                    advice_on_name(reader->model, entry->key, CASES_ONLY).text);
    }
}

static void read_factors(struct reader *reader, const struct node *map,
                         struct model_combination *combination)
{
    const struct model *model = reader->model;
    combination->factors = arena_allocate(model->arena, model->case_count, sizeof(double));
    if (map && map->kind != NODE_MAP) {
        reader_fail(reader, map, "expected a factor for each case, such as {%s: 1.5}",
                    model->case_count > 0 ? model->cases[0].name : "cargo");
    }
    struct sum_of_cases sum = {combination, NULL};
    const struct node *previous = NULL;
    for (const struct node *entry = map ? map->first : NULL; entry && !reader->failed;
         previous = entry, entry = entry->next) {
        const struct model_case *load_case = case_named(model, entry->key);
        if (!load_case) {
            refuse_unknown_case(reader, entry, previous);
        } else if (entry->kind != NODE_NULL) {
            const double factor = read_in_range(reader, entry, -MAX_FACTOR, MAX_FACTOR, 0);
            combination->factors[load_case - model->cases] = factor;
            if (factor != 0) {
                add_to_sum(reader, entry, load_case, &sum);
            }
        }
    }
}

static struct model_combination read_combination(struct reader *reader, const struct node *map)
{
    expect_keys(reader, map, COMBINATION_KEYS);
    struct model_combination combination = {
        .source = map, .name = read_name(reader, map), .limits = reader->model->limits};
    read_factors(reader, required(reader, map, "factors"), &combination);
    read_limits(reader, node_get(map, "limits"), &combination.limits);
    return combination;
}

/* A factor of zero counts as a use, since it shows that the case was not forgotten. */
static void warn_of_unused_cases(struct model *model)
{
    for (size_t i = 0; i < model->case_count; i++) {
        const struct model_case *load_case = &model->cases[i];
        bool used = false;
        for (size_t j = 0; j < model->combination_count && !used; j++) {
            used = node_get(node_get(model->combinations[j].source, "factors"), load_case->name);
        }
        if (!used) {
            model_warn(model, load_case->source, "unused_key",
                       "no combination has the case '%s'; give it a factor in one, or remove it",
                       load_case->name);
        }
    }
}

static void make_default_combinations(struct model *model)
{
    model->combination_count = model->case_count > 0 ? model->case_count : 1;
    model->combinations =
        arena_allocate(model->arena, model->combination_count, sizeof *model->combinations);
    for (size_t i = 0; i < model->case_count; i++) {
        model->combinations[i] = case_alone(model, i);
    }
    if (model->case_count == 0) {
        model->combinations[0] =
            (struct model_combination){.source = node_nearest(model->source, "loads", NULL),
                                       .name = "loads",
                                       .limits = model->limits};
    }
}

void read_combinations(struct reader *reader, const struct node *list)
{
    struct model *model = reader->model;
    const struct node *item = read_list(reader, list, MAX_COMBINATIONS);
    if (!item) {
        make_default_combinations(model);
        return;
    }
    model->combinations = arena_allocate(model->arena, list->count, sizeof *model->combinations);
    for (; item && !reader->failed; item = item->next) {
        const struct model_combination combination = read_combination(reader, item);
        model->combinations[model->combination_count++] = combination;
    }
    if (!reader->failed) {
        warn_of_unused_cases(model);
    }
}
