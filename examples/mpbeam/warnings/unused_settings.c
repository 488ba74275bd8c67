/* SPDX-License-Identifier: MIT */
#include "warnings/unused_settings.h"

#include "model/combinations.h"
#include "model/parts.h"

#include <stdio.h>

static void warn_if_set(struct model *model, const char *key, const char *purpose)
{
    const struct node *node = node_get(node_get(model->source, "analysis"), key);
    if (node && is_from_option(node)) {
        model_warn(model, node, "unused_key",
                   "has no effect here; it is for %s, so remove it or change to that", purpose);
    }
}

static void warn_of_other_kinds_settings(struct model *model, const struct model_kind *kind)
{
    for (const struct model_kind *other = model_kinds; other->name; other++) {
        char purpose[64];
        snprintf(purpose, sizeof purpose, "the %s model", other->name);
        for (const char *const *key = other->settings; *key; key++) {
            /* One warning for a key, however many kinds read it. */
            if (!kind_reads(kind, *key) && first_kind_that_reads(*key) == other) {
                warn_if_set(model, *key, purpose);
            }
        }
    }
}

static void warn_of_step_settings(struct model *model)
{
    static const char *const keys[] = {"method", "beta", "steps", "max_iterations"};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        warn_if_set(model, keys[i], "a nonlinear static analysis");
    }
}

/* For an eigenvalue analysis that has no static analysis before it. */
static void warn_of_static_settings(struct model *model)
{
    warn_of_other_kinds_settings(model, model->analysis.kind);
    warn_of_step_settings(model);
    if (model->analysis.geometry == MP_GEOMETRY_NONLINEAR) {
        warn_if_set(model, "geometry", "a static analysis");
    }
    if (!model->analysis.recovery) {
        warn_if_set(model, "recovery", "a static analysis");
    }
}

/* For an analysis without inertia. */
static void warn_of_weightless_masses(struct model *model)
{
    if (has_load(model, LOAD_SELF_WEIGHT)) {
        return;
    }
    for (size_t i = 0; i < model->load_count; i++) {
        if (is_mass(&model->loads[i])) {
            model_warn(model, model->loads[i].source, "unused_key",
                       "this mass counts only in frequencies; for its weight, add the load "
                       "{type: self_weight}%s",
                       model->applied && model->case_count > 0
                           ? " to its case, or combine it with a case that has that"
                           : "");
        }
    }
}

/* Whether a combination that is to be checked has a temperature. */
static bool heats_in_any_combination(const struct model *model)
{
    bool found = has_load(model, LOAD_TEMPERATURE);
    for (size_t i = 0; i < model->combination_count; i++) {
        for (size_t j = 0; j < model->case_count; j++) {
            const struct model_case *load_case = &model->cases[j];
            for (size_t k = 0; k < load_case->load_count && model->combinations[i].factors[j] != 0;
                 k++) {
                found = found || load_case->loads[k].type == LOAD_TEMPERATURE;
            }
        }
    }
    return found;
}

/* A file may describe its material in full, whatever its loads. */
static void warn_of_expansion_unless(struct model *model, bool heated)
{
    const struct node *core = model->core.source;
    if (is_from_option(core) || heated) {
        return;
    }
    for (enum part part = 0; part <= PART_COUNT; part++) {
        const struct node *node = part < PART_COUNT ? entry_of_part(core, part, "thermal_expansion")
                                                    : node_get(core, "thermal_expansion");
        if (node && is_from_option(node)) {
            model_warn(model, node, "unused_key",
                       "has no effect without a load of 'type: temperature'");
        }
    }
}

static void warn_of_unused_expansion(struct model *model)
{
    warn_of_expansion_unless(model, has_load(model, LOAD_TEMPERATURE));
}

static void warn_of_load_steps(struct model *model, const struct model_kind *kind)
{
    warn_of_other_kinds_settings(model, kind);
    if (model->analysis.geometry == MP_GEOMETRY_LINEAR) {
        warn_of_step_settings(model);
    }
}

void warn_before_static(struct model *model, const struct model_kind *kind)
{
    warn_of_load_steps(model, kind);
    warn_of_weightless_masses(model);
    warn_of_unused_expansion(model);
}

void warn_before_buckling(struct model *model)
{
    warn_of_static_settings(model);
    warn_of_weightless_masses(model);
    warn_of_unused_expansion(model);
}

/* The list of a load, other than a mass, that an option gave or changed. Null if there is none. */
static const struct node *forces_from_option(const struct model *model)
{
    for (size_t i = 0; i < model->load_count; i++) {
        const struct model_load *load = &model->loads[i];
        /* The weight of a mass in a case follows that mass, and has its source. */
        const bool is_weight = i > 0 && load[-1].source == load->source;
        if (!is_mass(load) && !is_weight && has_part_from_option(load->source)) {
            return load->source->parent;
        }
    }
    return NULL;
}

void warn_before_frequencies(struct model *model, mp_preload preload)
{
    warn_of_unused_expansion(model);
    if (preload == MP_PRELOAD_STATIC) {
        warn_of_load_steps(model, model->analysis.kind);
        return;
    }
    warn_of_static_settings(model);
    /* An imperfection in the shape of the buckling mode depends on the loads. */
    const struct node *forces = forces_from_option(model);
    if (model->imperfection != MP_IMPERFECTION_MODE && forces) {
        model_warn(model, forces, "unused_key",
                   "have no effect on frequencies without --loaded, except for masses");
    }
}

/* `load_case` is null for the top-level loads. */
static void warn_of_unchecked_masses(struct model *model, const struct model_case *load_case)
{
    const struct model_combination *weightless = NULL;
    bool vibrates = false;
    for (size_t i = 0; i < model->combination_count; i++) {
        const struct model_combination *combination = &model->combinations[i];
        if (load_case && combination->factors[load_case - model->cases] == 0) {
            continue;
        }
        if (combination->limits.values[LIMIT_FREQUENCY] > 0) {
            vibrates = true;
        } else if (!weightless && !combination_self_weight(model, combination).load) {
            weightless = combination;
        }
    }
    /* A top-level mass is in every combination, whether or not it was meant for that one. */
    if (!weightless || (!load_case && vibrates)) {
        return;
    }
    const struct model_load *loads = load_case ? load_case->loads : model->loads;
    for (size_t i = 0; i < (load_case ? load_case->load_count : model->load_count); i++) {
        if (is_mass(&loads[i])) {
            model_warn(
                model, loads[i].source, "unused_key",
                "this mass has no effect in '%s', which has neither a limit on the "
                "frequency nor self-weight; for its weight, add the load {type: self_weight}",
                weightless->name);
        }
    }
}

void warn_before_check(struct model *model)
{
    if (model->analysis.geometry == MP_GEOMETRY_LINEAR) {
        warn_of_step_settings(model);
    }
    warn_of_expansion_unless(model, heats_in_any_combination(model));
    warn_of_unchecked_masses(model, NULL);
    for (size_t i = 0; i < model->case_count; i++) {
        warn_of_unchecked_masses(model, &model->cases[i]);
    }
}

void warn_before_comparison(struct model *model)
{
    warn_of_weightless_masses(model);
    warn_of_unused_expansion(model);
    if (model->analysis.method == MP_METHOD_ARC_LENGTH) {
        model_warn(
            model, node_nearest(model->source, "analysis", "method"), "unused_key",
            "'compare' needs equal load steps, so it uses newton; run 'solve' for this method");
    }
}

void warn_before_core_properties(struct model *model)
{
    for (size_t i = 0; i < model->segment_count; i++) {
        if (model->segments[i].core != &model->core) {
            model_warn(model, model->segments[i].core->source, "unused_key",
                       "these figures are for the top-level core only; for this one, give its "
                       "values as --set core.KEY=VALUE");
        }
    }
}
