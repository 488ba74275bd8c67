#include "lattice/element_loads.h"

#include "base/tuning.h"

#include <math.h>
#include <string.h>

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

static void add_consistent(const mpx_frame_element *frame, const point_load *load, double nodal[6])
{
    double shape[3][6];
    mpx_frame_shape(frame, load->at, shape);
    for (int i = 0; i < 6; i++) {
        nodal[i] += load->force[0] * shape[0][i] + load->force[1] * shape[1][i] +
                    load->force[2] * shape[2][i];
    }
}

void mpx_equivalent_loads(const mpx_lattice *lattice, const mpx_lattice_element *element,
                          double nodal[6])
{
    const mpx_element_load *loads = lattice->element_loads.items;
    memset(nodal, 0, 6 * sizeof *nodal);
    for (int i = element->last_load; i >= 0; i = loads[i].previous) {
        point_load points[3];
        const int count = as_point_loads(&loads[i], HUGE_VAL, points);
        for (int j = 0; j < count; j++) {
            add_consistent(&element->frame, &points[j], nodal);
        }
    }
}

/* Macaulay's solution: the displacement at `at` if the element's start neither moved nor carried a
 * force. At a distance d past a load, EA u = -P d and EI w = Q d^3 / 6 - M d^2 / 2 - Q d EI / GAs,
 * for its axial force P, transverse force Q and moment M. */
static void macaulay(const mpx_lattice *lattice, const mpx_lattice_element *element, double at,
                     double displacement[3])
{
    const mpx_frame_element *frame = &element->frame;
    const mpx_element_load *loads = lattice->element_loads.items;
    const double ei = frame->bending * frame->length;
    const double ei_over_gas =
        (1 / frame->shear_reduction - 1) * frame->length * frame->length / 12;
    double along = 0;
    double across = 0;
    double rotation = 0;
    for (int i = element->last_load; i >= 0; i = loads[i].previous) {
        point_load points[3];
        const int count = as_point_loads(&loads[i], at, points);
        for (int j = 0; j < count; j++) {
            const double *force = points[j].force;
            const double q = frame->cosine * force[1] - frame->sine * force[0];
            const double d = (at - points[j].at) * frame->length;
            along -= (frame->cosine * force[0] + frame->sine * force[1]) * (at - points[j].at) /
                     frame->axial;
            across += d * (q * (d * d / 6 - ei_over_gas) - force[2] * d / 2) / ei;
            rotation += d * (q * d / 2 - force[2]) / ei;
        }
    }
    displacement[0] = frame->cosine * along - frame->sine * across;
    displacement[1] = frame->sine * along + frame->cosine * across;
    displacement[2] = rotation;
}

/* The shape functions solve the unloaded element exactly, so they take the motion of the end back
 * out of Macaulay's solution. */
void mpx_clamped_displacement(const mpx_lattice *lattice, const mpx_lattice_element *element,
                              double at, double displacement[3])
{
    double end[3];
    double shape[3][6];
    macaulay(lattice, element, at, displacement);
    macaulay(lattice, element, 1, end);
    mpx_frame_shape(&element->frame, at, shape);
    for (int i = 0; i < 3; i++) {
        displacement[i] -= shape[i][3] * end[0] + shape[i][4] * end[1] + shape[i][5] * end[2];
    }
}

bool mpx_element_has_axial_load(const mpx_lattice *lattice, size_t element)
{
    const mpx_frame_element *frame = &lattice->elements[element].frame;
    const mpx_element_load *loads = lattice->element_loads.items;
    bool found = false;
    for (int i = lattice->elements[element].last_load; i >= 0; i = loads[i].previous) {
        const double *force = loads[i].force;
        found |= fabs(frame->cosine * force[0] + frame->sine * force[1]) >
                 MPX_AXIAL_LOAD_SHARE * fabs(force[1]);
    }
    return found;
}
