/* SPDX-License-Identifier: MIT */
#include "check/lanczos.h"

#include "base/error.h"
#include "linalg/vector.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

mp_status mpx_lanczos_init(mpx_lanczos *self, size_t size, mp_error *error)
{
    *self = (mpx_lanczos){
        .size = size, .basis = MPX_NEW_UNSET(double, (2 * MPX_MARGIN_LANCZOS_STEPS + 1) * size)};
    if (self->basis == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    self->forces = self->basis + MPX_MARGIN_LANCZOS_STEPS * size;
    return MP_OK;
}

void mpx_lanczos_free(mpx_lanczos *self)
{
    free(self->basis);
}

double *mpx_lanczos_restart(mpx_lanczos *self)
{
    self->steps = 0;
    self->largest = 0;
    self->exhausted = false;
    return self->forces;
}

/* Newton's method on the characteristic polynomial falls steadily to it from any upper bound. */
static double largest_eigenvalue(const mpx_lanczos *self, double above)
{
    for (;;) {
        double pivot = 1;
        double growth = 0; /* of the logarithm of the pivot with the eigenvalue */
        double sum = 0;
        for (size_t i = 0; i < self->steps; i++) {
            const double taken = self->coupling[i] * self->coupling[i] / pivot;
            pivot = above - self->diagonal[i] - taken;
            if (!(pivot > 0)) {
                return above;
            }
            growth = (1 + taken * growth) / pivot;
            sum += growth;
        }
        const double next = above - 1 / sum;
        if (!(next < above)) {
            return above;
        }
        above = next;
    }
}

mp_status mpx_lanczos_step(mpx_lanczos *self, mpx_matrix *factored, const mpx_softening *softening,
                           mp_error *error)
{
    const size_t size = self->size;
    const size_t step = self->steps;
    double *vector = self->basis + step * size;
    double *force = self->forces + step * size;
    double *next_force = force + size;
    mpx_copy(size, force, vector);
    MPX_TRY(mpx_matrix_solve(factored, vector, error));
    const double norm = sqrt(mpx_dot(size, vector, force));
    /* Once the basis holds an exact mode, what is left is rounding. */
    if (!(norm > sqrt(DBL_EPSILON) * fabs(self->largest) && isfinite(norm))) {
        self->exhausted = true;
        return MP_OK;
    }
    const double scale = 1 / norm;
    for (size_t i = 0; i < size; i++) {
        vector[i] *= scale;
        force[i] *= scale;
    }
    mpx_softening_force(softening, vector, next_force);
    const double diagonal = mpx_dot(size, vector, next_force);
    mpx_add_scaled(size, -diagonal, force, next_force);
    if (step > 0) {
        mpx_add_scaled(size, -norm, force - size, next_force);
    }
    self->diagonal[step] = diagonal;
    self->coupling[step] = step > 0 ? norm : 0;
    self->exhausted = ++self->steps == MPX_MARGIN_LANCZOS_STEPS;
    self->largest =
        step > 0 ? largest_eigenvalue(self, fmax(self->largest, diagonal) + norm) : diagonal;
    return MP_OK;
}

void mpx_lanczos_mode(const mpx_lanczos *self, double *x)
{
    /* From the last vector to the first, the shares mostly grow, which keeps rounding small. */
    double share[MPX_MARGIN_LANCZOS_STEPS] = {0};
    double from_next = 0;
    double current = 1;
    for (size_t i = self->steps; i-- > 0;) {
        share[i] = current;
        if (i > 0) {
            current =
                ((self->largest - self->diagonal[i]) * current - from_next) / self->coupling[i];
            from_next = self->coupling[i] * share[i];
        }
    }
    memset(x, 0, self->size * sizeof *x);
    for (size_t i = 0; i < self->steps; i++) {
        mpx_add_scaled(self->size, share[i], self->basis + i * self->size, x);
    }
    /* The sum of the squared shares would do only if the basis had stayed orthogonal. */
    double stiffness = 0;
    for (size_t i = 0; i < self->steps; i++) {
        stiffness += share[i] * mpx_dot(self->size, x, self->forces + i * self->size);
    }
    const double scale = stiffness > 0 ? 1 / sqrt(stiffness) : 0;
    for (size_t i = 0; i < self->size; i++) {
        x[i] *= scale;
    }
}
