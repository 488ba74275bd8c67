/* SPDX-License-Identifier: MIT */
/* Where a matrix of substructures keeps its values, and where its vectors keep the unknowns.
 *
 * Both hold the chain, then one item that takes whatever is held and is never used, and then the
 * batches. */
#ifndef MPX_LINALG_BATCH_LAYOUT_H
#define MPX_LINALG_BATCH_LAYOUT_H

#include "linalg/batch.h"
#include "linalg/columns.h"

typedef struct mpx_batch_layout {
    mpx_band chain;
    int chain_unknowns; /* the rows after these only fill the last panel */
    size_t kind_count;
    mpx_elimination *eliminations; /* of each kind */
    size_t batch_count;
    mpx_batch *batches;
    size_t value_count, place_count, schur_count;
    int held_slot;
    int *place;          /* of each unknown in a vector */
    mpx_columns scatter; /* only its slots and diagonal */
} mpx_batch_layout;

/* Leaves `batch_count` at zero if the pattern does not suit. Call mpx_batch_layout_free even on
 * failure. */
mp_status mpx_batch_layout_build(const mpx_pattern *pattern, mpx_batch_layout *layout,
                                 mp_error *error);
void mpx_batch_layout_free(mpx_batch_layout *layout);

#endif
