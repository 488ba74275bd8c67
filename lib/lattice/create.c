#include "lattice/create.h"

#include "base/error.h"
#include "base/tuning.h"
#include "lattice/assemble.h"
#include "lattice/bearings.h"
#include "lattice/displacements.h"
#include "lattice/divide.h"
#include "lattice/element_loads.h"
#include "lattice/heat.h"
#include "lattice/loads.h"
#include "lattice/masses.h"
#include "lattice/mechanism.h"
#include "lattice/pattern.h"
#include "lattice/results.h"
#include "lattice/tile.h"
#include "mesh/position.h"
#include "mesh/rigid_motion.h"
#include "mesh/temperature.h"

#include <math.h>
#include <stdlib.h>

/* The nodal loads stay those of the perfect lattice. */
static mp_status apply_imperfection(mpx_model *model, const double *shape, mp_error *error)
{
    mpx_lattice *lattice = (mpx_lattice *)model;
    if (lattice->axis.mesh->member_divisions == 1) {
        return MPX_REFUSE(
            error, "mesh.member_divisions",
            "member_divisions is 1, so a buckling mode cannot curve the members; use 4 "
            "or more with this imperfection");
    }
    lattice->perfect_x = MPX_NEW(double, lattice->joint_count);
    if (lattice->perfect_x == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < lattice->joint_count; i++) {
        mpx_joint *joint = &lattice->joints[i];
        lattice->perfect_x[i] = joint->at.x;
        double displacement[3];
        mpx_joint_displacement(joint, shape, 0, true, displacement);
        joint->at.x += displacement[0];
        joint->at.y += displacement[1];
        if (joint->phi >= 0) {
            joint->arm = mpx_turned_arm(joint->arm, shape[joint->phi]);
        }
    }
    mpx_lattice_measure_elements(lattice);
    return MP_OK;
}

static void release(mpx_model *model)
{
    mpx_lattice *lattice = (mpx_lattice *)model;
    mpx_axis_free(&lattice->axis);
    free(lattice->boundaries);
    free(lattice->joints);
    free(lattice->perfect_x);
    free(lattice->members);
    free(lattice->elements);
    free(lattice->springs);
    free(lattice->derived);
    free(lattice->couplings.items);
    free(lattice->masses.items);
    free(lattice->element_loads.items);
    free(lattice->load_ends);
    free(lattice->joint_load);
}

static const mpx_model_ops lattice_ops = {
    .internal_force = mpx_lattice_internal_force,
    .geometric_stiffness = mpx_lattice_geometric_stiffness,
    .mass = mpx_lattice_mass,
    .max_deflection = mpx_lattice_max_deflection,
    .max_translation = mpx_lattice_max_translation,
    .release = release,
    .apply_imperfection = apply_imperfection,
};

static mp_status build(mpx_lattice *lattice, const mpx_lattice_options *options, mp_error *error)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    MPX_TRY(mpx_lattice_tile(lattice, error));
    if (mpx_mesh_is_heated(mesh)) {
        mpx_lattice_grow_sections(lattice);
    }
    MPX_TRY(mpx_lattice_divide(lattice, options->divisions, options->member_divisions, error));
    if (mpx_mesh_is_heated(mesh)) {
        mpx_lattice_apply_heat(lattice);
    }
    const bool follows_beam =
        options->beam_axis != NULL && mesh->imperfection == MP_IMPERFECTION_MODE;
    const bool is_bent = follows_beam || mesh->imperfection == MP_IMPERFECTION_BOW;
    for (size_t i = 0; is_bent && i < lattice->joint_count; i++) {
        mp_point *at = &lattice->joints[i].at;
        at->y +=
            follows_beam ? mpx_axis_initial_uy(options->beam_axis, at->x) : mpx_bow_at(mesh, at->x);
    }
    mpx_lattice_measure_elements(lattice);
    MPX_TRY(mpx_lattice_place_masses(lattice, error));
    MPX_TRY(mpx_lattice_apply_loads(lattice, error));
    MPX_TRY(mpx_lattice_apply_bearings(lattice, error));
    return mpx_sort_load_ends(lattice, error);
}

static mp_status create(const mp_mesh *mesh, const mpx_lattice_options *options,
                        mpx_lattice **lattice, mp_error *error)
{
    mpx_lattice *created = MPX_NEW(mpx_lattice, 1);
    if (created == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    created->model = (mpx_model){.ops = &lattice_ops, .pattern = mpx_lattice_pattern(mesh->cells)};
    created->model.rigid_motions = mpx_rigid_motion_count(mesh);
    created->axis = (mpx_axis){.mesh = mesh, .fields = mpx_lattice_fields, .context = created};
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
    for (size_t i = member->first_element; i < member->first_element + member->divisions; i++) {
        if (lattice->elements[i].last_load >= 0 && mpx_element_has_axial_load(lattice, i)) {
            const double most =
                fmin(mpx_member_slenderness(lattice, member), MPX_AXIAL_LOAD_DIVISIONS);
            return (size_t)fmax(most, (double)member->divisions);
        }
    }
    return member->divisions;
}

static mp_status create_finer(const mpx_lattice *first, mpx_lattice_options options,
                              mpx_lattice **lattice, mp_error *error)
{
    unsigned short *divisions = MPX_NEW(unsigned short, first->member_count);
    if (divisions == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < first->member_count; i++) {
        divisions[i] = (unsigned short)needed_divisions(first, &first->members[i]);
    }
    options.member_divisions = divisions;
    const mp_status status = create(first->axis.mesh, &options, lattice, error);
    free(divisions);
    return status;
}

mp_status mpx_lattice_create(const mp_mesh *mesh, const mpx_lattice_options *options,
                             mpx_lattice **lattice, mp_error *error)
{
    mpx_lattice *first = NULL;
    MPX_TRY(create(mesh, options, &first, error));
    for (size_t i = 0; mesh->point_loads.count > 0 && i < first->member_count; i++) {
        if (needed_divisions(first, &first->members[i]) > first->members[i].divisions) {
            const mp_status status = create_finer(first, *options, lattice, error);
            mpx_lattice_destroy(first);
            return status;
        }
    }
    *lattice = first;
    return MP_OK;
}

void mpx_lattice_destroy(mpx_lattice *lattice)
{
    mpx_model_destroy(lattice != NULL ? &lattice->model : NULL);
}

static bool has_hinge(const mp_mesh *mesh)
{
    bool found = false;
    for (size_t i = 0; i < mesh->segments.count; i++) {
        found |= mesh->segments.items[i].core->cell.has_hinge;
    }
    return found;
}

mp_status mpx_lattice_check_mechanism(const mp_mesh *mesh, mp_error *error)
{
    if (!has_hinge(mesh)) {
        return MP_OK;
    }
    mp_mesh straight = *mesh; /* a bow could give a mechanism a trace of stiffness */
    straight.imperfection = MP_IMPERFECTION_NONE;
    straight.gravity = 0; /* these two would only take time */
    straight.line_loads.count = 0;
    const mpx_lattice_options undivided = {.divisions = 1};
    mpx_lattice *lattice = NULL;
    MPX_TRY(create(&straight, &undivided, &lattice, error));
    const mp_status status = mpx_lattice_refuse_mechanism(lattice, NULL, error);
    mpx_lattice_destroy(lattice);
    return status;
}

mp_status mpx_lattice_check_mechanism_of(const mpx_lattice *lattice, mpx_matrix *matrix,
                                         mp_error *error)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    if (has_hinge(mesh) && mesh->imperfection == MP_IMPERFECTION_NONE &&
        lattice->element_count == lattice->member_count) {
        return mpx_lattice_refuse_mechanism(lattice, matrix, error);
    }
    return mpx_lattice_check_mechanism(mesh, error);
}

mp_status mpx_lattice_create_model(const mp_mesh *mesh, mpx_model **model, mp_error *error)
{
    MPX_TRY(mpx_lattice_check_mechanism(mesh, error));
    const mpx_lattice_options options = {.divisions = mesh->member_divisions};
    mpx_lattice *lattice = NULL;
    MPX_TRY(mpx_lattice_create(mesh, &options, &lattice, error));
    *model = &lattice->model;
    return MP_OK;
}
