/* SPDX-License-Identifier: MIT */
/* libFuzzer target for all that mpbeam reads: model files, --set, --vary and quantities. */
#include "base/limits.h"
#include "base/text.h"
#include "input/quantity.h"
#include "input/read_model.h"
#include "model/combinations.h"
#include "sweep/grid.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition) require(condition, #condition)

static void require(bool holds, const char *condition)
{
    if (!holds) {
        fprintf(stderr, "does not hold: %s\n", condition);
        abort();
    }
}

static void check_quantity(const char *text)
{
    struct quantity quantity;
    struct problem problem = {0};
    if (!parse_quantity(text, &quantity, &problem)) {
        REQUIRE(problem.message[0] != '\0');
        return;
    }
    REQUIRE(isfinite(quantity.value));
    char si[32];
    struct quantity again;
    snprintf(si, sizeof si, "%.17g", quantity.value);
    REQUIRE(parse_quantity(si, &again, &problem) && again.value == quantity.value);
}

static bool is_on_beam(const struct model *model, double x)
{
    return x >= 0 && x <= model->length;
}

static void check_combination(const struct model *model,
                              const struct model_combination *combination)
{
    REQUIRE(combination->limits.values[LIMIT_BUCKLING] >= 1);
    const double positions[] = {(double)NAN, -0.1 * model->length, 0.9 * model->length};
    for (size_t i = 0; i < COUNT_OF(positions); i++) {
        struct arena arena = {0};
        struct model loaded;
        model_combine(&loaded, model, (struct loading){combination, positions[i], 1}, &arena);
        for (size_t j = 0; j < loaded.load_count; j++) {
            const struct model_load *load = &loaded.loads[j];
            REQUIRE(is_on_beam(model, load->x) && is_on_beam(model, load->from) &&
                    is_on_beam(model, load->to));
        }
        arena_free(&arena);
    }
}

static void check_model(struct document *document)
{
    struct model model;
    struct problem problem = {0};
    if (!model_read(&model, document, MODEL_WHOLE, &problem)) {
        REQUIRE(strncmp(problem.message, "file:", 5) == 0 || problem.message[0] == '-');
        model_read(&model, document, MODEL_CORE, &problem);
        return;
    }
    char *title = printable_copy(model.title);
    REQUIRE(strcmp(title, model.title) == 0);
    free(title);
    REQUIRE(model.segment_count >= 1 && model.cells >= 1 && model.cells <= MAX_CELLS);
    REQUIRE(model.length > 0 && isfinite(model.length));
    for (size_t i = 0; i < model.support_count; i++) {
        REQUIRE(is_on_beam(&model, model.supports[i].x));
    }
    REQUIRE(model.combination_count >= 1);
    for (size_t i = 0; i < model.combination_count; i++) {
        check_combination(&model, &model.combinations[i]);
    }
    const char *name = model.case_count > 0 ? model.cases[0].name : model.combinations[0].name;
    REQUIRE(model_select(&model, name, &problem) && model.combination_count == 1);
    check_combination(&model, model.combinations);
}

static void check_options(struct document *document, const char *text)
{
    struct problem problem;
    struct grid grid;
    if (grid_parse(&grid, document, &text, 1, &problem)) {
        struct document design;
        if (grid_design(&grid, grid.design_count / 2, &design, &problem)) {
            check_model(&design);
        }
        document_free(&design);
    }
    grid_free(&grid);
    if (document_set(document, "--set", text, &problem)) {
        check_model(document);
    }
}

/* An input is a model file. If it starts with "#", the rest of that line is also tried as a
 * quantity and as the value of each option. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *line = memcpy(allocate(size + 1, 1), data, size);
    line[strcspn(line, "\n")] = '\0';
    struct document document = {0};
    struct problem problem = {0};
    if (line[0] == '#') {
        check_quantity(line + 1);
    }
    if (document_parse(&document, "file", (const char *)data, size, &problem)) {
        check_model(&document);
        if (line[0] == '#') {
            check_options(&document, line + 1);
        }
    } else {
        REQUIRE(strncmp(problem.message, "file:", 5) == 0);
    }
    document_free(&document);
    free(line);
    return 0;
}
