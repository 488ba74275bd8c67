/* The homogenized beam: node n has the unknowns 4 n to 4 n + 3. */
#ifndef MPX_MESH_BEAM_H
#define MPX_MESH_BEAM_H

#include "element/beam.h"
#include "model/model.h"

typedef struct mpx_beam {
    mpx_model model;
    size_t *first_element; /* of each segment, and the number of elements */
    double *initial_uy;    /* of each node; null without an imperfection */
} mpx_beam;

mp_status mpx_beam_create(const mp_mesh *mesh, mpx_model **model, mp_error *error);

/* Null for another kind of model. */
const mpx_beam *mpx_as_beam(const mpx_model *model);

mpx_beam_element mpx_beam_element_at(const mpx_beam *beam, size_t element, bool nonlinear);

/* The imperfection at any x. */
double mpx_beam_initial_uy(const mpx_beam *beam, double x);

/* Sets the model's node_x and node_count. */
mp_status mpx_beam_place_nodes(mpx_model *model, mp_error *error);

/* Adds the consistent nodal loads. */
void mpx_beam_apply_loads(mpx_beam *beam);

#endif
