/* The layout of a symmetric matrix whose unknowns come in triples, as a frame's do. */
#ifndef MPX_LINALG_TRIPLES_H
#define MPX_LINALG_TRIPLES_H

#include "linalg/columns.h"

#define MPX_TRIPLE 3

/* The upper triangle in 3 x 3 blocks, row by row, with room for the factor's fill. */
typedef struct mpx_triples {
    int count;
    int *first;  /* block of each row, which is its diagonal one; and the number of blocks */
    int *column; /* of each block, increasing within a row */
    /* MPX_TRIPLE for each row: its unknowns, or -1 where it is padded or they are held. */
    int *unknown_at;
    mpx_columns scatter; /* only its slots and diagonal */
} mpx_triples;

/* Leaves `count` at zero if padding would waste too much. Call mpx_triples_free even on failure. */
mp_status mpx_triples_build(const mpx_pattern *pattern, mpx_triples *triples, mp_error *error);
void mpx_triples_free(mpx_triples *triples);

#endif
