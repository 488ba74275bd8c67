/* A model that shares nothing with the library's own: a rectangle of unit thickness in plane
 * stress, with two unknowns a node and 50 an element. Its material is St Venant-Kirchhoff's, in
 * which the second Piola-Kirchhoff stress is linear in Green's strain. It has only the required
 * operations. */
#ifndef TESTS_PLANE_STRESS_H
#define TESTS_PLANE_STRESS_H

#include "model/model.h"

typedef struct sheet {
    double size[2];  /* along x and y, from the origin */
    int elements[2]; /* likewise */
    double modulus, poisson_ratio, density;
} sheet;

typedef enum edge { LEFT, RIGHT, BOTTOM, TOP } edge;

/* Free it with mpx_model_destroy. An `axis` below is 0 for x and 1 for y. */
mpx_model *create_sheet(sheet given);

void hold_edge(mpx_model *model, edge side, int axis);
void hold_middle_of_edge(mpx_model *model, edge side, int axis);

/* A uniform traction of fixed direction, whose resultant is `force`. */
void load_edge(mpx_model *model, edge side, int axis, double force);

/* The index of a displacement at the middle of an edge. */
int middle_of_edge(const mpx_model *model, edge side, int axis);

#endif
