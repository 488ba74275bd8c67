/* SPDX-License-Identifier: MIT */
#include "input/read_model.h"

#include "base/limits.h"
#include "base/text.h"
#include "input/case_names.h"
#include "input/read_analysis.h"
#include "input/read_beam.h"
#include "input/read_cases.h"
#include "input/read_core.h"
#include "input/read_limits.h"
#include "input/read_loads.h"
#include "input/read_supports.h"
#include "input/reader.h"
#include "model/combinations.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void read_format(struct reader *reader, const struct node *node)
{
    const double format = read_quantity(reader, node, PURE_NUMBER, ANY_SIGN, 1);
    if (format != 1) {
        reader_fail(reader, node, "format %g is unknown to this mpbeam, which reads format 1%s",
                    format, format > 1 ? "; use a later release" : "");
    }
}

static const char *read_title(struct reader *reader, const struct node *node)
{
    if (!node) {
        return "";
    }
    if (node->kind == NODE_LIST || node->kind == NODE_MAP) {
        reader_fail(reader, node, "expected text; put it in quotes");
    } else if (strlen(node->text) > MAX_TEXT_BYTES) {
        reader_fail(reader, node, "this text is past the limit of %d bytes", MAX_TEXT_BYTES);
    }
    char *text = printable_copy(node->text);
    const char *start = text + strspn(text, " ");
    size_t length = strlen(start);
    while (length > 0 && start[length - 1] == ' ') {
        length--;
    }
    const char *title = arena_copy_text(reader->model->arena, start, length);
    free(text);
    return title;
}

bool model_read(struct model *model, struct document *document, enum model_scope scope,
                struct problem *problem)
{
    const struct node *root = document->root;
    struct reader reader = {.model = model, .problem = problem};
    *model =
        (struct model){.source = root, .arena = &document->arena, .applied_position = (double)NAN};
    read_format(&reader, node_get(root, "format")); /* first: a later format may have other keys */
    expect_keys(&reader, root, MODEL_KEYS);
    model->title = read_title(&reader, node_get(root, "title"));
    read_core(&reader, required(&reader, root, "core"),
              read_cell_length(&reader, node_get(root, "beam")), &model->core);
    read_beam(&reader,
              scope == MODEL_WHOLE ? required(&reader, root, "beam") : node_get(root, "beam"));
    read_supports(&reader, node_get(root, "supports"));
    model->loads = read_loads(&reader, node_get(root, "loads"), &model->load_count);
    reader.span = longest_span(model);
    read_limits(&reader, node_get(root, "limits"), &model->limits);
    read_cases(&reader, node_get(root, "cases"));
    read_combinations(&reader, node_get(root, "combinations"));
    read_analysis(&reader, node_get(root, "analysis"));
    return !reader.failed;
}

bool model_select(struct model *model, const char *name, struct problem *problem)
{
    if (!name) {
        return true;
    }
    struct model_combination *chosen = combination_named(model, name);
    const struct model_case *load_case = case_named(model, name);
    if (!chosen && !load_case) {
        return problem_set(problem, "--case: no case or combination is named '%.60s'; %s", name,
                           advice_on_name(model, name, CASES_AND_COMBINATIONS).text);
    }
    if (!chosen) {
        chosen = arena_allocate(model->arena, 1, sizeof *chosen);
        *chosen = case_alone(model, (size_t)(load_case - model->cases));
    }
    model->combinations = chosen;
    model->combination_count = 1;
    return true;
}
