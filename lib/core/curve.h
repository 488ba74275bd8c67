/* The geometry of a member's centre line, which is straight or a circular arc. */
#ifndef MPX_CORE_CURVE_H
#define MPX_CORE_CURVE_H

#include <math.h>
#include <micropolar/core.h>
#include <stdbool.h>

typedef struct mpx_curve {
    mp_point start, end;
    double angle;    /* that it turns through, anticlockwise; zero if it is straight */
    mp_point centre; /* of an arc */
    double radius;   /* of an arc */
} mpx_curve;

/* An arc that rises less than `tolerance` above its chord comes out straight. */
mpx_curve mpx_curve_make(mp_point start, mp_point end, double angle, double tolerance);

/* hypot is far slower, and is needed only where the square overflows or underflows. */
static inline double mpx_distance(mp_point a, mp_point b)
{
    const double dx = b.x - a.x;
    const double dy = b.y - a.y;
    const double square = dx * dx + dy * dy;
    const bool in_range = (square > 1e-290 && square < 1e290) || (dx == 0 && dy == 0);
    return in_range ? sqrt(square) : hypot(dx, dy);
}

double mpx_curve_length(const mpx_curve *curve);

/* The greatest distance from its chord. */
double mpx_curve_rise(const mpx_curve *curve);

/* A share runs from 0 at the start to 1 at the end, and on beyond them. */
mp_point mpx_curve_point(const mpx_curve *curve, double share);

/* The share at the foot of the normal from `point`. */
double mpx_curve_share(const mpx_curve *curve, mp_point point);

/* The distance from its line or circle. The sign tells the two sides apart. */
double mpx_curve_offset(const mpx_curve *curve, mp_point point);

/* Its point that is nearest to `point`, which may be an end, and the distance between the two. */
mp_point mpx_curve_nearest(const mpx_curve *curve, mp_point point);
double mpx_curve_distance(const mpx_curve *curve, mp_point point);

typedef struct mpx_box {
    mp_point low, high;
} mpx_box;

/* A box that holds every point within `margin` of the curve. */
mpx_box mpx_curve_box(const mpx_curve *curve, double margin);

static inline bool mpx_box_holds(const mpx_box *box, mp_point point)
{
    return box->low.x <= point.x && point.x <= box->high.x && box->low.y <= point.y &&
           point.y <= box->high.y;
}

/* Whether `point` is within `across` of the curve, and no more than `along` beyond its ends. */
bool mpx_curve_holds(const mpx_curve *curve, mp_point point, double along, double across);

/* Whether the circle of `arc` is tangent to the line or the circle of `other`, but for a gap or an
 * overlap of `across`. If so, `point` receives the place, on `other`. */
bool mpx_curves_tangent(const mpx_curve *arc, const mpx_curve *other, double across,
                        mp_point *point);

#endif
