/* SPDX-License-Identifier: MIT */
/* A symmetric matrix of variable bandwidth, and its LDL' in place.
 *
 * The upper triangle is stored in panels of four rows. The rows of a panel follow each other, and
 * all run from the panel's first column to the same multiple of four. No panel ends before the one
 * above it, so there is room for all the fill. Factorising leaves 1/D on the diagonal, L' above
 * it within a panel's own block, and D L' to the right of that. */
#ifndef MPX_LINALG_BAND_H
#define MPX_LINALG_BAND_H

#include <stddef.h>

#define MPX_PANEL 4

typedef struct mpx_band {
    int size; /* a multiple of MPX_PANEL */
    int *row; /* entry (i, j) is values[row[i] + j] */
} mpx_band;

/* The length of each row of the panel whose first row is given. */
static inline int mpx_panel_length(const mpx_band *band, int first)
{
    return band->row[first + 1] - band->row[first];
}

typedef struct mpx_band_kernel {
    /* Eliminates the rows from `first` up to `end`, which are multiples of MPX_PANEL, and writes
     * their pivots. */
    void (*factor)(const mpx_band *band, int first, int end, double *values, double *pivots);
    /* x = A^-1 x. */
    void (*solve)(const mpx_band *band, const double *factor, double *x);
    /* y += A x. */
    void (*multiply)(const mpx_band *band, const double *values, const double *x, double *y);
} mpx_band_kernel;

extern const mpx_band_kernel mpx_band_kernel_1, mpx_band_kernel_2, mpx_band_kernel_4,
    mpx_band_kernel_8;

#endif
