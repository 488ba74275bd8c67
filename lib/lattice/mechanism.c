#include "lattice/mechanism.h"

#include "base/array.h"
#include "base/error.h"
#include "base/tuning.h"
#include "lattice/assemble.h"
#include "linalg/backend.h"
#include "linalg/vector.h"
#include "mesh/mesh.h"
#include "model/norms.h"

#include <math.h>
#include <stdlib.h>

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

/* Springs that together stop every rigid motion. */
enum { LEFT_UX = 1, LEFT_UY = 2, RIGHT_UY = 4, ALL_SPRINGS = 7 };

typedef struct added_springs {
    int count;
    int unknown[3];
} added_springs;

static added_springs place_springs(const mpx_lattice *lattice, unsigned chosen)
{
    const mpx_boundary *end = &lattice->boundaries[lattice->axis.mesh->cells];
    const int *left = lattice->joints[lattice->boundaries[0].first_joint[MPX_RIGHT]].unknown;
    const int *right = lattice->joints[end->first_joint[MPX_LEFT]].unknown;
    const int unknowns[] = {left[0], left[1], right[1]};
    added_springs springs = {0};
    for (size_t i = 0; i < MPX_COUNT_OF(unknowns); i++) {
        if ((chosen >> i) & 1U && !lattice->model.held[unknowns[i]]) {
            springs.unknown[springs.count++] = unknowns[i];
        }
    }
    return springs;
}

static int most_moved(const mpx_model *model, const double *u)
{
    size_t found = 0;
    for (size_t i = 0; i < model->size; i++) {
        if (fabs(u[i]) * mpx_unknown_scale(model, i) >
            fabs(u[found]) * mpx_unknown_scale(model, found)) {
            found = i;
        }
    }
    return (int)found;
}

/* A mechanism's pivot is the rounding of all that it moves, and is not small if the unknown that is
 * eliminated last moves little. But under a random load, a sound lattice stores the work as strain,
 * and a mechanism does not. */
static mp_status test_under_load(const mpx_lattice *lattice, const added_springs *springs,
                                 mpx_matrix *factor, int *loose, mp_error *error)
{
    const size_t size = lattice->model.size;
    double *load = MPX_NEW(double, 2 * size);
    if (load == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    double *u = load + size;
    mpx_fill_random(&lattice->model, 0, load);
    for (size_t i = 0; i < size; i++) {
        const double scale = mpx_unknown_scale(&lattice->model, i);
        u[i] = load[i] *= scale * scale;
    }
    const mp_status status = mpx_matrix_solve(factor, u, error);
    if (status == MP_OK) {
        double stored = mpx_lattice_unit_work(lattice, u);
        for (int i = 0; i < springs->count; i++) {
            stored += u[springs->unknown[i]] * u[springs->unknown[i]];
        }
        const bool sound = stored > MPX_LEAST_STORED_WORK * mpx_dot(size, load, u);
        *loose = sound ? -1 : most_moved(&lattice->model, u);
    }
    free(load);
    return status;
}

/* Sets `*loose` to an unknown that can move without straining, or to -1. */
static mp_status find_motion(const mpx_lattice *lattice, unsigned chosen, mpx_matrix *matrix,
                             int *loose, mp_error *error)
{
    const added_springs springs = place_springs(lattice, chosen);
    mpx_lattice_unit_stiffness(lattice, matrix);
    for (int i = 0; i < springs.count; i++) {
        *mpx_matrix_diagonal(matrix, springs.unknown[i]) += 1;
    }
    mpx_pivots pivots;
    MPX_TRY(mpx_matrix_factor(matrix, &pivots, error));
    if (!mpx_positive_definite(&pivots) || pivots.weakest_ratio < MPX_LATTICE_MECHANISM_PIVOT) {
        *loose = pivots.weakest_unknown;
        return MP_OK;
    }
    return test_under_load(lattice, &springs, matrix, loose, error);
}

/* A spring stops one motion at most. So the lattice is sound if some choice of as many springs as
 * it has rigid motions stops all that it can do. */
static mp_status find_mechanism(const mpx_lattice *lattice, mpx_matrix *matrix, int *loose,
                                mp_error *error)
{
    static const unsigned choices[2][3] = {
        {LEFT_UX, LEFT_UY, RIGHT_UY}, {LEFT_UX | LEFT_UY, LEFT_UX | RIGHT_UY, LEFT_UY | RIGHT_UY}};
    const size_t rigid = lattice->model.rigid_motions;
    /* A motion that all three leave free is no rigid one, so its place is the best to name. */
    MPX_TRY(find_motion(lattice, rigid > 0 ? ALL_SPRINGS : 0, matrix, loose, error));
    if (*loose >= 0 || rigid == 0 || rigid == 3) {
        return MP_OK;
    }
    size_t choice = 0;
    do {
        MPX_TRY(find_motion(lattice, choices[rigid - 1][choice], matrix, loose, error));
    } while (*loose >= 0 && ++choice < 3);
    return MP_OK;
}

static mp_status find_mechanism_by(const mpx_lattice *lattice, mpx_backend backend, int *loose,
                                   mp_error *error)
{
    mpx_matrix *matrix = NULL;
    MPX_TRY(mpx_matrix_create(&lattice->model.pattern, backend, &matrix, error));
    const mp_status status = find_mechanism(lattice, matrix, loose, error);
    mpx_matrix_destroy(matrix);
    return status;
}

mp_status mpx_lattice_refuse_mechanism(const mpx_lattice *lattice, mpx_matrix *matrix,
                                       mp_error *error)
{
    int loose = -1;
    MPX_TRY(matrix != NULL ? find_mechanism(lattice, matrix, &loose, error)
                           : find_mechanism_by(lattice, MPX_FASTEST_SYMMETRIC, &loose, error));
    /* Eliminating from end to end leaves a very long lattice a small pivot even if it is sound.
     * CHOLMOD's order often does not. */
    if (loose >= 0) {
        MPX_TRY(find_mechanism_by(lattice, MPX_CHOLMOD, &loose, error));
    }
    if (loose >= 0) {
        const mp_point at = place_of(lattice, loose);
        return MPX_FAIL(error, MP_ERROR_FREE_MOTION,
                        "the lattice is a mechanism: its hinges leave the members at (%g, %g) free "
                        "to swing; replace a hinge by a spring, or add a member or a support",
                        at.x, at.y);
    }
    return MP_OK;
}
