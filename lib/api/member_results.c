/* Getters for the results in the lattice: joints, members and the recovery. */
#include "api/solve.h"

const mpx_lattice *mpx_reported_lattice(const mp_solve *solve)
{
    return solve->recovered != NULL ? solve->recovered->members.lattice
                                    : mpx_as_lattice(solve->model);
}

static mp_status require_lattice(const mp_solve *solve, const mpx_lattice **lattice,
                                 mp_error *error)
{
    MPX_REQUIRE(solve, error);
    *lattice = mpx_reported_lattice(solve);
    if (*lattice == NULL) {
        return MPX_FAIL(error, MP_ERROR_CALL_ORDER,
                        "a beam mesh has no joints or members yet; call mp_solve_run and then "
                        "mp_solve_recover");
    }
    return MP_OK;
}

static mp_status require_member(const mp_solve *solve, size_t index, const mpx_lattice **lattice,
                                mp_error *error)
{
    MPX_TRY(require_lattice(solve, lattice, error));
    return mpx_check_index("member", index, (*lattice)->member_count, error);
}

/* Its lattice has the reported one's members, but perhaps not its divisions. */
typedef struct view {
    mpx_lattice_state state;
    const mpx_skeleton *estimate; /* if not null, Ux still holds this one's shortening */
} view;

static mp_status view_of(const mp_solve *solve, int state, view *seen, mp_error *error)
{
    const double *u = NULL;
    MPX_TRY(mpx_state_vector(solve, state, &u, error));
    const mpx_recovered *recovered = solve->recovered;
    *seen = (view){.state = {mpx_as_lattice(solve->model), u, 0, false}};
    if (state == MP_STATE_MARGIN) {
        seen->state.lattice = recovered->skeleton.lattice;
    } else if (state == MP_STATE_STATIC && recovered != NULL) {
        seen->state = recovered->members;
        seen->estimate =
            seen->state.lattice == recovered->skeleton.lattice ? &recovered->skeleton : NULL;
    } else if (state == MP_STATE_STATIC) {
        seen->state.load_factor = solve->state.load_factor;
        seen->state.nonlinear = solve->state.nonlinear;
    }
    if (seen->state.lattice == NULL) {
        return MPX_FAIL(error, MP_ERROR_UNAVAILABLE,
                        "the modes of a beam mesh have no joints or members; read their nodes, or "
                        "use the lattice model");
    }
    return MP_OK;
}

static void member_motion(const view *seen, size_t index, double at, double motion[3])
{
    const mpx_lattice *lattice = seen->state.lattice;
    mpx_member_motion(lattice, index, at, seen->state.u, seen->state.nonlinear, motion);
    if (seen->estimate != NULL) {
        const size_t *joint = lattice->members[index].joint;
        motion[0] -=
            mpx_skeleton_shortening(seen->estimate, (1 - at) * lattice->joints[joint[0]].at.x +
                                                        at * lattice->joints[joint[1]].at.x);
    }
}

static void copy_motion(const mpx_lattice *lattice, const view *seen, int component, double *values)
{
    double motion[3];
    for (size_t i = 0; i < lattice->meeting_count; i++) {
        const mpx_joint *joint = &seen->state.lattice->joints[i];
        mpx_joint_motion(joint, seen->state.u, seen->state.nonlinear, motion);
        motion[0] -=
            seen->estimate != NULL ? mpx_skeleton_shortening(seen->estimate, joint->at.x) : 0;
        values[i] = motion[component];
    }
    for (size_t i = 0; i < lattice->member_count; i++) {
        const mpx_lattice_member *member = &lattice->members[i];
        for (size_t j = 1; j < member->divisions; j++) {
            member_motion(seen, i, (double)j / (double)member->divisions, motion);
            values[member->first_inner_joint + j - 1] = motion[component];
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
        view seen;
        MPX_TRY(view_of(solve, state, &seen, error));
        copy_motion(lattice, &seen, (int)column - MP_JOINT_UX, values);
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
    view seen;
    MPX_TRY(view_of(solve, state, &seen, error));
    for (size_t i = 0; i < count; i++) {
        double motion[3];
        member_motion(&seen, index, (double)i / (double)(count - 1), motion);
        displacements[i] = (mp_point){motion[0], motion[1]};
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
        const mp_member_place ours = {.cell = found->cell,
                                      .cell_member = found->cell_member,
                                      .divisions = found->divisions,
                                      .first_inner_joint = found->first_inner_joint};
        MPX_TRY(MPX_WRITE(mp_member_place, first_inner_joint, place, &ours, error));
    }
    mp_member section = *found->section;
    section.start = found->joint[0];
    section.end = found->joint[1];
    return member != NULL ? MPX_WRITE(mp_member, reserved, member, &section, error) : MP_OK;
}

mp_status mp_solve_get_member_forces(const mp_solve *solve, size_t index, mp_member_forces *forces,
                                     mp_error *error)
{
    const mpx_lattice *lattice = NULL;
    MPX_TRY(require_member(solve, index, &lattice, error));
    view seen;
    MPX_TRY(view_of(solve, MP_STATE_STATIC, &seen, error));
    const mp_member_forces ours = mpx_member_forces(&seen.state, index);
    return MPX_WRITE(mp_member_forces, utilisation, forces, &ours, error);
}

mp_status mp_solve_get_recovery(const mp_solve *solve, mp_recovery *recovery, mp_error *error)
{
    MPX_REQUIRE(solve, error);
    if (solve->recovered == NULL) {
        return MPX_FAIL(error, MP_ERROR_CALL_ORDER,
                        "nothing has been recovered from this state; call mp_solve_recover");
    }
    return MPX_WRITE(mp_recovery, lattice_deflection, recovery, &solve->recovered->summary, error);
}
