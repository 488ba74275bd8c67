/* Discretizing a mesh as a beam. */
#ifndef MPX_BEAM_CREATE_H
#define MPX_BEAM_CREATE_H

#include "model/model.h"

#include <micropolar/mesh.h>

/* The mesh must outlive the model. */
mp_status mpx_beam_create_model(const mp_mesh *mesh, mpx_model **model, mp_error *error);

#endif
