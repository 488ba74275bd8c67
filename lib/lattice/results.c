#include "lattice/results.h"

#include "base/numbers.h"
#include "base/tuning.h"
#include "lattice/displacements.h"

#include <math.h>

const mpx_lattice *mpx_lattice_members(const mpx_model *model)
{
    return (const mpx_lattice *)model;
}

const mpx_axis *mpx_lattice_axis(const mpx_model *model)
{
    return &((const mpx_lattice *)model)->axis;
}

void mpx_lattice_fields(const void *model, const double *u, bool nonlinear, size_t node,
                        double fields[MP_FIELD_COUNT])
{
    const mpx_lattice *lattice = model;
    const mpx_boundary *boundary = &lattice->boundaries[node];
    const mpx_joint *faces[2] = {&lattice->joints[mpx_face_joint(lattice, node, MPX_BOTTOM)],
                                 &lattice->joints[mpx_face_joint(lattice, node, MPX_TOP)]};
    if (boundary->section >= 0) {
        for (int i = 0; i < MP_FIELD_COUNT; i++) {
            fields[i] = u[boundary->section + i];
        }
        const double phi = fields[MP_PHI];
        fields[MP_UX] -= boundary->pivot_y * (nonlinear ? sin(phi) : phi);
        fields[MP_UY] += nonlinear ? boundary->pivot_y * (1 - cos(phi)) : 0;
        fields[MP_PSI] = mpx_is_pin(faces[MPX_TOP]) ? 0 - phi : fields[MP_PSI];
        return;
    }
    double bottom[3];
    double top[3];
    mpx_joint_displacement(faces[MPX_BOTTOM], u, 0, false, bottom);
    mpx_joint_displacement(faces[MPX_TOP], u, 0, false, top);
    const double height = boundary->face_y[MPX_TOP] - boundary->face_y[MPX_BOTTOM];
    const double lean = top[0] - bottom[0];
    fields[MP_UX] = bottom[0] - lean * boundary->face_y[MPX_BOTTOM] / height;
    fields[MP_UY] = (bottom[1] + top[1]) / 2;
    fields[MP_PSI] = (bottom[2] + top[2]) / 2;
    fields[MP_PHI] = lean / height;
    if (nonlinear) {
        /* The angle of the line through the faces, with as many whole turns as the joints have
         * made. */
        const double angle = atan2(lean, height + top[1] - bottom[1]);
        fields[MP_PHI] = angle - 2 * MPX_PI * round((angle + fields[MP_PSI]) / (2 * MPX_PI));
    }
    if (mpx_is_pin(faces[MPX_BOTTOM])) {
        fields[MP_PSI] = mpx_is_pin(faces[MPX_TOP]) ? 0 - fields[MP_PHI] : top[2];
    } else if (mpx_is_pin(faces[MPX_TOP])) {
        fields[MP_PSI] = bottom[2];
    }
}

double mpx_lattice_max_deflection(const mpx_model *model, const double *u, double *x)
{
    return mpx_axis_max_deflection(mpx_lattice_axis(model), u, x);
}

static void keep_largest(const double displacement[3], double *largest)
{
    for (int i = 0; i < 2; i++) {
        *largest = mpx_exceeds(displacement[i], *largest) ? displacement[i] : *largest;
    }
}

/* Passes over a member that cannot move further than `least`. */
static void try_quarter_points(const mpx_lattice_state *state, const mpx_lattice_member *member,
                               double least, double *largest)
{
    for (size_t i = 0; i < member->divisions; i++) {
        const mpx_lattice_element *element = &state->lattice->elements[member->first_element + i];
        const mpx_deformed_element deformed = mpx_deform_element(state, element);
        const mpx_element_curve ux = mpx_curve_of_element(state, element, &deformed, 0);
        const mpx_element_curve uy = mpx_curve_of_element(state, element, &deformed, 1);
        if (mpx_curve_bound(state, element, &ux) <= least &&
            mpx_curve_bound(state, element, &uy) <= least) {
            continue;
        }
        for (size_t quarter = member->divisions; quarter < 4; quarter += member->divisions) {
            double displacement[3];
            mpx_displacement_in_element(state, element, &deformed, (double)quarter / 4,
                                        displacement);
            keep_largest(displacement, largest);
        }
    }
}

double mpx_lattice_max_translation(const mpx_model *model, const double *u)
{
    const mpx_lattice *lattice = (const mpx_lattice *)model;
    double at_joints = 0;
    for (size_t i = 0; i < lattice->joint_count; i++) {
        double displacement[3];
        mpx_joint_displacement(&lattice->joints[i], u, 0, false, displacement);
        keep_largest(displacement, &at_joints);
    }
    /* An undivided member can buckle between joints that only turn. */
    const mpx_lattice_state state = {lattice, u, 0, false};
    const double least = MPX_LOCAL_MODE_RATIO * fabs(at_joints);
    double between = 0;
    for (size_t i = 0; i < lattice->member_count; i++) {
        if (lattice->members[i].divisions <= 2) {
            try_quarter_points(&state, &lattice->members[i], least, &between);
        }
    }
    return fabs(between) > least ? between : at_joints;
}
