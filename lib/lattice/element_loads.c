#include "lattice/element_loads.h"

#include "base/tuning.h"

#include <math.h>
#include <string.h>

static void add_shaped(const mpx_frame_element *frame, double at, const double force[3],
                       double nodal[6])
{
    double shape[3][6];
    mpx_frame_shape(frame, at, shape);
    for (int i = 0; i < 6; i++) {
        nodal[i] += force[0] * shape[0][i] + force[1] * shape[1][i] + force[2] * shape[2][i];
    }
}

/* Three Gauss points are exact for a linear load on cubic shapes. */
static void add_consistent(const mpx_frame_element *frame, const mpx_element_load *load,
                           double nodal[6])
{
    static const double at[3] = {0.11270166537925831148, 0.5, 0.88729833462074168852};
    static const double weight[3] = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    const double length = load->to - load->from;
    if (length == 0) {
        add_shaped(frame, load->from, load->force, nodal);
        return;
    }
    for (int i = 0; i < 3; i++) {
        const double q = load->q_from + at[i] * (load->q_to - load->q_from);
        add_shaped(frame, load->from + at[i] * length,
                   (const double[]){0, weight[i] * length * q, 0}, nodal);
    }
}

void mpx_equivalent_loads(const mpx_lattice *lattice, const mpx_lattice_element *element,
                          double nodal[6])
{
    memset(nodal, 0, 6 * sizeof *nodal);
    for (int i = element->last_load; i >= 0; i = lattice->element_loads.items[i].previous) {
        add_consistent(&element->frame, &lattice->element_loads.items[i], nodal);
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
