/* SPDX-License-Identifier: MIT */
#include "input/apply_case.h"

#include "base/tuning.h"
#include "input/case_names.h"
#include "input/properties.h"
#include "input/read_model.h"
#include "model/combinations.h"

#include <math.h>

static bool leave_out_cases(struct model *model, enum load_need need, struct problem *problem)
{
    if (model->case_count == 0) {
        return true;
    }
    const struct node *cases = node_get(model->source, "cases");
    const struct advice names = list_of_names(model, CASES_AND_COMBINATIONS);
    if (need == LOADS_NEEDED && !is_loaded(model)) {
        return problem_at(problem, cases,
                          "there is no load outside these cases; add --case with one of: %s",
                          names.text);
    }
    model_warn(model, cases, "cases_left_out",
               "none of these loads or masses is applied; add --case with one of: %s", names.text);
    return true;
}

static bool read_case_position(struct model *model, const char *text, double *position,
                               struct problem *problem)
{
    const struct model_combination *combination = model->combinations;
    if (!combination->moving) {
        return problem_set(problem,
                           "--position: nothing in '%s' moves; leave it out, or give a case "
                           "'moving: true'",
                           combination->name);
    }
    const struct node node = {.kind = NODE_TEXT, .text = text, .file = "--position"};
    struct reader reader = {.model = model, .problem = problem};
    *position = read_quantity(&reader, &node, LENGTH, ANY_SIGN, 0);
    const struct extent extent = case_extent(combination->moving);
    const double first = extent.from - extent.to;
    const double tolerance = POSITION_TOLERANCE * model->length / (double)model->cells;
    if (*position < first - tolerance || *position > model->length + tolerance) {
        reader_fail(&reader, &node,
                    "at %.10g m the case '%s' is off the beam, since its left end runs from %.10g "
                    "to %.10g m; %s",
                    *position, combination->moving->name, first, model->length,
                    advice_on_length(&node, "give a position between those"));
    }
    return !reader.failed;
}

bool model_apply_case(struct model *model, const char *name, const char *position,
                      enum load_need need, struct problem *problem)
{
    if (!name) {
        return position ? problem_set(problem, "--position places a moving case; name one, or a "
                                               "combination that has one, with --case")
                        : leave_out_cases(model, need, problem);
    }
    if (!model_select(model, name, problem)) {
        return false;
    }
    struct loading loading = {model->combinations, (double)NAN, 1};
    if (position && !read_case_position(model, position, &loading.position, problem)) {
        return false;
    }
    model_combine(model, model, loading, model->arena);
    return true;
}
