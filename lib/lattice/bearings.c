/* SPDX-License-Identifier: MIT */
/* A bearing on a joint restrains that joint's unknowns. One that has a width, or lies just beside a
 * joint, acts inside elements. With its force R spread over them, the mean deflection there is
 *     w = c' U + f R + g,
 * where c is the consistent load of a unit R, and f and g are the mean deflections between clamps
 * under that unit and under the elements' own loads. So a spring of stiffness 1 / f joins the new
 * unknown w to c' U exactly, and the bearing restrains w like any other unknown.
 *
 * To keep the matrix sparse, the spring is a chain of equal couplings, one for each element.
 * Coupling i has the extension w(i) - w(i - 1) - c(i)' U - g(i), and the last of the w(i) is w. */
#include "lattice/bearings.h"

#include "base/error.h"
#include "base/tuning.h"
#include "lattice/element_loads.h"
#include "lattice/faces.h"
#include "mesh/position.h"
#include "mesh/supports.h"
#include "model/restraints.h"

#include <math.h>

typedef struct chain {
    mpx_lattice *lattice;
    double width;
    int last;               /* the w of the last coupling, or -1 */
    double flexibility;     /* f, so far */
    double axial_stiffness; /* EA under the last coupling */
    mp_error *error;
} chain;

size_t mpx_most_couplings(const mpx_lattice *lattice)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    size_t most = 0;
    for (size_t i = 0; i < mesh->supports.count; i++) {
        const mpx_support *support = &mesh->supports.items[i];
        most += support->face != MP_FACE_DEFAULT;
        if (mpx_is_spread(support)) {
            const size_t last = mpx_cell_at(mesh, support->x + support->width / 2);
            size_t member = lattice->boundaries[mpx_cell_at(mesh, support->x - support->width / 2)]
                                .first_member;
            for (; member < lattice->member_count && lattice->members[member].cell <= last;
                 member++) {
                most += lattice->members[member].divisions;
            }
        }
    }
    return most;
}

static void add_term(mpx_coupling *coupling, int unknown, double coefficient)
{
    if (unknown < 0) {
        return;
    }
    int at = 0;
    while (at < coupling->count && coupling->unknown[at] != unknown) {
        at++;
    }
    coupling->count += at == coupling->count;
    coupling->unknown[at] = unknown;
    coupling->coefficient[at] += coefficient;
}

/* `unit` is the element's share of a unit R. */
static mp_status add_coupling(chain *self, size_t index, mpx_element_load unit)
{
    mpx_lattice *lattice = self->lattice;
    const mpx_lattice_element *element = &lattice->elements[index];
    mpx_coupling coupling = {.element = index};
    double consistent[6] = {0};
    mpx_add_equivalent_loads(&element->frame, &unit, 1, consistent);
    for (int i = 0; i < 6; i++) {
        add_term(&coupling, element->unknown[i], -consistent[i]);
    }
    for (int end = 0; end < 2; end++) {
        const mpx_joint *joint = &lattice->joints[element->joint[end]];
        const double *force = consistent + 3 * end;
        add_term(&coupling, joint->phi, force[1] * joint->arm.x - force[0] * joint->arm.y);
        coupling.sag += force[1] * joint->growth;
    }
    add_term(&coupling, self->last, -1);
    self->last = (int)lattice->model.size++;
    add_term(&coupling, self->last, 1);

    const mpx_element_load *loads = lattice->element_loads.items;
    const int last = element->last_load;
    coupling.last_applied_load =
        last >= 0 && loads[last].coupling >= 0
            ? lattice->couplings.items[loads[last].coupling].last_applied_load
            : last;
    for (int i = coupling.last_applied_load; i >= 0; i = loads[i].previous) {
        coupling.sag += mpx_clamped_work(&element->frame, &unit, &loads[i]);
    }
    self->flexibility += mpx_clamped_work(&element->frame, &unit, &unit);
    self->axial_stiffness = element->frame.axial * element->frame.length;

    mpx_coupling *grown = mpx_grow(lattice->couplings.items, &lattice->couplings.capacity,
                                   lattice->couplings.count + 1, sizeof *grown);
    if (grown == NULL) {
        return MPX_OUT_OF_MEMORY(self->error);
    }
    lattice->couplings.items = grown;
    unit.coupling = (int)lattice->couplings.count;
    grown[lattice->couplings.count++] = coupling;
    return mpx_add_element_load(lattice, index, unit, self->error);
}

static mp_status add_piece(void *context, const mpx_face_piece *piece)
{
    chain *self = context;
    const double q = piece->span / self->width;
    return add_coupling(
        self, piece->element,
        (mpx_element_load){.from = piece->from, .to = piece->to, .q_from = q, .q_to = q});
}

/* *unknown receives w. */
static mp_status add_chain(mpx_lattice *lattice, const mpx_support *bearing, mpx_face_point point,
                           int *unknown, mp_error *error)
{
    mpx_model *model = &lattice->model;
    const size_t first = lattice->couplings.count;
    const double from = fmax(bearing->x - bearing->width / 2, 0);
    const double to = fmin(bearing->x + bearing->width / 2, lattice->axis.mesh->length);
    chain self = {.lattice = lattice, .width = to - from, .last = -1, .error = error};
    if (bearing->width > 0) {
        MPX_TRY(mpx_visit_face(lattice, mpx_face_of(bearing->face), from, to, add_piece, &self));
    } else {
        MPX_TRY(
            add_coupling(&self, point.element,
                         (mpx_element_load){.from = point.at, .to = point.at, .force = {0, 1, 0}}));
    }
    const double least =
        model->characteristic_length / (MPX_STIFFEST_COUPLING * self.axial_stiffness);
    for (size_t i = first; i < lattice->couplings.count; i++) {
        mpx_coupling *coupling = &lattice->couplings.items[i];
        coupling->stiffness =
            (double)(lattice->couplings.count - first) / fmax(self.flexibility, least);
        for (int j = 0; j < coupling->count; j++) {
            model->load[coupling->unknown[j]] +=
                coupling->stiffness * coupling->sag * coupling->coefficient[j];
        }
    }
    *unknown = self.last;
    return MP_OK;
}

/* Where the face is not split, it is the nearer end of the member that is in no rigid section. */
static const mpx_joint *joint_under(const mpx_lattice *lattice, mpx_face_point point, double x)
{
    if (point.joint >= 0 && (point.on_boundary || lattice->joints[point.joint].phi < 0)) {
        return &lattice->joints[point.joint];
    }
    const mpx_joint *start = &lattice->joints[lattice->members[point.member].joint[0]];
    const mpx_joint *end = &lattice->joints[lattice->members[point.member].joint[1]];
    const bool start_is_nearer = fabs(start->at.x - x) <= fabs(end->at.x - x);
    return end->phi >= 0 || (start->phi < 0 && start_is_nearer) ? start : end;
}

static mp_status apply_bearing(mpx_lattice *lattice, const mpx_support *bearing,
                               mpx_support_point *at, mp_error *error)
{
    const mpx_face_point point =
        mpx_find_face_point(lattice, bearing->x, mpx_face_of(bearing->face));
    const mpx_joint *joint = joint_under(lattice, point, bearing->x);
    const bool on_joint = joint - lattice->joints == point.joint;
    int unknown = at->unknown[bearing->field];
    if (unknown < 0 && (mpx_is_spread(bearing) || (bearing->field == MP_UY && !on_joint))) {
        MPX_TRY(add_chain(lattice, bearing, point, &unknown, error));
    } else if (unknown < 0) {
        unknown = joint->unknown[bearing->field];
    }
    /* Two bearings very close together may share an unknown, whose reaction must count once. */
    if (mpx_restraint_on(&lattice->model, unknown) == NULL) {
        at->unknown[bearing->field] = unknown;
        at->y = bearing->y;
    }
    const mpx_restraint restraint = {.unknown = unknown,
                                     .held = bearing->held,
                                     .value = bearing->value,
                                     .stiffness = bearing->stiffness};
    return mpx_model_restrain(&lattice->model, restraint, error);
}

mp_status mpx_lattice_apply_bearings(mpx_lattice *lattice, mp_error *error)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    mpx_supported_section *section = lattice->axis.supports.items;
    for (size_t i = 0; i < mesh->supports.count; i++) {
        const mpx_support *support = &mesh->supports.items[i];
        section += support->x != section->x;
        const bool is_rigid = section->points[MP_FACE_DEFAULT].unknown[MP_UX] >= 0;
        if (!is_rigid || mpx_is_spread(support)) {
            MPX_TRY(apply_bearing(lattice, support, &section->points[support->face], error));
        }
    }
    lattice->model.pattern.unknown_count = (int)lattice->model.size;
    lattice->model.pattern.element_count += lattice->couplings.count;
    return MP_OK;
}
