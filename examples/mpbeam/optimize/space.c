/* SPDX-License-Identifier: MIT */
#include "optimize/space.h"

#include "base/tuning.h"
#include "input/read_model.h"
#include "run/build.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

bool space_parse(struct space *space, const struct optimum_request *request,
                 struct optimum *optimum, struct problem *problem)
{
    const size_t count = request->vary_count;
    if (count > MAX_VARIABLES) {
        return problem_set(problem, "--vary: %zu keys are past the limit of %d", count,
                           MAX_VARIABLES);
    }
    optimum->variables = arena_allocate(&optimum->arena, count, sizeof *optimum->variables);
    optimum->variable_count = count;
    *space = (struct space){
        .request = request, .variables = optimum->variables, .count = count, .choices = 1};
    for (size_t i = 0; i < count; i++) {
        struct variable *variable = &optimum->variables[i];
        if (!variable_parse(variable, request->varies[i], &optimum->arena, problem)) {
            return false;
        }
        if (variable->count == 0) {
            space->continuous[space->continuous_count++] = i;
        } else {
            space->choices *= (double)variable->count;
        }
    }
    return true;
}

/* Mass, stress and deflection go nearly as powers of a size. On logarithmic scales they are nearly
 * linear, and the search needs few steps. */
static double number_at(double least, double most, double at)
{
    return least > 0 ? least * pow(most / least, at) : least + at * (most - least);
}

struct value_text space_value(const struct space *space, const struct point *point, size_t variable,
                              int digits)
{
    const struct variable *own = &space->variables[variable];
    const double at = point->at[variable];
    if (own->count > 0) {
        return variable_choice(own, (size_t)at);
    }
    const double least = fmin(own->from, own->to);
    const double most = fmax(own->from, own->to);
    const double number = number_at(least, most, at);
    const struct value_text rounded = variable_number(own, number, digits);
    const double shown = strtod(rounded.text, NULL);
    return at > 0 && at < 1 && shown > least && shown < most
               ? rounded
               : variable_number(own, at < 1 ? number : most, DBL_DIG);
}

enum bound space_bound(const struct space *space, const struct point *point, size_t variable)
{
    const struct variable *own = &space->variables[variable];
    const double at = point->at[variable];
    if (own->count == 0) {
        return at <= 0 ? BOUND_LOWER : at >= 1 ? BOUND_UPPER : BOUND_NONE;
    }
    const struct value_text chosen = variable_choice(own, (size_t)at);
    bool has_less = false;
    bool has_more = false;
    for (size_t i = 0; i < own->count; i++) {
        const struct value_text other = variable_choice(own, i);
        has_less = has_less || value_in_si(&other) < value_in_si(&chosen);
        has_more = has_more || value_in_si(&other) > value_in_si(&chosen);
    }
    return has_less == has_more ? BOUND_NONE : has_more ? BOUND_LOWER : BOUND_UPPER;
}

/* Roberts's additive sequence, which fills a cube evenly in any number of dimensions. Its first
 * point is the middle. */
static double spread_evenly(size_t number, size_t dimension, size_t dimensions)
{
    double root = 2; /* of x^(d + 1) = x + 1 */
    for (int i = 0; i < DBL_MANT_DIG; i++) {
        root = pow(1 + root, 1 / (double)(dimensions + 1));
    }
    return fmod(0.5 + (double)number / pow(root, (double)(dimension + 1)), 1);
}

/* The first has every value at its greatest, which is the likeliest to pass. */
void space_start(const struct space *space, size_t start, struct point *point)
{
    for (size_t i = 0; i < space->continuous_count; i++) {
        point->at[space->continuous[i]] =
            start == 0 ? 1 : spread_evenly(start - 1, i, space->continuous_count);
    }
}

struct point space_choices(const struct space *space, size_t number, bool spread)
{
    struct point point = {{0}};
    size_t dimension = 0;
    for (size_t i = 0; i < space->count; i++) {
        const size_t count = space->variables[i].count;
        if (count > 0 && spread) {
            const size_t dimensions = space->count - space->continuous_count;
            point.at[i] =
                number == 0
                    ? (double)(count - 1)
                    : floor((double)count * spread_evenly(number - 1, dimension++, dimensions));
        } else if (count > 0) {
            point.at[i] = (double)(number % count);
            number /= count;
        }
    }
    return point;
}

bool same_choices(const struct space *space, const struct point *a, const struct point *b)
{
    bool same = true;
    for (size_t i = 0; same && i < space->count; i++) {
        same = space->variables[i].count == 0 || a->at[i] == b->at[i];
    }
    return same;
}

bool design_read(struct design *design, const struct space *space, const struct point *point,
                 int digits, struct problem *problem)
{
    const struct optimum_request *request = space->request;
    struct model *model = &design->model;
    struct value_text *values = allocate(space->count, sizeof *values);
    for (size_t i = 0; i < space->count; i++) {
        values[i] = space_value(space, point, i, digits);
    }
    const bool read = set_variables(&design->document, request->base, space->variables, values,
                                    space->count, problem) &&
                      model_read(model, &design->document, MODEL_WHOLE, problem) &&
                      model_select(model, request->case_name, problem) &&
                      check_assessable(model, problem) && find_mass(model, &design->mass, problem);
    free(values);
    return read &&
           (!isnan(design->mass) || problem_at(problem, model->core.source,
                                               "the lightest design needs a mass; add the key "
                                               "'density' to every core"));
}
