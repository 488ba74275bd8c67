#include "lattice/mechanism.h"

#include "base/error.h"
#include "base/tuning.h"
#include "lattice/assemble.h"
#include "linalg/backend.h"

static mp_point place_of(const mpx_lattice *lattice, int unknown)
{
    for (size_t i = 0; i < lattice->element_count; i++) {
        const mpx_lattice_element *element = &lattice->elements[i];
        for (int j = 0; j < 6; j++) {
            const mpx_joint *joint = &lattice->joints[element->joint[j / 3]];
            if (element->unknown[j] == unknown || joint->unknown[2] == unknown ||
                joint->phi == unknown) {
                return joint->at;
            }
        }
    }
    return lattice->joints[0].at;
}

mp_status mpx_lattice_refuse_mechanism(const mpx_lattice *lattice, mp_error *error)
{
    mpx_matrix *matrix = NULL;
    MPX_TRY(mpx_matrix_create(&lattice->model.pattern, MPX_CHOLMOD, &matrix, error));
    mpx_lattice_unit_stiffness(lattice, matrix);
    mpx_pivots pivots;
    const mp_status status = mpx_matrix_factor(matrix, &pivots, error);
    mpx_matrix_destroy(matrix);
    MPX_TRY(status);
    if (!mpx_positive_definite(&pivots) || pivots.weakest_ratio < MPX_LATTICE_MECHANISM_PIVOT) {
        const mp_point at = place_of(lattice, pivots.weakest_unknown);
        return MPX_FAIL(error, MP_ERROR_FREE_MOTION,
                        "the lattice is a mechanism: its hinges leave the members at (%g, %g) free "
                        "to swing; replace a hinge by a spring, or add a member or a support",
                        at.x, at.y);
    }
    return MP_OK;
}
