/* Inside an element,
 *     M = the line between its end moments + the simply supported moment of its loads + N w,
 * with w the displacement across the chord, which counts in a nonlinear state only. So
 * from one end of a load to the next, N and M are cubics, whose peaks have a closed form. */
#include "lattice/member_forces.h"

#include "base/tuning.h"
#include "lattice/displacements.h"
#include "lattice/element_loads.h"

#include <math.h>

typedef struct loaded_element {
    const mpx_lattice_state *state;
    const mpx_lattice_element *element;
    const mp_member *properties;
    const mpx_frame_state *chord;
    double axial[2], shear[2], moment[2];
} loaded_element;

/* The N and M at `at` that the loads up to it would cause if the element's start were free. */
static void sum_loads(const loaded_element *one, double at, double *axial, double *moment)
{
    const mpx_element_load *loads = one->state->lattice->element_loads.items;
    const mpx_frame_state *chord = one->chord;
    *axial = *moment = 0;
    for (int i = one->element->last_load; i >= 0; i = loads[i].previous) {
        const mpx_element_load *load = &loads[i];
        if (load->from > at) {
            continue;
        }
        const double factor = mpx_factor_on(one->state, load);
        if (load->from == load->to) {
            const double across = chord->cosine * load->force[1] - chord->sine * load->force[0];
            *axial -= factor * (chord->cosine * load->force[0] + chord->sine * load->force[1]);
            *moment += factor * (across * (at - load->from) * chord->length - load->force[2]);
            continue;
        }
        const double length = fmin(at, load->to) - load->from;
        const double q_last =
            load->q_from + (load->q_to - load->q_from) * length / (load->to - load->from);
        const double arm = at - load->from;
        *axial -= factor * chord->sine * (load->q_from + q_last) * length / 2;
        *moment += factor * chord->cosine * chord->length * length / 2 *
                   (load->q_from * (arm - length / 3) + q_last * (arm - 2 * length / 3));
    }
}

static void take_loads_from_ends(loaded_element *one)
{
    const mpx_frame_state *chord = one->chord;
    double load[6];
    mpx_equivalent_loads(one->state, one->element, load);
    for (int end = 0; end < 2; end++) {
        const double sign = end == 0 ? -1 : 1;
        const double *on = load + 3 * end;
        one->axial[end] -= sign * (chord->cosine * on[0] + chord->sine * on[1]);
        one->shear[end] -= sign * (chord->sine * on[0] - chord->cosine * on[1]);
        one->moment[end] -= sign * on[2];
    }
}

/* The result points to the chord. */
static inline loaded_element load_element(const mpx_lattice_state *state,
                                          const mpx_lattice_element *element,
                                          const mp_member *properties, const mpx_frame_state *chord)
{
    const double shear = chord->antisymmetric_moment / chord->length;
    loaded_element one = {.state = state,
                          .element = element,
                          .properties = properties,
                          .chord = chord,
                          .axial = {chord->axial_force, chord->axial_force},
                          .shear = {shear, shear},
                          .moment = {-(chord->antisymmetric_moment + chord->symmetric_moment) / 2,
                                     (chord->antisymmetric_moment - chord->symmetric_moment) / 2}};
    if (element->last_load >= 0) {
        take_loads_from_ends(&one);
    }
    return one;
}

typedef struct peak {
    double stress, at;
} peak;

static inline void try_forces(const loaded_element *one, double at, double axial, double moment,
                              peak *best)
{
    const double stress =
        fabs(axial) / one->properties->area + fabs(moment) / one->properties->section_modulus;
    if (stress > best->stress) {
        *best = (peak){stress, at};
    }
}

/* A part of an element with no end of a load inside it. N and M are in powers of the distance from
 * its start. */
typedef struct stretch {
    double from, length;
    double axial[3], moment[4];
} stretch;

static void try_point(const loaded_element *one, const stretch *part, double distance, peak *best)
{
    const double *n = part->axial;
    const double *m = part->moment;
    try_forces(one, part->from + distance, n[0] + distance * (n[1] + distance * n[2]),
               m[0] + distance * (m[1] + distance * (m[2] + distance * m[3])), best);
}

/* Tries the points at which M + arm N is stationary, where a d^2 + 2 b d + c = 0. */
static inline void try_stationary_points(const loaded_element *one, const stretch *part, double arm,
                                         peak *best)
{
    const double a = 3 * part->moment[3];
    const double b = part->moment[2] + arm * part->axial[2];
    const double c = part->moment[1] + arm * part->axial[1];
    if (fabs(c) >= part->length * (2 * fabs(b) + part->length * fabs(a))) {
        return;
    }
    const double size = fabs(a) + fabs(b); /* keeps the squares in range */
    const double discriminant = (b / size) * (b / size) - (a / size) * (c / size);
    if (discriminant > 0) {
        const double r = -(b + copysign(size * sqrt(discriminant), b));
        const double roots[2] = {c / r, a != 0 ? r / a : 0};
        for (int i = 0; i < 2; i++) {
            if (roots[i] > 0 && roots[i] < part->length) {
                try_point(one, part, roots[i], best);
            }
        }
    }
}

/* The stress is the larger of |M / W + N / A| and |M / W - N / A|. */
static inline void try_inside(const loaded_element *one, const stretch *part, peak *best)
{
    if (part->axial[1] == 0 && part->axial[2] == 0) {
        try_stationary_points(one, part, 0, best);
        return;
    }
    const double arm = one->properties->section_modulus / one->properties->area;
    try_stationary_points(one, part, arm, best);
    try_stationary_points(one, part, -arm, best);
}

/* The whole element, before its loads are added. `load_moment` is theirs about its end. */
static inline stretch without_loads(const loaded_element *one, double load_moment)
{
    const mpx_frame_element *frame = &one->element->frame;
    const double lever = one->state->nonlinear ? one->chord->axial_force * frame->length : 0;
    const double even = lever * one->chord->symmetric;
    const double odd = lever * frame->shear_reduction * one->chord->antisymmetric;
    const double rise = one->moment[1] - load_moment - one->moment[0];
    return (stretch){.length = 1,
                     .axial = {one->axial[0], 0, 0},
                     .moment = {one->moment[0], rise + even + odd, -even - 3 * odd, 2 * odd}};
}

/* A distributed load that is q at the start of the stretch. */
static inline void add_load(stretch *part, const mpx_frame_state *chord, double q, double slope)
{
    part->axial[1] -= chord->sine * q;
    part->axial[2] -= chord->sine * slope / 2;
    part->moment[2] += chord->length * chord->cosine * q / 2;
    part->moment[3] += chord->length * chord->cosine * slope / 6;
}

/* Neumaier's sum, so that a large term that is taken out again leaves no rounding behind. */
typedef struct compensated_sum {
    double sum, lost;
} compensated_sum;

static void add_term(compensated_sum *self, double term)
{
    const double sum = self->sum + term;
    self->lost += fabs(self->sum) >= fabs(term) ? self->sum - sum + term : term - sum + self->sum;
    self->sum = sum;
}

/* The forces and the distributed load, carried along the element from one end of a load to the
 * next. */
typedef struct running_forces {
    stretch unloaded; /* what N and M would be from here on if no more load came */
    compensated_sum intercept, slope;
} running_forces;

static void advance(running_forces *self, const loaded_element *one, double to, peak *best)
{
    stretch *next = &self->unloaded;
    const double step = next->length = to - next->from;
    if (step <= 0) {
        return;
    }
    const double slope = self->slope.sum + self->slope.lost;
    stretch part = *next;
    add_load(&part, one->chord, self->intercept.sum + self->intercept.lost + slope * part.from,
             slope);
    try_inside(one, &part, best);
    const double *m = part.moment;
    next->from = to;
    next->axial[0] += step * (part.axial[1] + step * part.axial[2]);
    next->moment[0] += step * (m[1] + step * (m[2] + step * m[3]));
    next->moment[1] += step * (2 * m[2] + 3 * step * m[3]);
    next->moment[2] += 3 * step * next->moment[3];
    try_point(one, next, 0, best);
}

static void pass_load_end(running_forces *self, const loaded_element *one, const mpx_load_end *end)
{
    const mpx_element_load *load = &one->state->lattice->element_loads.items[end->load];
    const mpx_frame_state *chord = one->chord;
    const double factor = mpx_factor_on(one->state, load);
    if (load->from != load->to) {
        const double slope = (load->q_to - load->q_from) / (load->to - load->from);
        const double change = end->stops ? -factor : factor;
        add_term(&self->slope, change * slope);
        add_term(&self->intercept, change * (load->q_from - slope * load->from));
    } else if (end->stops) {
        const double *force = load->force;
        stretch *next = &self->unloaded;
        next->axial[0] -= factor * (chord->cosine * force[0] + chord->sine * force[1]);
        next->moment[0] -= factor * force[2];
        next->moment[1] +=
            factor * chord->length * (chord->cosine * force[1] - chord->sine * force[0]);
    }
}

/* Tries each side of every end of a load, and the stretches between them. */
static void try_between_load_ends(const loaded_element *one, peak *best)
{
    const mpx_lattice *lattice = one->state->lattice;
    const mpx_load_end *end = lattice->load_ends + one->element->first_load_end;
    const mpx_load_end *last = end;
    for (int i = one->element->last_load; i >= 0; i = lattice->element_loads.items[i].previous) {
        last += 2;
    }
    double axial = 0;
    double load_moment = 0;
    sum_loads(one, 1, &axial, &load_moment);
    running_forces forces = {.unloaded = without_loads(one, load_moment)};
    while (end < last) {
        const double at = end->at;
        advance(&forces, one, at, best);
        while (end < last && end->at == at) {
            pass_load_end(&forces, one, end++);
        }
        try_point(one, &forces.unloaded, 0, best);
    }
    advance(&forces, one, 1, best);
}

static inline peak find_peak(const loaded_element *one)
{
    peak best = {-1, 0};
    try_forces(one, 0, one->axial[0], one->moment[0], &best);
    try_forces(one, 1, one->axial[1], one->moment[1], &best);
    const mpx_frame_state *chord = one->chord;
    if (one->element->last_load < 0) {
        /* Without loads, tension keeps the largest moment at an end. */
        if (one->state->nonlinear && chord->axial_force < 0) {
            const stretch whole = without_loads(one, 0);
            try_inside(one, &whole, &best);
        }
        return best;
    }
    const mpx_spanning_load load = mpx_spanning_load_on(one->state, one->element);
    if (load.is_all) {
        stretch whole =
            without_loads(one, chord->length * chord->cosine * (load.mean / 2 - load.skew / 6));
        add_load(&whole, chord, load.mean - load.skew, 2 * load.skew);
        try_inside(one, &whole, &best);
    } else {
        try_between_load_ends(one, &best);
    }
    return best;
}

static inline void copy_end(const loaded_element *one, int end, mp_member_forces *forces)
{
    forces->axial[end] = one->axial[end];
    forces->shear[end] = one->shear[end];
    forces->moment[end] = one->moment[end];
}

mp_member_forces mpx_search_member(const mpx_lattice_state *state, size_t member,
                                   mpx_deflection *largest)
{
    const mpx_lattice *lattice = state->lattice;
    const mpx_lattice_member *whole = &lattice->members[member];
    mp_member_forces forces = {.size = sizeof forces,
                               .stress = (double)NAN,
                               .stress_at = lattice->joints[whole->joint[0]].at};
    for (size_t division = 0; division < whole->divisions; division++) {
        const mpx_lattice_element *element = &lattice->elements[whole->first_element + division];
        const mpx_deformed_element deformed = mpx_deform_element(state, element);
        if (largest != NULL) {
            mpx_search_deflection(state, element, &deformed, largest);
        }
        const loaded_element one = load_element(state, element, whole->properties, &deformed.chord);
        if (division == 0) {
            copy_end(&one, 0, &forces);
        }
        copy_end(&one, 1, &forces);
        if (whole->properties->area == 0 || whole->properties->in_joint) {
            continue;
        }
        const peak best = find_peak(&one);
        if (division == 0 || best.stress > forces.stress) {
            const mp_point start = lattice->joints[element->joint[0]].at;
            const mp_point end = lattice->joints[element->joint[1]].at;
            forces.stress = best.stress;
            forces.stress_at = (mp_point){start.x + best.at * (end.x - start.x),
                                          start.y + best.at * (end.y - start.y)};
        }
    }
    forces.stress += fabs(state->load_factor) * whole->layer_stress;
    const double yield_stress = whole->properties->yield_stress;
    forces.utilisation = yield_stress > 0 ? forces.stress / yield_stress : (double)NAN;
    return forces;
}

mp_member_forces mpx_member_forces(const mpx_lattice_state *state, size_t member)
{
    return mpx_search_member(state, member, NULL);
}

double mpx_member_stress_with(const mpx_lattice_state *state, size_t member, double axial,
                              const double moment[2])
{
    const mpx_lattice_member *whole = &state->lattice->members[member];
    double stress = 0;
    for (size_t division = 0; division < whole->divisions; division++) {
        const mpx_lattice_element *element =
            &state->lattice->elements[whole->first_element + division];
        const mpx_deformed_element deformed = mpx_deform_element(state, element);
        loaded_element one = load_element(state, element, whole->properties, &deformed.chord);
        for (size_t end = 0; end < 2; end++) {
            const double at = (double)(division + end) / (double)whole->divisions;
            one.axial[end] += axial;
            one.moment[end] += (1 - at) * moment[0] + at * moment[1];
        }
        stress = fmax(stress, find_peak(&one).stress);
    }
    return stress;
}

void mpx_member_end_force(const mpx_lattice_state *state, const mpx_lattice_member *member, int end,
                          double force[3])
{
    const mpx_lattice_element *element =
        &state->lattice->elements[member->first_element + (end == 0 ? 0 : member->divisions - 1)];
    const mpx_frame_state chord = mpx_deform_element(state, element).chord;
    double nodal[6];
    mpx_frame_force(&chord, nodal);
    for (int i = 0; i < 3; i++) {
        force[i] = nodal[3 * end + i];
    }
}

static double mean_axial_force(const mpx_lattice_state *state, const mpx_lattice_member *member)
{
    double sum = 0;
    for (size_t i = 0; i < member->divisions; i++) {
        const mpx_lattice_element *element = &state->lattice->elements[member->first_element + i];
        if (state->nonlinear) {
            sum += mpx_deform_element(state, element).chord.axial_force;
        } else {
            double ends[6];
            mpx_element_displacement(state, element, ends);
            sum += mpx_frame_linear_axial_force(&element->frame, ends, state->load_factor);
        }
    }
    return sum / (double)member->divisions;
}

double mpx_member_axial_force(const mpx_lattice_state *state, size_t member, size_t part,
                              size_t parts)
{
    const mpx_lattice_member *whole = &state->lattice->members[member];
    if (parts == 1) {
        return mean_axial_force(state, whole);
    }
    double sum = 0;
    mpx_frame_state chord;
    loaded_element one = {.element = NULL};
    for (int i = 0; i < MPX_AXIAL_FORCE_SAMPLES; i++) {
        const double at = ((double)part + (i + 0.5) / MPX_AXIAL_FORCE_SAMPLES) / (double)parts *
                          (double)whole->divisions;
        const size_t division = (size_t)at;
        const mpx_lattice_element *element =
            &state->lattice->elements[whole->first_element + division];
        if (i == 0 || element != one.element) {
            chord = mpx_deform_element(state, element).chord;
            one = load_element(state, element, whole->properties, &chord);
        }
        double axial = 0;
        double moment = 0;
        sum_loads(&one, at - (double)division, &axial, &moment);
        sum += one.axial[0] + axial;
    }
    return sum / MPX_AXIAL_FORCE_SAMPLES;
}

double mpx_member_wave(const mpx_lattice_state *state, size_t member, double factor,
                       double omega_squared)
{
    const mpx_lattice_member *whole = &state->lattice->members[member];
    const double ei = whole->properties->bending_stiffness;
    const double half = -factor * mean_axial_force(state, whole) / (2 * ei);
    const double k_squared =
        half + sqrt(half * half + whole->properties->mass_per_length * omega_squared / ei);
    return sqrt(k_squared) * state->lattice->elements[whole->first_element].frame.length;
}
