/* SPDX-License-Identifier: MIT */
#include "sweep/grid.h"

#include "base/limits.h"

#include <stdlib.h>

size_t grid_choice(const struct grid *grid, size_t design, size_t variable)
{
    for (size_t i = variable + 1; i < grid->variable_count; i++) {
        design /= grid->variables[i].count;
    }
    return design % grid->variables[variable].count;
}

struct value_text grid_value(const struct grid *grid, size_t design, size_t variable)
{
    return variable_choice(&grid->variables[variable], grid_choice(grid, design, variable));
}

bool grid_design(const struct grid *grid, size_t design, struct document *document,
                 struct problem *problem)
{
    struct value_text *values = allocate(grid->variable_count, sizeof *values);
    for (size_t i = 0; i < grid->variable_count; i++) {
        values[i] = grid_value(grid, design, i);
    }
    const bool set =
        set_variables(document, grid->base, grid->variables, values, grid->variable_count, problem);
    free(values);
    return set;
}

bool grid_parse(struct grid *grid, const struct document *base, const char *const *texts,
                size_t count, struct problem *problem)
{
    *grid = (struct grid){.base = base, .variable_count = count, .design_count = 1};
    grid->variables = arena_allocate(&grid->arena, count, sizeof *grid->variables);
    for (size_t i = 0; i < count; i++) {
        struct variable *variable = &grid->variables[i];
        if (!variable_parse(variable, texts[i], &grid->arena, problem)) {
            return false;
        }
        if (variable->count == 0) {
            return problem_set(problem,
                               "--vary %.200s: a sweep needs the number of values; write "
                               "KEY=FROM:TO:N, such as core.height=30mm:60mm:7",
                               texts[i]);
        }
        if (variable->count > MAX_DESIGNS / grid->design_count) {
            return problem_set(problem, "--vary: the grid is past the limit of %d designs",
                               MAX_DESIGNS);
        }
        grid->design_count *= variable->count;
    }
    return true;
}

void grid_free(struct grid *grid)
{
    arena_free(&grid->arena);
}
