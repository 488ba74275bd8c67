#include "lattice/deflection.h"

#include "base/numbers.h"
#include "base/tuning.h"

#include <math.h>

typedef struct search {
    const mpx_lattice_state *state;
    const mpx_lattice_element *element;
    mpx_element_curve curve;
    double uy, at; /* the largest so far */
} search;

static inline void try_point(search *self, double at)
{
    double uy = mpx_curve_value(&self->curve, at);
    if (!self->curve.is_whole) {
        double from_loads[3];
        mpx_clamped_displacement(self->state, self->element, at, from_loads);
        uy += from_loads[1];
    }
    if (fabs(uy) > fabs(self->uy)) {
        self->uy = uy;
        self->at = at;
    }
}

static void search_between_ends(search *self)
{
    for (int i = 1; i < MPX_DEFLECTION_SAMPLES; i++) {
        try_point(self, (double)i / MPX_DEFLECTION_SAMPLES);
    }
    double step = 0.5 / MPX_DEFLECTION_SAMPLES;
    for (int pass = 0; pass < MPX_DEFLECTION_HALVINGS; pass++, step /= 2) {
        const double centre = self->at;
        if (centre > 0) {
            try_point(self, centre - step);
        }
        if (centre < 1) {
            try_point(self, centre + step);
        }
    }
}

void mpx_search_deflection(const mpx_lattice_state *state, const mpx_lattice_element *element,
                           const mpx_deformed_element *deformed, mpx_deflection *largest)
{
    const mpx_element_curve curve = mpx_curve_of_element(state, element, deformed, 1);
    if (mpx_curve_bound(state, element, &curve) <= fabs(largest->uy)) {
        return;
    }
    const bool rises = fabs(curve.end) > fabs(curve.start);
    search self = {state, element, curve, rises ? curve.end : curve.start, rises ? 1 : 0};
    const bool monotonic =
        curve.is_whole && mpx_bubble_bound(&curve.bubble) <= fabs(curve.end - curve.start);
    if (!monotonic) {
        search_between_ends(&self);
    }
    if (mpx_exceeds(self.uy, largest->uy)) {
        const mp_point start = state->lattice->joints[element->joint[0]].at;
        const mp_point end = state->lattice->joints[element->joint[1]].at;
        *largest = (mpx_deflection){
            self.uy,
            {(1 - self.at) * start.x + self.at * end.x, start.y + self.at * (end.y - start.y)}};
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
