#include "seeded_cells.h"

const char *cell_kind_name(cell_kind kind)
{
    static const char *const names[CELL_KINDS] = {"web",       "slanted",  "truss",   "N-truss",
                                                  "X",         "Y",        "chevron", "diamond",
                                                  "honeycomb", "trapezoid"};
    return names[kind];
}

/* Coordinates run from -1 to 1 across the cell. */
static void wall(cell_drawing *cell, double thickness, double x0, double y0, double x1, double y1)
{
    const double a = cell->length / 2;
    const double b = cell->height / 2;
    draw_member(cell, a * x0, b * y0, a * x1, b * y1, thickness);
}

static void mirrored_walls(cell_drawing *cell, double thickness, double x0, double y0, double x1,
                           double y1)
{
    wall(cell, thickness, x0, y0, x1, y1);
    wall(cell, thickness, -x0, y0, -x1, y1);
}

static void draw_trapezoid(cell_drawing *cell, double thickness, double flat)
{
    const double bottom = (cell->members[0].thickness + thickness) / cell->height - 1;
    const double top = 1 - (cell->members[1].thickness + thickness) / cell->height;
    mirrored_walls(cell, thickness, 1, bottom, 1 - flat, bottom);
    mirrored_walls(cell, thickness, 1 - flat, bottom, flat, top);
    wall(cell, thickness, -flat, top, flat, top);
    wall(cell, 3 * thickness, 0, top, 0, 1);
    wall(cell, 3 * thickness, 1, bottom, 1, -1);
}

/* `p` and `q` are from 0 to 1, and set the proportions. */
static void draw_core(cell_drawing *cell, cell_kind kind, double t, double p, double q)
{
    const double reach = 0.2 + 0.6 * p;
    const double level = 0.8 * (q - 0.5);
    switch (kind) {
    case CELL_WEB:
        wall(cell, t, 1.6 * (p - 0.5), -1, 1.6 * (p - 0.5), 1);
        break;
    case CELL_SLANTED:
        wall(cell, t, -reach, -1, reach, 1);
        break;
    case CELL_TRUSS:
        mirrored_walls(cell, t, 0.6 + 0.3 * p, -1, 0.1 + 0.3 * q, 1);
        break;
    case CELL_N_TRUSS:
        wall(cell, t, 1, -1, 1, 1);
        wall(cell, t, -1, -1, 1, 1);
        break;
    case CELL_X:
        mirrored_walls(cell, t, reach, -1, 0, 0);
        mirrored_walls(cell, t, reach, 1, 0, 0);
        break;
    case CELL_Y:
        wall(cell, t, 0, -1, 0, level);
        mirrored_walls(cell, t, 0, level, reach, 1);
        break;
    case CELL_CHEVRON:
        wall(cell, t, -reach / 2, -1, reach / 2, level);
        wall(cell, t, -reach / 2, 1, reach / 2, level);
        break;
    case CELL_DIAMOND:
        mirrored_walls(cell, t, 0, -1, reach, level);
        mirrored_walls(cell, t, 0, 1, reach, level);
        break;
    case CELL_HONEYCOMB:
        wall(cell, t, 1, -1, 1, -reach / 2);
        mirrored_walls(cell, t, 1, -reach / 2, 0, reach / 2);
        wall(cell, t, 0, reach / 2, 0, 1);
        break;
    default:
        draw_trapezoid(cell, t, reach / 2);
        break;
    }
}

cell_drawing seeded_cell(cell_kind kind, uint64_t *seed)
{
    const double length = random_between(seed, 0.05, 0.2);
    const double height = length * random_between(seed, 0.4, 1.2);
    cell_drawing cell = draw_faces(length, height, length * random_between(seed, 0.015, 0.03));
    cell.members[1].thickness = length * random_between(seed, 0.015, 0.03);
    const double thickness = length * random_between(seed, 0.008, 0.02);
    const double p = random_between(seed, 0, 1);
    const double q = random_between(seed, 0, 1);
    draw_core(&cell, kind, thickness, p, q);
    return cell;
}

static cell_drawing unlike_faces(void)
{
    cell_drawing cell = draw_faces(0.12, 0.06, 0.002);
    cell.members[1].thickness = 0.003;
    return cell;
}

cell_drawing truss_cell(void)
{
    cell_drawing cell = unlike_faces();
    mirrored_walls(&cell, 0.0015, 0.75, -1, 0.25, 1);
    return cell;
}

cell_drawing slanted_cell(void)
{
    cell_drawing cell = unlike_faces();
    wall(&cell, 0.0015, -0.25, -1, 0.25, 1);
    return cell;
}

mp_cell cell_of(const cell_drawing *drawing, mp_edges edges)
{
    return (mp_cell){.size = sizeof(mp_cell),
                     .length = drawing->length,
                     .height = drawing->height,
                     .nodes = drawing->nodes,
                     .node_count = 2 * drawing->count,
                     .members = drawing->members,
                     .member_count = drawing->count,
                     .edges = edges};
}

mp_core *core_with_edges(const cell_drawing *drawing, mp_edges edges)
{
    const mp_cell cell = cell_of(drawing, edges);
    mp_core *core = NULL;
    assert_ok(mp_core_create_from_cell(&cell, &core, &last_error));
    return core;
}
