/* SPDX-License-Identifier: MIT */
#include "optimize/constraints.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void allocate_constraints(struct constraints *constraints, size_t combinations)
{
    const size_t most = combinations * (LIMIT_COUNT + 1) * (MOST_CORRECTIONS + 1);
    *constraints =
        (struct constraints){.items = allocate(most, sizeof *constraints->items),
                             .factors = allocate(combinations, sizeof *constraints->factors),
                             .combination_count = combinations};
}

static void add_constraint(struct constraints *constraints, struct constraint added)
{
    for (size_t i = 0; i < constraints->count; i++) {
        const struct constraint *item = &constraints->items[i];
        if (item->combination == added.combination && item->is_frequency == added.is_frequency &&
            (isnan(added.position) || item->position == added.position)) {
            return;
        }
    }
    constraints->items[constraints->count++] = added;
}

static void add_worst_positions(struct constraints *constraints,
                                const struct assessment *assessment)
{
    for (size_t i = 0; i < assessment->count; i++) {
        const struct combination_result *result = &assessment->results[i];
        for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
            const struct limit_result *own = &result->limits[limit];
            const bool is_frequency = limit == LIMIT_FREQUENCY;
            if (binding_share(result, limit) > 0 ||
                (is_frequency && result->combination->limits.values[limit] > 0)) {
                add_constraint(constraints, (struct constraint){i, own->position, is_frequency});
            }
        }
        add_constraint(constraints, (struct constraint){i, result->position, false});
    }
}

void constraints_create(struct constraints *constraints, const struct assessment *assessment)
{
    allocate_constraints(constraints, assessment->count);
    for (size_t i = 0; i < assessment->count; i++) {
        for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
            constraints->factors[i][limit] = (struct share_factor){1, 0, HUGE_VAL};
        }
    }
    add_worst_positions(constraints, assessment);
}

void constraints_copy(struct constraints *copy, const struct constraints *original)
{
    allocate_constraints(copy, original->combination_count);
    copy->count = original->count;
    memcpy(copy->items, original->items, copy->count * sizeof *copy->items);
    memcpy(copy->factors, original->factors, copy->combination_count * sizeof *copy->factors);
}

void constraints_free(struct constraints *constraints)
{
    free(constraints->items);
    free(constraints->factors);
    *constraints = (struct constraints){0};
}

static bool estimate(const struct constraint *constraint, const struct model *model,
                     struct shares *shares)
{
    const struct share_request request = {
        .loading = {&model->combinations[constraint->combination], constraint->position, 1},
        .statics = !constraint->is_frequency,
        .frequency = constraint->is_frequency};
    struct problem ignored;
    return estimate_shares(shares, model, request, &ignored);
}

/* NaN where the check says nothing of use. */
static double checked_share(const struct combination_result *result, enum limit limit)
{
    const bool has_buckled = result->limits[LIMIT_BUCKLING].value <= 1;
    return has_buckled && (limit == LIMIT_DEFLECTION || limit == LIMIT_UTILISATION)
               ? (double)NAN
               : binding_share(result, limit);
}

/* `agreeing` is the factor with which the quick share would equal the checked one. But a checked
 * share can jump, as where a lattice begins to buckle on the way to its load, so a factor that
 * leaves the bracket of those tried is replaced by the middle of it. */
static void correct_factor(struct share_factor *factor, double agreeing, bool exceeded, bool binds)
{
    if (exceeded && agreeing > factor->value) {
        factor->too_low = factor->value;
    } else if (!exceeded && binds) {
        factor->enough = factor->value;
    }
    factor->enough = factor->enough > factor->too_low ? factor->enough : HUGE_VAL;
    const bool leaves = agreeing <= factor->too_low || agreeing > factor->enough;
    factor->value = leaves && factor->too_low > 0 && isfinite(factor->enough)
                        ? sqrt(factor->too_low * factor->enough)
                        : fmax(agreeing, factor->too_low);
}

static void correct_combination(struct constraints *constraints,
                                const struct assessment *assessment, size_t combination,
                                struct correction *found)
{
    double estimated[LIMIT_COUNT] = {0};
    for (size_t i = 0; i < constraints->count; i++) {
        struct shares shares;
        if (constraints->items[i].combination == combination &&
            estimate(&constraints->items[i], assessment->model, &shares)) {
            for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
                estimated[limit] = fmax(estimated[limit], shares.of_limit[limit]);
            }
        }
    }
    for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
        struct share_factor *factor = &constraints->factors[combination][limit];
        const double share = checked_share(&assessment->results[combination], limit);
        if (share > 0 && estimated[limit] > 0) {
            const double before = factor->value;
            const bool binds = before * estimated[limit] > 1 - NEARLY_FEASIBLE;
            correct_factor(factor, share / estimated[limit], share > 1, binds);
            found->exceeded = found->exceeded || share > 1;
            found->eased = fmax(found->eased, binds ? 1 - factor->value / before : 0);
        }
    }
}

struct correction constraints_correct(struct constraints *constraints,
                                      const struct assessment *assessment)
{
    add_worst_positions(constraints, assessment);
    struct correction found = {false, 0};
    for (size_t i = 0; i < assessment->count; i++) {
        correct_combination(constraints, assessment, i, &found);
    }
    return found;
}

size_t constraints_size(const struct constraints *constraints)
{
    return constraints->count * SHARE_PART_COUNT + constraints->plane_count;
}

bool constraints_evaluate(const struct constraints *constraints, const struct point *point,
                          const struct model *model, double *shares)
{
    for (size_t i = 0; i < constraints->plane_count; i++) {
        *shares++ = exp(distance_beyond(&constraints->planes[i], point));
    }
    for (size_t i = 0; i < constraints->count; i++) {
        const struct constraint *constraint = &constraints->items[i];
        struct shares own;
        if (!estimate(constraint, model, &own)) {
            return false;
        }
        for (size_t part = 0; part < SHARE_PART_COUNT; part++) {
            *shares++ = own.of_part[part] *
                        constraints->factors[constraint->combination][limit_of_part(part)].value;
        }
    }
    return true;
}
