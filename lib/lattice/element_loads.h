/* The loads that lie between the ends of an element. */
#ifndef MPX_LATTICE_ELEMENT_LOADS_H
#define MPX_LATTICE_ELEMENT_LOADS_H

#include "lattice/lattice.h"

/* Their consistent nodal loads, at the full load. */
void mpx_equivalent_loads(const mpx_lattice *lattice, const mpx_lattice_element *element,
                          double nodal[6]);

/* The Ux, Uy and rotation that they cause at `at` (0 to 1) if both ends are clamped, at the full
 * load. */
void mpx_clamped_displacement(const mpx_lattice *lattice, const mpx_lattice_element *element,
                              double at, double displacement[3]);

/* Whether a point load among them has a part along the element. */
bool mpx_element_has_axial_load(const mpx_lattice *lattice, size_t element);

#endif
