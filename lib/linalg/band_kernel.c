/* SPDX-License-Identifier: MIT */
/* The lanes are neighbouring columns of a row. */
#include "linalg/band.h"

#include "base/lanes.h"

#define N MPX_PANEL

/* A vector may not be longer than the shortest row. */
#if MPX_LANES > N
#define STEP N
typedef double columns __attribute__((vector_size(8 * N), aligned(8), may_alias));
#else
#define STEP MPX_LANES
typedef mpx_lanes columns;
#endif

static MPX_INLINE columns load(const double *from)
{
    return *(const columns *)from;
}

static MPX_INLINE void store(double *to, columns value)
{
    *(columns *)to = value;
}

/* A load of a vector has to wait for stores that were narrower. */
static MPX_INLINE void store_block(double *to, const double from[N])
{
    for (int j = 0; j < N; j += STEP) {
#if MPX_LANES > N
        store(to, (columns){from[0], from[1], from[2], from[3]});
#else
        store(to + j, mpx_lanes_of(from + j));
#endif
    }
}

/* The panel's own 4 x 4 block = L D L'. */
static MPX_INLINE void factor_block(double *panel, ptrdiff_t length, double *restrict pivots,
                                    double l[restrict N][N])
{
    double own[N][N];
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) {
            own[i][j] = panel[length * i + j];
        }
    }
    MPX_UNROLL(N)
    for (int k = 0; k < N; k++) {
        pivots[k] = own[k][k];
        panel[length * k + k] = l[k][k] =
            1 / (pivots[k] + (pivots[k] == 0)); /* see mpx_lanes_nonzero */
        MPX_UNROLL(N)
        for (int i = k + 1; i < N; i++) {
            panel[length * k + i] = l[i][k] = own[k][i] * l[k][k];
            MPX_UNROLL(N)
            for (int j = i; j < N; j++) {
                own[i][j] -= l[i][k] * own[k][j];
            }
        }
    }
}

/* W = L^-1 times a block of the panel, in place, and scaled = -D^-1 W. */
static MPX_INLINE void scale_block(double *block, ptrdiff_t length, double l[N][N],
                                   columns scaled[N / STEP][N])
{
    for (int part = 0; part < N / STEP; part++) {
        columns w[N];
        MPX_UNROLL(N)
        for (int i = 0; i < N; i++) {
            double *at = block + length * i + STEP * part;
            w[i] = load(at);
            for (int k = 0; k < i; k++) {
                w[i] -= l[i][k] * w[k];
            }
            store(at, w[i]);
            scaled[part][i] = w[i] * -l[i][i];
        }
    }
}

/* target += W' scaled, for another block W of the panel. */
static MPX_INLINE void update_block(double *restrict target, ptrdiff_t target_length,
                                    const double *restrict w, ptrdiff_t length,
                                    columns scaled[N / STEP][N])
{
    MPX_UNROLL(N)
    for (int i = 0; i < N; i++) {
        for (int part = 0; part < N / STEP; part++) {
            const columns *s = scaled[part];
            double *at = target + target_length * i + STEP * part;
            store(at, load(at) + ((w[i] * s[0] + w[length + i] * s[1]) +
                                  (w[2 * length + i] * s[2] + w[3 * length + i] * s[3])));
        }
    }
}

static void factor(const mpx_band *band, int first, int end, double *values, double *pivots)
{
    for (; first < end; first += N, pivots += N) {
        const ptrdiff_t length = mpx_panel_length(band, first);
        double *panel = values + band->row[first] + first;
        double l[N][N];
        factor_block(panel, length, pivots, l);
        for (int column = N; column < length; column += N) {
            columns scaled[N / STEP][N];
            scale_block(panel + column, length, l, scaled);
            for (int row = N; row <= column; row += N) {
                update_block(values + band->row[first + row] + first + column,
                             mpx_panel_length(band, first + row), panel + row, length, scaled);
            }
        }
    }
}

/* y -= the transpose of the panel, right of its own block, times z. */
static MPX_INLINE void subtract_columns(const double *panel, ptrdiff_t length, const double z[N],
                                        double *y)
{
    for (int j = N; j < length; j += STEP) {
        const double *at = panel + j;
        store(y + j, load(y + j) - ((z[0] * load(at) + z[1] * load(at + length)) +
                                    (z[2] * load(at + 2 * length) + z[3] * load(at + 3 * length))));
    }
}

/* product = the panel, right of its own block, times x. Every width keeps four partial sums. */
static MPX_INLINE void multiply_rows(const double *panel, ptrdiff_t length, const double *x,
                                     double product[N])
{
    union {
        columns parts[N / STEP];
        double each[N];
    } sum[N] = {0};
    for (int block = N; block < length; block += N) {
        for (int part = 0; part < N / STEP; part++) {
            const int j = block + STEP * part;
            for (int i = 0; i < N; i++) {
                sum[i].parts[part] += load(panel + length * i + j) * load(x + j);
            }
        }
    }
    for (int i = 0; i < N; i++) {
        product[i] = (sum[i].each[0] + sum[i].each[2]) + (sum[i].each[1] + sum[i].each[3]);
    }
}

static void solve(const mpx_band *band, const double *values, double *x)
{
    /* x = D^-1 L^-1 x */
    for (int first = 0; first < band->size; first += N) {
        const ptrdiff_t length = mpx_panel_length(band, first);
        const double *panel = values + band->row[first] + first;
        double z[N];
        for (int i = 0; i < N; i++) {
            z[i] = x[first + i];
            for (int k = 0; k < i; k++) {
                z[i] -= panel[length * k + i] * z[k];
            }
        }
        for (int i = 0; i < N; i++) {
            z[i] *= panel[length * i + i];
        }
        subtract_columns(panel, length, z, x + first);
        store_block(x + first, z);
    }
    /* x = L'^-1 x */
    for (int first = band->size - N; first >= 0; first -= N) {
        const ptrdiff_t length = mpx_panel_length(band, first);
        const double *panel = values + band->row[first] + first;
        double z[N];
        multiply_rows(panel, length, x + first, z);
        for (int i = N - 1; i >= 0; i--) {
            z[i] = x[first + i] - z[i] * panel[length * i + i];
            for (int k = N - 1; k > i; k--) {
                z[i] -= panel[length * i + k] * z[k];
            }
        }
        store_block(x + first, z);
    }
}

static void multiply(const mpx_band *band, const double *values, const double *x, double *y)
{
    for (int first = 0; first < band->size; first += N) {
        const ptrdiff_t length = mpx_panel_length(band, first);
        const double *panel = values + band->row[first] + first;
        const double *own = x + first;
        double product[N];
        multiply_rows(panel, length, own, product);
        subtract_columns(panel, length, (const double[N]){-own[0], -own[1], -own[2], -own[3]},
                         y + first);
        for (int i = 0; i < N; i++) {
            for (int j = 0; j < N; j++) {
                product[i] += panel[i < j ? length * i + j : length * j + i] * own[j];
            }
        }
        for (int i = 0; i < N; i++) {
            y[first + i] += product[i];
        }
    }
}

const mpx_band_kernel MPX_WITH_LANES(mpx_band_kernel) = {factor, solve, multiply};
