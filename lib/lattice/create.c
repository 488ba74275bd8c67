/* Creating a lattice, and checking it for mechanisms. */
#include "lattice/lattice.h"

#include <math.h>
#include <stdlib.h>

static mp_status build(mpx_lattice *lattice, const mpx_lattice_options *options, mp_error *error)
{
    MPX_TRY(mpx_lattice_tile(lattice, error));
    MPX_TRY(mpx_lattice_divide(lattice, options, error));
    for (size_t i = 0; i < lattice->joint_count; i++) {
        mp_point *at = &lattice->joints[i].at;
        at->y += options->imperfect_like != NULL &&
                         lattice->model.mesh->imperfection == MP_IMPERFECTION_MODE
                     ? mpx_beam_initial_uy(options->imperfect_like, at->x)
                     : mpx_bow_at(lattice->model.mesh, at->x);
    }
    mpx_lattice_measure_elements(lattice);
    return mpx_lattice_apply_loads(lattice, error);
}

static mp_status create(const mp_mesh *mesh, const mpx_lattice_options *options,
                        mpx_lattice **lattice, mp_error *error)
{
    mpx_lattice *created = MPX_NEW(mpx_lattice, 1);
    if (created == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    created->model.mesh = mesh;
    mpx_lattice_use_frame_assembly(created);
    const mp_status status = build(created, options, error);
    if (status != MP_OK) {
        mpx_lattice_destroy(created);
        return status;
    }
    *lattice = created;
    return MP_OK;
}

/* An element has one axial force, so a member in which a load changes it is divided finely.
 * Elements shorter than they are deep would add nothing but rounding. */
static size_t needed_divisions(const mpx_lattice *lattice, const mpx_lattice_member *member)
{
    for (size_t i = 0; i < member->divisions; i++) {
        if (mpx_element_is_pushed_along(lattice, member->first_element + i)) {
            const double most =
                fmin(mpx_member_slenderness(lattice, member), MPX_AXIAL_LOAD_DIVISIONS);
            return (size_t)fmax(most, (double)member->divisions);
        }
    }
    return member->divisions;
}

static mp_status create_finer(const mpx_lattice *coarse, mpx_lattice_options options,
                              mpx_lattice **lattice, mp_error *error)
{
    unsigned short *divisions = MPX_NEW(unsigned short, coarse->member_count);
    if (divisions == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < coarse->member_count; i++) {
        divisions[i] = (unsigned short)needed_divisions(coarse, &coarse->members[i]);
    }
    options.member_divisions = divisions;
    const mp_status status = create(coarse->model.mesh, &options, lattice, error);
    free(divisions);
    return status;
}

mp_status mpx_lattice_create(const mp_mesh *mesh, const mpx_lattice_options *options,
                             mpx_lattice **lattice, mp_error *error)
{
    mpx_lattice *coarse = NULL;
    MPX_TRY(create(mesh, options, &coarse, error));
    for (size_t i = 0; mesh->point_loads.count > 0 && i < coarse->member_count; i++) {
        if (needed_divisions(coarse, &coarse->members[i]) > coarse->members[i].divisions) {
            const mp_status status = create_finer(coarse, *options, lattice, error);
            mpx_lattice_destroy(coarse);
            return status;
        }
    }
    *lattice = coarse;
    return MP_OK;
}

void mpx_lattice_destroy(mpx_lattice *lattice)
{
    mpx_model_destroy(lattice != NULL ? &lattice->model : NULL);
}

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

static mp_status find_mechanism(const mpx_lattice *lattice, mp_error *error)
{
    mpx_matrix *matrix = NULL;
    MPX_TRY(mpx_matrix_create(&lattice->model.pattern, MPX_CHOLMOD, &matrix, error));
    mpx_lattice_stocky(lattice, matrix);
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

mp_status mpx_lattice_check_mechanism(const mp_mesh *mesh, mp_error *error)
{
    bool has_hinge = false;
    for (size_t i = 0; i < mesh->segments.count; i++) {
        has_hinge |= mesh->segments.items[i].core->cell.has_hinge;
    }
    if (!has_hinge) {
        return MP_OK;
    }
    mp_mesh straight = *mesh; /* a bow would give a swinging member a trace of stiffness */
    straight.imperfection = MP_IMPERFECTION_NONE;
    const mpx_lattice_options undivided = {.divisions = 1};
    mpx_lattice *lattice = NULL;
    MPX_TRY(create(&straight, &undivided, &lattice, error));
    const mp_status status = find_mechanism(lattice, error);
    mpx_lattice_destroy(lattice);
    return status;
}
