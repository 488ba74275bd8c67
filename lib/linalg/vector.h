/* Arithmetic on dense vectors. */
#ifndef MPX_LINALG_VECTOR_H
#define MPX_LINALG_VECTOR_H

#include <stddef.h>

double mpx_dot(size_t size, const double *a, const double *b);

/* y += scale x. */
void mpx_add_scaled(size_t size, double scale, const double *x, double *y);

void mpx_copy(size_t size, const double *from, double *to);

#endif
