/* How the ends of an element follow the unknowns where an end is in a rigid section. */
#ifndef MPX_LATTICE_MOTION_H
#define MPX_LATTICE_MOTION_H

#include "lattice/lattice.h"

/* Writes the element's distinct unknowns, and returns how many. `column` gives the place among
 * them of its six own, and then of the phi of each end (or -1). */
int mpx_tied_unknowns(const mpx_lattice *lattice, const mpx_lattice_element *element,
                      int unknowns[8], int column[8]);

/* Adds an element's forces and matrix, either of which may be null, through the levers. They stand
 * as in the state u, or unturned if that is null. */
void mpx_tied_scatter(const mpx_lattice *lattice, size_t index, const double *u,
                      const double *nodal, const double *block, double *force, mpx_matrix *matrix);

void mpx_lattice_fields(const mpx_model *model, const double *u, bool nonlinear, size_t node,
                        double fields[MP_FIELD_COUNT]);
double mpx_lattice_peak(const mpx_model *model, const double *u);
mp_status mpx_lattice_distort(mpx_model *model, const double *offsets, mp_error *error);

#endif
