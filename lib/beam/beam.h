/* The homogenized beam. Node n has the unknowns 4 n to 4 n + 3, and element n joins it to the
 * next. */
#ifndef MPX_BEAM_BEAM_H
#define MPX_BEAM_BEAM_H

#include "element/beam.h"
#include "mesh/axis.h"
#include "mesh/mesh.h"
#include "model/model.h"

typedef struct mpx_beam {
    mpx_model model;
    mpx_axis axis;         /* its nodes are the beam's own */
    size_t *first_element; /* of each segment, and the number of elements */
    /* The height at which each node's first unknown is taken (see mesh/section.h); null if all are
     * zero. */
    double *pivot_y;
    double (*free_strain)[MP_STRAIN_COUNT]; /* of each segment; null without heat */
} mpx_beam;

static inline size_t mpx_beam_element_count(const mpx_beam *beam)
{
    return beam->axis.node_count - 1;
}

/* Whether a core beside the node has joints that turn. If not, its unknown psi is held at zero. */
bool mpx_beam_node_has_psi(const mpx_beam *beam, size_t node);

/* What the elements of a segment have in common. mpx_beam_place_element fills in the rest. */
static inline mpx_beam_element mpx_segment_element(const mpx_beam *beam, size_t segment,
                                                   double load_factor, bool nonlinear)
{
    const mp_mesh *mesh = beam->axis.mesh;
    return (mpx_beam_element){.stiffness = mesh->segments.items[segment].core->info.stiffness,
                              .free_strain =
                                  beam->free_strain != NULL ? beam->free_strain[segment] : NULL,
                              .load_factor = load_factor,
                              .nonlinear = nonlinear,
                              .full_integration = mesh->integration == MP_INTEGRATION_FULL};
}

static inline void mpx_beam_place_element(const mpx_beam *beam, size_t index,
                                          mpx_beam_element *element)
{
    const double *initial = beam->axis.initial_uy;
    element->length = beam->axis.node_x[index + 1] - beam->axis.node_x[index];
    element->initial_slope =
        initial != NULL ? (initial[index + 1] - initial[index]) / element->length : 0;
}

mpx_beam_element mpx_beam_element_at(const mpx_beam *beam, size_t element, double load_factor,
                                     bool nonlinear);

/* The fields of an element's two nodes. Returns `room` if it needed that, and else a part of u. */
static inline const double *mpx_beam_element_fields(const mpx_beam *beam, const double *u,
                                                    size_t element, double room[8])
{
    const double *own = u + MP_FIELD_COUNT * element;
    if (beam->pivot_y == NULL) {
        return own;
    }
    for (size_t i = 0; i < 8; i++) {
        room[i] = own[i];
    }
    room[MP_UX] -= beam->pivot_y[element] * own[MP_PHI];
    room[MP_FIELD_COUNT + MP_UX] -= beam->pivot_y[element + 1] * own[MP_FIELD_COUNT + MP_PHI];
    return room;
}

/* Turns eight forces on the fields into forces on the unknowns. They lie `stride` apart. */
static inline void mpx_beam_to_pivots(const mpx_beam *beam, size_t element, double *forces,
                                      size_t stride)
{
    for (size_t end = 0; end < 2; end++) {
        double *node = forces + MP_FIELD_COUNT * end * stride;
        node[MP_PHI * stride] -= beam->pivot_y[element + end] * node[MP_UX * stride];
    }
}

/* Adds an element's forces on the fields to a vector of forces on the unknowns. Overwrites `nodal`.
 */
static inline void mpx_beam_add_force(const mpx_beam *beam, size_t element, double nodal[8],
                                      double *force)
{
    if (beam->pivot_y != NULL) {
        mpx_beam_to_pivots(beam, element, nodal, 1);
    }
    for (size_t i = 0; i < 8; i++) {
        force[MP_FIELD_COUNT * element + i] += nodal[i];
    }
}

#endif
