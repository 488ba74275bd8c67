/* SPDX-License-Identifier: MIT */
/* Static condensation of several substructures of one kind at once, each in a lane.
 *
 * Factorising leaves 1/D on the diagonal and L D below it. A lane that is not in use holds the
 * identity. */
#ifndef MPX_LINALG_BATCH_H
#define MPX_LINALG_BATCH_H

#include "linalg/band.h"
#include "linalg/elimination.h"

#define MPX_MOST_LANES 8

typedef struct mpx_batch {
    const struct mpx_batch_kernel *kernel;
    const mpx_elimination *elimination;
    int lanes, count;                  /* all of them, and those in use */
    int first_value;                   /* of its entries, in the matrix */
    int first_place;                   /* of its positions, in a vector */
    int first_of_edge[MPX_MOST_LANES]; /* in the chain; a spare lane repeats the last */
} mpx_batch;

/* `values` and the vectors are those of the whole matrix, and begin with the chain. */
typedef struct mpx_batch_kernel {
    /* Eliminates the inner unknowns, and adds the Schur complements to the chain. `schur` is work
     * space for one in each lane. */
    void (*factor)(const mpx_batch *batch, const mpx_band *chain, double *values, double *pivots,
                   double *schur);
    /* The two halves of a solution, which come before and after that of the chain. */
    void (*forward)(const mpx_batch *batch, const double *factor, double *x);
    void (*backward)(const mpx_batch *batch, const double *factor, double *x);
    /* y += A x, for the batch's entries. The edges in x are overwritten, and in y must be zero. */
    void (*multiply)(const mpx_batch *batch, const double *values, double *x, double *y);
} mpx_batch_kernel;

extern const mpx_batch_kernel mpx_batch_kernel_1, mpx_batch_kernel_2, mpx_batch_kernel_4,
    mpx_batch_kernel_8;

#endif
