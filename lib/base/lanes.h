/* SPDX-License-Identifier: MIT */
/* A vector of doubles on which the usual operators act lane by lane.
 *
 * A kernel is a source file that is compiled once for each width, with MPX_LANES set to it. No lane
 * depends on another, so every width gives the same bits. In any other file the vector is a double.
 */
#ifndef MPX_BASE_LANES_H
#define MPX_BASE_LANES_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#ifndef MPX_LANES
#define MPX_LANES 1
#endif

#if MPX_LANES == 1
typedef double mpx_lanes;
#define MPX_LANE(vector, lane) ((&(vector))[lane])
#else
/* Any array of doubles may be read as these. */
typedef double mpx_lanes __attribute__((vector_size(8 * MPX_LANES), aligned(8), may_alias));
#define MPX_LANE(vector, lane) ((vector)[lane])
#endif

/* For a function whose loops unroll only once its arguments are known, and for a long loop. */
#if defined(__GNUC__)
#define MPX_INLINE inline __attribute__((always_inline))
#define MPX_PRAGMA(text) _Pragma(#text)
#define MPX_UNROLL(times) MPX_PRAGMA(GCC unroll times)
#else
#define MPX_INLINE inline
#define MPX_UNROLL(times)
#endif

/* Appends the width to the name of what a kernel exports. */
#define MPX_WITH_LANES(name) MPX_PASTE(name, MPX_LANES)
#define MPX_PASTE(name, lanes) MPX_PASTE_EXPANDED(name, lanes)
#define MPX_PASTE_EXPANDED(name, lanes) name##_##lanes

/* That export for a width no greater than mpx_widest_lanes gives. */
#if MPX_WIDEST_LANES == 8
#define MPX_FOR_LANES(name, lanes)                                                                 \
    ((lanes) == 8 ? &name##_8 : (lanes) == 4 ? &name##_4 : (lanes) == 2 ? &name##_2 : &name##_1)
#elif MPX_WIDEST_LANES == 2
#define MPX_FOR_LANES(name, lanes) ((lanes) == 2 ? &name##_2 : &name##_1)
#else
#define MPX_FOR_LANES(name, lanes) ((void)(lanes), &name##_1)
#endif

static MPX_INLINE mpx_lanes mpx_lanes_of(const double x[MPX_LANES])
{
#if MPX_LANES == 8
    return (mpx_lanes){x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]};
#elif MPX_LANES == 4
    return (mpx_lanes){x[0], x[1], x[2], x[3]};
#elif MPX_LANES == 2
    return (mpx_lanes){x[0], x[1]};
#else
    return x[0];
#endif
}

/* The double at the same offset in one struct for each lane. */
static MPX_INLINE mpx_lanes mpx_gather(const void *const from[MPX_LANES], size_t offset)
{
    double x[MPX_LANES];
    for (int lane = 0; lane < MPX_LANES; lane++) {
        x[lane] = *(const double *)((const char *)from[lane] + offset);
    }
    return mpx_lanes_of(x);
}

static MPX_INLINE mpx_lanes mpx_lanes_sqrt(mpx_lanes squares)
{
    double x[MPX_LANES];
    for (int lane = 0; lane < MPX_LANES; lane++) {
        x[lane] = sqrt(MPX_LANE(squares, lane));
    }
    return mpx_lanes_of(x);
}

static MPX_INLINE mpx_lanes mpx_lanes_abs(mpx_lanes values)
{
    double x[MPX_LANES];
    for (int lane = 0; lane < MPX_LANES; lane++) {
        x[lane] = fabs(MPX_LANE(values, lane));
    }
    return mpx_lanes_of(x);
}

/* 1 in place of 0, to divide by where the result does not matter: a host may trap that division.
 * It is a sum, since clang would divide before it made a choice. */
static MPX_INLINE mpx_lanes mpx_lanes_nonzero(mpx_lanes values)
{
    double x[MPX_LANES];
    for (int lane = 0; lane < MPX_LANES; lane++) {
        x[lane] = MPX_LANE(values, lane) + (MPX_LANE(values, lane) == 0);
    }
    return mpx_lanes_of(x);
}

/* False if a lane is NaN. */
static MPX_INLINE bool mpx_all_positive(mpx_lanes values)
{
    for (int lane = 0; lane < MPX_LANES; lane++) {
        if (!(MPX_LANE(values, lane) > 0)) {
            return false;
        }
    }
    return true;
}

#endif
