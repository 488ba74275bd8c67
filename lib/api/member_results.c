#include "api/member_results.h"

#include "api/solve.h"
#include "base/arguments.h"
#include "base/limits.h"
#include "lattice/deflection.h"
#include "lattice/displacements.h"
#include "lattice/member_forces.h"
#include "lattice/section_forces.h"
#include "mesh/position.h"

static const mpx_lattice *own_members(const mp_solve *solve)
{
    return solve->kind->members != NULL ? solve->kind->members(solve->model) : NULL;
}

const mpx_lattice *mpx_reported_lattice(const mp_solve *solve)
{
    return solve->findings.recovered != NULL ? solve->findings.recovered->members.lattice
                                             : own_members(solve);
}

static mp_status require_lattice(const mp_solve *solve, const mpx_lattice **lattice,
                                 mp_error *error)
{
    MPX_REQUIRE(solve, error);
    *lattice = mpx_reported_lattice(solve);
    if (*lattice == NULL && solve->kind->recover == NULL) {
        return MPX_KIND_LACKS(solve, "joints or members", error);
    }
    if (*lattice == NULL) {
        return MPX_FAIL(error, MP_ERROR_CALL_ORDER,
                        "a %s mesh has no joints or members yet; call mp_solve_run and then "
                        "mp_solve_recover",
                        solve->kind->name);
    }
    return MP_OK;
}

static mp_status require_member(const mp_solve *solve, size_t index, const mpx_lattice **lattice,
                                mp_error *error)
{
    MPX_TRY(require_lattice(solve, lattice, error));
    return mpx_check_index("member", index, (*lattice)->member_count, error);
}

/* The displacements for a getter's argument `state`. Their lattice has the same members as the
 * reported one, but may divide them differently. */
static mp_status view_of(const mp_solve *solve, int state, mpx_lattice_state *seen, mp_error *error)
{
    const double *u = NULL;
    MPX_TRY(mpx_state_vector(solve, state, &u, error));
    const mpx_recovered *recovered = solve->findings.recovered;
    *seen = (mpx_lattice_state){own_members(solve), u, 0, false};
    if (state == MP_STATE_MARGIN) {
        seen->lattice = recovered->coarse.lattice;
    } else if (state == MP_STATE_STATIC && recovered != NULL) {
        *seen = recovered->members;
    } else if (state == MP_STATE_STATIC) {
        seen->load_factor = solve->state.load_factor;
        seen->nonlinear = solve->state.nonlinear;
    }
    if (seen->lattice == NULL) {
        return MPX_FAIL(error, MP_ERROR_UNAVAILABLE,
                        "the modes of a %s mesh have no joints or members; read their nodes, or "
                        "use the lattice model",
                        solve->kind->name);
    }
    return MP_OK;
}

static void copy_displacements(const mpx_lattice *lattice, const mpx_lattice_state *seen,
                               int component, double *values)
{
    double displacement[3];
    for (size_t i = 0; i < lattice->end_joint_count; i++) {
        mpx_joint_displacement(&seen->lattice->joints[i], seen->u, seen->load_factor,
                               seen->nonlinear, displacement);
        values[i] = displacement[component];
    }
    for (size_t i = 0; i < lattice->member_count; i++) {
        const mpx_lattice_member *member = &lattice->members[i];
        for (size_t j = 1; j < member->divisions; j++) {
            mpx_member_displacement(seen, i, (double)j / (double)member->divisions, displacement);
            values[member->first_inner_joint + j - 1] = displacement[component];
        }
    }
}

static double joint_property(const mpx_lattice *lattice, size_t index, mp_joint_column column)
{
    const mpx_joint *joint = &lattice->joints[index];
    if (column == MP_JOINT_X || column == MP_JOINT_Y) {
        return column == MP_JOINT_X ? joint->at.x : joint->at.y;
    }
    return column == MP_JOINT_TIED ? joint->phi >= 0
                                   : lattice->joint_load[index][column - MP_JOINT_LOAD_X];
}

mp_status mp_solve_get_joints(const mp_solve *solve, int state, mp_joint_column column,
                              double *values, size_t capacity, mp_error *error)
{
    const mpx_lattice *lattice = NULL;
    MPX_TRY(require_lattice(solve, &lattice, error));
    MPX_TRY(mpx_check_enum("column", (int)column, 0, MP_JOINT_TIED, error));
    MPX_TRY(mpx_check_array("values", values, capacity, lattice->joint_count, error));
    if (column >= MP_JOINT_UX && column <= MP_JOINT_ROTATION) {
        mpx_lattice_state seen;
        MPX_TRY(view_of(solve, state, &seen, error));
        copy_displacements(lattice, &seen, (int)column - MP_JOINT_UX, values);
        if (column == MP_JOINT_ROTATION) {
            mpx_pin_rotations(&seen, values);
        }
        return MP_OK;
    }
    for (size_t i = 0; i < lattice->joint_count; i++) {
        values[i] = joint_property(lattice, i, column);
    }
    return MP_OK;
}

mp_status mp_solve_get_member_curve(const mp_solve *solve, int state, size_t index,
                                    mp_point *displacements, size_t count, mp_error *error)
{
    const mpx_lattice *lattice = NULL;
    MPX_TRY(require_member(solve, index, &lattice, error));
    MPX_REQUIRE(displacements, error);
    if (count < 2 || count > MPX_MAX_ELEMENTS) {
        return MPX_REFUSE(error, "count", "count is %zu; ask for 2 to %d points", count,
                          MPX_MAX_ELEMENTS);
    }
    mpx_lattice_state seen;
    MPX_TRY(view_of(solve, state, &seen, error));
    for (size_t i = 0; i < count; i++) {
        double displacement[3];
        mpx_member_displacement(&seen, index, (double)i / (double)(count - 1), displacement);
        displacements[i] = (mp_point){displacement[0], displacement[1]};
    }
    return MP_OK;
}

mp_status mp_solve_get_member(const mp_solve *solve, size_t index, mp_member *member,
                              mp_member_place *place, mp_error *error)
{
    const mpx_lattice *lattice = NULL;
    MPX_TRY(require_member(solve, index, &lattice, error));
    const mpx_lattice_member *found = &lattice->members[index];
    if (member != NULL) {
        /* Checked first, so that a failure writes neither. */
        MPX_TRY(mpx_struct_check("mp_member", "member", member,
                                 MPX_SIZE_THROUGH(mp_member, reserved), error));
    }
    if (place != NULL) {
        const mp_member_place our_place = {.cell = found->cell,
                                           .cell_member = found->cell_member,
                                           .divisions = found->divisions,
                                           .first_inner_joint = found->first_inner_joint};
        MPX_TRY(MPX_WRITE(mp_member_place, first_inner_joint, place, &our_place, error));
    }
    mp_member ours = *found->properties;
    ours.start = found->joint[0];
    ours.end = found->joint[1];
    return member != NULL ? MPX_WRITE(mp_member, reserved, member, &ours, error) : MP_OK;
}

mp_status mp_solve_get_member_forces(const mp_solve *solve, size_t index, mp_member_forces *forces,
                                     mp_error *error)
{
    const mpx_lattice *lattice = NULL;
    MPX_TRY(require_member(solve, index, &lattice, error));
    mpx_lattice_state seen;
    MPX_TRY(view_of(solve, MP_STATE_STATIC, &seen, error));
    mpx_deflection largest = mpx_no_deflection(seen.lattice, index);
    mp_member_forces ours = mpx_search_member(&seen, index, &largest);
    ours.deflection = largest.uy;
    ours.deflection_at = largest.at;
    return MPX_WRITE(mp_member_forces, utilisation, forces, &ours, error);
}

mp_status mp_solve_get_section_forces(const mp_solve *solve, double x, mp_section_forces *forces,
                                      mp_error *error)
{
    const mpx_lattice *lattice = NULL;
    MPX_TRY(require_lattice(solve, &lattice, error));
    MPX_TRY(mpx_mesh_place(solve->mesh, "x", "the section", &x, error));
    mpx_lattice_state seen;
    MPX_TRY(view_of(solve, MP_STATE_STATIC, &seen, error));
    const mp_section_forces ours = mpx_section_forces(&seen, x);
    return MPX_WRITE(mp_section_forces, couple, forces, &ours, error);
}

mp_status mp_solve_get_recovery(const mp_solve *solve, mp_recovery *recovery, mp_error *error)
{
    MPX_REQUIRE(solve, error);
    if (solve->findings.recovered == NULL) {
        return MPX_FAIL(error, MP_ERROR_CALL_ORDER,
                        "nothing has been recovered from this state; call mp_solve_recover");
    }
    return MPX_WRITE(mp_recovery, lattice_deflection, recovery, &solve->findings.recovered->summary,
                     error);
}
