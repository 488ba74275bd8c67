/* The walls at a joint are laid down in turn, the faces first, and each loses what lies in those
 * before it. The loss of the core is then shared among its walls, and so is that of the faces, so
 * that the order leaves no trace. */
#include "core/overlap.h"

#include "base/tuning.h"

#include <math.h>

#define NO_EXIT (-HUGE_VAL)

/* Raises each of `exits` to how far along the wall `own` its fibre at that offset, to its left,
 * leaves the wall `other`. That is negative if the fibre has to be lengthened to reach that wall,
 * and NO_EXIT if the two do not meet. */
static void raise_exits(const mpx_walls *walls, size_t own, size_t other,
                        const double offsets[MPX_OVERLAP_FIBRES],
                        double exits[restrict MPX_OVERLAP_FIBRES])
{
    const mp_point a = walls->ends[own].chord;
    const mp_point b = walls->ends[other].chord;
    const double cosine = a.x * b.x + a.y * b.y;
    const double cross = a.x * b.y - a.y * b.x;
    const double sine = fabs(cross) > 1e-12 ? fabs(cross) : 1e-12;
    const double half = mpx_end_thickness(walls, other) / 2;
    const double sign = cross > 0 ? 1 : -1;
    const double end_slope = cosine < 0 ? sine / -cosine : 0;
    double at_side[MPX_OVERLAP_FIBRES];
    double at_end[MPX_OVERLAP_FIBRES];
    double along_other[MPX_OVERLAP_FIBRES];
    for (int fibre = 0; fibre < MPX_OVERLAP_FIBRES; fibre++) {
        const double toward = sign * offsets[fibre];
        at_side[fibre] = (half + toward * cosine) / sine;
        at_end[fibre] = toward * end_slope;
        along_other[fibre] = at_side[fibre] * cosine + toward * sine;
    }
    for (int fibre = 0; fibre < MPX_OVERLAP_FIBRES; fibre++) {
        const double side = at_side[fibre];
        const double end = at_end[fibre] > 0 ? at_end[fibre] : NO_EXIT;
        const double found = along_other[fibre] >= 0 ? side : end;
        exits[fibre] = found > exits[fibre] ? found : exits[fibre];
    }
}

static bool is_laid_before(const mpx_member_zones *zones, size_t other, size_t own)
{
    const bool is_face = zones[own / 2].is_face;
    return zones[other / 2].is_face == is_face ? other < own : !is_face;
}

/* The furthest exit of each fibre from the walls before its own, or from those after it. Returns
 * whether there is such a wall. */
static bool find_exits(const mpx_walls *walls, const mpx_member_zones *zones, size_t own,
                       bool before, double exits[MPX_OVERLAP_FIBRES])
{
    double offsets[MPX_OVERLAP_FIBRES];
    for (int fibre = 0; fibre < MPX_OVERLAP_FIBRES; fibre++) {
        offsets[fibre] = mpx_end_thickness(walls, own) * ((fibre + 0.5) / MPX_OVERLAP_FIBRES - 0.5);
        exits[fibre] = NO_EXIT;
    }
    bool found = false;
    for (size_t other = walls->ends[own].next; other != own; other = walls->ends[other].next) {
        if (is_laid_before(zones, other, own) == before && mpx_end_thickness(walls, other) > 0) {
            raise_exits(walls, own, other, offsets, exits);
            found = true;
        }
    }
    return found;
}

static double area_lost(const mpx_walls *walls, const mpx_member_zones *zones, size_t own)
{
    double covered[MPX_OVERLAP_FIBRES];
    if (!find_exits(walls, zones, own, true, covered)) {
        return 0;
    }
    const double run = walls->ends[own].run;
    double sum = 0;
    bool falls_short = false;
    for (int fibre = 0; fibre < MPX_OVERLAP_FIBRES; fibre++) {
        if (covered[fibre] > 0) {
            sum += covered[fibre] < run ? covered[fibre] : run;
        } else {
            falls_short |= covered[fibre] != NO_EXIT;
        }
    }
    if (falls_short) {
        /* A fibre is not lengthened through another wall. */
        double later[MPX_OVERLAP_FIBRES];
        find_exits(walls, zones, own, false, later);
        for (int fibre = 0; fibre < MPX_OVERLAP_FIBRES; fibre++) {
            if (covered[fibre] < 0 && covered[fibre] != NO_EXIT && later[fibre] <= 0) {
                sum += covered[fibre];
            }
        }
    }
    return mpx_end_thickness(walls, own) * sum / MPX_OVERLAP_FIBRES;
}

static void share_joint(const mpx_walls *walls, size_t first, mpx_member_zones *zones)
{
    double lost[2] = {0, 0}; /* by the core and by the faces */
    double inside[2] = {0, 0};
    size_t start = first;
    do {
        lost[zones[start / 2].is_face] += area_lost(walls, zones, start);
        inside[zones[start / 2].is_face] +=
            mpx_end_thickness(walls, start) * walls->ends[start].run;
        start = walls->ends[start].next;
    } while (start != first);
    do {
        const mpx_member_end *wall = &walls->ends[start];
        const bool is_face = zones[start / 2].is_face;
        const bool loses = mpx_end_thickness(walls, start) > 0 && lost[is_face] > 0;
        for (size_t end = start; loses && end != MPX_NO_END; end = mpx_wall_onward(walls, end)) {
            double *overlap = &zones[end / 2].overlap;
            *overlap =
                fmin(*overlap + lost[is_face] / inside[is_face] * wall->run / wall->wall_length, 1);
        }
        start = wall->next;
    } while (start != first);
}

void mpx_find_overlaps(const mpx_walls *walls, mpx_member_zones *zones)
{
    for (size_t first = 0; first < walls->end_count; first++) {
        if (walls->ends[first].is_buried) {
            zones[first / 2].overlap = 1;
        }
        if (!mpx_starts_wall(walls, first)) {
            continue;
        }
        size_t count = 1;
        size_t other = walls->ends[first].next;
        for (; other > first; other = walls->ends[other].next) {
            count++;
        }
        /* Two walls are a folded sheet, whose corner gains outside what it loses inside. */
        if (other == first && count > 2) {
            share_joint(walls, first, zones);
        }
    }
}
