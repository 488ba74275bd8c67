/* SPDX-License-Identifier: MIT */
/* The substructures of a pattern, sorted into kinds that have the same connections.
 *
 * An inner unknown belongs to one substructure alone. Every other one that is not held is in the
 * chain, which is numbered in the order of the substructures. The edge of a substructure is the
 * stretch of the chain from the first unknown that it uses to the last. */
#ifndef MPX_LINALG_PARTITION_H
#define MPX_LINALG_PARTITION_H

#include "base/array.h"
#include "linalg/pattern.h"

/* In a kind's connections, an inner unknown is its number from 0 up, and a held one is this. One in
 * the edge is MPX_FIRST_OF_EDGE less its place there. */
enum { MPX_HELD = -1, MPX_FIRST_OF_EDGE = -2 };

typedef struct mpx_substructure_kind {
    int inner, edge; /* how many unknowns */
    int count;       /* of substructures */
    /* Its part of `connections`: for each element, the number of its unknowns and then those. */
    size_t first_connection, connection_count;
} mpx_substructure_kind;

typedef struct mpx_substructure {
    int kind;
    int first_element; /* in `elements` */
    int first_inner;   /* in `inner` */
    int first_of_edge; /* in the chain */
} mpx_substructure;

typedef struct mpx_partition {
    int count;
    mpx_substructure *substructures;
    MPX_LIST(mpx_substructure_kind) kinds;
    MPX_LIST(int) connections;
    int *elements; /* sorted by substructure */
    int *inner;    /* the inner unknowns of each, in the order of their numbers */
    int chain_size;
    int *chain; /* its unknowns */
} mpx_partition;

/* Leaves `count` at zero if a substructure has too many unknowns to gain by it. Call
 * mpx_partition_free even on failure. */
mp_status mpx_partition_build(const mpx_pattern *pattern, mpx_partition *partition,
                              mp_error *error);
void mpx_partition_free(mpx_partition *partition);

#endif
