/* SPDX-License-Identifier: MIT */
#include "optimize/cutting_plane.h"

#include "check/shares.h"
#include "run/interrupts.h"

#include <float.h>
#include <math.h>

/* The way out of a doubt: along one variable, from a value that has it to one that has not. */
struct way_out {
    const struct space *space;
    size_t combination;
    const struct assessed_warning *doubt;
    size_t variable;
    double inside, outside;
};

static double within_range(double at)
{
    return fmin(fmax(at, 0), 1);
}

/* A design that cannot be analysed is not clear. */
static bool is_clear(const struct way_out *way, struct point point, double at)
{
    if (interrupted()) {
        return false;
    }
    point.at[way->variable] = at;
    struct design design;
    struct problem ignored;
    struct shares shares;
    bool solved = design_read(&design, way->space, &point, DBL_DIG, &ignored);
    if (solved) {
        const struct share_request request = {
            .loading = {&design.model.combinations[way->combination], way->doubt->position, 1},
            .statics = true};
        solved = estimate_shares(&shares, &design.model, request, &ignored);
    }
    document_free(&design.document);
    return solved && !(shares.doubts >> way->doubt->number & 1U);
}

static bool find_way_out(struct way_out *way, const struct point *doubtful)
{
    const struct space *space = way->space;
    for (int wider = 1; wider * NEAREST_WAY_OUT <= 1; wider *= 4) {
        for (size_t i = 0; i < 2 * space->continuous_count; i++) {
            way->variable = space->continuous[i / 2];
            way->inside = doubtful->at[way->variable];
            way->outside = within_range(way->inside + (i % 2 ? -wider : wider) * NEAREST_WAY_OUT);
            if (way->outside != way->inside && is_clear(way, *doubtful, way->outside)) {
                return true;
            }
        }
    }
    return false;
}

/* The last clear value of the way's variable. NaN if the two do not bracket it. */
static double find_edge(const struct way_out *way, const struct point *point, double inside,
                        double outside)
{
    if (is_clear(way, *point, inside) || !is_clear(way, *point, outside)) {
        return (double)NAN;
    }
    while (fabs(outside - inside) > EDGE_TOLERANCE) {
        const double middle = (inside + outside) / 2;
        *(is_clear(way, *point, middle) ? &outside : &inside) = middle;
    }
    return outside;
}

/* How fast the edge moves with another variable. */
static double slope_of_edge(const struct way_out *way, const struct point *edge, size_t other)
{
    const double at = edge->at[way->variable];
    const double outwards = copysign(NEAREST_WAY_OUT, way->outside - way->inside);
    for (int side = 1; side >= -1; side -= 2) {
        struct point beside = *edge;
        beside.at[other] += side * EDGE_STEP;
        const double moved =
            beside.at[other] == within_range(beside.at[other])
                ? find_edge(way, &beside, within_range(at - outwards), within_range(at + outwards))
                : (double)NAN;
        if (!isnan(moved)) {
            return (moved - at) / (side * EDGE_STEP);
        }
    }
    return 0;
}

bool find_cutting_plane(struct cutting_plane *plane, const struct space *space,
                        const struct point *doubtful, size_t combination,
                        const struct assessed_warning *doubt)
{
    struct way_out way = {.space = space, .combination = combination, .doubt = doubt};
    if (!find_way_out(&way, doubtful)) {
        return false;
    }
    /* The check has rounded the values, so the quick edge may lie a little behind the design. */
    const double inwards = copysign(1, way.inside - way.outside);
    const double edge =
        find_edge(&way, doubtful, within_range(way.inside + inwards * EDGE_STEP), way.outside);
    if (isnan(edge)) {
        return false;
    }
    *plane = (struct cutting_plane){.through = *doubtful};
    plane->through.at[way.variable] = inwards * fmin(inwards * edge, inwards * way.inside);
    struct point on_edge = *doubtful;
    on_edge.at[way.variable] = edge;
    double length = 0;
    for (size_t j = 0; j < space->continuous_count; j++) {
        const size_t i = space->continuous[j];
        plane->normal[i] = i == way.variable ? 1 : -slope_of_edge(&way, &on_edge, i);
        length = hypot(length, plane->normal[i]);
    }
    for (size_t i = 0; i < space->count; i++) {
        plane->normal[i] *= inwards / length;
    }
    return true;
}

double distance_beyond(const struct cutting_plane *plane, const struct point *point)
{
    double distance = 0;
    for (size_t i = 0; i < MAX_VARIABLES; i++) {
        distance += plane->normal[i] * (point->at[i] - plane->through.at[i]);
    }
    return distance;
}
