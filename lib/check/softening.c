/* SPDX-License-Identifier: MIT */
/* An axial force changes three terms of an element's energy: those of its symmetric and its
 * antisymmetric bending, and N L times the square of its chord's turn. */
#include "check/softening.h"

#include "base/error.h"
#include "base/tuning.h"
#include "lattice/assemble.h"
#include "lattice/displacements.h"
#include "mesh/mesh.h"

#include <stdlib.h>
#include <string.h>

/* Three angles, or the stiffnesses or moments that go with them. */
typedef struct natural {
    double symmetric, antisymmetric, turn;
} natural;

typedef struct mpx_softened_element {
    mp_point turn; /* of the chord, for a unit motion of its end along x and along y */
    mpx_frame_bending at_low;
    natural lost;
} softened_element;

static inline const mpx_frame_element *frame_of(const mpx_coarse_lattice *coarse, size_t index,
                                                mpx_frame_element *room)
{
    if (!coarse->deflected) {
        return &coarse->lattice->elements[index].frame;
    }
    *room = mpx_lattice_frame_at(coarse->lattice, index, coarse->state.u);
    return room;
}

mp_status mpx_softening_init(mpx_softening *self, const mpx_coarse_lattice *coarse)
{
    const size_t count = coarse->lattice->element_count;
    *self = (mpx_softening){
        .coarse = coarse, .low = -HUGE_VAL, .elements = MPX_NEW_UNSET(softened_element, count)};
    if (self->elements == NULL) {
        return MPX_OUT_OF_MEMORY(coarse->driver.error);
    }
    for (size_t i = 0; i < count; i++) {
        mpx_frame_element room;
        const mpx_frame_element *frame = frame_of(coarse, i, &room);
        self->elements[i].turn =
            (mp_point){-frame->sine / frame->length, frame->cosine / frame->length};
    }
    return MP_OK;
}

void mpx_softening_free(mpx_softening *self)
{
    free(self->elements);
}

void mpx_set_softening(mpx_softening *self, double low, double high)
{
    const mpx_coarse_lattice *coarse = self->coarse;
    for (size_t i = 0; i < coarse->lattice->element_count; i++) {
        softened_element *element = &self->elements[i];
        mpx_frame_element room;
        const mpx_frame_element *frame = frame_of(coarse, i, &room);
        const double force = coarse->axial_force[i];
        if (low != self->low) {
            element->at_low = mpx_frame_bending_under(frame, low * force);
        }
        const mpx_frame_bending at_high = mpx_frame_bending_under(frame, high * force);
        element->lost = (natural){element->at_low.symmetric - at_high.symmetric,
                                  element->at_low.antisymmetric - at_high.antisymmetric,
                                  (low - high) * force * frame->length};
    }
    self->low = low;
    self->high = high;
}

/* How far the chord turns for a unit phi of the rigid section that `end` is in. */
static double turn_by_section(const mpx_softening *self, size_t index, int end,
                              const mpx_joint *joint)
{
    const mpx_coarse_lattice *coarse = self->coarse;
    const mp_point arm =
        coarse->deflected ? mpx_turned_arm(joint->arm, coarse->state.u[joint->phi]) : joint->arm;
    const mp_point turn = self->elements[index].turn;
    return (end == 0 ? -1 : 1) * (turn.x * arm.y - turn.y * arm.x);
}

static inline natural angles_of(const mpx_softening *self, size_t index, const double *x)
{
    const mpx_lattice *lattice = self->coarse->lattice;
    const mpx_lattice_element *element = &lattice->elements[index];
    const int *at = element->unknown;
    const mp_point per_motion = self->elements[index].turn;
    double turn = per_motion.x * (x[at[3]] - x[at[0]]) + per_motion.y * (x[at[4]] - x[at[1]]);
    for (int end = 0; element->tied && end < 2; end++) {
        const mpx_joint *joint = &lattice->joints[element->joint[end]];
        turn += joint->phi >= 0 ? turn_by_section(self, index, end, joint) * x[joint->phi] : 0;
    }
    return (natural){(x[at[2]] - x[at[5]]) / 2, (x[at[2]] + x[at[5]]) / 2 - turn, turn};
}

static inline void add_force(const mpx_softening *self, size_t index, double weight,
                             const double *x, double *force)
{
    const mpx_lattice *lattice = self->coarse->lattice;
    const mpx_lattice_element *element = &lattice->elements[index];
    const softened_element own = self->elements[index];
    const natural angle = angles_of(self, index, x);
    const double symmetric = weight * own.lost.symmetric * angle.symmetric;
    const double antisymmetric = weight * own.lost.antisymmetric * angle.antisymmetric;
    const double on_chord = weight * own.lost.turn * angle.turn - antisymmetric;
    const int *at = element->unknown;
    force[at[0]] -= on_chord * own.turn.x;
    force[at[1]] -= on_chord * own.turn.y;
    force[at[2]] += (antisymmetric + symmetric) / 2;
    force[at[3]] += on_chord * own.turn.x;
    force[at[4]] += on_chord * own.turn.y;
    force[at[5]] += (antisymmetric - symmetric) / 2;
    for (int end = 0; element->tied && end < 2; end++) {
        const mpx_joint *joint = &lattice->joints[element->joint[end]];
        if (joint->phi >= 0) {
            force[joint->phi] += on_chord * turn_by_section(self, index, end, joint);
        }
    }
}

/* The part of x' D x from the compression in a rigid section that tips. */
static double tipping_work(const mpx_softening *self, size_t boundary, const double *x)
{
    const mpx_coarse_lattice *coarse = self->coarse;
    const int section = coarse->lattice->boundaries[boundary].section;
    const double phi = section >= 0 ? x[section + MP_PHI] : 0;
    return (self->low - self->high) * coarse->section_geometric[boundary] * phi * phi;
}

static void set_force_of_sections(const mpx_softening *self, const double *x, double *force)
{
    const mpx_coarse_lattice *coarse = self->coarse;
    memset(force, 0, coarse->lattice->model.size * sizeof *force);
    for (size_t i = 0; i <= coarse->mesh->cells; i++) {
        if (coarse->section_geometric[i] != 0) {
            const int phi = coarse->lattice->boundaries[i].section + MP_PHI;
            force[phi] = (self->low - self->high) * coarse->section_geometric[i] * x[phi];
        }
    }
}

void mpx_softening_force(const mpx_softening *self, const double *x, double *force)
{
    set_force_of_sections(self, x, force);
    for (size_t i = 0; i < self->coarse->lattice->element_count; i++) {
        add_force(self, i, 1, x, force);
    }
}

void mpx_softening_force_of_weakest(const mpx_softening *self, double bound, const double *x,
                                    double *force)
{
    const mpx_coarse_lattice *coarse = self->coarse;
    set_force_of_sections(self, x, force);
    for (size_t i = 0; i < coarse->lattice->element_count; i++) {
        if (coarse->axial_force[i] < 0) {
            const double share = -bound * coarse->axial_force[i] /
                                 mpx_frame_clamped_load(&coarse->lattice->elements[i].frame);
            add_force(self, i, (share * share) * (share * share), x, force);
        }
    }
}

static inline double work_of(natural stiffness, natural angle)
{
    return stiffness.symmetric * angle.symmetric * angle.symmetric +
           stiffness.antisymmetric * angle.antisymmetric * angle.antisymmetric +
           stiffness.turn * angle.turn * angle.turn;
}

double mpx_softening_work(const mpx_softening *self, const double *x)
{
    const mpx_coarse_lattice *coarse = self->coarse;
    double work = 0;
    for (size_t i = 0; i < coarse->lattice->element_count; i++) {
        work += work_of(self->elements[i].lost, angles_of(self, i, x));
    }
    for (size_t i = 0; i <= coarse->mesh->cells; i++) {
        work += tipping_work(self, i, x);
    }
    return work;
}

size_t mpx_driving_member(const mpx_softening *self, const double *mode)
{
    const mpx_coarse_lattice *coarse = self->coarse;
    const mpx_lattice *lattice = coarse->lattice;
    size_t driving = 0;
    double most = 0;
    for (size_t member = 0; member < lattice->member_count; member++) {
        const size_t first = lattice->members[member].first_element;
        double work = 0;
        for (size_t i = first; i < first + lattice->members[member].divisions; i++) {
            work += work_of(self->elements[i].lost, angles_of(self, i, mode));
        }
        if (work > most * (1 + MPX_DRIVING_WORK_TIE)) {
            most = work;
            driving = member;
        }
    }
    for (size_t i = 0; i <= coarse->mesh->cells; i++) {
        if (tipping_work(self, i, mode) > most) {
            most = tipping_work(self, i, mode);
            driving = lattice->boundaries[i < coarse->mesh->cells ? i : i - 1].first_member;
        }
    }
    return driving;
}
