/* A wall of thickness t runs inside a neighbour of thickness t', at the angle a, for
 *     (t' + t cos a) / (2 sin a).
 * Where either is curved, a is the angle between their chords of that length. So a wall that leaves
 * a ring at a tangent has a finite run, however finely the ring is divided. */
#include "core/walls.h"

#include "base/array.h"
#include "base/error.h"
#include "base/tuning.h"
#include "core/curve.h"

#include <math.h>
#include <stdlib.h>

static double dot(mp_point a, mp_point b)
{
    return a.x * b.x + a.y * b.y;
}

static bool in_line(const mpx_walls *walls, size_t a, size_t b)
{
    return dot(walls->ends[a].direction, walls->ends[b].direction) < -MPX_IN_LINE_COSINE;
}

/* The end that continues the wall through the node of `end`, or MPX_NO_END at a joint. */
static size_t continuation(const mpx_walls *walls, size_t end)
{
    const size_t other = walls->ends[end].next;
    return walls->ends[other].next == end && in_line(walls, end, other) ? other : MPX_NO_END;
}

size_t mpx_wall_onward(const mpx_walls *walls, size_t end)
{
    return continuation(walls, end ^ 1);
}

/* `first` is work space for each node. */
static void link_ends(mpx_walls *walls, size_t *joint, size_t *first)
{
    const mpx_cell *cell = walls->cell;
    for (size_t node = 0; node < cell->node_count; node++) {
        joint[node] = node;
        first[node] = MPX_NO_END;
    }
    for (size_t row = 0; row < cell->edge_count; row++) {
        joint[cell->edge[row][MPX_RIGHT]] = cell->edge[row][MPX_LEFT];
    }
    for (size_t end = 0; end < walls->end_count; end++) {
        const mp_member *member = &cell->members[end / 2];
        const size_t node[2] = {member->start, member->end};
        const mp_point from = cell->nodes[node[end % 2]];
        const mp_point to = cell->nodes[node[1 - end % 2]];
        const double length = mpx_distance(from, to);
        mpx_member_end *own = &walls->ends[end];
        *own = (mpx_member_end){.next = MPX_NO_END,
                                .length = length,
                                .direction = {(to.x - from.x) / length, (to.y - from.y) / length}};
        if (member->in_joint || mpx_member_side(cell, member) == MPX_RIGHT) {
            continue;
        }
        size_t *ring = &first[joint[node[end % 2]]];
        *ring = *ring == MPX_NO_END ? end : *ring;
        own->next = *ring == end ? end : walls->ends[*ring].next;
        walls->ends[*ring].next = end;
    }
}

/* Half the thickness of the sheet on which a member ends; NaN if it is free or goes on there. */
static double depth_at(const mpx_walls *walls, size_t end)
{
    double depth = (double)NAN;
    for (size_t other = walls->ends[end].next; other != end; other = walls->ends[other].next) {
        if (in_line(walls, end, other)) {
            return (double)NAN;
        }
        depth = fmax(depth, mpx_end_thickness(walls, other) / 2);
    }
    return depth;
}

/* A member that lies wholly inside those at its ends has no material of its own. */
static void leave_out_buried(mpx_walls *walls)
{
    mpx_member_end *ends = walls->ends;
    for (size_t end = 0; end < walls->end_count; end++) {
        ends[end].is_buried =
            ends[end].next != MPX_NO_END &&
            ends[end].length <= (depth_at(walls, end) + depth_at(walls, end ^ 1)) * (1 + 1e-6);
    }
    for (size_t end = 0; end < walls->end_count; end++) {
        if (ends[end].is_buried) {
            size_t before = end;
            while (ends[before].next != end) {
                before = ends[before].next;
            }
            ends[before].next = ends[end].next;
            ends[end].next = MPX_NO_END;
        }
    }
}

/* The unit vector from the start of a wall to the point at `distance` along it, or to its end. */
static inline mp_point chord_to(const mpx_walls *walls, size_t start, double distance)
{
    if (distance <= walls->ends[start].length) {
        return walls->ends[start].direction;
    }
    mp_point sum = {0, 0};
    for (size_t end = start; end != MPX_NO_END && distance > 0; end = mpx_wall_onward(walls, end)) {
        const double step = fmin(distance, walls->ends[end].length);
        sum.x += step * walls->ends[end].direction.x;
        sum.y += step * walls->ends[end].direction.y;
        distance -= step;
    }
    const double length = mpx_distance((mp_point){0, 0}, sum);
    return length > 0 ? (mp_point){sum.x / length, sum.y / length} : walls->ends[start].direction;
}

/* The run for the angle between the chords of length `distance`. */
static inline double run_at(const mpx_walls *walls, size_t own, size_t other, double distance)
{
    const mp_point a = chord_to(walls, own, distance);
    const mp_point b = chord_to(walls, other, distance);
    const double cosine = dot(a, b);
    const double sine = fmax(fabs(a.x * b.y - a.y * b.x), 1e-12);
    const double thickness = mpx_end_thickness(walls, own);
    const double run = (mpx_end_thickness(walls, other) + thickness * cosine) / (2 * sine);
    /* At an obtuse angle, a thin wall leaves a thick one through its end, and not its side.
     * That also gives no run inside a neighbour that is in line. */
    return cosine < 0 ? fmin(run, thickness * sine / (-2 * cosine)) : run;
}

static bool is_straight_for(const mpx_walls *walls, size_t start, double distance)
{
    return distance <= walls->ends[start].length || mpx_wall_onward(walls, start) == MPX_NO_END;
}

static double run_inside(const mpx_walls *walls, size_t own, size_t other)
{
    const double straight = run_at(walls, own, other, 0);
    if (is_straight_for(walls, own, straight) && is_straight_for(walls, other, straight)) {
        return straight;
    }
    double inside = 0;
    double outside = walls->ends[own].wall_length;
    for (int pass = 0; pass < MPX_RUN_HALVINGS; pass++) {
        const double middle = (inside + outside) / 2;
        *(run_at(walls, own, other, middle) > middle ? &inside : &outside) = middle;
    }
    return outside;
}

static void measure_wall(mpx_walls *walls, size_t start)
{
    mpx_member_end *own = &walls->ends[start];
    for (size_t end = start; end != MPX_NO_END; end = mpx_wall_onward(walls, end)) {
        own->wall_length += walls->ends[end].length;
    }
    for (size_t other = own->next; other != start; other = walls->ends[other].next) {
        if (mpx_end_thickness(walls, other) > 0) {
            const double run = run_inside(walls, start, other);
            if (run > own->run) {
                own->run = run;
                own->is_narrow = dot(chord_to(walls, start, run), chord_to(walls, other, run)) >
                                 MPX_NARROW_JOINT_COSINE;
            }
        }
    }
    own->run = fmin(own->run, own->wall_length);
    own->chord = chord_to(walls, start, own->run);
}

mp_status mpx_walls_find(const mpx_cell *cell, mpx_walls *walls, mp_error *error)
{
    *walls =
        (mpx_walls){cell, 2 * cell->member_count, MPX_NEW(mpx_member_end, 2 * cell->member_count)};
    size_t *work = MPX_NEW(size_t, 2 * cell->node_count);
    if (walls->ends == NULL || work == NULL) {
        free(work);
        return MPX_OUT_OF_MEMORY(error);
    }
    link_ends(walls, work, work + cell->node_count);
    free(work);
    leave_out_buried(walls);
    for (size_t end = 0; end < walls->end_count; end++) {
        if (walls->ends[end].next != MPX_NO_END && continuation(walls, end) == MPX_NO_END) {
            measure_wall(walls, end);
        }
    }
    return MP_OK;
}
