#include "core/curve.h"

#include <math.h>

double mpx_curve_rise(const mpx_curve *curve)
{
    if (curve->angle == 0) {
        return 0;
    }
    return mpx_distance(curve->start, curve->end) * tan(fabs(curve->angle) / 4) / 2;
}

mpx_curve mpx_curve_make(mp_point start, mp_point end, double angle, double tolerance)
{
    mpx_curve curve = {.start = start, .end = end, .angle = angle};
    if (!(mpx_curve_rise(&curve) > tolerance)) {
        curve.angle = 0;
        return curve;
    }
    const double left = 0.5 / tan(angle / 2); /* from the chord to the centre, in chords */
    curve.centre = (mp_point){(start.x + end.x) / 2 - left * (end.y - start.y),
                              (start.y + end.y) / 2 + left * (end.x - start.x)};
    curve.radius = mpx_distance(curve.centre, start);
    return curve;
}

double mpx_curve_length(const mpx_curve *curve)
{
    return curve->angle != 0 ? curve->radius * fabs(curve->angle)
                             : mpx_distance(curve->start, curve->end);
}

mp_point mpx_curve_point(const mpx_curve *curve, double share)
{
    const double half = curve->angle / 2;
    if (half == 0) {
        return (mp_point){curve->start.x + share * (curve->end.x - curve->start.x),
                          curve->start.y + share * (curve->end.y - curve->start.y)};
    }
    const double scale = sin(share * half) / sin(half);
    const double dx = scale * (curve->end.x - curve->start.x);
    const double dy = scale * (curve->end.y - curve->start.y);
    const double turn = (share - 1) * half;
    return (mp_point){curve->start.x + dx * cos(turn) - dy * sin(turn),
                      curve->start.y + dx * sin(turn) + dy * cos(turn)};
}

double mpx_curve_share(const mpx_curve *curve, mp_point point)
{
    const double dx = curve->end.x - curve->start.x;
    const double dy = curve->end.y - curve->start.y;
    if (curve->angle == 0) {
        return ((point.x - curve->start.x) * dx + (point.y - curve->start.y) * dy) /
               (dx * dx + dy * dy);
    }
    /* The angle is measured from the middle of the arc, so that it never wraps within it. */
    const double side = copysign(1, curve->angle);
    const double x = point.x - curve->centre.x;
    const double y = point.y - curve->centre.y;
    return 0.5 + atan2(x * dx + y * dy, side * (x * dy - y * dx)) / fabs(curve->angle);
}

double mpx_curve_offset(const mpx_curve *curve, mp_point point)
{
    return curve->angle != 0 ? mpx_distance(curve->centre, point) - curve->radius
                             : ((point.x - curve->start.x) * (curve->end.y - curve->start.y) -
                                (point.y - curve->start.y) * (curve->end.x - curve->start.x)) /
                                   mpx_curve_length(curve);
}

mp_point mpx_curve_nearest(const mpx_curve *curve, mp_point point)
{
    return mpx_curve_point(curve, fmin(fmax(mpx_curve_share(curve, point), 0), 1));
}

double mpx_curve_distance(const mpx_curve *curve, mp_point point)
{
    return mpx_distance(mpx_curve_nearest(curve, point), point);
}

/* No point of an arc is further from its chord than its middle is. */
mpx_box mpx_curve_box(const mpx_curve *curve, double margin)
{
    const mp_point a = curve->start;
    const mp_point b = curve->end;
    const double spare = margin + mpx_curve_rise(curve);
    return (mpx_box){{fmin(a.x, b.x) - spare, fmin(a.y, b.y) - spare},
                     {fmax(a.x, b.x) + spare, fmax(a.y, b.y) + spare}};
}

bool mpx_curve_holds(const mpx_curve *curve, mp_point point, double along, double across)
{
    const double length = mpx_curve_length(curve);
    return fabs(mpx_curve_offset(curve, point)) <= across &&
           fabs(mpx_curve_share(curve, point) - 0.5) * length <= length / 2 + along;
}

bool mpx_curves_tangent(const mpx_curve *arc, const mpx_curve *other, double across,
                        mp_point *point)
{
    if (other->angle == 0) {
        *point = mpx_curve_point(other, mpx_curve_share(other, arc->centre));
        return fabs(mpx_distance(arc->centre, *point) - arc->radius) <= across;
    }
    /* Circles touch on the line through their centres. */
    const double apart = mpx_distance(other->centre, arc->centre);
    for (int side = -1; side <= 1 && apart > across; side += 2) {
        const double scale = side * other->radius / apart;
        *point = (mp_point){other->centre.x + scale * (arc->centre.x - other->centre.x),
                            other->centre.y + scale * (arc->centre.y - other->centre.y)};
        if (fabs(mpx_distance(arc->centre, *point) - arc->radius) <= across) {
            return true;
        }
    }
    return false;
}
