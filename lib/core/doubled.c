/* Two members are compared over each stretch in which they run beside each other. They overlap
 * where the centre line of one is inside the other, which a flat that lies against a face is not.
 * Members that meet at a sharp angle overlap too, but then go on until they have parted. */
#include "core/doubled.h"

#include "base/array.h"
#include "base/error.h"
#include "base/limits.h"
#include "base/tuning.h"
#include "core/curve.h"
#include "core/member.h"

#include <math.h>
#include <stdlib.h>

enum { SAMPLES = 32 }; /* along a stretch */

typedef struct strip {
    mpx_curve curve;
    mpx_box box;
    double thickness;
    bool is_on_edge;
    bool goes_on[2]; /* another member carries on from its start, and from its end */
} strip;

/* The direction in which a member leaves its start or its end. */
static mp_point heading(const mpx_curve *curve, size_t end)
{
    const double dx = curve->end.x - curve->start.x;
    const double dy = curve->end.y - curve->start.y;
    const double turn = (end == 0 ? -curve->angle : curve->angle) / 2;
    const double scale = (end == 0 ? 1 : -1) / mpx_distance((mp_point){0, 0}, (mp_point){dx, dy});
    return (mp_point){scale * (dx * cos(turn) - dy * sin(turn)),
                      scale * (dx * sin(turn) + dy * cos(turn))};
}

static mp_point end_of(const strip *one, size_t end)
{
    return end == 0 ? one->curve.start : one->curve.end;
}

static void mark_if_continued(strip *a, strip *b, double tolerance)
{
    for (size_t i = 0; i < 4; i++) {
        const mp_point ours = end_of(a, i / 2);
        const mp_point theirs = end_of(b, i % 2);
        if (fabs(ours.x - theirs.x) <= tolerance && fabs(ours.y - theirs.y) <= tolerance) {
            const mp_point u = heading(&a->curve, i / 2);
            const mp_point v = heading(&b->curve, i % 2);
            if (u.x * v.x + u.y * v.y < -MPX_CONTINUING_COSINE) {
                a->goes_on[i / 2] = b->goes_on[i % 2] = true;
            }
        }
    }
}

/* Whether one of the two members stops, with none to carry on, at this share of `a`. */
static bool one_stops_at(const strip *a, const strip *b, double share)
{
    const double slack = fmin(a->thickness, b->thickness) / 2 / mpx_curve_length(&a->curve);
    for (size_t i = 0; i < 4; i++) {
        const strip *one = i < 2 ? a : b;
        if (!one->goes_on[i % 2] &&
            fabs(mpx_curve_share(&a->curve, end_of(one, i % 2)) - share) <= slack) {
            return true;
        }
    }
    return false;
}

/* The length over which they overlap between two shares of `a`; zero if they only meet. */
static double overlap_in(const strip *a, const strip *b, double from, double to)
{
    const double step = (to - from) * mpx_curve_length(&a->curve) / SAMPLES;
    const double half = fmax(a->thickness, b->thickness) / 2;
    double offset[SAMPLES];
    double inside = 0;
    double slope = 0;
    for (int i = 0; i < SAMPLES; i++) {
        const double share = from + (to - from) * (i + 0.5) / SAMPLES;
        offset[i] = mpx_curve_offset(&b->curve, mpx_curve_point(&a->curve, share));
        if (fabs(offset[i]) < half) {
            inside += step;
        }
        if (i > 0 && fmin(fabs(offset[i]), fabs(offset[i - 1])) < half) {
            slope = fmax(slope, fabs(offset[i] - offset[i - 1]) / step);
        }
    }
    const double shorter = fmin(mpx_curve_length(&a->curve), mpx_curve_length(&b->curve));
    if (inside <= fmin(half, shorter / 2) || slope > MPX_DOUBLED_SLOPE) {
        return 0;
    }
    const double widest = fabs(offset[0]) > fabs(offset[SAMPLES - 1]) ? from : to;
    const bool never_part = inside > step * SAMPLES / 2 && one_stops_at(a, b, widest);
    return slope <= MPX_PARALLEL_SLOPE || never_part ? inside : 0;
}

/* The ends of `b` cut `a` into three parts at most, each of which is beside `b` or is not. */
static double overlap_of(const strip *a, const strip *b, mp_point *at)
{
    const double first = fmin(fmax(mpx_curve_share(&a->curve, b->curve.start), 0), 1);
    const double second = fmin(fmax(mpx_curve_share(&a->curve, b->curve.end), 0), 1);
    const double cuts[] = {0, fmin(first, second), fmax(first, second), 1};
    for (size_t i = 0; i < 3; i++) {
        if (cuts[i + 1] - cuts[i] < MPX_POSITION_TOLERANCE) {
            continue;
        }
        *at = mpx_curve_point(&a->curve, (cuts[i] + cuts[i + 1]) / 2);
        const bool is_beside = mpx_curve_holds(&b->curve, *at, 0, a->thickness + b->thickness);
        const double length = is_beside ? overlap_in(a, b, cuts[i], cuts[i + 1]) : 0;
        if (length > 0) {
            return length;
        }
    }
    return 0;
}

static bool boxes_meet(const mpx_box *a, const mpx_box *b, double shift)
{
    return a->low.y <= b->high.y && b->low.y <= a->high.y && a->low.x <= b->high.x + shift &&
           b->low.x + shift <= a->high.x;
}

/* Looks for `later` in this cell, and in the one on each side. */
static bool find_pair(const mp_cell *cell, const strip *earlier, const strip *later,
                      mpx_doubled_members *pair)
{
    for (int side = -1; side <= 1; side++) {
        const double shift = side * cell->length;
        /* A shared member may be given on both edges. */
        if (!boxes_meet(&earlier->box, &later->box, shift) ||
            (earlier->is_on_edge && later->is_on_edge)) {
            continue;
        }
        strip moved = *later;
        moved.curve.start.x += shift;
        moved.curve.end.x += shift;
        moved.curve.centre.x += shift;
        pair->across_edge = side != 0;
        pair->length = overlap_of(earlier, &moved, &pair->at);
        if (pair->length > 0) {
            return true;
        }
    }
    return false;
}

static void lay_strips(const mp_cell *cell, strip *strips)
{
    const double side = fmin(cell->length, cell->height);
    const double tolerance = MPX_POSITION_TOLERANCE * side;
    for (size_t i = 0; i < cell->member_count; i++) {
        const mp_member *member = &cell->members[i];
        strip *one = &strips[i];
        one->curve = mpx_curve_make(cell->nodes[member->start], cell->nodes[member->end],
                                    member->arc_angle, tolerance);
        one->thickness = mpx_member_solid_thickness(member, side);
        one->box = mpx_curve_box(&one->curve, one->thickness / 2 + tolerance);
        one->is_on_edge = one->curve.angle == 0 && fabs(one->curve.start.x + one->curve.end.x) >=
                                                       cell->length - 2 * tolerance;
        for (size_t earlier = 0; earlier < i; earlier++) {
            if (boxes_meet(&strips[earlier].box, &one->box, 0)) {
                mark_if_continued(&strips[earlier], one, tolerance);
            }
        }
    }
}

mp_status mpx_find_doubled_members(const mp_cell *cell, mpx_doubled_members *doubled,
                                   mp_error *error)
{
    strip *strips = MPX_NEW(strip, cell->member_count);
    if (strips == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    lay_strips(cell, strips);
    *doubled = (mpx_doubled_members){0};
    for (size_t later = 1; later < cell->member_count; later++) {
        for (size_t earlier = 0; earlier < later && strips[later].thickness > 0; earlier++) {
            mpx_doubled_members pair = {.members = {earlier, later}};
            if (strips[earlier].thickness > 0 &&
                find_pair(cell, &strips[earlier], &strips[later], &pair)) {
                *doubled = doubled->count == 0 ? pair : *doubled;
                doubled->count++;
                break;
            }
        }
    }
    free(strips);
    return MP_OK;
}
