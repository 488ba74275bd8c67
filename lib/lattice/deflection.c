#include "lattice/deflection.h"

#include "base/numbers.h"
#include "base/tuning.h"

#include <math.h>

typedef struct search {
    const mpx_lattice_state *state;
    const mpx_lattice_element *element;
    mpx_element_curve curve;
} search;

typedef struct point {
    double uy, at;
} point;

static inline point point_at(const search *self, double at)
{
    double uy = mpx_curve_value(&self->curve, at);
    if (!self->curve.is_whole) {
        double from_loads[3];
        mpx_clamped_displacement(self->state, self->element, at, from_loads);
        uy += from_loads[1];
    }
    return (point){uy, at};
}

static inline point larger(point first, point second)
{
    return fabs(second.uy) > fabs(first.uy) ? second : first;
}

/* The peak beside a sample. */
static point climb(const search *self, point best)
{
    double step = 0.5 / MPX_DEFLECTION_SAMPLES;
    for (int pass = 0; pass < MPX_DEFLECTION_HALVINGS; pass++, step /= 2) {
        const double centre = best.at;
        if (centre > 0) {
            best = larger(best, point_at(self, centre - step));
        }
        if (centre < 1) {
            best = larger(best, point_at(self, centre + step));
        }
    }
    return best;
}

/* An element that bends both ways has two peaks, and the higher may have the lower sample. */
static point search_between_ends(const search *self, point start, point end)
{
    point best = larger(start, end);
    point before = start;
    point here = start;
    for (int i = 0; i <= MPX_DEFLECTION_SAMPLES; i++) {
        const point after = i + 1 < MPX_DEFLECTION_SAMPLES
                                ? point_at(self, (double)(i + 1) / MPX_DEFLECTION_SAMPLES)
                                : end;
        if (fabs(here.uy) >= fabs(before.uy) && fabs(here.uy) >= fabs(after.uy)) {
            best = larger(best, climb(self, here));
        }
        before = here;
        here = after;
    }
    return best;
}

void mpx_search_deflection(const mpx_lattice_state *state, const mpx_lattice_element *element,
                           const mpx_deformed_element *deformed, mpx_deflection *largest)
{
    const mpx_element_curve curve = mpx_curve_of_element(state, element, deformed, 1);
    if (mpx_curve_bound(state, element, &curve) <= fabs(largest->uy)) {
        return;
    }
    const search self = {state, element, curve};
    const point ends[2] = {{curve.start, 0}, {curve.end, 1}};
    const bool monotonic =
        curve.is_whole && mpx_bubble_bound(&curve.bubble) <= fabs(curve.end - curve.start);
    const point best =
        monotonic ? larger(ends[0], ends[1]) : search_between_ends(&self, ends[0], ends[1]);
    if (mpx_exceeds(best.uy, largest->uy)) {
        const mp_point start = state->lattice->joints[element->joint[0]].at;
        const mp_point end = state->lattice->joints[element->joint[1]].at;
        *largest = (mpx_deflection){
            best.uy,
            {(1 - best.at) * start.x + best.at * end.x, start.y + best.at * (end.y - start.y)}};
    }
}

mpx_deflection mpx_no_deflection(const mpx_lattice *lattice, size_t member)
{
    return (mpx_deflection){0, lattice->joints[lattice->members[member].joint[0]].at};
}

mpx_deflection mpx_deflection_to_beat(const mpx_lattice_state *state)
{
    const mpx_lattice *lattice = state->lattice;
    double most = 0;
    for (size_t i = 0; i < lattice->element_count; i++) {
        const mpx_lattice_element *element = &lattice->elements[i];
        const double size = element->tied ? 0 : fabs(state->u[element->unknown[1]]);
        most = size > most ? size : most;
    }
    mpx_deflection start = mpx_no_deflection(lattice, 0);
    start.uy = MPX_DEFLECTION_TO_BEAT * most;
    return start;
}
