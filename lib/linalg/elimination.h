/* SPDX-License-Identifier: MIT */
/* How the inner unknowns of one kind of substructure are eliminated: their order, the fill, and
 * where each update goes. It is worked out once, and serves every substructure of the kind.
 *
 * The unknowns are numbered by position: the inner ones in the order of elimination, and then the
 * edge. Only the columns of the inner ones are stored, as entries. What their elimination adds to
 * the edge is the Schur complement, a full lower triangle, row by row. */
#ifndef MPX_LINALG_ELIMINATION_H
#define MPX_LINALG_ELIMINATION_H

#include "linalg/partition.h"

#define MPX_WIDEST_SUPERNODE 3

/* Columns that have the same rows, as those of one joint do. They are stored row by row: a square
 * block of which the lower triangle is used, and then the rows below it. */
typedef struct mpx_supernode {
    int first, width;
    int first_entry;
    int first_row, row_count; /* below its own, in `rows` */
} mpx_supernode;

typedef struct mpx_elimination {
    int inner, edge;
    int *position; /* of each inner unknown, by its number in the kind */
    int supernode_count;
    mpx_supernode *supernodes;
    int *supernode_at; /* each inner position */
    int entry_count;
    int *rows; /* increasing within a supernode */
    /* Each row j of a supernode updates column j, and up to three do so together if their columns
     * are neighbours in storage. For each such group in turn, this has its size, and then for each
     * row i from its first j on, the entry (i, j). If j is in the edge, that is in the Schur
     * complement. */
    int *targets;
    size_t target_count;
} mpx_elimination;

/* Call mpx_elimination_free even on failure. */
mp_status mpx_elimination_build(const mpx_partition *partition, const mpx_substructure_kind *kind,
                                mpx_elimination *elimination, mp_error *error);
void mpx_elimination_free(mpx_elimination *elimination);

/* The entry in an inner column, and a row that is not above the diagonal. */
int mpx_entry_at(const mpx_elimination *elimination, int row, int column);

/* Entry (i, j) of a Schur complement is at this plus j. */
static inline int mpx_schur_row(int i)
{
    return i * (i + 1) / 2;
}

/* The position of a connection, or MPX_HELD. */
static inline int mpx_position_of(const mpx_elimination *elimination, int connection)
{
    return connection >= 0          ? elimination->position[connection]
           : connection == MPX_HELD ? MPX_HELD
                                    : elimination->inner + MPX_FIRST_OF_EDGE - connection;
}

#endif
