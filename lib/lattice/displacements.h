/* From the unknowns to Ux, Uy and the rotation of joints and members.
 *
 * In a nonlinear state a rigid section turns through phi exactly: a joint on the arm r moves by
 * (ux, uy) + (R(-phi) - I) r. The small-angle form Ux = ux + y phi would stretch the section by
 * phi^2 / 2, which in steel is 250 MPa at 0.05 radians. */
#ifndef MPX_LATTICE_DISPLACEMENTS_H
#define MPX_LATTICE_DISPLACEMENTS_H

#include "lattice/element_loads.h"

#include <math.h>

void mpx_joint_displacement(const mpx_joint *joint, const double *u, double load_factor,
                            bool nonlinear, double displacement[3]);

/* Of its two ends. */
static inline void mpx_element_displacement(const mpx_lattice_state *state,
                                            const mpx_lattice_element *element,
                                            double displacement[6])
{
    for (int i = 0; i < 6; i++) {
        displacement[i] = state->u[element->unknown[i]];
    }
    for (int end = 0; element->tied && end < 2; end++) {
        double joint[3];
        mpx_joint_displacement(&state->lattice->joints[element->joint[end]], state->u,
                               state->load_factor, state->nonlinear, joint);
        displacement[3 * end] = joint[0];
        displacement[3 * end + 1] = joint[1];
    }
}

typedef struct mpx_deformed_element {
    double ends[6];
    mpx_frame_state chord;
} mpx_deformed_element;

static inline mpx_deformed_element mpx_deform_element(const mpx_lattice_state *state,
                                                      const mpx_lattice_element *element)
{
    mpx_deformed_element deformed;
    mpx_element_displacement(state, element, deformed.ends);
    mpx_frame_deform(&element->frame, deformed.ends, state->load_factor, state->nonlinear,
                     &deformed.chord);
    return deformed;
}

/* Ux, Uy or the rotation along an element. */
typedef struct mpx_element_curve {
    double start, end;
    mpx_bubble bubble;
    bool is_whole; /* or else mpx_clamped_displacement must be added to it */
} mpx_element_curve;

/* `component` is 0, 1 or 2 for those three. */
static inline mpx_element_curve mpx_curve_of_element(const mpx_lattice_state *state,
                                                     const mpx_lattice_element *element,
                                                     const mpx_deformed_element *deformed,
                                                     int component)
{
    const mpx_frame_element *frame = &element->frame;
    const mpx_frame_state *chord = &deformed->chord;
    mpx_bubble bubble = {{0, 0}, {0, 0}};
    const mpx_spanning_load load = mpx_spanning_load_on(state, element);
    if (load.mean != 0 || load.skew != 0) {
        bubble = mpx_clamped_bubble(frame, &load, component);
    }
    const double antisymmetric = frame->shear_reduction * chord->antisymmetric;
    if (component == 2) {
        bubble.even[0] -= 6 * antisymmetric;
    } else {
        const double along = component == 0 ? chord->cosine : chord->sine;
        const double across = (component == 0 ? -chord->sine : chord->cosine) * frame->length;
        bubble.even[0] += across * chord->symmetric +
                          along * state->load_factor * 4 * mpx_frame_uneven_growth(frame, 0.5);
        bubble.odd[0] -= across * antisymmetric;
    }
    return (mpx_element_curve){deformed->ends[component], deformed->ends[3 + component], bubble,
                               load.is_all};
}

static inline double mpx_curve_value(const mpx_element_curve *curve, double at)
{
    return (1 - at) * curve->start + at * curve->end + mpx_bubble_at(&curve->bubble, at);
}

/* The size of the displacement is nowhere above this, whether the curve is whole or not. */
static inline double mpx_curve_bound(const mpx_lattice_state *state,
                                     const mpx_lattice_element *element,
                                     const mpx_element_curve *curve)
{
    const double ends =
        fabs(curve->start) > fabs(curve->end) ? fabs(curve->start) : fabs(curve->end);
    return ends + mpx_bubble_bound(&curve->bubble) / 4 +
           (curve->is_whole ? 0 : mpx_clamped_bound(state, element));
}

/* In these two, `at` runs from 0 at the start to 1 at the end. Both include the sag of an element
 * under its own loads. */
void mpx_displacement_in_element(const mpx_lattice_state *state, const mpx_lattice_element *element,
                                 const mpx_deformed_element *deformed, double at,
                                 double displacement[3]);
void mpx_member_displacement(const mpx_lattice_state *state, size_t member, double at,
                             double displacement[3]);

/* A pin has no rotation of its own. This gives each the mean rotation of the members' ends there,
 * or -phi in a rigid section, and leaves the entries of the other joints as they are. */
void mpx_pin_rotations(const mpx_lattice_state *state, double *rotations);

/* The arm of a joint in a rigid section, once heat has lengthened it. */
static inline mp_point mpx_grown_arm(const mpx_joint *joint, double load_factor)
{
    return (mp_point){joint->arm.x, joint->arm.y + load_factor * joint->growth};
}

/* R(-phi) r. */
static inline mp_point mpx_turned_arm(mp_point arm, double phi)
{
    const double cosine = cos(phi);
    const double sine = sin(phi);
    return (mp_point){cosine * arm.x + sine * arm.y, cosine * arm.y - sine * arm.x};
}

#endif
