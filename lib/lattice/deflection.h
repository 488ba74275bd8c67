/* The largest deflection along the members. */
#ifndef MPX_LATTICE_DEFLECTION_H
#define MPX_LATTICE_DEFLECTION_H

#include "lattice/displacements.h"

typedef struct mpx_deflection {
    double uy;   /* the largest in size, with its sign; the first of equal ones */
    mp_point at; /* before loading */
} mpx_deflection;

/* Where a search of one member starts. */
mpx_deflection mpx_no_deflection(const mpx_lattice *lattice, size_t member);

/* Where a search of all the members starts: just short of what some joint reaches, so that few
 * elements need searching. */
mpx_deflection mpx_deflection_to_beat(const mpx_lattice_state *state);

/* Replaces *largest if one more element has a larger deflection. */
void mpx_search_deflection(const mpx_lattice_state *state, const mpx_lattice_element *element,
                           const mpx_deformed_element *deformed, mpx_deflection *largest);

#endif
