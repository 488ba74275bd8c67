/* The loads that lie between the ends of an element. */
#ifndef MPX_LATTICE_ELEMENT_LOADS_H
#define MPX_LATTICE_ELEMENT_LOADS_H

#include "lattice/bubble.h"
#include "lattice/lattice.h"

/* Sets the load's `previous`. */
mp_status mpx_add_element_load(mpx_lattice *lattice, size_t element, mpx_element_load load,
                               mp_error *error);

/* Fills in `load_ends`, once all the loads have been added. It leaves out an element whose loads
 * all span it. */
mp_status mpx_sort_load_ends(mpx_lattice *lattice, mp_error *error);

/* What a load is multiplied by in a state. If the state's u is null, bearings carry nothing. */
static inline double mpx_factor_on(const mpx_lattice_state *state, const mpx_element_load *load)
{
    if (load->coupling < 0) {
        return state->load_factor;
    }
    return state->u != NULL ? mpx_coupling_force(&state->lattice->couplings.items[load->coupling],
                                                 state->u, state->load_factor)
                            : 0;
}

/* The usual loads run from one end of an element to the other, and have closed forms. Their sum is
 * mean + skew (2 t - 1) at t from 0 to 1, in the units of mpx_element_load. */
typedef struct mpx_spanning_load {
    double mean, skew;
    bool is_all; /* the element has no other load; if it has, the sum is zero */
} mpx_spanning_load;

static inline bool mpx_load_spans(const mpx_element_load *load)
{
    return load->from == 0 && load->to == 1;
}

static inline mpx_spanning_load mpx_spanning_load_on(const mpx_lattice_state *state,
                                                     const mpx_lattice_element *element)
{
    const mpx_element_load *loads = state->lattice->element_loads.items;
    mpx_spanning_load sum = {0, 0, true};
    for (int i = element->last_load; i >= 0; i = loads[i].previous) {
        if (!mpx_load_spans(&loads[i])) {
            return (mpx_spanning_load){0, 0, false};
        }
        const double half = mpx_factor_on(state, &loads[i]) / 2;
        sum.mean += half * (loads[i].q_to + loads[i].q_from);
        sum.skew += half * (loads[i].q_to - loads[i].q_from);
    }
    return sum;
}

/* The Ux, Uy or rotation, for a `component` of 0, 1 or 2, that it causes between clamps. */
mpx_bubble mpx_clamped_bubble(const mpx_frame_element *frame, const mpx_spanning_load *load,
                              int component);

/* Adds `factor` times the consistent nodal loads of one load. */
void mpx_add_equivalent_loads(const mpx_frame_element *frame, const mpx_element_load *load,
                              double factor, double nodal[6]);

/* Those of all the element's loads in a state. */
void mpx_equivalent_loads(const mpx_lattice_state *state, const mpx_lattice_element *element,
                          double nodal[6]);

/* Some of an element's loads, added up. */
typedef struct mpx_load_sum {
    double force[3];    /* along x, along y, and the applied moments */
    double weighted[2]; /* the first two, each times its place from 0 to 1 */
} mpx_load_sum;

/* The distributed loads before `at`, and the point loads before `points_before`. */
mpx_load_sum mpx_loads_before(const mpx_lattice_state *state, const mpx_lattice_element *element,
                              double at, double points_before);

/* The Ux, Uy and rotation that its loads cause at `at` (0 to 1) if both ends are clamped. */
void mpx_clamped_displacement(const mpx_lattice_state *state, const mpx_lattice_element *element,
                              double at, double displacement[3]);

/* Neither the Ux nor the Uy of mpx_clamped_displacement is anywhere larger than this. */
double mpx_clamped_bound(const mpx_lattice_state *state, const mpx_lattice_element *element);

/* The work of a vertical, uniform `probe` on the displacements that `load` causes between clamps.
 */
double mpx_clamped_work(const mpx_frame_element *frame, const mpx_element_load *probe,
                        const mpx_element_load *load);

/* Whether a point load among them has a part along the element. */
bool mpx_element_has_axial_load(const mpx_lattice *lattice, size_t element);

#endif
