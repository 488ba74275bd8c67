/* Ten kinds of cell that people build, in seeded proportions. Each has rigid joints, and two faces
 * of different thickness. */
#ifndef TESTS_SEEDED_CELLS_H
#define TESTS_SEEDED_CELLS_H

#include "support.h"

typedef enum cell_kind {
    CELL_WEB,       /* an upright web, anywhere in the cell */
    CELL_SLANTED,   /* one leaning web */
    CELL_TRUSS,     /* two walls that lean together: an extruded trapezoid */
    CELL_N_TRUSS,   /* a post on the edge and a diagonal */
    CELL_X,         /* two diagonals, joined where they cross */
    CELL_Y,         /* a leg with two arms */
    CELL_CHEVRON,   /* a web with a kink */
    CELL_DIAMOND,   /* two kinked webs that meet at the faces */
    CELL_HONEYCOMB, /* two rows of upright walls, with a zigzag between them */
    CELL_TRAPEZOID, /* a folded sheet, welded to the faces at the middle of each flat */
    CELL_KINDS
} cell_kind;

const char *cell_kind_name(cell_kind kind);

/* From 50 to 200 mm long, and 0.4 to 1.2 times as high. The faces are 1.5 to 3 % of the length
 * thick, and the core 0.8 to 2 %. Advances the seed. */
cell_drawing seeded_cell(cell_kind kind, uint64_t *seed);

/* The two cells that docs/validation.md gives by their sizes. */
cell_drawing truss_cell(void);
cell_drawing slanted_cell(void);

/* It points into the drawing. */
mp_cell cell_of(const cell_drawing *drawing, mp_edges edges);
mp_core *core_with_edges(const cell_drawing *drawing, mp_edges edges);

#endif
