#include "lattice/element_loads.h"

#include "base/arguments.h"
#include "base/error.h"
#include "base/tuning.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

mp_status mpx_add_element_load(mpx_lattice *lattice, size_t element, mpx_element_load load,
                               mp_error *error)
{
    const size_t count = lattice->element_loads.count;
    MPX_TRY(mpx_check_count("the number of loads on elements", count + 1, INT_MAX / 2, error));
    mpx_element_load *grown = mpx_grow(lattice->element_loads.items,
                                       &lattice->element_loads.capacity, count + 1, sizeof *grown);
    if (grown == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    lattice->element_loads.items = grown;
    load.previous = lattice->elements[element].last_load;
    lattice->elements[element].last_load = (int)count;
    grown[lattice->element_loads.count++] = load;
    return MP_OK;
}

static int compare_ends(const void *a, const void *b)
{
    const mpx_load_end *left = a;
    const mpx_load_end *right = b;
    if (left->at != right->at) {
        return left->at < right->at ? -1 : 1;
    }
    return left->load != right->load ? left->load - right->load : left->stops - right->stops;
}

mp_status mpx_sort_load_ends(mpx_lattice *lattice, mp_error *error)
{
    const mpx_element_load *loads = lattice->element_loads.items;
    bool all_span = true;
    for (size_t i = 0; all_span && i < lattice->element_loads.count; i++) {
        all_span = mpx_load_spans(&loads[i]);
    }
    if (all_span) {
        return MP_OK;
    }
    mpx_load_end *ends = MPX_NEW_UNSET(mpx_load_end, 2 * lattice->element_loads.count);
    if (ends == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    lattice->load_ends = ends;
    size_t count = 0;
    for (size_t index = 0; index < lattice->element_count; index++) {
        const size_t first = count;
        lattice->elements[index].first_load_end = (int)first;
        all_span = true;
        for (int i = lattice->elements[index].last_load; i >= 0; i = loads[i].previous) {
            ends[count++] = (mpx_load_end){loads[i].from, i, false};
            ends[count++] = (mpx_load_end){loads[i].to, i, true};
            all_span &= mpx_load_spans(&loads[i]);
        }
        if (all_span) {
            count = first;
        } else if (count - first > 2) {
            qsort(ends + first, count - first, sizeof *ends, compare_ends);
        }
    }
    return MP_OK;
}

/* A force along x, a force along y and a moment, at a place from 0 to 1. */
typedef struct point_load {
    double at;
    double force[3];
} point_load;

/* Writes the point loads that stand for the part of `load` before `end`, and returns how many.
 * Three Gauss points are exact for a linear load on cubic shapes. */
static int as_point_loads(const mpx_element_load *load, double end, point_load points[3])
{
    static const double at[3] = {0.11270166537925831148, 0.5, 0.88729833462074168852};
    static const double weight[3] = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    if (load->from > end) {
        return 0;
    }
    if (load->from == load->to) {
        points[0] = (point_load){load->from, {load->force[0], load->force[1], load->force[2]}};
        return 1;
    }
    const double length = fmin(load->to, end) - load->from;
    const double share = length / (load->to - load->from);
    for (int i = 0; i < 3; i++) {
        const double q = load->q_from + at[i] * share * (load->q_to - load->q_from);
        points[i] = (point_load){load->from + at[i] * length, {0, weight[i] * length * q, 0}};
    }
    return 3;
}

/* The work that loads do on each way in which an element moves. */
typedef struct generalised_load {
    double ends[2][2]; /* on the straight line between its ends, along x and y */
    double symmetric, antisymmetric, turn;
} generalised_load;

static void add_point_work(const mpx_frame_element *frame, const point_load *point,
                           generalised_load *sum)
{
    const double at = point->at;
    const double *force = point->force;
    const double bending =
        (frame->cosine * force[1] - frame->sine * force[0]) * frame->length * at * (1 - at);
    for (int axis = 0; axis < 2; axis++) {
        sum->ends[0][axis] += (1 - at) * force[axis];
        sum->ends[1][axis] += at * force[axis];
    }
    sum->symmetric += bending + force[2] * (1 - 2 * at);
    sum->antisymmetric += bending * frame->shear_reduction * (1 - 2 * at) +
                          force[2] * (1 - 6 * frame->shear_reduction * at * (1 - at));
    sum->turn += force[2];
}

static generalised_load generalise(const mpx_frame_element *frame, const mpx_element_load *load)
{
    if (mpx_load_spans(load)) {
        const double arm = frame->cosine * frame->length;
        return (generalised_load){.ends = {{0, (2 * load->q_from + load->q_to) / 6},
                                           {0, (load->q_from + 2 * load->q_to) / 6}},
                                  .symmetric = arm * (load->q_from + load->q_to) / 12,
                                  .antisymmetric = arm * frame->shear_reduction *
                                                   (load->q_from - load->q_to) / 60};
    }
    generalised_load sum = {.turn = 0};
    point_load points[3];
    const int count = as_point_loads(load, HUGE_VAL, points);
    for (int i = 0; i < count; i++) {
        add_point_work(frame, &points[i], &sum);
    }
    return sum;
}

void mpx_add_equivalent_loads(const mpx_frame_element *frame, const mpx_element_load *load,
                              double factor, double nodal[6])
{
    const generalised_load work = generalise(frame, load);
    const double shear = (work.antisymmetric - work.turn) / frame->length;
    nodal[0] += factor * (work.ends[0][0] - shear * frame->sine);
    nodal[1] += factor * (work.ends[0][1] + shear * frame->cosine);
    nodal[2] += factor * (work.antisymmetric + work.symmetric) / 2;
    nodal[3] += factor * (work.ends[1][0] + shear * frame->sine);
    nodal[4] += factor * (work.ends[1][1] - shear * frame->cosine);
    nodal[5] += factor * (work.antisymmetric - work.symmetric) / 2;
}

void mpx_equivalent_loads(const mpx_lattice_state *state, const mpx_lattice_element *element,
                          double nodal[6])
{
    const mpx_element_load *loads = state->lattice->element_loads.items;
    memset(nodal, 0, 6 * sizeof *nodal);
    for (int i = element->last_load; i >= 0; i = loads[i].previous) {
        mpx_add_equivalent_loads(&element->frame, &loads[i], mpx_factor_on(state, &loads[i]),
                                 nodal);
    }
}

mpx_load_sum mpx_loads_before(const mpx_lattice_state *state, const mpx_lattice_element *element,
                              double at, double points_before)
{
    const mpx_element_load *loads = state->lattice->element_loads.items;
    mpx_load_sum sum = {{0}, {0}};
    for (int i = element->last_load; i >= 0; i = loads[i].previous) {
        const double factor = mpx_factor_on(state, &loads[i]);
        point_load points[3];
        const int count =
            as_point_loads(&loads[i], loads[i].from == loads[i].to ? points_before : at, points);
        for (int j = 0; j < count; j++) {
            for (int axis = 0; axis < 2; axis++) {
                sum.force[axis] += factor * points[j].force[axis];
                sum.weighted[axis] += factor * points[j].force[axis] * points[j].at;
            }
            sum.force[2] += factor * points[j].force[2];
        }
    }
    return sum;
}

/* Adds `factor` times Macaulay's solution: the displacement at `at` if the element's start neither
 * moved nor carried a force. At a distance d past a load, EA u = -P d and EI w = Q d^3 / 6 - M d^2
 * / 2 - Q d EI / GAs, for its axial force P, transverse force Q and moment M. */
static void add_macaulay(const mpx_frame_element *frame, const mpx_element_load *load,
                         double factor, double at, double displacement[3])
{
    const double ei = frame->bending * frame->length;
    const double ei_over_gas =
        (1 / frame->shear_reduction - 1) * frame->length * frame->length / 12;
    double along = 0;
    double across = 0;
    double rotation = 0;
    point_load points[3];
    const int count = as_point_loads(load, at, points);
    for (int j = 0; j < count; j++) {
        const double *force = points[j].force;
        const double q = frame->cosine * force[1] - frame->sine * force[0];
        const double d = (at - points[j].at) * frame->length;
        along -= (frame->cosine * force[0] + frame->sine * force[1]) * (at - points[j].at) /
                 frame->axial;
        across += d * (q * (d * d / 6 - ei_over_gas) - force[2] * d / 2) / ei;
        rotation += d * (q * d / 2 - force[2]) / ei;
    }
    displacement[0] += factor * (frame->cosine * along - frame->sine * across);
    displacement[1] += factor * (frame->sine * along + frame->cosine * across);
    displacement[2] += factor * rotation;
}

/* The shape functions solve the unloaded element exactly, so they take the motion of the end back
 * out of Macaulay's solution. */
static void clamp_end(const mpx_frame_element *frame, const double end[3], double at,
                      double displacement[3])
{
    double shape[3][6];
    mpx_frame_shape(frame, at, shape);
    for (int i = 0; i < 3; i++) {
        displacement[i] -= shape[i][3] * end[0] + shape[i][4] * end[1] + shape[i][5] * end[2];
    }
}

void mpx_clamped_displacement(const mpx_lattice_state *state, const mpx_lattice_element *element,
                              double at, double displacement[3])
{
    const mpx_element_load *loads = state->lattice->element_loads.items;
    double end[3] = {0};
    memset(displacement, 0, 3 * sizeof *displacement);
    for (int i = element->last_load; i >= 0; i = loads[i].previous) {
        const double factor = mpx_factor_on(state, &loads[i]);
        add_macaulay(&element->frame, &loads[i], factor, at, displacement);
        add_macaulay(&element->frame, &loads[i], factor, 1, end);
    }
    clamp_end(&element->frame, end, at, displacement);
}

mpx_bubble mpx_clamped_bubble(const mpx_frame_element *frame, const mpx_spanning_load *load,
                              int component)
{
    const double reduction = frame->shear_reduction;
    const double turn = frame->cosine * frame->length / frame->bending;
    if (component == 2) {
        return (mpx_bubble){.even = {-turn * load->skew * reduction / 60, turn * load->skew / 12},
                            .odd = {-turn * load->mean / 12, 0}};
    }
    const double shear = 1 / reduction - 1; /* 12 EI / (GAs L^2) */
    const double along =
        (component == 0 ? frame->cosine : frame->sine) * frame->sine / frame->axial;
    const double across = (component == 0 ? -frame->sine : frame->cosine) * turn * frame->length;
    return (mpx_bubble){
        .even = {load->mean * (along / 2 + across * shear / 24), load->mean * across / 24},
        .odd = {load->skew * (along / 6 + across * (5 * shear + 1 - reduction) / 360),
                load->skew * across / 120}};
}

/* A unit load at one place moves another by at most the root of the product of their own
 * flexibilities, and those are larger in a simple span or between sliding clamps. */
double mpx_clamped_bound(const mpx_lattice_state *state, const mpx_lattice_element *element)
{
    const mpx_frame_element *frame = &element->frame;
    const mpx_element_load *loads = state->lattice->element_loads.items;
    const double to_force =
        frame->length * frame->length / (48 * frame->bending * frame->shear_reduction) +
        1 / (4 * frame->axial);
    const double to_moment = sqrt(to_force) / sqrt(4 * frame->bending);
    double bound = 0;
    for (int i = element->last_load; i >= 0; i = loads[i].previous) {
        const mpx_element_load *load = &loads[i];
        const double force = fabs(load->force[0]) + fabs(load->force[1]) +
                             (fabs(load->q_from) + fabs(load->q_to)) * (load->to - load->from) / 2;
        bound += fabs(mpx_factor_on(state, load)) *
                 (force * to_force + fabs(load->force[2]) * to_moment);
    }
    return bound;
}

double mpx_clamped_work(const mpx_frame_element *frame, const mpx_element_load *probe,
                        const mpx_element_load *load)
{
    const int panels = probe->from == probe->to ? 1 : MPX_SAG_PANELS;
    const double step = (probe->to - probe->from) / panels;
    double end[3] = {0};
    double work = 0;
    add_macaulay(frame, load, 1, 1, end);
    for (int i = 0; i < panels; i++) {
        mpx_element_load panel = *probe;
        panel.from = probe->from + i * step;
        panel.to = panel.from + step;
        point_load points[3];
        const int count = as_point_loads(&panel, HUGE_VAL, points);
        for (int j = 0; j < count; j++) {
            double displacement[3] = {0};
            add_macaulay(frame, load, 1, points[j].at, displacement);
            clamp_end(frame, end, points[j].at, displacement);
            work += points[j].force[1] * displacement[1];
        }
    }
    return work;
}

bool mpx_element_has_axial_load(const mpx_lattice *lattice, size_t element)
{
    const mpx_frame_element *frame = &lattice->elements[element].frame;
    const mpx_element_load *loads = lattice->element_loads.items;
    bool found = false;
    for (int i = lattice->elements[element].last_load; i >= 0; i = loads[i].previous) {
        const double *force = loads[i].force;
        found |= loads[i].coupling < 0 && fabs(frame->cosine * force[0] + frame->sine * force[1]) >
                                              MPX_AXIAL_LOAD_SHARE * fabs(force[1]);
    }
    return found;
}
